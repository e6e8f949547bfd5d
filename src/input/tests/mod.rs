//! What the public readers do not show. Their own tests are in `tests/input`.

mod formulas;
mod problems;
mod properties;
mod tables;

use crate::{input::formula::Expression, linalg::Number, words::Message};

#[track_caller]
fn expression(text: &str) -> Expression {
    Expression::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn texts(numbers: &[Number]) -> String {
    numbers.iter().map(Number::text).collect::<Vec<_>>().join(" ")
}

/// Asserts that `result` is an error whose English sentence holds `expected`.
#[track_caller]
fn assert_refused<T>(result: Result<T, Message>, expected: &str) {
    let error = result.err().expect("it is refused").to_string();
    assert!(error.contains(expected), "{error:?} lacks {expected:?}");
}

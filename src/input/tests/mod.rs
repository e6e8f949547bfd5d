//! What the public readers do not show. Their own tests are in `tests/input`.

mod formulas;
mod problems;
mod properties;
mod tables;

use crate::{
    input::{formula::Expression, read_exact_vector},
    linalg::Number,
    words::{Message, markup},
};

#[track_caller]
fn expression(text: &str) -> Expression {
    Expression::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn texts(numbers: &[Number]) -> String {
    numbers.iter().map(Number::text).collect::<Vec<_>>().join(" ")
}

fn point(text: &str) -> Vec<Number> {
    read_exact_vector(text).unwrap().into_iter().map(Number::from).collect()
}

fn plain(math: &str) -> String {
    markup::plain(&format!("${math}$"))
}

/// Asserts that `result` is an error whose English sentence holds `expected`.
#[track_caller]
fn assert_refused<T>(result: Result<T, Message>, expected: &str) {
    let error = result.err().expect("it is refused").to_string();
    assert!(error.contains(expected), "{error:?} lacks {expected:?}");
}

//! What must hold for every text, beyond not panicking.

pub mod links;
pub mod markup;

use cgviz::{
    input,
    linalg::{Entries, Number, Scalar},
    words::Message,
};

/// The value, after checking that an error has a sentence and points inside `text`.
pub fn accepted<T>(result: Result<T, Message>, text: &str) -> Option<T> {
    let check = |error: &Message| {
        assert!(!error.to_string().is_empty());
        assert!(error.position().unwrap_or(0) <= text.chars().count());
    };
    result.inspect_err(check).ok()
}

/// A matrix is square and finite, and a vector is the same in floats and in fractions.
pub fn matrix_and_vector(text: &str) {
    match accepted(input::read_matrix(text), text) {
        Some(Entries::Dense { n, values }) => {
            assert!(n > 0 && values.len() == n * n && values.iter().all(|value| value.is_finite()));
        }
        Some(Entries::Sparse { n, triplets, .. }) => {
            assert!(triplets.iter().all(|&(i, j, value)| (i.max(j) as usize) < n && value.is_finite()));
        }
        None => {}
    }
    let floats = accepted(input::read_vector(text), text);
    assert!(floats.iter().flatten().all(|value| value.is_finite()));
    if let Some(fractions) = accepted(input::read_exact_vector(text), text) {
        let floats = floats.expect("what reads as fractions reads as floats");
        assert_eq!(floats.len(), fractions.len());
        // A part that underflows to zero as a float stays what it is as a fraction.
        for (float, fraction) in floats.iter().zip(&fractions).filter(|pair| pair.0.abs() > 1e-9) {
            let rounded = Number::from(fraction.clone()).value();
            assert!((rounded - float).abs() <= 1e-9 * float.abs(), "{float} is not {rounded}");
        }
    }
}

//! Typed and pasted numbers, vectors and matrices.
#![no_main]

use cgviz::input::{read_exact_grid, read_grid, read_number};
use cgviz_fuzz::{accepted, matrix_and_vector};

libfuzzer_sys::fuzz_target!(|text: &str| {
    matrix_and_vector(text);
    assert!(accepted(read_number(text), text).is_none_or(f64::is_finite));
    let grid = accepted(read_grid(text), text);
    assert!(grid.as_ref().is_none_or(|grid| grid.values.len() == grid.rows * grid.columns));
    if let Some(exact) = accepted(read_exact_grid(text), text) {
        assert_eq!(grid.map(|grid| (grid.rows, grid.columns)), Some((exact.rows, exact.columns)));
    }
});

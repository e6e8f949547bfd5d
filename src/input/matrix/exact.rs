//! Vectors and matrices as fractions, in which `0.1` is exactly one tenth.

use super::{expected::Expected, form::Form, grid::Grid, stored::Stored, written::Written};
use crate::{
    input::{
        error::{ReadResult, read_located},
        limits::MAX_EXACT_ENTRIES,
        number::{Punctuation, quotient},
    },
    linalg::Fraction,
    words::{Message, number},
};

/// [`read_vector`](super::read_vector) in fractions.
pub fn read_exact_vector(text: &str) -> Result<Vec<Fraction>, Message> {
    Ok(read(text, Expected::Vector(None))?.values)
}

/// [`read_vector_expecting`](super::read_vector_expecting) in fractions.
pub(crate) fn read_exact_vector_expecting(text: &str, length: usize) -> Result<Vec<Fraction>, Message> {
    Ok(read(text, Expected::Vector(Some(length)))?.values)
}

/// [`read_grid`](super::read_grid) in fractions. Values of Matrix Market and Octave files pass through floats, which
/// keeps them exact up to 15 significant digits.
pub fn read_exact_grid(text: &str) -> Result<Grid<Fraction>, Message> {
    read(text, Expected::Any)
}

/// [`read_matrix`](super::read_matrix) in fractions: a square grid, read in the same way.
pub fn read_exact_matrix(text: &str) -> Result<Grid<Fraction>, Message> {
    read(text, Expected::Square)
}

fn read(text: &str, expected: Expected) -> Result<Grid<Fraction>, Message> {
    read_located(text, || match Form::read(text, expected)? {
        Form::Declared(stored) => from_floats(stored),
        Form::Written(written) => from_digits(&written),
    })
}

fn zeros(rows: usize, columns: usize) -> ReadResult<Grid<Fraction>> {
    if rows.saturating_mul(columns) > MAX_EXACT_ENTRIES {
        return Err(say!("input.too-many-entries", MAX_EXACT_ENTRIES).into());
    }
    Ok(Grid { rows, columns, values: vec![Fraction::whole(0); rows * columns] })
}

fn from_floats(stored: Stored) -> ReadResult<Grid<Fraction>> {
    let mut grid = zeros(stored.rows, stored.columns)?;
    for (entry, value) in grid.values.iter_mut().zip(stored.into_values()) {
        let (top, bottom) = quotient(&number::write(value), Punctuation::default())?;
        *entry = Fraction::new(&top, &bottom);
    }
    Ok(grid)
}

fn from_digits(written: &Written) -> ReadResult<Grid<Fraction>> {
    let mut grid = zeros(written.rows, written.columns)?;
    let factor = quotient(written.surroundings.factor.unwrap_or("1"), written.punctuation)?;
    let step = if written.surroundings.diagonal { written.columns + 1 } else { 1 };
    for (i, cell) in written.cells.iter().enumerate() {
        let (top, bottom) = quotient(cell, written.punctuation)?;
        grid.values[i * step] = Fraction::new(&(&top * &factor.0), &(&bottom * &factor.1));
    }
    Ok(grid)
}

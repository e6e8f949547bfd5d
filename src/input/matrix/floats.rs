//! Vectors and matrices as floats, from any accepted form.

use super::{expected::Expected, form::Form, grid::Grid, stored::Stored, written::Written};
use crate::{input::error::read_located, linalg::Entries, words::Message};

/// A value, and the choices that were made in reading it.
#[derive(Clone, Debug, PartialEq)]
pub struct Noted<T> {
    /// What was read.
    pub value: T,
    /// One sentence a choice, such as a header that was left out.
    pub notes: Vec<Message>,
}

/// A row or a column: `2 -8`, `b = (2, -8)^T`, `[2; -8]`, CSV or Matrix Market.
pub fn read_vector(text: &str) -> Result<Vec<f64>, Message> {
    Ok(read_vector_noted(text)?.value)
}

/// [`read_vector`] with notes on how the text was understood.
pub fn read_vector_noted(text: &str) -> Result<Noted<Vec<f64>>, Message> {
    vector(text, None)
}

/// [`read_vector_noted`] where `length` entries are expected. That settles whether a first line of `0`
/// is an entry or the name that pandas gives a column. A vector of another length is still returned.
pub(crate) fn read_vector_expecting(text: &str, length: usize) -> Result<Noted<Vec<f64>>, Message> {
    vector(text, Some(length))
}

fn vector(text: &str, length: Option<usize>) -> Result<Noted<Vec<f64>>, Message> {
    let Noted { value, notes } = grid(text, Expected::Vector(length))?;
    Ok(Noted { value: value.values, notes })
}

/// Any rectangle, in any form that [`read_matrix`] takes.
pub fn read_grid(text: &str) -> Result<Grid, Message> {
    Ok(read_grid_noted(text)?.value)
}

/// [`read_grid`] with notes on how the text was understood.
pub fn read_grid_noted(text: &str) -> Result<Noted<Grid>, Message> {
    grid(text, Expected::Any)
}

/// A square matrix, typed or pasted, or the text of a CSV or Matrix Market file.
///
/// ```
/// use cgviz::{input::read_matrix, linalg::Entries};
///
/// let expected = Entries::Dense { n: 2, values: vec![3.0, 2.0, 2.0, 6.0] };
/// assert_eq!(read_matrix("A = [3, 2; 2, 6]"), Ok(expected));
/// ```
pub fn read_matrix(text: &str) -> Result<Entries, Message> {
    Ok(read_matrix_noted(text)?.value)
}

/// [`read_matrix`] with notes on how the text was understood.
pub fn read_matrix_noted(text: &str) -> Result<Noted<Entries>, Message> {
    let stored = read(text, Expected::Square)?;
    Ok(Noted { value: stored.entries, notes: stored.notes })
}

fn grid(text: &str, expected: Expected) -> Result<Noted<Grid>, Message> {
    let mut stored = read(text, expected)?;
    let (rows, columns, notes) = (stored.rows, stored.columns, std::mem::take(&mut stored.notes));
    Ok(Noted { value: Grid { rows, columns, values: stored.into_values() }, notes })
}

fn read(text: &str, expected: Expected) -> Result<Stored, Message> {
    read_located(text, || {
        Ok(match Form::read(text, expected)? {
            Form::Declared(stored) => stored,
            Form::Written(Written { rows, columns, values, surroundings, notes, .. }) => {
                let stored = if surroundings.diagonal {
                    Stored::diagonal(values)
                } else {
                    Stored::dense(rows, columns, values)
                };
                Stored { notes, ..stored }
            }
        })
    })
}

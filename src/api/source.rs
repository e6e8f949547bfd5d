//! A matrix or a vector in any of the forms that a caller may give.

use super::options::about;
use crate::{
    input::{self, Grid, limits::MAX_DENSE_ORDER},
    linalg::{Entries, Fraction, Number},
    words::Message,
};
use std::borrow::Cow;

/// A matrix or a vector as it was given.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// Any text that the page accepts.
    Text(String),
    /// The bytes of a file, which may be gzipped.
    Bytes(Vec<u8>),
    /// A list of numbers; for a matrix, its rows one after another.
    List(Vec<f64>),
    /// Rows of numbers.
    Rows(Grid),
}

impl From<&str> for Source {
    fn from(text: &str) -> Source {
        Source::Text(text.into())
    }
}

/// What a source holds, once a file is decoded.
enum Content<'a> {
    Text(Cow<'a, str>),
    Numbers(&'a [f64]),
}

impl Source {
    fn content(&self) -> Result<Content<'_>, Message> {
        Ok(match self {
            Source::Text(text) => Content::Text(Cow::Borrowed(text)),
            Source::Bytes(bytes) => Content::Text(Cow::Owned(input::decode(bytes)?)),
            Source::List(values) | Source::Rows(Grid { values, .. }) => Content::Numbers(values),
        })
    }

    pub(super) fn matrix(&self, notes: &mut Vec<Message>) -> Result<Entries, Message> {
        match (self.content()?, self) {
            (Content::Text(text), _) => {
                let mut reading = input::read_matrix_noted(&text)?;
                notes.append(&mut reading.notes);
                Ok(reading.value)
            }
            (_, Source::Rows(grid)) if grid.rows != grid.columns => {
                Err(say!("option.not-square", grid.rows, grid.columns))
            }
            (Content::Numbers(values), _) if values.len().isqrt() > MAX_DENSE_ORDER => {
                Err(say!("option.too-large", MAX_DENSE_ORDER))
            }
            (Content::Numbers(values), _) => {
                Ok(Entries::Dense { n: values.len().isqrt(), values: values.to_vec() })
            }
        }
    }

    /// The vector, adding to `notes` how its text was understood.
    pub fn vector(&self, notes: &mut Vec<Message>) -> Result<Vec<f64>, Message> {
        self.vector_expecting(None, notes)
    }

    /// The same where the expected `length` may settle how a text is read.
    fn vector_expecting(&self, length: Option<usize>, notes: &mut Vec<Message>) -> Result<Vec<f64>, Message> {
        match (self.content()?, self) {
            (Content::Text(text), _) => {
                let mut read = match length {
                    Some(length) => input::read_vector_expecting(&text, length)?,
                    None => input::read_vector_noted(&text)?,
                };
                notes.append(&mut read.notes);
                Ok(read.value)
            }
            (_, Source::Rows(grid)) if grid.rows.min(grid.columns) > 1 => Err(say!("option.not-vector")),
            (Content::Numbers(values), _) => Ok(values.to_vec()),
        }
    }

    /// The entries of a square matrix, read exactly.
    pub(super) fn exact_matrix(&self) -> Result<Vec<Number>, Message> {
        self.exactly(&|text| Ok(input::read_exact_matrix(text)?.values))
    }

    fn exactly(&self, read: &dyn Fn(&str) -> Result<Vec<Fraction>, Message>) -> Result<Vec<Number>, Message> {
        Ok(match self.content()? {
            Content::Text(text) => Number::fractions(read(&text)?),
            Content::Numbers(values) => values.iter().map(|&value| Number::meant(value)).collect(),
        })
    }
}

/// The vector given for the option `name`, if one was. It should have `n` entries.
pub(super) fn floats(
    name: &str,
    source: &Option<Source>,
    n: usize,
    notes: &mut Vec<Message>,
) -> Result<Option<Vec<f64>>, Message> {
    source.as_ref().map(|v| about(name, v.vector_expecting(Some(n), notes))).transpose()
}

/// The same, read exactly.
pub(super) fn fractions(
    name: &str,
    source: &Option<Source>,
    n: usize,
) -> Result<Option<Vec<Number>>, Message> {
    let read = |text: &str| input::read_exact_vector_expecting(text, n);
    source.as_ref().map(|v| about(name, v.exactly(&read))).transpose()
}

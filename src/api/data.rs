//! The data of a logistic loss, in any of the forms that a caller may give.

use crate::{
    input::{self, Dataset, Samples},
    linalg::vector::all_finite,
    problems::objective::Examples,
    words::Message,
};

/// The rows of a logistic regression as they were given.
#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    /// The text of a LIBSVM or CSV file.
    Text(String),
    /// The bytes of such a file, which may be gzipped.
    Bytes(Vec<u8>),
    /// Numbers.
    Arrays {
        /// The features, row by row.
        x: Vec<f64>,
        /// One of two values a row; the lesser becomes −1.
        y: Vec<f64>,
    },
}

pub(super) fn read(data: Data, label: Option<&str>, notes: &mut Vec<Message>) -> Result<Examples, Message> {
    let text = match data {
        Data::Text(text) => text,
        Data::Bytes(bytes) => input::decode(&bytes)?,
        Data::Arrays { x, y } => return from_arrays(x, y, notes),
    };
    let mut dataset = input::read_dataset(&text, label)?;
    notes.append(&mut dataset.notes);
    Ok(examples(dataset))
}

/// The rows of a file that has been read, as a logistic loss takes them.
pub fn examples(Dataset { features, values, labels, .. }: Dataset) -> Examples {
    match values {
        Samples::Dense(values) => Examples::dense(values, labels),
        Samples::Sparse { starts, indices, values } => {
            Examples::sparse(features, starts, indices, values, labels)
        }
    }
}

fn from_arrays(x: Vec<f64>, mut y: Vec<f64>, notes: &mut Vec<Message>) -> Result<Examples, Message> {
    if x.is_empty() || !x.len().is_multiple_of(y.len()) || !all_finite(&x) || !all_finite(&y) {
        return Err(say!("minimize.bad-arrays"));
    }
    let (low, high) = y.iter().fold((y[0], y[0]), |(low, high), &label| (label.min(low), label.max(high)));
    if low == high || y.iter().any(|&label| low < label && label < high) {
        return Err(say!("minimize.two-labels"));
    }
    if (low, high) != (-1.0, 1.0) {
        notes.push(say!("input.note-labels", low, high));
    }
    y.iter_mut().for_each(|label| *label = if *label == low { -1.0 } else { 1.0 });
    Ok(Examples::dense(x, y))
}

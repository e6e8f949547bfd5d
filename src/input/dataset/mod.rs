//! Labelled samples for logistic regression, from LIBSVM text or from a table.

mod columns;
mod label_column;
mod labels;
mod libsvm;
mod samples;
mod tabular;

pub use samples::{Dataset, Samples};

use super::{error::read_located, matrix::check_octave_table, text::trim};
use crate::words::Message;

/// Reads LIBSVM text, or a table with one sample a row.
///
/// `label_column` is a column's name or its number, from 1; LIBSVM ignores it. Without one, the label
/// is the first of these to hold two values: a column named `label`, `class`, `target` or `outcome`;
/// `y`; the last column; a column of words; the first column; any other.
///
/// Rows with a missing cell, and columns that are not numbers, are left out with a note.
///
/// ```
/// let data = cgviz::input::read_dataset("x,sick\n0.5,yes\n1.5,no", None).unwrap();
/// assert_eq!((data.features, data.labels), (1, vec![1.0, -1.0]));
/// ```
pub fn read_dataset(text: &str, label_column: Option<&str>) -> Result<Dataset, Message> {
    Ok(read_dataset_with_choices(text, label_column)?.0)
}

/// [`read_dataset`], and each `label_column` worth offering: the one in use, and then the others with two
/// values, a hundred at most. There are none for LIBSVM.
pub(crate) fn read_dataset_with_choices(
    text: &str,
    label_column: Option<&str>,
) -> Result<(Dataset, Vec<String>), Message> {
    read_located(text, || {
        check_octave_table(text)?;
        match libsvm::first_sample(text) {
            Some(samples) => Ok((libsvm::read(text, samples)?, Vec::new())),
            None => tabular::read(text, label_column.map(trim).filter(|name| !name.is_empty())),
        }
    })
}

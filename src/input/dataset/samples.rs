//! A data set once it has been read.

use super::labels::Labels;
use crate::{
    input::{
        error::ReadResult,
        limits::{MAX_FEATURES, MAX_SAMPLES},
    },
    words::Message,
};

/// Samples with two classes. There is at least one feature, and each class has a sample.
#[derive(Clone, Debug, PartialEq)]
pub struct Dataset {
    /// The number of samples, m.
    pub rows: usize,
    /// The number of features, n.
    pub features: usize,
    /// The m × n values, all finite.
    pub values: Samples,
    /// −1 or +1, one a sample.
    pub labels: Vec<f64>,
    /// The labels that became −1 and +1, as they were written.
    pub classes: [String; 2],
    /// Which of `columns` held the label; none for LIBSVM.
    pub label_column: Option<usize>,
    /// The names of a table's columns, the label's included; `1`, `2`, … without a header, and none
    /// for LIBSVM. Each is a valid `label_column` to ask for.
    pub columns: Vec<String>,
    /// How the file was understood, with the label's column and mapping first.
    pub notes: Vec<Message>,
}

/// The feature values of a [`Dataset`].
#[derive(Clone, Debug, PartialEq)]
pub enum Samples {
    /// Every value, row by row.
    Dense(Vec<f64>),
    /// Compressed rows.
    Sparse {
        /// Row `i` is `starts[i]..starts[i + 1]` of the other two.
        starts: Vec<usize>,
        /// Features, from 0 and rising within a row.
        indices: Vec<u32>,
        /// Their values.
        values: Vec<f64>,
    },
}

pub(super) fn check_counts(rows: usize, features: usize) -> Result<(), Message> {
    let fits = rows <= MAX_SAMPLES && features <= MAX_FEATURES;
    if fits { Ok(()) } else { Err(say!("input.dataset-too-large", MAX_SAMPLES, MAX_FEATURES)) }
}

impl Dataset {
    pub(super) fn new(
        labels: Labels,
        features: usize,
        values: Samples,
        mut notes: Vec<Message>,
    ) -> ReadResult<Dataset> {
        let Labels { signs: labels, classes } = labels;
        let rows = labels.len();
        check_counts(rows, features)?;
        if features == 0 {
            return Err(say!("input.no-features").into());
        }
        notes.insert(0, say!("input.note-labels", &*classes[0], &*classes[1]));
        Ok(Dataset {
            rows,
            features,
            values,
            labels,
            classes,
            label_column: None,
            columns: Vec::new(),
            notes,
        })
    }
}

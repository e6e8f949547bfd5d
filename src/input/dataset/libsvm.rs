//! The LIBSVM format: a label, then `index:value` for each feature that is not zero.

use super::{
    labels::Labels,
    samples::{Dataset, Samples, check_counts},
};
use crate::input::{
    cell::is_word,
    error::{ReadError, ReadResult},
    limits::{MAX_ENTRIES, MAX_TITLES},
    number,
    table::Lines,
    text::{rest_of_line, shorten},
};
use crate::linalg::vector;

/// The text from the first sample on, if it is LIBSVM.
pub(super) fn first_sample(text: &str) -> Option<&str> {
    let (mut lines, mut start) = (Lines::new(text, b'#'), None);
    for _ in 0..=MAX_TITLES {
        let line = lines.advance()?;
        let label = lines.field()?;
        let fits = |field: &str| field.starts_with("qid:") || pair(field).is_ok();
        if lines.field().is_some_and(fits) {
            return start.or(Some(line));
        } else if !is_word(label) {
            // Not a title, but a sample without features or with an error.
            start = start.or(Some(line));
        }
    }
    None
}

fn pair(field: &str) -> ReadResult<(usize, f64)> {
    match field.split_once(':').and_then(|(index, value)| Some((index.parse().ok()?, value))) {
        Some((index, value)) => Ok((index, number::standalone(value)?)),
        None => Err(quoting!(field, "input.libsvm-pair")),
    }
}

/// Reads `samples`, which is the end of `text`.
pub(super) fn read(text: &str, samples: &str) -> ReadResult<Dataset> {
    let mut notes = Vec::new();
    if let Some(title) = Lines::new(text, b'#').advance().filter(|first| first.len() > samples.len()) {
        notes.push(say!("input.note-title", shorten(rest_of_line(title))));
    }
    let (mut starts, mut indices, mut values) = (vec![0], Vec::new(), Vec::new());
    let (mut labels, mut row, mut largest) = (Vec::new(), Vec::new(), 0);
    let mut lines = Lines::new(samples, b'#');
    while let Some(line) = lines.advance() {
        let label = lines.field().unwrap_or(line);
        if label.contains(':') {
            return Err(ReadError::at(label, say!("input.label-missing")));
        }
        labels.push(label);
        while let Some(field) = lines.field() {
            if field.starts_with("qid:") {
                continue;
            }
            let (index, value) = pair(field)?;
            largest = largest.max(index);
            check_counts(0, largest).map_err(|message| ReadError::at(field, message))?;
            if values.len() + row.len() == MAX_ENTRIES {
                return Err(say!("input.too-many-entries", MAX_ENTRIES).into());
            }
            row.push((index as u32, value));
        }
        check_counts(labels.len(), 0)?;
        let order = vector::ascending(&row.iter().map(|&(index, _)| f64::from(index)).collect::<Vec<_>>());
        if let Some(twice) = order.windows(2).find(|pair| row[pair[0]].0 == row[pair[1]].0) {
            return Err(ReadError::at(line, say!("input.libsvm-twice", row[twice[0]].0 as usize)));
        }
        for (index, value) in order.into_iter().map(|k| row[k]) {
            indices.push(index);
            values.push(value);
        }
        row.clear();
        starts.push(values.len());
    }
    let from_zero = indices.contains(&0);
    if from_zero {
        notes.push(say!("input.note-from-zero"));
    } else {
        indices.iter_mut().for_each(|index| *index -= 1);
    }
    let values = Samples::Sparse { starts, indices, values };
    Dataset::new(Labels::read(&labels)?, largest + usize::from(from_zero), values, notes)
}

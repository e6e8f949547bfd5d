//! The LIBSVM format: a label, then `index:value` for each feature that is not zero.

use super::{
    dataset::{Dataset, Samples, check_counts},
    labels::Labels,
    limits::MAX_ENTRIES,
    lines::Lines,
    market::sort_by_place,
    number::{self, is_word},
    sheet::MAX_TITLES,
    text::{Fault, Outcome, first_line, shorten, trim},
};

/// The text from the first sample on, if it is LIBSVM.
pub(super) fn first_sample(text: &str) -> Option<&str> {
    let (mut lines, mut start) = (Lines::new(text, b'#'), None);
    for _ in 0..MAX_TITLES {
        let line = lines.advance()?;
        let label = lines.field()?;
        let fits = |field: &str| field.starts_with("qid:") || pair(field).is_ok();
        if lines.field().is_some_and(fits) {
            return start.or(Some(line));
        } else if !is_word(label) {
            // Not a title, but a sample without features or with a fault.
            start = start.or(Some(line));
        }
    }
    None
}

fn pair(field: &str) -> Outcome<(usize, f64)> {
    let colon = field.bytes().position(|byte| byte == b':');
    match colon.and_then(|colon| Some((field[..colon].parse().ok()?, &field[colon + 1..]))) {
        Some((index, value)) => Ok((index, number::lone(value)?)),
        None => Err(Fault::quoting(field, say!("input.libsvm-pair"))),
    }
}

/// Reads `samples`, which is the end of `text`.
pub(super) fn read(text: &str, samples: &str) -> Outcome<Dataset> {
    let mut notes = Vec::new();
    if let Some(title) = Lines::new(text, b'#').advance().filter(|first| first.len() > samples.len()) {
        notes.push(say!("input.note-title", shorten(trim(first_line(title).0))));
    }
    let (mut starts, mut indices, mut values) = (vec![0], Vec::new(), Vec::new());
    let (mut labels, mut row, mut largest) = (Vec::new(), Vec::new(), 0);
    let mut lines = Lines::new(samples, b'#');
    while let Some(line) = lines.advance() {
        let label = lines.field().unwrap_or(line);
        if label.as_bytes().contains(&b':') {
            return Err(Fault::at(label, say!("input.label-missing")));
        }
        labels.push(label);
        while let Some(field) = lines.field() {
            if field.starts_with("qid:") {
                continue;
            }
            let (index, value) = pair(field)?;
            largest = largest.max(index);
            check_counts(0, largest).map_err(|message| Fault::at(field, message))?;
            if values.len() + row.len() == MAX_ENTRIES {
                return Err(say!("input.too-many-entries", MAX_ENTRIES).into());
            }
            row.push((index as u32, 0, value));
        }
        check_counts(labels.len(), 0)?;
        sort_by_place(&mut row, false);
        if let Some(twice) = row.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Fault::at(line, say!("input.libsvm-twice", twice[0].0 as usize)));
        }
        for (index, _, value) in row.drain(..) {
            indices.push(index);
            values.push(value);
        }
        starts.push(values.len());
    }
    let from_zero = indices.contains(&0);
    if from_zero {
        notes.push(say!("input.note-from-zero"));
    } else {
        indices.iter_mut().for_each(|index| *index -= 1);
    }
    let values = Samples::Sparse { starts, indices, values };
    Dataset::new(Labels::read(&labels, 1)?, largest + usize::from(from_zero), values, notes)
}

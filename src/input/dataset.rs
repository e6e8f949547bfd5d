//! Labelled samples for logistic regression, from LIBSVM or CSV text.

use super::{
    delimited,
    labels::Labels,
    libsvm,
    limits::{MAX_FEATURES, MAX_SAMPLES},
    lines::Lines,
    number::{self, Marks, is_word},
    sheet::{Body, Sheet},
    text::{Outcome, check_size, is_among, shorten, trim},
};
use crate::words::Message;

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

/// Reads LIBSVM text, or a table with one sample a row.
///
/// `label_column` is a column's name or its number, from 1; LIBSVM ignores it. Without one, the
/// label is the column named `label`, `class`, `target` or `outcome`, or else the first of these to
/// hold two values: `y`, the last column, a column of words, the first column.
///
/// ```
/// let data = cgviz::input::read_dataset("x,sick\n0.5,yes\n1.5,no", None).unwrap();
/// assert_eq!((data.features, data.labels), (1, vec![1.0, -1.0]));
/// ```
pub fn read_dataset(text: &str, label_column: Option<&str>) -> Result<Dataset, Message> {
    check_size(text.len())?;
    let dataset = match libsvm::first_sample(text) {
        Some(samples) => libsvm::read(text, samples),
        None => read_table(text, label_column.map(trim).filter(|name| !name.is_empty())),
    };
    dataset.map_err(|fault| fault.locate(text))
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
    ) -> Outcome<Dataset> {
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

fn read_table(text: &str, wanted: Option<&str>) -> Outcome<Dataset> {
    let (mut sheet, mut notes) = (Sheet::default(), Vec::new());
    // A file that was cut short may end in a lone cell, which shows no delimiter.
    let whole = text.trim_ascii_end().rsplit_once('\n').filter(|(_, last)| !last.contains(' '));
    let delimiter = delimited::delimiter(text).or_else(|| delimited::delimiter(whole?.0));
    if let Some(delimiter) = delimiter {
        delimited::split(text, delimiter, &mut sheet)?;
    } else {
        let mut lines = Lines::new(text, b'%');
        while lines.advance().is_some() {
            while let Some(field) = lines.field() {
                sheet.push(delimited::unquote(field))?;
            }
            sheet.end_row(true);
        }
    }
    let mut body = sheet.body(&mut notes)?;
    check_counts(body.rows, body.columns - 1)?;
    if body.columns == 1 {
        return Err(say!("input.no-features").into());
    }
    let mut columns = Vec::new();
    for j in 0..body.columns {
        let name = body.header.get(j).filter(|name| !name.is_empty());
        columns.push(name.map_or_else(|| (j + 1).to_string(), |&name| name.into()));
    }
    let label = match wanted {
        Some(name) => find_column(&columns, name).ok_or_else(|| say!("input.no-column", shorten(name)))?,
        None => guess_label(&body),
    };
    let labels = Labels::read(&body.cells[label..], body.columns)?;

    let (mut kept, mut first_skipped) = (Vec::new(), None);
    for (j, name) in columns.iter().enumerate() {
        let is_index = body
            .header
            .get(j)
            .is_some_and(|&name| is_among(name, "id index") || (j == 0 && matches!(name, "" | "Unnamed: 0")));
        let is_number = |cell: &&str| !is_word(cell) && (cell.contains(',') || number::lone(cell).is_ok());
        let is_feature = !is_index && body.cells[j..].iter().step_by(body.columns).any(is_number);
        if j != label && !is_feature {
            first_skipped.get_or_insert(name);
        }
        kept.push(j != label && is_feature);
    }
    let all = body.columns;
    body.keep_columns(&kept);
    if let Some(name) = first_skipped {
        notes.push(say!("input.note-skipped", all - 1 - body.columns, shorten(name)));
    }
    let marks = Marks::choose(&body.cells, delimiter != Some(b','), &mut notes)?;
    let mut values = Vec::with_capacity(body.cells.len());
    for cell in &body.cells {
        values.push(marks.float(cell)?);
    }
    let mut dataset = Dataset::new(labels, body.columns, Samples::Dense(values), notes)?;
    dataset.notes.insert(0, say!("input.note-label-column", shorten(&columns[label])));
    Ok(Dataset { label_column: Some(label), columns, ..dataset })
}

/// The column called `name`, or else the one with that number.
fn find_column(columns: &[String], name: &str) -> Option<usize> {
    let exact = columns.iter().position(|column| column == name);
    let named = exact.or_else(|| columns.iter().position(|column| column.eq_ignore_ascii_case(name)));
    named.or_else(|| name.parse::<usize>().ok()?.checked_sub(1).filter(|&j| j < columns.len()))
}

fn guess_label(body: &Body) -> usize {
    let named = |names| body.header.iter().rposition(|name| is_among(name, names));
    if let Some(j) = named("label labels class target outcome") {
        return j;
    }
    let last = body.columns - 1;
    let mut candidates = Vec::from_iter(named("y"));
    candidates.push(last);
    candidates.extend((0..last).filter(|&j| is_word(body.cells[j])));
    // Words in the last column are labels, also when there are too many of them.
    candidates.extend((!is_word(body.cells[last])).then_some(0));
    candidates.into_iter().find(|&j| Labels::read(&body.cells[j..], body.columns).is_ok()).unwrap_or(last)
}

//! Rows of cells as they were written, and the titles and header above the data.

use super::{
    limits::{MAX_DENSE_ORDER, MAX_ENTRIES},
    number::{Marks, is_word},
    text::{Fault, Outcome, shorten},
};
use crate::words::Message;

/// Lines of text that may stand above the data.
pub(super) const MAX_TITLES: usize = 50;

/// Cells are slices of the text. Rows that hold nothing are left out.
#[derive(Default)]
pub(super) struct Sheet<'a> {
    cells: Vec<&'a str>,
    /// Where in `cells` each row ends.
    ends: Vec<usize>,
    /// How many rows, from the top, are whole lines outside brackets. Only those can hold names.
    pub bare_rows: usize,
    /// Whether a row too wide for a dense matrix is refused as soon as it is met.
    pub square: bool,
}

/// The rectangle of data in a sheet.
pub(super) struct Body<'a> {
    pub rows: usize,
    pub columns: usize,
    /// Row by row.
    pub cells: Vec<&'a str>,
    /// One name a column, or none. The name of an index column may be empty.
    pub header: Vec<&'a str>,
}

impl<'a> Sheet<'a> {
    pub fn new(square: bool) -> Sheet<'a> {
        Sheet { square, ..Sheet::default() }
    }

    fn row_start(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Whether the row being written has no cell yet.
    pub fn at_row_start(&self) -> bool {
        self.cells.len() == self.row_start()
    }

    pub fn push(&mut self, cell: &'a str) -> Outcome<()> {
        if self.cells.len() == MAX_ENTRIES {
            return Err(say!("input.too-many-entries", MAX_ENTRIES).into());
        }
        // One more than the order leaves room for an index.
        if self.square && self.cells.len() - self.row_start() > MAX_DENSE_ORDER && !cell.is_empty() {
            return Err(say!("input.dense-too-large", MAX_DENSE_ORDER).into());
        }
        self.cells.push(cell);
        Ok(())
    }

    pub fn end_row(&mut self, bare: bool) {
        let start = self.row_start();
        if self.cells[start..].iter().all(|cell| cell.is_empty()) {
            self.cells.truncate(start);
        } else {
            self.bare_rows += usize::from(bare && self.bare_rows == self.ends.len());
            self.ends.push(self.cells.len());
        }
    }

    pub fn rows(&self) -> usize {
        self.ends.len()
    }

    fn row(&self, i: usize) -> &[&'a str] {
        &self.cells[if i == 0 { 0 } else { self.ends[i - 1] }..self.ends[i]]
    }

    /// Whether row `i`, which is not the last, is a title or a header.
    fn is_text(&self, i: usize) -> bool {
        let (row, next) = (self.row(i), self.row(i + 1));
        let (words, numbers) = census(row);
        let last = self.row(self.rows() - 1);
        let more_words = words > census(last).0;
        // A number in a column of numbers marks a row of data, whatever is wrong with the rest.
        let aligned = row.len() == last.len() && (0..row.len()).any(|j| census(&[row[j], last[j]]).1 == 2);
        // pandas names columns 0, 1, … and leaves the corner above its index empty or out.
        let cornered = row[0].is_empty() && (counts(&row[1..], 1, 0) || counts(&row[1..], 1, 1));
        let indented = next.len() == row.len() + 1 && counts(row, 1, 0);
        let numbered = (cornered || indented) && (matches!(next[0], "0" | "1") || is_word(next[0]));
        numbers == 0
            || numbered
            || (more_words
                && ((words > numbers && !aligned) || (numbers > 1 && counts(&row[..numbers], 1, 0))))
            || (is_word(row[0]) && words >= numbers && row.len() != next.len())
    }

    /// Sets titles and header aside, drops columns that hold nothing, and refuses ragged rows.
    pub fn body(mut self, notes: &mut Vec<Message>) -> Outcome<Body<'a>> {
        let last = self.rows().checked_sub(1).ok_or_else(|| say!("input.empty"))?;
        let mut top = 0;
        // Where the last row has no number either, the first word is the error.
        let limit = if census(self.row(last)).1 == 0 { 0 } else { last.min(self.bare_rows).min(MAX_TITLES) };
        while top < limit && self.is_text(top) {
            top += 1;
        }
        let used = |row: &[&str]| row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |i| i + 1);
        let first = self.row(top);
        let mut width = used(first);
        for i in top..=last {
            let row = self.row(i);
            if row.len() < width || used(row) > first.len() {
                return Err(self.ragged(top, i));
            }
            width = width.max(used(row));
        }
        if let Some(short) = (top..=last).find(|&i| self.row(i).len() < width) {
            return Err(self.ragged(top, short));
        }

        let mut header = Vec::new();
        for i in 0..top {
            let row = &self.row(i)[..used(self.row(i))];
            let indented =
                row.len() + 1 == width && self.row(i).len() < width && (width > 2 || row[0] == "0");
            if i + 1 == top && (row.len() == width || indented) {
                header.extend(indented.then_some(""));
                header.extend(row);
                notes.push(say!("input.note-header"));
            } else if i == 0 {
                notes.push(say!("input.note-title", shorten(&row.join(" "))));
            }
        }

        let mut kept = Vec::new();
        for j in 0..width {
            let named = header.get(j).is_some_and(|name| !name.is_empty());
            kept.push(named || (top..=last).any(|i| !self.row(i)[j].is_empty()));
        }
        keep(&mut header, &kept);
        let mut count = 0;
        for i in top..=last {
            let start = self.ends[i] - self.row(i).len();
            for j in (0..width).filter(|&j| kept[j]) {
                self.cells[count] = self.cells[start + j];
                count += 1;
            }
        }
        self.cells.truncate(count);
        let rows = last + 1 - top;
        Ok(Body { rows, columns: count / rows, cells: self.cells, header })
    }

    /// The fault of row `i`, whose length is not that of row `top`.
    fn ragged(&self, top: usize, i: usize) -> Fault {
        let (first, row) = (self.row(top), self.row(i));
        // A stray word or an ellipsis is the likelier cause, unless the rows hold names anyway.
        if census(first).0 == 0 || census(row).0 == 0 {
            for cell in first.iter().chain(row).filter(|cell| !cell.is_empty()) {
                let comma = Marks { decimal_comma: true, spaces: true };
                if let Err(fault) = Marks::default().float(cell).or_else(|_| comma.float(cell)) {
                    return fault;
                }
            }
        }
        Fault::at(row[0], say!("input.ragged", i - top + 1, row.len(), first.len()))
    }
}

impl Body<'_> {
    /// Whether the first column counts the rows, starting at `from`.
    pub fn is_numbered(&self, from: usize) -> bool {
        counts(&self.cells, self.columns, from)
    }

    /// Whether the first column holds no number.
    pub fn has_row_names(&self) -> bool {
        (0..self.rows).all(|i| is_word(self.cells[i * self.columns]))
    }

    /// Removes each column for which `kept` is false.
    pub fn keep_columns(&mut self, kept: &[bool]) {
        keep(&mut self.cells, kept);
        keep(&mut self.header, kept);
        self.columns = self.cells.len() / self.rows;
    }
}

/// Keeps those cells of each row for which `kept` is true.
fn keep(cells: &mut Vec<&str>, kept: &[bool]) {
    let mut kept = kept.iter().cycle();
    cells.retain(|_| kept.next() == Some(&true));
}

/// How many cells are words, and how many are numbers.
fn census(row: &[&str]) -> (usize, usize) {
    let words = row.iter().filter(|cell| is_word(cell)).count();
    (words, row.iter().filter(|cell| !cell.is_empty()).count() - words)
}

/// Whether every `step`-th cell counts up, starting at `from`.
pub(super) fn counts(cells: &[&str], step: usize, from: usize) -> bool {
    (0..cells.len().div_ceil(step)).all(|i| cells[i * step].parse() == Ok(from + i))
}

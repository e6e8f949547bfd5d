//! Rows of cells as they were written.

use crate::input::{
    cell::is_word,
    error::ReadResult,
    limits::{MAX_DENSE_ORDER, MAX_ENTRIES},
};

/// Cells are slices of the text. Rows that hold nothing are left out.
#[derive(Default)]
pub(crate) struct Cells<'a> {
    cells: Vec<&'a str>,
    /// Where in `cells` each row ends.
    ends: Vec<usize>,
    /// How many rows, from the top, are whole lines outside brackets. Only those can hold names.
    pub bare_rows: usize,
    /// Whether a row too wide for a dense matrix is refused as soon as it is met.
    pub square: bool,
    /// Whether a delimiter parted the cells, so that several in a line are no mere words of a sentence.
    pub delimited: bool,
}

impl<'a> Cells<'a> {
    pub(crate) fn new(square: bool) -> Cells<'a> {
        Cells { square, ..Cells::default() }
    }

    fn row_start(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Whether the row being written has no cell yet.
    pub(crate) fn at_row_start(&self) -> bool {
        self.cells.len() == self.row_start()
    }

    pub(crate) fn push(&mut self, cell: &'a str) -> ReadResult<()> {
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

    pub(crate) fn end_row(&mut self, bare: bool) {
        let start = self.row_start();
        if self.cells[start..].iter().all(|cell| cell.is_empty()) {
            self.cells.truncate(start);
        } else {
            self.bare_rows += usize::from(bare && self.bare_rows == self.ends.len());
            self.ends.push(self.cells.len());
        }
    }

    /// The number of cells in all rows.
    pub(crate) fn count(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn rows(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn row(&self, i: usize) -> &[&'a str] {
        &self.cells[if i == 0 { 0 } else { self.ends[i - 1] }..self.ends[i]]
    }

    /// The cells from row `top` on that lie in a `kept` column, row by row. The rows are long enough.
    pub(crate) fn into_rectangle(mut self, top: usize, kept: &[usize]) -> Vec<&'a str> {
        // In place, since the cells of a large file take as much memory as its text.
        let mut count = 0;
        for i in top..self.rows() {
            let start = self.ends[i] - self.row(i).len();
            for j in kept {
                self.cells[count] = self.cells[start + j];
                count += 1;
            }
        }
        self.cells.truncate(count);
        self.cells
    }
}

/// `row` without the empty cells at its end.
pub(super) fn filled<'r, 'a>(row: &'r [&'a str]) -> &'r [&'a str] {
    &row[..row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)]
}

/// How many cells of a row are words, and how many are numbers or attempts at one.
pub(super) struct Tally {
    pub words: usize,
    pub numbers: usize,
}

pub(super) fn tally(row: &[&str]) -> Tally {
    let words = row.iter().filter(|cell| is_word(cell)).count();
    Tally { words, numbers: row.iter().filter(|cell| !cell.is_empty()).count() - words }
}

/// Whether `cells` count up by one, starting at `from`.
pub(crate) fn counts<'r, 'a: 'r>(cells: impl IntoIterator<Item = &'r &'a str>, from: usize) -> bool {
    cells.into_iter().zip(from..).all(|(cell, count)| cell.parse() == Ok(count))
}

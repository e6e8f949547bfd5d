//! The rectangle of data among the cells, with the names of its columns.

use super::{
    cells::{Cells, counts, filled, tally},
    headings,
};
use crate::{
    input::{
        error::{ReadError, ReadResult},
        number::{Punctuation, is_number},
        text::before,
    },
    words::Message,
};

/// At least one row and one column of cells.
pub(crate) struct Table<'a> {
    pub rows: usize,
    pub columns: usize,
    /// Row by row.
    pub cells: Vec<&'a str>,
    /// One name a column, or none. A name may be empty.
    pub header: Vec<&'a str>,
}

impl<'a> Table<'a> {
    /// Sets titles and header aside, drops columns with neither name nor content, and refuses ragged rows.
    pub(crate) fn new(cells: Cells<'a>, notes: &mut Vec<Message>) -> ReadResult<Table<'a>> {
        let top = headings::count(&cells)?;
        let (width, data) = (width(&cells, top)?, top..cells.rows());
        let header = headings::header(&cells, top, width, notes);
        let is_used = |&j: &usize| {
            header.get(j).is_some_and(|name| !name.is_empty())
                || data.clone().any(|i| !cells.row(i)[j].is_empty())
        };
        let kept: Vec<usize> = (0..width.max(header.len())).filter(is_used).collect();
        Ok(Table {
            rows: data.len(),
            columns: kept.len(),
            header: kept.iter().filter_map(|&j| header.get(j).copied()).collect(),
            cells: cells.into_rectangle(top, &kept),
        })
    }

    /// The cells of column `j`, from the top.
    pub(crate) fn column(&self, j: usize) -> impl Iterator<Item = &&'a str> + Clone {
        self.cells.iter().skip(j).step_by(self.columns)
    }

    /// Whether there is no header but a first row of 0, 1, 2, …, which may be pandas' names or data.
    pub(crate) fn has_counting_row(&self) -> bool {
        self.header.is_empty() && self.rows > 1 && counts(&self.cells[..self.columns], 0)
    }

    /// Whether the first column counts the rows in quotes that the next lacks, as R's `write.table` does.
    pub(crate) fn has_quoted_index(&self, text: &str) -> bool {
        let is_quoted = |j: usize| before(text, self.cells[j]).ends_with('"');
        let bare_number = |j: usize| !is_quoted(j) && is_number(self.cells[j]);
        is_quoted(0) && counts(self.column(0), 1) && (1..self.columns).any(bare_number)
    }

    /// Makes the first row the header.
    pub(crate) fn raise_header(&mut self) {
        self.header = self.cells.drain(..self.columns).collect();
        self.rows -= 1;
    }

    /// Makes the header the first row again.
    pub(crate) fn lower_header(&mut self) {
        self.cells.splice(..0, self.header.drain(..));
        self.rows += 1;
    }

    /// Removes each column whose index fails `keep`.
    pub(crate) fn retain_columns(&mut self, keep: impl Fn(usize) -> bool) {
        let kept: Vec<bool> = (0..self.columns).map(keep).collect();
        for cells in [&mut self.cells, &mut self.header] {
            let mut kept = kept.iter().cycle();
            cells.retain(|_| kept.next() == Some(&true));
        }
        self.columns = kept.iter().filter(|&&kept| kept).count();
    }

    /// Removes each row that fails `keep`.
    pub(crate) fn retain_rows(&mut self, keep: impl Fn(&[&str]) -> bool) {
        let (n, mut kept) = (self.columns, 0);
        for i in 0..self.rows {
            if keep(&self.cells[i * n..][..n]) {
                self.cells.copy_within(i * n..(i + 1) * n, kept * n);
                kept += 1;
            }
        }
        self.cells.truncate(kept * n);
        self.rows = kept;
    }
}

/// The number of cells in each row from `top` on, without those that are empty at the end of all.
fn width(cells: &Cells, top: usize) -> ReadResult<usize> {
    let first = cells.row(top);
    let mut width = filled(first).len();
    for i in top..cells.rows() {
        let row = cells.row(i);
        if row.len() < width || filled(row).len() > first.len() {
            return Err(ragged(cells, top, i));
        }
        width = width.max(filled(row).len());
    }
    match (top..cells.rows()).find(|&i| cells.row(i).len() < width) {
        Some(short) => Err(ragged(cells, top, short)),
        None => Ok(width),
    }
}

/// The error for row `i`, whose length is not that of row `top`.
fn ragged(cells: &Cells, top: usize, i: usize) -> ReadError {
    let (first, row) = (cells.row(top), cells.row(i));
    // A stray word or an ellipsis is the likelier cause, unless the rows hold names anyway.
    let stray = first.iter().chain(row).find(|cell| !cell.is_empty() && !is_number(cell));
    let stray = stray.filter(|_| tally(first).words == 0 || tally(row).words == 0);
    let cause = stray.and_then(|cell| Punctuation::default().float(cell).err());
    cause.unwrap_or_else(|| ReadError::at(row[0], say!("input.ragged", i - top + 1, row.len(), first.len())))
}

//! Which columns of a table are features.

use crate::input::{
    cell::{is_missing, is_unknown, is_word},
    number::is_number,
    table::{Table, counts},
    text::is_among,
};

/// Up to one cell of text in this many is a slip in a column of numbers, and not a kind of value.
const SLIPS: usize = 20;

/// What a column is good for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Label,
    Feature,
    /// Text, or the numbers of the rows.
    Names,
    /// Numbers and text, like the tickets `A/5 21171` and `113803`.
    Mixed,
    /// More than half of it is missing, so it would take most rows with it.
    Gaps,
}

#[derive(Clone, Copy, Default)]
struct Content {
    numbers: usize,
    texts: usize,
    gaps: usize,
}

/// The role of each column of `table`, which was cut from `text`.
pub(super) fn roles(table: &Table, text: &str, label: usize) -> Vec<Role> {
    let mut contents = vec![Content::default(); table.columns];
    for row in table.cells.chunks(table.columns) {
        for (content, cell) in contents.iter_mut().zip(row) {
            if is_plain_decimal(cell) {
                content.numbers += 1;
            } else if is_gap(cell) {
                content.gaps += 1;
            } else if is_missing(cell) || (!is_word(cell) && is_number(cell)) {
                // An infinite value is an error, and no reason to leave its column out.
                content.numbers += 1;
            } else {
                content.texts += 1;
            }
        }
    }
    let role = |(j, Content { numbers, texts, gaps })| match (numbers, texts) {
        _ if j == label => Role::Label,
        _ if is_index(table, text, j) => Role::Names,
        (0, 1..) => Role::Names,
        (_, 2..) if texts * SLIPS > numbers + texts => Role::Mixed,
        _ if 2 * gaps > table.rows => Role::Gaps,
        _ => Role::Feature,
    };
    contents.into_iter().enumerate().map(role).collect()
}

/// Whether a feature's value is missing. SAS and Stata write a point for that, and people a dash.
pub(super) fn is_gap(cell: &str) -> bool {
    !is_plain_decimal(cell) && (is_unknown(cell) || matches!(cell, "." | "-" | "–" | "—"))
}

/// A quick test that nearly every cell of a large file passes.
fn is_plain_decimal(cell: &str) -> bool {
    let digits = cell.strip_prefix('-').unwrap_or(cell).as_bytes();
    let marks = digits.iter().filter(|byte| !byte.is_ascii_digit());
    digits.last().is_some_and(u8::is_ascii_digit)
        && marks.enumerate().all(|mark| matches!(mark, (0, b'.' | b',')))
}

fn is_index(table: &Table, text: &str, j: usize) -> bool {
    let counts_rows = || counts(table.column(0), 0) || counts(table.column(0), 1);
    match table.header.get(j) {
        Some(name) if is_among(name, &["id", "index"]) => true,
        _ if j > 0 => false,
        Some(&("" | "Unnamed: 0")) => true,
        Some(name) if is_among(name, &["row", "rownames", "#", "№"]) => counts_rows(),
        _ => table.has_quoted_index(text),
    }
}

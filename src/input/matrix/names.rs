//! Numbers that only name the rows or columns of a matrix, as pandas and R write them.

use super::{expected::Expected, typed::without_footer};
use crate::{
    input::{
        cell::is_word,
        table::{Table, counts},
        text::shorten,
    },
    words::Message,
};

/// Removes from `table`, which was cut from `text`, whatever is no entry of the `expected` matrix.
pub(super) fn set_aside(
    table: &mut Table,
    text: &str,
    delimiter: Option<u8>,
    expected: Expected,
    notes: &mut Vec<Message>,
) {
    notes.extend(drop_remarks(table));
    let take_header = |table: &mut Table, notes: &mut Vec<Message>| {
        let surplus = match expected {
            Expected::Square => delimiter.is_some() && table.rows == table.columns + 1,
            Expected::Vector(Some(length)) => table.columns == 1 && table.rows == length + 1,
            _ => false,
        };
        if surplus && table.has_counting_row() {
            table.raise_header();
            notes.push(say!("input.note-header"));
        }
    };
    take_header(table, notes);
    if table.columns > 1
        && (has_index(table, delimiter, expected)
            || is_series(table, text, delimiter, expected)
            || table.has_quoted_index(text))
    {
        table.retain_columns(|j| j > 0);
        notes.push(say!("input.note-index"));
        take_header(table, notes);
    }
    // A program that wrote every entry with a point would have written 0.0.
    let is_odd_zero = table.columns == 1
        && table.has_counting_row()
        && table.cells[1..].iter().all(|cell| cell.contains('.'));
    if is_odd_zero && expected == Expected::Vector(None) {
        notes.push(say!("input.note-zero-or-name"));
    }
}

/// Removes the named columns at the end that hold no number, only remarks or nothing.
fn drop_remarks(table: &mut Table) -> Option<Message> {
    let has_entries = |&j: &usize| table.column(j).any(|cell| !cell.is_empty() && !is_word(cell));
    let first = 1 + (0..table.columns).rfind(has_entries).filter(|_| table.rows > 1)?;
    let note = say!("input.note-skipped", table.columns - first, shorten(table.header.get(first)?));
    table.retain_columns(|j| j < first);
    Some(note)
}

/// Whether the first column names the rows. Numbers do so only on further evidence.
fn has_index(table: &Table, delimiter: Option<u8>, expected: Expected) -> bool {
    let (has_header, delimited) = (!table.header.is_empty(), delimiter.is_some());
    let numbered = counts(table.column(0), 0) || (has_header && counts(table.column(0), 1));
    let needed = !expected.fits(table.rows, table.columns) && expected.fits(table.rows, table.columns - 1);
    match table.header[..] {
        _ if table.column(0).all(|cell| is_word(cell)) => table.rows > 1 || has_header,
        // Above a square, a line that is one name short is rather a title.
        ["", ..] if needed => numbered || delimited,
        ["", ..] => numbered && table.rows != table.columns,
        // As in `row,0,1`.
        [corner, ref names @ ..] if is_word(corner) && counts(names, 0) => true,
        _ => numbered && needed && (has_header || (delimited && expected == Expected::Square)),
    }
}

/// Whether `table` is a vector beside pandas' index, with no header. Two typed rows of two numbers are
/// rather a matrix in the wrong field, and `0,5` over `1,5` is left to be read with decimal commas.
fn is_series(table: &Table, text: &str, delimiter: Option<u8>, expected: Expected) -> bool {
    let decimals =
        delimiter == Some(b',') && table.column(1).all(|cell| cell.bytes().all(|byte| byte.is_ascii_digit()));
    let printed = without_footer(text).len() < text.len();
    let evident = printed || table.rows > 2 || (table.rows == 2 && delimiter.is_some());
    expected.is_vector() && table.columns == 2 && counts(table.column(0), 0) && evident && !decimals
}

/// The other reading of a column of `cells` with decimal commas, if their whole parts could be an index.
pub(super) fn note_on_decimal_commas(cells: &[&str]) -> Option<Message> {
    let wholes: Vec<&str> = cells.iter().map_while(|cell| Some(cell.split_once(',')?.0)).collect();
    let could_be = wholes.len() == cells.len() && wholes.len() > 1 && counts(&wholes, 0);
    could_be.then(|| say!("input.note-comma-or-index", shorten(cells[1])))
}

//! The lines above the data: titles, a line of sizes, and the names of the columns.

use super::cells::{Cells, Tally, counts, filled, tally};
use crate::{
    input::{
        cell::{is_label_name, is_word},
        error::{ReadError, ReadResult},
        limits::MAX_TITLES,
        text::shorten,
    },
    words::Message,
};

/// How many rows stand above the data.
pub(super) fn count(cells: &Cells) -> ReadResult<usize> {
    let last = cells.rows().checked_sub(1).ok_or_else(|| say!("input.empty"))?;
    // Where the last row has no number either, the first word is the error.
    let limit = if tally(cells.row(last)).numbers == 0 { 0 } else { last.min(cells.bare_rows) };
    let is_heading =
        |i: usize| is_size_line(cells, i) || gives_units(cells, i).unwrap_or_else(|| is_text(cells, i));
    match (0..limit).take_while(|&i| is_heading(i)).take(MAX_TITLES + 1).count() {
        top if top > MAX_TITLES => {
            Err(ReadError::at(cells.row(MAX_TITLES)[0], say!("input.too-many-titles", MAX_TITLES)))
        }
        top => Ok(top),
    }
}

/// The names of the columns, if they are among the `top` rows; the other rows get a note. The data is
/// `width` cells wide, and there are more names only where every row goes on with empty cells.
pub(super) fn header<'a>(
    cells: &Cells<'a>,
    top: usize,
    width: usize,
    notes: &mut Vec<Message>,
) -> Vec<&'a str> {
    let room = (top..cells.rows()).map(|i| cells.row(i).len()).min().unwrap_or(width);
    let candidates = (top.saturating_sub(2)..top).filter(|&i| !is_size_line(cells, i));
    // Units, or the name of pandas' index, may have a line of their own below the names.
    let chosen =
        candidates.filter_map(|i| Some((i, names(cells, i, width, room)?))).max_by_key(|(_, names)| {
            (
                names.iter().any(|name| is_label_name(name)),
                names.iter().filter(|name| !name.is_empty()).count(),
            )
        });
    if let Some(i) = (0..top).find(|&i| chosen.as_ref().is_none_or(|(row, _)| *row != i)) {
        let line = shorten(&filled(cells.row(i)).join(" "));
        notes.push(if is_size_line(cells, i) {
            say!("input.note-sizes", line)
        } else {
            say!("input.note-title", line)
        });
    }
    notes.extend(chosen.is_some().then(|| say!("input.note-header")));
    chosen.map_or(Vec::new(), |(_, names)| names)
}

/// Row `i` as one name a column, if it fits data of this `width` in rows of at least `room` cells.
fn names<'a>(cells: &Cells<'a>, i: usize, width: usize, room: usize) -> Option<Vec<&'a str>> {
    let (row, named) = (cells.row(i), filled(cells.row(i)).len());
    if (width..=room).contains(&named) {
        Some(row[..named].to_vec())
    } else if named + 1 == width && row.len() < width {
        // R, and pandas on the screen, leave out the corner above the index.
        (width > 2 || row[0] == "0").then(|| [&[""], row].concat())
    } else if named > width {
        // Some programs write no delimiters for the empty cells that end a row.
        (cells.delimited && row[..width].iter().any(|name| is_label_name(name)))
            .then(|| row[..width].to_vec())
    } else {
        // A spreadsheet pads a title with empty cells too, so one name is not enough.
        row.get(..width)
            .filter(|row| row.iter().filter(|name| !name.is_empty()).count() > 1)
            .map(<[_]>::to_vec)
    }
}

/// Whether row `i`, which is not the last, is a title or a header.
fn is_text(cells: &Cells, i: usize) -> bool {
    let (row, next, last) = (cells.row(i), cells.row(i + 1), cells.row(cells.rows() - 1));
    let Tally { words, numbers } = tally(row);
    let more_words = words > tally(last).words;
    // A number in a column of numbers marks a row of data, whatever is wrong with the rest.
    let aligned = row.len() == last.len() && (0..row.len()).any(|j| tally(&[row[j], last[j]]).numbers == 2);
    numbers == 0
        || numbers_the_columns(cells, i)
        || (more_words && ((words > numbers && !aligned) || (numbers > 1 && counts(&row[..numbers], 0))))
        || (is_word(row[0]) && words >= numbers && row.len() != next.len())
}

/// Whether row `i` names the columns 0, 1, …, as pandas does, beside the corner above an index.
fn numbers_the_columns(cells: &Cells, i: usize) -> bool {
    let (row, next) = (cells.row(i), cells.row(i + 1));
    let counted = counts(&row[1..], 0) || counts(&row[1..], 1);
    let indexed = matches!(next[0], "0" | "1") || is_word(next[0]);
    let empty_corner = row[0].is_empty() && counted && indexed;
    let no_corner = next.len() == row.len() + 1 && counts(row, 0) && indexed;
    let named_corner = is_word(row[0])
        && counted
        && row.len() == next.len()
        && tally(&next[..1]).numbers == 1
        && cells.rows() > i + 2;
    empty_corner || no_corner || named_corner
}

/// Whether row `i` gives units, if it follows a full header and has only words and blanks. It does with a
/// word above a number, as in `-,cm,-`. Otherwise it is a sample whose numbers are missing: `Ann,,yes`.
fn gives_units(cells: &Cells, i: usize) -> Option<bool> {
    let (above, row, last) = (cells.row(i.checked_sub(1)?), cells.row(i), cells.row(cells.rows() - 1));
    let is_full_header = above.len() == row.len() && tally(above).words == row.len();
    let is_wordy = row.iter().all(|&cell| is_word(cell) || matches!(cell, "" | "-" | "–"));
    (is_full_header && is_wordy && row.len() == last.len()).then(|| {
        row.iter().zip(last).any(|(cell, below)| is_word(cell) && !below.is_empty() && !is_word(below))
    })
}

/// Whether row `i` gives the size of what follows, as in scikit-learn's `569,30,malignant,benign`.
fn is_size_line(cells: &Cells, i: usize) -> bool {
    let (row, next, below) = (filled(cells.row(i)), cells.row(i + 1), cells.rows() - i - 1);
    let size = |j: usize| row.get(j).and_then(|cell| cell.parse::<usize>().ok());
    if below < 2 || size(0).is_none() || next.len() != cells.row(cells.rows() - 1).len() {
        return false;
    }
    let classes = size(1).is_some() && row.len() > 3 && row[2..].iter().all(|cell| is_word(cell));
    if row.len() == next.len() || cells.row(i).len() == next.len() {
        // It is as wide as a sample, so it must show that it is none.
        classes && size(1) == Some(next.len() - 1) && !is_word(next[2])
    } else {
        classes
            || (size(0) == Some(below) && (row.len() < next.len() || (row.len() == 2 && size(1) == Some(1))))
    }
}

//! Which column of a table holds the labels.

use super::labels::has_two_classes;
use crate::input::{
    cell::{is_label_name, is_word},
    table::Table,
};
use crate::linalg::vector;

/// The most columns that are offered as the label.
const MAX_CHOICES: usize = 100;

/// The column called `name`, or else the one with that number.
pub(super) fn find(table: &Table, name: &str) -> Option<usize> {
    let exact = table.header.iter().position(|&own| own == name);
    let named = exact.or_else(|| table.header.iter().position(|own| own.eq_ignore_ascii_case(name)));
    named.or_else(|| name.parse::<usize>().ok()?.checked_sub(1).filter(|&j| j < table.columns))
}

/// The columns with two values, the likeliest label first.
pub(super) fn candidates(table: &Table) -> Vec<usize> {
    let (last, name) = (table.columns - 1, |j: usize| table.header.get(j).copied().unwrap_or_default());
    let rank = |j: usize| match j {
        _ if is_label_name(name(j)) => (0, last - j),
        _ if name(j).eq_ignore_ascii_case("y") => (1, last - j),
        _ if j == last => (2, 0),
        _ if is_word(table.cells[j]) => (3, j),
        _ => (4, j),
    };
    let keys: Vec<f64> =
        (0..table.columns).map(rank).map(|(kind, place)| (kind * table.columns + place) as f64).collect();
    vector::ascending(&keys)
        .into_iter()
        .filter(|&j| has_two_classes(table.column(j)))
        .take(MAX_CHOICES)
        .collect()
}

/// The first of the `candidates`; or, if that will not do, the column whose labels the error should name.
pub(super) fn guess(table: &Table, candidates: &[usize]) -> usize {
    let last = table.columns - 1;
    // With no names to go by, words in the last column are labels, also when there are too many of them.
    let ends_in_words = table.header.is_empty() && is_word(table.cells[last]);
    let likeliest = candidates.first().copied().filter(|&j| !ends_in_words || is_word(table.cells[j]));
    likeliest.or_else(|| named(table)).unwrap_or(last)
}

/// The column whose name says that it holds the labels.
pub(super) fn named(table: &Table) -> Option<usize> {
    table.header.iter().rposition(|name| is_label_name(name))
}

/// A text by which [`find`] finds column `j`: its name if that is its own, and otherwise its number.
pub(super) fn handle(table: &Table, j: usize) -> String {
    match table.header.get(j) {
        Some(&name) if !name.is_empty() && find(table, name) == Some(j) => name.into(),
        // Where pandas has named another column by this number, a leading zero tells them apart.
        _ if table.header.contains(&(j + 1).to_string().as_str()) => format!("0{}", j + 1),
        _ => (j + 1).to_string(),
    }
}

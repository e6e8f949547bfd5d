//! What a cell that is no number may be: a word, a gap, the name of the labels, or a sign that entries were left out.

use super::text::{fold, is_among, is_spreadsheet_error, peek};

pub(crate) fn is_ellipsis(cell: &str) -> bool {
    is_among(cell, &["..", "...", "…", "⋮", "⋯", "⋱"]) || (cell.starts_with('\\') && cell.ends_with("dots"))
}

/// Whether `cell` is what a program writes in place of a missing or infinite value.
pub(crate) fn is_missing(cell: &str) -> bool {
    let bare = cell.strip_prefix(['-', '+', '−']).unwrap_or(cell);
    let bare = bare.strip_prefix("np.").unwrap_or(bare);
    is_among(bare, &["nan", "inf", "infinity", "∞", "na", "n/a", "null", "<na>", "none", "missing", "?"])
        || is_spreadsheet_error(cell)
}

/// Whether `cell` is a name or prose, rather than a number or a failed attempt at one.
pub(crate) fn is_word(cell: &str) -> bool {
    if matches!(peek(cell), '0'..='9' | '-' | '+' | '.' | '¼'..='¾' | '⅓' | '⅔') {
        let letter = |c: &char| matches!(fold(*c), 'a'..='z' | 'A'..='Z' | 'À'..='\u{1fff}' | '℀'..);
        cell.chars().filter(letter).count() > 2 && !cell.contains('\\') && !is_missing(cell)
    } else {
        let numeral = matches!(peek(cell), '\n' | '\\') || cell == "⋅";
        !(numeral || is_missing(cell) || is_ellipsis(cell))
    }
}

/// Whether `cell` of a data set stands for a value that nobody knows. An infinite value does not.
pub(crate) fn is_unknown(cell: &str) -> bool {
    cell.is_empty()
        || (is_missing(cell)
            && !is_among(cell.trim_start_matches(['-', '+', '−']), &["inf", "infinity", "np.inf", "∞"]))
}

/// Whether a column called `name` says that it holds the labels.
pub(crate) fn is_label_name(name: &str) -> bool {
    is_among(name, &["label", "labels", "class", "target", "outcome"])
}

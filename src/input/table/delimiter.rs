//! Which sign parts the cells of a table, if any does.

use crate::input::text::{fold, is_comment, trim};

/// In the order of preference: a comma may also be a decimal mark.
const DELIMITERS: [u8; 4] = *b"\t;|,";

/// The lines of `text` that hold something besides a comment, from the last to the first.
fn lines_from_end(text: &str) -> impl Iterator<Item = &str> {
    let is_blank = |line: &str| line.bytes().all(|byte| b",;\t\" ".contains(&byte));
    text.rsplit(['\n', '\r']).map(trim).filter(move |line| !is_comment(line) && !is_blank(line))
}

/// Whether a bracket closes after the last digit, as in code and never in a table of numbers.
pub(crate) fn ends_in_bracket(text: &str) -> bool {
    let line = lines_from_end(text).next().unwrap_or_default();
    let mut tail = line.chars().rev().map(fold).take_while(|letter| !letter.is_ascii_digit());
    tail.any(|letter| matches!(letter, ']' | '}' | ')'))
}

/// The delimiter of `text`, if it looks like a table. The last line of data decides, since titles
/// and headers may hold anything.
pub(crate) fn of_matrix(text: &str) -> Option<u8> {
    let line = lines_from_end(text).next()?;
    // A semicolon that stands in the only line parts rows, not columns.
    let alone = trim(text).starts_with(line) && lines_from_end(text).nth(1).is_none() && !line.contains('"');
    DELIMITERS
        .into_iter()
        .take(if alone { 1 } else { DELIMITERS.len() })
        .find(|&delimiter| is_parted(line, delimiter))
}

/// The delimiter of a data set. Its cells of text may hold any sign, so two rows should agree.
pub(crate) fn of_samples(text: &str) -> Option<u8> {
    let lines: Vec<&str> = lines_from_end(text).take(2).collect();
    let [last, previous] = lines[..] else { return of_matrix(text) };
    let first_in = |lines: &[&str]| {
        DELIMITERS.into_iter().find(|&delimiter| lines.iter().all(|line| is_parted(line, delimiter)))
    };
    // A file that was cut short may end in a lone cell, which shows no delimiter.
    first_in(&lines).or(first_in(&[last])).or(first_in(&[previous]).filter(|_| !last.contains(' ')))
}

/// Whether `delimiter` parts cells of `line`. A semicolon that ends the line does not.
fn is_parted(line: &str, delimiter: u8) -> bool {
    let mut quoted = false;
    let occurs = line.trim_end_matches(';').bytes().any(|byte| {
        quoted ^= byte == b'"';
        byte == delimiter && !quoted
    });
    occurs && !(delimiter == b',' && is_spaced(line))
}

/// Whether spaces part the cells although there are commas: in `1,5 2,5` and in R's `"1" 1,5`, but not
/// in `1 March 12:30,5` or `3,A/5 21171`.
fn is_spaced(line: &str) -> bool {
    let mixes_words = |field: &str| {
        field.contains(',') && field.contains(|c: char| c.is_alphabetic() && !"eEdD".contains(c))
    };
    if let Some((_, after)) = line.strip_prefix('"').and_then(|rest| rest.split_once('"')) {
        return after.starts_with(' ') && !after.trim_start().starts_with(',');
    }
    !line.contains([':', '"'])
        && line.as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b' ', b'0'..=b'9' | b'-']))
        && !line.split(' ').any(mixes_words)
}

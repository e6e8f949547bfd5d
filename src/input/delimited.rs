//! Cuts CSV, cells from a spreadsheet and Markdown tables into a sheet.

use super::{
    sheet::Sheet,
    text::{Fault, Outcome, first_line, fold, holds, is_comment, trim},
};

/// The last line of data, and whether it is the only line.
fn last_line(text: &str) -> (&str, bool) {
    let mut rest = trim(text);
    loop {
        let start = rest.bytes().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(0, |i| i + 1);
        let line = trim(&rest[start..]);
        rest = trim(&rest[..start]);
        if rest.is_empty() || !(is_comment(line) || line.bytes().all(|byte| b",;\t\" ".contains(&byte))) {
            return (line, rest.is_empty());
        }
    }
}

/// Whether a bracket closes after the last digit, as in code and never in a table of numbers.
pub(super) fn ends_in_bracket(text: &str) -> bool {
    let mut tail = last_line(text).0.chars().rev().map(fold).take_while(|letter| !letter.is_ascii_digit());
    tail.any(|letter| matches!(letter, ']' | '}' | ')'))
}

/// The delimiter of `text`, if it looks like a table. The last line of data decides, since titles
/// and headers may hold anything.
pub(super) fn delimiter(text: &str) -> Option<u8> {
    let (line, alone) = last_line(text);
    // A semicolon that ends a line or stands in the only line parts rows, not columns.
    let candidates: &[u8] = if alone && !holds(line, "\"") { b"\t" } else { b"\t;|," };
    let line = line.trim_end_matches(';');
    // In `1,5 2,5` the spaces part the numbers; in `1 March 12:30,5` they do not.
    let spaced = !line.bytes().any(|byte| matches!(byte, b':' | b'"'))
        && line.as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b' ', b'0'..=b'9' | b'-']));
    candidates.iter().copied().find(|&delimiter| {
        let mut quoted = false;
        line.bytes().any(|byte| {
            quoted ^= byte == b'"';
            byte == delimiter && !quoted && !(spaced && byte == b',')
        })
    })
}

/// Fills `sheet` with the cells of `text`. Quotes are removed; doubled quotes inside them stay.
pub(super) fn split<'a>(text: &'a str, delimiter: u8, sheet: &mut Sheet<'a>) -> Outcome<()> {
    let mut rest = text;
    while !rest.is_empty() {
        let (line, after) = first_line(rest);
        let is_rule = line.bytes().all(|byte| b"-|:+ ".contains(&byte)) && holds(line, "--");
        if is_rule || is_comment(trim(line)) {
            rest = after;
            continue;
        }
        loop {
            let length = cell_length(rest, delimiter);
            let length = length.ok_or_else(|| Fault::at(rest, say!("input.unclosed", "\"")))?;
            sheet.push(unquote(trim(&rest[..length])))?;
            let end = rest.as_bytes().get(length).copied();
            rest = &rest[rest.len().min(length + 1)..];
            if end != Some(delimiter) {
                break;
            }
        }
        sheet.end_row(true);
    }
    Ok(())
}

/// `cell` without the double quotes around it.
pub(super) fn unquote(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell, trim)
}

/// The length of the cell that begins `text`; none if its quote is never closed.
fn cell_length(text: &str, delimiter: u8) -> Option<usize> {
    let has_quotes = text.trim_start_matches([' ', '\u{feff}']).starts_with('"');
    let mut quoted = false;
    let end = text.bytes().position(|byte| {
        quoted ^= has_quotes && byte == b'"';
        !quoted && (byte == delimiter || byte == b'\n' || byte == b'\r')
    });
    (!quoted).then_some(end.unwrap_or(text.len()))
}

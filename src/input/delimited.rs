//! Cuts CSV, cells from a spreadsheet and Markdown tables into a sheet.

use super::{
    sheet::Sheet,
    text::{Fault, Outcome, first_line, holds, is_comment, trim},
};

/// The delimiter of `text`, if it looks like a table. The last line of data decides, since titles
/// and headers may hold anything.
pub(super) fn delimiter(text: &str) -> Option<u8> {
    let mut rest = trim(text);
    let line = loop {
        let start = rest.bytes().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(0, |i| i + 1);
        let line = trim(&rest[start..]);
        rest = trim(&rest[..start]);
        if rest.is_empty() || !(is_comment(line) || line.bytes().all(|byte| b",;\t\" ".contains(&byte))) {
            break line;
        }
    };
    if line.ends_with([']', '}', ')']) {
        return None;
    }
    // A semicolon that ends a line or stands in the only line parts rows, not columns.
    let candidates: &[u8] = if rest.is_empty() { b"\t" } else { b"\t;|," };
    let line = line.trim_end_matches(';');
    candidates.iter().copied().find(|&delimiter| {
        let mut quoted = false;
        line.bytes().any(|byte| {
            quoted ^= byte == b'"';
            byte == delimiter && !quoted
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
            let cell = trim(&rest[..length]);
            let unquoted = cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"'));
            sheet.push(unquoted.map_or(cell, trim))?;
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

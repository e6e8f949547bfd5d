//! Cuts CSV, cells from a spreadsheet and Markdown tables into cells.
//!
//! csv-core says where each cell ends. Its copy of the cell is not used: an error finds its place from
//! a slice of the text.

use super::cells::Cells;
use crate::input::{
    error::{ReadError, ReadResult},
    text::{first_line, is_comment, peek, skip_spaces, trim},
};
use csv_core::{Reader, ReaderBuilder};

/// `cells`, filled with those of `text`. Quotes are removed; doubled quotes inside them stay.
pub(crate) fn split<'a>(text: &'a str, delimiter: u8, mut cells: Cells<'a>) -> ReadResult<Cells<'a>> {
    cells.delimited = true;
    let mut fields = Fields { reader: ReaderBuilder::new().delimiter(delimiter).build(), copy: [0; 256] };
    let mut rest = text;
    while !rest.is_empty() {
        if is_remark(rest) {
            rest = first_line(rest).1;
            continue;
        }
        loop {
            let length = fields.cell_length(rest);
            let length = length.ok_or_else(|| ReadError::at(rest, say!("input.unclosed", "\"")))?;
            cells.push(unquote(trim(&rest[..length])))?;
            let end = rest.as_bytes().get(length).copied();
            rest = &rest[rest.len().min(length + 1)..];
            if end != Some(delimiter) {
                break;
            }
        }
        cells.end_row(true);
    }
    Ok(cells)
}

/// Whether the line that begins `text` is a comment, or a rule as in Markdown.
fn is_remark(text: &str) -> bool {
    // A row of numbers shows itself at once, and need not be passed over twice.
    if peek(skip_spaces(text.strip_prefix('-').unwrap_or(text))).is_ascii_digit() {
        return false;
    }
    let line = first_line(text).0;
    is_comment(trim(line)) || (line.bytes().all(|byte| b"-|:+ ".contains(&byte)) && line.contains("--"))
}

/// `cell` without the double quotes around it.
fn unquote(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell, trim)
}

struct Fields {
    reader: Reader,
    copy: [u8; 256],
}

impl Fields {
    /// The length of the cell that begins `text`; none if its quote is never closed.
    ///
    /// Beyond standard CSV, spaces may stand before the opening quote, and a quoted cell may open its
    /// quotes again, as R's `"a \"b\", c"` does.
    fn cell_length(&mut self, text: &str) -> Option<usize> {
        let (bytes, start) = (text.as_bytes(), text.len() - text.trim_start_matches([' ', '\u{feff}']).len());
        match bytes.get(start) {
            // The reader would pass over the end of a blank line.
            None | Some(b'\n' | b'\r') => Some(start),
            Some(b'"') => {
                let (mut from, mut quotes) = (start, 0);
                loop {
                    let end = self.field_end(bytes, from);
                    quotes += bytes[from..end].iter().filter(|&&byte| byte == b'"').count();
                    if quotes % 2 == 0 {
                        return Some(end);
                    } else if end == bytes.len() {
                        return None;
                    }
                    self.field_end(b"\"", 0);
                    from = end;
                }
            }
            Some(_) => Some(self.field_end(bytes, start)),
        }
    }

    /// Where the delimiter or line end stands that ends the field at `from`; otherwise the end of `bytes`.
    fn field_end(&mut self, bytes: &[u8], mut from: usize) -> usize {
        while from < bytes.len() {
            // With room for one end it stops after one field, and is faster than `read_field`.
            let (_, read, _, ended) = self.reader.read_record(&bytes[from..], &mut self.copy, &mut [0]);
            from += read;
            if ended == 1 {
                return from - 1;
            }
        }
        from
    }
}

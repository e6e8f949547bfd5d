//! Files of blank-separated fields, read one field at a time.

use super::cells::Cells;
use crate::input::{
    error::ReadResult,
    text::{cut, first_line, is_comment, rest_of_line, skip_spaces, trim},
};

/// Walks through the blank-separated fields of a file, line by line, past comments.
pub(crate) struct Lines<'a> {
    rest: &'a str,
    /// The character that begins a comment anywhere in a line, as `#` always does.
    comment: u8,
    started: bool,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str, comment: u8) -> Lines<'a> {
        Lines { rest: text, comment, started: false }
    }

    /// The length of the text that is still unread.
    pub(crate) fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    /// What is left of the current line.
    pub(crate) fn line(&self) -> &'a str {
        rest_of_line(self.rest)
    }

    /// Moves to the next line that has a field, and returns the text from there on.
    pub(crate) fn advance(&mut self) -> Option<&'a str> {
        loop {
            if self.started {
                self.rest = first_line(self.rest).1;
            }
            self.started = true;
            if self.at_field() {
                return Some(self.rest);
            } else if self.rest.is_empty() {
                return None;
            }
        }
    }

    /// Every field that is left, with a row a line.
    pub(crate) fn into_cells(mut self) -> ReadResult<Cells<'a>> {
        let mut cells = Cells::default();
        while self.advance().is_some() {
            while let Some(field) = self.quoted_field() {
                cells.push(field)?;
            }
            cells.end_row(true);
        }
        Ok(cells)
    }

    fn at_field(&mut self) -> bool {
        self.rest = skip_spaces(self.rest);
        match self.rest.as_bytes().first() {
            None | Some(b'\n' | b'\r') => false,
            Some(b'#' | b'`') => !is_comment(self.rest),
            Some(&byte) => byte != self.comment,
        }
    }

    /// The next field of the current line, which may hold blanks between double quotes. Those are removed.
    fn quoted_field(&mut self) -> Option<&'a str> {
        if !self.at_field() {
            return None;
        }
        let Some(inside) = self.rest.strip_prefix('"') else { return self.field() };
        // R writes a quote inside quotes as `\"`.
        let mut ends = inside.match_indices(['"', '\n', '\r']).map(|(end, _)| end);
        match ends.find(|&end| !inside[..end].ends_with('\\') || !inside[end..].starts_with('"')) {
            Some(end) if inside[end..].starts_with('"') => {
                self.rest = &inside[end + 1..];
                Some(trim(&inside[..end]))
            }
            _ => self.field(),
        }
    }

    /// The next field of the current line.
    pub(crate) fn field(&mut self) -> Option<&'a str> {
        if !self.at_field() {
            return None;
        }
        let mut length = self.rest.bytes().take_while(|byte| (b'&'..=b'~').contains(byte)).count();
        if self.rest.as_bytes().get(length).is_some_and(|&byte| byte > b' ') || length == 0 {
            let first = self.rest.chars().next().map_or(0, char::len_utf8);
            length = first + cut(&self.rest[first..], " \n#").0.len();
        }
        let field;
        (field, self.rest) = self.rest.split_at(length);
        Some(field)
    }
}

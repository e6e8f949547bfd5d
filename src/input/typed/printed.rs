//! What programs print beside the numbers: a name, a type, a common factor, R's labels.

use super::Splitter;
use crate::input::text::{Fault, Outcome, cut, first_line, head, holds, peek, skip_spaces, trim};

impl<'a> Splitter<'a> {
    /// Skips `A =` or `A <-`, or takes a line that ends in a colon as a title.
    pub(super) fn preamble(&mut self, here: &'a str) -> Outcome<bool> {
        let line = first_line(head(here, 200)).0;
        let (name, sign) = cut(line, "=<");
        let count = |signs: &[u8]| name.bytes().filter(|byte| signs.contains(byte)).count();
        let is_name = name.len() < 40 && count(b" ") <= 3 && count(b"([{") == count(b")]}");
        if trim(line).ends_with(':') {
            self.sheet.push(line)?;
            self.rest = &here[line.len()..];
        } else if is_name
            && !matches!(peek(name), '0'..='9' | '-' | '.')
            && (sign.starts_with('=') || sign.starts_with("<-"))
        {
            self.rest = &here[name.len() + if sign.starts_with('=') { 1 } else { 2 }..];
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Takes `cell` as the factor if `\begin` follows it, or a `*` and then a bracket or a new line.
    pub(super) fn take_factor(&mut self, cell: &'a str) -> bool {
        let next = skip_spaces(self.rest);
        let (factor, rest) = match (cell.strip_suffix('*'), next.strip_prefix('*')) {
            (Some(factor), _) => (factor, next),
            (_, Some(rest)) => (cell, skip_spaces(rest)),
            _ if next.starts_with("\\begin") || next.starts_with("\\left") => (cell, next),
            _ => return false,
        };
        let taken = self.wrapping.factor.is_none() && matches!(peek(rest), '\n' | '[' | '(' | '\\');
        if taken {
            (self.wrapping.factor, self.rest) = (Some(factor), rest);
        }
        taken
    }

    /// Skips R's `[,1]`, `[1,]` or `[1]`; `after` follows the opening bracket.
    pub(super) fn skip_r_label(&mut self, after: &'a str) -> Outcome<bool> {
        let Some((label, rest)) = r_label(after).filter(|_| self.open.is_empty()) else {
            return Ok(false);
        };
        if label.starts_with(',') && self.depth.is_some() {
            return Err(Fault::at(after, say!("input.wrapped")));
        }
        self.rest = rest;
        Ok(true)
    }
}

/// Whether the next line goes on with a long vector of R, which begins each line with its position.
pub(super) fn continues_vector(rest: &str) -> bool {
    let label = trim(head(rest, 40)).strip_prefix('[').and_then(r_label);
    label.is_some_and(|(label, _)| !holds(label, ",") && label != "1")
}

/// The inside of one of R's labels, and what follows it. Unlike a list, `[1]` precedes a number.
fn r_label(after: &str) -> Option<(&str, &str)> {
    let length = after.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b',')).count();
    let (label, rest) = (&after[..length], after[length..].strip_prefix(']')?);
    let position = label.strip_suffix(',').unwrap_or(label).parse::<usize>().is_ok()
        && rest.starts_with(' ')
        && matches!(peek(skip_spaces(rest)), '0'..='9' | '-' | 'N' | 'I');
    (position || label.strip_prefix(',').is_some_and(|column| column.parse::<usize>().is_ok()))
        .then_some((label, rest))
}

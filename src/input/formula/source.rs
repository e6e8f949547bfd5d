//! The text of a formula, as typed and in ASCII.

use crate::{input::text::fold, words::Message};

/// A text with one byte of `plain` for each character of `typed`, so that one position serves both.
pub(super) struct Source {
    pub typed: Vec<char>,
    /// In lower case, with `?` for a character that stands for no ASCII one.
    pub plain: String,
}

impl Source {
    /// Refuses a text of more than `limit` characters.
    pub(super) fn new(text: &str, limit: usize) -> Result<Source, Message> {
        let source = Source::start_of(text, limit + 1);
        if source.typed.len() > limit { Err(say!("formula.too-long", limit).at(limit)) } else { Ok(source) }
    }

    /// The first `length` characters of `text`.
    pub(super) fn start_of(text: &str, length: usize) -> Source {
        let typed: Vec<char> = text.chars().take(length).collect();
        Source { plain: typed.iter().map(|&letter| ascii(letter)).collect(), typed }
    }

    /// The position of `part`, which is a slice of `plain`.
    pub(super) fn position(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.plain.as_ptr().addr()
    }

    /// The first character of `part`: in its plain form if it has one, and otherwise as typed.
    pub(super) fn letter(&self, part: &str) -> char {
        if part.starts_with('?') { self.typed(part)[0] } else { char::from(part.as_bytes()[0]) }
    }

    /// The characters that were typed for `part`, which is a slice of `plain`.
    pub(super) fn typed(&self, part: &str) -> &[char] {
        &self.typed[self.position(part)..][..part.len()]
    }

    /// The same as a string, for a message.
    pub(super) fn quote(&self, part: &str) -> String {
        self.typed(part).iter().collect()
    }
}

fn ascii(letter: char) -> char {
    match fold(letter) {
        '∗' => '*',
        '÷' => '/',
        // The leaning letters of PDF files and equation editors.
        leaning @ '𝑎'..='𝑧' => char::from(b'a' + (leaning as u32 - '𝑎' as u32) as u8),
        other if other.is_ascii() => other.to_ascii_lowercase(),
        _ => '?',
    }
}

//! Places in the user's text, and the characters that stand for others.

use super::limits::MAX_BYTES;
use crate::words::Message;

/// An error, and where in the text it arose.
pub(super) struct Fault {
    pub message: Message,
    /// The address of the offending slice, so that lines are counted only when there is an error.
    /// A fault of the whole text comes after every other.
    pub address: usize,
}

pub(super) type Outcome<T> = Result<T, Fault>;

impl From<Message> for Fault {
    fn from(message: Message) -> Fault {
        Fault { message, address: usize::MAX }
    }
}

impl Fault {
    /// A fault at the start of `place`, which is a slice of the text.
    pub fn at(place: &str, message: Message) -> Fault {
        Fault { message, address: place.as_ptr().addr() }
    }

    /// A fault at `place` whose sentence quotes it in the next slot.
    #[inline(never)]
    pub fn quoting(place: &str, message: Message) -> Fault {
        Fault::at(place, message.with(shorten(place)))
    }

    /// The message with its position in `text`, and its line if there are several.
    pub fn locate(self, text: &str) -> Message {
        let Some(before) = text.get(..self.address.wrapping_sub(text.as_ptr().addr())) else {
            return self.message;
        };
        let (mut line, mut position, mut previous) = (1_usize, 0, 0);
        for byte in before.bytes() {
            line += usize::from(byte == b'\r' || (byte == b'\n' && previous != b'\r'));
            position += usize::from(byte & 0xC0 != 0x80);
            previous = byte;
        }
        let one_line = line == 1 && first_line(trim(text)).1.is_empty();
        if one_line { self.message } else { say!("input.line", line, self.message) }.at(position)
    }
}

/// Refuses a text or file of more than [`MAX_BYTES`].
pub(super) fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > MAX_BYTES { Err(say!("input.too-long", MAX_BYTES / 1_000_000)) } else { Ok(()) }
}

/// The start of `text`, short enough for a sentence and without control characters.
pub(super) fn shorten(text: &str) -> String {
    let mut out = String::new();
    for (count, letter) in text.chars().enumerate() {
        if count == 30 {
            return out + "…";
        }
        out.push(if letter < ' ' { ' ' } else { letter });
    }
    out
}

/// The ASCII character that `letter` is typed for. Every kind of space and every invisible mark
/// becomes a space, as do the pieces of tall brackets.
#[inline]
pub(super) fn fold(letter: char) -> char {
    if (' '..='~').contains(&letter) { letter } else { fold_rare(letter) }
}

fn fold_rare(letter: char) -> char {
    let shift = |from: char, to: u8| char::from((letter as u32 - from as u32) as u8 + to);
    match letter {
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' | '\u{b}' | '\u{c}' | '\u{1a}' | '\u{a0}' | '\u{61c}' | '\u{3000}' | '\u{feff}' => ' ',
        '\u{2000}'..='\u{200f}' | '\u{202a}'..='\u{202f}' | '\u{205f}'..='\u{2069}' | '⎛'..='⎭' => ' ',
        '٠'..='٩' => shift('٠', b'0'),
        '۰'..='۹' => shift('۰', b'0'),
        '०'..='९' => shift('०', b'0'),
        '！'..='～' => shift('！', b'!'),
        '−' | '‐'..='—' => '-',
        '٫' => '.',
        '،' => ',',
        '؛' => ';',
        '⁄' | '∕' => '/',
        '×' | '·' | '⋅' => '*',
        '’' | '′' | '٬' => '\'',
        '“' | '”' => '"',
        _ => letter,
    }
}

/// The first character, folded; a line end if there is none.
pub(super) fn peek(text: &str) -> char {
    text.chars().next().map_or('\n', fold)
}

/// `text` without the spaces that begin it. Line ends stay.
pub(super) fn skip_spaces(text: &str) -> &str {
    text.trim_start_matches(|letter| fold(letter) == ' ')
}

/// `text` without spaces and line ends at either end.
pub(super) fn trim(text: &str) -> &str {
    let blank = |letter| matches!(fold(letter), ' ' | '\n');
    // Trimmed in this order, a blank text stays at its own place.
    text.trim_end_matches(blank).trim_start_matches(blank)
}

/// The first line, and what follows its end. A CRLF leaves an empty line behind.
pub(super) fn first_line(text: &str) -> (&str, &str) {
    let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len());
    (&text[..end], &text[text.len().min(end + 1)..])
}

/// At most `bytes` from the start of `text`. Looking ahead only this far keeps a pass linear.
pub(super) fn head(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or(text)
}

/// `text` cut at its first character that folds to one of the ASCII `stops`.
pub(super) fn cut<'a>(text: &'a str, stops: &str) -> (&'a str, &'a str) {
    let stop = |letter| u8::try_from(fold(letter)).is_ok_and(|byte| stops.as_bytes().contains(&byte));
    text.split_at(text.find(stop).unwrap_or(text.len()))
}

/// Whether `word` is in the space-separated `list`, in any letter case.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// Whether `text` holds the ASCII `part`.
pub(super) fn holds(text: &str, part: &str) -> bool {
    text.as_bytes().windows(part.len()).any(|window| window == part.as_bytes())
}

/// Whether `text` begins with a comment or a Markdown fence. A spreadsheet's `#N/A` or `#DIV/0!` is none.
pub(super) fn is_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..])
        || (text.starts_with('#') && !is_sheet_error(text))
}

/// Whether `text` begins with a spreadsheet's error value, in any language.
pub(super) fn is_sheet_error(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| {
        let name = cut(head(rest, 24), " \n,;").0;
        name.len() < 16 && (name == "NV" || !cut(name, "/!?").1.is_empty())
    })
}

//! Slices of the user's text, and the characters that stand for others.

/// The start of `text`, short enough for a sentence and without control characters.
pub(crate) fn shorten(text: &str) -> String {
    let start = text.chars().take(30).map(|letter| letter.max(' '));
    start.chain(text.chars().nth(30).map(|_| '…')).collect()
}

/// The ASCII character that `letter` is typed for. Every kind of space and every invisible mark
/// becomes a space, as do the pieces of tall brackets.
#[inline]
pub(crate) fn fold(letter: char) -> char {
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

/// The value of a raised digit, such as `²`.
pub(crate) fn raised_digit(letter: char) -> Option<u8> {
    digit_among("⁰¹²³⁴⁵⁶⁷⁸⁹", letter)
}

/// The value of a lowered digit, such as `₂`.
pub(crate) fn lowered_digit(letter: char) -> Option<u8> {
    digit_among("₀₁₂₃₄₅₆₇₈₉", letter)
}

fn digit_among(digits: &str, letter: char) -> Option<u8> {
    if letter.is_ascii() {
        None
    } else {
        digits.chars().position(|digit| digit == letter).map(|value| value as u8)
    }
}

/// The first character, folded; a line end if there is none.
pub(crate) fn peek(text: &str) -> char {
    text.chars().next().map_or('\n', fold)
}

/// `text` without the spaces that begin it. Line ends stay.
pub(crate) fn skip_spaces(text: &str) -> &str {
    text.trim_start_matches(|letter| fold(letter) == ' ')
}

/// `text` without spaces and line ends at either end.
pub(crate) fn trim(text: &str) -> &str {
    let blank = |letter| matches!(fold(letter), ' ' | '\n');
    // Trimmed in this order, a blank text stays at its own place.
    text.trim_end_matches(blank).trim_start_matches(blank)
}

/// The first line, and what follows its end. A CRLF leaves an empty line behind.
pub(crate) fn first_line(text: &str) -> (&str, &str) {
    let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len());
    (&text[..end], &text[text.len().min(end + 1)..])
}

/// The first line, trimmed.
pub(crate) fn rest_of_line(text: &str) -> &str {
    trim(first_line(text).0)
}

/// The last line that is not blank.
pub(crate) fn last_line(text: &str) -> &str {
    trim(text).rsplit(['\n', '\r']).next().unwrap_or_default()
}

/// At most `bytes` from the start of `text`. Looking ahead only this far keeps a pass linear.
pub(crate) fn head(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or(text)
}

/// `text` cut at its first character that folds to one of the ASCII `stops`.
pub(crate) fn cut<'a>(text: &'a str, stops: &str) -> (&'a str, &'a str) {
    let stop = |letter| u8::try_from(fold(letter)).is_ok_and(|byte| stops.as_bytes().contains(&byte));
    text.split_at(text.find(stop).unwrap_or(text.len()))
}

/// How far `letter` changes the depth of brackets.
pub(crate) fn nesting(letter: char) -> i32 {
    match letter {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

/// The inside of the bracket that begins `text`, and what follows it.
pub(crate) fn bracket(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0;
    let end = text.find(|letter| {
        depth += nesting(letter);
        depth <= 0
    })?;
    (end > 0).then(|| (&text[1..end], &text[end + 1..]))
}

/// Whether `word` is in `list`, in any letter case.
pub(crate) fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// What comes before `place` in `text`, of which it is a slice.
pub(crate) fn before<'a>(text: &'a str, place: &str) -> &'a str {
    text.get(..place.as_ptr().addr().wrapping_sub(text.as_ptr().addr())).unwrap_or_default()
}

/// Whether `text` begins with a comment or a Markdown fence. A spreadsheet's `#N/A` or `#DIV/0!` is none.
pub(crate) fn is_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..])
        || (text.starts_with('#') && !is_spreadsheet_error(text))
}

/// Whether `text` begins with a spreadsheet's error value, in any language.
pub(crate) fn is_spreadsheet_error(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| {
        let name = cut(head(rest, 24), " \n,;").0;
        name.len() < 16 && (name == "NV" || !cut(name, "/!?").1.is_empty())
    })
}

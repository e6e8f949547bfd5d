//! An author's text as [markup]: ordinary TeX between `\(` and `\)`, and all else letter for letter.
//!
//! Any text is safe. A formula that cannot be read is shown as typed, followed by the cause.

mod reader;
#[cfg(test)]
mod tests;

pub(crate) use reader::formula;

use super::Lang;
use super::markup::{self, push_escaped};

/// The markup of a caption or of a tour's words. `lang` is for the cause of a mistake.
pub(crate) fn prose(text: &str, lang: Lang) -> String {
    words(text, lang).concat()
}

/// The same as plain text, for a title.
pub(crate) fn plain(text: &str, lang: Lang) -> String {
    markup::plain(&prose(text, lang))
}

/// The markup word by word, for setting in lines. A formula is part of one word, and each
/// word keeps the white space that ends it.
pub(crate) fn words(text: &str, lang: Lang) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut rest = text;
    while let Some(start) = rest.find("\\(") {
        add_words(&rest[..start], &mut words);
        let inside = &rest[start + 2..];
        let end = closing(inside);
        let typed = &rest[start..end.map_or(rest.len(), |end| start + end + 4)];
        let read = end.ok_or_else(|| say!("tex.unclosed", "\\(")).and_then(|end| formula(&inside[..end]));
        let before = words.pop().unwrap_or_default();
        match read {
            Ok(math) => words.push(format!("{before}\\m{{{math}}}")),
            // TeX reads rightwards in any prose, so it is kept in one piece.
            Err(cause) => words.extend([
                before + &markup::verbatim(typed) + " ",
                format!("\\ink{{warn}}{{({})}}", cause.markup(lang)),
            ]),
        }
        rest = &rest[start + typed.len()..];
    }
    add_words(rest, &mut words);
    words
}

/// Where the `\)` is. The end of a row before a bracket, `\\)`, is not one.
fn closing(text: &str) -> Option<usize> {
    let mut escaped = false;
    let end = text.bytes().position(|byte| {
        let found = escaped && byte == b')';
        escaped = !escaped && byte == b'\\';
        found
    });
    end.map(|end| end - 1)
}

/// The first word of `text` continues the last of `words`.
fn add_words(text: &str, words: &mut Vec<String>) {
    let mut word = words.pop().unwrap_or_default();
    for letter in text.chars() {
        // The painters take these two for control characters.
        push_escaped(if matches!(letter, '\r' | '\x0c') { ' ' } else { letter }, &mut word);
        if letter.is_ascii_whitespace() {
            words.push(std::mem::take(&mut word));
        }
    }
    words.push(word);
}

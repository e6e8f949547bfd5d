//! Any text into markup that shows it as it is.

/// Markup that shows `text` letter for letter, whatever it holds.
pub fn verbatim(text: &str) -> String {
    let mut out = String::from("\\t{");
    for letter in text.chars() {
        if matches!(letter, '\\' | '}') {
            out.push('\\');
        }
        out.push(letter);
    }
    out + "}"
}

/// Appends one character, so that it opens and closes nothing.
pub(crate) fn push_escaped(letter: char, out: &mut String) {
    if matches!(letter, '\\' | '$' | '{' | '}' | '&') {
        out.push('\\');
    }
    out.push(letter);
}

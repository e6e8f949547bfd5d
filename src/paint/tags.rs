//! The syntax that HTML, MathML and SVG share. A `tag` is an element's name, followed by any attributes.

use crate::picture::Ink;
use crate::words::markup;

/// Appends `text` so that HTML and XML show it as it is, in content or in a quoted attribute.
pub(super) fn escape(text: &str, out: &mut String) {
    for letter in text.chars() {
        match letter {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\n' | '\t' => out.push(letter),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push('\u{fffd}'),
            _ => out.push(letter),
        }
    }
}

/// Appends an attribute whose value may be any text.
pub(super) fn attribute(name: &str, value: &str, out: &mut String) {
    out.extend([" ", name, "=\""]);
    escape(value, out);
    out.push('"');
}

/// Appends the end of the element that `tag` began.
pub(super) fn end(tag: &str, out: &mut String) {
    out.extend(["</", tag.split(' ').next().unwrap_or(tag), ">"]);
}

/// The tag for an element in the named ink.
pub(super) fn inked(element: &str, ink: &str) -> String {
    match ink {
        markup::LIT => [element, " class=lit"].concat(),
        _ => [element, " style=color:var(--", Ink::named(ink).name(), ")"].concat(),
    }
}

//! Characters and names as LaTeX, in running text and in mathematics.

use crate::words::markup::THIN_SPACE;
use crate::words::symbols::{self, Class};

/// Appends running text, so that it shows as it is.
pub(super) fn escape(text: &str, out: &mut String) {
    for letter in text.chars() {
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', letter]),
            '\\' => out.push_str("\\textbackslash{}"),
            '^' => out.push_str("\\textasciicircum{}"),
            '~' => out.push_str("\\textasciitilde{}"),
            '\u{a0}' | THIN_SPACE => out.push('~'),
            '\0'..' ' => out.push(' '),
            // Text fonts lack these.
            _ if "<>|−".contains(letter)
                || !letter.is_ascii()
                    && Class::of(letter) != Class::Accent
                    && symbols::command(letter).is_some() =>
            {
                out.extend(["\\(", symbol(letter).trim_end(), "\\)"])
            }
            _ => out.push(letter),
        }
    }
}

/// One character in mathematics. A command that is a word ends with a space.
pub(super) fn symbol(letter: char) -> String {
    let written = match letter {
        '−' => "-",
        '′' => "'",
        '″' => "''",
        '°' => "^\\circ ",
        '‖' => "\\|",
        '≔' => ":=",
        '–' => "\\text{--}",
        '\u{a0}' => "~",
        THIN_SPACE => "",
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return format!("\\{letter}"),
        ' '..='~' if !"\\^~".contains(letter) => return letter.into(),
        _ => {
            return match (symbols::command(letter), symbols::alphabet_of(letter)) {
                (Some(name), _) => format!("\\{name} "),
                (_, Some((name, capital))) => format!("\\{name}{{{capital}}}"),
                _ => upright(letter.encode_utf8(&mut [0; 4])),
            };
        }
    };
    written.into()
}

/// The name of a function, or words, in mathematics.
pub(super) fn upright(text: &str) -> String {
    if symbols::is_function(text) {
        return format!("\\{text} ");
    }
    let mut out = String::new();
    escape(text, &mut out);
    match text {
        "Σ" => "\\Sigma ".into(),
        _ if text.bytes().all(|byte| byte.is_ascii_alphabetic()) => format!("\\mathrm{{{out}}}"),
        _ => format!("\\text{{{out}}}"),
    }
}

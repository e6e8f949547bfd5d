//! The spellings of a number in LaTeX and in print, rewritten in ASCII.

use crate::input::text::{cut, fold, is_among, raised_digit, trim};

/// `cell` in ASCII, with LaTeX and raised or stacked digits written on the line.
pub(super) fn rewrite(cell: &str) -> String {
    let (mut out, mut rest, mut raised) = (String::new(), cell, false);
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        let digit = if letter == '⁻' { Some(b'-') } else { raised_digit(letter).map(|digit| b'0' + digit) };
        if let Some(digit) = digit {
            out.extend((!raised).then_some('^'));
            out.push(digit.into());
        } else if letter == '\\' {
            let name;
            (name, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_lowercase).count());
            // After digits a fraction could be a mixed number or a product.
            if name.ends_with("frac") && matches!(trim(&out), "" | "-" | "+") {
                out.extend([argument(&mut rest), "/", argument(&mut rest)].concat().chars().map(fold));
                out.extend((!trim(rest).is_empty()).then_some('?'));
            } else if name.is_empty() && rest.starts_with([',', ';', '!', ' ']) {
                rest = &rest[1..];
            } else {
                out.push(if is_among(name, &["times", "cdot"]) { '*' } else { '?' });
            }
        } else if let Some((top, bottom)) = vulgar_fraction(letter) {
            out.extend((!matches!(&*out, "" | "-") || !rest.is_empty()).then_some('?'));
            out += &format!("{top}/{bottom}");
        } else if letter == '{' && (out.ends_with('^') || rest.starts_with(",}")) {
            // A braced exponent, or LaTeX's decimal comma.
            rest = &cell[cell.len() - rest.len() - 1..];
            out.extend(argument(&mut rest).chars().map(fold));
        } else if !matches!(letter, '\u{200e}' | '\u{200f}' | '\u{61c}') {
            out.push(fold(letter));
        }
        raised = digit.is_some();
    }
    // Julia prints the zeros of a structured matrix as dots.
    if cell == "⋅" { "0".into() } else { out }
}

/// The numerator and denominator of a fraction of one character.
pub(crate) fn vulgar_fraction(letter: char) -> Option<(u8, u8)> {
    Some(match letter {
        '½' => (1, 2),
        '⅓' => (1, 3),
        '⅔' => (2, 3),
        '¼' => (1, 4),
        '¾' => (3, 4),
        _ => return None,
    })
}

/// Takes one argument of a LaTeX command from `rest`: a braced group, or one digit.
fn argument<'a>(rest: &mut &'a str) -> &'a str {
    let text = trim(rest);
    let (argument, after) = match text.strip_prefix('{').map(|inner| cut(inner, "}")) {
        Some((inner, after)) => (inner, after.strip_prefix('}').unwrap_or("?")),
        None => text.split_at_checked(1).unwrap_or(("?", "")),
    };
    *rest = after;
    argument
}

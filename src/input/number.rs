//! One cell into one number.

use super::text::{Fault, Outcome, cut, fold, holds, is_among, is_sheet_error, peek, trim};
use crate::words::Message;

/// Fractions of one character, each followed by its numerator and denominator.
const VULGAR: &str = "½12⅓13⅔23¼14¾34";
/// Bytes of a cell that is still worth rewriting.
const MAX_SPELLING: usize = 4_000;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/// How the numbers of one table are punctuated.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    /// The comma is the decimal mark and the point groups thousands, not the other way round.
    pub decimal_comma: bool,
    /// A space may group thousands.
    pub spaces: bool,
}

impl Marks {
    /// The only marks under which every cell is a number, with a note if commas occur.
    pub fn choose(cells: &[&str], spaces: bool, notes: &mut Vec<Message>) -> Outcome<Marks> {
        let [point, comma] = [false, true].map(|decimal_comma| Marks { decimal_comma, spaces });
        let Some(sample) = cells.iter().find(|cell| cell.as_bytes().contains(&b',')) else {
            return Ok(point);
        };
        let misfit = |marks: Marks| cells.iter().find(|cell| marks.float(cell).is_err());
        match (misfit(point), misfit(comma)) {
            (None, None) => Err(Fault::quoting(sample, say!("input.comma-ambiguous"))),
            (None, _) => {
                notes.push(say!("input.note-thousands"));
                Ok(point)
            }
            (_, None) => {
                notes.push(say!("input.note-decimal-comma"));
                Ok(comma)
            }
            (Some(first), Some(second)) => {
                for cell in cells {
                    point.float(cell).or_else(|_| comma.float(cell))?;
                }
                let later = if first.as_ptr() > second.as_ptr() { first } else { second };
                Err(Fault::quoting(later, say!("input.marks-mixed")))
            }
        }
    }

    /// The finite value of `cell`.
    pub fn float(self, cell: &str) -> Outcome<f64> {
        // Nearly every cell of a large file is a plain decimal, which needs no rewriting.
        let mut buffer = [0; 32];
        let simple = match buffer.get_mut(..cell.len()) {
            _ if !self.decimal_comma => cell,
            Some(swapped) => {
                for (to, from) in swapped.iter_mut().zip(cell.bytes()) {
                    *to = if matches!(from, b',' | b'.') { from ^ b',' ^ b'.' } else { from };
                }
                str::from_utf8(swapped).unwrap_or_default()
            }
            None => "",
        };
        match simple.parse::<f64>() {
            Ok(value) if value.is_finite() => Ok(value),
            _ => Ok(self.spell(cell)?.value),
        }
    }

    /// `cell` in the one spelling that the float and the exact readers share.
    pub fn spell(self, cell: &str) -> Outcome<Spelling> {
        let plain = if cell.len() > MAX_SPELLING { String::new() } else { plain(cell) };
        let (top, bottom) = match cut(&plain, "/") {
            (top, "") => (top, "1"),
            // Julia writes `1//3`.
            (top, bottom) => (top, bottom.strip_prefix("//").unwrap_or(&bottom[1..])),
        };
        let message = match (self.decimal(top), self.decimal(bottom)) {
            (Some((top, above)), Some((bottom, below))) => {
                let value = above / below;
                if value.is_finite() && below.is_finite() {
                    return Ok(Spelling { top, bottom, value });
                }
                if below == 0.0 { say!("input.zero-denominator") } else { say!("input.overflow") }
            }
            _ if cell.is_empty() => return Err(Fault::at(cell, say!("input.empty-cell"))),
            _ if is_ellipsis(cell) => say!("input.ellipsis"),
            _ if is_missing(cell) => say!("input.not-finite"),
            _ => say!("input.not-number"),
        };
        Err(Fault::quoting(cell, message))
    }

    /// A decimal without its grouping, with a point and an `e`, and its value.
    fn decimal(self, text: &str) -> Option<(String, f64)> {
        let (mark, grouping) = if self.decimal_comma { (b',', b'.') } else { (b'.', b',') };
        let text = trim(text);
        let unsigned = trim(text.strip_prefix(['-', '+']).unwrap_or(text));
        let mut out = String::from(if text.starts_with('-') { "-" } else { "+" });
        let (mantissa, power) = match cut(unsigned, "^") {
            (_, "") => match cut(unsigned, "eEdD") {
                (mantissa, "") => (mantissa, "0"),
                (mantissa, power) => (mantissa, &power[1..]),
            },
            (base, power) => {
                let base = trim(base);
                // `10^3`, `2*10^3`, and Mathematica's `2*^3`.
                let times = trim(base.strip_suffix("10").unwrap_or(base));
                let power = trim(&power[1..]);
                let bare = power.strip_prefix('(').and_then(|power| power.strip_suffix(')'));
                (
                    if base == "10" { "1" } else { trim(times.strip_suffix(['*', 'x'])?) },
                    bare.unwrap_or(power),
                )
            }
        };
        let (mut run, mut grouped, mut whole) = (0, false, true);
        for byte in mantissa.bytes() {
            if byte.is_ascii_digit() {
                run += 1;
                out.push(byte.into());
            } else if !whole || (grouped && run != 3) {
                return None;
            } else if byte == mark {
                whole = false;
                out.push('.');
            } else if (byte == grouping || byte == b'\'' || (byte == b' ' && self.spaces))
                && (1..=3).contains(&run)
                && !mantissa.starts_with('0')
            {
                (run, grouped) = (0, true);
            } else {
                return None;
            }
        }
        out.extend(["e", power]);
        let value = out.parse().ok().filter(|_| !(whole && grouped && run != 3))?;
        Some((out, value))
    }
}

/// A number as a quotient of two decimals, each of the form `-12.5e3`.
pub(super) struct Spelling {
    pub top: String,
    pub bottom: String,
    pub value: f64,
}

/// A number that stands alone, so that no neighbour says what its comma means.
pub(super) fn lone(cell: &str) -> Outcome<f64> {
    match cell.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => Marks::choose(&[cell], true, &mut Vec::new())?.float(cell),
    }
}

/// `cell` in ASCII, with LaTeX and raised or stacked digits written on the line.
fn plain(cell: &str) -> String {
    let (mut out, mut rest, mut raised) = (String::new(), cell, false);
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        let digit = if letter.is_ascii() { None } else { SUPERSCRIPTS.chars().position(|c| c == letter) };
        if let Some(digit) = digit {
            out.extend((!raised).then_some('^'));
            out.push(b"0123456789-"[digit].into());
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
                out.push(if is_among(name, "times cdot") { '*' } else { '?' });
            }
        } else if let Some(at) = VULGAR.chars().position(|c| c == letter && !c.is_ascii()) {
            out.extend((!matches!(&*out, "" | "-") || !rest.is_empty()).then_some('?'));
            out.extend([VULGAR.chars().nth(at + 1), Some('/'), VULGAR.chars().nth(at + 2)].iter().flatten());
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

fn is_ellipsis(cell: &str) -> bool {
    is_among(cell, ".. ... … ⋮ ⋯ ⋱") || (cell.starts_with('\\') && cell.ends_with("dots"))
}

/// Whether `cell` is what a program writes in place of a missing or infinite value.
pub(super) fn is_missing(cell: &str) -> bool {
    let bare = cell.strip_prefix(['-', '+', '−']).unwrap_or(cell);
    let bare = bare.strip_prefix("np.").unwrap_or(bare);
    is_among(bare, "nan inf infinity ∞ na n/a null none missing ?") || is_sheet_error(cell)
}

/// Whether `cell` is a name or prose, rather than a number or a failed attempt at one.
pub(super) fn is_word(cell: &str) -> bool {
    if matches!(peek(cell), '0'..='9' | '-' | '+' | '.' | '¼'..='¾' | '⅓' | '⅔') {
        let letter = |c: &char| matches!(fold(*c), 'a'..='z' | 'A'..='Z' | 'À'..='\u{1fff}' | '℀'..);
        cell.chars().filter(letter).count() > 2 && !holds(cell, "\\") && !is_missing(cell)
    } else {
        let numeral = matches!(peek(cell), '\n' | '\\') || cell == "⋅";
        !(numeral || is_missing(cell) || is_ellipsis(cell))
    }
}

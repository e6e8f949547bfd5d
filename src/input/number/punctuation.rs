//! Decimal marks, grouped thousands and exponents: a cell into a float.

use super::ascii;
use crate::{
    input::{
        cell::{is_ellipsis, is_missing},
        error::{ReadError, ReadResult},
        text::{cut, trim},
    },
    words::Message,
};

/// Bytes of a cell that is still worth rewriting.
const MAX_SPELLING: usize = 4_000;

/// How the numbers of one table are punctuated.
#[derive(Clone, Copy, Default)]
pub(crate) struct Punctuation {
    /// The comma is the decimal mark and the point groups thousands, not the other way round.
    pub decimal_comma: bool,
    /// A space may group thousands.
    pub spaces: bool,
}

impl Punctuation {
    /// The only punctuation under which every cell is a number, with a note if commas occur.
    pub(crate) fn choose(cells: &[&str], spaces: bool, notes: &mut Vec<Message>) -> ReadResult<Punctuation> {
        let [point, comma] = [false, true].map(|decimal_comma| Punctuation { decimal_comma, spaces });
        let Some(sample) = cells.iter().find(|cell| cell.contains(',')) else {
            return Ok(point);
        };
        let misfit = |punctuation: Punctuation| cells.iter().find(|cell| punctuation.float(cell).is_err());
        match (misfit(point), misfit(comma)) {
            (None, None) => Err(quoting!(sample, "input.comma-ambiguous")),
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
                Err(quoting!(later, "input.marks-mixed"))
            }
        }
    }

    /// The finite value of `cell`.
    pub(crate) fn float(self, cell: &str) -> ReadResult<f64> {
        // Nearly every cell of a large file is a plain decimal, which needs no rewriting.
        let mut buffer = [0; 32];
        let simple = match buffer.get_mut(..cell.len()) {
            _ if !self.decimal_comma => cell,
            Some(swapped) => {
                for (to, from) in swapped.iter_mut().zip(cell.bytes()) {
                    *to = match from {
                        b',' => b'.',
                        b'.' => b',',
                        _ => from,
                    };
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
    pub(super) fn spell(self, cell: &str) -> ReadResult<Spelling> {
        let plain = if cell.len() > MAX_SPELLING { String::new() } else { ascii::rewrite(cell) };
        let (top, bottom) = match cut(&plain, "/") {
            (top, "") => (top, "1"),
            // Julia writes `1//3`.
            (top, bottom) => (top, bottom.strip_prefix("//").unwrap_or(&bottom[1..])),
        };
        Err(match (self.decimal(top), self.decimal(bottom)) {
            (Some((top, above)), Some((bottom, below))) => {
                let value = above / below;
                if value.is_finite() && below.is_finite() {
                    return Ok(Spelling { top, bottom, value });
                }
                if below == 0.0 {
                    quoting!(cell, "input.zero-denominator")
                } else {
                    quoting!(cell, "input.overflow")
                }
            }
            _ if cell.is_empty() => ReadError::at(cell, say!("input.empty-cell")),
            _ if is_ellipsis(cell) => quoting!(cell, "input.ellipsis"),
            _ if is_missing(cell) => quoting!(cell, "input.not-finite"),
            _ => quoting!(cell, "input.not-number"),
        })
    }

    /// A decimal without its grouping, with a point and an `e`, and its value.
    fn decimal(self, text: &str) -> Option<(String, f64)> {
        let (mark, grouping) = if self.decimal_comma { (b',', b'.') } else { (b'.', b',') };
        let text = trim(text);
        let unsigned = trim(text.strip_prefix(['-', '+']).unwrap_or(text));
        let mut out = String::from(if text.starts_with('-') { "-" } else { "+" });
        let (mantissa, power) = split_exponent(unsigned)?;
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

/// The digits of an unsigned number, and the power of ten that multiplies them.
fn split_exponent(text: &str) -> Option<(&str, &str)> {
    let Some((base, power)) = text.split_once('^') else {
        return Some(text.split_once(['e', 'E', 'd', 'D']).unwrap_or((text, "0")));
    };
    let (base, power) = (trim(base), trim(power));
    // `10^3`, `2*10^3`, and Mathematica's `2*^3`.
    let times = trim(base.strip_suffix("10").unwrap_or(base));
    let mantissa = if base == "10" { "1" } else { trim(times.strip_suffix(['*', 'x'])?) };
    Some((mantissa, power.strip_prefix('(').and_then(|power| power.strip_suffix(')')).unwrap_or(power)))
}

/// Whether `cell` is a number with either decimal mark.
pub(crate) fn is_number(cell: &str) -> bool {
    [false, true]
        .into_iter()
        .any(|decimal_comma| Punctuation { decimal_comma, spaces: true }.float(cell).is_ok())
}

/// A number as a quotient of two decimals, each of the form `-12.5e3`.
pub(super) struct Spelling {
    pub top: String,
    pub bottom: String,
    pub value: f64,
}

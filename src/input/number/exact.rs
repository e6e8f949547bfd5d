//! One cell into a fraction, digit for digit.

use super::punctuation::Punctuation;
use crate::{
    input::{error::ReadResult, limits::MAX_EXACT_DIGITS},
    linalg::{Fraction, Integer},
};

/// The numerator and denominator of `cell`, not reduced. The denominator is not zero.
pub(crate) fn quotient(cell: &str, punctuation: Punctuation) -> ReadResult<(Integer, Integer)> {
    let spelling = punctuation.spell(cell)?;
    match (decimal_terms(&spelling.top), decimal_terms(&spelling.bottom)) {
        (Some(top), Some(bottom)) => Ok((&top.0 * &bottom.1, &top.1 * &bottom.0)),
        _ => Err(quoting!(cell, "input.too-many-digits", MAX_EXACT_DIGITS)),
    }
}

/// An ASCII decimal such as `-12.5e3` as a numerator and a denominator; none if it is too long.
fn decimal_terms(text: &str) -> Option<(Integer, Integer)> {
    let (mantissa, power) = text.split_once('e').unwrap_or((text, "0"));
    let power: i32 = power.parse().ok()?;
    let digits = || mantissa.bytes().filter(u8::is_ascii_digit);
    if digits().count().max(power.unsigned_abs() as usize) > MAX_EXACT_DIGITS {
        return None;
    }
    let (ten, sign) = (Integer::from(10), if text.starts_with('-') { -1 } else { 1 });
    let top = digits().fold(Integer::default(), |top, digit| {
        &(&top * &ten) + &Integer::from(sign * i64::from(digit - b'0'))
    });
    let power = power - mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len()) as i32;
    Some((&top * &Integer::power_of_ten(power), Integer::power_of_ten(-power)))
}

/// The same in lowest terms.
pub(crate) fn decimal_fraction(text: &str) -> Option<Fraction> {
    decimal_terms(text).map(|(top, bottom)| Fraction::new(&top, &bottom))
}

//! Numbers that people can read: fractions while they are short, and decimals to the chosen digits.

use crate::kit::{Key, Place, Values};
use crate::linalg::{Fraction, Number, Scalar};
use crate::words::number;

/// The significant digits of a decimal.
pub(crate) const DIGITS: Key<usize> = Key::whole("digits", (1.0, 17.0), "6", Place::Options);
/// Whether long fractions are written out.
pub(crate) const FRACTIONS: Key<bool> = Key::switch("fractions", false, Place::Options);

/// A fraction with more digits than this, above and below together, is shown as a decimal.
const LONGEST_FRACTION: usize = 10;

/// How numbers are written. Every method gives markup, but [`ascii`](Self::ascii).
#[derive(Clone, Copy)]
pub(crate) struct Numerals {
    digits: usize,
    in_full: bool,
}

impl Numerals {
    pub(crate) fn read(values: &Values) -> Numerals {
        Numerals { digits: DIGITS.get(values), in_full: FRACTIONS.get(values) }
    }

    /// Whether any of `values` is a fraction that is shown as a decimal.
    pub(crate) fn shortens(self, values: &[Number]) -> bool {
        let digits = |fraction: &Fraction| fraction.text().bytes().filter(u8::is_ascii_digit).count();
        // The bits spare a fraction of hundreds of digits from being written out.
        let is_long = |fraction: &Fraction| fraction.bits() > 64 || digits(fraction) > LONGEST_FRACTION;
        !self.in_full && values.iter().filter_map(Number::fraction).any(is_long)
    }

    /// `values` as they are shown. The parts of a vector turn to decimals together, so that they compare.
    pub(crate) fn shown(self, values: &[Number]) -> Vec<Number> {
        let decimal = self.shortens(values) || !self.in_full && !Number::all_exact(values);
        let rounded = |value: &Number| Number::decimal(number::round(value.value(), self.digits));
        let shown = |value: &Number| match value.fraction() {
            Some(_) if !decimal => value.clone(),
            _ => rounded(value),
        };
        values.iter().map(shown).collect()
    }

    /// `=`, or `≈` if one of `values` is rounded when it is shown.
    pub(crate) fn relation(self, values: &[Number]) -> &'static str {
        let kept = |(shown, value): (&Number, &Number)| {
            (shown.value() - value.value()).abs() <= 1e-14 * value.value().abs()
        };
        if self.shown(values).iter().zip(values).all(kept) { "=" } else { "≈" }
    }

    /// Each number on one line: `−46/75`.
    pub(crate) fn slashed(self, values: &[Number]) -> Vec<String> {
        let write = |value: &Number| match value.fraction() {
            Some(fraction) => fraction.text().replace('-', "−"),
            None => number::show_digits(value.value(), self.digits),
        };
        self.shown(values).iter().map(write).collect()
    }

    /// Each number with its fraction stacked.
    pub(crate) fn stacked(self, values: &[Number]) -> Vec<String> {
        let stack = |text: String| {
            let (sign, size) = text.strip_prefix('−').map_or(("", &*text), |size| ("−", size));
            size.split_once('/')
                .map_or(text.clone(), |(top, bottom)| format!("{sign}\\frac{{{top}}}{{{bottom}}}"))
        };
        self.slashed(values).into_iter().map(stack).collect()
    }

    /// Each number for a text file; nothing for a decimal that has overflowed.
    pub(crate) fn ascii(self, values: &[Number]) -> Vec<String> {
        let write = |value: &Number| {
            if value.fraction().is_some() || value.value().is_finite() { value.text() } else { String::new() }
        };
        self.shown(values).iter().map(write).collect()
    }

    /// A number for a formula.
    pub(crate) fn one(self, value: &Number) -> String {
        self.stacked(std::slice::from_ref(value)).concat()
    }

    /// A number to stand inside a fraction or a sentence.
    pub(crate) fn flat(self, value: &Number) -> String {
        self.slashed(std::slice::from_ref(value)).concat()
    }

    /// A number that multiplies what follows, in brackets if it is negative.
    pub(crate) fn factor(self, value: &Number) -> String {
        if value.value() < 0.0 { format!("({})", self.one(value)) } else { self.one(value) }
    }

    /// `(a, b, c)` on one line; a lone number has no brackets.
    pub(crate) fn tuple(self, values: &[Number]) -> String {
        bracketed(&self.slashed(values))
    }

    /// A matrix given row by row.
    pub(crate) fn matrix(self, values: &[Number], columns: usize) -> String {
        number::grid(&self.slashed(values), columns)
    }

    /// A column vector.
    pub(crate) fn column(self, values: &[Number]) -> String {
        self.matrix(values, 1)
    }
}

/// `(a, b, c)`, or a lone entry as it is.
pub(crate) fn bracketed(entries: &[String]) -> String {
    if entries.len() > 1 { format!("({})", entries.join(", ")) } else { entries.concat() }
}

/// Puts zero for each decimal that is only what rounding left of the numbers before it.
///
/// `series` is one quantity at successive steps. An entry is measured against its own earlier values, and far
/// more strictly against the others, which may be in other units.
pub(crate) fn clear_rounding<'a>(series: impl IntoIterator<Item = &'a mut [Number]>) {
    let (mut own, mut any) = (Vec::new(), 0.0_f64);
    for values in series {
        own.resize(own.len().max(values.len()), 0.0_f64);
        any = values
            .iter()
            .map(|value| value.value().abs())
            .filter(|size| size.is_finite())
            .fold(any, f64::max);
        for (value, own) in values.iter_mut().zip(&mut own) {
            let size = value.value().abs();
            if value.fraction().is_none() && size <= (1e-13 * *own).max(8.0 * f64::EPSILON * any) {
                *value = Number::decimal(0.0);
            } else if size.is_finite() {
                *own = own.max(size);
            }
        }
    }
}

//! The two arithmetics that a formula is evaluated in: floats, and fractions while they last.

use super::function::Function;
use crate::linalg::{Number, Scalar};
use std::f64::consts::E;

/// The largest exponent that is worked out in fractions. Any base but 0 and ±1 is too long by then.
const MAX_EXACT_POWER: f64 = 4096.0;
/// The highest root that is looked for among the fractions.
const MAX_EXACT_ROOT: i32 = 12;

/// A [`Scalar`] with the functions of a formula.
pub(super) trait Real: Scalar {
    fn apply(&self, function: Function) -> Self;

    /// selfᵖ. Unlike `powf`, it is undefined whenever the base or the exponent is.
    fn power(&self, p: &Self) -> Self;

    /// A product in which zero beats infinity, so that a term which is absent stays absent.
    fn times(&self, other: &Self) -> Self;

    /// Adds `a.times(b)`.
    fn add_product(&mut self, a: &Self, b: &Self);
}

impl Real for f64 {
    fn apply(&self, function: Function) -> f64 {
        function.value(*self)
    }

    fn power(&self, &p: &f64) -> f64 {
        if self.is_nan() || p.is_nan() {
            f64::NAN
        } else if p == 1.0 || p == 2.0 {
            // The usual power and its derivative, without the loop of `powi`.
            if p == 1.0 { *self } else { self * self }
        } else if p.abs() <= 16.0 && f64::from(p as i32) == p {
            self.powi(p as i32)
        } else {
            self.powf(p)
        }
    }

    #[inline]
    fn times(&self, other: &f64) -> f64 {
        if *self == 0.0 || *other == 0.0 { 0.0 } else { self * other }
    }

    #[inline]
    fn add_product(&mut self, a: &f64, b: &f64) {
        *self += a.times(b);
    }
}

impl Real for Number {
    fn apply(&self, function: Function) -> Number {
        let rounded = function.value(self.value());
        let (whole, exact) = (Number::of(rounded.round()), self.fraction().is_some());
        let is_power_of = |base: f64| exact && Number::of(base).power(&whole) == *self;
        match function {
            Function::Negate => -self.clone(),
            Function::Abs if self.is_positive() => self.clone(),
            Function::Abs => -self.clone(),
            Function::Sqrt => self.power(&(Number::of(1.0) / Number::of(2.0))),
            Function::Log2 if is_power_of(2.0) => whole,
            Function::Log10 if is_power_of(10.0) => whole,
            // So that the derivative of e^x is as exact as that of exp(x).
            Function::Log if !exact && self.value() == E => whole,
            // By Lindemann's theorem the others have no rational points but exp(0), log(1) and their like.
            _ if exact && (self.is_zero() || *self == Number::of(1.0)) && rounded.fract() == 0.0 => whole,
            _ => Number::decimal(rounded),
        }
    }

    fn power(&self, p: &Number) -> Number {
        exact_power(self, p).unwrap_or_else(|| Number::decimal(self.value().power(&p.value())))
    }

    fn times(&self, other: &Number) -> Number {
        match (self, other) {
            (zero, _) | (_, zero) if is_exactly_zero(zero) => zero.clone(),
            (zero, _) | (_, zero) if zero.is_zero() => zero.clone(),
            _ => self.clone() * other.clone(),
        }
    }

    fn add_product(&mut self, a: &Number, b: &Number) {
        // Most entries of most derivatives are zero, and a sum of fractions is dear.
        if !is_exactly_zero(a) && !is_exactly_zero(b) {
            let product = a.times(b);
            *self = if is_exactly_zero(self) { product } else { self.clone() + product };
        }
    }
}

fn is_exactly_zero(number: &Number) -> bool {
    number.is_zero() && number.fraction().is_some()
}

/// `number` as an exponent, if it is exactly whole and not too large.
pub(super) fn whole_exponent(number: &Number) -> Option<i32> {
    let value = number.value();
    (number.fraction().is_some() && value.abs() <= MAX_EXACT_POWER && *number == Number::of(value))
        .then_some(value as i32)
}

/// baseᵖ, if that is rational and within reach: 2¹⁰, or (4/9)^(3/2).
fn exact_power(base: &Number, p: &Number) -> Option<Number> {
    if is_exactly_zero(p) && base.is_finite() {
        return Some(Number::of(1.0));
    }
    base.fraction().and(p.fraction())?;
    let (bottom, top) = (1..=MAX_EXACT_ROOT)
        .find_map(|bottom| Some((bottom, whole_exponent(&(p.clone() * Number::of(bottom.into())))?)))?;
    if bottom == 1 {
        return Some(whole_power(base, top));
    }
    let rounded = base.value().powf(1.0 / f64::from(bottom));
    let root = Number::near(rounded, 1e-14 * rounded).filter(|root| whole_power(root, bottom) == *base)?;
    Some(whole_power(&root, top))
}

/// By repeated squaring.
fn whole_power(base: &Number, p: i32) -> Number {
    match p {
        ..0 => Number::of(1.0) / whole_power(base, -p),
        0 => Number::of(1.0),
        1 => base.clone(),
        _ => {
            let half = whole_power(base, p / 2);
            let square = half.clone() * half;
            if p % 2 == 0 { square } else { square * base.clone() }
        }
    }
}

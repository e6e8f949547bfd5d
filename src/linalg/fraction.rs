//! Fractions of any length, on num-rational.
//!
//! Finding common divisors is nearly all the cost of exact arithmetic, and num-rational does it
//! after every operation. So a sum of products is kept over a common denominator and reduced once.

use super::Integer;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction(BigRational);

impl Fraction {
    /// `top`/`bottom`, for a `bottom` that is not zero.
    pub fn new(top: &Integer, bottom: &Integer) -> Fraction {
        Fraction(reduced(top.0.clone(), bottom.0.clone()))
    }

    /// A whole number.
    pub fn whole(value: i64) -> Fraction {
        Fraction(BigRational::from_integer(value.into()))
    }

    /// The fraction as ASCII: `-46/75`, or `2`.
    pub fn text(&self) -> String {
        self.0.to_string()
    }

    /// The length in binary of the longer of its two terms.
    pub(crate) fn bits(&self) -> usize {
        self.0.numer().bits().max(self.0.denom().bits()) as usize
    }

    /// A float and a power of two, whose product is this fraction correctly rounded. The power
    /// may be far outside the range of `f64`.
    pub(super) fn rounded(&self) -> (f64, i32) {
        let power = self.0.numer().bits() as i32 - self.0.denom().bits() as i32;
        let (top, bottom) = self.shifted(-power);
        (BigRational::new_raw(top, bottom).to_f64().unwrap_or(f64::NAN), power)
    }

    /// This fraction times 2^`power`. Only twos can cancel, so no divisor has to be looked for.
    pub(super) fn ldexp(&self, power: i32) -> Fraction {
        let (top, bottom) = self.shifted(power);
        let twos = top.trailing_zeros().unwrap_or(u64::MAX).min(bottom.trailing_zeros().unwrap_or(0));
        Fraction(BigRational::new_raw(top >> twos, bottom >> twos))
    }

    pub(super) fn terms(&self) -> (&BigInt, &BigInt) {
        (self.0.numer(), self.0.denom())
    }

    pub(super) fn negated(&self) -> Fraction {
        Fraction(-&self.0)
    }

    /// This fraction over a `divisor` that is not zero.
    pub(super) fn over(&self, divisor: &Fraction) -> Fraction {
        Fraction(reduced(self.0.numer() * divisor.0.denom(), self.0.denom() * divisor.0.numer()))
    }

    /// Σ uv over the `pairs`; `None` once the common denominator passes `most_bits`.
    pub(super) fn dot<'a>(
        pairs: impl Iterator<Item = (&'a Fraction, &'a Fraction)>,
        most_bits: usize,
    ) -> Option<Fraction> {
        let (mut top, mut bottom) = (BigInt::zero(), BigInt::one());
        for (Fraction(u), Fraction(v)) in pairs.filter(|(u, v)| !u.0.is_zero() && !v.0.is_zero()) {
            // Each denominator over their common divisor is the factor that the other lacks.
            let (sum_factor, term_factor) = reduced(u.denom() * v.denom(), bottom.clone()).into_raw();
            top = top * &sum_factor + u.numer() * v.numer() * term_factor;
            bottom *= sum_factor;
            if bottom.bits() as usize > most_bits {
                return None;
            }
        }
        Some(Fraction(reduced(top, bottom)))
    }

    /// The terms of this fraction times 2^`power`, not reduced.
    fn shifted(&self, power: i32) -> (BigInt, BigInt) {
        (self.0.numer() << power.max(0), self.0.denom() << (-power).max(0))
    }
}

/// `top`/`bottom` in lowest terms. num-bigint's binary gcd takes a step for each bit by which one
/// term is longer than the other; taking out the whole part first does all those in one division.
fn reduced(top: BigInt, bottom: BigInt) -> BigRational {
    if bottom.is_one() {
        BigRational::new_raw(top, bottom)
    } else if top.is_zero() || top.bits().abs_diff(bottom.bits()) < 64 {
        BigRational::new(top, bottom)
    } else if top.bits() < bottom.bits() {
        reduced(bottom, top).recip()
    } else {
        let whole = &top / &bottom;
        let (rest, bottom) = reduced(top - &whole * &bottom, bottom).into_raw();
        BigRational::new_raw(whole * &bottom + rest, bottom)
    }
}

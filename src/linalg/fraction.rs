//! Fractions of any length. Finding common divisors is nearly all the cost of exact arithmetic.

use super::Integer;

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub(super) top: Integer,
    pub(super) bottom: Integer,
}

impl Fraction {
    /// `top`/`bottom`, for a `bottom` that is not zero.
    pub fn new(top: &Integer, bottom: &Integer) -> Fraction {
        let common = gcd(top, bottom);
        let common = if bottom.is_negative() { -&common } else { common };
        Fraction { top: top.divide(&common).0, bottom: bottom.divide(&common).0 }
    }

    /// A whole number.
    pub fn whole(value: i64) -> Fraction {
        Fraction { top: value.into(), bottom: 1.into() }
    }

    /// The fraction as ASCII: `-46/75`, or `2`.
    pub fn text(&self) -> String {
        if self.bottom.bits() == 1 { self.top.text() } else { self.top.text() + "/" + &self.bottom.text() }
    }

    /// A float and a power of two, whose product is this fraction correctly rounded.
    pub(super) fn rounded(&self) -> (f64, i32) {
        // A quotient of 61 or 62 bits, with its last bit set if it is inexact, rounds correctly.
        let shift = 61 + self.bottom.bits() as i32 - self.top.bits() as i32;
        let (quotient, rest) = self.top.doubled(shift).divide(&self.bottom.doubled(-shift));
        let size = (quotient.leading(0) | i64::from(!rest.is_zero())) as f64;
        (if quotient.is_negative() { -size } else { size }, -shift)
    }
}

/// gcd(a, b) by Lehmer's method: Euclid's steps are found from the leading 60 bits and applied
/// about 30 bits at a time.
pub(super) fn gcd(a: &Integer, b: &Integer) -> Integer {
    let (mut a, mut b) = (a.abs(), b.abs());
    while !b.is_zero() {
        let shift = a.bits().max(b.bits()).saturating_sub(60);
        let (mut x, mut y) = (a.leading(shift), b.leading(shift));
        let (mut upper, mut lower) = ([1, 0], [0, 1]);
        // A quotient is certain when both ends of the range of the true values give it.
        while y + lower[0] > 0 && y + lower[1] > 0 {
            let quotient = (x + upper[0]) / (y + lower[0]);
            if quotient != (x + upper[1]) / (y + lower[1]) {
                break;
            }
            (upper, lower) = (lower, [upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]]);
            (x, y) = (y, x - quotient * y);
        }
        let mix = |row: [i64; 2]| &(&a * &row[0].into()) + &(&b * &row[1].into());
        (a, b) = if upper[1] == 0 { (b.clone(), a.divide(&b).1) } else { (mix(upper), mix(lower)) };
    }
    a
}

//! A number that is a fraction for as long as that is practical, and a decimal afterwards.

use super::{Scalar, Symmetric, gcd::gcd};
use crate::words::number;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use std::{
    ops::{Add, Div, Mul, Neg, Sub},
    sync::Arc,
};

/// A fraction whose numerator or denominator passes this many digits becomes a decimal.
pub const MAX_DIGITS: usize = 1000;

const MAX_BITS: u64 = MAX_DIGITS as u64 * 10 / 3;

/// A fraction or a decimal. Whatever a decimal touches becomes a decimal. Decimals round as `f64`
/// does, but their exponent is unlimited, so no square underflows. Clones are cheap.
#[derive(Clone, Debug)]
pub struct Number {
    /// The nearest `f64` is `mantissa`·2^`power`, with the mantissa zero or of size ½ to 1.
    mantissa: f64,
    power: i32,
    fraction: Option<Arc<BigRational>>,
}

impl Number {
    /// `value` as a decimal.
    pub fn decimal(value: f64) -> Number {
        Number::wide(value, 0)
    }

    /// The fraction that someone probably meant by `value`: 0.1 is 1/10, and the nearest `f64` to
    /// a third is 1/3.
    pub fn meant(value: f64) -> Number {
        let text = format!("{value:e}");
        let (mantissa, power) = text.split_once('e').unwrap_or_default();
        let digits = mantissa.replace('.', "");
        let (Ok(top), Ok(power)) = (digits.parse::<i64>(), power.parse::<i32>()) else {
            return Number::decimal(value);
        };
        if let Some(simple) = Number::near(value, 0.0).filter(|_| digits.len() > 12) {
            return simple;
        }
        let power = power + 1 - digits.trim_start_matches('-').len() as i32;
        let tens = |count: i32| (0..count).fold(BigInt::one(), |tens, _| &tens * &BigInt::from(10));
        Number::reduced(&BigInt::from(top) * &tens(power), tens(-power))
    }

    /// The simplest fraction within `tolerance` of `value` whose terms are below a million.
    pub fn near(value: f64, tolerance: f64) -> Option<Number> {
        let (mut before, mut last, mut rest) = ([0.0, 1.0], [1.0, 0.0], value);
        loop {
            let whole = rest.floor();
            (before, last) = (last, [whole * last[0] + before[0], whole * last[1] + before[1]]);
            if !(last[0].abs() < 1e6 && last[1] < 1e6) {
                return None;
            } else if (last[0] / last[1] - value).abs() <= tolerance {
                return Some(Number::reduced(BigInt::from(last[0] as i64), BigInt::from(last[1] as i64)));
            }
            rest = 1.0 / (rest - whole);
        }
    }

    /// The fraction, while the number is exact.
    pub fn fraction(&self) -> Option<&BigRational> {
        self.fraction.as_deref()
    }

    /// The same number as a decimal.
    pub fn rounded(&self) -> Number {
        Number { fraction: None, ..*self }
    }

    /// The number as ASCII: `-46/75`, `2`, or the shortest decimal.
    pub fn text(&self) -> String {
        match self.fraction() {
            Some(whole) if whole.denom().is_one() => whole.numer().to_str_radix(10),
            Some(fraction) => {
                [fraction.numer().to_str_radix(10), fraction.denom().to_str_radix(10)].join("/")
            }
            None => number::write(self.value()),
        }
    }

    /// The square root, as a decimal.
    pub fn root(&self) -> Number {
        Number::wide(self.mantissa.scaled(self.power & 1).sqrt(), self.power >> 1)
    }

    /// `values` as decimals.
    pub fn decimals(values: &[f64]) -> Vec<Number> {
        values.iter().map(|&value| Number::decimal(value)).collect()
    }

    /// Whether every one of `numbers` is a fraction.
    pub fn all_exact(numbers: &[Number]) -> bool {
        numbers.iter().all(|number| number.fraction.is_some())
    }

    /// `numbers` times 2^`power`.
    pub fn all_scaled(numbers: &[Number], power: i32) -> Vec<Number> {
        numbers.iter().map(|number| number.scaled(power)).collect()
    }

    /// A multiple of `numbers` that is near one in size, and so within the range of `f64`.
    pub fn proportions(numbers: &[Number]) -> Vec<f64> {
        let most = numbers.iter().map(|number| number.power).max().unwrap_or(0);
        numbers.iter().map(|number| number.mantissa.scaled(number.power - most)).collect()
    }

    fn wide(value: f64, power: i32) -> Number {
        let (mantissa, own) = libm::frexp(value + 0.0);
        // Zero has the least power, so that adding it never shifts the other term away.
        let power = if value == 0.0 { -(1 << 28) } else { (power + own).clamp(-(1 << 28), 1 << 28) };
        Number { mantissa, power, fraction: None }
    }

    /// `top`/`bottom` in lowest terms, for a `bottom` that is not zero.
    #[inline(never)]
    fn reduced(top: BigInt, bottom: BigInt) -> Number {
        let common = BigInt::from_biguint(bottom.sign(), gcd(&top, &bottom).into_parts().1);
        Number::lowest(&top / &common, &bottom / &common)
    }

    /// `top`/`bottom`, which is in lowest terms already.
    fn lowest(top: BigInt, bottom: BigInt) -> Number {
        // A quotient of 61 or 62 bits, with its last bit set if it is inexact, rounds correctly.
        let shift = 61 + bottom.bits() as i64 - top.bits() as i64;
        let (over, under) = (&top << shift.max(0) as usize, &bottom << (-shift).max(0) as usize);
        let quotient = &over / &under;
        let inexact = &quotient * &under != over;
        let quotient = quotient.to_i64().unwrap_or(0);
        let nearest = quotient.signum() * (quotient.abs() | i64::from(inexact));
        let short = top.bits().max(bottom.bits()) <= MAX_BITS;
        let fraction = short.then(|| Arc::new(BigRational::new_raw(top, bottom)));
        Number { fraction, ..Number::wide(nearest as f64, -shift as i32) }
    }

    /// uᵀv over a common denominator, reduced once at the end; `None` if a decimal takes part.
    fn exact_dot(u: &[Number], v: &[Number]) -> Option<Number> {
        if u.iter().zip(v).any(|(u, v)| u.fraction.is_none() || v.fraction.is_none()) {
            return None;
        }
        let (mut top, mut bottom) = (BigInt::zero(), BigInt::one());
        for (u, v) in u.iter().zip(v).filter(|(u, v)| !u.is_zero() && !v.is_zero()) {
            let (u, v) = (u.fraction()?, v.fraction()?);
            let under = u.denom() * v.denom();
            let common = gcd(&under, &bottom);
            let widening = &under / &common;
            top = &(&top * &widening) + &(&(u.numer() * v.numer()) * &(&bottom / &common));
            bottom = &bottom * &widening;
            if bottom.bits() > 4 * MAX_BITS {
                return None;
            }
        }
        Some(Number::reduced(top, bottom))
    }

    /// αx + βy.
    #[inline(never)]
    fn mix(alpha: &Number, x: &Number, beta: &Number, y: &Number) -> Number {
        Number::dot(&[alpha.clone(), beta.clone()], &[x.clone(), y.clone()])
    }

    /// 1, exact only if `self` is, which spares decimals the cost of making a fraction.
    fn one_like(&self) -> Number {
        if self.fraction.is_some() { Number::of(1.0) } else { Number::decimal(1.0) }
    }
}

/// Fractions are in lowest terms, so their terms are compared. `Ratio`'s own test divides.
impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        let terms = [self, other].map(|number| number.fraction().map(|f| (f.numer(), f.denom())));
        (self.mantissa, self.power) == (other.mantissa, other.power) && terms[0] == terms[1]
    }
}

/// The fraction need not be in lowest terms, but its denominator must not be zero.
impl From<&BigRational> for Number {
    fn from(fraction: &BigRational) -> Number {
        Number::reduced(fraction.numer().clone(), fraction.denom().clone())
    }
}

impl Scalar for Number {
    /// Exact for small whole numbers; otherwise a decimal.
    fn of(value: f64) -> Number {
        let whole = (value as i32 as f64 == value).then(|| BigInt::from(value as i64));
        let fraction = whole.map(|whole| Arc::new(BigRational::new_raw(whole, BigInt::one())));
        Number { fraction, ..Number::decimal(value) }
    }

    fn from_number(number: &Number) -> Number {
        number.clone()
    }

    fn to_number(&self) -> Number {
        self.clone()
    }

    fn value(&self) -> f64 {
        self.mantissa.scaled(self.power)
    }

    fn scaled(&self, power: i32) -> Number {
        let Some(exact) = self.fraction() else { return Number::wide(self.mantissa, self.power + power) };
        Number::reduced(exact.numer() << power.max(0) as usize, exact.denom() << (-power).max(0) as usize)
    }

    fn epsilon(&self) -> f64 {
        if self.fraction.is_some() { 0.0 } else { f64::EPSILON }
    }

    fn is_positive(&self) -> bool {
        self.mantissa > 0.0
    }

    fn is_zero(&self) -> bool {
        self.mantissa == 0.0
    }

    fn is_finite(&self) -> bool {
        self.mantissa.is_finite()
    }

    #[inline(never)]
    fn dot(u: &[Number], v: &[Number]) -> Number {
        Number::exact_dot(u, v).unwrap_or_else(|| {
            u.iter().zip(v).fold(Number::decimal(0.0), |sum, (u, v)| {
                let term = Number::wide(u.mantissa * v.mantissa, u.power + v.power);
                let power = sum.power.max(term.power);
                Number::wide(
                    sum.mantissa.scaled(sum.power - power) + term.mantissa.scaled(term.power - power),
                    power,
                )
            })
        })
    }

    fn add_scaled(y: &mut [Number], alpha: &Number, x: &[Number]) {
        let one = alpha.one_like();
        y.iter_mut().zip(x).for_each(|(y, x)| *y = Number::mix(&one, y, alpha, x));
    }

    fn scale_and_add(d: &mut [Number], beta: &Number, z: &[Number]) {
        let one = beta.one_like();
        d.iter_mut().zip(z).for_each(|(d, z)| *d = Number::mix(&one, z, beta, d));
    }

    /// By whole rows, so that each component is reduced only once.
    fn multiply(a: &Symmetric<Number>, x: &[Number], y: &mut [Number]) {
        for (y, row) in y.iter_mut().zip(a.to_rows().chunks(x.len())) {
            *y = Number::dot(row, x);
        }
    }
}

impl Add for Number {
    type Output = Number;
    #[inline(never)]
    fn add(self, other: Number) -> Number {
        let one = self.one_like();
        Number::mix(&one, &self, &one, &other)
    }
}

impl Sub for Number {
    type Output = Number;
    #[inline(never)]
    fn sub(self, other: Number) -> Number {
        self + -other
    }
}

impl Mul for Number {
    type Output = Number;
    #[inline(never)]
    fn mul(self, other: Number) -> Number {
        Number::dot(&[self], &[other])
    }
}

impl Div for Number {
    type Output = Number;
    /// Division by zero gives a decimal that is not finite.
    #[inline(never)]
    fn div(self, other: Number) -> Number {
        match (self.fraction(), other.fraction()) {
            (Some(a), Some(b)) if !other.is_zero() => {
                Number::reduced(a.numer() * b.denom(), a.denom() * b.numer())
            }
            _ => Number::wide(self.mantissa / other.mantissa, self.power - other.power),
        }
    }
}

impl Neg for Number {
    type Output = Number;
    #[inline(never)]
    fn neg(self) -> Number {
        let fraction =
            self.fraction().map(|f| Arc::new(BigRational::new_raw(-f.numer().clone(), f.denom().clone())));
        Number { mantissa: 0.0 - self.mantissa, power: self.power, fraction }
    }
}

//! A number that is a fraction for as long as that is practical, and a decimal afterwards.

use super::{Fraction, Integer, Scalar, ScalarExt, Symmetric};
use crate::words::number;
use std::{
    ops::{Add, Div, Mul, Neg, Sub},
    sync::Arc,
};

/// A fraction whose numerator or denominator passes this many digits becomes a decimal.
pub const MAX_DIGITS: usize = 1000;

/// A digit is log₂10 bits.
pub(crate) const MAX_BITS: usize = MAX_DIGITS * 3322 / 1000;

/// A fraction or a decimal. Whatever a decimal touches becomes a decimal. Decimals round as `f64`
/// does, but their exponent is unlimited, so no square underflows. Clones are cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    /// The nearest `f64` is `mantissa`·2^`power`, with the mantissa zero or of size ½ to 1.
    mantissa: f64,
    power: i32,
    fraction: Option<Arc<Fraction>>,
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
        Number::reduced(
            &(&Integer::from(top) * &Integer::power_of_ten(power)),
            &Integer::power_of_ten(-power),
        )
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
                return Some(Number::reduced(&(last[0] as i64).into(), &(last[1] as i64).into()));
            }
            rest = 1.0 / (rest - whole);
        }
    }

    /// The fraction, while the number is exact.
    pub fn fraction(&self) -> Option<&Fraction> {
        self.fraction.as_deref()
    }

    /// The same number as a decimal.
    pub fn rounded(&self) -> Number {
        Number { fraction: None, ..*self }
    }

    /// The number as ASCII: `-46/75`, `2`, or the shortest decimal.
    pub fn text(&self) -> String {
        self.fraction().map_or_else(|| number::write(self.value()), Fraction::text)
    }

    /// The square root, as a decimal.
    pub fn root(&self) -> Number {
        Number::wide(self.mantissa.ldexp(self.power & 1).sqrt(), self.power >> 1)
    }

    /// `values` as decimals.
    pub fn decimals(values: &[f64]) -> Vec<Number> {
        values.iter().map(|&value| Number::decimal(value)).collect()
    }

    /// `fractions` as they are.
    pub(crate) fn fractions(fractions: Vec<Fraction>) -> Vec<Number> {
        fractions.into_iter().map(Number::from).collect()
    }

    /// Whether every one of `numbers` is a fraction.
    pub fn all_exact(numbers: &[Number]) -> bool {
        numbers.iter().all(|number| number.fraction.is_some())
    }

    /// `numbers` times 2^`power`.
    pub(crate) fn all_ldexp(numbers: &[Number], power: i32) -> Vec<Number> {
        numbers.iter().map(|number| number.ldexp(power)).collect()
    }

    /// A multiple of `numbers` that is near one in size, and so within the range of `f64`.
    pub fn proportions(numbers: &[Number]) -> Vec<f64> {
        let most = numbers.iter().map(|number| number.power).max().unwrap_or(0);
        numbers.iter().map(|number| number.mantissa.ldexp(number.power - most)).collect()
    }

    fn wide(value: f64, power: i32) -> Number {
        let (mantissa, own) = libm::frexp(value + 0.0);
        // Zero has the least power, so that adding it never shifts the other term away.
        let power = if value == 0.0 { -(1 << 28) } else { (power + own).clamp(-(1 << 28), 1 << 28) };
        Number { mantissa, power, fraction: None }
    }

    /// `top`/`bottom` in lowest terms, for a `bottom` that is not zero.
    fn reduced(top: &Integer, bottom: &Integer) -> Number {
        Fraction::new(top, bottom).into()
    }

    /// uᵀv as a fraction; `None` if a decimal takes part, or it is far too long to keep.
    fn exact_dot(u: &[Number], v: &[Number]) -> Option<Number> {
        if u.iter().zip(v).any(|(u, v)| u.fraction.is_none() || v.fraction.is_none()) {
            return None;
        }
        let pairs = u.iter().zip(v).filter_map(|(u, v)| u.fraction().zip(v.fraction()));
        Fraction::dot(pairs, 4 * MAX_BITS).map(Number::from)
    }

    /// αx + βy.
    fn mix(alpha: &Number, x: &Number, beta: &Number, y: &Number) -> Number {
        Number::dot(&[alpha.clone(), beta.clone()], &[x.clone(), y.clone()])
    }

    /// 1, exact only if `self` is, which spares decimals the cost of making a fraction.
    fn one_like(&self) -> Number {
        if self.fraction.is_some() { Number::of(1.0) } else { Number::decimal(1.0) }
    }
}

impl From<Fraction> for Number {
    fn from(fraction: Fraction) -> Number {
        let (value, power) = fraction.rounded();
        let short = fraction.bits() <= MAX_BITS;
        Number { fraction: short.then(|| Arc::new(fraction)), ..Number::wide(value, power) }
    }
}

impl Scalar for Number {
    /// Exact for small whole numbers; otherwise a decimal.
    fn of(value: f64) -> Number {
        let fraction = (value as i32 as f64 == value).then(|| Arc::new(Fraction::whole(value as i64)));
        Number { fraction, ..Number::decimal(value) }
    }

    fn from_number(number: &Number) -> Number {
        number.clone()
    }

    fn to_number(&self) -> Number {
        self.clone()
    }

    fn value(&self) -> f64 {
        self.mantissa.ldexp(self.power)
    }

    fn scaled(&self, power: i32) -> Number {
        let Some(exact) = self.fraction() else { return Number::wide(self.mantissa, self.power + power) };
        exact.ldexp(power).into()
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

    fn dot(u: &[Number], v: &[Number]) -> Number {
        Number::exact_dot(u, v).unwrap_or_else(|| {
            u.iter().zip(v).fold(Number::decimal(0.0), |sum, (u, v)| {
                let term = Number::wide(u.mantissa * v.mantissa, u.power + v.power);
                let power = sum.power.max(term.power);
                Number::wide(
                    sum.mantissa.ldexp(sum.power - power) + term.mantissa.ldexp(term.power - power),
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
    fn add(self, other: Number) -> Number {
        let one = self.one_like();
        Number::mix(&one, &self, &one, &other)
    }
}

impl Sub for Number {
    type Output = Number;
    fn sub(self, other: Number) -> Number {
        self + -other
    }
}

impl Mul for Number {
    type Output = Number;
    fn mul(self, other: Number) -> Number {
        Number::dot(&[self], &[other])
    }
}

impl Div for Number {
    type Output = Number;
    /// Division by zero gives a decimal that is not finite.
    fn div(self, other: Number) -> Number {
        match (self.fraction(), other.fraction()) {
            (Some(a), Some(b)) if !other.is_zero() => a.over(b).into(),
            _ => Number::wide(self.mantissa / other.mantissa, self.power - other.power),
        }
    }
}

impl Neg for Number {
    type Output = Number;
    fn neg(self) -> Number {
        let fraction = self.fraction().map(|f| Arc::new(f.negated()));
        Number { mantissa: 0.0 - self.mantissa, power: self.power, fraction }
    }
}

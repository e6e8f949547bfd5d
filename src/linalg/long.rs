//! Floats with a thousand digits, for runs that must look exact when their fractions would be too
//! long: those of CG on Hilbert's matrix pass a thousand digits at n = 12.

use super::{Number, Scalar, ScalarExt, Symmetric};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The bits that are kept.
const PRECISION: i64 = 3328;

/// A sum that cancels this many bits is zero. So a residual or a curvature that vanishes in exact
/// arithmetic vanishes here too, and half the digits are left for rounding to grow into.
const CANCELLED: i64 = PRECISION / 2;

/// `mantissa`·2^`power`; none for what is not finite.
#[derive(Clone, Debug)]
pub(crate) struct LongFloat(Option<(BigInt, i64)>);

impl LongFloat {
    fn new(mantissa: BigInt, power: i64) -> LongFloat {
        let excess = (mantissa.bits() as i64 - PRECISION).max(0);
        LongFloat(Some(if mantissa.is_zero() { (mantissa, 0) } else { (mantissa >> excess, power + excess) }))
    }
}

impl Scalar for LongFloat {
    fn of(value: f64) -> LongFloat {
        let (mantissa, power) = libm::frexp(value);
        LongFloat(value.is_finite().then(|| ((mantissa.ldexp(53) as i64).into(), i64::from(power) - 53)))
    }

    fn from_number(number: &Number) -> LongFloat {
        let Some((top, bottom)) = number.fraction().map(|fraction| fraction.terms()) else {
            return LongFloat::of(number.value());
        };
        LongFloat::new(top.clone(), 0) / LongFloat::new(bottom.clone(), 0)
    }

    fn value(&self) -> f64 {
        let Some((mantissa, power)) = &self.0 else { return f64::NAN };
        let dropped = (mantissa.bits() as i64 - 100).max(0);
        let leading = (mantissa >> dropped).to_f64().unwrap_or(f64::NAN);
        leading.ldexp((power + dropped).clamp(-9999, 9999) as i32)
    }

    fn scaled(&self, power: i32) -> LongFloat {
        LongFloat(self.0.clone().map(|(mantissa, own)| (mantissa, own + i64::from(power))))
    }

    /// The spacing is far below the least `f64`.
    fn epsilon(&self) -> f64 {
        0.0
    }

    fn is_positive(&self) -> bool {
        self.0.as_ref().is_some_and(|(mantissa, _)| mantissa.is_positive())
    }

    fn is_zero(&self) -> bool {
        self.0.as_ref().is_some_and(|(mantissa, _)| mantissa.is_zero())
    }

    fn dot(u: &[LongFloat], v: &[LongFloat]) -> LongFloat {
        u.iter().zip(v).fold(LongFloat::of(0.0), |sum, (u, v)| sum + u.clone() * v.clone())
    }

    fn add_scaled(y: &mut [LongFloat], alpha: &LongFloat, x: &[LongFloat]) {
        y.iter_mut().zip(x).for_each(|(y, x)| *y = y.clone() + alpha.clone() * x.clone());
    }

    fn scale_and_add(d: &mut [LongFloat], beta: &LongFloat, z: &[LongFloat]) {
        d.iter_mut().zip(z).for_each(|(d, z)| *d = z.clone() + beta.clone() * d.clone());
    }

    fn multiply(a: &Symmetric<LongFloat>, x: &[LongFloat], y: &mut [LongFloat]) {
        y.iter_mut().zip(a.to_rows().chunks(x.len())).for_each(|(y, row)| *y = LongFloat::dot(row, x));
    }
}

impl Add for LongFloat {
    type Output = LongFloat;
    fn add(self, other: LongFloat) -> LongFloat {
        let Some(((a, a_power), (b, b_power))) = self.0.zip(other.0) else { return LongFloat(None) };
        if a.is_zero() || b.is_zero() {
            return if a.is_zero() { LongFloat::new(b, b_power) } else { LongFloat::new(a, a_power) };
        }
        let power = (a.bits() as i64 + a_power).max(b.bits() as i64 + b_power) - PRECISION;
        let aligned =
            |m: BigInt, own: i64| if own >= power { m << (own - power) } else { m >> (power - own) };
        let sum = aligned(a, a_power) + aligned(b, b_power);
        LongFloat::new(if sum.bits() as i64 <= PRECISION - CANCELLED { BigInt::zero() } else { sum }, power)
    }
}

impl Sub for LongFloat {
    type Output = LongFloat;
    fn sub(self, other: LongFloat) -> LongFloat {
        self + -other
    }
}

impl Mul for LongFloat {
    type Output = LongFloat;
    fn mul(self, other: LongFloat) -> LongFloat {
        self.0.zip(other.0).map_or(LongFloat(None), |(a, b)| LongFloat::new(a.0 * b.0, a.1 + b.1))
    }
}

impl Div for LongFloat {
    type Output = LongFloat;
    fn div(self, other: LongFloat) -> LongFloat {
        let Some((a, b)) = self.0.zip(other.0.filter(|b| !b.0.is_zero())) else { return LongFloat(None) };
        let shift = PRECISION + b.0.bits() as i64;
        LongFloat::new((a.0 << shift) / b.0, a.1 - b.1 - shift)
    }
}

impl Neg for LongFloat {
    type Output = LongFloat;
    fn neg(self) -> LongFloat {
        LongFloat(self.0.map(|(mantissa, power)| (-mantissa, power)))
    }
}

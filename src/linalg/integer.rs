//! Whole numbers of any length. The wrapper keeps num-bigint's version out of the public interface.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::ops::{Add, Mul, Neg};

/// A whole number. The default is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Integer(pub(super) BigInt);

impl Integer {
    /// 10 to the power `count`, or one if that is negative.
    pub fn power_of_ten(count: i32) -> Integer {
        Integer(BigInt::from(10).pow(count.max(0) as u32))
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.0.is_negative()
    }

    /// Its magnitude.
    pub fn abs(&self) -> Integer {
        Integer(self.0.abs())
    }

    /// The length of its magnitude in binary.
    pub fn bits(&self) -> usize {
        self.0.bits() as usize
    }

    /// Its magnitude without the lowest `shift` bits. What is left must be less than 2⁶³.
    pub fn leading(&self, shift: usize) -> i64 {
        i64::try_from(self.0.magnitude() >> shift).unwrap_or(i64::MAX)
    }

    /// This number times 2^`power`, or as it is if `power` is negative.
    pub fn doubled(&self, power: i32) -> Integer {
        Integer(&self.0 << power.max(0))
    }

    /// The quotient, rounded towards zero, and the remainder. `divisor` must not be zero.
    pub fn divide(&self, divisor: &Integer) -> (Integer, Integer) {
        (Integer(&self.0 / &divisor.0), Integer(&self.0 % &divisor.0))
    }

    /// The number in decimal ASCII.
    pub fn text(&self) -> String {
        self.0.to_string()
    }
}

impl From<i64> for Integer {
    fn from(value: i64) -> Integer {
        Integer(value.into())
    }
}

impl Add for &Integer {
    type Output = Integer;
    fn add(self, other: &Integer) -> Integer {
        Integer(&self.0 + &other.0)
    }
}

impl Mul for &Integer {
    type Output = Integer;
    fn mul(self, other: &Integer) -> Integer {
        Integer(&self.0 * &other.0)
    }
}

impl Neg for &Integer {
    type Output = Integer;
    fn neg(self) -> Integer {
        Integer(-&self.0)
    }
}

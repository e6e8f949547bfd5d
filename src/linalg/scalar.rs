//! The numbers that a method can compute with, and their vector kernels.
//!
//! The public trait names `Number` and `Symmetric`, which are built on it, so the three files import each other.

use super::{Number, Symmetric};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// `f64`, `f32` or a fraction. Kernels read as many elements as their shortest slice has.
pub trait Scalar:
    Clone
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The number nearest to `value`.
    fn of(value: f64) -> Self;

    /// The number nearest to `number`.
    fn from_number(number: &Number) -> Self {
        Self::of(number.value())
    }

    /// The same number as a [`Number`].
    fn to_number(&self) -> Number {
        Number::decimal(self.value())
    }

    /// The nearest `f64`.
    fn value(&self) -> f64;

    /// This number times 2^`power`.
    fn scaled(&self, power: i32) -> Self;

    /// The relative spacing of numbers like this one: zero while it is exact.
    fn epsilon(&self) -> f64;

    /// Whether it is greater than zero.
    fn is_positive(&self) -> bool;

    /// Whether it is zero.
    fn is_zero(&self) -> bool;

    /// Whether it is neither infinite nor NaN.
    fn is_finite(&self) -> bool {
        f64::is_finite(self.value())
    }

    /// uᵀv.
    fn dot(u: &[Self], v: &[Self]) -> Self;

    /// dᵀv and, roughly, Σ wᵢdᵢ², in one pass over vectors of one length.
    fn dot_and_weigh(d: &[Self], v: &[Self], w: &[Self]) -> (Self, f64) {
        (Self::dot(d, v), w.iter().zip(d).map(|(w, d)| w.value() * d.value() * d.value()).sum())
    }

    /// x += αd and r −= αv in one pass over vectors of one length. Returns the new rᵀr and xᵀ(b + r).
    fn advance(x: &mut [Self], r: &mut [Self], alpha: &Self, [d, v, b]: [&[Self]; 3]) -> (Self, Self) {
        Self::add_scaled(x, alpha, d);
        Self::add_scaled(r, &-alpha.clone(), v);
        (Self::dot(r, r), Self::dot(x, b) + Self::dot(x, r))
    }

    /// y += αx.
    fn add_scaled(y: &mut [Self], alpha: &Self, x: &[Self]);

    /// d = z + βd.
    fn scale_and_add(d: &mut [Self], beta: &Self, z: &[Self]);

    /// y = Ax.
    fn multiply(a: &Symmetric<Self>, x: &[Self], y: &mut [Self]);
}

/// What every [`Scalar`] has besides. That trait is public, so it takes no more methods.
pub(crate) trait ScalarExt: Scalar {
    /// `value` as the result of rounding, which an exact arithmetic must not take at its word.
    fn inexact(value: f64) -> Self {
        Self::from_number(&Number::decimal(value))
    }

    /// This number times 2^`power`, as C's function of that name.
    fn ldexp(&self, power: i32) -> Self {
        self.scaled(power)
    }
}

impl<T: Scalar> ScalarExt for T {}

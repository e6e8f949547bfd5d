//! The numbers that a method can compute with, and their vector kernels.

use std::ops::{Add, Div, Mul, Neg, Sub};
use wide::{f32x4, f64x2};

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

    /// uᵀv.
    fn dot(u: &[Self], v: &[Self]) -> Self;

    /// Σ wᵢvᵢ², roughly.
    fn weighted_square(w: &[Self], v: &[Self]) -> f64 {
        w.iter().zip(v).map(|(w, v)| w.value() * v.value() * v.value()).sum()
    }

    /// y += αx.
    fn add_scaled(y: &mut [Self], alpha: &Self, x: &[Self]);

    /// d = z + βd.
    fn scale_and_add(d: &mut [Self], beta: &Self, z: &[Self]);

    /// y += α·row, returning rowᵀx: a stored row also serves as the column that mirrors it.
    fn mirror_row(y: &mut [Self], alpha: &Self, row: &[Self], x: &[Self]) -> Self {
        Self::add_scaled(y, alpha, row);
        Self::dot(row, x)
    }
}

/// The lanes are 128 bits wide and summed in a fixed order, with no fused multiply-add, so that
/// every machine rounds alike.
macro_rules! float {
    ($float:ident, $lanes:ident, $width:literal) => {
        impl Scalar for $float {
            fn of(value: f64) -> $float {
                value as $float
            }

            fn value(&self) -> f64 {
                *self as f64
            }

            fn scaled(&self, power: i32) -> $float {
                libm::scalbn(self.value(), power) as $float
            }

            fn epsilon(&self) -> f64 {
                $float::EPSILON as f64
            }

            fn is_positive(&self) -> bool {
                *self > 0.0
            }

            fn is_zero(&self) -> bool {
                *self == 0.0
            }

            fn dot(u: &[$float], v: &[$float]) -> $float {
                let n = u.len().min(v.len());
                let (u, u_rest) = u[..n].as_chunks::<$width>();
                let (v, v_rest) = v[..n].as_chunks::<$width>();
                let mut sums = $lanes::ZERO;
                for (u, v) in u.iter().zip(v) {
                    sums += $lanes::new(*u) * $lanes::new(*v);
                }
                let sum = sums.to_array().iter().sum();
                u_rest.iter().zip(v_rest).fold(sum, |sum, (u, v)| sum + u * v)
            }

            fn add_scaled(y: &mut [$float], alpha: &$float, x: &[$float]) {
                y.iter_mut().zip(x).for_each(|(y, x)| *y += alpha * x);
            }

            fn scale_and_add(d: &mut [$float], beta: &$float, z: &[$float]) {
                d.iter_mut().zip(z).for_each(|(d, z)| *d = z + beta * *d);
            }
        }
    };
}

float!(f64, f64x2, 2);
float!(f32, f32x4, 4);

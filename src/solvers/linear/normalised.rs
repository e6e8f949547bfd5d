//! A problem in units where its numbers are near one.
//!
//! Powers of two change no digit, so the run is the one that the problem would have had with an
//! unlimited exponent: rᵀr neither underflows for b ≈ 1e-170 nor overflows for b ≈ 1e200.

use crate::{
    linalg::{ScalarExt, Symmetric, vector},
    problems::Quadratic,
};
use std::sync::Arc;

/// A matrix whose entries are within this power of two of one is used without a copy.
const MODERATE: i32 = 16;

/// A = 2^`a_power`·`a` and x = 2^`x_power`·`x0`.
#[derive(Clone)]
pub(super) struct Normalised {
    pub a: Arc<Symmetric>,
    pub b: Vec<f64>,
    pub x0: Vec<f64>,
    /// See [`Symmetric::curvature_weights`].
    pub weights: Vec<f64>,
    pub a_power: i32,
    pub x_power: i32,
}

impl Normalised {
    /// `problem` from `x0`, in its best units.
    pub(super) fn new(problem: &Quadratic, x0: &[f64]) -> Normalised {
        let size = vector::exponent(problem.a().largest());
        let (a, a_power) = match size.abs() {
            ..=MODERATE => (problem.a().clone(), 0),
            _ => (Arc::new(problem.a().ldexp(-size)), size),
        };
        let power = |v: &[f64]| Some(vector::largest(v)).filter(|&most| most > 0.0).map(vector::exponent);
        let r_power = power(problem.b()).max(power(x0).map(|power| power + size)).unwrap_or(0);
        let x_power = r_power - a_power;
        let (b, x0) = (vector::ldexp(problem.b(), -r_power), vector::ldexp(x0, -x_power));
        Normalised { weights: a.curvature_weights(), a, b, x0, a_power, x_power }
    }

    /// The power of two in the units of b and r.
    pub(super) fn r_power(&self) -> i32 {
        self.a_power + self.x_power
    }

    /// ‖e‖_A in the problem's units, from eᵀAe in the normalised ones.
    pub(super) fn energy(&self, square: f64) -> f64 {
        square.ldexp(self.a_power & 1).sqrt().ldexp((self.a_power >> 1) + self.x_power)
    }

    /// Whether every component of `r` is within `units` of the rounding in computing b − Ax₀.
    pub(super) fn is_rounding(&self, r: &[f64], units: f64) -> bool {
        // At the start no term of b − Ax exceeds one, so a large r needs no second product.
        if vector::largest(r) > units * (r.len() + 1) as f64 {
            return false;
        }
        let sizes = self.a.magnitudes(&self.x0);
        (0..r.len()).all(|i| r[i].abs() <= units * (sizes[i] + self.b[i].abs()))
    }
}

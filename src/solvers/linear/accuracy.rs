//! Whether a small residual has made the error small. It bounds it only within a factor of κ, and a
//! single large entry of b can hide every other equation.

use super::normalised::Normalised;
use crate::{
    linalg::{Cholesky, ScalarExt, Symmetric, vector},
    words::Message,
};

/// The most unknowns for which a run analyses its problem, to name its kind and measure its error.
pub const MAX_ANALYSED_ORDER: usize = 32;

/// An error is worth a note when it is this share of the solution, and this many times the share
/// of the residual that is left. The second keeps a loose tolerance from drawing one.
const LARGE: f64 = 1e-3;
const SURPRISING: f64 = 1e3;

/// A note if `x`, whose residual `r` is this `share` of the first, is still far from x*. All are in
/// the normalised units.
pub(super) fn doubt(problem: &Normalised, x: &[f64], r: &[f64], share: f64) -> Option<Message> {
    let mut solution = solve(&problem.a, r).or_else(|| jacobi_step(&problem.a, r))?;
    let error = vector::norm(&solution);
    vector::add_scaled(&mut solution, 1.0, x);
    // With b = 0 the solution is zero, and only the start gives a scale.
    let size = vector::norm(if vector::largest(&problem.b) == 0.0 { &problem.x0 } else { &solution });
    (error.is_finite() && error > LARGE.max(SURPRISING * share) * size)
        .then(|| say!("linear.inaccurate", error.ldexp(problem.x_power)))
}

/// A⁻¹r for a small A that is positive definite by more than rounding. Lowering the diagonal by
/// that much tests it, whatever the units of the unknowns.
fn solve(a: &Symmetric, r: &[f64]) -> Option<Vec<f64>> {
    let n = Some(a.order()).filter(|&n| n <= MAX_ANALYSED_ORDER)?;
    let rows = a.to_rows();
    let factor = |margin: f64| {
        let entry = |i: usize, j: usize| rows[i * n + j] * if i == j { 1.0 - margin } else { 1.0 };
        Cholesky::complete(&Symmetric::dense(n, &entry))?.finish()
    };
    factor(4.0 * n as f64 * f64::EPSILON)?;
    let mut error = r.to_vec();
    factor(0.0)?.solve(&mut error);
    Some(error)
}

/// The best step along D⁻¹r, for one product. It finds an error that bad scaling hides, though not
/// one along a small eigenvalue of a well-scaled matrix.
fn jacobi_step(a: &Symmetric, r: &[f64]) -> Option<Vec<f64>> {
    let z: Vec<f64> = r.iter().zip(a.diagonal()).map(|(r, &d)| if d > 0.0 { r / d } else { 0.0 }).collect();
    let (z, weights) = (vector::unit(&z), a.curvature_weights());
    let curvature = Some(a.product(&z, &z)).filter(|&c| c > 1e-12 * vector::weighted_square(&weights, &z))?;
    let length = vector::dot(r, &z) / curvature;
    Some(z.iter().map(|z| length * z).collect())
}

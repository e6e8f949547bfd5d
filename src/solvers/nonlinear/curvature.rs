//! Directions from a symmetric matrix of curvatures, whether or not it is positive definite.

use super::rule::scaled;
use crate::linalg::{
    Cholesky, Eigen, Symmetric,
    vector::{all_finite, largest, norm},
};

/// −M⁻¹g, the direction of steepest descent when lengths are measured by δᵀMδ. M is given row by
/// row. None unless it is positive definite.
pub fn steepest_direction(metric: &[f64], g: &[f64]) -> Option<Vec<f64>> {
    let n = Some(g.len()).filter(|n| metric.len() == n * n && all_finite(metric))?;
    let factor = Cholesky::complete(&Symmetric::dense(n, &|i, j| metric[i * n + j]))?.finish()?;
    let mut d = scaled(-1.0, g);
    factor.solve(&mut d);
    all_finite(&d).then_some(d)
}

/// The shortest d with Hd = −g, which leads to a stationary point of the Taylor model. None if H
/// is singular and the model has no such point.
pub(super) fn stationary_direction(hessian: &Eigen, g: &[f64]) -> Option<Vec<f64>> {
    let zero = g.len() as f64 * f64::EPSILON * largest(&hessian.values);
    let mut components = hessian.components(g);
    for (component, value) in components.iter_mut().zip(&hessian.values) {
        *component = match value.abs() > zero {
            true => -*component / value,
            false => (component.abs() <= 1e-6 * norm(g)).then_some(0.0)?,
        };
    }
    Some(hessian.combine(&components))
}

/// −H⁻¹g with every eigenvalue made positive, which leads downhill. None if H is zero.
pub(super) fn downhill_direction(hessian: &Eigen, g: &[f64]) -> Option<Vec<f64>> {
    let floor = 1e-10 * largest(&hessian.values);
    let mut components = hessian.components(g);
    for (component, value) in components.iter_mut().zip(&hessian.values) {
        *component /= -value.abs().max(floor);
    }
    all_finite(&components).then(|| hessian.combine(&components))
}

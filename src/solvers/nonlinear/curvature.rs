//! Directions from a symmetric matrix of curvatures, whether or not it is positive definite.

use crate::linalg::{
    Cholesky, Eigen, Scalar, Symmetric,
    vector::{all_finite, dot, largest, negated, norm},
};
use crate::problems::objective::{Objective, Sample};

/// The most unknowns for which [`distance_to_go`] decomposes the Hessian.
const MAX_DECOMPOSED_ORDER: usize = 40;

/// −M⁻¹g, the direction of steepest descent when lengths are measured by δᵀMδ. M is given row by
/// row. None unless it is positive definite.
pub fn steepest_direction(metric: &[f64], g: &[f64]) -> Option<Vec<f64>> {
    definite_direction(metric, g)
}

/// [`steepest_direction`] in any arithmetic.
pub(super) fn definite_direction<T: Scalar>(metric: &[T], g: &[T]) -> Option<Vec<T>> {
    let n = Some(g.len()).filter(|n| metric.len() == n * n && metric.iter().all(T::is_finite))?;
    let factor = Cholesky::complete(&Symmetric::dense(n, &|i, j| metric[i * n + j].clone()))?.finish()?;
    let mut d = negated(g);
    factor.solve(&mut d);
    d.iter().all(T::is_finite).then_some(d)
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

/// An estimate of the way from `at` to a stationary point: Newton's step with every curvature made
/// positive. It is infinite along a variable on which f slopes and does not curve.
pub(super) fn distance_to_go(f: &dyn Objective, at: &Sample) -> Vec<f64> {
    let n = at.x.len();
    if largest(&at.g) == 0.0 {
        return vec![0.0; n];
    } else if n > MAX_DECOMPOSED_ORDER {
        return jacobi_step(f, at);
    }
    // With a diagonal of ones, the units of the variables no longer hide the small eigenvalues.
    let hessian = f.hessian(at);
    let row = |i: usize| &hessian[i * n..][..n];
    let sizes: Vec<f64> =
        (0..n).map(|i| if row(i)[i] == 0.0 { largest(row(i)) } else { row(i)[i].abs() }).collect();
    // A variable along which f curves infinitely, as |x|^1.5 does at zero, has nowhere to go.
    let weight = |size: &f64| if *size > 0.0 && size.is_finite() { 1.0 / size.sqrt() } else { 0.0 };
    let weights: Vec<f64> = sizes.iter().map(weight).collect();
    let entry =
        |k: usize| Some(weights[k / n] * hessian[k] * weights[k % n]).filter(|entry| entry.is_finite());
    let weighted = |v: &[f64]| -> Vec<f64> { v.iter().zip(&weights).map(|(v, weight)| v * weight).collect() };
    let Some(eigen) = Eigen::of_rows(n, &(0..n * n).map(|k| entry(k).unwrap_or(0.0)).collect::<Vec<_>>())
    else {
        return vec![f64::INFINITY; n];
    };
    // Along a level valley both the slope and the curvature are rounding, and their ratio is anything.
    let floor = 1e-12 * largest(&eigen.values).max(1.0);
    let mut components = eigen.components(&weighted(&at.g));
    let size = largest(&at.x.iter().zip(&sizes).map(|(x, size)| x * size.sqrt()).collect::<Vec<_>>());
    let noise = (1e-10 * largest(&components)).max(1e3 * at.rounding / size);
    for (component, value) in components.iter_mut().zip(&eigen.values) {
        // A real slope along a curvature that is lost, as far out in a narrow valley, leaves only
        // one measure of the distance: that over which f would change by its own size.
        let is_real = value.abs() < floor && component.abs() > noise;
        let least = if is_real { (at.f / *component).abs() } else { 0.0 };
        *component = (*component / value.abs().max(floor)).abs().max(least).copysign(-*component);
    }
    let mut step = weighted(&eigen.combine(&components));
    for (i, step) in step.iter_mut().enumerate() {
        if step.is_nan() || (sizes[i] == 0.0 && at.g[i] != 0.0) {
            *step = f64::INFINITY;
        }
    }
    step
}

/// The best step along −D⁻¹g for the Taylor model, with D the Hessian's diagonal. It costs two
/// products, and like Newton's step it is blind to the units of the variables.
fn jacobi_step(f: &dyn Objective, at: &Sample) -> Vec<f64> {
    let divided = |(g, curvature): (&f64, f64)| if *g == 0.0 { 0.0 } else { -g / curvature.abs() };
    let d: Vec<f64> = at.g.iter().zip(f.hessian_diagonal(at)).map(divided).collect();
    let alpha = (dot(&at.g, &d) / dot(&d, &f.hessian_times(at, &d))).abs();
    d.iter().map(|d| if alpha.is_finite() { alpha * d } else { *d }).collect()
}

//! What theory promises. μ and L are the extreme eigenvalues and κ = L/μ, which may be infinite.
//! Each bound is on the error after `k` steps as a share of the first, unless it says otherwise.

/// (κ − 1)/(κ + 1): the worst that one step of steepest descent does to ‖e‖_A, and that the fixed
/// step 2/(L + μ) does to ‖e‖.
pub fn descent_rate(kappa: f64) -> f64 {
    1.0 - 2.0 / (kappa + 1.0)
}

/// (√κ − 1)/(√κ + 1): the long-run rate of CG and of the heavy ball. It bounds no single step.
pub fn accelerated_rate(kappa: f64) -> f64 {
    descent_rate(kappa.sqrt())
}

fn power(rate: f64, k: usize) -> f64 {
    rate.powi(k.min(i32::MAX as usize) as i32)
}

/// ((κ − 1)/(κ + 1))^k: on ‖e‖_A for steepest descent, and on ‖e‖ and ‖e‖_A for the step 2/(L + μ).
pub fn descent(kappa: f64, k: usize) -> f64 {
    power(descent_rate(kappa), k)
}

/// (1 − 1/κ)^k: on ‖e‖ and ‖e‖_A for the step 1/L.
pub fn cautious_descent(kappa: f64, k: usize) -> f64 {
    power(1.0 - 1.0 / kappa, k)
}

/// max |1 − hλ|^k over μ ≤ λ ≤ L: on ‖e‖ and ‖e‖_A for any fixed step h.
pub fn fixed_step(mu: f64, l: f64, h: f64, k: usize) -> f64 {
    power((1.0 - h * mu).abs().max((1.0 - h * l).abs()), k)
}

/// L‖e₀‖²/(4k): on f − f* itself for the step 1/L, even when μ = 0. At k = 0 it is L‖e₀‖²/2.
pub fn convex_descent(l: f64, first_error: f64, k: usize) -> f64 {
    l * first_error * first_error / (4.0 * k as f64).max(2.0)
}

/// 2L‖e₀‖²/(k + 1)²: on f − f* itself for Nesterov's method with the momentum for μ = 0.
pub fn convex_nesterov(l: f64, first_error: f64, k: usize) -> f64 {
    2.0 * l * (first_error / (k as f64 + 1.0)).powi(2)
}

/// (1 + (1 + q)k)q^k with q = (√κ − 1)/(√κ + 1): on ‖e‖ and ‖e‖_A for the heavy ball.
pub fn heavy_ball(kappa: f64, k: usize) -> f64 {
    let rate = accelerated_rate(kappa);
    (1.0 + (1.0 + rate) * k as f64) * power(rate, k)
}

/// √2·(1 − 1/√κ)^(k/2): on ‖e‖_A for Nesterov's method.
pub fn nesterov(kappa: f64, k: usize) -> f64 {
    (2.0 * power(1.0 - 1.0 / kappa.sqrt(), k)).sqrt()
}

/// 2((√κ − 1)/(√κ + 1))^k: on ‖e‖_A for CG.
pub fn cg(kappa: f64, k: usize) -> f64 {
    2.0 * power(accelerated_rate(kappa), k)
}

/// (λ_{n−k+1} − λ₁)/(λ_{n−k+1} + λ₁): on ‖e‖_A for CG in exact arithmetic, which spends a step on
/// each of the k − 1 greatest of the ascending `eigenvalues`. One at the start; zero from step n on.
pub fn outliers(eigenvalues: &[f64], k: usize) -> f64 {
    match eigenvalues.len().checked_sub(k) {
        None | Some(0) => 0.0,
        Some(top) if k > 0 && eigenvalues[0] > 0.0 => descent_rate(eigenvalues[top] / eigenvalues[0]),
        Some(_) => 1.0,
    }
}

/// How many of the ascending `eigenvalues` differ by more than rounding, not counting zeros: the
/// most steps that CG takes in exact arithmetic.
pub fn distinct(eigenvalues: &[f64]) -> usize {
    let noise = 8.0 * f64::EPSILON * eigenvalues.len() as f64 * crate::linalg::vector::largest(eigenvalues);
    let mut last = f64::NEG_INFINITY;
    let mut is_new = |value: f64| value - std::mem::replace(&mut last, value) > noise && value != 0.0;
    eigenvalues.iter().filter(|&&value| is_new(value)).count()
}

/// The exact ‖e_{k+1}‖_A/‖e_k‖_A of steepest descent in the plane, which is the same at every
/// step. The first error has the components `along_mu` and `along_l` on the two eigenvectors.
/// Zero on an axis, and [`descent_rate`] along (κ, ±1).
pub fn steepest_rate(kappa: f64, along_mu: f64, along_l: f64) -> f64 {
    // With t the slope of the residual, the rate is (κ − 1)/√((κ + t²)(κ + 1/t²)).
    let slope = kappa * along_l / along_mu;
    let square = slope * slope;
    let rate = (1.0 - 1.0 / kappa) / ((1.0 + square / kappa) * (1.0 + 1.0 / (square * kappa))).sqrt();
    if rate.is_nan() { 0.0 } else { rate }
}

/// The step sizes worth marking on a slider.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepSizes {
    /// 1/L, which never overshoots.
    pub cautious: f64,
    /// 2/(L + μ), the fastest.
    pub best: f64,
    /// 2/L, past which descent diverges.
    pub limit: f64,
}

/// The marked step sizes, for L > 0.
pub fn step_sizes(mu: f64, l: f64) -> StepSizes {
    StepSizes { cautious: 1.0 / l, best: 2.0 / (l + mu.max(0.0)), limit: 2.0 / l }
}

//! The polynomials behind convergence: e_k = p_k(A)e₀, with p_k of degree k and p_k(0) = 1.
//!
//! Such a polynomial is fixed by its roots, and the product over them is its stable form.

use crate::linalg::{ScalarExt, Tridiagonal};

#[allow(deprecated)]
pub use crate::released::linear::error_left;

/// The roots of CG's p_k, ascending: the Ritz values. `alpha` and `beta` are those of a run that
/// never restarted, and `k` is capped at its steps. It takes O(k²) time.
pub fn ritz_values(alpha: &[f64], beta: &[Option<f64>], k: usize) -> Vec<f64> {
    let (mut matrix, mut carried) = (Tridiagonal::default(), 0.0);
    for (alpha, beta) in alpha.iter().zip(beta).take(k) {
        let beta = beta.unwrap_or(0.0);
        matrix.diagonal.push(1.0 / alpha + carried);
        matrix.beside.push(beta.sqrt() / alpha);
        carried = beta / alpha;
    }
    matrix.beside.pop();
    matrix.eigenvalues()
}

/// The roots of the p_k that is least on all of [μ, L], ascending: Chebyshev's.
pub fn chebyshev_roots(mu: f64, l: f64, k: usize) -> Vec<f64> {
    let sine = |i: usize| f64::sin(std::f64::consts::PI * (2 * i + 1) as f64 / (4 * k) as f64);
    (0..k).map(|i| mu + (l - mu) * sine(i) * sine(i)).collect()
}

/// The roots of (1 − hλ)^k, the polynomial of descent with the fixed step h.
pub fn fixed_step_roots(h: f64, k: usize) -> Vec<f64> {
    vec![1.0 / h; k]
}

/// p(λ) = Π(1 − λ/θ) over the positive `roots` θ. Nothing overflows on the way, and a result beyond
/// the range of `f64` is the greatest finite number of its sign.
pub fn evaluate(roots: &[f64], lambda: f64) -> f64 {
    let (mut product, mut power) = (1.0f64, 0);
    for root in roots {
        product *= (root - lambda) / root;
        if !(1e-100..1e100).contains(&product.abs()) {
            let (mantissa, own) = libm::frexp(product);
            (product, power) = (mantissa, power + own);
        }
    }
    product.ldexp(power).clamp(f64::MIN, f64::MAX)
}

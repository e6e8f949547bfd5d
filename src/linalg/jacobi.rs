//! Jacobi's method for eigenvalues, which nalgebra lacks. It is slower than QL, but finds the small
//! eigenvalues of a badly scaled matrix to their own precision, and not just to that of the
//! greatest (Demmel and Veselić, 1992).

/// Sweeps allowed. Convergence is quadratic, and ten are rare.
const MAX_SWEEPS: usize = 50;

/// The eigenvectors of the symmetric matrix `a` of order `n`, one after another.
pub(super) fn eigenvectors(n: usize, mut a: Vec<f64>) -> Vec<f64> {
    let mut vectors: Vec<f64> = (0..n * n).map(|k| f64::from(k / n == k % n)).collect();
    for _ in 0..MAX_SWEEPS {
        let mut turned = false;
        for (p, q) in (0..n).flat_map(|q| (0..q).map(move |p| (p, q))) {
            let (first, coupling, second) = (a[p * n + p], a[p * n + q], a[q * n + q]);
            // Judging a coupling by its own two diagonal entries is what keeps the small ones.
            if coupling.abs() <= f64::EPSILON * first.abs().sqrt() * second.abs().sqrt() {
                continue;
            }
            // The tangent of the lesser angle that makes the coupling zero.
            let half_gap = (second - first) / 2.0;
            let tan = coupling / (half_gap + libm::hypot(half_gap, coupling).copysign(half_gap));
            let cos = 1.0 / libm::hypot(1.0, tan);
            let turn = |m: &mut [f64], i: usize, j: usize| {
                (m[i], m[j]) = (cos * (m[i] - tan * m[j]), cos * (tan * m[i] + m[j]));
            };
            for k in 0..n {
                turn(&mut vectors, p * n + k, q * n + k);
                turn(&mut a, p * n + k, q * n + k);
                (a[k * n + p], a[k * n + q]) = (a[p * n + k], a[q * n + k]);
            }
            (a[p * n + p], a[q * n + q]) = (first - tan * coupling, second + tan * coupling);
            (a[p * n + q], a[q * n + p], turned) = (0.0, 0.0, true);
        }
        if !turned {
            break;
        }
    }
    vectors
}

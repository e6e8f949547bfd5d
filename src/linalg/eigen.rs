//! Eigenvalues and eigenvectors of small symmetric matrices.

use super::{Scalar, Symmetric, jacobi, vector};
use nalgebra::DMatrix;

/// A = QΛQᵀ.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Eigen {
    /// The eigenvalues, ascending.
    pub values: Vec<f64>,
    /// The unit eigenvector of each eigenvalue, with its largest component positive. For n = 2
    /// the second is instead the first turned a quarter anticlockwise, so that Q is a rotation.
    pub vectors: Vec<Vec<f64>>,
}

impl Eigen {
    /// The decomposition of the `n` × `n` matrix with these rows, of which the lower half is
    /// read. `None` when an entry is not finite. It takes O(n³) time at any scale.
    pub fn of_rows(n: usize, rows: &[f64]) -> Option<Eigen> {
        if n == 0 || rows.len() != n * n || !vector::all_finite(rows) {
            return None;
        }
        let power = vector::exponent(vector::largest(rows));
        let rows = vector::ldexp(rows, -power);
        let mut eigen = if n == 2 { plane(rows[0], rows[2], rows[3]) } else { general(n, &rows)? };
        eigen.values = vector::ldexp(&eigen.values, power);
        Some(eigen)
    }

    /// The decomposition of `a`.
    pub fn of(a: &Symmetric) -> Option<Eigen> {
        Eigen::of_rows(a.order(), &a.to_rows())
    }

    /// Qᵀv: the components of `v` along the eigenvectors.
    pub fn components(&self, v: &[f64]) -> Vec<f64> {
        self.vectors.iter().map(|q| vector::dot(q, v)).collect()
    }

    /// Qz: the vector with these components.
    pub fn combine(&self, components: &[f64]) -> Vec<f64> {
        let mut v = vec![0.0; self.values.len()];
        for (q, component) in self.vectors.iter().zip(components) {
            f64::add_scaled(&mut v, component, q);
        }
        v
    }

    /// Q·g(Λ)·Qᵀ, such as the symmetric root or the inverse.
    pub fn function(&self, g: &dyn Fn(f64) -> f64) -> Symmetric {
        Symmetric::dense(self.values.len(), &|i, j| {
            self.values.iter().zip(&self.vectors).map(|(&value, q)| g(value) * q[i] * q[j]).sum()
        })
    }
}

/// The closed form for [a b; b c]. The eigenvalue nearer zero is the determinant over the other,
/// and the determinant is computed without cancellation, so both are right to the last digits.
fn plane(a: f64, b: f64, c: f64) -> Eigen {
    let (mean, half_gap) = ((a + c) / 2.0, (c - a) / 2.0);
    let radius = libm::hypot(half_gap, b);
    let square = b * b;
    let determinant = libm::fma(a, c, -square) - libm::fma(b, b, -square);
    let far = mean + radius.copysign(mean);
    let near = if far == 0.0 { 0.0 } else { determinant / far };
    let values = if b == 0.0 { vec![a.min(c), a.max(c)] } else { vec![near.min(far), near.max(far)] };
    let first = match half_gap >= 0.0 {
        _ if radius == 0.0 => [1.0, 0.0],
        true => [radius + half_gap, 0.0 - b],
        false => [0.0 - b, radius - half_gap],
    };
    let first = vector::unit(&first);
    let second = vec![0.0 - first[1], first[0]];
    Eigen { values, vectors: vec![first, second] }
}

fn general(n: usize, rows: &[f64]) -> Option<Eigen> {
    let a = Symmetric::dense(n, &|i, j| rows[i * n + j]);
    let vectors = if a.is_graded() {
        jacobi::eigenvectors(n, a.to_rows())
    } else {
        DMatrix::from_vec(n, n, a.to_rows())
            .try_symmetric_eigen(f64::EPSILON, 100 * n)?
            .eigenvectors
            .data
            .into()
    };
    let columns: Vec<&[f64]> = vectors.chunks(n).collect();
    // Rayleigh quotients keep the small eigenvalues of a badly scaled matrix.
    let values: Vec<f64> = columns.iter().map(|q| a.product(q, q)).collect();
    let mut eigen = Eigen::default();
    for i in vector::ascending(&values) {
        let largest = vector::largest(columns[i]);
        let sign = if columns[i].contains(&largest) { 1.0 } else { -1.0 };
        eigen.values.push(values[i]);
        eigen.vectors.push(columns[i].iter().map(|value| sign * value + 0.0).collect());
    }
    vector::all_finite(&values).then_some(eigen)
}

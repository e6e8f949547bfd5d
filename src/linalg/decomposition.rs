//! All the eigenvalues of a matrix of moderate order, a piece at a time.

use super::{Symmetric, Tridiagonal, vector};

/// Householder's reduction to tridiagonal form, then QL sweeps. It forms no eigenvectors, but
/// carries one vector through every reflection and turn, which leaves its components along them.
pub struct Decomposition {
    /// The leading block that is still to be reduced.
    rest: Symmetric,
    found: Tridiagonal,
    carried: Vec<f64>,
    isolated: usize,
    /// A row this short is only rounding. Skipping it makes a matrix of low rank quick.
    negligible: f64,
}

impl Decomposition {
    /// The start for the matrix whose lower half is that of these n² `rows`, with entries of
    /// moderate size. `carried` has n elements.
    pub fn new(rows: &[f64], carried: Vec<f64>) -> Decomposition {
        let n = carried.len();
        let negligible = 0.1 * f64::EPSILON * vector::largest(rows);
        let found = Tridiagonal { diagonal: vec![0.0; n], beside: vec![0.0; n] };
        Decomposition {
            rest: Symmetric::dense(n, &|i, j| rows[i * n + j]),
            found,
            carried,
            isolated: 0,
            negligible,
        }
    }

    /// The share of the work that is done.
    pub fn progress(&self) -> f64 {
        let n = self.carried.len() as f64;
        0.9 * (1.0 - (self.rest.order() as f64 / n).powi(3)) + 0.1 * self.isolated as f64 / n
    }

    /// Does the next piece, of at most O(n²), and adds its rough cost in multiplications to `work`.
    /// The last returns the eigenvalues, unsorted, and the carried vector's component for each.
    pub fn advance(&mut self, work: &mut usize) -> Option<(&[f64], &[f64])> {
        let n = self.carried.len();
        if self.rest.order() > 0 {
            *work += 3 * self.rest.stored();
            self.reduce();
        } else if self.isolated < n {
            *work += 60 * (n - self.isolated);
            self.found.isolate_carrying(self.isolated, &mut self.carried);
            self.isolated += 1;
        } else {
            return Some((&self.found.diagonal, &self.carried));
        }
        None
    }

    /// Takes off the last row, reflecting all but its last two entries to zero.
    fn reduce(&mut self) {
        let a = &mut self.rest;
        let i = a.order() - 1;
        let mut v = a.below.split_off(a.sparsity.row(i).start);
        self.found.diagonal[i] = a.diagonal[i];
        a.diagonal.truncate(i);
        let Some(&last) = v.last() else { return };
        // With the sign of the last entry, adding the length to it cannot cancel.
        let length = vector::norm(&v).copysign(last);
        if length.abs() <= self.negligible {
            return;
        }
        self.found.beside[i - 1] = -length;
        v[i - 1] += length;
        let v = vector::unit(&v);
        // With H = I − 2vvᵀ and w = Av − (vᵀAv)v, HAH = A − 2vwᵀ − 2wvᵀ.
        let mut w = a.times(&v);
        let along = vector::dot(&v, &w);
        vector::add_scaled(&mut w, -along, &v);
        for k in 0..i {
            let row = &mut a.below[a.sparsity.row(k)];
            vector::add_scaled(row, -2.0 * v[k], &w);
            vector::add_scaled(row, -2.0 * w[k], &v);
            a.diagonal[k] -= 4.0 * v[k] * w[k];
        }
        let along = vector::dot(&v, &self.carried);
        vector::add_scaled(&mut self.carried, -2.0 * along, &v);
    }
}

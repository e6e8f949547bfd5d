//! Preconditioners, all in the one form M = (D + L)D⁻¹(D + L)ᵀ.
//!
//! Jacobi has L = 0, SSOR takes D and L from A, and Cholesky's method, complete or not, computes
//! them. The form needs no square root, so it works in fractions too.

use super::{Scalar, Symmetric, symmetric::Sparsity};
use std::sync::Arc;

/// The most entries that a complete factorisation may hold.
pub const MAX_FACTOR_ENTRIES: usize = 4_600_000;

/// A positive definite M that is cheap to solve with.
#[derive(Clone, Debug, PartialEq)]
pub struct Factor<T = f64>(Symmetric<T>);

impl<T: Scalar> Symmetric<T> {
    /// The stored part of row `i` left of the diagonal, times `v`.
    fn row_times(&self, i: usize, v: &[T]) -> T {
        let range = self.sparsity.row(i);
        if self.sparsity.columns.is_empty() {
            return T::dot(&self.below[range.clone()], &v[i - range.len()..i]);
        }
        let entries = self.below[range.clone()].iter().zip(&self.sparsity.columns[range]);
        entries.fold(T::of(0.0), |sum, (value, &j)| sum + value.clone() * v[j as usize].clone())
    }

    /// Adds α times the stored part of row `i` left of the diagonal to `v`.
    fn add_row(&self, i: usize, alpha: &T, v: &mut [T]) {
        let range = self.sparsity.row(i);
        if self.sparsity.columns.is_empty() {
            return T::add_scaled(&mut v[i - range.len()..i], alpha, &self.below[range]);
        }
        for (value, &j) in self.below[range.clone()].iter().zip(&self.sparsity.columns[range]) {
            v[j as usize] = v[j as usize].clone() + alpha.clone() * value.clone();
        }
    }
}

impl<T: Scalar> Factor<T> {
    /// The M whose D and L are those of `parts`; `None` unless D is positive.
    pub fn from_parts(parts: Symmetric<T>) -> Option<Factor<T>> {
        parts.diagonal.iter().all(T::is_positive).then_some(Factor(parts))
    }

    /// D and L.
    pub(crate) fn parts(&self) -> &Symmetric<T> {
        &self.0
    }

    /// Overwrites v with M⁻¹v.
    pub fn solve(&self, v: &mut [T]) {
        if self.0.below.is_empty() {
            return v.iter_mut().zip(&self.0.diagonal).for_each(|(v, d)| *v = v.clone() / d.clone());
        }
        self.forward(v);
        v.iter_mut().zip(&self.0.diagonal).for_each(|(v, d)| *v = v.clone() * d.clone());
        self.backward(v);
    }

    /// Overwrites v with (D + L)⁻¹v.
    fn forward(&self, v: &mut [T]) {
        for (i, pivot) in self.0.diagonal.iter().enumerate() {
            v[i] = (v[i].clone() - self.0.row_times(i, v)) / pivot.clone();
        }
    }

    /// Overwrites v with (D + L)⁻ᵀv.
    fn backward(&self, v: &mut [T]) {
        for (i, pivot) in self.0.diagonal.iter().enumerate().rev() {
            v[i] = v[i].clone() / pivot.clone();
            self.0.add_row(i, &-v[i].clone(), v);
        }
    }
}

impl Factor {
    /// M itself, dense, in O(n³) time.
    pub fn matrix(&self) -> Symmetric {
        let (n, rows) = (self.0.order(), self.0.to_rows());
        Symmetric::dense(n, &|i, j| {
            (0..=j).map(|k| rows[i * n + k] * (rows[j * n + k] / rows[k * n + k])).sum()
        })
    }

    /// S⁻ᵀAS⁻¹v for the triangular S with M = SᵀS: a symmetric matrix with the spectrum of M⁻¹A.
    pub fn transformed_times(&self, a: &Symmetric, v: &[f64]) -> Vec<f64> {
        let by_roots = |v: &mut [f64]| v.iter_mut().zip(&self.0.diagonal).for_each(|(v, d)| *v *= d.sqrt());
        let mut v = v.to_vec();
        by_roots(&mut v);
        self.backward(&mut v);
        v = a.times(&v);
        self.forward(&mut v);
        by_roots(&mut v);
        v
    }
}

/// Cholesky's factorisation in progress, one row at a time.
pub struct Cholesky<T = f64> {
    parts: Symmetric<T>,
    /// The current row of L over D, spread out; zero between rows.
    spread: Vec<T>,
    /// Whether entries that are zero in A stay zero.
    incomplete: bool,
    rows_done: usize,
}

impl<T: Scalar> Cholesky<T> {
    /// The start of IC(0) on A + shift·diag(A).
    pub fn incomplete(a: &Symmetric<T>, shift: f64) -> Cholesky<T> {
        let mut parts = a.clone();
        T::add_scaled(&mut parts.diagonal, &T::of(shift), &a.diagonal);
        Cholesky { parts, spread: vec![T::of(0.0); a.order()], incomplete: true, rows_done: 0 }
    }

    /// The start of the complete factorisation, which fills each row from its first entry on.
    /// `None` when that would pass [`MAX_FACTOR_ENTRIES`].
    pub fn complete(a: &Symmetric<T>) -> Option<Cholesky<T>> {
        let starts = envelope(&a.sparsity)?;
        let mut below = vec![T::of(0.0); starts[a.order()] as usize];
        a.visit(&mut |i, j, value| {
            if j < i {
                below[starts[i + 1] as usize - (i - j)] = value.clone();
            }
        });
        let sparsity = Arc::new(Sparsity { starts, columns: Vec::new() });
        let parts = Symmetric { diagonal: a.diagonal.clone(), below, sparsity };
        Some(Cholesky { parts, spread: vec![T::of(0.0); a.order()], incomplete: false, rows_done: 0 })
    }

    /// The share of the rows that is done.
    pub fn progress(&self) -> f64 {
        self.rows_done as f64 / self.spread.len() as f64
    }

    /// Whether every row is done.
    pub fn is_done(&self) -> bool {
        self.rows_done == self.spread.len()
    }

    /// Factors the next row and returns the multiplications that it took, or `None` at a pivot
    /// that is negative or lost in rounding.
    pub fn next_row(&mut self) -> Option<usize> {
        let (i, parts) = (self.rows_done, &mut self.parts);
        let mut work = 1;
        for k in parts.sparsity.row(i) {
            if !(self.incomplete && parts.below[k].is_zero()) {
                let j = parts.sparsity.column(i, k);
                parts.below[k] = parts.below[k].clone() - parts.row_times(j, &self.spread);
                self.spread[j] = parts.below[k].clone() / parts.diagonal[j].clone();
                work += 1 + parts.sparsity.row(j).len();
            }
        }
        let pivot = parts.diagonal[i].clone() - parts.row_times(i, &self.spread);
        for k in parts.sparsity.row(i) {
            self.spread[parts.sparsity.column(i, k)] = T::of(0.0);
        }
        let lost = pivot.value() < 2.0 * pivot.epsilon() * parts.diagonal[i].value();
        let sound = pivot.is_positive() && !lost;
        parts.diagonal[i] = pivot;
        self.rows_done += 1;
        sound.then_some(work)
    }

    /// Factors the remaining rows; `None` at a bad pivot.
    pub fn finish(mut self) -> Option<Factor<T>> {
        while !self.is_done() {
            self.next_row()?;
        }
        Some(Factor(self.parts))
    }
}

/// The row starts of `sparsity` with every row filled from its first entry to the diagonal.
fn envelope(sparsity: &Sparsity) -> Option<Vec<u32>> {
    let (mut starts, mut entries) = (vec![0], 0);
    for i in 0..sparsity.starts.len() - 1 {
        entries += sparsity.row(i).next().map_or(0, |k| i - sparsity.column(i, k));
        if entries > MAX_FACTOR_ENTRIES {
            return None;
        }
        starts.push(entries as u32);
    }
    Some(starts)
}

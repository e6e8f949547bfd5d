//! Symmetric matrices that store only their lower half.

use super::{Scalar, vector};
use std::{ops::Range, sync::Arc};

/// Where the entries below the diagonal lie.
#[derive(Debug, PartialEq)]
pub(super) struct Sparsity {
    /// Row i holds the entries `starts[i]..starts[i + 1]`.
    pub starts: Vec<u32>,
    /// The column of each entry, ascending within a row. Empty when every row is one unbroken
    /// run that ends at the diagonal: full in a dense matrix, and of any length in a factor.
    pub columns: Vec<u32>,
}

impl Sparsity {
    #[inline(always)]
    pub(super) fn row(&self, i: usize) -> Range<usize> {
        self.starts[i] as usize..self.starts[i + 1] as usize
    }

    /// The column of stored entry `k`, which lies in row `i`.
    pub(super) fn column(&self, i: usize, k: usize) -> usize {
        self.columns.get(k).map_or_else(|| i + k - self.starts[i + 1] as usize, |&j| j as usize)
    }
}

/// A symmetric matrix, dense or sparse: its diagonal, and the rows of what lies below.
#[derive(Clone, Debug, PartialEq)]
pub struct Symmetric<T = f64> {
    pub(super) diagonal: Vec<T>,
    pub(super) below: Vec<T>,
    pub(super) sparsity: Arc<Sparsity>,
}

impl<T: Scalar> Symmetric<T> {
    /// The dense matrix with `entry(i, j)` at every j ≤ i.
    pub fn dense(n: usize, entry: &dyn Fn(usize, usize) -> T) -> Symmetric<T> {
        let mut below = Vec::with_capacity(n * n.saturating_sub(1) / 2);
        let (mut diagonal, mut starts) = (Vec::new(), vec![0]);
        for i in 0..n {
            for j in 0..i {
                below.push(entry(i, j));
            }
            diagonal.push(entry(i, i));
            starts.push(below.len() as u32);
        }
        Symmetric { diagonal, below, sparsity: Arc::new(Sparsity { starts, columns: Vec::new() }) }
    }

    /// The matrix with this diagonal and nothing else.
    pub fn from_diagonal(diagonal: Vec<T>) -> Symmetric<T> {
        let sparsity = Sparsity { starts: vec![0; diagonal.len() + 1], columns: Vec::new() };
        Symmetric { diagonal, below: Vec::new(), sparsity: Arc::new(sparsity) }
    }

    /// The order n.
    pub fn order(&self) -> usize {
        self.diagonal.len()
    }

    /// The number of stored entries, which is also the cost of a product.
    pub fn stored(&self) -> usize {
        self.diagonal.len() + self.below.len()
    }

    /// The diagonal.
    pub fn diagonal(&self) -> &[T] {
        &self.diagonal
    }

    /// Calls `visit` with the row, column and value of each stored entry (column ≤ row).
    pub fn visit(&self, visit: &mut dyn FnMut(usize, usize, &T)) {
        for (i, diagonal) in self.diagonal.iter().enumerate() {
            for k in self.sparsity.row(i) {
                visit(i, self.sparsity.column(i, k), &self.below[k]);
            }
            visit(i, i, diagonal);
        }
    }

    /// All n² entries, row by row.
    pub fn to_rows(&self) -> Vec<T> {
        let n = self.order();
        let mut rows = vec![T::of(0.0); n * n];
        self.visit(&mut |i, j, value| {
            rows[i * n + j] = value.clone();
            rows[j * n + i] = value.clone();
        });
        rows
    }

    /// The same pattern with `change` applied to the diagonal and to the entries below it.
    pub fn map<U>(&self, change: &dyn Fn(&[T]) -> Vec<U>) -> Symmetric<U> {
        Symmetric {
            diagonal: change(&self.diagonal),
            below: change(&self.below),
            sparsity: self.sparsity.clone(),
        }
    }

    /// Ax.
    pub fn times(&self, x: &[T]) -> Vec<T> {
        let mut y = x.to_vec();
        T::multiply(self, x, &mut y);
        y
    }

    /// b − Ax.
    pub fn residual(&self, b: &[T], x: &[T]) -> Vec<T> {
        let mut r = self.times(x);
        T::scale_and_add(&mut r, &T::of(-1.0), b);
        r
    }

    /// uᵀAv.
    pub fn product(&self, u: &[T], v: &[T]) -> T {
        T::dot(u, &self.times(v))
    }
}

impl Symmetric {
    /// The greatest magnitude of an entry.
    pub fn largest(&self) -> f64 {
        vector::largest(&self.diagonal).max(vector::largest(&self.below))
    }

    /// This matrix times 2^`power`.
    pub(crate) fn ldexp(&self, power: i32) -> Symmetric {
        self.map(&|values| vector::ldexp(values, power))
    }

    /// Whether it is small, and its diagonal spans so many digits that QL would lose the small
    /// eigenvalues. [`Eigen`](super::Eigen) then takes Jacobi's method.
    pub(crate) fn is_graded(&self) -> bool {
        let largest = vector::largest(&self.diagonal);
        self.order() <= 32 && self.diagonal.iter().any(|&value| value != 0.0 && value.abs() < 1e-12 * largest)
    }

    /// |A||x|: what the rounding error of Ax is proportional to.
    pub fn magnitudes(&self, x: &[f64]) -> Vec<f64> {
        let mut y = vec![0.0; self.order()];
        self.visit(&mut |i, j, value| {
            y[i] += (value * x[j]).abs();
            if i != j {
                y[j] += (value * x[i]).abs();
            }
        });
        y
    }

    /// Weights w such that dᵀAd is lost in rounding when it is below ε·Σ wᵢdᵢ². They follow the
    /// diagonal, so that bad scaling alone never makes a matrix singular.
    pub fn curvature_weights(&self) -> Vec<f64> {
        let largest = self.largest();
        self.diagonal.iter().map(|&value| if value == 0.0 { largest } else { value.abs() }).collect()
    }
}

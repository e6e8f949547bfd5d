//! Packs written entries into a symmetric matrix.

use super::{Entries, Symmetric, symmetric::Shape, vector::all_finite};
use crate::words::Message;
use std::sync::Arc;

/// Mirror images that differ by less than this share are equal but for rounding.
const ASYMMETRY: f64 = 1e-14;

/// The mean of two mirror images; sets `changed` when they really differ.
fn mean(lower: f64, upper: f64, changed: &mut bool) -> f64 {
    *changed |= (lower - upper).abs() > ASYMMETRY * lower.abs().max(upper.abs());
    if lower == upper { lower } else { lower / 2.0 + upper / 2.0 }
}

impl Symmetric {
    /// (A + Aᵀ)/2, and whether it differs from A by more than rounding. A matrix that is mostly
    /// zeros is stored sparse, however it was written.
    pub fn from_entries(entries: &Entries) -> Result<(Symmetric, bool), Message> {
        let mut changed = false;
        let matrix = match *entries {
            Entries::Dense { n, ref values } if n > 0 && n.checked_mul(n) == Some(values.len()) => {
                let mut rows = Rows::new(values.iter().filter(|&&value| value != 0.0).count() < n * n / 4);
                for i in 0..n {
                    for j in 0..i {
                        rows.push(j, mean(values[i * n + j], values[j * n + i], &mut changed));
                    }
                    rows.end_row(values[i * n + i]);
                }
                rows.finish()
            }
            Entries::Sparse { n, ref triplets, mirrored }
                if n > 0 && triplets.iter().all(|&(i, j, _)| (i.max(j) as usize) < n) =>
            {
                from_triplets(n, triplets, mirrored, &mut changed)
            }
            _ => return Err(say!("linear.not-square")),
        };
        if !all_finite(&matrix.diagonal) || !all_finite(&matrix.below) {
            return Err(say!("linear.not-finite", "A"));
        }
        Ok((matrix, changed))
    }
}

fn from_triplets(n: usize, triplets: &[(u32, u32, f64)], mirrored: bool, changed: &mut bool) -> Symmetric {
    let place = |k: u32| {
        let (i, j, _) = triplets[k as usize];
        (i.max(j) as usize, i.min(j) as usize)
    };
    let mut order: Vec<u32> = (0..triplets.len() as u32).collect();
    order = counting_sort(&order, n, &|k| place(k).1);
    order = counting_sort(&order, n, &|k| place(k).0);
    let mut rows = Rows::new(true);
    let mut next = 0;
    for i in 0..n {
        let mut diagonal = 0.0;
        while let Some((_, j)) = order.get(next).map(|&k| place(k)).filter(|place| place.0 == i) {
            let mut halves = [0.0; 2];
            while let Some(&k) = order.get(next).filter(|&&k| place(k) == (i, j)) {
                let (row, column, value) = triplets[k as usize];
                halves[usize::from(row < column && !mirrored)] += value;
                next += 1;
            }
            if i == j {
                diagonal = halves[0];
            } else {
                rows.push(j, if mirrored { halves[0] } else { mean(halves[0], halves[1], changed) });
            }
        }
        rows.end_row(diagonal);
    }
    rows.finish()
}

/// `items` in the order of their keys, which are below `keys`; stable, in linear time.
fn counting_sort(items: &[u32], keys: usize, key: &dyn Fn(u32) -> usize) -> Vec<u32> {
    let mut starts = vec![0u32; keys + 1];
    for &item in items {
        starts[key(item) + 1] += 1;
    }
    for i in 0..keys {
        starts[i + 1] += starts[i];
    }
    let mut sorted = vec![0; items.len()];
    for &item in items {
        let start = &mut starts[key(item)];
        sorted[*start as usize] = item;
        *start += 1;
    }
    sorted
}

/// A symmetric matrix being built, one row of its lower half at a time.
pub struct Rows {
    sparse: bool,
    diagonal: Vec<f64>,
    below: Vec<f64>,
    shape: Shape,
}

impl Rows {
    /// No rows yet. Sparse rows drop zeros; other rows must be full.
    pub fn new(sparse: bool) -> Rows {
        let shape = Shape { starts: vec![0], columns: Vec::new() };
        Rows { sparse, diagonal: Vec::new(), below: Vec::new(), shape }
    }

    /// Adds an entry left of the diagonal to the current row; columns must ascend.
    pub fn push(&mut self, column: usize, value: f64) {
        if self.sparse {
            if value == 0.0 {
                return;
            }
            self.shape.columns.push(column as u32);
        }
        self.below.push(value);
    }

    /// Ends the current row with its diagonal entry.
    pub fn end_row(&mut self, diagonal: f64) {
        self.diagonal.push(diagonal);
        self.shape.starts.push(self.below.len() as u32);
    }

    /// The matrix. One whose rows turned out full drops its column indices for the dense kernel.
    pub fn finish(mut self) -> Symmetric {
        let n = self.diagonal.len() as u64;
        if self.below.len() as u64 == n * n.saturating_sub(1) / 2 {
            self.shape.columns.clear();
        }
        self.below.shrink_to_fit();
        self.shape.columns.shrink_to_fit();
        Symmetric { diagonal: self.diagonal, below: self.below, shape: Arc::new(self.shape) }
    }
}

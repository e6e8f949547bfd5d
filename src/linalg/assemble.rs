//! Packs written entries into a symmetric matrix.

use super::{Entries, Symmetric, symmetric::Sparsity, vector::all_finite};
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

/// Sorts entries by row and column, with those above the diagonal `folded` below it or not.
/// Repeats keep their order, and so add up as they were written.
pub(crate) fn sort_triplets(triplets: &mut [(u32, u32, f64)], folded: bool) {
    triplets.sort_by_key(|&(i, j, _)| if folded && i < j { (j, i) } else { (i, j) });
}

fn from_triplets(n: usize, triplets: &[(u32, u32, f64)], mirrored: bool, changed: &mut bool) -> Symmetric {
    let place = |&(i, j, _): &(u32, u32, f64)| (i.max(j) as usize, i.min(j) as usize);
    let mut sorted = triplets.to_vec();
    sort_triplets(&mut sorted, true);
    let mut groups = sorted.chunk_by(|a, b| place(a) == place(b)).peekable();
    let mut rows = Rows::new(true);
    for i in 0..n {
        let mut diagonal = 0.0;
        while let Some(group) = groups.next_if(|group| place(&group[0]).0 == i) {
            let mut halves = [0.0; 2];
            for &(row, column, value) in group {
                halves[usize::from(row < column && !mirrored)] += value;
            }
            match place(&group[0]).1 {
                j if j == i => diagonal = halves[0],
                j => rows.push(j, if mirrored { halves[0] } else { mean(halves[0], halves[1], changed) }),
            }
        }
        rows.end_row(diagonal);
    }
    rows.finish()
}

/// A symmetric matrix being built, one row of its lower half at a time.
pub struct Rows {
    sparse: bool,
    diagonal: Vec<f64>,
    below: Vec<f64>,
    sparsity: Sparsity,
}

impl Rows {
    /// No rows yet. Sparse rows drop zeros; other rows must be full.
    pub fn new(sparse: bool) -> Rows {
        let sparsity = Sparsity { starts: vec![0], columns: Vec::new() };
        Rows { sparse, diagonal: Vec::new(), below: Vec::new(), sparsity }
    }

    /// Adds an entry left of the diagonal to the current row; columns must ascend.
    pub fn push(&mut self, column: usize, value: f64) {
        if self.sparse {
            if value == 0.0 {
                return;
            }
            self.sparsity.columns.push(column as u32);
        }
        self.below.push(value);
    }

    /// Ends the current row with its diagonal entry.
    pub fn end_row(&mut self, diagonal: f64) {
        self.diagonal.push(diagonal);
        self.sparsity.starts.push(self.below.len() as u32);
    }

    /// The matrix. One whose rows turned out full drops its column indices for the dense kernel.
    pub fn finish(mut self) -> Symmetric {
        let n = self.diagonal.len() as u64;
        if self.below.len() as u64 == n * n.saturating_sub(1) / 2 {
            self.sparsity.columns.clear();
        }
        self.below.shrink_to_fit();
        self.sparsity.columns.shrink_to_fit();
        Symmetric { diagonal: self.diagonal, below: self.below, sparsity: Arc::new(self.sparsity) }
    }
}

//! The Poisson matrices, whose eigenvalues and eigenvectors are known.

use super::Modes;
use crate::linalg::{Rows, Symmetric, vector};
use std::f64::consts::PI;

/// The most unknowns of a Poisson problem whose modes are worked out, in O(n²) time.
pub const MAX_POISSON_MODES: usize = 1024;

/// The second-difference matrix on a line, or the five-point one on a square, with zero edges.
pub(super) struct Poisson {
    width: usize,
    height: usize,
    plane: bool,
}

impl Poisson {
    pub(super) fn new(n: usize, plane: bool) -> Poisson {
        let height = if plane { n.isqrt() } else { 1 };
        Poisson { width: n / height, height, plane }
    }

    pub(super) fn matrix(&self) -> Symmetric {
        let mut rows = Rows::new(true);
        for i in 0..self.width * self.height {
            if i >= self.width {
                rows.push(i - self.width, -1.0);
            }
            if i % self.width > 0 {
                rows.push(i - 1, -1.0);
            }
            rows.end_row(if self.plane { 4.0 } else { 2.0 });
        }
        rows.finish()
    }

    /// The eigenvectors are products of sines. Past [`MAX_POISSON_MODES`], an even sample of the
    /// eigenvalues that includes both ends.
    pub(super) fn modes(&self, solution: &[f64], start: &[f64]) -> Modes {
        let (width, whole) = (self.width, solution.len() <= MAX_POISSON_MODES);
        let angle = PI / (width + 1) as f64;
        let count = width.min(if self.plane { MAX_POISSON_MODES.isqrt() } else { MAX_POISSON_MODES });
        let wave = |k: usize| 1 + k * (width - 1) / (count - 1).max(1);
        let half_sine = |k: usize| f64::sin(wave(k) as f64 * angle / 2.0);
        let value = |k: usize| 4.0 * half_sine(k) * half_sine(k);
        let mut modes = Modes::default();
        for j in 0..count.min(self.height) {
            for i in 0..count {
                modes.values.push(value(i) + if self.plane { value(j) } else { 0.0 });
            }
        }
        if whole {
            let period = 2 * (width + 1);
            let sines: Vec<f64> =
                (0..period).map(|k| f64::sin(k as f64 * angle) * (4.0 / period as f64).sqrt()).collect();
            // Transforms each line and writes it as a column, so twice does both directions.
            let transform = |v: &[f64]| {
                let mut out = Vec::new();
                for k in 1..=width {
                    let wave: Vec<f64> = (1..=width).map(|i| sines[i * k % period]).collect();
                    out.extend(v.chunks(width).map(|line| vector::dot(line, &wave)));
                }
                out
            };
            let components = |v| if self.plane { transform(&transform(v)) } else { transform(v) };
            (modes.solution, modes.start) = (components(solution), components(start));
        }
        modes
    }
}

//! Measures the angles between CG's residuals in bounded memory.

use super::{GRID_SIDE, Orthogonality};
use crate::linalg::vector;

/// The most numbers kept for the grid: 96 residuals up to n = 41,666, and 20 at n = 200,000.
pub const MAX_GRID_NUMBERS: usize = 4_000_000;

/// Keeps every `stride`-th residual, and doubles the stride whenever there are too many.
#[derive(Default)]
pub(super) struct Sampler {
    pub grid: Orthogonality,
    kept: Vec<Vec<f64>>,
}

fn halve<T>(items: &mut Vec<T>) {
    let mut keep = false;
    items.retain(|_| {
        keep = !keep;
        keep
    });
}

impl Sampler {
    /// Offers the residual `r` of `step`, and returns the multiplications that it cost.
    pub(super) fn offer(&mut self, step: usize, r: &[f64]) -> usize {
        let grid = &mut self.grid;
        grid.stride = grid.stride.max(1);
        if step < self.kept.len() * grid.stride {
            return 0;
        }
        // An even count, so that this step is on the doubled stride too.
        if self.kept.len() >= (MAX_GRID_NUMBERS / r.len()).clamp(2, GRID_SIDE) & !1 {
            grid.stride *= 2;
            halve(&mut self.kept);
            halve(&mut grid.cosines);
            grid.cosines.iter_mut().for_each(halve);
        }
        let unit = vector::unit(r);
        self.kept.push(unit.clone());
        grid.cosines.push(self.kept.iter().map(|earlier| vector::dot(earlier, &unit).abs()).collect());
        self.kept.len() * r.len()
    }
}

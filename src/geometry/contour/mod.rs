//! Level sets of any function of two variables.
//!
//! The function is sampled on a grid whose vertices then slide onto the floors of valleys and the
//! crests of ridges, so that a valley thinner than a cell is still an unbroken chain of vertices.
//! Marching squares finds the loops; their points are then moved onto the true level set, added
//! where it bends and dropped where it is straight. Inside this module lengths are in cells.

mod grid;
mod levels;
mod march;
mod roots;
mod smooth;

pub use grid::Field;
pub use roots::Loop;

use super::Rect;
use grid::{Grid, Probe};

/// The most cells along either side of a grid.
pub const MAX_CELLS: usize = 1024;
/// The most levels in one picture.
pub const MAX_LEVELS: usize = 32;

/// The edge of the set {f ≤ `value`}, to be filled by the even-odd rule.
///
/// Where the set leaves the rectangle, its loops close one cell outside it.
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    /// The value of f on the edge.
    pub value: f64,
    /// The pieces of the edge.
    pub loops: Vec<Loop>,
}

/// A function sampled over a rectangle. Keep it to draw further levels without sampling again.
///
/// Every method must be given the function that was sampled.
#[derive(Clone, Debug)]
pub struct Relief(Grid);

impl Relief {
    /// Samples `f` on `columns` × `rows` cells, which should be about square on screen.
    /// Loops stay within about a fiftieth of a cell of the true curves.
    pub fn new(f: Field, rect: Rect, columns: usize, rows: usize) -> Relief {
        Relief(Grid::new(f, rect, columns.clamp(2, MAX_CELLS), rows.clamp(2, MAX_CELLS)))
    }

    /// Up to `count` round values, rising, that spread evenly over the picture and crowd towards
    /// its lowest places. A constant has none, and a function that oscillates within a cell few.
    pub fn choose_levels(&self, count: usize) -> Vec<f64> {
        levels::choose(&self.0, count.min(MAX_LEVELS))
    }

    /// The level sets at the first [`MAX_LEVELS`] of `values`, which must rise.
    pub fn levels(&self, f: Field, values: &[f64]) -> Vec<Level> {
        self.trace(Probe::new(f, &self.0), &self.0.values, &values[..values.len().min(MAX_LEVELS)])
    }

    /// The edge of {f ≤ `value`} alone.
    pub fn level(&self, f: Field, value: f64) -> Vec<Loop> {
        self.levels(f, &[value]).swap_remove(0).loops
    }

    /// The edge of the region where `f` is undefined, to be filled by the even-odd rule.
    pub fn undefined(&self, f: Field) -> Vec<Loop> {
        if !self.0.values.iter().any(|value| value.is_nan()) {
            return Vec::new();
        }
        let mask = |mut values: Vec<f64>| {
            values.iter_mut().for_each(|v| *v = if v.is_nan() { -f64::INFINITY } else { f64::INFINITY });
            values
        };
        let masked = |points: &[[f64; 2]]| mask(f(points));
        self.trace(Probe::new(&masked, &self.0), &mask(self.0.values.clone()), &[0.0]).swap_remove(0).loops
    }

    fn trace(&self, mut probe: Probe, heights: &[f64], values: &[f64]) -> Vec<Level> {
        let bands = march::bands(&self.0, heights, values);
        let mut levels = Vec::new();
        for &value in values {
            levels.push(Level { value, loops: Vec::new() });
        }
        for (level, edges) in levels.iter_mut().zip(march::loops(&self.0, heights, &bands, values)) {
            level.loops = roots::crossings(&mut probe, heights, &edges, level.value);
        }
        // Rounding the bends comes last, since it is the first thing to go when the probe is spent.
        for level in &mut levels {
            smooth::subdivide(&mut probe, &mut level.loops, level.value);
            for points in &mut level.loops {
                super::thin::ring(points, smooth::TOLERANCE);
                points.iter_mut().for_each(|p| *p = self.0.to_plane(*p));
            }
            level.loops.retain(|points| points.len() > 2 && points.iter().all(|p| p.is_finite()));
        }
        levels
    }
}

//! Bilinear interpolation of a function on a grid.

use super::contour::Field;
use super::{Point, Rect, Vector, vector};

/// A function that is dear to evaluate, sampled once and interpolated between the samples.
pub(crate) struct Samples {
    corner: Point,
    cell: Vector,
    /// The values, row by row.
    pub values: Vec<f64>,
}

impl Samples {
    /// Cells along each side.
    const CELLS: usize = 96;

    /// Samples `f` over `rect`.
    pub(crate) fn new(rect: Rect, f: Field) -> Samples {
        let (side, cell) = (Samples::CELLS + 1, rect.size() / Samples::CELLS as f64);
        let place =
            |k: usize| (rect.min + vector(cell.x * (k % side) as f64, cell.y * (k / side) as f64)).array();
        Samples { corner: rect.min, cell, values: f(&(0..side * side).map(place).collect::<Vec<_>>()) }
    }

    /// The value at `p`, from the four samples around it.
    pub(crate) fn at(&self, p: Point) -> f64 {
        let (x, y) = ((p.x - self.corner.x) / self.cell.x, (p.y - self.corner.y) / self.cell.y);
        // Plain numbers, as in `terrain::blocks`, which calls this.
        let last = (Samples::CELLS - 1) as f64;
        let (i, j) = (
            if x < last { x as usize } else { last as usize },
            if y < last { y as usize } else { last as usize },
        );
        let (s, t, k) = (x - i as f64, y - j as f64, j * (Samples::CELLS + 1) + i);
        let (values, above) = (&self.values[..], k + Samples::CELLS + 1);
        (values[k] * (1.0 - s) + values[k + 1] * s) * (1.0 - t)
            + (values[above] * (1.0 - s) + values[above + 1] * s) * t
    }
}

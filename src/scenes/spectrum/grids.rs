//! Square grids of shaded cells: where A is not zero, and how far CG's residuals are from orthogonal.

use crate::geometry::conic::Region;
use crate::geometry::{Point, Rect, point};
use crate::picture::{Ink, Sheet};
use crate::solvers::linear::convergence::{Orthogonality, Pattern};
use crate::words::Message;

/// The shades that a cell can have, besides none.
const SHADES: usize = 8;

/// Draws `side` × `side` cells under the heading, and a line of words under them. Cells of one
/// shade that touch in a row are drawn as one, and all of a shade as one shape.
fn draw(sheet: &mut Sheet, side: usize, ink: Ink, legend: Message, strength: &dyn Fn(usize, usize) -> f64) {
    let length = (sheet.size.y - 60.0).min(sheet.size.x - 20.0).max(1.0);
    let left = (sheet.size.x - length) / 2.0;
    let at = |row: usize, column: usize| {
        point(left + length * column as f64 / side as f64, 34.0 + length * row as f64 / side as f64)
    };
    let mut shades: [Vec<Vec<Point>>; SHADES + 1] = Default::default();
    for row in 0..side {
        let cells: Vec<usize> = (0..side)
            .map(|column| ((strength(row, column) * SHADES as f64).ceil() as usize).min(SHADES))
            .collect();
        let mut start = 0;
        for run in cells.chunk_by(|a, b| a == b) {
            shades[run[0]]
                .push(Rect { min: at(row, start), max: at(row + 1, start + run.len()) }.corners().to_vec());
            start += run.len();
        }
    }
    for (shade, cells) in shades.into_iter().enumerate().skip(1) {
        sheet.area(Region::Loops(cells), Some(ink.tint(shade as f64 / SHADES as f64)), None);
    }
    sheet.area(
        Region::Loops(vec![Rect { min: at(0, 0), max: at(side, side) }.corners().to_vec()]),
        None,
        Some(Ink::MUTED.tint(0.5).pen(1.0)),
    );
    sheet.write(&legend, point(sheet.size.x / 2.0, length + 48.0), 0.5, 12.0, Ink::MUTED);
}

pub(super) fn pattern(sheet: &mut Sheet, pattern: &Pattern, n: usize) {
    let fullest = f64::from(pattern.cells.iter().copied().max().unwrap_or(1));
    draw(sheet, pattern.side, Ink::TEXT, say!("spectrum.square", n), &|row, column| match pattern.cells
        [row * pattern.side + column]
    {
        0 => 0.0,
        count => 0.35 + 0.65 * f64::from(count) / fullest,
    });
}

pub(super) fn orthogonality(sheet: &mut Sheet, grid: &Orthogonality) {
    let legend = say!("spectrum.shades", (grid.cosines.len() - 1) * grid.stride);
    draw(sheet, grid.cosines.len(), Ink::ACCENT, legend, &|row, column| {
        1.0 + grid.cosines[row.max(column)][row.min(column)].log10() / 14.0
    });
}

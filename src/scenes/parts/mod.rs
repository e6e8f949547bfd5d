//! What several scenes share: problems, handles and ways of showing a run.

pub(super) mod banner;
pub(super) mod bowl;
pub(super) mod checking;
pub(super) mod coordinates;
pub(super) mod ellipse;
pub(super) mod first_guess;
pub(super) mod focus;
pub(super) mod formulas;
pub(super) mod graph;
pub(super) mod iterates;
pub(super) mod landscape;
pub(super) mod levels;
pub(super) mod lift;
pub(super) mod linear;
pub(super) mod numerals;
pub(super) mod orbit;
pub(super) mod playback;
pub(super) mod polygon;
pub(super) mod progress;
pub(super) mod race;
pub(super) mod scaled;
pub(super) mod smooth;
pub(super) mod space;
pub(super) mod start;
pub(super) mod surface;
pub(super) mod system;
pub(super) mod twins;

use crate::words::{Message, math, number};

/// Stands in a read-out for a result that the picture has yet to reach.
pub(super) const UNKNOWN: &str = "?";

/// A symbol with a number below it, as markup: `x_{3}`.
pub(super) fn sub(symbol: &str, index: usize) -> String {
    format!("{symbol}_{{{index}}}")
}

/// The same as a label.
pub(super) fn indexed(symbol: &str, index: usize) -> Message {
    math(sub(symbol, index))
}

/// "`name` = …", for a matrix or a column of two rows.
pub(super) fn named_matrix(name: &str, entries: &[f64]) -> Message {
    math(format!("{name} = {}", number::show_matrix(entries, entries.len() / 2)))
}

/// How far through the stage that runs from `start` to `start + 1` the playhead is, eased at both ends.
pub(super) fn eased(step: f64, start: f64) -> f64 {
    let t = (step - start).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// The same for the part of a step between the shares `from` and `to`.
pub(super) fn phase(share: f64, from: f64, to: f64) -> f64 {
    eased((share - from) / (to - from), 0.0)
}

/// `value`, or zero if it is only the rounding of a sum whose terms were as large as `size`.
pub(super) fn cleaned(value: f64, size: f64) -> f64 {
    if value.abs() <= 1e-12 * size { 0.0 } else { value }
}

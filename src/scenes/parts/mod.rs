//! What several scenes share: problems, handles and ways of showing a run.

pub(super) mod angle;
pub(super) mod banner;
pub(super) mod bowl;
pub(crate) mod checking;
pub(super) mod coordinates;
pub(super) mod ellipse;
pub(crate) mod first_guess;
pub(crate) mod formulas;
pub(crate) mod graph;
pub(crate) mod iterates;
pub(super) mod landscape;
pub(crate) mod levels;
pub(crate) mod lift;
pub(crate) mod numerals;
pub(crate) mod playback;
pub(super) mod race;
pub(crate) mod relief;
pub(crate) mod scaled;
pub(super) mod smooth;
pub(super) mod space;
pub(crate) mod surface;
pub(super) mod system;
pub(super) mod twins;

use crate::words::{Message, math};

/// Stands in a read-out for a result that the picture has yet to reach.
pub(crate) const UNKNOWN: &str = "?";

/// A symbol with a number below it, as markup: `x_{3}`.
pub(super) fn sub(symbol: &str, index: usize) -> String {
    format!("{symbol}_{{{index}}}")
}

/// The same as a label.
pub(super) fn indexed(symbol: &str, index: usize) -> Message {
    math(sub(symbol, index))
}

/// How far through the stage that runs from `start` to `start + 1` the playhead is, eased at both ends.
pub(super) fn eased(step: f64, start: f64) -> f64 {
    let t = (step - start).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// The same for the part of a step between the shares `from` and `to`.
pub(crate) fn phase(share: f64, from: f64, to: f64) -> f64 {
    eased((share - from) / (to - from), 0.0)
}

/// `value`, or zero if it is only the rounding of a sum whose terms were as large as `size`.
pub(super) fn cleaned(value: f64, size: f64) -> f64 {
    if value.abs() <= 1e-12 * size { 0.0 } else { value }
}

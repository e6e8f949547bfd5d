//! What several scenes share: problems, handles and ways of showing a run.

pub mod bowl;
pub mod landscape;
pub mod oval;
pub mod race;
pub mod smooth;
pub mod space;
pub mod system;

use crate::words::{Message, math};

/// A symbol with a number below it, as markup: `x_{3}`.
pub fn sub(symbol: &str, index: usize) -> String {
    format!("{symbol}_{{{index}}}")
}

/// The same as a label.
pub fn indexed(symbol: &str, index: usize) -> Message {
    math(sub(symbol, index))
}

/// How far through the stage that runs from `start` to `start + 1` the playhead is, eased at both ends.
pub fn eased(step: f64, start: f64) -> f64 {
    let t = (step - start).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// `value`, or zero if it is only the rounding of a sum whose terms were as large as `size`.
pub fn cleaned(value: f64, size: f64) -> f64 {
    if value.abs() <= 1e-12 * size { 0.0 } else { value }
}

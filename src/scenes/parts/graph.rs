//! What the graphs of a function of one variable share.

use crate::geometry::{Point, point};
use crate::linalg::vector::sorted;
use crate::picture::Sheet;

/// The heights that `f` stays below for each of these `shares` of the way from `left` to `right`.
/// Shares short of 0 and 1 keep a pole from flattening the rest of a chart.
pub(crate) fn heights(f: &dyn Fn(f64) -> f64, [left, right]: [f64; 2], shares: [f64; 2]) -> [f64; 2] {
    let samples = (0..=100).map(|i| f(left + (right - left) * f64::from(i) / 100.0));
    let heights = sorted(&samples.filter(|height| height.is_finite()).collect::<Vec<_>>());
    shares.map(|share| heights.get((share * heights.len() as f64) as usize).copied().unwrap_or(0.0))
}

/// The point of a graph, or one above or below it that is on the chart, so that a handle stays in reach.
pub(crate) fn within_reach(sheet: &Sheet, x: f64, height: f64) -> Point {
    let world = sheet.view.world();
    point(x, if height.is_nan() { world.centre().y } else { height.min(world.max.y).max(world.min.y) })
}

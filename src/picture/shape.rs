//! What a painter is given: shapes in pixels, back to front.

use super::{Paint, Pen, text::Text};
use crate::geometry::{Point, Rect, conic::Region};

/// One thing to paint.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Open lines.
    Lines(Vec<Vec<Point>>, Pen),
    /// A region, filled by the even-odd rule, or outlined, or both.
    Area(Region, Option<Paint>, Option<Pen>),
    /// One line of words.
    Text(Text),
    /// The lines of a chart, which plotters draws.
    Plot(Plot),
}

impl Shape {
    /// Multiplies the width of its lines by `scale`.
    pub(crate) fn widen_lines(&mut self, scale: f64) {
        match self {
            Shape::Lines(_, pen) | Shape::Area(_, _, Some(pen)) => pen.width *= scale,
            Shape::Plot(plot) => plot.lines.iter_mut().for_each(|(_, pen)| pen.width *= scale),
            Shape::Area(_, _, None) | Shape::Text(_) => {}
        }
    }
}

/// The grid and curves of a chart, in its own units. A log axis holds log10 of the values.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    /// The pixels covered.
    pub frame: Rect,
    /// The ranges of the axes: finite and not empty.
    pub ranges: Rect,
    /// Lines, already clipped to the ranges, because plotters would bend them at the border.
    pub lines: Vec<(Vec<Point>, Pen)>,
}

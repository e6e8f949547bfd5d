//! Choosing a rectangle to look at, within what f64 can tell apart.

use super::{Point, Rect, point, ticks, vector};

/// The narrowest view, as a share of its distance from the origin.
const DEEPEST_ZOOM: f64 = 1e-11;
/// The least and greatest width of a view.
const WIDTHS: std::ops::RangeInclusive<f64> = 1e-290..=1e300;

impl Rect {
    /// Whether pixels can be laid over this rectangle without overflow or visible rounding.
    pub fn is_viewable(self) -> bool {
        let (size, far) = (self.size(), self.centre().vector().length());
        [size.x, size.y].iter().all(|side| WIDTHS.contains(side) && *side >= far * DEEPEST_ZOOM)
    }

    /// The centre, width and height, as the short decimals that an attribute holds.
    pub fn numbers(self) -> [f64; 4] {
        let (centre, size) = (self.centre(), self.size());
        [centre.x, centre.y, size.x, size.y].map(|value| ticks::snap(value, size.x.min(size.y) / 2000.0))
    }

    /// A viewable rectangle with `points` well inside.
    pub fn fitting(points: &[Point]) -> Rect {
        let tight = Rect::holding(points).unwrap_or_default();
        let (centre, size) = (tight.centre(), tight.size());
        let (span, far) = (size.x.max(size.y), centre.vector().length());
        let span = if span > far * DEEPEST_ZOOM * 10.0 {
            span
        } else if far > 0.0 {
            2.0 * far
        } else {
            4.0
        };
        let half = vector(size.x.max(0.3 * span), size.y.max(0.3 * span)) / 2.0;
        let [x, y, width, height] = Rect::around(centre, half).grown(0.15 * span).numbers();
        let fitted = Rect::around(point(x, y), vector(width, height) / 2.0);
        if fitted.is_viewable() { fitted } else { Rect::around(Point::ZERO, vector(2.0, 2.0)) }
    }
}

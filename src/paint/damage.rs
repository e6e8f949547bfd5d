//! Which pixels differ between two frames, so that a canvas repaints only those.

use crate::geometry::conic::Region;
use crate::geometry::{Point, Rect, point, vector};
use crate::picture::text::{Run, Text};
use crate::picture::{Pen, Shape};

/// Measures a run of type.
pub(super) type Ruler<'a> = &'a mut dyn FnMut(&Run) -> f64;

/// How far antialiasing reaches past an edge, in pixels.
const FRINGE: f64 = 1.5;

/// The most shapes in a row that may vanish before the rest count as changed too.
const LOOK_AHEAD: usize = 128;

fn union(a: Option<Rect>, b: Option<Rect>) -> Option<Rect> {
    match (a, b) {
        (Some(a), Some(b)) => Rect::holding(&[a.min, a.max, b.min, b.max]),
        _ => a.or(b),
    }
}

/// A rectangle that holds every pixel of `shape`, if it has any.
pub(super) fn bounds(shape: &Shape, ruler: Ruler) -> Option<Rect> {
    let around = |lines: &[Vec<Point>]| lines.iter().fold(None, |all, line| union(all, Rect::holding(line)));
    let width = |pen: &Option<Pen>| pen.map_or(0.0, |pen| pen.width);
    let (rect, width) = match shape {
        Shape::Lines(lines, pen) => (around(lines)?, pen.width),
        Shape::Area(Region::Loops(loops), _, pen) => (around(loops)?, width(pen)),
        Shape::Area(Region::Ellipse { centre, radii, .. }, _, pen) => {
            (Rect::around(*centre, vector(1.0, 1.0) * radii[0].max(radii[1])), width(pen))
        }
        Shape::Plot(plot) => (plot.frame, plot.lines.iter().fold(0.0, |most, line| line.1.width.max(most))),
        Shape::Text(text) => {
            let wide: f64 = text.runs.iter().map(ruler).sum();
            let centre = point(text.at.x + (0.5 - text.align) * wide, text.at.y);
            let drop = text.runs.iter().fold(0.0, |most, run| run.font.drop.abs().max(most));
            // Letters may lean out of their boxes, and marks stand above and below them.
            let reach = vector(wide / 2.0 + 0.15 * text.size, 0.75 * text.size + drop);
            (Rect::around(centre, reach), if text.halo { Text::HALO.width } else { 0.0 })
        }
    };
    Some(rect.grown(width / 2.0 + FRINGE))
}

/// How many shapes at the start are the same in both.
pub(super) fn common_start(old: &[Shape], new: &[Shape]) -> usize {
    old.iter().zip(new).take_while(|(old, new)| old == new).count()
}

/// A rectangle outside which `old` and `new` look the same; none if it would be larger than `whole`.
pub(super) fn between(old: &[Shape], new: &[Shape], whole: Rect, ruler: Ruler) -> Option<Rect> {
    let mut damage = None;
    let mut spoil = |shapes: &[Shape]| {
        for shape in shapes {
            damage = union(damage, bounds(shape, ruler));
        }
        damage.is_some_and(|rect| rect.size().x > whole.size().x && rect.size().y > whole.size().y)
    };
    // Shapes come and go anywhere, as a path gains steps or an axis ticks. Those that stay keep their order.
    let mut left = old;
    for shape in new {
        let everywhere = match left.iter().take(LOOK_AHEAD).position(|old| old == shape) {
            Some(gone) => spoil(&left.split_off(..=gone)?[..gone]),
            None => spoil(std::slice::from_ref(shape)),
        };
        if everywhere {
            return None;
        }
    }
    if spoil(left) { None } else { damage }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::Ink;

    fn dash(x: f64) -> Shape {
        Shape::Lines(vec![vec![point(x, 50.0), point(x + 5.0, 50.0)]], Ink::TEXT.solid().pen(2.0))
    }

    fn damage(old: &[f64], new: &[f64]) -> Option<[f64; 2]> {
        let [old, new] = [old, new].map(|places| places.iter().copied().map(dash).collect::<Vec<_>>());
        let whole = Rect { min: Point::ZERO, max: point(100.0, 100.0) };
        between(&old, &new, whole, &mut |_| 0.0).map(|rect| [rect.min.x, rect.max.x])
    }

    #[test]
    fn damage_holds_what_left_what_came_and_what_changed_places() {
        assert_eq!(damage(&[0.0, 20.0, 90.0], &[0.0, 40.0, 90.0]), Some([17.5, 47.5]));
        assert_eq!(damage(&[0.0, 90.0], &[0.0, 40.0, 90.0]), Some([37.5, 47.5]));
        assert_eq!(damage(&[0.0, 40.0, 90.0], &[0.0, 90.0]), Some([37.5, 47.5]));
        assert_eq!(damage(&[30.0, 0.0, 90.0, 40.0], &[0.0, 90.0, 35.0, 40.0]), Some([27.5, 42.5]));
        // Two that change places differ only where they overlap, which either one holds.
        assert_eq!(damage(&[0.0, 20.0, 22.0], &[0.0, 22.0, 20.0]), Some([17.5, 27.5]));
    }
}

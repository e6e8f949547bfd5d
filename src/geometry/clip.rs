//! Cutting lines and regions at the edge of a rectangle, without changing any slope.

use super::{Point, Rect};

/// How far inside each of the four sides `p` is; negative is outside.
fn depths(p: Point, rect: Rect) -> [f64; 4] {
    [p.x - rect.min.x, rect.max.x - p.x, p.y - rect.min.y, rect.max.y - p.y]
}

/// The part of the segment inside `rect` (Liang and Barsky's method).
pub fn segment(a: Point, b: Point, rect: Rect) -> Option<(Point, Point)> {
    if !(a.is_finite() && b.is_finite()) {
        return None;
    }
    if rect.contains(a) && rect.contains(b) {
        return Some((a, b));
    }
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (from, to) in depths(a, rect).into_iter().zip(depths(b, rect)) {
        match (from < 0.0, to < 0.0) {
            (true, true) => return None,
            (true, false) => enter = enter.max(from / (from - to)),
            (false, true) => leave = leave.min(from / (from - to)),
            (false, false) => {}
        }
    }
    let end = if leave < 1.0 { a.towards(b, leave) } else { b };
    (enter <= leave).then(|| (a.towards(b, enter), end))
}

/// The pieces of a polyline inside `rect`. A point that is not finite breaks the line.
pub fn line(points: &[Point], rect: Rect) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for pair in points.windows(2) {
        let Some((from, to)) = segment(pair[0], pair[1], rect) else { continue };
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&from) => piece.push(to),
            _ => pieces.push(vec![from, to]),
        }
    }
    pieces
}

/// The part of a polygon inside `rect` (Sutherland and Hodgman's method).
pub fn polygon(points: &[Point], rect: Rect) -> Vec<Point> {
    let mut kept = points.to_vec();
    kept.retain(|p| p.is_finite());
    if kept.iter().all(|&p| rect.contains(p)) {
        return kept;
    }
    for side in 0..4 {
        let ring = std::mem::take(&mut kept);
        let Some(mut previous) = ring.last().copied() else { break };
        for p in ring {
            let (from, to) = (depths(previous, rect)[side], depths(p, rect)[side]);
            if (from < 0.0) != (to < 0.0) {
                kept.push(previous.towards(p, from / (from - to)));
            }
            if to >= 0.0 {
                kept.push(p);
            }
            previous = p;
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::point;

    const BOX: Rect = Rect { min: point(0.0, 0.0), max: point(10.0, 10.0) };

    #[test]
    fn a_line_that_leaves_and_returns_keeps_its_slopes() {
        let pieces = line(&[point(2.0, 2.0), point(18.0, 6.0), point(2.0, 10.0)], BOX);
        assert_eq!(pieces, [[point(2.0, 2.0), point(10.0, 4.0)], [point(10.0, 8.0), point(2.0, 10.0)]]);
    }

    #[test]
    fn a_region_around_the_rectangle_becomes_the_rectangle() {
        let cut = polygon(&BOX.grown(5.0).corners(), BOX);
        assert_eq!((cut.len(), Rect::holding(&cut)), (4, Some(BOX)));
    }
}

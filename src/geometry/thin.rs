//! Dropping the points that a line can do without (Douglas–Peucker).

use super::Point;

/// Thins `points`, so that none that goes is further than `tolerance` from what is left.
pub(crate) fn line(points: &mut Vec<Point>, tolerance: f64) {
    if points.len() > 2 {
        keeping(points, vec![points.len() - 1], tolerance);
    }
}

/// The same for a closed loop.
pub(crate) fn ring(points: &mut Vec<Point>, tolerance: f64) {
    if points.len() > 3 {
        points.push(points[0]);
        // Three fixed corners keep the smallest loops from vanishing.
        keeping(points, vec![points.len() - 1, 2 * points.len() / 3, points.len() / 3], tolerance);
        points.pop();
    }
}

/// The first point stays, and so do those at `ends`, which run backwards from the last.
fn keeping(points: &mut Vec<Point>, mut ends: Vec<usize>, tolerance: f64) {
    let (mut kept, mut from) = (0, 0);
    while let Some(&to) = ends.last() {
        match farthest(&points[from..=to], tolerance) {
            Some(i) => ends.push(from + i),
            None => {
                points[kept] = points[from];
                (kept, from) = (kept + 1, to);
                ends.pop();
            }
        }
    }
    points.drain(kept..from);
}

/// The point of `arc` farthest from its chord, if that is beyond the tolerance.
fn farthest(arc: &[Point], tolerance: f64) -> Option<usize> {
    let chord = arc[arc.len() - 1] - arc[0];
    let scale = 1.0 / (chord.dot(chord) + 1e-30);
    let (mut found, mut most) = (None, tolerance * tolerance);
    for (i, &p) in arc[..arc.len() - 1].iter().enumerate().skip(1) {
        let offset = p - arc[0];
        let gap = offset - chord * (offset.dot(chord) * scale).clamp(0.0, 1.0);
        if gap.dot(gap) > most {
            (found, most) = (Some(i), gap.dot(gap));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::point;

    #[test]
    fn ends_and_corners_stay() {
        let mut points =
            vec![point(0.0, 0.0), point(1.0, 0.05), point(2.0, 0.0), point(2.0, 1.0), point(2.0, 3.0)];
        line(&mut points, 0.1);
        assert_eq!(points, [point(0.0, 0.0), point(2.0, 0.0), point(2.0, 3.0)]);
    }
}

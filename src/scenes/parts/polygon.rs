//! Small polygons in pixels, as the faces of a surface are drawn.

use crate::geometry::{Point, Vector, point};

/// The convex hull of a few points, by gift wrapping.
pub(crate) fn convex_hull(points: &[Point]) -> Vec<Point> {
    let first = points.iter().fold(points[0], |left, &p| if p.x < left.x { p } else { left });
    let next = |&at: &Point| {
        let outermost =
            |best: Point, &p: &Point| if best == at || (best - at).cross(p - at) < 0.0 { p } else { best };
        Some(points.iter().fold(at, outermost)).filter(|&next| next != first)
    };
    std::iter::successors(Some(first), next).take(points.len()).collect()
}

/// A polygon grown by about `margin` pixels, so that antialiasing leaves no seam between neighbours.
pub(crate) fn swollen(mut polygon: Vec<Point>, margin: f64) -> Vec<Point> {
    let sides = || polygon.iter().zip(polygon.iter().cycle().skip(1));
    let sense = sides().map(|(p, q)| (*p - polygon[0]).cross(*q - polygon[0])).sum::<f64>().signum();
    let normals: Vec<Vector> = sides().map(|(p, q)| (*p - *q).unit().turned() * sense).collect();
    let before = normals.iter().cycle().skip(normals.len() - 1);
    for ((p, after), before) in polygon.iter_mut().zip(&normals).zip(before) {
        let shift = (*before + *after) * (margin / (1.0 + before.dot(*after)).max(0.5));
        *p = point(p.x + shift.x, p.y + shift.y);
    }
    polygon
}

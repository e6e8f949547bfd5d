//! More points where a loop bends.

use super::{
    grid::Probe,
    roots::{Bracket, Loop, solve},
};
use crate::geometry::Vector;

/// How far a polygon may stray from its curve, in cells.
pub(super) const TOLERANCE: f64 = 0.015;
/// How many times a side may be halved.
const DEPTH: usize = 4;

/// Splits each side that cuts a bend, at the point of the level set abreast of its middle.
pub(super) fn subdivide(probe: &mut Probe, loops: &mut [Loop], level: f64) {
    for _ in 0..DEPTH {
        // For each such side: where it is, then its middle and a point to either hand.
        let (mut sides, mut points) = (Vec::new(), Vec::new());
        for (k, ring) in loops.iter().enumerate() {
            let n = ring.len();
            let (mut a, mut b, mut c) = (ring[n - 3], ring[n - 2], ring[n - 1]);
            for (i, &d) in ring.iter().enumerate() {
                let (side, middle) = (c - b, b.towards(c, 0.5));
                if (bends(side, b - a) || bends(side, d - c)) && probe.grid.inset(middle) > 1.5 {
                    sides.push((k, (i + n - 1) % n));
                    points.extend_from_slice(&[
                        middle + side.turned() * 0.5,
                        middle,
                        middle - side.turned() * 0.5,
                    ]);
                }
                (a, b, c) = (b, c, d);
            }
        }
        let Some(values) = probe.values(&points) else { return };
        let (mut places, mut brackets) = (Vec::new(), Vec::new());
        for (s, &side) in sides.iter().enumerate() {
            // Low ground is to the left of a loop, so the curve is to the right of a low middle.
            let low = 3 * s + usize::from(values[3 * s + 1] <= level);
            if values[low] <= level && (values[low + 1] > level || values[low + 1].is_nan()) {
                let end = |i: usize| (points[i], values[i] - level);
                places.push(side);
                brackets.push(Bracket::new(end(low), end(low + 1)));
            }
        }
        solve(probe, &mut brackets, level);
        let mut next = 0;
        for (k, ring) in loops.iter_mut().enumerate() {
            let old = std::mem::take(ring);
            // In the order of the search above, which starts with the side before the last point.
            for i in std::iter::once(old.len() - 1).chain(0..old.len() - 1) {
                if places.get(next) == Some(&(k, i)) {
                    ring.push(brackets[next].guess());
                    next += 1;
                }
                ring.push(old[i]);
            }
        }
    }
}

/// Whether an arc over `side`, turning as it does towards its `neighbour`, stands too far off it.
/// That height is about an eighth of the length times the angle.
fn bends(side: Vector, neighbour: Vector) -> bool {
    let least = (8.0 * TOLERANCE) * (8.0 * TOLERANCE);
    match side.dot(neighbour) < 0.0 {
        true => side.dot(side) > least,
        false => side.cross(neighbour) * side.cross(neighbour) > least * neighbour.dot(neighbour),
    }
}

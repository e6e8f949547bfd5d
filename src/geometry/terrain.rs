//! The graph of a function of two variables as small flat faces, and what it hides from a camera.
//!
//! Heights are scaled so that the part to show lies between 0 and a `top` of about 1. The graph is
//! cut there, and where the function is undefined.

use super::camera::Triple;
use super::{Map, Point, Rect, point, vector};

/// Halvings of a face's edge in the search for the place where the graph is cut.
const HALVINGS: usize = 9;
/// Places along a ray at which it is compared with the graph.
const RAY_SAMPLES: u32 = 12;

/// The height at a point of the plane; NaN where there is none.
pub(crate) type Height<'a> = &'a dyn Fn(Point) -> f64;

/// A graph, ready to be seen from any side.
pub(crate) struct Terrain {
    /// Convex polygons, anticlockwise from above.
    pub faces: Vec<Vec<Triple>>,
    /// The pieces of its edge.
    pub border: Vec<[Triple; 2]>,
}

fn above(p: Point, z: f64) -> Triple {
    Triple::new(p.x, p.y, z)
}

/// The point of the plane under `p`.
pub(crate) fn foot(p: Triple) -> Point {
    point(p.x, p.y)
}

impl Terrain {
    /// The graph over `rect`, cut into about `count` cells that are nearly square.
    pub(crate) fn over(rect: Rect, count: f64, height: Height) -> Terrain {
        let size = rect.size();
        let cells = |ratio: f64| (count * ratio).sqrt().clamp(4.0, count / 4.0) as usize;
        let (columns, rows) = (cells(size.x / size.y), cells(size.y / size.x));
        let vertex = |k: usize| {
            let (i, j) = ((k % (columns + 1)) as f64, (k / (columns + 1)) as f64);
            let p = rect.min + vector(size.x * i / columns as f64, size.y * j / rows as f64);
            above(p, height(p))
        };
        let vertices: Vec<Triple> = (0..(columns + 1) * (rows + 1)).map(vertex).collect();
        let mut terrain = Terrain { faces: Vec::new(), border: Vec::new() };
        for (i, j) in (0..rows).flat_map(|j| (0..columns).map(move |i| (i, j))) {
            let k = j * (columns + 1) + i;
            let corners = [k, k + 1, k + columns + 2, k + columns + 1].map(|k| vertices[k]);
            terrain.add_cell(corners, [j == 0, i + 1 == columns, j + 1 == rows, i == 0], height);
        }
        terrain
    }

    /// Adds the part of a cell that is shown. `outer` says which of its sides are the rectangle's.
    fn add_cell(&mut self, corners: [Triple; 4], outer: [bool; 4], height: Height) {
        // Around a pole the graph leaves through the top and comes back from below, with nothing between.
        if corners.iter().any(|p| p.z > 1.0) && corners.iter().any(|p| p.z < 0.0) {
            return;
        }
        let shown = |p: Triple| (0.0..=1.0).contains(&p.z);
        // Each corner of the face, and whether the side that starts there is on the border.
        let mut face: Vec<(Triple, bool)> = Vec::new();
        for (side, &from) in corners.iter().enumerate() {
            let to = corners[(side + 1) % 4];
            if shown(from) {
                face.push((from, outer[side]));
            }
            if shown(from) != shown(to) {
                let (mut inside, mut outside) = if shown(from) { (from, to) } else { (to, from) };
                for _ in 0..HALVINGS {
                    let middle = foot(inside).towards(foot(outside), 0.5);
                    let middle = above(middle, height(middle));
                    *(if shown(middle) { &mut inside } else { &mut outside }) = middle;
                }
                face.push((inside, shown(from) || outer[side]));
            }
        }
        if face.len() > 2 {
            let sides = face.iter().zip(face.iter().cycle().skip(1));
            self.border.extend(sides.filter(|(from, _)| from.1).map(|(from, to)| [from.0, to.0]));
            self.faces.push(face.into_iter().map(|corner| corner.0).collect());
        }
    }

    /// The graph over an ellipse, the image of the unit disc under `shape`, which must keep the sense
    /// of turning. Faces follow its rings, so that the rim of a bowl is smooth however narrow it is.
    pub(crate) fn over_ellipse(centre: Point, shape: Map, height: Height) -> Terrain {
        const RINGS: u32 = 12;
        const SECTORS: u32 = 48;
        let mut vertices = Vec::new();
        for spoke in (0..=2 * SECTORS).map(|i| shape.on_rim(i, 2 * SECTORS)) {
            let feet = (0..=RINGS).map(|ring| centre + spoke * (f64::from(ring) / f64::from(RINGS)));
            vertices.extend(feet.map(|p| above(p, height(p))));
        }
        let vertex = |ring: u32, half_sector: u32| vertices[(half_sector * (RINGS + 1) + ring) as usize];
        let ring = |ring: u32| {
            // Near the centre the slope turns slowly, so one face does for several sectors.
            let span = 2 * (RINGS / (ring + 1)).min(4);
            (0..2 * SECTORS).step_by(span as usize).map(move |first| {
                let outer = (0..=span).map(|i| vertex(ring + 1, first + i));
                outer.chain((0..=span).rev().map(|i| vertex(ring, first + i))).collect()
            })
        };
        Terrain {
            faces: (0..RINGS).flat_map(ring).collect(),
            border: (0..2 * SECTORS).map(|i| [vertex(RINGS, i), vertex(RINGS, i + 1)]).collect(),
        }
    }
}

/// Whether the graph of `height` over `rect`, from 0 to `top`, meets the rising ray from `from`.
pub(crate) fn blocks(rect: Rect, top: f64, height: Height, from: Triple, ray: Triple) -> bool {
    let leaves = |at: f64, pace: f64, low: f64, high: f64| ((low - at) / pace).max((high - at) / pace);
    let end = leaves(from.x, ray.x, rect.min.x, rect.max.x)
        .min(leaves(from.y, ray.y, rect.min.y, rect.max.y))
        .min((top - from.z) / ray.z);
    // The first sample is just off the start, which may itself be on the graph.
    let start = (-from.z / ray.z).max(0.01 * end);
    let mut was_below = None;
    // Plain numbers, since this loop runs tens of thousands of times a frame and a small build inlines little.
    let (from, ray) = ([from.x, from.y, from.z], [ray.x, ray.y, ray.z]);
    // A ray that starts on the edge and leaves at once would compare nothing but rounding.
    start + 1e-6 < end
        && (0..RAY_SAMPLES + 1).any(|i| {
            let t = start + (end - start) * f64::from(i) / f64::from(RAY_SAMPLES);
            let clearance = from[2] + ray[2] * t - height(point(from[0] + ray[0] * t, from[1] + ray[1] * t));
            let is_below = (!clearance.is_nan()).then_some(clearance < 0.0);
            std::mem::replace(&mut was_below, is_below).zip(is_below).is_some_and(|(was, is)| was != is)
        })
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::TAU;

    const SQUARE: Rect = Rect { min: point(-2.0, -2.0), max: point(2.0, 2.0) };

    fn bowl(p: Point) -> f64 {
        p.x * p.x + p.y * p.y
    }

    fn area(terrain: &Terrain) -> f64 {
        let twice = |face: &Vec<Triple>| {
            let sides = face.iter().zip(face.iter().cycle().skip(1));
            sides.map(|(p, q)| p.x * q.y - p.y * q.x).sum::<f64>()
        };
        terrain.faces.iter().map(twice).sum::<f64>() / 2.0
    }

    #[test]
    fn a_graph_is_cut_at_the_top_and_where_it_is_undefined() {
        let whole = Terrain::over(SQUARE, 1200.0, &bowl);
        assert!((area(&whole) - TAU / 2.0).abs() < 0.02);
        assert!(whole.border.iter().flatten().all(|p| (p.z - 1.0).abs() < 1e-3));
        let half = Terrain::over(SQUARE, 1200.0, &|p| bowl(p) + 0.0 * (p.x - 1e-3).ln());
        assert!((area(&half) - TAU / 4.0).abs() < 0.03);
        assert!((area(&Terrain::over_ellipse(Point::ZERO, Map::IDENTITY, &bowl)) - TAU / 2.0).abs() < 0.01);
    }

    #[test]
    fn the_bottom_of_a_bowl_shows_only_over_its_rim() {
        let hidden = |rise: f64| blocks(SQUARE, 1.0, &bowl, Triple::zeros(), Triple::new(1.0, 0.0, rise));
        assert!(hidden(0.2) && hidden(0.99) && !hidden(1.01));
    }
}

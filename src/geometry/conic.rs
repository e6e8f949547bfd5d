//! Exact level sets of a quadratic in the plane: ellipses, hyperbolas, parabolas or lines.
//!
//! The work is done in pixels with the curvatures divided by the largest, so no scale of the
//! problem can overflow it.

use super::{Map, Point, Vector, Viewport, clip, ticks, vector};
use std::f64::consts::SQRT_2;

/// Canvases draw in single precision, so an ellipse longer than this many pixels is sampled.
const LONGEST_ELLIPSE: f64 = 2e4;
/// Points along each side of a sampled level set.
const SAMPLES: u32 = 72;
/// About this many levels lie between the middle of a view and its corner.
const LEVELS: f64 = 14.0;

/// The function ½(λ₀u² + λ₁v²) − slope·u, in coordinates (u, v) about `centre`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conic {
    /// Where u = v = 0.
    pub centre: Point,
    /// The unit vector along u.
    pub axis: Vector,
    /// λ₀ and λ₁, with |λ₀| ≤ |λ₁|.
    pub curvatures: [f64; 2],
    /// Zero unless λ₀ is zero and the trough runs downhill for ever.
    pub slope: f64,
}

/// The region that a level set bounds, in pixels.
#[derive(Clone, Debug, PartialEq)]
pub enum Region {
    /// An ellipse small enough to hand to a painter whole.
    Ellipse {
        /// Its middle.
        centre: Point,
        /// The unit vector along the first radius.
        axis: Vector,
        /// Its radii.
        radii: [f64; 2],
    },
    /// Polygons, clipped a little outside the view.
    Loops(Vec<Vec<Point>>),
}

/// A conic in pixels: the value is ratio·u² + v² − tilt·u.
struct Scaled {
    centre: Point,
    axis: Vector,
    ratio: f64,
    tilt: f64,
    view: Viewport,
}

impl Conic {
    /// The bowl whose level sets are multiples of the image of the unit circle under `shape`,
    /// and the short radius of that image.
    pub fn of_ellipse(centre: Point, shape: Map) -> (Conic, f64) {
        let (axis, [long, short]) = shape.ellipse();
        (Conic { centre, axis, curvatures: [(short / long).powi(2), 1.0], slope: 0.0 }, short)
    }

    /// The gap, in world units across the valley, between the level sets that suit `view`.
    /// It is a power of √2, so that panning never moves a level and zooming seldom does.
    pub fn spacing(view: &Viewport) -> f64 {
        ticks::nearest_power(view.world().size().length() / 2.0 / LEVELS, SQRT_2)
    }

    /// Nested regions, outermost first, each with its depth from 0 (high ground) to 1 (low).
    pub fn bands(&self, view: &Viewport, spacing: f64) -> Vec<(Region, f64)> {
        let scaled = self.scaled(view);
        let gap = spacing / view.pixel.x;
        let (low, high) = scaled.range();
        let levels = if scaled.tilt == 0.0 {
            // Even steps in the signed root of the value are even steps across the valley.
            let root = |value: f64| value.abs().sqrt().copysign(value);
            let roots = ticks::multiples(root(low), root(high) + gap, gap);
            roots.into_iter().map(|root| root * root.abs()).collect()
        } else {
            let step = ticks::nearest_power((high - low) / LEVELS, 2.0);
            ticks::multiples(low, high + step, step)
        };
        let last = levels.len().max(2) as f64 - 1.0;
        let depth = |i: usize| if self.curvatures[1] < 0.0 { i as f64 / last } else { 1.0 - i as f64 / last };
        // A level above everything in view has no edge to show, and a rectangle is far cheaper to fill.
        let everything = || Region::Loops(vec![view.pixels.grown(8.0).corners().to_vec()]);
        let region = |level: f64| if level > high { everything() } else { scaled.region(level) };
        levels.into_iter().enumerate().rev().map(|(i, level)| (region(level), depth(i))).collect()
    }

    /// The level set through `p`.
    pub fn through(&self, view: &Viewport, p: Point) -> Region {
        let scaled = self.scaled(view);
        scaled.region(scaled.value(scaled.local(view.to_pixels(p))))
    }

    fn scaled(&self, view: &Viewport) -> Scaled {
        let [small, large] = self.curvatures;
        let ratio = if large == 0.0 { 0.0 } else { small / large };
        // A plane is drawn as a trough so steep that its parabolas are straight.
        let tilt = if self.slope == 0.0 {
            0.0
        } else {
            (2.0 * (self.slope / large) / view.pixel.x).clamp(-1e9, 1e9)
        };
        Scaled {
            centre: view.to_pixels(self.centre),
            axis: vector(self.axis.x, -self.axis.y),
            ratio,
            tilt,
            view: *view,
        }
    }
}

impl Scaled {
    fn local(&self, p: Point) -> Vector {
        vector(self.axis.dot(p - self.centre), self.axis.cross(p - self.centre))
    }

    fn value(&self, at: Vector) -> f64 {
        (self.ratio * at.x - self.tilt) * at.x + at.y * at.y
    }

    /// The least and greatest value in view: at a corner, where an edge turns, or at the centre.
    fn range(&self) -> (f64, f64) {
        let corners = self.view.pixels.corners().map(|corner| self.local(corner));
        let first = if self.view.pixels.contains(self.centre) { 0.0 } else { self.value(corners[0]) };
        let (mut low, mut high) = (first, first);
        for (i, &from) in corners.iter().enumerate() {
            let edge = corners[(i + 1) % 4] - from;
            let gradient = vector(2.0 * self.ratio * from.x - self.tilt, 2.0 * from.y);
            let turn = -gradient.dot(edge) / (2.0 * (self.ratio * edge.x * edge.x + edge.y * edge.y));
            for t in [0.0, if turn > 0.0 { turn.min(1.0) } else { 0.0 }] {
                let value = self.value(from + edge * t);
                (low, high) = (low.min(value), high.max(value));
            }
        }
        (low, high)
    }

    /// Where the value is at most `level`: between v = ±√(level − value at (u, 0)).
    fn region(&self, level: f64) -> Region {
        let reach = (level / self.ratio).sqrt();
        if self.ratio > 0.0 && level > 0.0 && reach < LONGEST_ELLIPSE {
            return Region::Ellipse { centre: self.centre, axis: self.axis, radii: [reach, level.sqrt()] };
        }
        let all = f64::INFINITY;
        let spans: &[(f64, f64)] = match (self.ratio, self.tilt) {
            (_, tilt) if tilt > 0.0 => &[(-level / tilt, all)],
            (_, tilt) if tilt < 0.0 => &[(-all, -level / tilt)],
            (ratio, _) if ratio < 0.0 && level <= 0.0 => &[(-all, -reach), (reach, all)],
            _ if level <= 0.0 => &[],
            (ratio, _) if ratio > 0.0 => &[(-reach, reach)],
            _ => &[(-all, all)],
        };
        let frame = self.view.pixels.grown(8.0);
        let (middle, half) = (self.local(frame.centre()).x, frame.size().length() / 2.0);
        let mut loops = Vec::new();
        for span in spans {
            let (from, to) = (span.0.max(middle - half), span.1.min(middle + half));
            if from < to {
                loops.push(clip::polygon(&self.outline(level, from, to), frame));
            }
        }
        Region::Loops(loops)
    }

    /// Out along one side and back along the other, with points crowded where the curve turns.
    fn outline(&self, level: f64, from: f64, to: f64) -> Vec<Point> {
        let sample = |i: u32| {
            let turn = std::f64::consts::PI * f64::from(i.min(2 * SAMPLES + 1 - i)) / f64::from(SAMPLES);
            let u = from + (to - from) * (1.0 - turn.cos()) / 2.0;
            let v = (level - self.value(vector(u, 0.0))).max(0.0).sqrt();
            self.centre + self.axis * u + self.axis.turned() * if i > SAMPLES { -v } else { v }
        };
        (0..=2 * SAMPLES + 1).map(sample).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Rect, point};

    #[test]
    fn every_kind_of_level_set_keeps_the_function_constant() {
        let pixels = Rect { min: Point::ZERO, max: point(800.0, 500.0) };
        let view = Viewport::square(Rect::around(Point::ZERO, vector(4.0, 2.5)), pixels);
        let kinds = [
            ([1e-7, 2.0], 0.0),
            ([-1.0, 2.0], 0.0),
            ([1.0, -2.0], 0.0),
            ([0.0, 2.0], 0.0),
            ([0.0, 2.0], 1.5),
        ];
        for (curvatures, slope) in kinds {
            let conic = Conic { centre: point(0.5, -0.25), axis: Vector::at_angle(0.4), curvatures, slope };
            let f = |p: Point| {
                let (u, v) = (conic.axis.dot(p - conic.centre), conic.axis.cross(p - conic.centre));
                0.5 * (curvatures[0] * u * u + curvatures[1] * v * v) - slope * u
            };
            let start = point(2.0, 1.25);
            let Region::Loops(loops) = conic.through(&view, start) else { panic!("an ellipse") };
            let inside: Vec<_> = loops.concat().into_iter().filter(|&p| pixels.contains(p)).collect();
            assert!(inside.len() > 20);
            assert!(inside.iter().all(|&p| (f(view.to_world(p)) - f(start)).abs() < 1e-9), "{curvatures:?}");
        }
    }
}

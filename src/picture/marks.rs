//! The marks of a figure: points, arrows, angles, paths and level sets.

use super::{Ink, Marker, Paint, Pen, Sheet};
use crate::geometry::conic::{Conic, Region};
use crate::geometry::{Map, Point, Rect, Vector, vector};
use crate::words::Message;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

/// A path with more steps than this is drawn finer.
const MANY_STEPS: usize = 12;

/// A path as far as `step`. Unless that is its end, the last point is the one under way.
pub(crate) fn walked(points: &[Point], step: f64) -> Vec<Point> {
    let mut walked: Vec<Point> = points.iter().copied().take((step as usize).saturating_add(1)).collect();
    if let (Some(&from), Some(&to)) = (walked.last(), points.get(walked.len())) {
        walked.push(from.towards(to, step.fract()));
    }
    walked
}

/// The pen of a path of `steps` steps.
pub(crate) fn path_pen(steps: usize, ink: Ink) -> Pen {
    ink.pen(if steps > MANY_STEPS { 1.7 } else { 2.4 })
}

impl Sheet {
    /// A marker of this radius in pixels, with a rim of paper.
    pub fn mark(&mut self, p: Point, marker: Marker, radius: f64, paint: Paint) {
        let rim = (radius > 3.0).then(|| Ink::PAPER.wash(paint.opacity).pen(1.0));
        self.marker(p, marker, radius, paint, rim);
    }

    /// A round point.
    pub fn dot(&mut self, p: Point, radius: f64, ink: Ink) {
        self.mark(p, Marker::Circle, radius, ink.solid());
    }

    /// A hollow marker.
    pub fn hollow(&mut self, p: Point, marker: Marker, radius: f64, ink: Ink) {
        self.marker(p, marker, radius, Ink::PAPER.solid(), Some(ink.pen(1.5)));
    }

    fn marker(&mut self, p: Point, marker: Marker, radius: f64, paint: Paint, rim: Option<Pen>) {
        if !self.shows(p) {
            return;
        }
        let centre = self.view.to_pixels(p);
        // Corners, the angle of the first, and the radii that give each shape a like weight.
        let (corners, first, radii) = match marker {
            Marker::Circle => (0, 0.0, [1.0, 1.0]),
            Marker::Square => (4, FRAC_PI_4, [1.25, 1.25]),
            Marker::Diamond => (4, 0.0, [1.35, 1.35]),
            Marker::Up => (3, -FRAC_PI_2, [1.45, 1.45]),
            Marker::Down => (3, FRAC_PI_2, [1.45, 1.45]),
            Marker::Star => (10, -FRAC_PI_2, [1.6, 0.75]),
        };
        let corner = |i: u8| {
            let angle = first + TAU * f64::from(i) / f64::from(corners);
            centre + Vector::at_angle(angle) * (radius * radii[usize::from(i % 2)])
        };
        let region = match corners {
            0 => Region::Ellipse { centre, axis: vector(1.0, 0.0), radii: [radius; 2] },
            _ => Region::Loops(vec![(0..corners).map(corner).collect()]),
        };
        if radius >= 4.5 {
            self.occupied.take(Rect::around(centre, vector(radius, radius)));
        }
        self.area(region, Some(paint), rim);
    }

    /// An arrow, whose head shrinks when it is short.
    pub fn arrow(&mut self, from: Point, to: Point, pen: Pen) {
        let (tail, tip) = (self.view.to_pixels(from), self.view.to_pixels(to));
        let length = (tip - tail).length();
        if length < 1.0 || length.is_nan() || pen.paint.opacity <= 0.0 {
            return;
        }
        let back = (tail - tip).unit() * (6.0 + 2.4 * pen.width).min(length * 0.6);
        self.pixel_line(&[tail, tip + back * 0.7], pen);
        if self.shows(to) {
            let wing = back.turned() * 0.38;
            let head = vec![tip, tip + back + wing, tip + back * 0.8, tip + back - wing];
            self.area(Region::Loops(vec![head]), Some(pen.paint), None);
        }
    }

    /// An arrow with its name beside it.
    pub fn named_arrow(&mut self, from: Point, to: Point, pen: Pen, name: Message) {
        self.arrow(from, to, pen);
        self.label_along(&[from, to], name, pen.paint.ink);
    }

    /// The small square of a right angle between `u` and `v`, or its image where they are skew.
    /// It is left out where either arm is too short to hold it.
    pub fn corner(&mut self, p: Point, u: Vector, v: Vector, ink: Ink) {
        let (at, u, v) = (self.view.to_pixels(p), self.view.step(u), self.view.step(v));
        let side = (u.length().min(v.length()) * 0.4).min(12.0);
        if side > 3.0 && self.shows(p) && (u.length() + v.length()).is_finite() {
            let (u, v) = (u.unit() * side, v.unit() * side);
            self.area(Region::Loops(vec![vec![at, at + u, at + u + v, at + v]]), Some(ink.wash(0.16)), None);
            self.pixel_line(&[at + u, at + u + v, at + v], ink.pen(1.2));
        }
    }

    /// A method's path as far as `step`, which may lie between two iterates. The rest shows faintly,
    /// unless it is held back.
    pub fn path(&mut self, points: &[Point], step: f64, ink: Ink) {
        let Some(last) = points.len().checked_sub(1) else { return };
        self.keep_clear(points);
        let walked = walked(points, step);
        self.passing(&mut |sheet| {
            if sheet.horizon.is_none() {
                sheet.line(&points[(step as usize).min(last)..], ink.wash(0.35).pen(1.0));
            }
            sheet.line(&walked, path_pen(last, ink));
            sheet.iterates(&walked, last, step, ink.solid());
        });
    }

    /// The markers on the [`walked`] part of a path of `steps` steps.
    pub(crate) fn iterates(&mut self, walked: &[Point], steps: usize, step: f64, paint: Paint) {
        let (whole, marker) = ((step as usize).min(steps), paint.ink.marker());
        for pair in walked[..=whole].windows(2) {
            // Markers shrink with the steps and stop before they would merge into a blot.
            let room = self.view.step(pair[1] - pair[0]).length();
            if room > 6.0 {
                let radius = (room * 0.2).clamp(1.8, if steps > MANY_STEPS { 3.0 } else { 4.2 });
                self.mark(pair[1], marker, radius, paint);
            }
        }
        if whole < steps {
            self.mark(walked[walked.len() - 1], marker, 4.4, paint);
        }
    }

    /// One band of a contour map, at a depth from 0 (high ground) to 1.
    pub fn band(&mut self, region: Region, depth: f64) {
        self.fading_band(region, depth, 1.0);
    }

    /// The same, with an `edge` from 0 (unseen) to 1.
    pub(crate) fn fading_band(&mut self, region: Region, depth: f64, edge: f64) {
        let strength = 0.025 + 0.33 * depth * depth;
        let pen = Ink::LEVEL.tint(strength + 0.3 * edge).pen(0.8);
        self.area(region, Some(Ink::LEVEL.tint(strength)), Some(pen));
    }

    /// The level sets of a quadratic, `spacing` apart across the valley.
    pub fn levels(&mut self, conic: &Conic, spacing: f64) {
        for (region, depth) in conic.bands(&self.view, spacing) {
            self.band(region, depth);
        }
    }

    /// The level set of a quadratic through `p`.
    pub fn level_through(&mut self, conic: &Conic, p: Point, pen: Pen) {
        self.outline(conic.through(&self.view, p), None, Some(pen));
    }

    /// The image of the unit circle under `shape`, moved to `centre`.
    pub fn ellipse(&mut self, centre: Point, shape: Map, fill: Option<Paint>, pen: Option<Pen>) {
        let (conic, short) = Conic::of_ellipse(centre, shape);
        self.outline(conic.through(&self.view, centre + conic.axis.turned() * short), fill, pen);
    }
}

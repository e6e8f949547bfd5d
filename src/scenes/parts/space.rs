//! One way to draw and drag in two dimensions or in three.
//!
//! Depth reads from three cues: a floor with the shadow of every vector, lines that drop to it,
//! and an ellipsoid that is lit and whose far side is fainter.

use super::orbit;
use crate::geometry::camera::{Camera, Triple, perpendiculars};
use crate::geometry::{Map, Point, Rect, Vector, point, ticks, vector};
use crate::kit::common::VIEW;
use crate::kit::{Backdrop, Drag, Edits, Fault, Key, Numbers, Page, Place, Slot, Values};
use crate::linalg;
use crate::picture::{Ink, Sheet};
use crate::words::{Message, math};
use nalgebra::Matrix3;
use std::f64::consts::TAU;

/// Where the camera stands: degrees round from the first axis, and above the floor.
pub(crate) const ORBIT: Key<Numbers> = Key::numbers("orbit", "24 20", Place::Hidden);

/// Degrees that the camera moves for a pixel of drag.
const TURN: f64 = 0.45;
/// The camera's least and greatest elevation.
const ELEVATIONS: (f64, f64) = (-89.0, 89.0);

/// The plane, or space as a camera sees it.
#[derive(Clone, Copy)]
pub(crate) struct Space {
    camera: Option<Camera>,
    orbit: Point,
    /// The point that the camera circles, which is drawn at the origin.
    centre: Triple,
    /// The height of the floor.
    floor: f64,
}

/// The first three of `coordinates`; a missing one is zero.
pub(crate) fn triple(coordinates: &[f64]) -> Triple {
    Triple::from_fn(|i, _| coordinates.get(i).copied().unwrap_or(0.0))
}

/// The length of `v`, without overflow.
pub(crate) fn length(v: Triple) -> f64 {
    linalg::vector::norm(v.as_slice())
}

/// `v` at length one, or zero if it has no direction.
pub(crate) fn unit(v: Triple) -> Triple {
    if length(v).is_normal() { v / length(v) } else { Triple::zeros() }
}

fn camera_at(orbit: Point) -> Camera {
    Camera::new(orbit.x, orbit.y.clamp(ELEVATIONS.0, ELEVATIONS.1))
}

impl Space {
    /// The space of `n` dimensions, with its floor `depth` below the centre.
    pub(crate) fn read(values: &Values, n: usize, centre: Triple, depth: f64) -> Result<Space, Fault> {
        Ok(Space::new(n, ORBIT.point(values)?, centre, depth))
    }

    /// The same, with the camera at `orbit`.
    pub(crate) fn new(n: usize, orbit: Point, centre: Triple, depth: f64) -> Space {
        Space { camera: (n == 3).then(|| camera_at(orbit)), orbit, centre, floor: centre.z - depth }
    }

    /// This space, with the camera moved to `orbit`.
    pub(crate) fn seen_from(self, orbit: Point) -> Space {
        Space { camera: self.camera.map(|_| camera_at(orbit)), orbit, ..self }
    }

    /// Whether there are three dimensions.
    pub(crate) fn is_deep(&self) -> bool {
        self.camera.is_some()
    }

    /// How the vector `v` shows.
    pub(crate) fn step(&self, v: Triple) -> Vector {
        self.camera.map_or(vector(v.x, v.y), |camera| camera.project(v))
    }

    /// Where the point `p` shows.
    pub(crate) fn at(&self, p: Triple) -> Point {
        self.step(if self.is_deep() { p - self.centre } else { p }).point()
    }

    /// Adds the lone main picture of space, which holds `points` from every side.
    pub(crate) fn main(
        &self,
        page: &mut Page,
        points: &[Triple],
        draw: &mut dyn FnMut(&mut Sheet, &mut Page),
    ) {
        let reach = points
            .iter()
            .map(|p| length(p - self.centre))
            .filter(|length| length.is_finite())
            .fold(0.0, f64::max);
        // Vectors that stand on the floor lie mostly above it, so the view looks a little higher.
        let standing = self.floor == self.centre.z && points.iter().all(|p| p.z >= self.floor - 0.3 * reach);
        let middle = point(0.0, if standing { 0.2 } else { -0.08 } * reach);
        let world = page.view(VIEW.name, &Rect::around(middle, vector(0.78, 0.62) * reach).corners());
        let half = 0.72 * world.size().y / 1.5;
        let floor = Rect::around(point(self.centre.x, self.centre.y), vector(half, half));
        self.show_within(page, ("main", say!("descent.picture")), (VIEW.name, world), floor, draw);
    }

    /// Adds a main picture of space that shows the rectangle `world`, over this part of the floor.
    pub(crate) fn show_within(
        &self,
        page: &mut Page,
        (id, title): (&'static str, Message),
        (view, world): (&'static str, Rect),
        floor: Rect,
        draw: &mut dyn FnMut(&mut Sheet, &mut Page),
    ) {
        page.panel(id, Slot::Stage, title, world, Backdrop::Turn(view, world), &mut |sheet, page| {
            self.draw_floor(sheet, floor);
            draw_compass(sheet, &camera_at(self.orbit), view == VIEW.name);
            draw(sheet, page);
        });
    }

    fn draw_floor(&self, sheet: &mut Sheet, floor: Rect) {
        let on_floor = |x: f64, y: f64| self.at(Triple::new(x, y, self.floor));
        let edge = floor.corners().map(|corner| on_floor(corner.x, corner.y));
        sheet.loops(&[edge.to_vec()], Some(Ink::MUTED.tint(0.055)), Some(Ink::MUTED.tint(0.25).pen(1.0)));
        let (Rect { min, max }, pen) = (floor, Ink::MUTED.tint(0.17).pen(1.0));
        let step = ticks::round_step(floor.size().x.max(floor.size().y) / 10.0);
        for x in ticks::multiples(min.x, max.x, step) {
            sheet.line(&[on_floor(x, min.y), on_floor(x, max.y)], pen);
        }
        for y in ticks::multiples(min.y, max.y, step) {
            sheet.line(&[on_floor(min.x, y), on_floor(max.x, y)], pen);
        }
    }

    /// The shadow of a line on the floor, with a thread down from each of its points.
    pub(crate) fn shadow(&self, sheet: &mut Sheet, points: &[Triple], ink: Ink) {
        if self.is_deep() {
            let feet: Vec<Point> =
                points.iter().map(|p| self.at(Triple::new(p.x, p.y, self.floor))).collect();
            sheet.line(&feet, ink.wash(0.22).pen(2.0));
            for (&p, foot) in points.iter().zip(feet) {
                sheet.line(&[self.at(p), foot], ink.wash(0.5).pen(1.0).dotted());
                sheet.mark(foot, Ink::TEXT.marker(), 2.0, ink.wash(0.35));
            }
        }
    }

    /// A see-through ellipsoid about the centre: the image of the unit ball under `shape`.
    pub(crate) fn ellipsoid(&self, sheet: &mut Sheet, shape: &Matrix3<f64>) {
        let Some(camera) = self.camera else { return };
        let (pole, outline) = camera.outline(shape);
        let (_, shadow) = Camera::new(-90.0, 90.0).outline(shape);
        let flat = |v: Vector| camera.project(Triple::new(v.x, v.y, 0.0));
        let beneath = self.at(Triple::new(self.centre.x, self.centre.y, self.floor));
        sheet.ellipse(beneath, Map(flat(shadow.0), flat(shadow.1)), Some(Ink::LEVEL.wash(0.1)), None);
        sheet.ellipse(Point::ZERO, outline, Some(Ink::LEVEL.wash(0.26)), Some(Ink::LEVEL.wash(0.7).pen(1.0)));
        // Ever smaller ellipses of paper, drifting towards a light at the upper left.
        let light = outline.apply(outline.inverse().apply(vector(-0.5, 0.85) * sheet.pixels(1.0)).unit());
        for i in 1..=14 {
            let size = (1.0 - (f64::from(i) / 15.0).powf(1.5)).sqrt() * (1.0 - f64::from(i) / 30.0);
            sheet.ellipse(
                (light * (0.55 * (1.0 - size))).point(),
                Map(outline.0 * size, outline.1 * size),
                Some(Ink::PAPER.wash(0.075)),
                None,
            );
        }
        // Rings across the longest axis, and two along it.
        let across = [-0.85, -0.5, 0.0, 0.5, 0.85].map(|height| (Triple::x(), height));
        for (axis, height) in across.into_iter().chain([(Triple::y(), 0.0), (Triple::z(), 0.0_f64)]) {
            let ([u, v], radius) = (perpendiculars(axis), (1.0 - height * height).sqrt());
            let on_ball = |i: u32| {
                let turn = Vector::at_angle(TAU * f64::from(i) / 96.0) * radius;
                axis * height + u * turn.x + v * turn.y
            };
            for (near, opacity) in [(false, 0.16), (true, 0.5)] {
                let seen = |p: Triple| {
                    if (p.dot(&pole) >= 0.0) == near {
                        camera.project(shape * p).point()
                    } else {
                        point(f64::NAN, 0.0)
                    }
                };
                sheet.line(
                    &(0..=96).map(on_ball).map(seen).collect::<Vec<_>>(),
                    Ink::LEVEL.wash(opacity).pen(1.0),
                );
            }
        }
    }

    /// Where a drag has taken the point that was at `from`. In space it keeps its depth.
    pub(crate) fn dragged(&self, drag: &Drag, from: Triple) -> Triple {
        match self.camera {
            Some(camera) => from + camera.lift(drag.to - drag.from),
            None => Triple::new(drag.to.x, drag.to.y, 0.0),
        }
    }

    /// The coordinates of `p`, with no more decimals than `grain` tells apart.
    pub(crate) fn snapped(&self, p: Triple, grain: f64) -> Vec<f64> {
        p.iter().take(if self.is_deep() { 3 } else { 2 }).map(|&value| ticks::snap(value, grain)).collect()
    }

    /// Follows a drag that turns the camera.
    pub(crate) fn turn(&self, drag: &Drag, edits: &mut Edits) {
        ORBIT.set(edits, &orbit::dragged(self.orbit, drag, TURN, ELEVATIONS));
    }
}

/// The three axes in a corner, around the handle by which a finger or a key turns the view.
fn draw_compass(sheet: &mut Sheet, camera: &Camera, with_handle: bool) {
    let hub = sheet.view.to_world(point(52.0, sheet.size.y - 40.0));
    for (axis, name) in [(Triple::x(), "1"), (Triple::y(), "2"), (Triple::z(), "3")] {
        let arm = camera.project(axis) * sheet.pixels(28.0);
        sheet.line(&[hub, hub + arm], Ink::MUTED.pen(1.2));
        sheet.label_towards(hub + arm, arm, math(name), Ink::MUTED);
    }
    if with_handle {
        orbit::offer(sheet, hub);
    }
}

//! The camera that tilts as a contour map is lifted into the surface of f.
//!
//! At no lift it looks straight down and draws each point where the flat picture does. The sheet's
//! own view keeps the flat one's centre, so that zooming and pinning a view work as they do there.

use super::orbit;
use super::system::X0;
use crate::geometry::camera::{Camera, Triple};
use crate::geometry::{Map, Point, Rect, vector};
use crate::kit::common::VIEW;
use crate::kit::{Backdrop, Change, Drag, Edits, Fault, Key, Numbers, Page, Place, Slot, Values};
use crate::picture::{HandleId, Ink, Sheet};
use crate::words::math;

/// From 0, the level sets seen from above, to 1, the surface.
pub(crate) const LIFT: Key<f64> = Key::number("lift", (0.0, 1.0), "0", Place::Bar).slider(0.0, 1.0);
/// Where the camera stands at full lift: degrees round from the first axis, and above the floor.
pub(crate) const ORBIT: Key<Numbers> = Key::numbers("orbit", "-42 26", Place::Hidden);

/// Degrees that the camera moves for a pixel of drag.
const TURN: f64 = 0.4;
/// The camera's least and greatest elevation. From lower down, a point on the floor could not be dragged.
const ELEVATIONS: (f64, f64) = (5.0, 90.0);

/// How far a picture is lifted, and from where it is seen.
#[derive(Clone, Copy)]
pub(crate) struct Lift {
    /// From 0 to 1.
    pub share: f64,
    pub camera: Camera,
    orbit: Point,
}

impl Lift {
    /// Reads `lift` and `orbit`. There is nothing while the picture is flat.
    pub(crate) fn read(values: &Values) -> Result<Option<Lift>, Fault> {
        let (share, mut orbit) = (LIFT.get(values), ORBIT.point(values)?);
        orbit.y = orbit.y.clamp(ELEVATIONS.0, ELEVATIONS.1);
        // From above, with the first axis to the right, the camera takes the shorter way round.
        let round = (orbit.x + 270.0).rem_euclid(360.0) - 180.0;
        let camera = Camera::new(-90.0 + round * share, 90.0 + (orbit.y - 90.0) * share);
        Ok((share > 0.0).then_some(Lift { share, camera, orbit }))
    }

    /// How a vector of the floor shows.
    pub(crate) fn floor(&self) -> Map {
        Map(self.camera.project(Triple::x()), self.camera.project(Triple::y()))
    }

    /// Adds the main picture, whose flat view is `world`, with the handle that turns it.
    pub(crate) fn main(&self, page: &mut Page, world: Rect, draw: &mut dyn FnMut(&mut Sheet, &mut Page)) {
        let (title, backdrop) = (say!("surface.picture"), Backdrop::Turn(VIEW.name, world));
        page.panel("main", Slot::Stage, title, world, backdrop, &mut |sheet, page| {
            draw(sheet, page);
            self.draw_compass(sheet);
        });
    }

    fn draw_compass(&self, sheet: &mut Sheet) {
        let hub = sheet.view.to_world((sheet.size - vector(52.0, 44.0)).point());
        for (axis, name) in [(Triple::x(), "x_1"), (Triple::y(), "x_2"), (Triple::z(), "f")] {
            let arm = self.camera.project(axis) * sheet.pixels(26.0);
            sheet.line(&[hub, hub + arm], Ink::MUTED.wash(self.share).pen(1.2));
            if self.share > 0.3 {
                sheet.label_towards(hub + arm, arm, math(name), Ink::MUTED);
            }
        }
        orbit::offer(sheet, hub);
    }

    /// Follows a drag that turns the camera, or that slides the start `x0` over the floor.
    pub(crate) fn drag(&self, drag: &Drag, x0: Point, edits: &mut Edits) {
        if drag.id() == Some(HandleId::Start) {
            let to = x0 + self.floor().inverse().apply(drag.to - drag.from);
            X0.set(edits, &Drag { to, ..*drag }.snapped().array());
        } else {
            ORBIT.set(edits, &orbit::dragged(self.orbit, drag, TURN, ELEVATIONS));
        }
    }
}

/// Lets the view fit the surface as its slider moves.
pub(crate) fn edit(change: &Change, edits: &mut Edits) {
    if change.is(&[&LIFT]) {
        edits.remove(&[&VIEW]);
    }
}

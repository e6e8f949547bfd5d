//! Drags, turned into edits of attributes.
//!
//! Mouse, touch and keyboard share this path. A drag is measured from where it began, against the
//! scene and view of that moment, so nothing drifts or flips on the way.

use super::Figure;
use super::grab::{Gesture, Grab};
use crate::geometry::{Point, Vector};
use crate::kit::{Backdrop, Drag, Edits};
use crate::picture::HandleId;

impl Figure {
    /// Begins a gesture: on a handle, on a panel's background at the pixel `at` if `handle` is
    /// empty, or on a slider if `panel` is empty too.
    pub fn grab(&mut self, panel: &str, handle: &str, at: Point) {
        let grab = self.panel(panel).map(|panel| {
            let view = panel.sheet.view;
            let found = panel.sheet.handles.iter().find(|found| found.name == handle);
            let target = match (found, panel.backdrop) {
                (Some(_), _) => Ok(handle.into()),
                (None, Backdrop::Turn(..)) => Ok(HandleId::Orbit.to_string()),
                (None, backdrop) => Err(backdrop),
            };
            Grab { target, from: found.map_or(at, |found| found.at), view }
        });
        self.gesture = self.computed.as_ref().map(|computed| Gesture {
            scene: computed.scene.clone(),
            step: self.step(),
            grab,
        });
    }

    /// Ends the gesture.
    pub fn release(&mut self) {
        self.gesture = None;
    }

    /// The edits for a pointer that has moved `offset` pixels since the grab.
    pub fn drag(&self, offset: Vector) -> Edits {
        let mut edits = Edits::default();
        let Some(Gesture { scene, step, grab: Some(Grab { target, from, view }) }) = &self.gesture else {
            return edits;
        };
        let (to, inner) = (*from + offset, view.pixels.grown(-1.0));
        // A handle stays in its panel, so that it can always be picked up again.
        let inside = view.to_world(Point::of(&[
            to.x.min(inner.max.x).max(inner.min.x),
            to.y.min(inner.max.y).max(inner.min.y),
        ]));
        match target {
            Ok(handle) => {
                self.pin_views(&mut edits);
                scene.drag(
                    &Drag {
                        handle,
                        from: view.to_world(*from),
                        to: inside,
                        view: *view,
                        offset,
                        step: *step,
                    },
                    &mut edits,
                );
            }
            Err(Backdrop::Pan(name, world)) => {
                return self.moved_view(name, *world, view, 1.0, *from, offset);
            }
            Err(Backdrop::Scrub) => return self.seek(inside.x.round()),
            Err(_) => {}
        }
        edits
    }
}

//! Drags, zooms and controls, each turned into edits of attributes.
//!
//! Mouse, touch and keyboard share this path. A drag is measured from where it began, against the
//! scene and view of that moment, so nothing drifts or flips on the way.

use super::Figure;
use crate::geometry::{Point, Rect, Vector, Viewport};
use crate::kit::common::{INWARD, Inward, STEP, VIEWS};
use crate::kit::{Backdrop, Change, Drag, Edits, Scene};
use crate::paint::html;
use crate::picture::HandleId;
use std::rc::Rc;

/// A drag, or the movement of a slider, under way.
pub(super) struct Gesture {
    scene: Rc<dyn Scene>,
    step: f64,
    grab: Option<Grab>,
}

struct Grab {
    /// The handle, or else what the background does.
    target: Result<String, Backdrop>,
    from: Point,
    view: Viewport,
}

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

    /// Writes down the views that were fitted or following, so that they hold still while the problem moves.
    fn pin_views(&self, edits: &mut Edits) {
        let (inward, mut follows) = (INWARD.get(&self.shared), false);
        for (_, panel) in self.pictures() {
            if let Backdrop::Pan(name, world) | Backdrop::Turn(name, world) = panel.backdrop {
                let is_fitted = VIEWS.iter().any(|view| view.name == name && view.is_blank(&self.shared));
                if is_fitted || inward == Inward::Now && panel.sheet.can_follow {
                    edits.numbers(name, &world.numbers());
                    follows |= panel.sheet.can_follow;
                }
            }
        }
        // A view that somebody chose stays as it is, and so its twin does too.
        if follows && (inward != Inward::Never || VIEWS.iter().all(|view| view.is_blank(&self.shared))) {
            self.set_inward(Inward::Later, edits);
        }
    }

    /// Lets the views that a gesture wrote down follow the playhead again, unless it still holds them.
    pub(super) fn release_views(&self, edits: &mut Edits) {
        let scrubs = |grab: &Grab| grab.target == Err(Backdrop::Scrub);
        let is_free = self.gesture.as_ref().is_none_or(|gesture| gesture.grab.as_ref().is_some_and(scrubs));
        if is_free && INWARD.get(&self.shared) == Inward::Later {
            self.set_inward(Inward::Now, edits);
        }
    }

    fn set_inward(&self, inward: Inward, edits: &mut Edits) {
        match inward {
            _ if inward == INWARD.get(&self.shared) => {}
            Inward::Never => edits.remove(&[&INWARD]),
            _ => INWARD.set(edits, inward),
        }
    }

    /// The edits that magnify a panel by `factor` about the pixel `about`, and move it by `offset`.
    pub fn zoom(&self, panel: &str, factor: f64, about: Point, offset: Vector) -> Edits {
        match self.panel(panel).map(|panel| (panel.backdrop, &panel.sheet.view)) {
            Some((Backdrop::Pan(name, world) | Backdrop::Turn(name, world), view)) => {
                self.moved_view(name, world, view, factor, about, offset)
            }
            _ => Edits::default(),
        }
    }

    /// The same for the attribute `name`, which held `world` when it was seen as `view`.
    fn moved_view(
        &self,
        name: &'static str,
        world: Rect,
        view: &Viewport,
        factor: f64,
        about: Point,
        offset: Vector,
    ) -> Edits {
        let mut edits = Edits::default();
        let centre = view.to_world(about) + (view.centre - view.to_world(about + offset)) / factor;
        let moved = Rect::around(centre, world.size() / (2.0 * factor));
        if moved.is_viewable() && moved.grown(-moved.size().x.min(moved.size().y) / 4.0).is_viewable() {
            edits.numbers(name, &moved.numbers());
            self.set_inward(Inward::Never, &mut edits);
        }
        edits
    }

    /// The edits that fit every view to the problem again.
    pub fn fit(&self) -> Edits {
        let mut edits = Edits::default();
        for view in VIEWS {
            self.unset(view.name, &mut edits);
        }
        self.set_inward(Inward::Never, &mut edits);
        edits
    }

    /// Makes an attribute automatic, even where the preset gives it a value.
    fn unset(&self, name: &'static str, edits: &mut Edits) {
        if self.spec.presets[self.preset].1.iter().any(|pair| pair.0 == name) {
            edits.set(name, "");
        } else {
            edits.clear(name);
        }
    }

    /// What is wrong with `value` for a control that is no attribute, as HTML.
    pub fn objection(&self, name: &str, value: &str) -> Option<String> {
        let param = self.spec.params.iter().find(|param| param.name == name && param.derived)?;
        param.check(value).err().map(|message| html::message(&message, self.lang()))
    }

    /// The edits for a control that now holds `value`.
    pub fn edit(&self, name: &str, value: &str) -> Edits {
        let mut edits = Edits::default();
        let Some(param) = self.spec.params.iter().find(|param| param.name == name) else {
            if name == "preset" {
                let own = self.spec.params.iter().filter(|param| !param.derived).map(|param| param.name);
                own.chain(VIEWS.map(|view| view.name))
                    .chain([STEP.name, INWARD.name])
                    .for_each(|name| edits.clear(name));
                edits.set("preset", value);
            }
            return edits;
        };
        // A control that is no attribute has nowhere to keep a bad value, so it changes nothing.
        if param.derived && param.check(value).is_err() {
            return edits;
        }
        let fields = self.current().map_or(&[][..], |scene| scene.submits(param));
        if fields.iter().any(|field| self.is_faulty(field)) {
            return edits;
        }
        if param.kind.is_typed() {
            // A typed problem may lie anywhere, so the view goes to find it.
            edits = self.fit();
        } else if self.gesture.is_some() {
            self.pin_views(&mut edits);
        }
        if !param.derived {
            edits.set(param.name, value);
        }
        if let Some(scene) = self.gesture.as_ref().map(|gesture| &*gesture.scene).or(self.current()) {
            scene.edit(&Change { name, value, step: self.step() }, &mut edits);
        }
        edits
    }
}

//! Drags, zooms, playing and controls, each turned into edits of attributes.
//!
//! Mouse, touch and keyboard share this path. A drag is measured from where it began, against the
//! scene and view of that moment, so nothing drifts or flips on the way.

use super::Figure;
use crate::geometry::{Point, Rect, Vector, Viewport, ticks};
use crate::paint::html;
use crate::scenes::kit::{Backdrop, Change, Drag, Edits, Scene};
use std::rc::Rc;

const VIEWS: [&str; 2] = ["view", "view2"];

/// A drag, or the movement of a slider, under way.
pub(super) struct Grip {
    scene: Rc<dyn Scene>,
    step: f64,
    hold: Option<Hold>,
}

struct Hold {
    /// The handle, or else what the background does.
    target: Result<String, Backdrop>,
    from: Point,
    view: Viewport,
}

impl Figure {
    /// Begins a gesture: on a handle, on a panel's background at the pixel `at` if `handle` is
    /// empty, or on a slider if `panel` is empty too.
    pub fn grab(&mut self, panel: &str, handle: &str, at: Point) {
        let hold = self.panel(panel).map(|panel| {
            let view = panel.sheet.view;
            let found = panel.sheet.handles.iter().find(|found| found.name == handle);
            let target = match (found, panel.backdrop) {
                (Some(_), _) => Ok(handle.into()),
                (None, Backdrop::Turn(..)) => Ok("orbit".into()),
                (None, backdrop) => Err(backdrop),
            };
            Hold { target, from: found.map_or(at, |found| found.at), view }
        });
        self.grip =
            self.good.as_ref().map(|good| Grip { scene: good.scene.clone(), step: self.step(), hold });
    }

    /// Ends the gesture.
    pub fn release(&mut self) {
        self.grip = None;
    }

    /// The edits for a pointer that has moved `offset` pixels since the grab.
    pub fn drag(&self, offset: Vector) -> Edits {
        let mut edits = Edits::default();
        let Some(Grip { scene, step, hold: Some(Hold { target, from, view }) }) = &self.grip else {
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
            Err(Backdrop::Pan(name, world)) => set_view(&mut edits, name, *world, view, 1.0, *from, offset),
            Err(Backdrop::Scrub) => return self.seek(inside.x.round()),
            Err(_) => {}
        }
        edits
    }

    /// Writes down the views that were fitted, so that they hold still while the problem moves.
    fn pin_views(&self, edits: &mut Edits) {
        for (_, panel) in self.panels() {
            if let Backdrop::Pan(name, world) | Backdrop::Turn(name, world) = panel.backdrop
                && self.shared.text(name).is_empty()
            {
                edits.numbers(name, &world.numbers());
            }
        }
    }

    /// The edits that magnify a panel by `factor` about the pixel `about`, and move it by `offset`.
    pub fn zoom(&self, panel: &str, factor: f64, about: Point, offset: Vector) -> Edits {
        let mut edits = Edits::default();
        if let Some(panel) = self.panel(panel)
            && let Backdrop::Pan(name, world) | Backdrop::Turn(name, world) = panel.backdrop
        {
            set_view(&mut edits, name, world, &panel.sheet.view, factor, about, offset);
        }
        edits
    }

    /// The edits that fit every view to the problem again.
    pub fn fit(&self) -> Edits {
        let mut edits = Edits::default();
        for name in VIEWS {
            self.unset(name, &mut edits);
        }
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

    /// The edit that puts the playhead at `step`, within the timeline.
    pub fn seek(&self, step: f64) -> Edits {
        let mut edits = Edits::default();
        let end = self.scene().map_or(0.0, |scene| scene.timeline().end);
        edits.numbers("step", &[ticks::snap(step.min(end).max(0.0), 0.001)]);
        edits
    }

    /// Where the playhead is after playing from `step` for `seconds`.
    pub fn played(&self, step: f64, seconds: f64) -> f64 {
        let Some(timeline) = self.scene().map(|scene| scene.timeline()) else { return step };
        let hurry = if timeline.hurries { (step / 2.5).max(1.0) } else { 1.0 };
        (step + seconds * timeline.pace * hurry).min(timeline.end)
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
                own.chain(VIEWS).chain(["step"]).for_each(|name| edits.clear(name));
                edits.set("preset", value);
            }
            return edits;
        };
        // A control that is no attribute has nowhere to keep a bad value, so it changes nothing.
        if param.derived && param.check(value).is_err() {
            return edits;
        }
        if param.kind.is_typed() {
            // A typed problem may lie anywhere, so the view goes to find it.
            edits = self.fit();
        } else if self.grip.is_some() {
            self.pin_views(&mut edits);
        }
        if !param.derived {
            edits.set(param.name, value);
        }
        if let Some(scene) = self.grip.as_ref().map(|grip| &*grip.scene).or(self.scene()) {
            scene.edit(&Change { name, value, step: self.step() }, &mut edits);
        }
        edits
    }
}

fn set_view(
    edits: &mut Edits,
    name: &'static str,
    world: Rect,
    view: &Viewport,
    factor: f64,
    about: Point,
    offset: Vector,
) {
    let centre = view.to_world(about) + (view.centre - view.to_world(about + offset)) / factor;
    let moved = Rect::around(centre, world.size() / (2.0 * factor));
    if moved.is_viewable() && moved.grown(-moved.size().x.min(moved.size().y) / 4.0).is_viewable() {
        edits.numbers(name, &moved.numbers());
    }
}

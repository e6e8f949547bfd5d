//! The edits that move, fit and hold a figure's views.

use super::{Figure, grab::Grab};
use crate::geometry::{Point, Rect, Vector, Viewport};
use crate::kit::common::{INWARD, Inward, VIEWS};
use crate::kit::{Backdrop, Edits};

impl Figure {
    /// Writes down the views that were fitted or following, so that they hold still while the problem moves.
    pub(super) fn pin_views(&self, edits: &mut Edits) {
        let (inward, mut follows) = (INWARD.get(&self.shared), false);
        for (_, panel) in self.pictures() {
            if let Some((name, world)) = panel.backdrop.view() {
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
        let found = self.panel(panel).and_then(|panel| Some((panel.backdrop.view()?, &panel.sheet.view)));
        found.map_or_else(Edits::default, |((name, world), view)| {
            self.moved_view(name, world, view, factor, about, offset)
        })
    }

    /// The same for the attribute `name`, which held `world` when it was seen as `view`.
    pub(super) fn moved_view(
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
}

//! Offering the points of a sheet for dragging.

use super::{Handle, HandleId, Ink, Sheet};
use crate::geometry::{Point, Rect, vector};
use crate::words::Message;

/// The radius of a point that can be dragged, in pixels.
pub(crate) const DOT_RADIUS: f64 = 5.5;

impl Sheet {
    /// Whether the attribute `handles` lets `id` be dragged. What only serves a handle is left out if not.
    pub(crate) fn allows(&self, id: HandleId) -> bool {
        self.allowed.as_ref().is_none_or(|allowed| allowed.contains(&id))
    }

    /// Offers `p` for dragging. The scene draws the point itself, so that exports have it too.
    pub(crate) fn offer(&mut self, id: HandleId, p: Point, ink: Ink, label: Message) {
        if self.allows(id) {
            self.offer_named(id.to_string(), p, ink, label);
        }
    }

    /// Draws a point and offers it for dragging.
    pub(crate) fn offer_dot(&mut self, id: HandleId, p: Point, ink: Ink, label: Message) {
        self.dot(p, DOT_RADIUS, ink);
        self.offer(id, p, ink, label);
    }

    pub(crate) fn offer_named(&mut self, name: String, p: Point, ink: Ink, label: Message) {
        if self.shows(p) {
            let at = self.view.to_pixels(p);
            self.occupied.take(Rect::around(at, vector(9.0, 9.0)));
            self.handles.push(Handle { name, label, at, value: p, ink });
        }
    }
}

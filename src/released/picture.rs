//! A picture's items that take a released method, or name a handle by any text.

use super::method::Method;
use crate::geometry::Point;
use crate::picture::{DOT_RADIUS, Ink, Sheet};
use crate::words::Message;

impl Ink {
    /// The ink that a method keeps everywhere.
    #[deprecated(note = "use `Ink::named` with the method's name")]
    pub fn of(method: Method) -> Ink {
        method.successor().ink()
    }
}

impl Sheet {
    /// Offers `p` for dragging under any name.
    #[deprecated(note = "the crate's scenes name their handles by type")]
    pub fn handle(&mut self, name: &str, p: Point, ink: Ink, label: Message) {
        self.offer_named(name.into(), p, ink, label);
    }

    /// Draws a point and offers it for dragging under any name.
    #[deprecated(note = "the crate's scenes name their handles by type")]
    pub fn knob(&mut self, name: &str, p: Point, ink: Ink, label: Message) {
        self.dot(p, DOT_RADIUS, ink);
        self.offer_named(name.into(), p, ink, label);
    }
}

//! The start, as a point to drag.

use super::indexed;
use crate::geometry::Point;
use crate::picture::{HandleId, Ink, Sheet};

/// Draws x₀, or its image in other variables, and offers it as the handle `id`.
pub(crate) fn offer(sheet: &mut Sheet, id: HandleId, at: Point) {
    let name = match id {
        HandleId::StartImage | HandleId::StartPreconditioned => say!("handle.image", say!("handle.x0")),
        _ => say!("handle.x0"),
    };
    sheet.offer_dot(id, at, Ink::TEXT, name);
}

/// Offers x₀, and names it.
pub(crate) fn draw(sheet: &mut Sheet, at: Point) {
    offer(sheet, HandleId::Start, at);
    sheet.label(at, indexed("x", 0), Ink::TEXT);
}

/// The same in the variables called `letter`, whose origin is x*.
pub(crate) fn draw_image(sheet: &mut Sheet, id: HandleId, at: Point, letter: &str) {
    sheet.hollow(Point::ZERO, Ink::TEXT.marker(), 4.0, Ink::TEXT);
    offer(sheet, id, at);
    sheet.label_towards(at, at.vector(), indexed(letter, 0), Ink::TEXT);
}

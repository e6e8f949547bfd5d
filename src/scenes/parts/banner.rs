//! A formula at the top of a picture, with the term at work lit. Being on the picture, it is there
//! when the panel stands alone, and in exports.

use crate::geometry::{Point, Rect, conic::Region, point, vector};
use crate::picture::{Ink, Sheet};
use crate::words::{Message, math};

/// The room on each side of a term, in ems.
const PADDING: f64 = 0.22;

/// How a term stands out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Emphasis {
    Plain,
    /// It is at work now.
    Lit,
    /// Its turn is still to come.
    Pending,
}

/// The `points` that a view must hold, and one above them that leaves room for a formula.
pub(crate) fn with_headroom(mut points: Vec<Point>) -> Vec<Point> {
    points.extend(Rect::holding(&points).map(|all| point(all.max.x, all.max.y + 0.08 * all.size().y)));
    points
}

/// Writes `terms`, given as markup, beside the panel's `title` or else under it. Draw it last, so
/// that its card covers the lines that pass behind.
pub(crate) fn draw(sheet: &mut Sheet, title: Option<&Message>, terms: &[(String, Emphasis)]) {
    let width = |sheet: &Sheet, term: &str, size: f64| {
        sheet.typeset(&math(term), size, Ink::TEXT).extent().x + 2.0 * PADDING * size
    };
    let ems: f64 = terms.iter().map(|term| width(sheet, &term.0, 1.0)).sum();
    let size = (sheet.size.x / 27.0).min(sheet.size.y / 16.0).clamp(13.0, 19.0);
    let size = size.min((sheet.size.x - 20.0) / ems);
    let heading = title
        .map_or(0.0, |title| 20.0 + sheet.typeset(&say!("bold", title.clone()), 13.0, Ink::TEXT).extent().x);
    // It keeps to the right edge, so that it holds still when the title changes.
    let mut left = sheet.size.x - 10.0 - ems * size;
    let (top, height) = (if left < heading { 27.0 } else { 4.0 }, 1.75 * size);
    let card = |sheet: &mut Sheet, left: f64, width: f64, paint| {
        let rect = Rect { min: point(left, top), max: point(left, top) + vector(width, height) };
        sheet.area(Region::Loops(vec![rect.corners().to_vec()]), Some(paint), None);
    };
    card(sheet, left - 4.0, ems * size + 8.0, Ink::PAPER.wash(0.85));
    for (term, emphasis) in terms {
        let width = width(sheet, term, size);
        let ink = match emphasis {
            Emphasis::Plain => Ink::TEXT,
            Emphasis::Lit => Ink::ACCENT,
            Emphasis::Pending => Ink::MUTED,
        };
        if *emphasis == Emphasis::Lit {
            card(sheet, left, width, Ink::ACCENT.tint(0.2));
        }
        sheet.write(&math(term), point(left + width / 2.0, top + 0.53 * height), 0.5, size, ink);
        left += width;
    }
}

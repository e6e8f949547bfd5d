//! One direction, put together from −g and βd.

use crate::geometry::Point;
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::{phase, scaled, sub};
use crate::words::math;

/// The share of a staged step that goes to building its direction. The rest is the move.
pub(super) const BUILDING: f64 = 0.65;

/// The arrows at x_k, which grow one after another as `built` goes from 0 to 1. The longest takes
/// up to the share `size` of the picture.
pub(super) fn draw(sheet: &mut Sheet, Focus { track, k, step, .. }: Focus, built: f64, size: f64) {
    let (at, [downhill, d]) = (track.path[k], [-Point::of(&step.g).vector(), Point::of(&step.d).vector()]);
    let (sums, room) = (step.beta.is_some_and(|beta| beta != 0.0), size * sheet.size.x.min(sheet.size.y));
    let factor =
        scaled::factor(sheet, if sums && downhill.length() > d.length() { downhill } else { d }, room);
    let (g, tip) = (sub("g", k), at + d * factor);
    let mut arrows = Vec::new();
    if sums {
        let bend = at + downhill * factor;
        arrows.push((at, bend, Ink::TEXT.pen(1.8), scaled::name(-factor, &g)));
        arrows.push((bend, tip, Ink::THIRD.pen(2.0), scaled::name(factor, &format!("β{}", sub("d", k - 1)))));
    } else if downhill != d {
        let own = scaled::factor(sheet, downhill, 0.6 * room);
        arrows.push((at, at + downhill * own, Ink::TEXT.pen(1.8), scaled::name(-own, &g)));
    }
    arrows.push((at, tip, track.ink.pen(2.8), scaled::name(factor, &sub("d", k))));
    let count = arrows.len() as f64;
    for (i, (from, to, pen, name)) in arrows.into_iter().enumerate() {
        let grown = phase(built, i as f64 / count, (i + 1) as f64 / count);
        sheet.arrow(from, from.towards(to, grown), pen);
        if grown > 0.5 {
            sheet.label_along(&[from, to], name, pen.paint.ink);
        }
    }
    if downhill == d && built > 0.5 {
        sheet.aside(0, &math(format!("{} = −{g}", sub("d", k))), track.ink);
    }
}

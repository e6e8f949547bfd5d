//! The coordinate axes of a plane, and the numbers along its edges.

use super::labels::Label;
use super::writing::SMALL_SIZE;
use super::{Ink, Sheet, text::Text};
use crate::geometry::{Point, point, ticks, vector};
use crate::words::number;

/// A tick's value as mathematics, with as many digits as tell it from one `step` away.
pub(super) fn tick_markup(value: f64, step: f64) -> String {
    let digits = (value.abs() / step).log10().clamp(0.0, 14.0) as usize + 2;
    number::show_digits(value, digits)
}

impl Sheet {
    /// Faint axes through the origin, and numbered ticks along the bottom and left edges.
    pub fn axes(&mut self) {
        let pen = Ink::MUTED.wash(0.3).pen(1.0);
        self.full_line(Point::ZERO, vector(1.0, 0.0), pen);
        self.full_line(Point::ZERO, vector(0.0, 1.0), pen);
        let (world, roomy) = (self.view.world(), ticks::round_step(self.pixels(85.0)));
        // A lone tick gives no scale, so a narrow picture takes the next step down.
        let step = if 2.2 * roomy > world.size().x { ticks::round_step(roomy / 3.0) } else { roomy };
        let across = ticks::multiples(world.min.x, world.max.x, step).into_iter();
        let up = ticks::multiples(world.min.y, world.max.y, step).into_iter();
        let across = across.map(|x| (x, point(x, world.min.y), vector(0.0, -1.0)));
        for (value, p, side) in across.chain(up.map(|y| (y, point(world.min.x, y), vector(1.0, 0.0)))) {
            let at = self.view.to_pixels(p);
            self.pixel_line(&[at, at + side * 4.0], pen);
            let number = tick_markup(value, step);
            let markup = if number.contains('^') { format!("${number}$") } else { number };
            let text = Text { halo: false, ..Text::new(&markup, SMALL_SIZE, Ink::MUTED) };
            self.unplaced.push(Label { text, anchors: vec![at], side, gap: 6.0, optional: true });
        }
    }
}

//! Charts: a frame with two axes, and curves inside it.

use super::axes::tick_markup;
use super::writing::SMALL_SIZE;
use super::{Ink, Pen, Plot, Shape, Sheet};
use crate::geometry::{Point, Rect, Viewport, clip, point, ticks};
use crate::words::{Message, math, number};

/// One axis of a chart. Its range is always finite and never empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub(super) low: f64,
    high: f64,
    log: bool,
    /// The least gap between ticks.
    least: f64,
}

impl Axis {
    /// A linear axis.
    pub fn linear(low: f64, high: f64) -> Axis {
        let (low, high) = if (high - low).is_finite() { (low, high) } else { (0.0, 1.0) };
        let size = low.abs().max(high.abs());
        let pad = if high - low > (size * 1e-12).max(1e-300) {
            0.0
        } else if size > 1e-290 {
            size / 2.0
        } else {
            1.0
        };
        Axis { low: low - pad, high: high.max(low) + pad, log: false, least: 0.0 }
    }

    /// A linear axis with whole ticks, from zero.
    pub fn counting(end: f64) -> Axis {
        Axis { least: 1.0, ..Axis::linear(0.0, end.max(1.0)) }
    }

    /// A log axis, whose ends and points are given as log10 of the values.
    pub fn log(low: f64, high: f64) -> Axis {
        let spread = (1.0 - (high - low)).max(0.0) / 2.0;
        Axis { log: true, least: 1.0, ..Axis::linear(low - spread, high + spread) }
    }

    /// A linear axis with no ticks, for rows that are named in the chart itself.
    pub fn blank(low: f64, high: f64) -> Axis {
        Axis { least: f64::INFINITY, ..Axis::linear(low, high) }
    }

    /// The ticks that fit `room` pixels at least `gap` apart, each with its label.
    fn ticks(self, room: f64, gap: f64) -> Vec<(f64, Message)> {
        let step = ticks::round_step(((self.high - self.low) * gap / room).max(self.least));
        if self.log && self.high - self.low < 2.0 && room >= 4.0 * gap {
            // So short an axis may hold only one power of ten, which gives no scale.
            let thirds = ticks::multiples(3.0 * self.low + 0.1, 3.0 * self.high - 0.1, 1.0).into_iter();
            let values = thirds.map(|third| number::round(10.0_f64.powf(third / 3.0), 1));
            // At the ends of the doubles, a tick may round to zero or infinity.
            let values = values.filter(|value| value.is_normal());
            return values.map(|value| (value.log10(), math(number::show(value)))).collect();
        }
        let label = |value: f64| match (self.log, value) {
            (true, 0.0) => math("1"),
            (true, 1.0) => math("10"),
            (true, _) => math(format!("10^{{{}}}", number::show(value))),
            (false, _) => math(tick_markup(value, step)),
        };
        ticks::multiples(self.low, self.high, step).into_iter().map(|value| (value, label(value))).collect()
    }
}

impl Sheet {
    /// Turns the sheet into a chart. From here on, points are in the axes' units.
    pub fn chart(&mut self, x: Axis, y: Axis, x_name: Message) {
        let bottom = (self.size.y - 38.0).max(36.0);
        let rows = y.ticks(bottom - 34.0, (bottom / 11.0).max(24.0));
        let widest = rows
            .iter()
            .map(|row| self.typeset(&row.1, SMALL_SIZE, Ink::MUTED).extent().x)
            .fold(26.0, f64::max);
        let left = (widest + 12.0).round();
        let frame = Rect { min: point(left, 34.0), max: point((self.size.x - 14.0).max(left + 2.0), bottom) };
        self.view = Viewport::stretched(Rect { min: point(x.low, y.low), max: point(x.high, y.high) }, frame);
        for (value, label) in rows {
            self.curve(&[point(x.low, value), point(x.high, value)], Ink::MUTED.tint(0.16).pen(1.0));
            let at = point(left - 6.0, self.view.to_pixels(point(x.low, value)).y);
            self.write(&label, at, 1.0, SMALL_SIZE, Ink::MUTED);
        }
        for (value, label) in x.ticks(frame.size().x, 52.0) {
            self.curve(&[point(value, y.low), point(value, y.high)], Ink::MUTED.tint(0.1).pen(1.0));
            let at = point(self.view.to_pixels(point(value, y.low)).x, bottom + 11.0);
            self.write(&label, at, 0.5, SMALL_SIZE, Ink::MUTED);
        }
        self.curve(&[point(x.low, y.low), point(x.high, y.low)], Ink::MUTED.tint(0.55).pen(1.0));
        self.write(&x_name, point(frame.centre().x, bottom + 28.0), 0.5, SMALL_SIZE, Ink::MUTED);
    }

    /// A line of a chart.
    pub fn curve(&mut self, points: &[Point], pen: Pen) {
        let (frame, ranges) = (self.view.pixels, self.view.world());
        for piece in clip::line(&thinned(&self.project(points)), frame.grown(1e-6)) {
            self.occupied.add_line(&piece, pen);
            let line = (piece.iter().map(|&p| self.view.to_world(p)).collect(), pen);
            match self.shapes.last_mut() {
                Some(Shape::Plot(plot)) => plot.lines.push(line),
                _ => self.shapes.push(Shape::Plot(Plot { frame, ranges, lines: vec![line] })),
            }
        }
    }

    /// The graph of `f` across the whole view, as points.
    pub fn graph(&self, f: &dyn Fn(f64) -> f64) -> Vec<Point> {
        let (world, count) = (self.view.world(), (self.view.pixels.size().x / 2.0) as u32 + 2);
        let sample = |i| world.min.x + world.size().x * f64::from(i) / f64::from(count);
        (0..=count).map(sample).map(|x| point(x, f(x))).collect()
    }
}

/// A long curve with only the lowest and highest point of each pixel column, which looks the same.
fn thinned(pixels: &[Point]) -> Vec<Point> {
    let mut kept = Vec::new();
    for column in pixels.chunk_by(|a, b| a.x.floor() == b.x.floor() && a.is_finite() && b.is_finite()) {
        match Rect::holding(column).filter(|_| column.len() > 4) {
            Some(span) => kept.extend([column[0], span.min, span.max, column[column.len() - 1]]),
            None => kept.extend(column),
        }
    }
    kept
}

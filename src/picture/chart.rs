//! Charts: a frame with two axes, curves against the step number, and a read-out under the pointer.

use super::axes::tick_markup;
use super::sheet::SMALL_SIZE;
use super::{Ink, Marker, Pen, Plot, Shape, Sheet};
use crate::geometry::conic::Region;
use crate::geometry::{Point, Rect, Viewport, clip, point, ticks, vector};
use crate::words::{Message, math, number};

/// One axis of a chart. Its range is always finite and never empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    low: f64,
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
            (false, _) => math(tick_markup(value, step).replace('$', "")),
        };
        ticks::multiples(self.low, self.high, step).into_iter().map(|value| (value, label(value))).collect()
    }
}

/// One curve of a convergence chart.
#[derive(Clone, Debug)]
pub struct Series {
    /// Its name.
    pub name: Message,
    /// Its line. A dashed curve is a reference, which has no markers and never widens the chart.
    pub pen: Pen,
    /// The step (or other cost) and the value, which may be zero or missing (NaN).
    pub points: Vec<Point>,
}

impl Series {
    /// The curve with one value a step.
    pub fn new(name: Message, pen: Pen, values: &[f64]) -> Series {
        Series {
            name,
            pen,
            points: values.iter().enumerate().map(|(k, &value)| point(k as f64, value)).collect(),
        }
    }

    fn is_reference(&self) -> bool {
        self.pen.dash != 0.0
    }

    /// The points on a log axis that ends at `floor`. An exact zero is drawn there; a reference curve
    /// just leaves through it.
    fn logs(&self, floor: f64) -> Vec<Point> {
        let floor = if self.is_reference() { floor - 1e3 } else { floor };
        let log = |value: f64| if value <= 0.0 { floor } else { value.log10().clamp(floor, 400.0) };
        self.points.iter().map(|p| point(p.x, log(p.y))).collect()
    }
}

/// The axes that hold the solid curves, `decades` deep at most.
fn convergence_axes(series: &[Series], decades: f64) -> (Axis, Axis) {
    let (mut end, mut low, mut high, mut start) =
        (1.0_f64, f64::INFINITY, f64::NEG_INFINITY, f64::NEG_INFINITY);
    for (i, p) in series.iter().filter(|s| !s.is_reference()).flat_map(|s| s.points.iter().enumerate()) {
        let y = p.y.log10();
        end = end.max(p.x);
        if y < f64::INFINITY {
            (low, high, start) = (low.min(y), high.max(y), if i == 0 { start.max(y) } else { start });
        }
    }
    let start = if start.is_finite() { start } else { 0.0 };
    // A run that blows up leaves through the top instead of flattening the others.
    let high = high.clamp(start, start + 4.0);
    let low = low.clamp(start - decades, high - 1.0);
    let pad = (high - low) * 0.04;
    (Axis::counting(end * 1.02), Axis::log(low - pad, high + pad))
}

/// The part of a curve that lies left of `x`.
fn up_to(points: &[Point], x: f64) -> Vec<Point> {
    let (done, ahead) = points.split_at(points.partition_point(|p| p.x <= x));
    let crossing = done.last().zip(ahead.first()).filter(|(from, _)| from.x < x);
    let crossing = crossing.map(|(from, &to)| from.towards(to, (x - from.x) / (to.x - from.x)));
    done.iter().copied().chain(crossing).collect()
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

    /// A log chart of falling curves, `decades` deep at most. With a playhead at `step`, what lies
    /// beyond it is faint.
    pub fn convergence(&mut self, series: &[Series], decades: f64, x_name: Message, step: Option<f64>) {
        let (x, y) = convergence_axes(series, decades);
        self.chart(x, y, x_name);
        step.inspect(|&step| self.playhead(step));
        let logs: Vec<Vec<Point>> = series.iter().map(|s| s.logs(y.low)).collect();
        let mut beneath: &[Point] = &[];
        for (s, points) in series.iter().zip(&logs).rev() {
            if s.is_reference() {
                self.curve(points, s.pen);
                beneath = &[];
                continue;
            }
            // A curve that would hide the one before it lets that show through.
            let hides = self.shared_start(points, beneath) == points.len().max(beneath.len());
            let done = up_to(points, step.unwrap_or(f64::INFINITY));
            if done != *points {
                self.curve(points, s.pen.paint.ink.wash(0.35).pen(1.0));
                self.keep_clear(points);
            }
            self.curve(&done, if hides { s.pen.alternating() } else { s.pen });
            beneath = points;
        }
        for (s, points) in series.iter().zip(&logs) {
            if !s.is_reference() {
                self.mark_steps(points, step, s.pen.paint.ink);
            }
            self.label_end(points, s.name.clone(), s.pen.paint.ink);
        }
        self.read_out(series);
    }

    /// The upright line of the playhead.
    pub(crate) fn playhead(&mut self, step: f64) {
        let at = point(step, self.view.centre.y);
        self.passing(&mut |sheet| sheet.full_line(at, vector(0.0, 1.0), Ink::TEXT.wash(0.45).pen(1.0)));
    }

    /// Markers along a curve as far as the playhead, and a larger one where that crosses it.
    fn mark_steps(&mut self, points: &[Point], step: Option<f64>, ink: Ink) {
        let gap = self.pixels(if points.len() > 12 { 34.0 } else { 4.0 });
        let every = (gap * points.len() as f64 / points.last().map_or(1.0, |p| p.x + 1.0)).ceil();
        let spaced = points.iter().rev().step_by((every as usize).max(1));
        for &p in spaced.filter(|p| step.is_none_or(|step| p.x <= step)) {
            self.mark(p, ink.marker(), 2.8, ink.solid());
        }
        if let Some(&head) = step.and_then(|step| up_to(points, step).pop()).as_ref() {
            self.mark(head, ink.marker(), 4.2, ink.solid());
        }
    }

    /// Rings some points of a convergence chart, given as a [`Series`] holds them.
    pub(crate) fn rings(&mut self, points: &[Point], ink: Ink) {
        points.iter().for_each(|p| self.hollow(point(p.x, p.y.log10()), Marker::Circle, 4.2, ink));
    }

    /// The values of the solid curves at the step under the pointer.
    fn read_out(&mut self, series: &[Series]) {
        let Some(hover) = self.hover.filter(|&p| self.view.pixels.grown(8.0).contains(p)) else { return };
        let x = self.view.to_world(hover).x.round().max(0.0);
        let mut lines = vec![(math(format!("k = {x}")), Ink::TEXT)];
        for s in series.iter().filter(|s| !s.is_reference() && s.points.last().is_some_and(|p| p.x >= x)) {
            let (Some(p), ink) = (s.points.iter().rfind(|p| p.x <= x), s.pen.paint.ink) else { continue };
            self.hollow(point(p.x, p.y.log10()), ink.marker(), 3.5, ink);
            lines.push((say!("named", s.name.clone(), p.y), ink));
        }
        lines.truncate(((self.size.y - 50.0) / 17.0) as usize);
        self.full_line(point(x, self.view.centre.y), vector(0.0, 1.0), Ink::MUTED.pen(1.0).dashed());
        let width =
            lines.iter().map(|line| self.typeset(&line.0, 12.0, line.1).extent().x).fold(0.0, f64::max)
                + 14.0;
        let left = if hover.x > self.view.pixels.centre().x {
            self.view.pixels.min.x + 4.0
        } else {
            self.size.x - width - 6.0
        };
        let card =
            Rect { min: point(left, 34.0), max: point(left + width, 42.0 + 17.0 * lines.len() as f64) };
        self.area(
            Region::Loops(vec![card.corners().to_vec()]),
            Some(Ink::PAPER.wash(0.94)),
            Some(Ink::MUTED.tint(0.4).pen(1.0)),
        );
        self.occupied.take(card);
        for (i, (line, ink)) in lines.iter().enumerate() {
            self.write(line, point(left + 7.0, 46.5 + 17.0 * i as f64), 0.0, 12.0, *ink);
        }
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

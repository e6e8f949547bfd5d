//! The convergence chart: falling curves against the step number, and a read-out under the pointer.

use super::{Axis, Ink, Marker, Pen, Sheet};
use crate::geometry::conic::Region;
use crate::geometry::{Point, Rect, point, vector};
use crate::words::{Message, math};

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

    /// The part of each curve that may be shown. One that is cut ends in a missing value, which leaves
    /// room on the axis for the next steps without telling how many there are.
    pub(crate) fn so_far(&self, series: &[Series]) -> Vec<Series> {
        let mut series = series.to_vec();
        let Some(step) = self.horizon else { return series };
        for curve in &mut series {
            let k = step as usize;
            if let Some(&[from, to]) = curve.points.get(k..).and_then(|rest| rest.first_chunk()) {
                let (x, y) = (from.towards(to, step.fract()).x, from.y * (to.y / from.y).powf(step.fract()));
                curve.points.truncate(k + 1);
                curve.points.extend((step.fract() > 0.0).then_some(point(x, y)));
                curve.points.push(point((x as usize + 1).max(8).next_power_of_two() as f64, f64::NAN));
            }
        }
        series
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

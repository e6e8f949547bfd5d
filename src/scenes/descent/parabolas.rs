//! The change in f along the line of one step, or of them all.

use super::step::Step;
use crate::geometry::{Point, Rect, point, vector};
use crate::picture::{Axis, Ink, Sheet};
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::race::Track;
use crate::scenes::parts::sub;
use crate::words::math;
use crate::words::number::show;

/// The change in f along the line.
pub(super) fn draw_one(sheet: &mut Sheet, step: &Step) {
    let (ink, best, change) = (step.track.ink, step.best(), |alpha: f64| step.change(alpha));
    let end = (2.15 * best).max(1.15 * step.alpha);
    let (low, high) = (change(best).min(change(end)).min(0.0), change(end).max(0.0));
    let pad = 0.35 * (high - low);
    sheet.chart(
        Axis::linear(0.0, end),
        Axis::linear(low - pad, high + 0.1 * pad),
        say!("descent.along", step.k),
    );
    let graph = sheet.graph(&change);
    sheet.curve(&graph, Ink::MUTED.pen(1.5));
    let walked = step.alpha * step.share;
    sheet.passing(&mut |sheet| {
        let so_far = sheet.graph(&|alpha| if alpha <= walked { change(alpha) } else { f64::NAN });
        sheet.curve(&so_far, ink.pen(2.4));
        sheet.mark(point(walked, change(walked)), ink.marker(), 4.5, ink.solid());
    });
    if step.has_landed(sheet) {
        let landing = point(step.alpha, change(step.alpha));
        sheet.line(&[point(step.alpha, low - pad), landing], ink.wash(0.7).pen(1.0).dashed());
        let name = math(format!("{} = {}", sub("α", step.k), show(step.alpha)));
        sheet.label_towards(landing, vector(0.0, 1.0), name, ink);
    }
}

/// The parabolas of all the steps end to end, against the distance walked.
pub(super) fn draw_all(sheet: &mut Sheet, bowl: &Bowl, track: &Track) {
    const SAMPLES: u32 = 16;
    // Only the first steps of a run that blows up are shown, or they would be flattened.
    let falls = track.run.f[track.run.steps] <= track.run.f[0];
    let steps = (0..if falls { track.run.steps } else { 4 }).filter_map(|k| Step::of(bowl, track, (k, 1.0)));
    let (mut corners, mut arcs) = (vec![Point::ZERO], Vec::new());
    for step in steps {
        let (from, length) = (corners[corners.len() - 1], (step.ends[1] - step.ends[0]).length());
        let at = |share: f64| point(from.x + length * share, from.y + step.change(step.alpha * share));
        if length > 1e-3 * from.x {
            arcs.push((0..=2 * SAMPLES).map(|i| at(f64::from(i) / f64::from(SAMPLES))).collect::<Vec<_>>());
        }
        corners.push(at(1.0));
    }
    let span = Rect::holding(&corners).unwrap_or_default();
    let pad = 0.08 * span.size().y;
    let heights = Axis::linear(span.min.y - pad, span.max.y + pad);
    sheet.chart(Axis::linear(0.0, 1.04 * span.max.x), heights, say!("descent.distance"));
    let mut walked = Vec::new();
    for arc in &arcs {
        let (taken, beyond) = arc.split_at(SAMPLES as usize);
        sheet.curve(beyond, Ink::MUTED.tint(0.5).pen(1.0));
        walked.extend(taken.iter().chain(beyond.first()));
    }
    walked.extend(corners.last());
    sheet.curve(&walked, track.ink.pen(2.0));
    sheet.iterates(&corners, corners.len() - 1, f64::INFINITY, track.ink.solid());
}

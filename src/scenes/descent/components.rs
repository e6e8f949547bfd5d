//! The error along each eigenvector: as a chart, and as two sides of a rectangle on the picture.

use crate::geometry::{Point, Rect, Vector, point};
use crate::picture::{Axis, Ink, Sheet, walked};
use crate::scenes::parts::{bowl::Bowl, race::Track};
use crate::words::Message;

/// The fewest steps that the chart has room for, unless the run is shorter.
const WINDOW: f64 = 16.0;

/// Each eigenvector, turned so that the first error is positive along it, with its colour and name.
fn eigenvectors(bowl: &Bowl) -> [(Vector, Ink, Message); 2] {
    let conic = bowl.conic();
    let signed = |q: Vector| if q.dot(bowl.x0 - bowl.centre) < 0.0 { -q } else { q };
    let [flat, steep] = conic.curvatures.map(|value| say!("descent.eigenvalue", value));
    [(signed(conic.axis), Ink::FIRST, flat), (signed(conic.axis.turned()), Ink::SECOND, steep)]
}

/// Draws the eigenvectors through x*, and the error at `step` as the sum of its parts along them.
pub(super) fn draw_parts(sheet: &mut Sheet, bowl: &Bowl, track: &Track, step: f64) {
    let Some(&at) = walked(&track.path, step).last() else { return };
    for (q, ink, name) in eigenvectors(bowl) {
        let (tip, reach) = (bowl.centre + q * q.dot(at - bowl.centre), q * sheet.pixels(sheet.size.length()));
        let line = [bowl.centre + reach, bowl.centre - reach];
        sheet.line(&line, ink.wash(0.6).pen(1.0).dashed());
        sheet.label_near_end(&line, name, ink);
        sheet.passing(&mut |sheet| {
            sheet.line(&[at, tip], ink.wash(0.5).pen(1.0).dotted());
            sheet.arrow(bowl.centre, tip, ink.pen(2.6));
        });
    }
}

/// Draws both parts against the step, with their signs, as far as `step`.
pub(super) fn draw_chart(sheet: &mut Sheet, bowl: &Bowl, track: &Track, step: f64) {
    let steps = track.run.steps as f64;
    let end =
        (1.25 * step).max(WINDOW).min(if track.ends_after(sheet.horizon) { f64::INFINITY } else { steps });
    let parts = eigenvectors(bowl).map(|(q, ink, name)| {
        let shown = track.path.iter().take(end.ceil() as usize + 1).enumerate();
        (shown.map(|(k, &x)| point(k as f64, q.dot(x - bowl.centre))).collect::<Vec<Point>>(), ink, name)
    });
    // A run that blows up leaves through the edge instead of flattening its own start.
    let most = 4.0 * (bowl.x0 - bowl.centre).length();
    let span = Rect::holding(&[&parts[0].0[..], &parts[1].0, &[Point::ZERO]].concat()).unwrap_or_default();
    let (low, high) = (span.min.y.max(-most), span.max.y.min(most));
    let pad = 0.08 * (high - low);
    sheet.chart(Axis::counting(end * 1.02), Axis::linear(low - pad, high + pad), say!("chart.step"));
    sheet.curve(&[Point::ZERO, point(end * 1.02, 0.0)], Ink::MUTED.tint(0.55).pen(1.0));
    for (points, ink, name) in parts {
        sheet.path(&points, step, ink);
        sheet.label_along(&points[..points.len().min(5)], name, ink);
    }
}

//! One line search: φ(α), its trials, and the steps that it would accept.

use crate::geometry::{Rect, point, vector};
use crate::picture::{Axis, Ink, Marker, Sheet};
use crate::problems::objective::Ray;
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::race::Track;
use crate::solvers::nonlinear::{Conditions, LineSearch, Trial};
use crate::words::{math, number};

/// Points along the graph.
const SAMPLES: u32 = 240;

/// The α of every step, on a log axis.
pub(super) fn draw_all(sheet: &mut Sheet, track: &Track) {
    let logs = track.run.alpha.iter().enumerate().map(|(k, alpha)| point(k as f64 + 1.0, alpha.log10()));
    let points: Vec<_> = logs.filter(|p| p.is_finite()).collect();
    let span = Rect::holding(&points).unwrap_or_default();
    let pad = 0.1 * span.size().y;
    sheet.chart(
        Axis::counting(span.max.x + 0.5),
        Axis::log(span.min.y - pad, span.max.y + pad),
        say!("chart.step"),
    );
    sheet.curve(&points, track.ink.wash(0.5).pen(1.0));
    for &p in points.iter().step_by(points.len() / 100 + 1) {
        sheet.mark(p, track.ink.marker(), 2.4, track.ink.solid());
    }
}

/// The search of one step, whose trials appear one by one as `share` goes from 0 to 1.
pub(super) fn draw(sheet: &mut Sheet, Focus { f, track, k, step, .. }: Focus, share: f64) {
    let (from, ink) = (f.at(&track.run.path[k]), track.ink);
    let ray = Ray::new(f, &from, &step.d);
    let trials = step.search.as_ref().map_or(&[][..], |search| &search.trials);
    // Trials that overshot by far would squeeze the rest into a corner.
    let taken = if step.alpha > 0.0 { step.alpha } else { trials.first().map_or(1.0, |trial| trial.alpha) };
    let end = trials
        .iter()
        .map(|trial| 1.08 * trial.alpha)
        .filter(|&alpha| alpha < 5.0 * taken)
        .fold(2.3 * taken, f64::max);
    let trial = |alpha: f64| {
        let (value, slope) = f.along(&ray, alpha);
        Trial { alpha, value, slope }
    };
    let samples: Vec<Trial> = (0..=SAMPLES).map(|i| trial(end * f64::from(i) / f64::from(SAMPLES))).collect();
    let place = |trial: &Trial| point(trial.alpha, trial.value - from.f);
    let graph: Vec<_> = samples.iter().map(place).collect();
    let (span, landing) = (Rect::holding(&graph).unwrap_or_default(), place(&trial(step.alpha)));
    let size = (-span.min.y).max(if landing.y.is_finite() { landing.y } else { 0.0 });
    let (low, high) = (span.min.y - 0.6 * size, span.max.y.min(1.3 * size).max(0.2 * size));
    sheet.chart(Axis::linear(0.0, end), Axis::linear(low, high), say!("descent.along", k));

    if let Some(search) = step.search.as_ref().filter(|search| search.conditions.kind != LineSearch::Exact) {
        draw_conditions(sheet, search.conditions, &samples, end);
    }
    sheet.curve(&graph, ink.pen(2.0));
    for (i, tried) in trials.iter().enumerate().take((share * (trials.len() + 1) as f64) as usize) {
        // A trial that is off the chart is marked at the edge where it left.
        let at = point(tried.alpha.min(end), place(tried).y.min(high).max(low));
        sheet.hollow(at, if at == place(tried) { Marker::Circle } else { Marker::Up }, 3.2, Ink::TEXT);
        if i < 5 && (at.x - landing.x).abs() > sheet.pixels(10.0) {
            sheet.label(at, say!("search.trial", i + 1), Ink::MUTED);
        }
    }
    if share < 0.9 {
        return;
    }
    sheet.mark(landing, ink.marker(), 4.6, ink.solid());
    sheet.first(&mut |sheet| {
        sheet.label_towards(
            landing,
            vector(0.0, -1.0),
            math(format!("α = {}", number::show(step.alpha))),
            ink,
        )
    });
}

/// The line of sufficient decrease, and bands where the `samples`, from 0 to `end`, would be accepted.
fn draw_conditions(sheet: &mut Sheet, conditions: Conditions, samples: &[Trial], end: f64) {
    let (world, half) = (sheet.view.world(), end / f64::from(2 * SAMPLES));
    let accepted = samples[1..]
        .chunk_by(|a, b| conditions.accepts(*a) == conditions.accepts(*b))
        .filter(|run| conditions.accepts(run[0]));
    for (i, run) in accepted.enumerate() {
        let band = Rect {
            min: point(run[0].alpha - half, world.min.y),
            max: point(run[run.len() - 1].alpha + half, world.max.y),
        };
        sheet.fill(&band.corners(), Ink::SECOND.wash(0.15));
        if i == 0 {
            let upper_half = [band.centre(), point(band.centre().x, world.max.y)];
            sheet.label_end(&upper_half, say!("search.acceptable"), Ink::SECOND);
        }
    }
    let decrease = [point(0.0, 0.0), point(end, conditions.c1 * end * conditions.start.slope)];
    sheet.curve(&decrease, Ink::SECOND.pen(1.0).dashed());
    sheet.label_end(&decrease, say!("search.decrease"), Ink::SECOND);
}

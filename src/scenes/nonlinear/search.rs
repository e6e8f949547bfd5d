//! One line search: φ(α), its trials, and the steps that it would accept.

use crate::geometry::{Rect, point, vector};
use crate::picture::{Axis, Ink, Marker, Sheet};
use crate::problems::objective::{Objective, Ray};
use crate::scenes::parts::race::Racer;
use crate::solvers::nonlinear::{LineSearch, StepTrace, Trial};
use crate::words::{math, number};

/// Points along the graph.
const SAMPLES: u32 = 240;

pub fn draw(sheet: &mut Sheet, f: &dyn Objective, racer: &Racer, k: usize, step: &StepTrace) {
    let (from, ink) = (f.at(&racer.run.path[k]), racer.ink);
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

    if let Some(conditions) = step
        .search
        .as_ref()
        .map(|search| search.conditions)
        .filter(|conditions| conditions.kind != LineSearch::Exact)
    {
        let world = sheet.view.world();
        let accepted = samples[1..]
            .chunk_by(|a, b| conditions.accepts(*a) == conditions.accepts(*b))
            .filter(|run| conditions.accepts(run[0]));
        for (i, run) in accepted.enumerate() {
            let half = end / f64::from(2 * SAMPLES);
            let band = Rect {
                min: point(run[0].alpha - half, world.min.y),
                max: point(run[run.len() - 1].alpha + half, world.max.y),
            };
            sheet.fill(&band.corners(), Ink::SECOND.wash(0.15));
            if i == 0 {
                sheet.label_end(
                    &[band.centre(), point(band.centre().x, world.max.y)],
                    say!("search.acceptable"),
                    Ink::SECOND,
                );
            }
        }
        sheet.curve(
            &[point(0.0, 0.0), point(end, conditions.c1 * end * conditions.start.slope)],
            Ink::SECOND.pen(1.0).dashed(),
        );
    }
    sheet.curve(&graph, ink.pen(2.0));
    for (i, tried) in trials.iter().enumerate() {
        // A trial that is off the chart is marked at the edge where it left.
        let at = point(tried.alpha.min(end), place(tried).y.min(high).max(low));
        sheet.hollow(at, if at == place(tried) { Marker::Circle } else { Marker::Up }, 3.2, Ink::TEXT);
        if i < 5 && (at.x - landing.x).abs() > sheet.pixels(10.0) {
            sheet.label(at, math((i + 1).to_string()), Ink::MUTED);
        }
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

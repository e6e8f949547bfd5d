//! The chart of how runs converge.

use super::race::{TOL, Track, longest};
use super::smooth::RESTART;
use crate::kit::{Backdrop, Choice, Key, Page, Place, Slot, Values, choices};

choices! {
    /// What falls as a nonlinear run converges.
    pub(crate) enum Measure {
        Gap = "gap",
        Gradient = "gradient",
    }
}

choices! {
    /// The effort that a run is plotted against.
    pub(crate) enum Count {
        Steps = "steps",
        Evaluations = "evaluations",
    }
}

/// What the chart of a nonlinear run shows.
pub(crate) const MEASURE: Key<Choice<Measure>> = Key::choice("measure", "measure", "gap", Place::Options);
/// What it counts along its axis.
pub(crate) const COUNT: Key<Choice<Count>> = Key::choice("count", "count", "steps", Place::Options);

/// How many powers of ten a convergence chart reaches down: one more than the tolerance.
pub(crate) fn decades(values: &Values) -> f64 {
    (1.0 - TOL.get(values).log10()).clamp(3.0, 17.0)
}

/// Adds the chart of f − `minimum`, or without one of the gradient. Where `count` asks for it,
/// each run is plotted against its `costs` in evaluations.
pub(crate) fn show(
    page: &mut Page,
    slot: Slot,
    values: &Values,
    tracks: &[Track],
    costs: &[Vec<usize>],
    minimum: Option<f64>,
) {
    let (id, title) =
        if minimum.is_some() { ("gap", say!("chart.gap")) } else { ("gradient", say!("chart.gradient")) };
    let by_steps = COUNT.get(values) == Count::Steps;
    let playhead = (!page.resting && by_steps).then_some(page.step);
    let resting_at =
        Some(page.step).filter(|&step| page.resting && by_steps && step < longest(tracks) as f64);
    let known = if page.resting && !page.holds_back { usize::MAX } else { page.step as usize };
    page.chart(id, slot, title, if by_steps { Backdrop::Scrub } else { Backdrop::Still }, &|sheet| {
        let mut series = Vec::new();
        for (i, track) in tracks.iter().enumerate() {
            let mut curve = track.series(if minimum.is_some() { &track.run.f } else { &track.run.residual });
            for (k, p) in curve.points.iter_mut().enumerate() {
                p.y -= minimum.unwrap_or(0.0);
                p.x = costs
                    .get(i)
                    .and_then(|costs| costs.get(k))
                    .filter(|_| !by_steps)
                    .map_or(p.x, |&cost| cost as f64);
            }
            series.push(curve);
        }
        // Near its minimum f has about twice the correct digits of x, until rounding ends them.
        let decades = if minimum.is_some() { (2.0 * decades(values)).min(15.0) } else { decades(values) };
        sheet.convergence(
            &sheet.so_far(&series),
            decades,
            if by_steps { say!("chart.step") } else { say!("count.evaluations") },
            playhead,
        );
        // A figure that rests on an early step keeps its curves whole, and marks that step.
        resting_at.inspect(|&step| sheet.playhead(step));
        // Only restarts that were asked for are ringed, since on a small chart the others are clutter.
        for (track, curve) in tracks.iter().zip(&series).filter(|_| RESTART.get(values) != RESTART.default) {
            let reached = curve.points.iter().take(track.run.steps.min(known.saturating_add(1))).skip(1);
            let restarts = reached.zip(&track.run.beta).filter(|(_, beta)| **beta == Some(0.0));
            sheet.rings(&restarts.map(|(&at, _)| at).collect::<Vec<_>>(), track.ink);
        }
    });
}

//! The chart of the error at each step, and the bounds that theory gives, as curves and as formulas.

use super::params::BOUNDS;
use crate::kit::{Backdrop, Page, Readout, Slot, Values};
use crate::picture::Series;
use crate::problems::Analysis;
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::progress;
use crate::scenes::parts::race::{self, Track};
use crate::solvers::methods::{Bound, Constants};
use crate::words::math;
use crate::words::number::show;

/// The bound of a track's method with the constants of its problem, if theory has one.
fn bound(analysis: &Analysis, track: &Track) -> Option<(Bound, Constants)> {
    let kappa = Some(analysis.kappa()).filter(|kappa| kappa.is_finite())?;
    let constants = Constants { mu: analysis.mu(), l: analysis.l(), kappa, h: *track.run.alpha.first()? };
    Some((track.method.linear()?.bound?, constants))
}

/// Each method's bound, and at the playhead's `step` its value beside the true error.
pub(super) fn formulas(bowl: &Bowl, tracks: &[Track], step: f64) -> Vec<Readout> {
    let analysis = &bowl.system.analysis;
    if !analysis.kappa().is_finite() {
        return vec![Readout::Words(say!("descent.no-bounds"))];
    }
    let (mu, l) = (show(analysis.mu()), show(analysis.l()));
    let kappa = format!("κ = \\frac{{L}}{{μ}} = \\frac{{{l}}}{{{mu}}} = {}", show(analysis.kappa()));
    let mut readouts = vec![Readout::formula(kappa)];
    for track in tracks {
        let k = (step as usize).min(track.run.steps);
        let Some((bound, constants)) = bound(analysis, track) else { continue };
        let error = |k: usize| analysis.energy_error(&track.run.path[k]).unwrap_or(f64::NAN);
        let (letters, numbers) = (bound.letters, (bound.numbers)(constants));
        let now = say!("descent.bound-now", k, error(k) / error(0), (bound.share)(constants, k));
        readouts.push(Readout::Card(vec![
            Readout::Words(say!("named", race::inked(track.ink, track.name.clone()), now)),
            Readout::Formulas(vec![
                math(format!("\\frac{{‖e_k‖_A}}{{‖e_0‖_A}} ≤ {letters}")),
                math(format!("= {numbers}")),
            ]),
        ]));
    }
    readouts
}

pub(super) fn show_chart(page: &mut Page, bowl: &Bowl, tracks: &[Track], values: &Values) {
    let analysis = &bowl.system.analysis;
    let has_minimum = analysis.energy_error(&bowl.system.x0).is_some();
    let title = if has_minimum { say!("chart.energy") } else { say!("chart.residual") };
    let playhead = (!page.resting).then_some(page.step);
    page.chart("convergence", Slot::Side, title, Backdrop::Scrub, &|sheet| {
        let (mut series, mut references) = (Vec::new(), Vec::new());
        for track in tracks {
            let errors = if has_minimum {
                analysis.energy_errors(&track.run.path)
            } else {
                track.run.residual.clone()
            };
            series.push(track.series(&errors));
            let promised =
                bound(analysis, track).filter(|(bound, constants)| (bound.share)(*constants, 1) > 0.0);
            if let Some((bound, constants)) = promised.filter(|_| BOUNDS.get(values)) {
                let shares = (0..=race::longest(tracks)).map(|k| (bound.share)(constants, k));
                let curve: Vec<f64> = shares.map(|share| errors[0] * share).collect();
                references.push(Series::new(
                    say!("chart.bound"),
                    track.ink.wash(0.75).pen(1.1).dashed(),
                    &curve,
                ));
            }
        }
        series.extend(references);
        sheet.convergence(&sheet.so_far(&series), progress::decades(values), say!("chart.step"), playhead);
    });
}

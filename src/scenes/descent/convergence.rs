//! The chart of the error at each step, and the bounds that theory gives, as curves and as formulas.

use super::BOUNDS;
use crate::picture::Series;
use crate::problems::Analysis;
use crate::scenes::kit::{Backdrop, Page, Readout, Slot, Values};
use crate::scenes::parts::{
    bowl::Bowl,
    race::{self, Track},
};
use crate::solvers::{Method, bounds};
use crate::words::{math, number::show};

/// The most that ‖e_k‖_A/‖e₀‖_A can be, if theory says.
fn bound(analysis: &Analysis, track: &Track, k: usize) -> Option<f64> {
    let kappa = Some(analysis.kappa()).filter(|kappa| kappa.is_finite())?;
    let &h = track.run.alpha.first()?;
    Some(match track.method {
        Method::Gd => bounds::fixed_step(analysis.mu(), analysis.l(), h, k),
        Method::HeavyBall => bounds::heavy_ball(kappa, k),
        Method::Nesterov => bounds::nesterov(kappa, k),
        Method::Cg => bounds::cg(kappa, k),
        _ => bounds::descent(kappa, k),
    })
}

/// The same as markup: in letters, and with this problem's numbers.
fn formula(analysis: &Analysis, track: &Track) -> [String; 2] {
    let kappa = analysis.kappa();
    let power = |rate: f64| format!("({})^k", show(rate));
    let (rate, root) = (bounds::accelerated_rate(kappa), "(\\frac{\\sqrt{κ} − 1}{\\sqrt{κ} + 1})^k");
    match track.method {
        Method::Gd => {
            let rate = bound(analysis, track, 1).unwrap_or(f64::NAN);
            ["\\t{max}(|1 − hμ|, |1 − hL|)^k".into(), power(rate)]
        }
        Method::HeavyBall => [
            format!("(1 + \\frac{{2\\sqrt{{κ}}}}{{\\sqrt{{κ}} + 1}}k){root}"),
            format!("(1 + {}k){}", show(1.0 + rate), power(rate)),
        ],
        Method::Nesterov => [
            "\\sqrt{2}(1 − \\frac{1}{\\sqrt{κ}})^{k/2}".into(),
            format!("\\sqrt{{2}}{}", power((1.0 - 1.0 / kappa.sqrt()).sqrt())),
        ],
        Method::Cg => [format!("2{root}"), format!("2{}", power(rate))],
        _ => ["(\\frac{κ − 1}{κ + 1})^k".into(), power(bounds::descent_rate(kappa))],
    }
}

/// Each method's bound, and at the playhead's `step` its value beside the true error.
pub fn formulas(bowl: &Bowl, tracks: &[Track], step: f64) -> Vec<Readout> {
    let analysis = &bowl.system.analysis;
    if !analysis.kappa().is_finite() {
        return vec![Readout::Words(say!("descent.no-bounds"))];
    }
    let (mu, l) = (show(analysis.mu()), show(analysis.l()));
    let kappa = format!("κ = \\frac{{L}}{{μ}} = \\frac{{{l}}}{{{mu}}} = {}", show(analysis.kappa()));
    let mut readouts = vec![Readout::formula(kappa)];
    for track in tracks {
        let k = (step as usize).min(track.run.steps);
        let Some(most) = bound(analysis, track, k) else { continue };
        let error = |k: usize| analysis.energy_error(&track.run.path[k]).unwrap_or(f64::NAN);
        let [letters, numbers] = formula(analysis, track);
        let now = say!("descent.bound-now", k, error(k) / error(0), most);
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

pub fn show_chart(page: &mut Page, bowl: &Bowl, tracks: &[Track], values: &Values) {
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
            if BOUNDS.get(values) && bound(analysis, track, 1).is_some_and(|first| first > 0.0) {
                let shares = (0..=race::longest(tracks)).filter_map(|k| bound(analysis, track, k));
                let curve: Vec<f64> = shares.map(|share| errors[0] * share).collect();
                references.push(Series::new(
                    say!("chart.bound"),
                    track.ink.wash(0.75).pen(1.1).dashed(),
                    &curve,
                ));
            }
        }
        series.extend(references);
        sheet.convergence(&sheet.so_far(&series), race::decades(values), say!("chart.step"), playhead);
    });
}

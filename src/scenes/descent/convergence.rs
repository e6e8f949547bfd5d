//! The chart of the error at each step, with the bounds that theory gives.

use crate::picture::Series;
use crate::scenes::kit::{Backdrop, Page, Slot, Values};
use crate::scenes::parts::{
    bowl::Bowl,
    race::{self, Racer},
};
use crate::solvers::{Method, bounds};

pub fn show(page: &mut Page, bowl: &Bowl, racers: &[Racer], values: &Values) {
    let analysis = &bowl.system.analysis;
    let has_minimum = analysis.energy_error(&bowl.system.x0).is_some();
    let title = if has_minimum { say!("chart.energy") } else { say!("chart.residual") };
    let playhead = (!page.resting).then_some(page.step);
    page.chart("convergence", Slot::Side, title, Backdrop::Scrub, &|sheet| {
        let (mut series, mut references, kappa) = (Vec::new(), Vec::new(), analysis.kappa());
        for racer in racers {
            let errors = if has_minimum {
                analysis.energy_errors(&racer.run.path)
            } else {
                racer.run.residual.clone()
            };
            series.push(racer.series(&errors));
            let bound = |k: usize| match racer.method {
                Method::Gd => bounds::fixed_step(analysis.mu(), analysis.l(), racer.run.alpha[0], k),
                Method::HeavyBall => bounds::heavy_ball(kappa, k),
                Method::Nesterov => bounds::nesterov(kappa, k),
                Method::Cg => bounds::cg(kappa, k),
                _ => bounds::descent(kappa, k),
            };
            if values.flag("bounds") && kappa.is_finite() && racer.run.steps > 0 && bound(1) > 0.0 {
                let curve: Vec<f64> = (0..=race::longest(racers)).map(|k| errors[0] * bound(k)).collect();
                references.push(Series::new(
                    say!("chart.bound"),
                    racer.ink.wash(0.75).pen(1.1).dashed(),
                    &curve,
                ));
            }
        }
        series.extend(references);
        sheet.convergence(&series, race::decades(values), say!("chart.step"), playhead);
    });
}

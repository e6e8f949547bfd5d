//! The convergence chart, the matrices, and the sentences that sum up.

use super::params::VALLEYS;
use super::state::Preconditioning;
use crate::kit::{Backdrop, Page, Readout, Slot};
use crate::linalg::Symmetric;
use crate::scenes::parts::{cleaned, named_matrix, progress, race};
use crate::words::Message;

/// `name` = the matrix, without entries that are only rounding.
fn matrix(name: &str, matrix: &Symmetric) -> Message {
    let entries: Vec<f64> =
        matrix.to_rows().iter().map(|&entry| cleaned(entry, matrix.largest() * 1e-2)).collect();
    named_matrix(name, &entries)
}

impl Preconditioning {
    pub(super) fn show_convergence(&self, page: &mut Page) {
        let playhead = (!page.resting && !self.plays_change()).then_some(page.step);
        let backdrop = if self.plays_change() { Backdrop::Still } else { Backdrop::Scrub };
        page.chart("convergence", Slot::Side, say!("chart.energy"), backdrop, &|sheet| {
            let series: Vec<_> = self
                .tracks()
                .iter()
                .map(|track| track.series(&self.runs.analysis.energy_errors(&track.run.path)))
                .collect();
            sheet.convergence(
                &sheet.so_far(&series),
                progress::decades(&self.values),
                say!("chart.step"),
                playhead,
            );
        });
    }

    pub(super) fn show_matrices(&self, page: &mut Page) {
        let transformed = &self.problem.transformed;
        page.readouts("matrices", Slot::Side, say!("precond.matrices"), &|| {
            let matrices = vec![
                matrix("A", self.problem.bowl.system.problem.a()),
                matrix("M", &transformed.m),
                matrix("S", &transformed.s),
                matrix("S^{−\\t{T}}AS^{−1}", transformed.problem.a()),
            ];
            vec![Readout::Formulas(matrices), Readout::Words(say!("precond.explained"))]
        });
    }

    pub(super) fn summarise(&self, page: &mut Page) {
        let (system, valleys) = (&self.problem.bowl.system, VALLEYS.get(&self.values));
        let (before, after) = (system.analysis.kappa(), self.problem.transformed.analysis.kappa());
        page.summary.push(match after / before {
            _ if self.change_step(page.step) < self.problem.change.end() => say!("precond.rounding"),
            ..0.999 => say!("precond.better", before, after),
            ..1.001 => say!("precond.same", before),
            _ => say!("precond.worse", before, after),
        });
        system.annotate(page);
        if valleys > 1 {
            page.note(say!("precond.valleys", 2 * valleys, valleys));
        }
        race::report(page, self.tracks());
    }
}

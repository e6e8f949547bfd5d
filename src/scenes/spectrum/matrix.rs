//! The smaller panels, about the matrix and what CG has made of it.

use super::grids;
use super::params::FACTOR;
use super::state::Spectrum;
use crate::kit::{Backdrop, Page, Slot};
use crate::problems::Family;

impl Spectrum {
    /// Two stand at the side, and any more below.
    pub(super) fn show_matrix(&self, page: &mut Page) {
        let (report, step) = (&self.report, page.step);
        let sparse = self
            .design
            .as_ref()
            .is_none_or(|design| matches!(design.family, Family::Poisson1d | Family::Poisson2d));
        let mut slots = [Slot::Side; 2].into_iter();
        let mut slot = || slots.next().unwrap_or(Slot::Below);
        if !report.orthogonality.cosines.is_empty() {
            page.chart("orthogonality", slot(), say!("spectrum.orthogonality"), Backdrop::Still, &|sheet| {
                grids::orthogonality(sheet, &report.orthogonality)
            });
        }
        if !report.preconditioned.values.is_empty() {
            let title = say!("spectrum.preconditioned");
            page.chart("preconditioned", slot(), title, Backdrop::Still, &|sheet| {
                self.draw_preconditioned(sheet)
            });
        }
        if sparse && report.pattern.side > 0 {
            let title = say!("spectrum.pattern", report.pattern.entries);
            page.chart("pattern", slot(), title, Backdrop::Still, &|sheet| {
                grids::pattern(sheet, &report.pattern, report.n)
            });
        }
        if !report.spectrum.error.is_empty() && (!FACTOR.get(&self.values) || page.is_requested("left")) {
            let step = step.min(self.cg_steps() as f64);
            page.chart(
                "left",
                slot(),
                say!("spectrum.left", step.ceil() as usize),
                Backdrop::Still,
                &|sheet| self.draw_error_left(sheet, step),
            );
        }
        let has_room = slot() == Slot::Side && !FACTOR.get(&self.values);
        if (has_room || page.is_requested("sorted")) && report.spectrum.values.len() == report.n {
            page.chart("sorted", Slot::Side, say!("spectrum.sorted"), Backdrop::Still, &|sheet| {
                self.draw_sorted(sheet)
            });
        }
    }
}

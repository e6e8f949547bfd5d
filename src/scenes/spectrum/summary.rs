//! The sentences under the figure: the matrix, and how each method ended.

use super::curves;
use super::state::Spectrum;
use crate::kit::Page;
use crate::scenes::parts::race;
use crate::solvers::linear::convergence::Coverage;
use crate::solvers::methods::Method;

impl Spectrum {
    pub(super) fn sum_up(&self, page: &mut Page) {
        let spectrum = &self.report.spectrum;
        page.summary.push(match (spectrum.distinct(), spectrum.kappa_exceeds()) {
            _ if spectrum.values.is_empty() || spectrum.mu() < 0.0 => say!("spectrum.size", self.report.n),
            (_, Some(least)) => say!("spectrum.exceeds", self.report.n, least),
            (Some(distinct), _) => {
                let zero = usize::from(spectrum.values.contains(&0.0));
                say!("spectrum.distinct", self.report.n, distinct + zero, spectrum.kappa())
            }
            _ if spectrum.coverage == Coverage::Estimated => {
                say!("spectrum.estimated", self.report.n, spectrum.kappa())
            }
            _ => say!("spectrum.kappa", self.report.n, spectrum.kappa()),
        });
        self.report.notes.iter().for_each(|note| page.note(note.clone()));
        let taken = self.curve(Method::Cg).map_or(0, |cg| cg.alpha.len());
        let known = race::known(page);
        if let Some(distinct) = spectrum.distinct().filter(|&distinct| distinct < taken.min(known)) {
            page.note(say!("spectrum.delayed", distinct));
        }
        for curve in self.curves().filter(|curve| curve.alpha.len() <= known) {
            let (name, ink) = curves::identity(curve, curve.method.message());
            if let Some(stop) = curve.stop {
                let mut who = race::inked(ink, name.clone());
                if curve.method == Method::Gd {
                    who = say!("spectrum.with-step", who, self.step_rule());
                }
                page.summary.push(say!("race.result", who, race::outcome(stop, curve.alpha.len())));
            }
            for note in curve.notes.iter().filter(|note| !self.report.notes.contains(note)) {
                let common = self.curves().all(|other| other.notes.contains(note));
                page.note(if common { note.clone() } else { say!("named", name.clone(), note.clone()) });
            }
        }
    }
}

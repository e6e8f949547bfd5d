//! Scene `spectrum`: how the eigenvalues decide convergence in n dimensions.

mod bounds;
mod curves;
mod editing;
mod eigenvalues;
mod factor;
mod grids;
mod matrix;
mod params;
mod polynomials;
mod scale;
mod setup;
mod state;
mod summary;

use super::parts::race::{self, AHEAD, METHODS, STEPSIZE};
use super::parts::{formulas, linear};
use crate::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Long, Page, Scene, Slot, Spec, Timeline, Values,
    unpack,
};
use crate::picture::HandleId;
use crate::problems::{Design, Family};
use crate::solvers::methods::{Method, Takes};
use crate::solvers::{Arithmetic, Run};
use crate::words::Message;
use params::{
    A, ADD, B, CLUSTERS, EIGENVALUES, FACTOR, FAMILY, L, MAXITER, MU, N, PARAMS, PRECOND, PRESETS, SEED,
    SPREAD,
};
use state::{FEW_STEPS, Spectrum};

/// A run of CG that is longer than [`FEW_STEPS`] rests at this step, whose polynomial the eye can follow.
const EARLY_STEP: usize = 4;

pub(crate) static SPEC: Spec = Spec {
    name: "spectrum",
    params: PARAMS,
    presets: PRESETS,
    build: Build::Long(Long { is_short: setup::is_short, start: setup::start, present }),
};

fn present(values: &Values, report: &[u8]) -> Built {
    Ok(Box::new(Spectrum { values: values.clone(), design: setup::design(values)?, report: unpack(report)? }))
}

impl Scene for Spectrum {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let (step, factor) = (page.step, FACTOR.get(&self.values));
        if !factor || page.is_requested("eigenvalues") {
            page.chart("eigenvalues", Slot::Stage, self.polynomials_title(step), Backdrop::Still, &|sheet| {
                self.draw_polynomials(sheet, step);
            });
        }
        if factor || page.is_requested("factor") {
            page.chart("factor", Slot::Stage, say!("factor.title"), Backdrop::Still, &|sheet| {
                self.draw_factor(sheet, step)
            });
        }
        self.show_curves(page);
        formulas::show_if_asked(page, &self.values, say!("bounds.title", step.ceil() as usize), &|| {
            self.bound_formulas(step.ceil() as usize)
        });
        self.show_matrix(page);
        self.sum_up(page);
    }

    fn panels(&self) -> &'static [&'static str] {
        &[
            "eigenvalues",
            "factor",
            "gap",
            "residual",
            "energy",
            "left",
            "sorted",
            "orthogonality",
            "preconditioned",
            "pattern",
            "formulas",
        ]
    }

    fn timeline(&self) -> Timeline {
        let end = self.longest();
        let lesson = match self.cg_steps() {
            _ if !AHEAD.get(&self.values) => 0,
            _ if FACTOR.get(&self.values) => 1,
            steps @ ..=FEW_STEPS => steps,
            _ => EARLY_STEP,
        };
        Timeline { rest: lesson.min(end) as f64, ..Timeline::iterates(end) }
    }

    fn position(&self, step: f64) -> Message {
        race::position(&self.values, step, self.timeline().end)
    }

    /// Slow while the roots can be watched as they arrive.
    fn pace(&self, step: f64) -> f64 {
        let watched = self.timeline().rest.max(EARLY_STEP as f64);
        0.6 + 0.7 * (step - watched).max(0.0)
    }

    fn pause(&self, step: usize) -> f64 {
        if step <= self.timeline().rest as usize { 0.45 } else { 0.0 }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        match drag.id() {
            Some(HandleId::StepSize) => self.drag_step_size(drag, edits),
            _ => self.drag_eigenvalue(drag, edits),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        if change.is(&[&ADD]) {
            self.add_eigenvalue(edits);
        } else if change.is(&[&FAMILY, &N, &MU, &L, &CLUSTERS, &SPREAD, &SEED]) {
            // The list gives way to the design, even if it is the preset's.
            edits.remove(&[&EIGENVALUES]);
            if !EIGENVALUES.is_blank(&self.values) {
                EIGENVALUES.blank(edits);
            }
        } else if change.is(&[&A]) && change.value.is_empty() {
            edits.remove(&[&A, &B]);
        } else if change.is(&[&A]) && !METHODS.is_set(&self.values) {
            // The gradient methods would take far longer than anything worth seeing on a real matrix.
            METHODS.set(edits, &[Method::Cg, Method::Pcg]);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        let family = self.design.as_ref().map(|design| design.family);
        control.show_if(&[&PRECOND], linear::any_takes(&self.values, Takes::Preconditioner { always: true }));
        control.show_if(&[&ADD], self.is_editable());
        control.show_if(&[&EIGENVALUES], self.design.as_ref().is_some_and(Design::is_editable));
        control.show_if(&[&FAMILY, &SEED, &N], family.is_some());
        control.show_if(
            &[&MU, &L],
            matches!(family, Some(Family::Random | Family::Clustered | Family::Uniform)),
        );
        control.show_if(&[&CLUSTERS, &SPREAD], family == Some(Family::Clustered));
        control.show_if(&[&B], family.is_none());
        if control.is(&[&STEPSIZE]) {
            self.adjust_step_size(control);
        } else if control.is(&[&N]) && matches!(family, Some(Family::Poisson1d | Family::Poisson2d)) {
            control.param.slider = Some((4.0, 1e5, true));
        } else if control.is(&[&A]) && family.is_none() {
            control.understood =
                Some(say!("spectrum.understood", self.report.n, self.report.pattern.entries));
        } else if control.is(&[&MAXITER]) {
            control.automatic = Some(setup::usual_steps(self.design.as_ref(), self.report.n).to_string());
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        self.curves()
            .filter(|curve| curve.arithmetic == Arithmetic::F64)
            .map(|curve| (curve.method.name(), curve.run()))
            .collect()
    }

    fn csv(&self) -> String {
        self.curves_as_csv()
    }
}

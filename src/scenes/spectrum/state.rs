//! What a report of the experiment holds.

use crate::kit::Values;
use crate::problems::Design;
use crate::scenes::parts::race::METHODS;
use crate::solvers::Arithmetic;
use crate::solvers::linear::convergence::{Coverage, Curve, Report};
use crate::solvers::methods::Method;

/// A run of CG that is no longer than this is shown finished at rest.
pub(super) const FEW_STEPS: usize = 8;

pub(super) struct Spectrum {
    pub values: Values,
    /// The generated problem; nothing for the user's own matrix.
    pub design: Option<Design>,
    pub report: Report,
}

impl Spectrum {
    /// The curves that were asked for. CG always runs, since the polynomials need it.
    pub(super) fn curves(&self) -> impl Iterator<Item = &Curve> {
        self.report
            .curves
            .iter()
            .filter(|curve| curve.arithmetic != Arithmetic::F64 || METHODS.has(&self.values, curve.method))
    }

    pub(super) fn curve(&self, method: Method) -> Option<&Curve> {
        self.curves().find(|curve| curve.method == method)
    }

    pub(super) fn cg(&self) -> Option<&Curve> {
        self.report.curves.iter().find(|curve| curve.method == Method::Cg)
    }

    pub(super) fn cg_steps(&self) -> usize {
        self.cg().map_or(0, |cg| cg.alpha.len())
    }

    /// The most steps that any of the curves has.
    pub(super) fn longest(&self) -> usize {
        self.curves().map(|curve| curve.alpha.len()).max().unwrap_or(0)
    }

    pub(super) fn is_editable(&self) -> bool {
        self.design.as_ref().is_some_and(Design::is_editable)
            && self.report.spectrum.coverage == Coverage::Full
            && !self.report.spectrum.values.is_empty()
    }
}

//! What a method must supply: a direction, and what it learns from a step.

use super::{
    StepTrace, conjugate::Conjugate, limited::Limited, newton::Newton, quasi_newton::QuasiNewton,
    settings::Settings,
};
use crate::problems::objective::{Objective, Sample};
use crate::solvers::Method;

/// A way to choose directions. It writes what the figures show into the trace of the step.
pub(super) trait Rule {
    /// The direction from `at`; none if the method has no step from there.
    fn direction(&mut self, f: &dyn Objective, at: &Sample, step: &mut StepTrace) -> Option<Vec<f64>>;

    /// Whether α = 1 is the natural step along the last direction.
    fn has_unit_step(&self) -> bool {
        false
    }

    /// Forgets the past, as the step is about to go along −g instead.
    fn reset(&mut self, _step: &mut StepTrace) {}

    /// Takes in the finished step, which led to `to`. Returns the β of the next direction.
    fn learn(&mut self, _f: &dyn Objective, _to: &Sample, _step: &mut StepTrace) -> Option<f64> {
        None
    }
}

/// d = −g.
struct Gradient;

impl Rule for Gradient {
    fn direction(&mut self, _: &dyn Objective, at: &Sample, _: &mut StepTrace) -> Option<Vec<f64>> {
        Some(scaled(-1.0, &at.g))
    }
}

pub(super) fn rule_for(settings: &Settings, n: usize) -> Box<dyn Rule> {
    match settings.method {
        Method::Gd | Method::Sd => Box::new(Gradient),
        Method::Newton => Box::new(Newton::pure()),
        Method::DampedNewton => Box::new(Newton::damped()),
        method @ (Method::Sr1 | Method::Dfp | Method::Bfgs) => Box::new(QuasiNewton::new(method, n)),
        Method::Lbfgs => Box::new(Limited::default()),
        method => Box::new(Conjugate::new(method, settings.restart)),
    }
}

/// a·v.
pub(super) fn scaled(a: f64, v: &[f64]) -> Vec<f64> {
    v.iter().map(|entry| a * entry).collect()
}

/// u + a·v.
pub(super) fn plus(u: &[f64], a: f64, v: &[f64]) -> Vec<f64> {
    let mut sum = u.to_vec();
    crate::linalg::vector::add_scaled(&mut sum, a, v);
    sum
}

//! One method in an experiment, measured after every step.

use super::{Curve, orthogonality::Sampler};
use crate::{
    linalg::{ScalarExt, vector},
    solvers::{
        Arithmetic, Driver, Setup, Stop,
        linear::{recurrence::Vector, stepper::LinearStepper},
    },
};
use std::sync::Arc;

/// x* as well as it is known, in the normalised units.
pub(super) struct Reference {
    pub x: Vec<f64>,
    /// Its own residual, which rounding keeps from zero.
    pub r: Vec<f64>,
}

/// A method under way.
pub(super) struct MeasuredRun {
    pub linear: LinearStepper,
    pub driver: Driver,
    pub sampler: Option<Sampler>,
    reference: Option<Arc<Reference>>,
    curve: Curve,
    /// The multiplications of one step.
    cost: usize,
}

impl MeasuredRun {
    /// The method at its start; errors are measured if there is a `reference`.
    pub(super) fn new(
        mut linear: LinearStepper,
        settings: &Setup,
        reference: Option<Arc<Reference>>,
        sample: bool,
    ) -> MeasuredRun {
        let (a, n) = (&linear.normalised.a, linear.normalised.a.order());
        let cost = match settings.arithmetic {
            Arithmetic::Exact => 30_000 * n,
            _ => (settings.step_cost(a) as usize).saturating_add(a.stored() + 16 * n + 1000),
        };
        let driver = Driver::new(&mut linear, settings.tol, settings.steps(n));
        let curve = Curve {
            method: settings.method,
            arithmetic: settings.arithmetic,
            x: Vec::new(),
            f: Vec::new(),
            residual: Vec::new(),
            updated: Vec::new(),
            error: Vec::new(),
            alpha: Vec::new(),
            beta: Vec::new(),
            stop: None,
            notes: Vec::new(),
        };
        let mut measured =
            MeasuredRun { linear, driver, sampler: sample.then(Sampler::default), reference, curve, cost };
        measured.measure();
        measured
    }

    /// Takes one step, and returns the multiplications that it cost.
    pub(super) fn step(&mut self) -> usize {
        self.driver.advance(&mut self.linear, 1);
        self.cost + self.measure()
    }

    /// Records the current iterate if it is new.
    fn measure(&mut self) -> usize {
        let (step, recurrence, normalised) =
            (self.driver.run().steps, &self.linear.recurrence, &self.linear.normalised);
        if self.curve.residual.len() > step {
            return 0;
        }
        let r = self.linear.true_r();
        self.curve.residual.push(vector::norm(&r).ldexp(normalised.r_power()));
        self.curve.updated.push(recurrence.residual().ldexp(normalised.r_power()));
        if let Some(reference) = &self.reference {
            // Ae = r* − r, so ‖e‖_A costs no product and keeps its digits far below those of f.
            let e = vector::difference(&recurrence.vector(Vector::X), &reference.x);
            let square = vector::dot(&e, &reference.r) - vector::dot(&e, &r);
            self.curve.error.push(normalised.energy(square.abs()));
        }
        self.sampler.as_mut().map_or(0, |sampler| sampler.offer(step, &recurrence.vector(Vector::R)))
    }

    /// The curve so far. Without a reference, errors are measured from the `least` f, if given.
    pub(super) fn curve(&self, least: Option<f64>) -> Curve {
        let run = self.driver.run();
        let mut curve = self.curve.clone();
        (curve.alpha, curve.beta, curve.notes) = (run.alpha.clone(), run.beta.clone(), run.notes.clone());
        curve.stop = self.driver.is_done().then_some(run.stop);
        curve.f.clone_from(&run.f);
        if curve.stop.is_some() {
            curve.x.clone_from(&run.x);
        }
        if curve.arithmetic == Arithmetic::Exact && matches!(run.stop, Stop::Converged | Stop::Stalled) {
            // ‖e_k‖²_A = Σ_{j≥k} α_j‖r_j‖² (Hestenes and Stiefel), which needs no x*.
            curve.error = vec![0.0; run.steps + 1];
            for k in (0..run.steps).rev() {
                curve.error[k] = vector::norm(&[curve.error[k + 1], run.alpha[k].sqrt() * curve.updated[k]]);
            }
        } else if let (None, Some(least)) = (&self.reference, least) {
            curve.error = run.f.iter().map(|f| (2.0 * (f - least)).max(0.0).sqrt()).collect();
        }
        curve
    }
}

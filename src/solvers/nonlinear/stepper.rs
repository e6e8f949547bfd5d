//! A nonlinear method as the driver sees it: its steps, when it may end, and its last word.

use super::{
    descent::Descent,
    function::{Function, is_exact},
    settling::{Remainder, Settling},
    stationary::is_flat_to_rounding,
    trace::MAX_RECORDED_ORDER,
    verdict::{Breakdown, End},
};
use crate::linalg::{Scalar, vector::norm};
use crate::solvers::{Measurement, Run, Step, Stepper, Stop};
use crate::words::Message;

/// A run with its objective, for as long as the driver needs both.
pub(super) struct NonlinearStepper<'a, T> {
    pub f: &'a dyn Function<T>,
    pub descent: &'a mut Descent<T>,
    pub settling: &'a mut Settling,
}

impl<T: Scalar> NonlinearStepper<'_, T> {
    /// Whether the run may end at an iterate whose gradient is small enough.
    pub(super) fn has_settled(&mut self) -> bool {
        let (f, step, gradient) = (self.f.floats(), self.descent.trace.len(), self.reading().residual);
        if !self.descent.setup.must_settle() {
            return true;
        } else if !self.settling.is_due(step, gradient) {
            return false;
        }
        let (remainder, cost) = (self.remainder(), f.cost());
        self.descent.work +=
            remainder.step.len().min(MAX_RECORDED_ORDER) as f64 * (cost.product + cost.trial);
        if f.no_minimiser(&self.descent.at.sample).or_else(|| f.unattained(&self.descent.at.sample)).is_some()
        {
            self.descent.breakdown = Some(Breakdown::NoMinimiser);
            return false;
        }
        let accepted = self.settling.accepts(step, gradient, &remainder);
        self.settling.accepted = accepted.then_some(remainder);
        accepted
    }

    fn remainder(&self) -> Remainder {
        let at = &self.descent.at;
        // A gradient that is zero in fractions leaves nothing to estimate, whatever floats make of the point.
        if is_exact(&at.g) && at.g.iter().all(T::is_zero) {
            return Remainder { share: 0.0, step: at.sample.g.clone(), ahead: at.sample.clone() };
        }
        Remainder::of(self.f.floats(), &self.descent.start, &at.sample)
    }
}

impl<T: Scalar> Stepper for NonlinearStepper<'_, T> {
    fn x(&self) -> Vec<f64> {
        self.descent.at.sample.x.clone()
    }

    fn reading(&self) -> Measurement {
        let at = &self.descent.at.sample;
        Measurement { f: at.f, residual: if at.is_finite() { norm(&at.g) } else { f64::INFINITY } }
    }

    fn step(&mut self, _: &mut Vec<Message>) -> Result<Step, Stop> {
        self.descent.step(self.f).map_err(|breakdown| {
            // `conclude` puts the true reason in its place.
            self.descent.breakdown = Some(breakdown);
            Stop::Stalled
        })
    }

    /// An image that is carried along from step to step drifts by rounding.
    fn true_residual(&mut self) -> f64 {
        if !self.descent.at.sample.image.is_empty() {
            self.descent.at = self.f.at(&self.descent.at.x);
        }
        self.reading().residual
    }

    fn starts_solved(&self) -> bool {
        is_flat_to_rounding(self.f.floats(), &self.descent.at.sample, 4.0)
    }

    fn conclude(&mut self, run: &mut Run) {
        let known = self.settling.accepted.take();
        let (f, descent) = (self.f.floats(), &*self.descent);
        // A failed search can overrule a β that has already been reported.
        for (beta, next) in run.beta.iter_mut().zip(descent.trace.iter().skip(1)) {
            *beta = next.beta;
        }
        let is_small = run.stop == Stop::Converged
            || (run.stop != Stop::Undefined
                && run.residual[run.steps] <= descent.setup.tol * run.residual[0]);
        let last_search = descent.trace.last().and_then(|step| step.search.as_ref());
        let end = End {
            f,
            start: &descent.start,
            at: &descent.at.sample,
            path: &run.path,
            stop: run.stop,
            breakdown: descent.breakdown,
            remainder: is_small.then(|| known.unwrap_or_else(|| self.remainder())),
            lowest: match last_search {
                Some(search) => search.lowest_value().min(descent.at.sample.f),
                // The fixed step that failed led to −∞.
                None if descent.trace.len() > run.steps => f64::NEG_INFINITY,
                None => descent.at.sample.f,
            },
            explore: &|| descent.explore(f),
        };
        let (stop, note) = end.verdict();
        run.stop = stop;
        run.notes.extend(note);
    }
}

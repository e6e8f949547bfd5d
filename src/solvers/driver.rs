//! The one loop that runs every method, records it and decides when it is over.

use super::run::{MAX_PATH_ORDER, Run, Stop};
use crate::words::Message;

/// The default tolerance, relative to the first residual or gradient.
pub const DEFAULT_TOL: f64 = 1e-8;

/// What a method reports about its current iterate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measurement {
    /// The value of f.
    pub f: f64,
    /// The length of the residual or gradient; not finite where f is undefined.
    pub residual: f64,
}

/// The coefficients of one step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    /// How far it went along its direction.
    pub alpha: f64,
    /// How much of that direction goes into the next, in the methods that have a β.
    pub beta: Option<f64>,
}

/// A method on a problem, at some iterate.
pub trait Stepper {
    /// The current iterate.
    fn x(&self) -> Vec<f64>;

    /// f and the residual at the current iterate. The residual may be a cheap estimate.
    fn reading(&self) -> Measurement;

    /// Moves to the next iterate, or stays and says why there is none.
    fn step(&mut self, notes: &mut Vec<Message>) -> Result<Step, Stop>;

    /// The residual computed afresh, for methods whose reading is an estimate.
    fn true_residual(&mut self) -> f64 {
        self.reading().residual
    }

    /// Whether the start is already right to rounding, so that no step could improve it.
    fn starts_solved(&self) -> bool {
        false
    }

    /// The method's last word on its finished run: notes, a better point or a truer reason.
    fn conclude(&mut self, _run: &mut Run) {}
}

/// A run in progress. It borrows its stepper only while advancing, so the owner can look at the
/// method's own state between steps.
#[derive(Clone, Debug)]
pub struct Driver {
    run: Run,
    target: f64,
    maxiter: usize,
    /// The most unknowns for which the run keeps every iterate.
    path_order: usize,
    done: bool,
}

/// Whether the run may end, asked at each iterate whose residual is small enough.
type Settled<S> = fn(&mut S) -> bool;

impl Driver {
    /// Records the start. The run converges once the residual is `tol` times the first.
    pub fn new(stepper: &mut dyn Stepper, tol: f64, maxiter: usize) -> Driver {
        Driver::start(stepper, tol, maxiter, MAX_PATH_ORDER, |_| true)
    }

    /// The same for a run that keeps its iterates up to `path_order` unknowns, and must have `settled` too.
    pub(super) fn start<S: Stepper + ?Sized>(
        stepper: &mut S,
        tol: f64,
        maxiter: usize,
        path_order: usize,
        settled: Settled<S>,
    ) -> Driver {
        let start = stepper.reading();
        let run = Run { x: stepper.x(), ..Run::default() };
        let mut driver = Driver { run, target: tol * start.residual, maxiter, path_order, done: false };
        driver.record(stepper, start);
        if start.f.is_nan() || !start.residual.is_finite() {
            driver.finish(stepper, Stop::Undefined);
        } else if (start.residual <= driver.target || stepper.starts_solved()) && settled(stepper) {
            driver.finish(stepper, Stop::Converged);
        } else if maxiter == 0 {
            driver.finish(stepper, Stop::IterationLimit);
        }
        driver
    }

    /// Takes at most `steps` more steps with the same stepper, and says whether the run is over.
    pub fn advance(&mut self, stepper: &mut dyn Stepper, steps: usize) -> bool {
        self.advance_until(stepper, steps, |_| true)
    }

    /// The same for a run that must have `settled` too.
    pub(super) fn advance_until<S: Stepper + ?Sized>(
        &mut self,
        stepper: &mut S,
        steps: usize,
        settled: Settled<S>,
    ) -> bool {
        for _ in 0..steps {
            if self.done {
                break;
            }
            if let Err(stop) = self.step(stepper, settled) {
                self.finish(stepper, stop);
            }
        }
        if !self.done {
            self.keep_x(stepper);
        }
        self.done
    }

    /// Whether the run is over.
    pub fn is_done(&self) -> bool {
        self.done
    }

    /// The share of the allowed steps that is taken; one when the run is over.
    pub fn progress(&self) -> f64 {
        if self.done { 1.0 } else { self.run.steps as f64 / self.maxiter as f64 }
    }

    /// The run so far.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The run so far, without a copy.
    pub fn into_run(self) -> Run {
        self.run
    }

    fn step<S: Stepper + ?Sized>(&mut self, stepper: &mut S, settled: Settled<S>) -> Result<(), Stop> {
        let step = stepper.step(&mut self.run.notes)?;
        let mut reading = stepper.reading();
        if reading.residual <= self.target {
            reading.residual = stepper.true_residual();
        }
        if reading.f.is_nan() || !reading.residual.is_finite() || step.alpha.is_nan() {
            return Err(Stop::Diverged);
        }
        self.run.steps += 1;
        self.run.alpha.push(step.alpha);
        self.run.beta.push(step.beta.filter(|beta| beta.is_finite()));
        self.record(stepper, reading);
        if reading.residual <= self.target && settled(stepper) {
            Err(Stop::Converged)
        } else if self.run.steps >= self.maxiter {
            Err(Stop::IterationLimit)
        } else {
            Ok(())
        }
    }

    fn record(&mut self, stepper: &(impl Stepper + ?Sized), reading: Measurement) {
        let defined = |value: f64| if value.is_nan() { f64::INFINITY } else { value };
        self.run.f.push(defined(reading.f));
        self.run.residual.push(defined(reading.residual));
        if self.run.x.len() <= self.path_order {
            self.run.path.push(stepper.x());
        }
    }

    /// Takes the last recorded iterate as the answer, unless it has overflowed.
    fn keep_x(&mut self, stepper: &(impl Stepper + ?Sized)) {
        let x = self.run.path.last().cloned().unwrap_or_else(|| stepper.x());
        if x.iter().all(|value| value.is_finite()) {
            self.run.x = x;
        }
    }

    fn finish(&mut self, stepper: &mut (impl Stepper + ?Sized), stop: Stop) {
        self.done = true;
        self.run.stop = stop;
        self.keep_x(stepper);
        stepper.conclude(&mut self.run);
    }
}

/// Runs a method to its end.
pub fn drive(stepper: &mut dyn Stepper, tol: f64, maxiter: usize) -> Run {
    let mut driver = Driver::new(stepper, tol, maxiter);
    driver.advance(stepper, maxiter);
    driver.into_run()
}

//! Running a nonlinear method, at once or a little at a time.

use super::{
    descent::Descent,
    function::{Floats, Function},
    settling::Settling,
    setup::Setup,
    stepper::NonlinearStepper,
    trace::{MAX_RECORDED_ORDER, StepTrace},
};
use crate::linalg::{
    Scalar,
    vector::{dot, minus, norm, plus, values},
};
use crate::problems::objective::{Objective, Sample};
use crate::solvers::{Driver, Run, Stop, methods::Method};
use crate::words::Message;

/// A run, with what happened inside its steps.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    /// The run.
    pub run: Run,
    /// Entry k leads from iterate k. If the run ended on a step that could not be taken, that is
    /// here too, as far as it got, so there are `steps` or `steps + 1` entries.
    pub trace: Vec<StepTrace>,
}

/// A run in progress, in any arithmetic.
pub(super) struct Running<T> {
    pub descent: Descent<T>,
    settling: Settling,
    pub driver: Driver,
}

impl<T: Scalar> Running<T> {
    pub(super) fn new(f: &dyn Function<T>, x0: &[T], mut setup: Setup) -> Result<Running<T>, Message> {
        let family = setup.check(x0.len())?;
        let floats = values(x0);
        if x0.is_empty() || !floats.iter().all(|x| x.is_finite()) {
            return Err(say!("nonlinear.bad-start"));
        }
        let Setup { method, stepsize, tol, maxiter, .. } = setup;
        if method == Method::Gd && stepsize.is_none() {
            setup.stepsize = Some(default_step(f.floats(), &floats));
        }
        let (mut descent, mut settling) = (Descent::new(f, x0, family, setup), Settling::default());
        let mut stepper = NonlinearStepper { f, descent: &mut descent, settling: &mut settling };
        let driver =
            Driver::start(&mut stepper, tol, maxiter, MAX_RECORDED_ORDER, NonlinearStepper::has_settled);
        Ok(Running { descent, settling, driver })
    }

    pub(super) fn advance(&mut self, f: &dyn Function<T>, steps: usize) -> bool {
        let mut stepper = NonlinearStepper { f, descent: &mut self.descent, settling: &mut self.settling };
        self.driver.advance_until(&mut stepper, steps, NonlinearStepper::has_settled)
    }
}

/// A run in progress.
pub(crate) struct Minimizer(Running<f64>);

impl Minimizer {
    /// Starts at `x0`, which has as many entries as `f` has variables.
    pub(crate) fn new(f: &dyn Objective, x0: &[f64], setup: Setup) -> Result<Minimizer, Message> {
        Running::new(&Floats(f), x0, setup).map(Minimizer)
    }

    /// Takes at most `steps` more steps on the same objective, and says whether the run is over.
    pub(crate) fn advance(&mut self, f: &dyn Objective, steps: usize) -> bool {
        self.0.advance(&Floats(f), steps)
    }

    /// Whether the run is over.
    pub(crate) fn is_done(&self) -> bool {
        self.0.driver.is_done()
    }

    /// The run so far.
    pub(crate) fn run(&self) -> &Run {
        self.0.driver.run()
    }

    /// The steps so far, as in [`Outcome::trace`].
    pub(crate) fn trace(&self) -> &[StepTrace] {
        &self.0.descent.trace
    }

    /// The settings, with the step of `gd` filled in.
    pub(crate) fn setup(&self) -> &Setup {
        &self.0.descent.setup
    }

    /// The current iterate.
    pub(crate) fn at(&self) -> &Sample {
        &self.0.descent.at.sample
    }

    /// The multiply-adds spent so far, roughly.
    pub(crate) fn work(&self) -> f64 {
        self.0.descent.work
    }
}

/// Runs a method from `x0` to its end. Only bad settings are an error.
pub(crate) fn minimize(f: &dyn Objective, x0: &[f64], setup: Setup) -> Result<Outcome, Message> {
    let mut running = Running::new(&Floats(f), x0, setup)?;
    running.advance(&Floats(f), usize::MAX);
    Ok(Outcome { run: running.driver.into_run(), trace: running.descent.trace })
}

/// The local minimum that lies downhill of `x`, to rounding: x* and f* for the charts of a run
/// that ended at `x`. None if f is undefined there or falls for ever, or past
/// [`MAX_MATRIX_ORDER`](super::MAX_MATRIX_ORDER) unknowns. From a saddle it is that saddle.
pub fn minimum_near(f: &dyn Objective, x: &[f64]) -> Option<Sample> {
    let settings = Setup { tol: 0.0, maxiter: 100, ..Setup::of(Method::DampedNewton) };
    let run = minimize(f, x, settings).ok()?.run;
    (!matches!(run.stop, Stop::Diverged | Stop::Undefined)).then(|| f.at(&run.x))
}

/// A fixed step for gradient descent: 1/L where L is known. Otherwise the greater curvature at
/// `x0` and at the minimum below it stands for L, and the step is halved until f falls well.
pub fn default_step(f: &dyn Objective, x0: &[f64]) -> f64 {
    if let Some(smoothness) = f.smoothness() {
        return if smoothness.is_normal() { 1.0 / smoothness } else { 1.0 };
    }
    let start = f.at(x0);
    let curvature = |at: &Sample| norm(&f.hessian(at));
    // At the tip of a cone the curvature is as large as one likes, and no step is short enough.
    // There it falls away at once, which at a smooth minimum it does not.
    let smooth_curvature = |at: Sample| {
        let beside = f.at(&plus(&at.x, &1e-6, &minus(x0, &at.x)));
        Some(curvature(&at)).filter(|&own| own <= 10.0 * curvature(&beside))
    };
    let greatest = curvature(&start).max(minimum_near(f, x0).and_then(smooth_curvature).unwrap_or(0.0));
    let usable = [1.0 / greatest, 0.1 / norm(&start.g)].into_iter().find(|step| step.is_normal());
    let mut step = usable.unwrap_or(1.0);
    for _ in 0..60 {
        let wanted = start.f - 0.25 * step * dot(&start.g, &start.g) + 2.0 * start.rounding;
        if !wanted.is_finite() || f.at(&plus(x0, &-step, &start.g)).f <= wanted {
            break;
        }
        step *= 0.5;
    }
    step
}

//! Running a nonlinear method, at once or a little at a time.

use super::{
    descent::Descent,
    function::{Floats, Function, minus, plus},
    settings::{Settings, Setup},
    settling::Settling,
    stepper::NonlinearStepper,
    trace::StepTrace,
};
use crate::linalg::{
    Scalar,
    vector::{dot, norm, values},
};
use crate::problems::objective::{Objective, Sample};
use crate::solvers::{Driver, Method, Run, Stop};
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
    pub fn new(f: &dyn Function<T>, x0: &[T], mut setup: Setup) -> Result<Running<T>, Message> {
        let family = setup.check(x0.len())?;
        let floats = values(x0);
        if x0.is_empty() || !floats.iter().all(|x| x.is_finite()) {
            return Err(say!("nonlinear.bad-start"));
        }
        let Settings { method, stepsize, tol, maxiter, .. } = setup.settings;
        if method == Method::Gd && stepsize.is_none() {
            setup.settings.stepsize = Some(default_step(f.floats(), &floats));
        }
        let (mut descent, mut settling) = (Descent::new(f, x0, family, setup), Settling::default());
        let mut stepper = NonlinearStepper { f, descent: &mut descent, settling: &mut settling };
        let driver = Driver::new(&mut stepper, tol, maxiter);
        Ok(Running { descent, settling, driver })
    }

    pub fn advance(&mut self, f: &dyn Function<T>, steps: usize) -> bool {
        let mut stepper = NonlinearStepper { f, descent: &mut self.descent, settling: &mut self.settling };
        self.driver.advance(&mut stepper, steps)
    }
}

/// A run in progress.
pub struct Minimizer(Running<f64>);

impl Minimizer {
    /// Starts at `x0`, which has as many entries as `f` has variables.
    pub fn new(f: &dyn Objective, x0: &[f64], settings: Settings) -> Result<Minimizer, Message> {
        Minimizer::with_setup(f, x0, settings.into())
    }

    pub(super) fn with_setup(f: &dyn Objective, x0: &[f64], setup: Setup) -> Result<Minimizer, Message> {
        Running::new(&Floats(f), x0, setup).map(Minimizer)
    }

    /// Takes at most `steps` more steps on the same objective, and says whether the run is over.
    pub fn advance(&mut self, f: &dyn Objective, steps: usize) -> bool {
        self.0.advance(&Floats(f), steps)
    }

    /// Whether the run is over.
    pub fn is_done(&self) -> bool {
        self.0.driver.is_done()
    }

    /// The run so far.
    pub fn run(&self) -> &Run {
        self.0.driver.run()
    }

    /// The steps so far, as in [`Outcome::trace`].
    pub fn trace(&self) -> &[StepTrace] {
        &self.0.descent.trace
    }

    /// The settings, with the step of `gd` filled in.
    pub fn settings(&self) -> &Settings {
        &self.0.descent.setup.settings
    }

    /// The current iterate.
    pub fn at(&self) -> &Sample {
        &self.0.descent.at.sample
    }

    /// The multiply-adds spent so far, roughly.
    pub fn work(&self) -> f64 {
        self.0.descent.work
    }
}

/// Runs a method from `x0` to its end. Only bad settings are an error.
///
/// ```
/// use cgviz::{input::formula::Formula, solvers::{Method, Stop, nonlinear}};
///
/// let f = Formula::parse("(1 - x)^2 + 100(y - x^2)^2")?;
/// let run = nonlinear::minimize(&f, &[-1.2, 1.0], nonlinear::Settings::of(Method::Bfgs))?.run;
/// assert_eq!(run.stop, Stop::Converged);
/// assert!((run.x[0] - 1.0).abs() < 1e-5);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn minimize(f: &dyn Objective, x0: &[f64], settings: Settings) -> Result<Outcome, Message> {
    minimize_with(f, x0, settings.into())
}

/// [`minimize`] with the further choices of a [`Setup`].
pub fn minimize_with(f: &dyn Objective, x0: &[f64], setup: Setup) -> Result<Outcome, Message> {
    let mut running = Running::new(&Floats(f), x0, setup)?;
    running.advance(&Floats(f), usize::MAX);
    Ok(Outcome { run: running.driver.into_run(), trace: running.descent.trace })
}

/// The local minimum that lies downhill of `x`, to rounding: x* and f* for the charts of a run
/// that ended at `x`. None if f is undefined there or falls for ever, or past
/// [`MAX_MATRIX_ORDER`](super::MAX_MATRIX_ORDER) unknowns. From a saddle it is that saddle.
pub fn minimum_near(f: &dyn Objective, x: &[f64]) -> Option<Sample> {
    let settings = Settings { tol: 0.0, maxiter: 100, ..Settings::of(Method::DampedNewton) };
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

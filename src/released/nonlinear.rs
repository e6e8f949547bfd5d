//! The nonlinear solver with a struct of options, which can take no other method or field.

use super::method::Method;
use crate::problems::objective::{Logistic, Objective, Sample};
use crate::solvers::Run;
use crate::solvers::nonlinear::{LineSearch, Outcome, Restart, Setup, StepTrace, fit, minimizer};
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The methods that [`minimize`] runs.
#[deprecated(note = "this list cannot grow: name the method in `api::minimize`")]
pub const METHODS: [Method; 17] = {
    use Method::*;
    [
        Gd,
        Sd,
        CgHs,
        CgFr,
        CgDaniel,
        CgPr,
        CgPrPlus,
        CgCd,
        CgLs,
        CgDy,
        CgHz,
        Newton,
        DampedNewton,
        Sr1,
        Dfp,
        Bfgs,
        Lbfgs,
    ]
};

/// A method and its options.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[deprecated(note = "it takes only the released methods and options: use `api::minimize`")]
pub struct Settings {
    /// One of [`METHODS`].
    pub method: Method,
    /// The line search. `gd` and `newton` have none.
    pub search: LineSearch,
    /// The constant of sufficient decrease.
    pub c1: f64,
    /// The constant of the curvature condition; by default what suits the method.
    pub c2: Option<f64>,
    /// The restarts of nonlinear CG.
    pub restart: Restart,
    /// The step of `gd`; by default [`default_step`](crate::solvers::nonlinear::default_step).
    pub stepsize: Option<f64>,
    /// The gradient at which to stop, relative to the first. At the default the run goes on
    /// until x has settled too.
    pub tol: f64,
    /// The most steps. [`MAX_STEPS`](crate::solvers::nonlinear::MAX_STEPS) caps it.
    pub maxiter: usize,
    /// The most multiply-adds, roughly; by default [`MAX_WORK`](crate::solvers::nonlinear::MAX_WORK).
    pub work: f64,
}

impl Settings {
    /// `method` with every default.
    pub fn of(method: Method) -> Settings {
        Settings::showing(&Setup::of(method.successor()))
    }

    /// The c₂ in force.
    pub fn curvature_constant(&self) -> f64 {
        self.successor().curvature_constant()
    }

    /// Refuses settings that make no sense for `n` unknowns.
    pub fn check(&self, n: usize) -> Result<(), Message> {
        self.successor().check(n).map(drop)
    }

    fn successor(&self) -> Setup {
        let Settings { method, search, c1, c2, restart, stepsize, tol, maxiter, work } = *self;
        Setup { search, c1, c2, restart, stepsize, tol, maxiter, work, ..Setup::of(method.successor()) }
    }

    fn showing(setup: &Setup) -> Settings {
        let Setup { method, search, c1, c2, restart, stepsize, tol, maxiter, work, .. } = *setup;
        Settings { method: Method::of(method), search, c1, c2, restart, stepsize, tol, maxiter, work }
    }
}

/// Runs a method from `x0` to its end. Only bad settings are an error.
#[deprecated(note = "use `api::minimize::minimize_objective`")]
pub fn minimize(f: &dyn Objective, x0: &[f64], settings: Settings) -> Result<Outcome, Message> {
    minimizer::minimize(f, x0, settings.successor())
}

/// A run in progress.
#[deprecated(note = "it takes only the released methods and options: use `api::minimize`")]
pub struct Minimizer {
    inner: minimizer::Minimizer,
    settings: Settings,
}

impl Minimizer {
    /// Starts at `x0`, which has as many entries as `f` has variables.
    pub fn new(f: &dyn Objective, x0: &[f64], settings: Settings) -> Result<Minimizer, Message> {
        let inner = minimizer::Minimizer::new(f, x0, settings.successor())?;
        Ok(Minimizer { settings: Settings::showing(inner.setup()), inner })
    }

    /// Takes at most `steps` more steps on the same objective, and says whether the run is over.
    pub fn advance(&mut self, f: &dyn Objective, steps: usize) -> bool {
        self.inner.advance(f, steps)
    }

    /// Whether the run is over.
    pub fn is_done(&self) -> bool {
        self.inner.is_done()
    }

    /// The run so far.
    pub fn run(&self) -> &Run {
        self.inner.run()
    }

    /// The steps so far, as in [`Outcome::trace`].
    pub fn trace(&self) -> &[StepTrace] {
        self.inner.trace()
    }

    /// The settings, with the step of `gd` filled in.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The current iterate.
    pub fn at(&self) -> &Sample {
        self.inner.at()
    }

    /// The multiply-adds spent so far, roughly.
    pub fn work(&self) -> f64 {
        self.inner.work()
    }
}

/// Several methods on one logistic regression, a few milliseconds at a time.
#[deprecated(note = "it takes only the released methods and options: use `api::minimize`")]
pub struct Fit {
    inner: fit::Fit,
}

/// How a fit stands.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[deprecated(note = "it takes only the released methods and options: use `api::minimize`")]
pub struct Report {
    /// The methods, in the order asked for.
    pub entries: Vec<Entry>,
    /// f*: the least value that a reference solve or any method has reached; 0 if `separable`.
    pub minimum: f64,
    /// The best x of the reference solve.
    pub minimiser: Vec<f64>,
    /// Whether μ = 0 and a plane splits the labels, so that there is no minimiser.
    pub separable: bool,
    /// m.
    pub rows: usize,
    /// The rows that `minimiser` classifies right.
    pub right: usize,
    /// With two features, up to 2,000 evenly chosen rows: both features, then the label.
    pub points: Vec<[f64; 3]>,
}

/// One method's part in a fit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[deprecated(note = "it takes only the released methods and options: use `api::minimize`")]
pub struct Entry {
    /// The method and its options; for `gd`, the step is 1/L unless one was given.
    pub settings: Settings,
    /// The run so far.
    pub run: Run,
    /// Whether the run is over.
    pub done: bool,
    /// The evaluations spent on reaching each iterate: `steps + 1` values.
    pub evaluations: Vec<usize>,
    /// The iterates at which the method restarted or was reset.
    pub restarts: Vec<usize>,
    /// The rows that the last iterate classifies right.
    pub right: usize,
}

impl Fit {
    /// Starts one run for each of `methods`, from `x0` or else from zero.
    pub fn new(loss: Logistic, x0: Option<&[f64]>, methods: &[Settings]) -> Result<Fit, Message> {
        let setups: Vec<Setup> = methods.iter().map(Settings::successor).collect();
        Ok(Fit { inner: fit::Fit::new(loss, x0, &setups)? })
    }

    /// Works for a few milliseconds, or for one step if that is longer, and says whether the fit is over.
    pub fn advance(&mut self) -> bool {
        self.inner.advance()
    }

    /// How much is done, from 0 to 1. It never falls.
    pub fn progress(&self) -> f64 {
        self.inner.progress()
    }

    /// The fit as it stands.
    pub fn report(&self) -> Report {
        let fit::Report { entries, minimum, minimiser, separable, rows, right, points } = self.inner.report();
        let entry = |(fit::Entry { run, done, evaluations, restarts, right, .. }, setup)| Entry {
            settings: Settings::showing(setup),
            run,
            done,
            evaluations,
            restarts,
            right,
        };
        let entries = entries.into_iter().zip(self.inner.setups()).map(entry).collect();
        Report { entries, minimum, minimiser, separable, rows, right, points }
    }
}

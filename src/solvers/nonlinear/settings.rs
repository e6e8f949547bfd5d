//! What a nonlinear run can be told, and its limits.

use super::{backtracking::MAX_SHRINK, conditions::LineSearch, family::Family};
use crate::linalg::{Cholesky, Number, Scalar, Symmetric};
use crate::solvers::{DEFAULT_TOL, Method};
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The most steps in one run.
pub const MAX_STEPS: usize = 100_000;
/// The most unknowns for the methods that keep a matrix: Newton, SR1, DFP and BFGS.
pub const MAX_MATRIX_ORDER: usize = 500;
/// The multiply-adds after which a run stops: about half a minute.
pub const MAX_WORK: f64 = 5e10;

/// When nonlinear CG forgets its direction by choice. It always does when that points uphill.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Restart {
    /// Not at all.
    #[default]
    Never,
    /// After this many steps without a restart.
    Every(usize),
    /// When successive gradients are far from orthogonal: |g′ᵀg| ≥ 0.2‖g′‖².
    Powell,
}

impl Restart {
    /// Reads `never`, `powell` or a number of steps, where 0 is never.
    pub fn parse(text: &str) -> Result<Restart, Message> {
        match (text, text.parse()) {
            ("never", _) | (_, Ok(0)) => Ok(Restart::Never),
            ("powell", _) => Ok(Restart::Powell),
            (_, Ok(steps)) => Ok(Restart::Every(steps)),
            _ => Err(say!("nonlinear.bad-restart", text)),
        }
    }
}

/// A method and its options.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    /// One of [`METHODS`](super::METHODS).
    pub method: Method,
    /// The line search. `gd` and `newton` have none.
    pub search: LineSearch,
    /// The constant of sufficient decrease.
    pub c1: f64,
    /// The constant of the curvature condition; by default what suits the method.
    pub c2: Option<f64>,
    /// The restarts of nonlinear CG.
    pub restart: Restart,
    /// The step of `gd`; by default [`default_step`](super::default_step).
    pub stepsize: Option<f64>,
    /// The gradient at which to stop, relative to the first. At [`DEFAULT_TOL`] the run goes on
    /// until x has settled too.
    pub tol: f64,
    /// The most steps. [`MAX_STEPS`] caps it.
    pub maxiter: usize,
    /// The most multiply-adds, roughly; by default [`MAX_WORK`].
    pub work: f64,
}

impl Settings {
    /// `method` with every default.
    pub fn of(method: Method) -> Settings {
        Settings {
            method,
            search: LineSearch::Wolfe,
            c1: 1e-4,
            c2: None,
            restart: Restart::Never,
            stepsize: None,
            tol: DEFAULT_TOL,
            maxiter: 10_000,
            work: MAX_WORK,
        }
    }

    /// The c₂ in force.
    pub fn curvature_constant(&self) -> f64 {
        let usual = Family::of(self.method).unwrap_or(Family::Gradient).curvature_constant();
        self.c2.unwrap_or(if usual > self.c1 { usual } else { 0.5 * (1.0 + self.c1) })
    }

    fn family(&self) -> Result<Family, Message> {
        Family::of(self.method).ok_or_else(|| say!("nonlinear.linear-method", self.method.name()))
    }

    /// Refuses settings that make no sense for `n` unknowns.
    pub fn check(&self, n: usize) -> Result<(), Message> {
        let (family, c2) = (self.family()?, self.curvature_constant());
        Err(if !(0.0 < self.c1 && self.c1 < c2 && c2 < 1.0) {
            say!("nonlinear.bad-constants")
        } else if self.stepsize.is_some_and(|step| !(step > 0.0 && step.is_finite())) {
            say!("linear.bad-stepsize")
        } else if !(self.tol >= 0.0 && self.tol.is_finite()) {
            say!("linear.bad-tol")
        } else if n > MAX_MATRIX_ORDER && family.keeps_matrix() {
            say!("nonlinear.matrix-too-large", self.method.message(), MAX_MATRIX_ORDER, n)
        } else {
            return Ok(());
        })
    }
}

/// [`Settings`], and the further choices that an exercise makes.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub settings: Settings,
    /// Whether a small gradient is not enough, and x must have settled too.
    pub settle: bool,
    /// A step that any method takes in place of a search.
    pub fixed: Option<f64>,
    /// The first trial of backtracking; by default it is estimated from the last step.
    pub alpha0: Option<f64>,
    /// The factor of backtracking.
    pub shrink: f64,
    /// The first H of SR1, DFP and BFGS, row by row; by default I.
    pub h0: Option<Vec<Number>>,
}

impl From<Settings> for Setup {
    fn from(settings: Settings) -> Setup {
        Setup {
            settings,
            settle: settings.tol == DEFAULT_TOL,
            fixed: None,
            alpha0: None,
            shrink: 0.5,
            h0: None,
        }
    }
}

impl Setup {
    /// Refuses what makes no sense for `n` unknowns, and gives the family of the method.
    pub fn check(&self, n: usize) -> Result<Family, Message> {
        self.settings.check(n)?;
        let is_bad = |step: Option<f64>| step.is_some_and(|step| !(step > 0.0 && step.is_finite()));
        if is_bad(self.fixed) {
            return Err(say!("linear.bad-stepsize"));
        } else if is_bad(self.alpha0) {
            return Err(say!("nonlinear.bad-alpha0"));
        } else if !(self.shrink > 0.0 && self.shrink <= MAX_SHRINK) {
            return Err(say!("nonlinear.bad-shrink", MAX_SHRINK));
        }
        self.h0.as_deref().map_or(Ok(()), |h0| check_first_inverse(h0, n))?;
        self.settings.family()
    }
}

fn check_first_inverse(h: &[Number], n: usize) -> Result<(), Message> {
    if h.len() != n * n || !h.iter().all(|entry| entry.value().is_finite()) {
        return Err(say!("nonlinear.h0-size", n));
    }
    // An H that an earlier run gave is symmetric only to rounding.
    let mirrors = |i: usize, j: usize| {
        let size = h[i * n + i].value().abs().sqrt() * h[j * n + j].value().abs().sqrt();
        (h[i * n + j].value() - h[j * n + i].value()).abs() <= 1e-10 * size
    };
    let is_symmetric = (0..n).all(|i| (0..i).all(|j| mirrors(i, j)));
    let factor =
        Cholesky::complete(&Symmetric::dense(n, &|i, j| h[i * n + j].value())).and_then(Cholesky::finish);
    if is_symmetric && factor.is_some() { Ok(()) } else { Err(say!("nonlinear.h0-not-definite")) }
}

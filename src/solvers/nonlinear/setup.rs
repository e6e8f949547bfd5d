//! What a nonlinear run can be told, and its limits.

use super::{backtracking::MAX_SHRINK, conditions::LineSearch, family::Family};
use crate::linalg::{Cholesky, Number, Scalar, Symmetric};
use crate::solvers::{DEFAULT_TOL, methods::Method};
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
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setup {
    /// One of [`Method::NONLINEAR_NAMES`].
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
    /// The gradient at which to stop, relative to the first.
    pub tol: f64,
    /// Whether x must have settled too; by default it must if `tol` is [`DEFAULT_TOL`].
    pub settle: Option<bool>,
    /// The most steps. [`MAX_STEPS`] caps it.
    pub maxiter: usize,
    /// The most multiply-adds, roughly; by default [`MAX_WORK`].
    pub work: f64,
    /// A step that any method takes in place of a search.
    pub fixed: Option<f64>,
    /// The first trial of backtracking; by default it is estimated from the last step.
    pub alpha0: Option<f64>,
    /// The factor of backtracking.
    pub shrink: f64,
    /// The first H of SR1, DFP and BFGS, row by row; by default I.
    pub h0: Option<Vec<Number>>,
}

impl Setup {
    /// `method` with every default.
    pub(crate) fn of(method: Method) -> Setup {
        Setup {
            method,
            search: LineSearch::Wolfe,
            c1: 1e-4,
            c2: None,
            restart: Restart::Never,
            stepsize: None,
            tol: DEFAULT_TOL,
            maxiter: 10_000,
            work: MAX_WORK,
            settle: None,
            fixed: None,
            alpha0: None,
            shrink: 0.5,
            h0: None,
        }
    }

    /// The c₂ in force.
    pub(crate) fn curvature_constant(&self) -> f64 {
        let usual = self.method.family().unwrap_or(Family::Gradient { searches: true }).curvature_constant();
        self.c2.unwrap_or(if usual > self.c1 { usual } else { 0.5 * (1.0 + self.c1) })
    }

    pub(super) fn must_settle(&self) -> bool {
        self.settle.unwrap_or(self.tol == DEFAULT_TOL)
    }

    /// Refuses what makes no sense for `n` unknowns, and gives the family of the method.
    pub(crate) fn check(&self, n: usize) -> Result<Family, Message> {
        let family =
            self.method.family().ok_or_else(|| say!("nonlinear.linear-method", self.method.name()))?;
        let c2 = self.curvature_constant();
        let is_bad = |step: Option<f64>| step.is_some_and(|step| !(step > 0.0 && step.is_finite()));
        Err(if !(0.0 < self.c1 && self.c1 < c2 && c2 < 1.0) {
            say!("nonlinear.bad-constants")
        } else if is_bad(self.stepsize) || is_bad(self.fixed) {
            say!("linear.bad-stepsize")
        } else if !(self.tol >= 0.0 && self.tol.is_finite()) {
            say!("linear.bad-tol")
        } else if n > MAX_MATRIX_ORDER && family.keeps_matrix() {
            say!("nonlinear.matrix-too-large", self.method.message(), MAX_MATRIX_ORDER, n)
        } else if is_bad(self.alpha0) {
            say!("nonlinear.bad-alpha0")
        } else if !(self.shrink > 0.0 && self.shrink <= MAX_SHRINK) {
            say!("nonlinear.bad-shrink", MAX_SHRINK)
        } else {
            self.h0.as_deref().map_or(Ok(()), |h0| check_first_inverse(h0, n))?;
            return Ok(family);
        })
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

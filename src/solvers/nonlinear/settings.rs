//! What a nonlinear run can be told, and its limits.

use super::LineSearch;
use crate::solvers::{DEFAULT_TOL, Method};
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The most steps in one run.
pub const MAX_STEPS: usize = 100_000;
/// The most unknowns for the methods that keep a matrix: Newton, SR1, DFP and BFGS.
pub const MAX_MATRIX_ORDER: usize = 500;
/// The multiply-adds after which a run stops: about half a minute.
pub const MAX_WORK: f64 = 5e10;

/// The methods that [`minimize`](super::minimize) runs.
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
    /// The step of `gd`; by default [`default_step`](super::default_step).
    pub stepsize: Option<f64>,
    /// The gradient at which to stop, relative to the first.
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

    /// The c₂ in force. Methods whose full step is usually right can do with a loose search.
    pub fn curvature_constant(&self) -> f64 {
        let loose = matches!(self.method, Method::DampedNewton | Method::Sr1 | Method::Bfgs | Method::Lbfgs);
        let usual = if loose { 0.9 } else { 0.1 };
        self.c2.unwrap_or(if usual > self.c1 { usual } else { 0.5 * (1.0 + self.c1) })
    }

    /// Whether the method keeps an n × n matrix.
    pub(super) fn keeps_matrix(&self) -> bool {
        matches!(
            self.method,
            Method::Newton | Method::DampedNewton | Method::Sr1 | Method::Dfp | Method::Bfgs
        )
    }

    /// Refuses settings that make no sense for `n` unknowns.
    pub fn check(&self, n: usize) -> Result<(), Message> {
        let c2 = self.curvature_constant();
        Err(if !METHODS.contains(&self.method) {
            say!("nonlinear.linear-method", self.method.name())
        } else if !(0.0 < self.c1 && self.c1 < c2 && c2 < 1.0) {
            say!("nonlinear.bad-constants")
        } else if self.stepsize.is_some_and(|step| !(step > 0.0 && step.is_finite())) {
            say!("linear.bad-stepsize")
        } else if !(self.tol >= 0.0 && self.tol.is_finite()) {
            say!("linear.bad-tol")
        } else if n > MAX_MATRIX_ORDER && self.keeps_matrix() {
            say!("nonlinear.matrix-too-large", self.method.message(), MAX_MATRIX_ORDER, n)
        } else {
            return Ok(());
        })
    }
}

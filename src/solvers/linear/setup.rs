//! What to run, and for how long.

use super::{reorthogonalised, seeds::Directions};
use crate::{
    linalg::{MAX_FACTOR_ENTRIES, Scalar, Symmetric},
    solvers::{
        Arithmetic, DEFAULT_TOL, Precond,
        methods::{Linear, Method, Takes},
    },
    words::Message,
};

/// The most steps of any run.
pub const MAX_STEPS: usize = 1_000_000;

/// The most work of one run, in stored entries read: about half a minute.
pub const MAX_WORK: f64 = 2e10;

/// Where M comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Preconditioner {
    /// It is made from A.
    From(Precond),
    /// It is this positive definite matrix.
    Given(Symmetric),
}

/// The choices of a linear run.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setup {
    /// One of [`Method::LINEAR_NAMES`].
    pub method: Method,
    /// The run converges when ‖r‖ ≤ `tol`·‖r₀‖.
    pub tol: f64,
    /// The most steps; by default 20n, and at least 1,000 for the conjugate methods and 10,000
    /// for the gradient methods. [`MAX_STEPS`] and [`MAX_WORK`] cap it.
    pub maxiter: Option<usize>,
    /// h for `gd`; by default 2/(L + μ).
    pub stepsize: Option<f64>,
    /// M for `pcg` (Jacobi by default), `cg` and `sd` (none by default).
    pub precond: Option<Preconditioner>,
    /// The vectors that `cd` starts from.
    pub directions: Directions,
    /// Whether `cg` and `pcg` make each residual orthogonal to those before it, as far as
    /// [`MAX_KEPT_NUMBERS`](super::MAX_KEPT_NUMBERS) allows.
    pub reorthogonalise: bool,
    /// The numbers to compute with.
    pub arithmetic: Arithmetic,
    /// μ and L, for the methods that are tuned by them; computed when not given.
    pub spectrum: Option<(f64, f64)>,
}

impl Default for Setup {
    fn default() -> Setup {
        Setup::of(Method::Cg)
    }
}

impl Setup {
    /// `method` with every default.
    pub(crate) fn of(method: Method) -> Setup {
        Setup {
            method,
            tol: DEFAULT_TOL,
            maxiter: None,
            stepsize: None,
            precond: None,
            reorthogonalise: false,
            directions: Directions::default(),
            arithmetic: Arithmetic::F64,
            spectrum: None,
        }
    }

    /// The steps asked for on a problem with `n` unknowns.
    pub(super) fn steps(&self, n: usize) -> usize {
        let conjugate = self.method.linear().is_some_and(|row| row.conjugate);
        self.maxiter.unwrap_or((20 * n).max(if conjugate { 1000 } else { 10_000 }))
    }

    /// The work of one step on `a`, in the units of [`MAX_WORK`].
    pub(super) fn step_cost(&self, a: &Symmetric) -> f64 {
        let (n, stored) = (a.order() as f64, a.stored() as f64);
        let extra = match self.preconditioner() {
            _ if self.method.takes() == Some(Takes::Directions) => n * n,
            Some(Preconditioner::From(Precond::Exact) | Preconditioner::Given(_)) => {
                (n * n).min(2.0 * MAX_FACTOR_ENTRIES as f64)
            }
            Some(Preconditioner::From(Precond::Ssor | Precond::Ic0)) => 2.0 * stored,
            _ => 0.0,
        };
        let kept = if self.reorthogonalise { reorthogonalised::affordable(a.order()) as f64 } else { 0.0 };
        stored + extra + (4.0 + kept) * n
    }

    /// The M that the method uses, if any.
    pub(super) fn preconditioner(&self) -> Option<&Preconditioner> {
        static JACOBI: Preconditioner = Preconditioner::From(Precond::Jacobi);
        let Takes::Preconditioner { always } = self.method.takes()? else { return None };
        self.precond.as_ref().or(always.then_some(&JACOBI))
    }

    /// The method's row, if it solves Ax = b.
    pub(super) fn row<T: Scalar>(&self) -> Result<Linear<T>, Message> {
        self.method.linear_in().ok_or_else(|| say!("linear.nonlinear-method", self.method.name()))
    }

    pub(super) fn check(&self) -> Result<(), Message> {
        self.row::<f64>()?;
        if !(0.0..f64::INFINITY).contains(&self.tol) {
            Err(say!("linear.bad-tol"))
        } else if self.stepsize.is_some_and(|h| !(h > 0.0 && h.is_finite())) {
            Err(say!("linear.bad-stepsize"))
        } else {
            Ok(())
        }
    }
}

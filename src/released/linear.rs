//! The linear solver with a struct of options, which can take no other method or field.

use super::method::Method;
use crate::problems::{ExactProblem, Quadratic};
use crate::solvers::linear::{Setup, solver};
use crate::solvers::{Arithmetic, Directions, Preconditioner, Run};
use crate::words::Message;

/// The choices of a linear run.
#[derive(Clone, Debug, PartialEq)]
#[deprecated(note = "it takes only the released methods and options: use `api::solve`")]
pub struct Settings {
    /// One of [`Method::LINEAR`].
    pub method: Method,
    /// The run converges when ‖r‖ ≤ `tol`·‖r₀‖.
    pub tol: f64,
    /// The most steps; by default 20n, and at least 1,000 for the conjugate methods and 10,000
    /// for the gradient methods. The limits of steps and of work cap it.
    pub maxiter: Option<usize>,
    /// h for `gd`; by default 2/(L + μ).
    pub stepsize: Option<f64>,
    /// M for `pcg` (Jacobi by default), `cg` and `sd` (none by default).
    pub precond: Option<Preconditioner>,
    /// The vectors that `cd` starts from.
    pub directions: Directions,
    /// Whether `cg` and `pcg` make each residual orthogonal to those before it, as far as
    /// [`MAX_KEPT_NUMBERS`](crate::solvers::linear::MAX_KEPT_NUMBERS) allows.
    pub reorthogonalise: bool,
    /// The numbers to compute with.
    pub arithmetic: Arithmetic,
    /// μ and L, for the methods that are tuned by them; computed when not given.
    pub spectrum: Option<(f64, f64)>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings::of(Method::Cg)
    }
}

impl Settings {
    /// `method` with every default.
    pub fn of(method: Method) -> Settings {
        let Setup {
            tol, maxiter, stepsize, precond, directions, reorthogonalise, arithmetic, spectrum, ..
        } = Setup::of(method.successor());
        Settings {
            method,
            tol,
            maxiter,
            stepsize,
            precond,
            directions,
            reorthogonalise,
            arithmetic,
            spectrum,
        }
    }

    fn successor(&self) -> Setup {
        let Settings {
            method,
            tol,
            maxiter,
            stepsize,
            precond,
            directions,
            reorthogonalise,
            arithmetic,
            spectrum,
        } = self.clone();
        let method = method.successor();
        Setup { method, tol, maxiter, stepsize, precond, directions, reorthogonalise, arithmetic, spectrum }
    }
}

/// Runs a linear method on `problem` from `x0`. Only bad input is an error: a method that fails
/// returns how far it got and why it stopped.
#[deprecated(note = "use `api::solve::solve_problem`")]
pub fn solve(problem: &Quadratic, x0: &[f64], settings: &Settings) -> Result<Run, Message> {
    solver::solve(problem, x0, &settings.successor())
}

/// [`solve`] in exact arithmetic, for numbers that no `f64` holds.
#[deprecated(note = "use `api::solve::solve` with the arithmetic `exact`")]
pub fn solve_exact(problem: &ExactProblem, settings: &Settings) -> Result<Run, Message> {
    solver::solve_exact(problem, &settings.successor())
}

/// The components of e_k along the eigenvectors, given those of e₀, after `k` steps of the method
/// in `settings`. It takes O(nk) time.
#[deprecated(note = "solve the diagonal problem with `api::solve::solve_problem`")]
pub fn error_left(
    eigenvalues: &[f64],
    first: &[f64],
    settings: &Settings,
    k: usize,
) -> Result<Vec<f64>, Message> {
    solver::error_left(eigenvalues, first, &settings.successor(), k)
}

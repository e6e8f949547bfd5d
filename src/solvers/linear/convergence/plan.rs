//! What an experiment is asked to do.

use crate::{
    problems::{Design, Quadratic},
    solvers::{DEFAULT_TOL, Precond, methods::Method},
};

/// The most steps of each method in an experiment.
pub const MAX_EXPERIMENT_STEPS: usize = 100_000;

/// The problem of an experiment.
#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    /// A generated problem.
    Designed(Design),
    /// Any problem, and its start.
    Own(Quadratic, Vec<f64>),
}

/// The methods to compare, and the lessons in rounding to add.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plan {
    /// Linear methods, which give the first curves in this order.
    pub methods: Vec<Method>,
    /// The most steps of each, up to [`MAX_EXPERIMENT_STEPS`].
    pub steps: usize,
    /// A curve ends when its true residual is this share of the first. With zero it goes on until
    /// the updated residual is 1e-20 of the first, which shows the two part.
    pub tol: f64,
    /// The step of `gd`, in place of 2/(L + μ).
    pub stepsize: Option<f64>,
    /// The preconditioner of `pcg`.
    pub precond: Precond,
    /// Adds a curve of CG in `f32`.
    pub single: bool,
    /// Adds a curve of CG without rounding (to a thousand digits), or a note when n is too large.
    pub exact: bool,
    /// Makes `cg` and `pcg` reorthogonalise their residuals, in `f32` too.
    pub reorthogonalise: bool,
    /// Measures the orthogonality of the residuals of `cg`.
    pub orthogonality: bool,
}

impl Default for Plan {
    /// The lectures' comparison: fixed step, steepest descent and CG.
    fn default() -> Plan {
        Plan {
            methods: vec![Method::Gd, Method::Sd, Method::Cg],
            steps: 200,
            tol: DEFAULT_TOL,
            stepsize: None,
            precond: Precond::Jacobi,
            single: false,
            exact: false,
            reorthogonalise: false,
            orthogonality: false,
        }
    }
}

//! The convergence experiments in n dimensions, done in slices so that they can be shown as they grow.

pub use crate::solvers::linear::convergence::{
    Coverage, GRID_SIDE, MAX_EXPERIMENT_STEPS, MAX_FULL_SPECTRUM, MAX_GRID_NUMBERS, MAX_LIVE_SPECTRUM,
    Orthogonality, Pattern, Spectrum, Subject,
};

use super::method::Method;
use crate::solvers::linear::convergence;
use crate::solvers::{Arithmetic, Precond, Run, Stop};
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The methods to compare, and the lessons in rounding to add.
#[derive(Clone, Debug, PartialEq)]
#[deprecated(note = "it takes only the released methods and options")]
pub struct Plan {
    /// Linear methods, which give the first curves in this order.
    pub methods: Vec<Method>,
    /// The most steps of each, up to [`MAX_EXPERIMENT_STEPS`].
    pub steps: usize,
    /// A curve ends when its true residual is this share of the first. With zero it goes on until
    /// the updated residual is 1e-20 of the first, which shows the two part.
    pub tol: f64,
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
        let convergence::Plan { steps, tol, precond, single, exact, reorthogonalise, orthogonality, .. } =
            Default::default();
        Plan {
            methods: vec![Method::Gd, Method::Sd, Method::Cg],
            steps,
            tol,
            precond,
            single,
            exact,
            reorthogonalise,
            orthogonality,
        }
    }
}

/// An experiment in progress.
#[deprecated(note = "it takes only the released methods and options")]
pub struct Experiment {
    inner: convergence::Experiment,
}

impl Experiment {
    /// Checks the subject and the plan, and does next to no work.
    pub fn new(subject: Subject, plan: &Plan) -> Result<Experiment, Message> {
        let Plan { steps, tol, precond, single, exact, reorthogonalise, orthogonality, .. } = *plan;
        let methods = plan.methods.iter().map(|method| method.successor()).collect();
        let plan = convergence::Plan {
            methods,
            steps,
            tol,
            precond,
            single,
            exact,
            reorthogonalise,
            orthogonality,
            ..Default::default()
        };
        Ok(Experiment { inner: convergence::Experiment::new(subject, &plan)? })
    }

    /// Works for a few milliseconds, and says whether the experiment is over. After an error it is over.
    pub fn advance(&mut self) -> Result<bool, Message> {
        self.inner.advance()
    }

    /// The share of the work that is done. It never falls, and is one only at the end.
    pub fn progress(&self) -> f64 {
        self.inner.progress()
    }

    /// The findings so far, copied in time proportional to the steps.
    pub fn report(&self) -> Report {
        let convergence::Report {
            progress,
            n,
            pattern,
            spectrum,
            preconditioned,
            first_error,
            solution_lost,
            curves,
            orthogonality,
            notes,
        } = self.inner.report();
        let curves = curves.into_iter().map(Curve::showing).collect();
        Report {
            progress,
            n,
            pattern,
            spectrum,
            preconditioned,
            first_error,
            solution_lost,
            curves,
            orthogonality,
            notes,
        }
    }
}

/// The findings of an experiment so far.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[deprecated(note = "it takes only the released methods and options")]
pub struct Report {
    /// The share of the work that is done; one only at the end.
    pub progress: f64,
    /// The number of unknowns; zero until the problem is made.
    pub n: usize,
    /// Where A is not zero.
    pub pattern: Pattern,
    /// The eigenvalues of A.
    pub spectrum: Spectrum,
    /// The eigenvalues of M⁻¹A, when `pcg` runs.
    pub preconditioned: Spectrum,
    /// ‖e₀‖, which the bounds for μ = 0 need, when x* is known.
    pub first_error: Option<f64>,
    /// Whether x* could not be found, so that errors are measured from the least f seen.
    pub solution_lost: bool,
    /// The methods' curves, then the `f32` and the exact one.
    pub curves: Vec<Curve>,
    /// The grid of CG's residuals, when it was asked for.
    pub orthogonality: Orthogonality,
    /// What the reader should know about the problem.
    pub notes: Vec<Message>,
}

/// One method's progress. Each series has a value for every iterate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[deprecated(note = "it takes only the released methods and options")]
pub struct Curve {
    /// The method.
    pub method: Method,
    /// Its arithmetic.
    pub arithmetic: Arithmetic,
    /// The last iterate; empty while it runs.
    pub x: Vec<f64>,
    /// f.
    pub f: Vec<f64>,
    /// ‖b − Ax‖.
    pub residual: Vec<f64>,
    /// The length of the residual that the method updates.
    pub updated: Vec<f64>,
    /// ‖e‖_A; empty when f has no minimum, and in the exact curve until it ends.
    pub error: Vec<f64>,
    /// α of each step.
    pub alpha: Vec<f64>,
    /// β of each step.
    pub beta: Vec<Option<f64>>,
    /// Why it ended; `None` while it runs.
    pub stop: Option<Stop>,
    /// What the reader should know about this run.
    pub notes: Vec<Message>,
}

impl Curve {
    /// The same steps as a [`Run`], without a path.
    pub fn run(&self) -> Run {
        self.successor().run()
    }

    /// f − f* = ½‖e‖²_A at each iterate.
    pub fn gap(&self) -> Vec<f64> {
        self.successor().gap()
    }

    /// The first step at which the true residual is `tol` times the first.
    pub fn steps_to(&self, tol: f64) -> Option<usize> {
        self.successor().steps_to(tol)
    }

    fn successor(&self) -> convergence::Curve {
        let Curve { method, arithmetic, x, f, residual, updated, error, alpha, beta, stop, notes } =
            self.clone();
        convergence::Curve {
            method: method.successor(),
            arithmetic,
            x,
            f,
            residual,
            updated,
            error,
            alpha,
            beta,
            stop,
            notes,
        }
    }

    fn showing(curve: convergence::Curve) -> Curve {
        let convergence::Curve {
            method,
            arithmetic,
            x,
            f,
            residual,
            updated,
            error,
            alpha,
            beta,
            stop,
            notes,
        } = curve;
        Curve {
            method: Method::of(method),
            arithmetic,
            x,
            f,
            residual,
            updated,
            error,
            alpha,
            beta,
            stop,
            notes,
        }
    }
}

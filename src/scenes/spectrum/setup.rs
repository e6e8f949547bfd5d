//! From attributes to an experiment.

use super::params::{
    A, B, CLUSTERS, EIGENVALUES, FAMILY, L, MAXITER, MU, N, PRECOND, REORTHOGONALISE, ROUNDING, Rounding,
    SEED, SPREAD,
};
use crate::input;
use crate::kit::{Fault, Param, Values, Work, pack};
use crate::linalg::Entries;
use crate::problems::{Design, Family, Quadratic};
use crate::scenes::parts::race::{METHODS, STEPSIZE, TOL};
use crate::solvers::linear::convergence::{Experiment, Plan, Subject};
use crate::solvers::methods::Method;
use crate::words::Message;

/// The generated problem, unless the user has given a matrix.
pub(super) fn design(values: &Values) -> Result<Option<Design>, Fault> {
    if !A.is_blank(values) {
        return Ok(None);
    }
    Ok(Some(Design {
        clusters: CLUSTERS.get(values),
        width: SPREAD.get(values),
        seed: SEED.get(values) as u32,
        eigenvalues: if EIGENVALUES.is_blank(values) { Vec::new() } else { EIGENVALUES.list(values)? },
        ..Design::new(FAMILY.get(values), N.get(values), MU.get(values), L.get(values))
    }))
}

/// Enough steps to see CG end, and few enough to see how.
pub(super) fn usual_steps(design: Option<&Design>, n: usize) -> usize {
    match design.map(|design| (design.family, design.clusters)) {
        Some((Family::Clustered, clusters)) => (4 * clusters).clamp(40, 200),
        Some((Family::Poisson1d, _)) => (n + n / 2).clamp(200, 20_000),
        Some((Family::Poisson2d, _)) => (5 * n.isqrt()).max(200),
        Some(_) => 200,
        None => (10 * n).clamp(1000, 20_000),
    }
}

/// Whether the experiment takes a few milliseconds at most.
pub(super) fn is_short(values: &Values) -> bool {
    let Ok(design) = design(values) else { return true };
    let Some(design) = design.filter(|_| !ROUNDING.has(values, Rounding::Exact)) else { return false };
    let n = design.n.max(design.eigenvalues.len());
    let steps = MAXITER.get(values).unwrap_or(usual_steps(Some(&design), n)) as f64;
    let depth = if REORTHOGONALISE.get(values) { steps } else { 0.0 };
    n <= 100 && n as f64 * (n as f64 + 40.0 + depth) * steps * (METHODS.get(values).len() + 1) as f64 <= 1e7
}

struct Running {
    experiment: Experiment,
    /// How the files were read.
    notes: Vec<Message>,
    blamed: Param,
}

/// The user's A and b, with `notes` on how they were read.
fn own_problem(values: &Values, notes: &mut Vec<Message>) -> Result<Quadratic, Fault> {
    let a = input::read_matrix_noted(A.untrimmed(values)).map_err(A.fault())?;
    let (Entries::Dense { n, .. } | Entries::Sparse { n, .. }) = a.value;
    let b = (!B.is_blank(values)).then(|| input::read_vector_expecting(B.untrimmed(values), n));
    let b = b.transpose().map_err(B.fault())?;
    let blame =
        |message: Message| (if message.key() == "linear.wrong-length" { B } else { A }).fault()(message);
    let problem = Quadratic::new(&a.value, b.as_ref().map(|b| &b.value[..]), 0.0).map_err(blame)?;
    notes.extend(a.notes);
    notes.extend(b.into_iter().flat_map(|b| b.notes));
    Ok(problem)
}

pub(super) fn start(values: &Values) -> Result<Box<dyn Work>, Fault> {
    let (design, mut notes) = (design(values)?, Vec::new());
    let (subject, n, blamed) = match &design {
        Some(design) => {
            let blamed = if !design.eigenvalues.is_empty() {
                EIGENVALUES.param
            } else if design.mu > design.l {
                MU.param
            } else {
                N.param
            };
            (Subject::Designed(design.clone()), design.order(), blamed)
        }
        None => {
            let problem = own_problem(values, &mut notes)?;
            let n = problem.order();
            (Subject::Own(problem, vec![0.0; n]), n, A.param)
        }
    };
    let plan = Plan {
        methods: [METHODS.get(values), vec![Method::Cg]].concat(),
        steps: MAXITER.get(values).unwrap_or(usual_steps(design.as_ref(), n)),
        tol: TOL.get(values),
        stepsize: STEPSIZE.get(values),
        precond: PRECOND.get(values),
        single: ROUNDING.has(values, Rounding::F32),
        exact: ROUNDING.has(values, Rounding::Exact),
        reorthogonalise: REORTHOGONALISE.get(values),
        orthogonality: ROUNDING.has(values, Rounding::Orthogonality),
    };
    Ok(Box::new(Running {
        experiment: Experiment::new(subject, &plan).map_err(blamed.fault())?,
        notes,
        blamed,
    }))
}

impl Work for Running {
    fn advance(&mut self) -> Result<f64, Fault> {
        let done = self.experiment.advance().map_err(self.blamed.fault())?;
        Ok(if done { 1.0 } else { self.experiment.progress().min(0.999) })
    }

    fn report(&self) -> Vec<u8> {
        let mut report = self.experiment.report();
        report.notes.extend_from_slice(&self.notes);
        if report.curves.is_empty() && report.progress < 1.0 { Vec::new() } else { pack(&report) }
    }
}

//! Runs a linear method to its end.

use super::{
    exact::{self, MAX_EXACT_STEPS},
    prepare::Preparation,
    setup::{MAX_STEPS, MAX_WORK, Setup},
    stepper::LinearStepper,
};
use crate::{
    linalg::{Number, Symmetric, vector},
    problems::{ExactProblem, Quadratic},
    solvers::{Arithmetic, Driver, MAX_PATH_ORDER, Run, Stop},
    words::Message,
};
use std::sync::Arc;

/// Runs a linear method on `problem` from `x0`. Only bad input is an error: a method that fails
/// returns how far it got and why it stopped.
pub(crate) fn solve(problem: &Quadratic, x0: &[f64], setup: &Setup) -> Result<Run, Message> {
    if setup.arithmetic == Arithmetic::Exact {
        return solve_exact(&ExactProblem::from_floats(problem, x0, Number::meant)?, setup);
    }
    Ok(run(Preparation::new(problem, x0, setup)?.in_floats(None)?, setup, MAX_STEPS, MAX_PATH_ORDER))
}

/// [`solve`] in floating point, keeping every iterate however many unknowns there are.
pub(crate) fn solve_with_path(problem: &Quadratic, x0: &[f64], setup: &Setup) -> Result<Run, Message> {
    Ok(run(Preparation::new(problem, x0, setup)?.in_floats(None)?, setup, MAX_STEPS, usize::MAX))
}

/// [`solve`] in exact arithmetic, for numbers that no `f64` holds.
pub(crate) fn solve_exact(problem: &ExactProblem, setup: &Setup) -> Result<Run, Message> {
    Ok(run(exact::prepare(problem, setup)?, setup, MAX_EXACT_STEPS, MAX_PATH_ORDER))
}

/// The components of e_k along the eigenvectors, given those of e₀, after `k` steps. It takes O(nk) time.
///
/// The method is run on the diagonal problem. Evaluating CG's polynomial would not do: it is so
/// steep at an outlier that the last digit of a Ritz value swamps the result.
pub(crate) fn error_left(
    eigenvalues: &[f64],
    first: &[f64],
    setup: &Setup,
    k: usize,
) -> Result<Vec<f64>, Message> {
    let a = Arc::new(Symmetric::from_diagonal(eigenvalues.to_vec()));
    let problem = Quadratic::from_matrix(a, vec![0.0; eigenvalues.len()], 0.0)?;
    let l = vector::largest(eigenvalues);
    let spectrum = setup.spectrum.or(Some((eigenvalues.iter().fold(l, |mu, &value| mu.min(value)), l)));
    Ok(solve(&problem, first, &Setup { tol: 0.0, maxiter: Some(k), spectrum, ..setup.clone() })?.x)
}

/// Drives `linear` for the steps asked for, or as many as `most` and the limit of work allow.
fn run(mut linear: LinearStepper, setup: &Setup, most: usize, path_order: usize) -> Run {
    let a = &linear.normalised.a;
    let affordable = most.min((MAX_WORK / setup.step_cost(a)) as usize);
    let wanted = setup.steps(a.order());
    let mut driver = Driver::start(&mut linear, setup.tol, wanted.min(affordable), path_order, |_| true);
    driver.advance(&mut linear, usize::MAX);
    let mut run = driver.into_run();
    if run.stop == Stop::IterationLimit && affordable < wanted {
        run.notes.push(say!("linear.work-limit", affordable));
    }
    run
}

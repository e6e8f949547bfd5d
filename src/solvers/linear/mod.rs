//! Methods for Ax = b, which is to say for quadratics. Start reading at `cg.rs`.

mod accuracy;
mod cd;
mod cg;
mod exact;
pub mod experiment;
mod iterate;
mod metric;
mod momentum;
mod normalised;
mod precondition;
mod prepare;
mod recurrence;
mod reorthogonalised;
mod seeds;
mod settings;
mod steepest;
mod stepper;
mod transformed;
pub mod worked;

pub use accuracy::MAX_ANALYSED_ORDER;
pub use exact::MAX_EXACT_STEPS;
pub use reorthogonalised::MAX_KEPT_NUMBERS;
pub use seeds::{Directions, MAX_DIRECTIONS};
pub use settings::{MAX_STEPS, MAX_WORK, Preconditioner, Settings};
pub use transformed::Transformed;

use super::{Arithmetic, Run, Stop, drive};
use crate::{
    linalg::Number,
    problems::{ExactProblem, Quadratic},
    words::Message,
};
use prepare::Preparation;
use stepper::LinearStepper;

/// Runs a linear method on `problem` from `x0`. Only bad input is an error: a method that fails
/// returns how far it got and why it stopped.
///
/// ```
/// use cgviz::{problems::Quadratic, solvers::{Settings, Stop, solve}};
///
/// let problem = Quadratic::dense(&[2.0, -1.0, -1.0, 2.0], &[1.0, 0.0])?;
/// let run = solve(&problem, &[0.0, 0.0], &Settings::default())?;
/// assert_eq!((run.stop, run.steps, run.alpha[0]), (Stop::Converged, 2, 0.5));
/// # Ok::<(), cgviz::words::Message>(())
/// ```
pub fn solve(problem: &Quadratic, x0: &[f64], settings: &Settings) -> Result<Run, Message> {
    if settings.arithmetic == Arithmetic::Exact {
        return solve_exact(&ExactProblem::from_floats(problem, x0, Number::meant)?, settings);
    }
    Ok(run(Preparation::new(problem, x0, settings)?.in_floats(None)?, settings, MAX_STEPS))
}

/// [`solve`] in floating point, keeping every iterate however many unknowns there are.
pub(crate) fn solve_with_path(problem: &Quadratic, x0: &[f64], settings: &Settings) -> Result<Run, Message> {
    let mut linear = Preparation::new(problem, x0, settings)?.in_floats(None)?;
    linear.max_path_order = usize::MAX;
    Ok(run(linear, settings, MAX_STEPS))
}

/// [`solve`] in exact arithmetic, for numbers that no `f64` holds.
pub fn solve_exact(problem: &ExactProblem, settings: &Settings) -> Result<Run, Message> {
    Ok(run(exact::prepare(problem, settings)?, settings, MAX_EXACT_STEPS))
}

/// Drives `linear` for the steps asked for, or as many as `most` and the limit of work allow.
fn run(mut linear: LinearStepper, settings: &Settings, most: usize) -> Run {
    let a = &linear.normalised.a;
    let affordable = most.min((MAX_WORK / settings.step_cost(a)) as usize);
    let wanted = settings.steps(a.order());
    let mut run = drive(&mut linear, settings.tol, wanted.min(affordable));
    if run.stop == Stop::IterationLimit && affordable < wanted {
        run.notes.push(say!("linear.work-limit", affordable));
    }
    run
}

//! Methods for Ax = b, which is to say for quadratics. Start reading at `cg.rs`.

mod cg;
mod iterate;
mod metric;
mod momentum;
mod precondition;
mod prepare;
mod recurrence;
mod scaled;
mod settings;
mod steepest;
mod stepper;

pub use prepare::MAX_ANALYSED_ORDER;
pub use settings::{MAX_STEPS, MAX_WORK, Preconditioner, Settings};

use super::{Run, Stop, drive};
use crate::{problems::Quadratic, words::Message};
use prepare::Preparation;
use stepper::Linear;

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
    Ok(run(Preparation::new(problem, x0, settings)?.in_floats(None)?, settings, MAX_STEPS))
}

/// Drives `linear` for the steps asked for, or as many as `most` and the limit of work allow.
fn run(mut linear: Linear, settings: &Settings, most: usize) -> Run {
    let a = &linear.scaled.a;
    let products = if settings.preconditioner().is_some() { 3 } else { 1 };
    let affordable = most.min((MAX_WORK / (products * a.stored() + 4 * a.order()) as f64) as usize);
    let wanted = settings.steps(a.order());
    let mut run = drive(&mut linear, settings.tol, wanted.min(affordable));
    if run.stop == Stop::IterationLimit && affordable < wanted {
        run.notes.push(say!("linear.work-limit", affordable));
    }
    run
}

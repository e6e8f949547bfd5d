//! The lines of an algorithm, and the order in which they run.

use super::plan::Plan;
use super::working::Working;

/// A line of the listing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Line {
    FirstResidual,
    FirstDirection,
    Hessian,
    Newton,
    Length,
    Step,
    Residual,
    Beta,
    /// The pair s, y.
    Secant,
    /// The next H.
    Update,
    Turn,
}

/// One line, run in the pass of the loop that starts from iterate `k`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Event {
    pub line: Line,
    pub k: usize,
}

impl Event {
    /// The iterate whose row of the table the line fills.
    pub(super) fn row(self) -> usize {
        self.k + usize::from(matches!(self.line, Line::Step | Line::Residual | Line::Update | Line::Turn))
    }

    /// The iterate at which the picture shows it.
    pub(super) fn at(self) -> usize {
        use Line::{Beta, Residual, Secant, Turn, Update};
        self.k + usize::from(matches!(self.line, Residual | Beta | Secant | Update | Turn))
    }
}

/// The lines before the loop, and those in it.
pub(super) fn program(plan: &Plan) -> (&'static [Line], &'static [Line]) {
    use Line::*;
    let start = &[FirstResidual, FirstDirection];
    match plan.rule {
        None => (&[FirstResidual], &[Hessian, Newton, Step, Residual]),
        _ if plan.is_newton() => (&[FirstResidual], &[Hessian, Newton, Length, Step, Residual]),
        _ if plan.learns_inverse() => (start, &[Length, Step, Residual, Secant, Update, Turn]),
        _ if plan.has_beta() => (start, &[Length, Step, Residual, Beta, Turn]),
        _ => (start, &[Length, Step, Residual, Turn]),
    }
}

/// The lines in the order in which they run.
pub(super) fn events(plan: &Plan, working: &Working) -> Vec<Event> {
    let ((start, pass), steps) = (program(plan), working.moves.len());
    let start = start.iter().take(if steps == 0 { 1 } else { 2 }).map(|&line| Event { line, k: 0 });
    let passes = (0..steps).flat_map(|k| pass.iter().map(move |&line| Event { line, k }));
    let runs = |event: &Event| match event.line {
        Line::Beta | Line::Turn => event.k + 1 < steps,
        Line::Secant | Line::Update => !working.steps()[event.k].updated.is_empty(),
        _ => true,
    };
    start.chain(passes.filter(runs)).collect()
}

//! The lines of an algorithm, and the order in which they run.

use super::Directions;
use super::working::{Plan, Working};
use crate::kit::Readout;
use crate::linalg::Number;
use crate::solvers::Stop;
use crate::solvers::linear::worked::{Cell, Quotient, Recipe};
use crate::words::{Math, Message, math};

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
fn program(plan: &Plan) -> (&'static [Line], &'static [Line]) {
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

impl Directions {
    /// The algorithm, with the line of `event` lit.
    pub(super) fn listing(&self, event: Option<Event>) -> Readout {
        let (start, pass) = program(&self.plan);
        let text = |line: Line| match self.plan.recipe() {
            Some(recipe) => math(self.notation.write(self.linear_template(recipe, line), None)),
            None => self.smooth_text(line),
        };
        let mut lines: Vec<_> = start.iter().map(|&line| (0, text(line))).collect();
        lines.push((0, say!("directions.repeat", Math(self.notation.write("R_K = 0", None)))));
        lines.extend(pass.iter().map(|&line| (1, text(line))));
        let index = event.and_then(|event| start.iter().chain(pass).position(|&line| line == event.line));
        Readout::Listing(lines, index.map(|index| index + usize::from(index >= start.len())))
    }

    /// The line of `event` with its numbers, after any product that it needs, and last what it means.
    pub(super) fn worked_line(&self, event: Event) -> Vec<Readout> {
        let (mut readouts, meaning) = match self.linear() {
            Some((recipe, worked)) => {
                (self.linear_numbers(recipe, worked, event), self.linear_meaning(recipe, worked, event))
            }
            None => (self.smooth_numbers(event), self.smooth_meaning(event)),
        };
        let is_last = matches!(event.line, Line::FirstResidual | Line::Residual)
            && event.at() == self.working.moves.len()
            && self.working.run.stop == Stop::Converged;
        readouts.push(Readout::Words(match is_last {
            true if self.plan.recipe().is_some() => say!("line.done"),
            true => say!("line.stationary"),
            false => meaning,
        }));
        readouts
    }

    /// `name = sum = result` for pass `k`, where `result` has this many columns. `sum` may be empty.
    pub(super) fn equation(
        &self,
        name: &str,
        k: usize,
        sum: &str,
        result: &[Number],
        columns: usize,
    ) -> Message {
        let (name, relation) = (self.notation.write(name, Some(k)), self.numerals.relation(result));
        let value =
            if let [one] = result { self.numerals.one(one) } else { self.numerals.matrix(result, columns) };
        math(if sum.is_empty() {
            format!("{name} {relation} {value}")
        } else {
            format!("{name} = {sum} {relation} {value}")
        })
    }

    /// `name = top/bottom = value`.
    pub(super) fn quotient(
        &self,
        name: &str,
        k: usize,
        Quotient { top, bottom, value }: &Quotient,
    ) -> Message {
        let sum = format!("\\frac{{{}}}{{{}}}", self.numerals.flat(top), self.numerals.flat(bottom));
        self.equation(name, k, &sum, std::slice::from_ref(value), 1)
    }

    /// x_{k+1} = x_k + α_k d_k.
    pub(super) fn step_numbers(&self, k: usize) -> Message {
        let (rows, step, numerals) = (&self.working.rows, &self.working.moves[k], self.numerals);
        let alpha = if self.plan.rule.is_some() { numerals.factor(&step.alpha.value) } else { String::new() };
        let sum = format!("{} + {alpha}{}", numerals.column(&rows[k].x), numerals.column(&step.d));
        self.equation("x_N", k, &sum, &rows[k + 1].x, 1)
    }

    /// d_{k+1} as its seed plus earlier directions.
    pub(super) fn turn_numbers(&self, k: usize) -> Message {
        let (moves, numerals) = (&self.working.moves, self.numerals);
        let term = |(i, weight): (usize, Number)| {
            format!(" + {}{}", numerals.factor(&weight), numerals.column(&moves[i].d))
        };
        let terms: String = self.turn(k).into_iter().map(term).collect();
        let sum = if terms.is_empty() { terms } else { numerals.column(&moves[k + 1].u) + &terms };
        self.equation("D_N", k, &sum, &moves[k + 1].d, 1)
    }

    /// The earlier directions that are added to make d_{k+1}, each with its weight.
    pub(super) fn turn(&self, k: usize) -> Vec<(usize, Number)> {
        match (self.linear(), &self.working.moves[k].beta) {
            (_, Some(beta)) => vec![(k, beta.value.clone())],
            (Some((Recipe::Conjugate(_) | Recipe::Orthogonal(_), worked)), _) => {
                let weight = |cell: &Cell| {
                    if cell.zero { cell.value.clone() - cell.value.clone() } else { -cell.value.clone() }
                };
                worked.grids.coefficients[k + 1].iter().map(weight).enumerate().collect()
            }
            _ => Vec::new(),
        }
    }
}

//! The equations in numbers that the lines of every method share.

use super::state::Directions;
use crate::linalg::Number;
use crate::solvers::Stop;
use crate::solvers::linear::worked::{Cell, Quotient, Recipe};
use crate::solvers::methods::Method;
use crate::words::{Math, Message, math};

impl Directions {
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

    /// `x_1 = (1/2, 0)`, for a sentence.
    pub(super) fn stated(&self, name: &str, k: usize, value: &[Number]) -> String {
        let (name, relation) = (self.notation.write(name, Some(k)), self.numerals.relation(value));
        format!("{name} {relation} {}", self.numerals.tuple(value))
    }

    pub(super) fn outcome(&self) -> Message {
        let (steps, method) = (self.working.moves.len(), self.plan.method);
        let name = match method {
            Method::Sd if self.problem.is_maximum() => say!("directions.ascent"),
            _ => method.message(),
        };
        let x = Math(self.stated("x_K", steps, &self.working.rows[steps].x));
        match self.working.run.stop {
            Stop::Converged => say!("directions.reached", name, steps, x),
            Stop::IterationLimit => say!("directions.short", steps, x),
            stop => say!("race.result", name, say!("race.stopped", steps, stop.message())),
        }
    }
}

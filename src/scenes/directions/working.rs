//! What a solver did, set out in one shape for every method.

use super::problem::Problem;
use crate::input::formula::Expression;
use crate::linalg::{Number, Scalar};
use crate::scenes::parts::numerals::clear_rounding;
use crate::solvers::linear::worked::{Move, Quotient, Row, Worked};
use crate::solvers::nonlinear::worked::{self as nonlinear, StepRecord};
use crate::solvers::{Run, Stop};

/// What only one kind of solver records.
pub(super) enum Record {
    Linear(Box<Worked>),
    /// The function that was minimised, and the steps that were taken.
    Smooth(Box<Expression>, Vec<StepRecord<Number>>),
}

/// A worked problem. Residuals are minus the gradients of the function that was minimised, and f is the user's.
pub(super) struct Working {
    pub rows: Vec<Row>,
    pub moves: Vec<Move>,
    pub run: Run,
    pub solution: Option<Vec<Number>>,
    pub record: Record,
}

impl Working {
    pub(super) fn linear(worked: Worked) -> Working {
        let (mut rows, run) = (worked.rows.clone(), worked.run());
        if let Some(last) = rows.last_mut().filter(|_| run.stop == Stop::Converged && run.steps > 0) {
            // The method stopped because this residual is no more than rounding.
            let zero = |part: &mut Number| *part = part.clone() - part.clone();
            last.r.iter_mut().chain(&mut last.z).for_each(zero);
        }
        let (moves, solution) = (worked.moves.clone(), worked.solution.clone());
        Working { rows, moves, run, solution, record: Record::Linear(Box::new(worked)) }
    }

    pub(super) fn smooth(problem: &Problem, f: Expression, mut worked: nonlinear::Worked) -> Working {
        let row = |point: &nonlinear::Point<Number>| {
            let r: Vec<Number> = point.g.iter().map(|g| -g.clone()).collect();
            Row { x: point.x.clone(), z: r.clone(), r, f: point.f.clone() }
        };
        let rows: Vec<Row> = worked.points.iter().map(row).collect();
        let step = |k: usize| {
            let StepRecord { d, s, alpha, slope, curvature, next_beta, .. } = worked.steps[k].clone();
            let bottom = curvature.unwrap_or(Number::of(0.0));
            let beta = next_beta.zip(worked.beta(k));
            Move {
                u: rows[k].r.clone(),
                d,
                ad: Vec::new(),
                alpha: Quotient { top: -slope, bottom, value: alpha },
                shift: s,
                beta: beta.map(|(ratio, value)| Quotient { top: ratio.top, bottom: ratio.bottom, value }),
            }
        };
        let moves: Vec<Move> = (0..worked.run.steps).map(step).collect();
        let reached = (worked.run.stop == Stop::Converged).then(|| rows[moves.len()].x.clone());
        let solution = problem.quadratic.as_ref().and_then(|exact| exact.solution()).or(reached);
        worked.steps.truncate(moves.len());
        Working { rows, moves, run: worked.run, solution, record: Record::Smooth(Box::new(f), worked.steps) }
    }

    /// Puts zero where decimals show only rounding. The run keeps the numbers as they were computed.
    pub(super) fn clear_rounding(&mut self) {
        let Working { rows, moves, solution, record, .. } = self;
        clear_rounding(rows.iter_mut().map(|row| &mut row.x[..]).chain(solution.as_deref_mut()));
        clear_rounding(rows.iter_mut().map(|row| &mut row.r[..]));
        clear_rounding(rows.iter_mut().map(|row| &mut row.z[..]));
        clear_rounding(rows.iter_mut().map(|row| std::slice::from_mut(&mut row.f)));
        let mut vectors: Vec<&mut Vec<Number>> =
            moves.iter_mut().flat_map(|step| [&mut step.u, &mut step.d, &mut step.ad]).collect();
        if let Record::Smooth(_, steps) = record {
            vectors
                .extend(steps.iter_mut().flat_map(|s| [&mut s.s, &mut s.y, &mut s.matrix, &mut s.updated]));
        }
        vectors.into_iter().for_each(|v| clear_rounding([&mut v[..]]));
    }

    /// The steps of a method for any smooth function.
    pub(super) fn steps(&self) -> &[StepRecord<Number>] {
        if let Record::Smooth(_, steps) = &self.record { steps } else { &[] }
    }

    /// The matrix of iterate `k`: the Hessian for Newton's methods, and H for those that learn it.
    pub(super) fn matrix(&self, k: usize) -> Vec<Number> {
        let last = || self.steps().get(k.checked_sub(1)?).map(|step| step.updated.clone());
        self.steps().get(k).map(|step| step.matrix.clone()).or_else(last).unwrap_or_default()
    }
}

/// B = H⁻¹; nothing if there is no H, or it is singular.
pub(super) fn inverse(h: &[Number]) -> Vec<Number> {
    // Every frame inverts every H, which in long fractions would take most of a second.
    let n = h.len().isqrt();
    let is_long = |entry: &Number| entry.fraction().is_some_and(|entry| entry.bits() * n > 256);
    let is_dear = n > 3 && h.iter().any(is_long);
    let h =
        &h.iter().map(|entry| if is_dear { entry.rounded() } else { entry.clone() }).collect::<Vec<_>>()[..];
    let mut b = Some(h).filter(|h| !h.is_empty()).and_then(nonlinear::Worked::inverse).unwrap_or_default();
    clear_rounding([&mut b[..]]);
    b
}

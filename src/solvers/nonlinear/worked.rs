//! An exercise worked line by line: the same methods, in fractions for as long as the numbers are
//! rational, with every number that a student would write down.

use super::{
    conditions::LineSearch,
    minimizer::{Running, default_step},
    posed::Posed,
    setup::Setup,
    verdict::for_maximum,
};
use crate::input::formula::{Expression, Goal};
use crate::linalg::{MAX_DIGITS, Number, Scalar, inverse, vector::values};
use crate::solvers::{Fractions, Run, linear::MAX_EXACT_STEPS, methods::Method};
use crate::words::{Message, number};

pub(crate) use super::{
    function::Point,
    trace::{Ratio, StepRecord},
};

/// A worked exercise. Its points and steps are those of the function that was minimised, which is
/// −f for a maximum.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Worked {
    /// The run, with the caller's own f.
    pub run: Run,
    /// The iterates: one more than the steps taken.
    pub points: Vec<Point<Number>>,
    /// Entry k leads from iterate k. A last step that could not be taken is here too.
    pub steps: Vec<StepRecord<Number>>,
    /// The first step that made a decimal out of fractions.
    pub first_decimal: Option<usize>,
}

/// Works `f` from `x0`: in fractions if that holds fractions, and in decimals otherwise.
///
/// It differs from a run in floats only where an exercise would: backtracking starts from α = 1,
/// and H₀ = I is never rescaled. Fractions that would take more than the work allowed give way to decimals.
pub(crate) fn work(f: &Expression, x0: &[Number], setup: Setup) -> Result<Worked, Message> {
    let allowance = setup.work;
    work_within(f, x0, setup, allowance)
}

/// The same with an `allowance` of work for fractions.
pub(crate) fn work_within(
    f: &Expression,
    x0: &[Number],
    mut setup: Setup,
    allowance: f64,
) -> Result<Worked, Message> {
    let posed = Posed::new(f.to_minimize(), x0, allowance);
    setup.maxiter = setup.maxiter.min(MAX_EXACT_STEPS);
    if setup.method == Method::Gd && setup.stepsize.is_none() {
        setup.stepsize = Some(number::round(default_step(&posed.f, &values(x0)), 2));
    }
    setup.alpha0.get_or_insert(1.0);
    let mut running = Running::new(&posed, x0, setup)?;
    running.advance(&posed, usize::MAX);

    let (mut run, descent) = (running.driver.into_run(), running.descent);
    let (mut points, steps): (Vec<_>, Vec<_>) = descent.records.into_iter().unzip();
    points.push(descent.at);
    points.truncate(run.steps + 1);
    if f.goal() == Goal::Maximize {
        restore_maximum(&mut run);
    }
    let first_decimal = points[1..].iter().position(|point| posed.exact && !Number::all_exact(&point.x));
    let mut worked = Worked { run, points, steps, first_decimal };
    if posed.exact {
        worked.run.notes.extend(first_decimal.map(|k| decimals_note(k, &worked.steps[k], &posed)));
        worked.run.exact = Some(worked.fractions());
    }
    Ok(worked)
}

/// Turns a run that minimised −f into one that maximised f.
pub(crate) fn restore_maximum(run: &mut Run) {
    run.f.iter_mut().for_each(|value| *value = 0.0 - *value);
    run.notes = std::mem::take(&mut run.notes).into_iter().map(for_maximum).collect();
}

/// Says that `step`, counted from 0, is the first in decimals, and why.
fn decimals_note(k: usize, step: &StepRecord<Number>, posed: &Posed) -> Message {
    let searched = step.curvature.is_none()
        && step.search.as_ref().is_some_and(|search| search.conditions.kind != LineSearch::Backtracking);
    if let Some(note) = posed.allowance.note(k) {
        note
    } else if searched && Number::all_exact(&step.d) && step.alpha.fraction().is_none() {
        say!("nonlinear.decimal-step", k + 1)
    } else {
        say!("nonlinear.decimals", k + 1, MAX_DIGITS)
    }
}

impl Worked {
    /// B = H⁻¹ for a `matrix` of the record; none if it is singular.
    pub(crate) fn inverse(matrix: &[Number]) -> Option<Vec<Number>> {
        inverse(matrix)
    }

    /// β_k as the next direction uses it: zero after a restart.
    pub(crate) fn beta(&self, k: usize) -> Option<Number> {
        match self.steps.get(k + 1) {
            Some(next) => next.beta.clone(),
            None if self.run.beta[k] == Some(0.0) => Some(Number::of(0.0)),
            None => self.steps[k].next_beta.as_ref().map(Ratio::value),
        }
    }

    fn fractions(&self) -> Fractions {
        let taken = 0..self.run.steps;
        Fractions {
            path: self.points.iter().map(|point| point.x.iter().map(Number::text).collect()).collect(),
            alpha: taken.clone().map(|k| self.steps[k].alpha.text()).collect(),
            beta: taken.map(|k| self.beta(k).as_ref().map(Number::text)).collect(),
        }
    }
}

//! Runs in exact arithmetic: the same rules, with a record of the fractions.

use super::{
    prepare::Preparation,
    recurrence::{Recurrence, Running, Vector},
    setup::Setup,
    stepper::LinearStepper,
};
use crate::{
    linalg::{LongFloat, MAX_DIGITS, Number, Scalar, ScalarExt, vector},
    problems::{Definiteness, ExactProblem},
    solvers::{Fractions, Run, Step, Stop},
    words::Message,
};
use std::sync::Arc;

/// The most steps in exact arithmetic, since every number of each is kept as text.
pub const MAX_EXACT_STEPS: usize = 10_000;

/// A method in fractions, and what it has computed so far.
struct Recording {
    running: Running<Number>,
    x_power: i32,
    fractions: Fractions,
    /// The first step that made a decimal.
    rounded: Option<usize>,
    /// Whether one of the vectors that the directions are made from has no fractions.
    irrational: bool,
}

impl Recording {
    fn record_x(&mut self) {
        self.fractions
            .path
            .push(Number::all_ldexp(&self.running.at.x, self.x_power).iter().map(Number::text).collect());
    }
}

impl Recurrence for Recording {
    fn step(&mut self, x_power: i32) -> Result<Step, Stop> {
        let d_power = self.running.at.d_power;
        let (alpha, beta) = self.running.rule.step(&mut self.running.at)?;
        let alpha = alpha.ldexp(x_power - d_power);
        if !Number::all_exact(&self.running.at.x) {
            self.rounded.get_or_insert(self.fractions.alpha.len());
        }
        self.record_x();
        self.fractions.alpha.push(alpha.text());
        self.fractions.beta.push(beta.as_ref().map(Number::text));
        Ok(Step { alpha: alpha.value(), beta: beta.as_ref().map(Number::value) })
    }

    fn restart(&mut self, r: &[f64]) {
        self.running.restart_from(Number::decimals(r));
    }

    fn vector(&self, which: Vector) -> Vec<f64> {
        self.running.vector(which)
    }

    fn residual(&self) -> f64 {
        self.running.at.rr.root().value()
    }

    fn f(&self) -> f64 {
        self.running.f()
    }

    fn epsilon(&self) -> f64 {
        self.running.epsilon()
    }

    fn conclude(&mut self, run: &mut Run) {
        run.notes.extend(self.rounded.map(|step| decimals_note(step, self.irrational)));
        run.exact = Some(std::mem::take(&mut self.fractions));
    }
}

/// Says that `step` is the first in decimals, and why.
pub(super) fn decimals_note(step: usize, irrational: bool) -> Message {
    if irrational { say!("linear.irrational") } else { say!("linear.too-long", MAX_DIGITS, step + 1) }
}

/// The stepper of `settings` on `problem`, in fractions.
pub(super) fn prepare(problem: &ExactProblem, settings: &Setup) -> Result<LinearStepper, Message> {
    let (preparation, running) = start(problem, settings)?;
    let mut recording = Recording {
        running,
        x_power: preparation.normalised.x_power,
        fractions: Fractions::default(),
        rounded: None,
        irrational: preparation.irrational,
    };
    recording.record_x();
    Ok(preparation.finish(Box::new(recording)))
}

/// The same in floats of a thousand digits, for a run that is only drawn. Rounded to doubles it is
/// the exact run, however long its fractions would be.
pub(super) fn prepare_long(problem: &ExactProblem, settings: &Setup) -> Result<LinearStepper, Message> {
    let (preparation, running) = start::<LongFloat>(problem, settings)?;
    Ok(preparation.finish(Box::new(running)))
}

fn start<'a, T: Scalar>(
    problem: &ExactProblem,
    settings: &'a Setup,
) -> Result<(Preparation<'a>, Running<T>), Message> {
    let mut preparation = Preparation::new(problem.floats(), &vector::values(&problem.x0), settings)?;
    if !settings.row::<T>()?.rational {
        return Err(say!("linear.not-exact", settings.method.name()));
    }
    // Fractions settle definiteness, however close to singular the rounded matrix is.
    preparation
        .analysis
        .take_if(|analysis| analysis.kind != Definiteness::Definite && problem.solution().is_some());
    let (a_power, x_power) = (preparation.normalised.a_power, preparation.normalised.x_power);
    let convert = |numbers: &[Number], power: i32| -> Vec<T> {
        numbers.iter().map(|number| T::from_number(&number.ldexp(power))).collect()
    };
    let a = Arc::new(problem.a.map(&|values| convert(values, -a_power)));
    let (b, x0) = (convert(&problem.b, -a_power - x_power), convert(&problem.x0, -x_power));
    let factor = preparation.factor(&a)?.map(|factor| factor.map(Arc::new));
    preparation.exact = Some(problem.a.clone());
    let running = preparation.start(a, b, x0, factor)?;
    Ok((preparation, running))
}

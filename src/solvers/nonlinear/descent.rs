//! One step of any nonlinear method: choose a direction, choose α, check, then move.

use super::{
    conditions::{Ending, Search},
    conjugate::Conjugate,
    family::Family,
    function::{Function, Line, Point},
    lbfgs::Lbfgs,
    newton::Newton,
    quasi_newton::QuasiNewton,
    rule::{Gradient, Rule},
    setup::{MAX_STEPS, Setup},
    step_length::{FAR, StepLength},
    trace::{Event, StepRecord, StepTrace},
    verdict::Breakdown,
};
use crate::linalg::{
    Scalar,
    vector::{difference, dot, minus, negated, norm, plus, values},
};
use crate::problems::objective::{Objective, Ray, Sample};
use crate::solvers::Step;

/// Fixed steps that keep climbing have diverged this many times farther out than the start. Much
/// farther out, derivatives are lost to rounding.
const FAR_UPHILL: f64 = 1e7;

/// A method at some iterate. It does not hold its objective, so both can have one owner.
pub(super) struct Descent<T> {
    pub setup: Setup,
    family: Family,
    rule: Box<dyn Rule<T>>,
    /// α, in the runs that do not search.
    fixed: Option<T>,
    length: StepLength<T>,
    pub start: Sample,
    pub at: Point<T>,
    /// The finished steps, and then the one that failed, if any did.
    pub trace: Vec<StepTrace>,
    /// In an exercise, the same steps in full, each with the point that it starts from.
    pub records: Vec<(Point<T>, StepRecord<T>)>,
    evaluations: usize,
    /// Multiply-adds so far, roughly.
    pub work: f64,
    /// Steps in a row whose search failed or whose value rose.
    strikes: usize,
    /// Why there is no further step.
    pub breakdown: Option<Breakdown>,
}

fn rule_for<T: Scalar>(family: Family, setup: &Setup, n: usize) -> Box<dyn Rule<T>> {
    match family {
        Family::Gradient { .. } => Box::new(Gradient),
        Family::Conjugate(formula) => Box::new(Conjugate::new(formula, setup.restart)),
        Family::Newton { damped } => Box::new(Newton::new(damped)),
        Family::QuasiNewton(formula) => {
            let h0 = setup.h0.as_ref().map(|h0| h0.iter().map(T::from_number).collect());
            Box::new(QuasiNewton::new(formula, n, h0))
        }
        Family::Lbfgs => Box::new(Lbfgs::new()),
    }
}

impl<T: Scalar> Descent<T> {
    /// The start of a checked `setup`, whose method is of this `family`. For `gd` it must hold a step.
    pub(super) fn new(f: &dyn Function<T>, x0: &[T], family: Family, setup: Setup) -> Descent<T> {
        let own_step = match family {
            Family::Gradient { searches: false } => setup.stepsize,
            Family::Newton { damped: false } => Some(1.0),
            _ => None,
        };
        let at = f.at(x0);
        Descent {
            family,
            rule: rule_for(family, &setup, x0.len()),
            fixed: setup.fixed.or(own_step).map(|alpha| f.constant(alpha)),
            length: StepLength::new(f, &setup),
            setup,
            start: at.sample.clone(),
            at,
            trace: Vec::new(),
            records: Vec::new(),
            evaluations: 1,
            work: 0.0,
            strikes: 0,
            breakdown: None,
        }
    }

    /// Takes the next step, and records it even if it fails.
    pub(super) fn step(&mut self, f: &dyn Function<T>) -> Result<Step, Breakdown> {
        if let Some(breakdown) = self.breakdown {
            return Err(breakdown);
        } else if self.work > self.setup.work || self.trace.len() >= MAX_STEPS {
            return Err(Breakdown::Exhausted);
        }
        let (mut step, before) = (StepRecord::new(self.at.g.clone()), self.evaluations);
        let from = f.is_exercise().then(|| self.at.clone());
        let beta = self.propose(f, &mut step).and_then(|to| self.commit(f, to, &mut step));
        self.work += self.price(f.floats(), self.evaluations - before);
        let alpha = step.alpha.value();
        self.trace.push(step.trace(self.evaluations));
        self.records.extend(from.map(|from| (from, step)));
        Ok(Step { alpha, beta: beta?.map(|beta| beta.value()) })
    }

    /// A search along −g that looks far, unless the gradient is out of range.
    pub(super) fn explore(&self, f: &dyn Objective) -> Option<Search> {
        let d = negated(&self.at.sample.g);
        let slope = Some(-dot(&d, &d)).filter(|slope| slope.is_normal())?;
        Some(self.length.explore(f, &Ray::new(f, &self.at.sample, &d), slope, self.rule.has_unit_step()))
    }

    /// Fills in `step` and returns the point that it leads to.
    fn propose(&mut self, f: &dyn Function<T>, step: &mut StepRecord<T>) -> Result<Point<T>, Breakdown> {
        step.d = self.rule.direction(f, &self.at, step).ok_or(Breakdown::Singular)?;
        step.slope = T::dot(&step.g, &step.d);
        if let Some(alpha) = &self.fixed {
            step.alpha = alpha.clone();
            self.evaluations += 1;
            return Ok(f.at(&plus(&self.at.x, alpha, &step.d)));
        }
        let downhill = step.slope.value() < 0.0 && step.slope.is_finite();
        let mut forced =
            if self.strikes > 0 { Some(Event::Retry) } else { (!downhill).then_some(Event::Reset) };
        loop {
            let is_steepest = step.d.iter().zip(&step.g).all(|(d, g)| d.value() == -g.value());
            if forced.is_some() && !is_steepest {
                self.rule.reset(step);
                (step.turn, step.d) = (forced, negated(&step.g));
                step.slope = T::dot(&step.g, &step.d);
            }
            let (ending, to) = self.search(f, step)?;
            let breakdown = match ending {
                Ending::Unbounded => Breakdown::Unbounded,
                Ending::Edge => Breakdown::Edge,
                Ending::Accepted | Ending::Cornered => Breakdown::Cornered,
            };
            if moved(&self.at.sample.x, &to.sample.x) {
                // One failure may be the direction's fault. A second, along −g, is the function's.
                self.strikes = if ending == Ending::Accepted { 0 } else { self.strikes + 1 };
                self.breakdown = (self.strikes > 1 || ending == Ending::Unbounded).then_some(breakdown);
                return Ok(to);
            } else if is_steepest || forced.is_some() || ending == Ending::Unbounded {
                return Err(breakdown);
            }
            forced = Some(Event::Retry);
        }
    }

    /// Searches along the direction of `step`.
    fn search(
        &mut self,
        f: &dyn Function<T>,
        step: &mut StepRecord<T>,
    ) -> Result<(Ending, Point<T>), Breakdown> {
        if !step.slope.value().is_normal() {
            return Err(Breakdown::OutOfRange);
        }
        let (d, floats) = (step.d.clone(), values(&step.d));
        let ray = Ray::new(f.floats(), &self.at.sample, &floats);
        let line = Line { from: &self.at, d: &d, slope: step.slope.clone(), ray };
        let ending = self.length.choose(f, &line, self.rule.has_unit_step(), step);
        self.evaluations += step.search.as_ref().map_or(0, |search| search.trials.len());
        Ok((ending, f.arrive(&line, &step.alpha)))
    }

    /// Moves to `to`, unless nothing can be learnt there. Returns the next β.
    fn commit(
        &mut self,
        f: &dyn Function<T>,
        to: Point<T>,
        step: &mut StepRecord<T>,
    ) -> Result<Option<T>, Breakdown> {
        let to = f.affordable(to, self.operations());
        let (old, new) = (&self.at.sample, &to.sample);
        if !new.is_finite() {
            return Err(match new.f {
                f64::NEG_INFINITY => Breakdown::Unbounded,
                _ if new.f == f64::INFINITY || self.strikes > 1 => Breakdown::Runaway,
                _ => Breakdown::Outside,
            });
        } else if new.x == old.x {
            return Err(Breakdown::Still);
        }
        (step.s, step.y) = (minus(&to.x, &self.at.x), minus(&to.g, &self.at.g));
        self.length.learn(&difference(&new.x, &old.x), &difference(&new.g, &old.g));
        let beta = self.rule.learn(f, &to, step);
        if self.fixed.is_some() {
            self.strikes = if new.f > old.f { self.strikes + 1 } else { 0 };
        }
        let far = if self.fixed.is_some() && self.strikes > 1 { FAR_UPHILL } else { FAR };
        if norm(&new.x) / norm(&self.start.x).max(1.0) > far {
            self.breakdown =
                Some(if new.f < self.start.f { Breakdown::Unbounded } else { Breakdown::Runaway });
        }
        self.at = to;
        Ok(beta)
    }

    /// The results that the rule works out between one search and the next, roughly.
    fn operations(&self) -> usize {
        let n = self.at.x.len();
        match self.family {
            Family::Newton { .. } => n * n * n / 2 + 4 * n,
            Family::QuasiNewton(_) => 12 * n * n,
            Family::Gradient { .. } | Family::Conjugate(_) | Family::Lbfgs => 8 * n,
        }
    }

    /// The multiply-adds in a step with this many trials.
    fn price(&self, f: &dyn Objective, trials: usize) -> f64 {
        let (cost, n) = (f.cost(), self.at.x.len() as f64);
        let own = match self.family {
            Family::Newton { .. } => n * (0.5 * cost.product + 4.0 * n * n),
            Family::Conjugate(beta) if beta.needs_hessian() => 2.0 * cost.product + cost.trial,
            Family::QuasiNewton(_) => 5.0 * n * n,
            Family::Gradient { .. } | Family::Conjugate(_) | Family::Lbfgs => 40.0 * n,
        };
        own + 2.0 * cost.product + (trials + 1) as f64 * cost.trial
    }
}

/// Whether two points differ by more than rounding.
fn moved(from: &[f64], to: &[f64]) -> bool {
    from.iter().zip(to).any(|(a, b)| (a - b).abs() > 2.0 * f64::EPSILON * a.abs())
}

//! The stepper of every nonlinear method: choose a direction, choose α, check, then move.

use super::{
    Conditions, Ending, Event, LineSearch, MAX_STEPS, Search, Settings, StepTrace, Trial,
    rule::{Rule, plus, rule_for, scaled},
    verdict::{self, Trouble},
};
use crate::linalg::vector::{difference, dot, norm};
use crate::problems::objective::{Objective, Ray, Sample};
use crate::solvers::{MAX_PATH_ORDER, Method, Reading, Run, Step, Stepper, Stop};
use crate::words::Message;

/// A point this many times farther out than the start is at infinity.
const FAR: f64 = 1e30;
/// The same for fixed steps that keep climbing. Much farther out, derivatives are lost to rounding.
const FAR_UPHILL: f64 = 1e7;

/// A method at some iterate. It does not hold its objective, so both can have one owner.
pub(super) struct State {
    pub settings: Settings,
    rule: Box<dyn Rule>,
    /// α, in the methods that do not search.
    fixed: Option<f64>,
    pub start: Sample,
    pub at: Sample,
    /// The finished steps, and then the one that failed, if any did.
    pub trace: Vec<StepTrace>,
    evaluations: usize,
    /// Multiply-adds so far, roughly.
    pub work: f64,
    /// The last step's length, and the curvature sᵀy/sᵀs along it.
    last: Option<(f64, f64)>,
    /// Steps in a row whose search failed or whose value rose.
    strikes: usize,
    /// Why there is no further step.
    pub trouble: Option<Trouble>,
}

/// A state with its objective, for as long as the driver needs both.
pub(super) struct Descent<'a>(pub &'a dyn Objective, pub &'a mut State);

impl State {
    /// For `gd`, the settings must hold a step.
    pub fn new(f: &dyn Objective, x0: &[f64], settings: Settings) -> State {
        let fixed = match settings.method {
            Method::Gd => settings.stepsize,
            Method::Newton => Some(1.0),
            _ => None,
        };
        let (rule, at) = (rule_for(&settings, x0.len()), f.at(x0));
        let (trace, start) = (Vec::new(), at.clone());
        State {
            settings,
            rule,
            fixed,
            start,
            at,
            trace,
            evaluations: 1,
            work: 0.0,
            last: None,
            strikes: 0,
            trouble: None,
        }
    }

    /// The length of a step that is neither timid nor wild, for want of anything better.
    fn reach(&self) -> f64 {
        (0.1 * norm(&self.at.x)).max(1.0)
    }

    /// How many times farther out than the start the iterate is.
    fn remoteness(&self) -> f64 {
        norm(&self.at.x) / norm(&self.start.x).max(1.0)
    }

    /// Searches along `ray`, on which φ′(0) is `slope` < 0.
    pub fn search(&self, f: &dyn Objective, ray: &Ray, slope: f64, kind: LineSearch) -> Search {
        let (Settings { c1, .. }, length) = (self.settings, norm(ray.d));
        let first = match self.last {
            _ if self.rule.has_unit_step() => 1.0,
            Some((before, bend)) => {
                // Expect f to bend as it did along the last step. Backtracking can only shorten a
                // step, so it starts long, but not at twice: that climbs the far side to the same height.
                let boost = if kind == LineSearch::Backtracking { 3.0 } else { 1.0 };
                let expected = if bend > 0.0 { boost * (-slope / length) / bend } else { 4.0 * before };
                expected.min(self.reach().max(4.0 * before)) / length
            }
            None => self.reach() / length,
        };
        let spread: f64 = self.at.x.iter().zip(ray.d).map(|(x, d)| (x * (d / length)).abs()).sum();
        let grain = f64::EPSILON * spread / length;
        let start = Trial { alpha: 0.0, value: self.at.f, slope };
        let conditions =
            Conditions::new(kind, c1, self.settings.curvature_constant(), start, 2.0 * self.at.rounding);
        conditions.search(
            &|alpha| f.along(ray, alpha),
            first.max(4.0 * grain),
            grain,
            FAR * self.reach() / length,
        )
    }

    /// Fills in `step` and returns the point that it leads to.
    fn propose(&mut self, f: &dyn Objective, step: &mut StepTrace) -> Result<Sample, Trouble> {
        step.d = self.rule.direction(f, &self.at, step).ok_or(Trouble::Singular)?;
        step.slope = dot(&step.g, &step.d);
        if let Some(alpha) = self.fixed {
            step.alpha = alpha;
            self.evaluations += 1;
            return Ok(f.at(&plus(&self.at.x, alpha, &step.d)));
        }
        let downhill = step.slope < 0.0 && step.slope.is_finite();
        let mut forced =
            if self.strikes > 0 { Some(Event::Retry) } else { (!downhill).then_some(Event::Reset) };
        loop {
            let steepest = scaled(-1.0, &step.g);
            if forced.is_some() && step.d != steepest {
                self.rule.reset(step);
                (step.turn, step.slope, step.d) = (forced, dot(&step.g, &steepest), steepest.clone());
            }
            if !step.slope.is_normal() {
                return Err(Trouble::OutOfRange);
            }
            let ray = Ray::new(f, &self.at, &step.d);
            let search = self.search(f, &ray, step.slope, self.settings.search);
            let ending = search.ending;
            self.evaluations += search.trials.len();
            (step.alpha, step.search) = (search.chosen.alpha, Some(search));
            let to = f.arrive(&ray, step.alpha);
            let trouble = match ending {
                Ending::Unbounded => Trouble::Unbounded,
                Ending::Edge => Trouble::Edge,
                _ => Trouble::Cornered,
            };
            if moved(&self.at.x, &to.x) {
                // One failure may be the direction's fault. A second, along −g, is the function's.
                self.strikes = if ending == Ending::Accepted { 0 } else { self.strikes + 1 };
                self.trouble = (self.strikes > 1 || ending == Ending::Unbounded).then_some(trouble);
                return Ok(to);
            } else if step.d == steepest || ending == Ending::Unbounded {
                return Err(trouble);
            }
            forced = Some(Event::Retry);
        }
    }

    /// Moves to `to`, unless nothing can be learnt there. Returns the next β.
    fn commit(
        &mut self,
        f: &dyn Objective,
        to: Sample,
        step: &mut StepTrace,
    ) -> Result<Option<f64>, Trouble> {
        if !to.is_finite() {
            return Err(match to.f {
                f64::NEG_INFINITY => Trouble::Unbounded,
                _ if to.f == f64::INFINITY || self.strikes > 1 => Trouble::Runaway,
                _ => Trouble::Outside,
            });
        } else if to.x == self.at.x {
            return Err(Trouble::Still);
        }
        (step.s, step.y) = (difference(&to.x, &self.at.x), difference(&to.g, &self.at.g));
        let length = norm(&step.s);
        self.last = Some((length, dot(&step.s, &step.y) / length / length));
        let beta = self.rule.learn(f, &to, step);
        if self.fixed.is_some() {
            self.strikes = if to.f > self.at.f { self.strikes + 1 } else { 0 };
        }
        self.at = to;
        if self.remoteness() > if self.fixed.is_some() && self.strikes > 1 { FAR_UPHILL } else { FAR } {
            self.trouble = Some(if self.at.f < self.start.f { Trouble::Unbounded } else { Trouble::Runaway });
        }
        Ok(beta)
    }

    fn step(&mut self, f: &dyn Objective) -> Result<Step, Trouble> {
        if let Some(trouble) = self.trouble {
            return Err(trouble);
        } else if self.work > self.settings.work || self.trace.len() >= MAX_STEPS {
            return Err(Trouble::Exhausted);
        }
        let (mut step, before) =
            (StepTrace { g: self.at.g.clone(), ..StepTrace::default() }, self.evaluations);
        let beta = self.propose(f, &mut step).and_then(|to| self.commit(f, to, &mut step));
        step.evaluations = self.evaluations;
        self.work += self.price(f, self.evaluations - before);
        if self.at.x.len() > MAX_PATH_ORDER {
            let StepTrace { g, d, previous, matrix, s, y, .. } = &mut step;
            [g, d, previous, matrix, s, y].into_iter().for_each(|vector| *vector = Vec::new());
        }
        let alpha = step.alpha;
        self.trace.push(step);
        Ok(Step { alpha, beta: beta? })
    }

    /// The multiply-adds in a step with this many trials.
    fn price(&self, f: &dyn Objective, trials: usize) -> f64 {
        let (cost, n) = (f.cost(), self.at.x.len() as f64);
        let own = match self.settings.method {
            Method::Newton | Method::DampedNewton => n * (0.5 * cost.product + 4.0 * n * n),
            Method::CgDaniel => 2.0 * cost.product + cost.trial,
            _ if self.settings.keeps_matrix() => 5.0 * n * n,
            _ => 40.0 * n,
        };
        own + 2.0 * cost.product + (trials + 1) as f64 * cost.trial
    }
}

/// Whether two points differ by more than rounding.
fn moved(from: &[f64], to: &[f64]) -> bool {
    from.iter().zip(to).any(|(a, b)| (a - b).abs() > 2.0 * f64::EPSILON * a.abs())
}

impl Stepper for Descent<'_> {
    fn x(&self) -> Vec<f64> {
        self.1.at.x.clone()
    }

    fn reading(&self) -> Reading {
        let at = &self.1.at;
        Reading { f: at.f, residual: if at.is_finite() { norm(&at.g) } else { f64::INFINITY } }
    }

    fn step(&mut self, _: &mut Vec<Message>) -> Result<Step, Stop> {
        self.1.step(self.0).map_err(|trouble| {
            // `conclude` puts the true reason in its place.
            self.1.trouble = Some(trouble);
            Stop::Stalled
        })
    }

    /// An image that is carried along from step to step drifts by rounding.
    fn true_residual(&mut self) -> f64 {
        self.1.at = self.0.at(&self.1.at.x);
        self.reading().residual
    }

    fn starts_solved(&self) -> bool {
        verdict::is_flat_to_rounding(self.0, &self.1.at, 4.0)
    }

    fn conclude(&mut self, run: &mut Run) {
        // A failed search can overrule a β that has already been reported.
        for (beta, next) in run.beta.iter_mut().zip(self.1.trace.iter().skip(1)) {
            *beta = next.beta;
        }
        verdict::conclude(self.0, self.1, run);
    }
}

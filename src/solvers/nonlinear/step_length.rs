//! The choice of α: the first trial and the limits of a search, and the search that was asked for.

use super::{
    backtracking::{Armijo, TrialRecord},
    conditions::{Conditions, Ending, LineSearch, Search, Trial},
    function::{Function, Line},
    setup::Setup,
    trace::StepRecord,
};
use crate::linalg::{
    Scalar, ScalarExt,
    vector::{dot, norm},
};
use crate::problems::objective::{Objective, Ray};

/// A point this many times farther out than the start is at infinity.
pub(super) const FAR: f64 = 1e30;

/// The line search of a run, and what it remembers of the last step.
pub(super) struct StepLength<T> {
    kind: LineSearch,
    c1: T,
    c2: f64,
    alpha0: Option<T>,
    shrink: T,
    /// The last step's length, and the curvature sᵀy/sᵀs along it.
    last: Option<(f64, f64)>,
}

/// The sizes of α that matter on one line.
struct Range {
    first: f64,
    /// Steps closer together than this reach the same point.
    grain: f64,
    /// If φ still falls here, it is unbounded.
    far: f64,
}

impl<T: Scalar> StepLength<T> {
    pub(super) fn new(f: &dyn Function<T>, setup: &Setup) -> StepLength<T> {
        StepLength {
            kind: setup.search,
            c1: f.constant(setup.c1),
            c2: setup.curvature_constant(),
            alpha0: setup.alpha0.map(|alpha| f.constant(alpha)),
            shrink: f.constant(setup.shrink),
            last: None,
        }
    }

    /// Takes in the step s, over which the gradient changed by y.
    pub(super) fn learn(&mut self, s: &[f64], y: &[f64]) {
        let length = norm(s);
        self.last = Some((length, dot(s, y) / length / length));
    }

    /// Searches along a `line` that leads downhill, and writes α and the trials into `step`.
    pub(super) fn choose(
        &self,
        f: &dyn Function<T>,
        line: &Line<T>,
        unit_step: bool,
        step: &mut StepRecord<T>,
    ) -> Ending {
        let conditions = self.conditions(self.kind, &line.ray, line.slope.value());
        let range = self.range(self.kind, &line.ray, line.slope.value(), unit_step);
        step.curvature = (self.kind == LineSearch::Exact).then(|| f.parabola(line)).flatten();
        let search;
        if let Some(curvature) = &step.curvature {
            step.alpha = -line.slope.clone() / curvature.clone();
            let (value, slope) = f.along(line, &step.alpha);
            let chosen = Trial::new(step.alpha.value(), value.value(), slope.value());
            search = Search { conditions, trials: vec![chosen], chosen, ending: Ending::Accepted };
            step.trials.clear();
        } else if self.kind == LineSearch::Backtracking {
            let armijo = Armijo {
                value: line.from.f.clone(),
                slope: line.slope.clone(),
                c1: self.c1.clone(),
                first: self.alpha0.clone().unwrap_or(T::inexact(range.first)),
                shrink: self.shrink.clone(),
            };
            (search, step.trials) = armijo.search(conditions, &|alpha| f.along(line, alpha), range.grain);
            step.alpha = step
                .trials
                .last()
                .filter(|trial| trial.accepted)
                .map_or(T::of(0.0), |trial| trial.alpha.clone());
        } else {
            search = range.search(conditions, f.floats(), &line.ray);
            step.alpha = f.step_of(line, &search);
            step.trials = search.trials.iter().map(|&trial| record(&search, trial)).collect();
        }
        step.search.insert(search).ending
    }

    /// A Wolfe search along `ray`, whatever the run's own search is.
    pub(super) fn explore(&self, f: &dyn Objective, ray: &Ray, slope: f64, unit_step: bool) -> Search {
        let conditions = self.conditions(LineSearch::Wolfe, ray, slope);
        self.range(LineSearch::Wolfe, ray, slope, unit_step).search(conditions, f, ray)
    }

    fn conditions(&self, kind: LineSearch, ray: &Ray, slope: f64) -> Conditions {
        let start = Trial { alpha: 0.0, value: ray.from.f, slope };
        // Both ends of a difference are rounded.
        Conditions::new(kind, self.c1.value(), self.c2, start, 2.0 * ray.from.rounding)
    }

    fn range(&self, kind: LineSearch, ray: &Ray, slope: f64, unit_step: bool) -> Range {
        // The length of a step that is neither timid nor wild, for want of anything better.
        let (reach, length) = ((0.1 * norm(&ray.from.x)).max(1.0), norm(ray.d));
        let first = match self.last {
            _ if unit_step => 1.0,
            Some((before, bend)) => {
                // Expect f to bend as it did along the last step. Backtracking can only shorten a
                // step, so it starts long, but not at twice: that climbs the far side to the same height.
                let boost = if kind == LineSearch::Backtracking { 3.0 } else { 1.0 };
                let expected = if bend > 0.0 { boost * (-slope / length) / bend } else { 4.0 * before };
                expected.min(reach.max(4.0 * before)) / length
            }
            None => reach / length,
        };
        let spread: f64 = ray.from.x.iter().zip(ray.d).map(|(x, d)| (x * (d / length)).abs()).sum();
        let grain = f64::EPSILON * spread / length;
        Range { first: first.max(4.0 * grain), grain, far: FAR * reach / length }
    }
}

impl Range {
    fn search(&self, conditions: Conditions, f: &dyn Objective, ray: &Ray) -> Search {
        conditions.search(&|alpha| f.along(ray, alpha), self.first, self.grain, self.far)
    }
}

fn record<T: Scalar>(search: &Search, trial: Trial) -> TrialRecord<T> {
    let Conditions { start, c1, .. } = search.conditions;
    TrialRecord {
        alpha: T::inexact(trial.alpha),
        value: T::inexact(trial.value),
        slope: T::inexact(trial.slope),
        bound: T::inexact(start.value + c1 * trial.alpha * start.slope),
        accepted: search.ending == Ending::Accepted && trial == search.chosen,
    }
}

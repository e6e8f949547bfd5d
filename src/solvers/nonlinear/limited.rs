//! L-BFGS: the BFGS matrix of the last few steps, applied without being formed (Nocedal, 1980).

use super::{
    Event, StepTrace,
    quasi_newton::{curves_up, identity},
    rule::{Rule, scaled},
};
use crate::linalg::vector::{add_scaled, dot};
use crate::problems::objective::{Objective, Sample};
use crate::solvers::MAX_PATH_ORDER;

/// The steps remembered.
const MEMORY: usize = 10;

#[derive(Default)]
pub(super) struct Limited {
    /// s, y and sᵀy, oldest first.
    pairs: Vec<(Vec<f64>, Vec<f64>, f64)>,
}

impl Limited {
    /// v ← Hv, by the two-loop recursion.
    fn apply(&self, v: &mut [f64]) {
        let mut shares = [0.0; MEMORY];
        for (i, (s, y, sy)) in self.pairs.iter().enumerate().rev() {
            shares[i] = dot(s, v) / sy;
            add_scaled(v, -shares[i], y);
        }
        let scale = self.pairs.last().map_or(1.0, |(_, y, sy)| sy / dot(y, y));
        v.iter_mut().for_each(|entry| *entry *= scale);
        for (i, (s, y, sy)) in self.pairs.iter().enumerate() {
            add_scaled(v, shares[i] - dot(y, v) / sy, s);
        }
    }

    fn shown(&self, n: usize) -> Vec<f64> {
        let mut h = identity(if n <= MAX_PATH_ORDER { n } else { 0 }, 1.0);
        h.chunks_mut(n).for_each(|row| self.apply(row));
        h
    }
}

impl Rule for Limited {
    fn direction(&mut self, _: &dyn Objective, at: &Sample, step: &mut StepTrace) -> Option<Vec<f64>> {
        step.matrix = self.shown(at.g.len());
        let mut d = scaled(-1.0, &at.g);
        self.apply(&mut d);
        Some(d)
    }

    fn has_unit_step(&self) -> bool {
        !self.pairs.is_empty()
    }

    fn reset(&mut self, step: &mut StepTrace) {
        self.pairs.clear();
        step.matrix = self.shown(step.g.len());
    }

    fn learn(&mut self, _: &dyn Objective, _: &Sample, step: &mut StepTrace) -> Option<f64> {
        if curves_up(&step.s, &step.y) {
            if self.pairs.len() == MEMORY {
                self.pairs.remove(0);
            }
            self.pairs.push((step.s.clone(), step.y.clone(), dot(&step.s, &step.y)));
        } else {
            step.update = Some(Event::NegativeCurvature);
        }
        step.updated = self.shown(step.g.len());
        None
    }
}

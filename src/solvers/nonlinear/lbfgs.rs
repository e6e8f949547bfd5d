//! L-BFGS: the BFGS matrix of the last few steps, applied without being formed (Nocedal, 1980).

use super::{
    function::{Function, Point},
    quasi_newton::curves_up,
    rule::Rule,
    trace::{Event, MAX_RECORDED_ORDER, StepRecord},
};
use crate::linalg::{
    Scalar,
    vector::{identity, negated},
};
use std::collections::VecDeque;

/// The steps remembered.
const MEMORY: usize = 10;

pub(super) struct Lbfgs<T> {
    /// s, y and sᵀy, oldest first.
    pairs: VecDeque<(Vec<T>, Vec<T>, T)>,
}

impl<T: Scalar> Lbfgs<T> {
    pub(super) fn new() -> Lbfgs<T> {
        Lbfgs { pairs: VecDeque::new() }
    }

    /// v ← Hv, by the two-loop recursion.
    fn apply(&self, v: &mut [T]) {
        let mut shares = Vec::with_capacity(MEMORY);
        for (s, y, sy) in self.pairs.iter().rev() {
            let share = T::dot(s, v) / sy.clone();
            T::add_scaled(v, &-share.clone(), y);
            shares.push(share);
        }
        if let Some((_, y, sy)) = self.pairs.back() {
            let scale = sy.clone() / T::dot(y, y);
            v.iter_mut().for_each(|entry| *entry = entry.clone() * scale.clone());
        }
        for ((s, y, sy), share) in self.pairs.iter().zip(shares.into_iter().rev()) {
            T::add_scaled(v, &(share - T::dot(y, v) / sy.clone()), s);
        }
    }

    fn shown(&self, n: usize) -> Vec<T> {
        let mut h = identity(if n <= MAX_RECORDED_ORDER { n } else { 0 }, T::of(1.0));
        h.chunks_mut(n).for_each(|row| self.apply(row));
        h
    }
}

impl<T: Scalar> Rule<T> for Lbfgs<T> {
    fn direction(&mut self, _: &dyn Function<T>, at: &Point<T>, step: &mut StepRecord<T>) -> Option<Vec<T>> {
        step.matrix = self.shown(at.g.len());
        let mut d = negated(&at.g);
        self.apply(&mut d);
        Some(d)
    }

    fn has_unit_step(&self) -> bool {
        !self.pairs.is_empty()
    }

    fn reset(&mut self, step: &mut StepRecord<T>) {
        self.pairs.clear();
        step.matrix = self.shown(step.g.len());
    }

    fn learn(&mut self, _: &dyn Function<T>, _: &Point<T>, step: &mut StepRecord<T>) -> Option<T> {
        if curves_up(&step.s, &step.y) {
            if self.pairs.len() == MEMORY {
                self.pairs.pop_front();
            }
            self.pairs.push_back((step.s.clone(), step.y.clone(), T::dot(&step.s, &step.y)));
        } else {
            step.update = Some(Event::NegativeCurvature);
        }
        step.updated = self.shown(step.g.len());
        None
    }
}

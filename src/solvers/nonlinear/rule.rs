//! What a method must supply: a direction, and what it learns from a step.

use super::{
    function::{Function, Point},
    trace::StepRecord,
};
use crate::linalg::{Scalar, vector::negated};

/// A way to choose directions. It writes what the figures show into the record of the step.
pub(super) trait Rule<T: Scalar> {
    /// The direction from `at`; none if the method has no step from there.
    fn direction(&mut self, f: &dyn Function<T>, at: &Point<T>, step: &mut StepRecord<T>) -> Option<Vec<T>>;

    /// Whether α = 1 is the natural step along the last direction.
    fn has_unit_step(&self) -> bool {
        false
    }

    /// Forgets the past, as the step is about to go along −g instead.
    fn reset(&mut self, _step: &mut StepRecord<T>) {}

    /// Takes in the finished step, which led to `to`. Returns the β of the next direction.
    fn learn(&mut self, _f: &dyn Function<T>, _to: &Point<T>, _step: &mut StepRecord<T>) -> Option<T> {
        None
    }
}

/// d = −g.
pub(super) struct Gradient;

impl<T: Scalar> Rule<T> for Gradient {
    fn direction(&mut self, _: &dyn Function<T>, at: &Point<T>, _: &mut StepRecord<T>) -> Option<Vec<T>> {
        Some(negated(&at.g))
    }
}

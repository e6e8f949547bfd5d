//! Hides the arithmetic of a running method, which is chosen at run time, from the stepper that
//! watches over it.

use super::iterate::{Iterate, Rule};
use crate::{
    linalg::{Scalar, ScalarExt, vector},
    solvers::{Run, Step, Stop},
};

/// One of the vectors of an iterate.
#[derive(Clone, Copy)]
pub(super) enum Vector {
    X,
    /// The updated residual.
    R,
    D,
}

/// A rule at an iterate, seen in `f64` and in the normalised units.
pub(super) trait Recurrence {
    /// Takes a step. Its α is for an x that is 2^`x_power` times the normalised one.
    fn step(&mut self, x_power: i32) -> Result<Step, Stop>;

    /// Replaces the updated residual by `r` and forgets the past.
    fn restart(&mut self, r: &[f64]);

    fn vector(&self, which: Vector) -> Vec<f64>;

    /// The length of the updated residual.
    fn residual(&self) -> f64;

    /// f − c.
    fn f(&self) -> f64;

    /// The unit of rounding: zero while the numbers are exact.
    fn epsilon(&self) -> f64;

    /// Adds what only this arithmetic knows to the finished run.
    fn conclude(&mut self, _run: &mut Run) {}
}

/// A rule and the iterate that it moves.
pub(super) struct Running<T> {
    pub rule: Box<dyn Rule<T>>,
    pub at: Iterate<T>,
}

impl<T: Scalar> Running<T> {
    pub(super) fn new(mut rule: Box<dyn Rule<T>>, mut at: Iterate<T>) -> Running<T> {
        rule.start(&mut at);
        Running { rule, at }
    }

    pub(super) fn restart_from(&mut self, r: Vec<T>) {
        self.at.set_residual(r);
        self.rule.start(&mut self.at);
    }
}

impl<T: Scalar> Recurrence for Running<T> {
    fn step(&mut self, x_power: i32) -> Result<Step, Stop> {
        let power = x_power - self.at.d_power;
        let (alpha, beta) = self.rule.step(&mut self.at)?;
        Ok(Step { alpha: alpha.value().ldexp(power), beta: beta.as_ref().map(T::value) })
    }

    fn restart(&mut self, r: &[f64]) {
        self.restart_from(vector::convert(r));
    }

    fn vector(&self, which: Vector) -> Vec<f64> {
        vector::values(match which {
            Vector::X => &self.at.x,
            Vector::R => &self.at.r,
            Vector::D => &self.at.d,
        })
    }

    fn residual(&self) -> f64 {
        self.at.rr.value().sqrt()
    }

    fn f(&self) -> f64 {
        self.at.f().value()
    }

    fn epsilon(&self) -> f64 {
        self.at.rr.epsilon()
    }
}

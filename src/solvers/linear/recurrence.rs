//! Hides the arithmetic of a running method, so that what watches over it is compiled once.

use super::iterate::{Iterate, Rule};
use crate::{
    linalg::{Scalar, vector},
    solvers::{Fractions, Step, Stop},
};

/// A rule at an iterate, seen in `f64` and in the scaled units.
pub trait Recurrence {
    /// Takes a step. Its α is for an x that is 2^`x_power` times the scaled one.
    fn step(&mut self, x_power: i32) -> Result<Step, Stop>;
    /// Replaces the updated residual by `r` and forgets the past.
    fn restart(&mut self, r: &[f64]);
    fn x(&self) -> Vec<f64>;
    /// The updated residual.
    fn r(&self) -> Vec<f64>;
    fn d(&self) -> Vec<f64>;
    /// The length of the updated residual.
    fn residual(&self) -> f64;
    /// f − c.
    fn f(&self) -> f64;
    /// The unit of rounding: zero while the numbers are exact.
    fn epsilon(&self) -> f64;
    /// The record of an exact run.
    fn fractions(&mut self) -> Option<Fractions> {
        None
    }
}

/// A rule and the iterate that it moves.
pub struct Running<T> {
    pub rule: Box<dyn Rule<T>>,
    pub at: Iterate<T>,
}

impl<T: Scalar> Running<T> {
    pub fn new(mut rule: Box<dyn Rule<T>>, mut at: Iterate<T>) -> Running<T> {
        rule.start(&mut at);
        Running { rule, at }
    }
}

impl<T: Scalar> Recurrence for Running<T> {
    fn step(&mut self, x_power: i32) -> Result<Step, Stop> {
        let (alpha, beta) = self.rule.step(&mut self.at)?;
        let alpha = alpha.value().scaled(x_power - self.at.d_power);
        Ok(Step { alpha, beta: beta.as_ref().map(T::value) })
    }

    fn restart(&mut self, r: &[f64]) {
        self.at.r = vector::convert(r);
        self.at.rr = T::dot(&self.at.r, &self.at.r);
        self.rule.start(&mut self.at);
    }

    fn x(&self) -> Vec<f64> {
        vector::values(&self.at.x)
    }

    fn r(&self) -> Vec<f64> {
        vector::values(&self.at.r)
    }

    fn d(&self) -> Vec<f64> {
        vector::values(&self.at.d)
    }

    fn residual(&self) -> f64 {
        self.at.rr.value().sqrt()
    }

    fn f(&self) -> f64 {
        self.at.f()
    }

    fn epsilon(&self) -> f64 {
        self.at.rr.epsilon()
    }
}

//! What every linear method holds and does: x, r and a direction d to move along.

use crate::{
    linalg::{Scalar, Symmetric},
    solvers::Stop,
};
use std::sync::Arc;

/// How many units of rounding dᵀAd must exceed to count as positive.
pub const FLATNESS: f64 = 2.0;

/// The state of a linear method, in units where the first residual is about one.
pub struct Iterate<T> {
    pub a: Arc<Symmetric<T>>,
    pub b: Vec<T>,
    pub x: Vec<T>,
    /// The residual, as updated step by step.
    pub r: Vec<T>,
    /// rᵀr.
    pub rr: T,
    pub d: Vec<T>,
    /// Ad, for the d whose curvature was last asked for.
    pub ad: Vec<T>,
    /// The power of two that turns d into the problem's own units.
    pub d_power: i32,
    /// See [`Symmetric::curvature_weights`].
    weights: Vec<T>,
}

impl<T: Scalar> Iterate<T> {
    /// The start at `x`, with d = r.
    pub fn new(a: Arc<Symmetric<T>>, b: Vec<T>, x: Vec<T>, weights: Vec<T>, d_power: i32) -> Iterate<T> {
        let r = a.residual(&b, &x);
        Iterate { rr: T::dot(&r, &r), d: r.clone(), ad: r.clone(), a, b, x, r, d_power, weights }
    }

    /// dᵀAd, when it is positive by more than rounding. This is the one product with A in a step.
    pub fn curvature(&mut self) -> Result<T, Stop> {
        T::multiply(&self.a, &self.d, &mut self.ad);
        let curvature = T::dot(&self.d, &self.ad);
        let rounding = FLATNESS * curvature.epsilon() * T::weighted_square(&self.weights, &self.d);
        if !curvature.is_finite() {
            Err(Stop::Diverged)
        } else if !curvature.is_positive() || curvature.value() < rounding {
            Err(Stop::NotPositiveDefinite)
        } else {
            Ok(curvature)
        }
    }

    /// x += αd and r −= αAd.
    pub fn advance(&mut self, alpha: &T) -> Result<(), Stop> {
        if !alpha.is_finite() {
            return Err(Stop::Diverged);
        }
        T::add_scaled(&mut self.x, alpha, &self.d);
        T::add_scaled(&mut self.r, &-alpha.clone(), &self.ad);
        self.rr = T::dot(&self.r, &self.r);
        Ok(())
    }

    /// Replaces r.
    pub fn set_residual(&mut self, r: Vec<T>) {
        self.rr = T::dot(&r, &r);
        self.r = r;
    }

    /// f(x) − c = −½xᵀ(b + r), which needs no product with A.
    pub fn f(&self) -> f64 {
        0.0 - (T::dot(&self.x, &self.b) + T::dot(&self.x, &self.r)).value() / 2.0
    }
}

/// One method's way from an iterate to the next.
pub trait Rule<T> {
    /// Forgets the past and sets the first direction from `at`.
    fn start(&mut self, at: &mut Iterate<T>);

    /// Steps along d and sets the next direction; returns α and β.
    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop>;
}

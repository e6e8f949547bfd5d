//! What every linear method holds and does: x, r and a direction d to move along.

use crate::{
    linalg::{Scalar, ScalarExt, Symmetric},
    solvers::Stop,
};
use std::sync::Arc;

/// How many units of rounding dᵀAd must exceed to count as positive.
pub(crate) const FLATNESS: f64 = 2.0;

/// The state of a linear method, in units where the first residual is about one.
pub(crate) struct Iterate<T> {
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
    /// xᵀ(b + r), which is −2(f − c) and needs no product with A.
    depth: T,
    /// See [`Symmetric::curvature_weights`].
    weights: Vec<T>,
}

impl<T: Scalar> Iterate<T> {
    /// The start at `x`, with d = r.
    pub(crate) fn new(
        a: Arc<Symmetric<T>>,
        b: Vec<T>,
        x: Vec<T>,
        weights: Vec<T>,
        d_power: i32,
    ) -> Iterate<T> {
        let r = a.residual(&b, &x);
        let (rr, depth) = (T::of(0.0), T::of(0.0));
        let mut at =
            Iterate { d: r.clone(), ad: r.clone(), r: Vec::new(), rr, depth, a, b, x, d_power, weights };
        at.set_residual(r);
        at
    }

    /// dᵀAd, when it is positive by more than rounding. This is the one product with A in a step.
    pub(crate) fn curvature(&mut self) -> Result<T, Stop> {
        T::multiply(&self.a, &self.d, &mut self.ad);
        let (curvature, size) = T::dot_and_weigh(&self.d, &self.ad, &self.weights);
        let rounding = FLATNESS * curvature.epsilon() * size;
        if !curvature.is_finite() {
            Err(Stop::Diverged)
        } else if !curvature.is_positive() || curvature.value() < rounding {
            Err(Stop::NotPositiveDefinite)
        } else {
            Ok(curvature)
        }
    }

    /// x += αd and r −= αAd.
    pub(crate) fn advance(&mut self, alpha: &T) -> Result<(), Stop> {
        if !alpha.is_finite() {
            return Err(Stop::Diverged);
        }
        (self.rr, self.depth) = T::advance(&mut self.x, &mut self.r, alpha, [&self.d, &self.ad, &self.b]);
        Ok(())
    }

    /// Replaces r.
    pub(crate) fn set_residual(&mut self, r: Vec<T>) {
        self.rr = T::dot(&r, &r);
        self.depth = T::dot(&self.x, &self.b) + T::dot(&self.x, &r);
        self.r = r;
    }

    /// f(x) − c.
    pub(crate) fn f(&self) -> T {
        T::of(0.0) - self.depth.ldexp(-1)
    }
}

/// One method's way from an iterate to the next.
pub(crate) trait Rule<T> {
    /// Forgets the past and sets the first direction from `at`.
    fn start(&mut self, at: &mut Iterate<T>);

    /// Steps along d and sets the next direction; returns α and β.
    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop>;
}

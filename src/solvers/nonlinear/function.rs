//! An objective in the arithmetic of a run: floats, or fractions for as long as they last.

use super::conditions::Search;
use crate::linalg::{
    Scalar, ScalarExt,
    vector::{plus, times},
};
use crate::problems::objective::{Objective, Ray, Sample};

/// An iterate.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Point<T> {
    pub x: Vec<T>,
    pub f: T,
    pub g: Vec<T>,
    /// The same in floats, by which searches and safeguards judge it.
    pub sample: Sample,
}

impl<T: Scalar> Point<T> {
    /// The point of a sample, as inexact as that is.
    pub(crate) fn inexact(sample: Sample) -> Point<T> {
        Point { x: inexact(&sample.x), f: T::inexact(sample.f), g: inexact(&sample.g), sample }
    }
}

/// Floats in the arithmetic `T`, which must not take them for exact.
pub(super) fn inexact<T: Scalar>(values: &[f64]) -> Vec<T> {
    values.iter().map(|&value| T::inexact(value)).collect()
}

/// Whether none of `values` has been rounded.
pub(super) fn is_exact<T: Scalar>(values: &[T]) -> bool {
    values.iter().all(|value| value.epsilon() == 0.0)
}

/// The points x + αd.
pub(super) struct Line<'a, T> {
    pub from: &'a Point<T>,
    pub d: &'a [T],
    /// φ′(0) = gᵀd.
    pub slope: T,
    /// The same line in floats.
    pub ray: Ray<'a>,
}

/// What a method asks of f, in the arithmetic `T`.
pub(super) trait Function<T: Scalar> {
    /// f in floats.
    fn floats(&self) -> &dyn Objective;

    /// Whether the run is an exercise: kept to the textbook, and recorded in full.
    fn is_exercise(&self) -> bool {
        false
    }

    /// A number that the caller set, such as a step.
    fn constant(&self, value: f64) -> T;

    fn at(&self, x: &[T]) -> Point<T>;

    /// ∇²f, row by row.
    fn hessian(&self, at: &Point<T>) -> Vec<T>;

    /// ∇²f·v.
    fn hessian_times(&self, at: &Point<T>, v: &[T]) -> Vec<T> {
        times(&self.hessian(at), v)
    }

    /// The point x + αd.
    fn arrive(&self, line: &Line<T>, alpha: &T) -> Point<T> {
        self.at(&plus(&line.from.x, alpha, line.d))
    }

    /// φ(α) and φ′(α).
    fn along(&self, line: &Line<T>, alpha: &T) -> (T, T) {
        let at = self.arrive(line, alpha);
        (at.f, T::dot(&at.g, line.d))
    }

    /// dᵀ∇²f d, if α = −gᵀd / dᵀ∇²f d is known to minimise φ, so that an exact search needs no trial.
    fn parabola(&self, _line: &Line<T>) -> Option<T> {
        None
    }

    /// The α that a search in floats stands for.
    fn step_of(&self, _line: &Line<T>, search: &Search) -> T {
        T::inexact(search.chosen.alpha)
    }

    /// `at`, rounded if this many `operations` on its numbers would take too long.
    fn affordable(&self, at: Point<T>, _operations: usize) -> Point<T> {
        at
    }
}

/// Any objective, in `f64`.
pub(super) struct Floats<'a>(pub &'a dyn Objective);

impl Function<f64> for Floats<'_> {
    fn floats(&self) -> &dyn Objective {
        self.0
    }

    fn constant(&self, value: f64) -> f64 {
        value
    }

    fn at(&self, x: &[f64]) -> Point<f64> {
        Point::inexact(self.0.at(x))
    }

    fn hessian(&self, at: &Point<f64>) -> Vec<f64> {
        self.0.hessian(&at.sample)
    }

    fn hessian_times(&self, at: &Point<f64>, v: &[f64]) -> Vec<f64> {
        self.0.hessian_times(&at.sample, v)
    }

    fn arrive(&self, line: &Line<f64>, alpha: &f64) -> Point<f64> {
        Point::inexact(self.0.arrive(&line.ray, *alpha))
    }

    fn along(&self, line: &Line<f64>, alpha: &f64) -> (f64, f64) {
        self.0.along(&line.ray, *alpha)
    }
}

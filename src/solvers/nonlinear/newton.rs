//! Newton's method: d = −∇²f⁻¹g.

use super::{
    curvature::{definite_direction, downhill_direction, stationary_direction},
    function::{Function, Point, inexact, is_exact},
    rule::Rule,
    trace::{Event, StepRecord},
};
use crate::linalg::{
    Eigen, Scalar, inverse,
    vector::{negated, times, values},
};

pub(super) struct Newton {
    damped: bool,
    /// Whether the last direction led to the minimiser of the Taylor model.
    convex: bool,
}

impl Newton {
    pub(super) fn new(damped: bool) -> Newton {
        Newton { damped, convex: true }
    }
}

impl<T: Scalar> Rule<T> for Newton {
    fn direction(&mut self, f: &dyn Function<T>, at: &Point<T>, step: &mut StepRecord<T>) -> Option<Vec<T>> {
        step.matrix = f.hessian(at);
        let d = definite_direction(&step.matrix, &at.g);
        self.convex = d.is_some();
        if self.convex {
            return d;
        }
        let (eigen, g) = (Eigen::of_rows(at.x.len(), &values(&step.matrix)), &at.sample.g);
        if self.damped {
            step.turn = Some(Event::Modified);
            let d = eigen.and_then(|eigen| downhill_direction(&eigen, g));
            return Some(d.map_or_else(|| negated(&at.g), |d| inexact(&d)));
        }
        step.turn = Some(Event::Indefinite);
        // Eigenvectors have no fractions, but they tell a singular matrix from rounding.
        match is_exact(&step.matrix).then(|| inverse(&step.matrix)).flatten() {
            Some(inverse) => Some(negated(&times(&inverse, &at.g))),
            None => stationary_direction(&eigen?, g).map(|d| inexact(&d)),
        }
    }

    fn has_unit_step(&self) -> bool {
        self.convex
    }

    fn reset(&mut self, _: &mut StepRecord<T>) {
        self.convex = false;
    }
}

/// The most decimal places that [`correct_digits`] counts.
pub const MOST_DIGITS: f64 = 16.0;

/// The decimal places that an iterate has right when it is `error` away from x*.
/// Each whole one is a factor of ten in the error.
pub fn correct_digits(error: f64) -> f64 {
    if error.abs() < 1.0 { (-error.abs().log10()).min(MOST_DIGITS) } else { 0.0 }
}

/// 2l/(3M): Newton's method converges from within this distance of x*, where ∇²f(x*) ⪰ lI and
/// the Hessian is M-Lipschitz.
pub fn guaranteed_radius(l: f64, m: f64) -> f64 {
    2.0 * l / (3.0 * m)
}

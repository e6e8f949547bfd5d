//! Newton's method: d = −∇²f⁻¹g.

use super::{
    Event, StepTrace,
    curvature::{downhill_direction, stationary_direction, steepest_direction},
    rule::{Rule, scaled},
};
use crate::linalg::Eigen;
use crate::problems::objective::{Objective, Sample};

pub(super) struct Newton {
    damped: bool,
    /// Whether the last direction led to the minimiser of the Taylor model.
    convex: bool,
}

impl Newton {
    pub fn pure() -> Newton {
        Newton { damped: false, convex: true }
    }

    pub fn damped() -> Newton {
        Newton { damped: true, convex: true }
    }
}

impl Rule for Newton {
    fn direction(&mut self, f: &dyn Objective, at: &Sample, step: &mut StepTrace) -> Option<Vec<f64>> {
        step.matrix = f.hessian(at);
        let d = steepest_direction(&step.matrix, &at.g);
        self.convex = d.is_some();
        if self.convex {
            return d;
        }
        let eigen = Eigen::of_rows(at.x.len(), &step.matrix);
        if self.damped {
            step.turn = Some(Event::Modified);
            eigen.and_then(|eigen| downhill_direction(&eigen, &at.g)).or_else(|| Some(scaled(-1.0, &at.g)))
        } else {
            step.turn = Some(Event::Indefinite);
            stationary_direction(&eigen?, &at.g)
        }
    }

    fn has_unit_step(&self) -> bool {
        self.convex
    }

    fn reset(&mut self, _: &mut StepTrace) {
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

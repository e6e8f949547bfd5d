//! The ways to choose directions on a smooth function. Each row of the table of methods names one.

use super::{beta::Beta, quasi_newton::Update};

/// A way to choose directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    /// Down the gradient, with a line search or a fixed step.
    Gradient {
        searches: bool,
    },
    Conjugate(Beta),
    /// To the minimum of the quadratic model, or towards it with a line search.
    Newton {
        damped: bool,
    },
    QuasiNewton(Update),
    Lbfgs,
}

impl Family {
    /// Whether it has a line search.
    pub(crate) fn searches(self) -> bool {
        !matches!(self, Family::Gradient { searches: false } | Family::Newton { damped: false })
    }

    /// Whether it keeps an n × n matrix.
    pub(super) fn keeps_matrix(self) -> bool {
        matches!(self, Family::Newton { .. } | Family::QuasiNewton(_))
    }

    /// Whether it learns an H ≈ ∇²f⁻¹.
    pub(crate) fn learns_inverse(self) -> bool {
        matches!(self, Family::QuasiNewton(_) | Family::Lbfgs)
    }

    /// The usual c₂. Methods whose full step is usually right can do with a loose search; DFP
    /// mends a poor H too slowly for that.
    pub(super) fn curvature_constant(self) -> f64 {
        match self {
            Family::Newton { damped: true }
            | Family::QuasiNewton(Update::Sr1 | Update::Bfgs)
            | Family::Lbfgs => 0.9,
            Family::Newton { damped: false } | Family::QuasiNewton(Update::Dfp) => 0.1,
            Family::Gradient { .. } | Family::Conjugate(_) => 0.1,
        }
    }
}

//! The β of nonlinear CG: a ratio of two products, each with its value beside its letters.
//!
//! Hager and Zhang, "A survey of nonlinear conjugate gradient methods" (2006), lists the formulas.

use super::{
    function::{Floats, Function, Point},
    trace::{Ratio, StepTrace},
};
use crate::linalg::Scalar;
use crate::problems::objective::Objective;

/// A product of the last gradient g, the next one g′, their difference y and the direction d.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    NextSquared,
    LastSquared,
    NextDotY,
    NextDotCorrectedY,
    DDotY,
    MinusDDotLast,
    NextHessianD,
    DHessianD,
}

impl Term {
    /// As markup, with `g_K`, `g_N` and `D_K` for g, g′ and d. Each scene puts in its own letters.
    fn letters(self) -> &'static str {
        match self {
            Term::NextSquared => "‖g_N‖^2",
            Term::LastSquared => "‖g_K‖^2",
            Term::NextDotY => "g_N^Ty",
            Term::NextDotCorrectedY => "(y − 2D_K‖y‖^2/D_K^Ty)^Tg_N",
            Term::DDotY => "D_K^Ty",
            Term::MinusDDotLast => "−D_K^Tg_K",
            Term::NextHessianD => "g_N^T∇^2f D_K",
            Term::DHessianD => "D_K^T∇^2f D_K",
        }
    }

    /// `bent` is ∇²f·d.
    fn value<T: Scalar>(self, [g, next, y, d, bent]: [&[T]; 5]) -> T {
        let dot = T::dot;
        match self {
            Term::NextSquared => dot(next, next),
            Term::LastSquared => dot(g, g),
            Term::NextDotY => dot(next, y),
            Term::NextDotCorrectedY => dot(y, next) - T::of(2.0) * dot(d, next) * (dot(y, y) / dot(d, y)),
            Term::DDotY => dot(d, y),
            Term::MinusDDotLast => -dot(d, g),
            Term::NextHessianD => dot(next, bent),
            Term::DHessianD => dot(d, bent),
        }
    }
}

/// A formula for β.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Beta {
    terms: [Term; 2],
    /// Whether a negative ratio gives way to zero.
    pub is_clipped: bool,
}

impl Beta {
    pub(crate) const fn ratio(top: Term, bottom: Term) -> Beta {
        Beta { terms: [top, bottom], is_clipped: false }
    }

    pub(crate) const fn clipped(self) -> Beta {
        Beta { is_clipped: true, ..self }
    }

    /// The numerator and the denominator, as markup.
    pub(crate) fn letters(self) -> [&'static str; 2] {
        self.terms.map(Term::letters)
    }

    pub(super) fn needs_hessian(self) -> bool {
        self.terms.iter().any(|term| matches!(term, Term::NextHessianD | Term::DHessianD))
    }

    /// The ratio after a step along `d` that led to `to`, and changed the gradient from `g` by `y`.
    pub(super) fn of<T: Scalar>(self, f: &dyn Function<T>, to: &Point<T>, [g, d, y]: [&[T]; 3]) -> Ratio<T> {
        let bent = if self.needs_hessian() { f.hessian_times(to, d) } else { Vec::new() };
        let [top, bottom] = self.terms.map(|term| term.value([g, &to.g, y, d, &bent]));
        Ratio { top, bottom }
    }

    /// The numerator and the denominator after `step` of any method, which led to `to`.
    pub(crate) fn after(self, f: &dyn Objective, to: &[f64], step: &StepTrace) -> [f64; 2] {
        let Ratio { top, bottom } = self.of(&Floats(f), &Floats(f).at(to), [&step.g, &step.d, &step.y]);
        [top, bottom]
    }
}

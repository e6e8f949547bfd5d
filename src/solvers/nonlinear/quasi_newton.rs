//! SR1, DFP and BFGS: d = −Hg, with H ≈ ∇²f⁻¹ learnt so that H′y = s.

use super::{
    function::{Function, Point},
    rule::Rule,
    trace::{Event, MAX_RECORDED_ORDER, StepRecord},
};
use crate::linalg::{
    Scalar, ScalarExt,
    vector::{identity, minus, negated, norm, times, values},
};
use std::ops::Range;

/// H starts as I, as in the textbook, while sᵀy/yᵀy is in this range. Outside it the units of f
/// make I a guess too bad to recover from.
const NEAR_IDENTITY: Range<f64> = 1e-5..1e2;

/// The formula for the next H of a quasi-Newton method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Update {
    Sr1,
    Dfp,
    Bfgs,
}

impl Update {
    /// The next H as markup, with `H_K` for this one, and the definition of any letter besides s and y.
    pub(crate) fn letters(self) -> (&'static str, Option<&'static str>) {
        match self {
            Update::Sr1 => ("H_K + \\frac{vv^T}{v^Ty}", Some("v = s − H_Ky")),
            Update::Dfp => ("H_K + \\frac{ss^T}{s^Ty} − \\frac{H_Kyy^TH_K}{y^TH_Ky}", None),
            Update::Bfgs => ("(I − ρsy^T)H_K(I − ρys^T) + ρss^T", Some("ρ = 1/s^Ty")),
        }
    }
}

/// The products that the updates are made of, for the method and for the scenes that show its working.
pub(crate) struct Products<T> {
    pub sy: T,
    pub hy: Vec<T>,
    pub yhy: T,
    /// s − Hy.
    pub v: Vec<T>,
    pub vy: T,
}

impl<T: Scalar> Products<T> {
    pub(crate) fn new(h: &[T], s: &[T], y: &[T]) -> Products<T> {
        let hy = times(h, y);
        let v = minus(s, &hy);
        Products { sy: T::dot(s, y), yhy: T::dot(y, &hy), vy: T::dot(&v, y), hy, v }
    }
}

pub(super) struct QuasiNewton<T> {
    formula: Update,
    n: usize,
    h: Vec<T>,
    /// Whether H knows the scale of f: it was given, or has been updated since it was I.
    learnt: bool,
}

/// Whether `product` = uᵀv is zero: exactly in fractions, and in floats to within this `cosine`.
fn is_negligible<T: Scalar>(product: &T, u: &[T], v: &[T], cosine: f64) -> bool {
    product.is_zero()
        || (product.epsilon() > 0.0 && product.value().abs() <= cosine * norm(&values(u)) * norm(&values(v)))
}

/// Whether f curves upwards along the step. Only then does an update keep H positive definite.
pub(super) fn curves_up<T: Scalar>(s: &[T], y: &[T]) -> bool {
    let sy = T::dot(s, y);
    sy.is_positive() && !is_negligible(&sy, s, y, 1e-14)
}

impl<T: Scalar> QuasiNewton<T> {
    /// The method from `h0`, or from I.
    pub(super) fn new(formula: Update, n: usize, h0: Option<Vec<T>>) -> QuasiNewton<T> {
        QuasiNewton { formula, n, learnt: h0.is_some(), h: h0.unwrap_or_else(|| identity(n, T::of(1.0))) }
    }

    /// H += uvᵀ/divisor.
    fn add(&mut self, u: &[T], v: &[T], divisor: T) {
        for (row, u) in self.h.chunks_mut(self.n).zip(u) {
            T::add_scaled(row, &(u.clone() / divisor.clone()), v);
        }
    }

    fn update(&mut self, s: &[T], y: &[T], as_posed: bool) -> Option<Event> {
        if self.formula != Update::Sr1 && !curves_up(s, y) {
            return Some(Event::NegativeCurvature);
        }
        let scale = (T::dot(s, y).value() / T::dot(y, y).value()).abs();
        let rescale = !self.learnt && !as_posed && scale.is_normal() && !NEAR_IDENTITY.contains(&scale);
        if rescale {
            // The whole of it would make SR1's denominator zero.
            self.h = identity(self.n, T::inexact(0.5 * scale));
        }
        let Products { sy, hy, yhy, v, vy } = Products::new(&self.h, s, y);
        match self.formula {
            Update::Sr1 => {
                if is_negligible(&vy, &v, y, 1e-8) {
                    return Some(Event::TinyDenominator);
                }
                self.add(&v, &v, vy);
            }
            Update::Dfp => {
                self.add(s, s, sy);
                self.add(&hy, &hy, -yhy);
            }
            // (I − ρsyᵀ)H(I − ρysᵀ) + ρssᵀ multiplied out, with ρ = 1/sᵀy.
            Update::Bfgs => {
                self.add(s, &hy, -sy.clone());
                self.add(&hy, s, -sy.clone());
                self.add(s, s, sy.clone() / (T::of(1.0) + yhy / sy));
            }
        }
        self.learnt = true;
        rescale.then_some(Event::Rescaled)
    }

    fn shown(&self) -> Vec<T> {
        if self.n <= MAX_RECORDED_ORDER { self.h.clone() } else { Vec::new() }
    }
}

impl<T: Scalar> Rule<T> for QuasiNewton<T> {
    fn direction(&mut self, _: &dyn Function<T>, at: &Point<T>, step: &mut StepRecord<T>) -> Option<Vec<T>> {
        step.matrix = self.shown();
        Some(negated(&times(&self.h, &at.g)))
    }

    fn has_unit_step(&self) -> bool {
        self.learnt
    }

    fn reset(&mut self, step: &mut StepRecord<T>) {
        *self = QuasiNewton::new(self.formula, self.n, None);
        step.matrix = self.shown();
    }

    fn learn(&mut self, f: &dyn Function<T>, _: &Point<T>, step: &mut StepRecord<T>) -> Option<T> {
        step.update = self.update(&step.s, &step.y, f.is_exercise());
        step.updated = self.shown();
        None
    }
}

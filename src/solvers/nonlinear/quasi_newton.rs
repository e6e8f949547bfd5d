//! SR1, DFP and BFGS: d = −Hg, with H ≈ ∇²f⁻¹ learnt so that H′y = s.

use super::{
    Event, StepTrace,
    rule::{Rule, scaled},
};
use crate::linalg::vector::{add_scaled, difference, dot, norm};
use crate::problems::objective::{Objective, Sample, multiply};
use crate::solvers::{MAX_PATH_ORDER, Method};
use std::ops::Range;

/// H starts as I, as in the textbook, while sᵀy/yᵀy is in this range. Outside it the units of f
/// make I a guess too bad to recover from.
const NEAR_IDENTITY: Range<f64> = 1e-5..1e2;

pub(super) struct QuasiNewton {
    method: Method,
    n: usize,
    h: Vec<f64>,
    /// Whether H has been updated since it was I.
    learnt: bool,
}

/// Whether f curves upwards along the step. Only then does an update keep H positive definite.
pub(super) fn curves_up(s: &[f64], y: &[f64]) -> bool {
    dot(s, y) > 1e-14 * norm(s) * norm(y)
}

/// `scale`·I.
pub(super) fn identity(n: usize, scale: f64) -> Vec<f64> {
    let mut matrix = vec![0.0; n * n];
    matrix.iter_mut().step_by(n + 1).for_each(|entry| *entry = scale);
    matrix
}

impl QuasiNewton {
    pub fn new(method: Method, n: usize) -> QuasiNewton {
        QuasiNewton { method, n, h: identity(n, 1.0), learnt: false }
    }

    /// H += uvᵀ/divisor.
    fn add(&mut self, u: &[f64], v: &[f64], divisor: f64) {
        self.h.chunks_mut(self.n).zip(u).for_each(|(row, u)| add_scaled(row, u / divisor, v));
    }

    fn update(&mut self, s: &[f64], y: &[f64]) -> Option<Event> {
        if self.method != Method::Sr1 && !curves_up(s, y) {
            return Some(Event::NegativeCurvature);
        }
        let sy = dot(s, y);
        let scale = (sy / dot(y, y)).abs();
        let rescale = !self.learnt && scale.is_normal() && !NEAR_IDENTITY.contains(&scale);
        if rescale {
            // The whole of it would make SR1's denominator zero.
            self.h = identity(self.n, 0.5 * scale);
        }
        let hy = multiply(&self.h, y);
        match self.method {
            Method::Sr1 => {
                let v = difference(s, &hy);
                if dot(&v, y).abs() <= 1e-8 * norm(&v) * norm(y) {
                    return Some(Event::TinyDenominator);
                }
                self.add(&v, &v, dot(&v, y));
            }
            Method::Dfp => {
                self.add(s, s, sy);
                self.add(&hy, &hy, -dot(y, &hy));
            }
            // (I − ρsyᵀ)H(I − ρysᵀ) + ρssᵀ multiplied out, with ρ = 1/sᵀy.
            _ => {
                self.add(s, &hy, -sy);
                self.add(&hy, s, -sy);
                self.add(s, s, sy / (1.0 + dot(y, &hy) / sy));
            }
        }
        self.learnt = true;
        rescale.then_some(Event::Rescaled)
    }

    fn shown(&self) -> Vec<f64> {
        if self.n <= MAX_PATH_ORDER { self.h.clone() } else { Vec::new() }
    }
}

impl Rule for QuasiNewton {
    fn direction(&mut self, _: &dyn Objective, at: &Sample, step: &mut StepTrace) -> Option<Vec<f64>> {
        step.matrix = self.shown();
        Some(scaled(-1.0, &multiply(&self.h, &at.g)))
    }

    fn has_unit_step(&self) -> bool {
        self.learnt
    }

    fn reset(&mut self, step: &mut StepTrace) {
        *self = QuasiNewton::new(self.method, self.n);
        step.matrix = self.shown();
    }

    fn learn(&mut self, _: &dyn Objective, _: &Sample, step: &mut StepTrace) -> Option<f64> {
        step.update = self.update(&step.s, &step.y);
        step.updated = self.shown();
        None
    }
}

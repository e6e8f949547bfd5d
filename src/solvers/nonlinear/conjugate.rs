//! Nonlinear conjugate gradients: d′ = −g′ + βd, with nine ways to choose β.
//!
//! Hager and Zhang, "A survey of nonlinear conjugate gradient methods" (2006), lists them.

use super::{
    Event, Restart, StepTrace,
    rule::{Rule, plus, scaled},
};
use crate::linalg::vector::dot;
use crate::problems::objective::{Objective, Sample};
use crate::solvers::Method;

pub(super) struct Conjugate {
    method: Method,
    restart: Restart,
    /// Steps since the last one along −g, that one included.
    age: usize,
    previous: Vec<f64>,
    beta: Option<f64>,
    turn: Option<Event>,
}

impl Conjugate {
    pub fn new(method: Method, restart: Restart) -> Conjugate {
        Conjugate { method, restart, age: 0, previous: Vec::new(), beta: None, turn: None }
    }

    /// `h` is g′, the new gradient.
    fn formula(&self, f: &dyn Objective, to: &Sample, StepTrace { g, d, y, .. }: &StepTrace) -> f64 {
        let h = &to.g;
        match self.method {
            Method::CgHs => dot(h, y) / dot(d, y),
            Method::CgFr => dot(h, h) / dot(g, g),
            Method::CgDaniel => {
                let bent = f.hessian_times(to, d);
                dot(h, &bent) / dot(d, &bent)
            }
            Method::CgCd => dot(h, h) / -dot(d, g),
            Method::CgLs => dot(h, y) / -dot(d, g),
            Method::CgDy => dot(h, h) / dot(d, y),
            Method::CgHz => (dot(y, h) - 2.0 * dot(d, h) * (dot(y, y) / dot(d, y))) / dot(d, y),
            _ => dot(h, y) / dot(g, g),
        }
    }
}

impl Rule for Conjugate {
    fn direction(&mut self, _: &dyn Objective, at: &Sample, step: &mut StepTrace) -> Option<Vec<f64>> {
        (step.beta, step.turn, step.previous) = (self.beta, self.turn, self.previous.clone());
        let down = scaled(-1.0, &at.g);
        Some(match self.beta {
            Some(beta) => plus(&down, beta, &self.previous),
            None => down,
        })
    }

    fn reset(&mut self, step: &mut StepTrace) {
        (self.age, step.beta) = (0, Some(0.0));
    }

    fn learn(&mut self, f: &dyn Objective, to: &Sample, step: &mut StepTrace) -> Option<f64> {
        self.age += 1;
        let beta = self.formula(f, to, step);
        let square = dot(&to.g, &to.g);
        // −g′ᵀd′. With a margin, as in one dimension some formulas cancel d′ down to rounding.
        let descends = beta.is_finite() && square - beta * dot(&to.g, &step.d) > 1e-8 * square;
        self.turn = match self.restart {
            Restart::Every(steps) if self.age >= steps => Some(Event::Periodic),
            Restart::Powell if dot(&to.g, &step.g).abs() >= 0.2 * square => Some(Event::Powell),
            _ if self.method == Method::CgPrPlus && beta < 0.0 => Some(Event::Clipped),
            _ => (!descends).then_some(Event::Reset),
        };
        if self.turn.is_some() {
            self.age = 0;
        }
        self.previous.clone_from(&step.d);
        self.beta = Some(if self.turn.is_some() { 0.0 } else { beta });
        self.beta
    }
}

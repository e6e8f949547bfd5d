//! The methods whose α and β are fixed in advance from μ and L.
//!
//! Written with a direction, each needs one product a step, like CG:
//!
//! | Method | As usually written | d for the next step |
//! | --- | --- | --- |
//! | Fixed step | x' = x + hr | r' |
//! | Heavy ball | x' = x + hr + β(x − x₋₁) | r' + βd |
//! | Nesterov | y = x + β(x − x₋₁);  x' = y + h·r(y) | r' + β(d − hAd) |

use super::iterate::{Iterate, Rule};
use crate::{
    linalg::Scalar,
    solvers::{Method, Stop, bounds},
};

/// A residual that has grown this many times has diverged. The heavy ball overshoots by less
/// than √κ, so no converging run gets here.
const RUNAWAY: f64 = 1e9;

/// Fixed-step descent, the heavy ball or Nesterov's method.
pub struct Momentum {
    /// The step size.
    pub h: f64,
    beta: Beta,
    looks_ahead: bool,
    steps: usize,
    first_rr: f64,
}

enum Beta {
    None,
    Constant(f64),
    /// (k − 1)/(k + 2), for μ = 0.
    Growing,
}

impl Momentum {
    /// The textbook parameters of `method` for a spectrum within [μ, L]. When μ ≤ 0 the formulas
    /// would put the step on the edge of divergence, so it is 1/L with a growing momentum.
    pub fn tuned(method: Method, mu: f64, l: f64) -> Momentum {
        let l = if l > 0.0 { l } else { 1.0 };
        let sizes = bounds::step_sizes(mu, l);
        let rate = bounds::accelerated_rate(l / mu);
        let (h, beta) = match (method, mu > 0.0) {
            (Method::HeavyBall, true) => {
                (4.0 / (l + mu + 2.0 * (l * mu).sqrt()), Beta::Constant(rate * rate))
            }
            (Method::Nesterov, true) => (sizes.cautious, Beta::Constant(rate)),
            (Method::HeavyBall | Method::Nesterov, false) => (sizes.cautious, Beta::Growing),
            (_, true) => (sizes.best, Beta::None),
            (_, false) => (sizes.cautious, Beta::None),
        };
        Momentum { h, beta, looks_ahead: method == Method::Nesterov, steps: 0, first_rr: 0.0 }
    }
}

impl<T: Scalar> Rule<T> for Momentum {
    fn start(&mut self, at: &mut Iterate<T>) {
        at.d.clone_from_slice(&at.r);
        self.first_rr = self.first_rr.max(at.rr.value());
        self.steps = 0;
    }

    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        if at.rr.value() > RUNAWAY * RUNAWAY * self.first_rr {
            return Err(Stop::Diverged);
        }
        let h = T::of(self.h);
        // Momentum may cancel the residual for one step, which says nothing about A.
        if let Err(stop) = at.curvature()
            && (at.rr.is_zero() || !at.d.iter().all(T::is_zero))
        {
            return Err(stop);
        }
        at.advance(&h)?;
        self.steps += 1;
        let beta = match self.beta {
            Beta::None => None,
            Beta::Constant(beta) => Some(T::of(beta)),
            Beta::Growing => Some(T::of((self.steps as f64 - 1.0) / (self.steps as f64 + 2.0))),
        };
        if self.looks_ahead {
            T::add_scaled(&mut at.d, &-h.clone(), &at.ad);
        }
        T::scale_and_add(&mut at.d, beta.as_ref().unwrap_or(&T::of(0.0)), &at.r);
        Ok((h, beta))
    }
}

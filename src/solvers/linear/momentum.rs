//! The methods whose α and β are fixed in advance from μ and L.
//!
//! Written with a direction, each needs one product a step, like CG:
//!
//! | Method | As usually written | d for the next step |
//! | --- | --- | --- |
//! | Fixed step | x' = x + hr | r' |
//! | Heavy ball | x' = x + hr + β(x − x₋₁) | r' + βd |
//! | Nesterov | y = x + β(x − x₋₁);  x' = y + h·r(y) | r' + β(d − hAd) |
//!
//! When μ ≤ 0 the textbook's parameters would put the step on the edge of divergence, so it is 1/L, with
//! a growing momentum.

use super::{
    given::{Given, Started},
    iterate::{Iterate, Rule},
    metric::Metric,
};
use crate::{
    linalg::Scalar,
    solvers::{Stop, bounds},
};

/// A residual that has grown this many times has diverged. The heavy ball overshoots by less
/// than √κ, so no converging run gets here.
const RUNAWAY: f64 = 1e9;

/// Fixed-step descent, the heavy ball or Nesterov's method.
struct Momentum {
    /// The step size.
    h: f64,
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

pub(crate) fn fixed_step<T: Scalar>(_: &Iterate<T>, _: Metric<T>, given: &mut dyn Given) -> Started<T> {
    let (mu, l) = given.extremes();
    let sizes = bounds::step_sizes(mu, positive(l));
    let h = given.stepsize(l).unwrap_or(if mu > 0.0 { sizes.best } else { sizes.cautious });
    Ok(Box::new(Momentum::new(h, Beta::None, false)))
}

pub(crate) fn heavy_ball<T: Scalar>(_: &Iterate<T>, _: Metric<T>, given: &mut dyn Given) -> Started<T> {
    let tuned = |mu: f64, l: f64, rate: f64| (4.0 / (l + mu + 2.0 * (l * mu).sqrt()), rate * rate);
    Ok(Box::new(Momentum::accelerated(given, tuned, false)))
}

pub(crate) fn nesterov<T: Scalar>(_: &Iterate<T>, _: Metric<T>, given: &mut dyn Given) -> Started<T> {
    Ok(Box::new(Momentum::accelerated(given, |_, l, rate| (1.0 / l, rate), true)))
}

/// L, or anything that gives a step where no curvature is positive.
fn positive(l: f64) -> f64 {
    if l > 0.0 { l } else { 1.0 }
}

impl Momentum {
    fn new(h: f64, beta: Beta, looks_ahead: bool) -> Momentum {
        Momentum { h, beta, looks_ahead, steps: 0, first_rr: 0.0 }
    }

    /// `tuned` gives h and β from μ > 0, L and (√κ − 1)/(√κ + 1).
    fn accelerated(
        given: &mut dyn Given,
        tuned: fn(f64, f64, f64) -> (f64, f64),
        looks_ahead: bool,
    ) -> Momentum {
        let (mu, l) = given.extremes();
        let l = positive(l);
        if mu > 0.0 {
            let (h, beta) = tuned(mu, l, bounds::accelerated_rate(l / mu));
            Momentum::new(h, Beta::Constant(beta), looks_ahead)
        } else {
            Momentum::new(1.0 / l, Beta::Growing, looks_ahead)
        }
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

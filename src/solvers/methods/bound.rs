//! The bounds that the rows name: each as a number, in letters, and with a problem's numbers.

use crate::solvers::bounds;
use crate::words::number::show;

/// What a bound may depend on.
#[derive(Clone, Copy)]
pub(crate) struct Constants {
    pub mu: f64,
    pub l: f64,
    pub kappa: f64,
    /// The first step size.
    pub h: f64,
}

/// The most that ‖e_k‖_A/‖e₀‖_A can be.
#[derive(Clone, Copy)]
pub(crate) struct Bound {
    /// Its value after k steps.
    pub share: fn(Constants, usize) -> f64,
    /// Its formula, as markup.
    pub letters: &'static str,
    /// The same with numbers for all but k.
    pub numbers: fn(Constants) -> String,
}

impl Bound {
    pub(crate) const FIXED_STEP: Bound = Bound {
        share: |c, k| bounds::fixed_step(c.mu, c.l, c.h, k),
        letters: "\\t{max}(|1 − hμ|, |1 − hL|)^k",
        numbers: |c| power(bounds::fixed_step(c.mu, c.l, c.h, 1)),
    };

    pub(crate) const DESCENT: Bound = Bound {
        share: |c, k| bounds::descent(c.kappa, k),
        letters: "(\\frac{κ − 1}{κ + 1})^k",
        numbers: |c| power(bounds::descent_rate(c.kappa)),
    };

    pub(crate) const HEAVY_BALL: Bound = Bound {
        share: |c, k| bounds::heavy_ball(c.kappa, k),
        letters: "(1 + \\frac{2\\sqrt{κ}}{\\sqrt{κ} + 1}k)(\\frac{\\sqrt{κ} − 1}{\\sqrt{κ} + 1})^k",
        numbers: |c| {
            let rate = bounds::accelerated_rate(c.kappa);
            format!("(1 + {}k){}", show(1.0 + rate), power(rate))
        },
    };

    pub(crate) const NESTEROV: Bound = Bound {
        share: |c, k| bounds::nesterov(c.kappa, k),
        letters: "\\sqrt{2}(1 − \\frac{1}{\\sqrt{κ}})^{k/2}",
        numbers: |c| format!("\\sqrt{{2}}{}", power((1.0 - 1.0 / c.kappa.sqrt()).sqrt())),
    };

    pub(crate) const CG: Bound = Bound {
        share: |c, k| bounds::cg(c.kappa, k),
        letters: "2(\\frac{\\sqrt{κ} − 1}{\\sqrt{κ} + 1})^k",
        numbers: |c| format!("2{}", power(bounds::accelerated_rate(c.kappa))),
    };
}

fn power(rate: f64) -> String {
    format!("({})^k", show(rate))
}

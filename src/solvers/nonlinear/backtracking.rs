//! Armijo's search: α = α₀, and α ← ρα until φ(α) ≤ φ(0) + c₁αφ′(0).

use super::conditions::{Conditions, Ending, MAX_TRIALS, Search, Trial};
use crate::linalg::{Scalar, ScalarExt};

/// The greatest factor ρ. Nearer one, a search would take many thousands of trials.
pub(super) const MAX_SHRINK: f64 = 0.99;

/// When this many halvings have not sufficed, α₀ had the wrong magnitude, and α falls by [`LEAP`].
const PATIENCE: f64 = 30.0;
const LEAP: f64 = 1e-4;

/// One trial of a search, as it is worked by hand.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TrialRecord<T> {
    pub alpha: T,
    /// φ(α); not finite where f is undefined.
    pub value: T,
    /// φ′(α).
    pub slope: T,
    /// φ(0) + c₁αφ′(0).
    pub bound: T,
    pub accepted: bool,
}

/// The numbers of one search, in the arithmetic of the run.
pub(super) struct Armijo<T> {
    /// φ(0).
    pub value: T,
    /// φ′(0).
    pub slope: T,
    pub c1: T,
    /// α₀.
    pub first: T,
    /// ρ.
    pub shrink: T,
}

impl<T: Scalar> Armijo<T> {
    /// Searches φ, and gives up at steps no longer than `grain`. Fractions are compared exactly,
    /// since exercises like to end on a tie; floats by the `conditions`, which allow for rounding.
    pub(super) fn search(
        self,
        conditions: Conditions,
        phi: &dyn Fn(&T) -> (T, T),
        grain: f64,
    ) -> (Search, Vec<TrialRecord<T>>) {
        let trials_a_halving = (0.5f64.ln() / self.shrink.value().ln()).max(1.0);
        let (mut alpha, mut trials, mut records) = (self.first, Vec::new(), Vec::new());
        let (ending, chosen) = loop {
            let (value, slope) = phi(&alpha);
            let trial = Trial::new(alpha.value(), value.value(), slope.value());
            let bound = self.value.clone() + self.c1.clone() * alpha.clone() * self.slope.clone();
            let excess = value.clone() - bound.clone();
            let accepted = trial.value.is_finite()
                && if excess.epsilon() == 0.0 { !excess.is_positive() } else { conditions.decreases(trial) };
            trials.push(trial);
            records.push(TrialRecord { alpha: alpha.clone(), value, slope, bound, accepted });
            let halvings = trials.len() as f64 / trials_a_halving;
            if accepted {
                break (Ending::Accepted, trial);
            } else if trial.value == f64::NEG_INFINITY {
                break (Ending::Unbounded, conditions.start);
            } else if trial.alpha <= grain || halvings >= MAX_TRIALS as f64 {
                break (Ending::blocked_by(trial), conditions.start);
            }
            alpha = match halvings < PATIENCE {
                true => alpha * self.shrink.clone(),
                false => T::inexact((LEAP * trial.alpha).max(0.5 * grain)),
            };
        };
        (Search { conditions, trials, chosen, ending }, records)
    }
}

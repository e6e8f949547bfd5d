//! The time that an exercise may spend on fractions, after which it goes on in decimals.

use crate::linalg::Number;
use crate::words::Message;
use std::cell::Cell;

/// What is left, in the multiply-adds of [`Setup::work`](super::nonlinear::Setup::work).
pub(super) struct Allowance(Cell<f64>);

impl Allowance {
    pub(super) fn new(work: f64) -> Allowance {
        Allowance(Cell::new(work))
    }

    /// Whether it covers this many `operations` on fractions of this many `bits`. Once it has not, it never does.
    pub(super) fn covers(&self, operations: f64, bits: f64) -> bool {
        // Each result is reduced, which takes a pass over its terms for each of their bits.
        self.0.set(self.0.get() - operations * (4000.0 + bits * (200.0 + bits / 8.0)));
        !self.is_spent()
    }

    fn is_spent(&self) -> bool {
        self.0.get() < 0.0
    }

    /// Says that step `k`, counted from 0, is the first in decimals for want of time, if that is so.
    pub(super) fn note(&self, k: usize) -> Option<Message> {
        self.is_spent().then(|| say!("nonlinear.decimals-sooner", k + 1))
    }
}

/// The length of the longest fraction among `numbers`.
pub(super) fn bits(numbers: &[Number]) -> f64 {
    numbers.iter().filter_map(Number::fraction).map(|fraction| fraction.bits()).max().unwrap_or(0) as f64
}

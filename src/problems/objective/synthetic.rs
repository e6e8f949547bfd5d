//! Seeded data for logistic regression, the same on every machine.

use super::Examples;
use crate::linalg::{Random, vector::unit};
use crate::words::Message;

/// The most entries, m × n, in synthetic data.
pub const MAX_SYNTHETIC_ENTRIES: usize = 10_000_000;

/// Two overlapping Gaussian clouds, mirror images through the origin.
///
/// The informative features are correlated and wider than the rest, which are standard normal
/// noise. That makes the loss ill-conditioned until μ outweighs it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Synthetic {
    /// m.
    pub rows: usize,
    /// n.
    pub features: usize,
    /// How many of the features say anything about the label; kept within 1 to n.
    pub informative: usize,
    /// The seed.
    pub seed: u64,
}

/// The size of the lectures' experiment.
impl Default for Synthetic {
    fn default() -> Synthetic {
        Synthetic { rows: 1000, features: 300, informative: 100, seed: 1 }
    }
}

/// The correlation between neighbouring informative features.
const CORRELATION: f64 = 0.6;

impl Synthetic {
    /// A standard normal x₀. It is far enough out that the loss is nothing like a quadratic
    /// there, which is what sets the β formulas and the restarts apart.
    pub fn start(&self) -> Vec<f64> {
        let mut random = Random::new(!self.seed);
        (0..self.features.min(MAX_SYNTHETIC_ENTRIES)).map(|_| random.normal()).collect()
    }

    /// The rows, with labels that alternate.
    pub fn generate(&self) -> Result<Examples, Message> {
        let (m, n) = (self.rows, self.features);
        if m < 2 || n == 0 || m.saturating_mul(n) > MAX_SYNTHETIC_ENTRIES {
            return Err(say!("logistic.bad-size", MAX_SYNTHETIC_ENTRIES));
        }
        let k = self.informative.clamp(1, n);
        let mut random = Random::new(self.seed);
        let axis = unit(&(0..k).map(|_| random.normal()).collect::<Vec<_>>());
        // Half the distance between the clouds, in standard deviations. With many features they
        // must be close, or some plane would separate them by chance.
        let offset = 0.6 + 1.6 / (n as f64 + 0.5);
        // As if each were a sum of k sources with weights uniform in [−1, 1].
        let width = (k as f64 / 3.0).sqrt().max(1.0);
        let fresh = (1.0 - CORRELATION * CORRELATION).sqrt();
        let (mut values, mut labels) = (Vec::with_capacity(m * n), Vec::with_capacity(m));
        for i in 0..m {
            let label = if i % 2 == 0 { 1.0 } else { -1.0 };
            let mut mixed = 0.0;
            for (j, along) in axis.iter().enumerate() {
                let source = random.normal() + label * offset * along;
                mixed = if j == 0 { source } else { CORRELATION * mixed + fresh * source };
                values.push(width * mixed);
            }
            (k..n).for_each(|_| values.push(random.normal()));
            labels.push(label);
        }
        Ok(Examples::dense(values, labels))
    }
}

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
        let mut sampler = Sampler::new(self)?;
        sampler.advance(usize::MAX);
        Ok(sampler.finish())
    }
}

/// [`Synthetic`] data in the making, some rows at a time.
pub(crate) struct Sampler {
    rows: usize,
    features: usize,
    random: Random,
    /// The direction from one cloud to the other, in the informative features.
    axis: Vec<f64>,
    values: Vec<f64>,
    labels: Vec<f64>,
}

impl Sampler {
    pub(crate) fn new(data: &Synthetic) -> Result<Sampler, Message> {
        let Synthetic { rows, features, informative, seed } = *data;
        if rows < 2 || features == 0 || rows.saturating_mul(features) > MAX_SYNTHETIC_ENTRIES {
            return Err(say!("logistic.bad-size", MAX_SYNTHETIC_ENTRIES));
        }
        let mut random = Random::new(seed);
        let axis = unit(&(0..informative.clamp(1, features)).map(|_| random.normal()).collect::<Vec<_>>());
        let (values, labels) = (Vec::with_capacity(rows * features), Vec::with_capacity(rows));
        Ok(Sampler { rows, features, random, axis, values, labels })
    }

    /// Adds rows with about this many `entries` in all, and returns the share of rows that are made.
    pub(crate) fn advance(&mut self, entries: usize) -> f64 {
        for _ in 0..entries.div_ceil(self.features).min(self.rows - self.labels.len()) {
            self.add_row();
        }
        self.labels.len() as f64 / self.rows as f64
    }

    /// The rows made so far, of which there must be one at least.
    pub(crate) fn finish(self) -> Examples {
        Examples::dense(self.values, self.labels)
    }

    fn add_row(&mut self) {
        let (n, k) = (self.features, self.axis.len());
        // Half the distance between the clouds, in standard deviations. With many features they
        // must be close, or some plane would separate them by chance.
        let offset = 0.6 + 1.6 / (n as f64 + 0.5);
        // As if each were a sum of k sources with weights uniform in [−1, 1].
        let width = (k as f64 / 3.0).sqrt().max(1.0);
        let fresh = (1.0 - CORRELATION * CORRELATION).sqrt();
        let label = if self.labels.len().is_multiple_of(2) { 1.0 } else { -1.0 };
        let mut mixed = 0.0;
        for (j, along) in self.axis.iter().enumerate() {
            let source = self.random.normal() + label * offset * along;
            mixed = if j == 0 { source } else { CORRELATION * mixed + fresh * source };
            self.values.push(width * mixed);
        }
        (k..n).for_each(|_| self.values.push(self.random.normal()));
        self.labels.push(label);
    }
}

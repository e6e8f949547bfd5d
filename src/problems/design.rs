//! The description of a generated problem: all that a link needs to carry.

use super::{MAX_EXACT_ORDER, named::named, poisson::MAX_POISSON_MODES};
use crate::words::{Message, number};

/// The most unknowns of a generated dense problem.
pub const MAX_DENSE_DESIGN: usize = 2_000;

/// The most unknowns of a Poisson problem.
pub const MAX_POISSON_DESIGN: usize = 200_000;

/// The greatest magnitude of a generated eigenvalue, and the reciprocal of the least L.
pub const MAX_EIGENVALUE: f64 = 1e100;

named! {
    /// A kind of matrix.
    pub Family {
        /// GᵀG for a Gaussian G, with its eigenvalues stretched to run from μ to L.
        Random "random",
        /// Evenly spaced clusters of eigenvalues from μ to L, rotated.
        Clustered "clustered",
        /// Evenly spaced eigenvalues from μ to L, rotated.
        Uniform "uniform",
        /// aᵢⱼ = 1/(i + j + 1), with b all ones.
        Hilbert "hilbert",
        /// Second differences on a line.
        Poisson1d "poisson-1d",
        /// The five-point Laplacian on a square, so n is rounded down to a square.
        Poisson2d "poisson-2d",
    }
}

/// A generated problem. Except for Hilbert's, x* is uniform in [0, 1]ⁿ and b = Ax*; x₀ is three
/// times a standard normal vector.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    /// The kind of matrix.
    pub family: Family,
    /// The number of unknowns.
    pub n: usize,
    /// The least eigenvalue of a random, clustered or uniform matrix; it may be zero.
    pub mu: f64,
    /// Its greatest eigenvalue.
    pub l: f64,
    /// The number of clusters.
    pub clusters: usize,
    /// Their width, from 0 (repeated eigenvalues) to 1 (they touch).
    pub width: f64,
    /// The seed of every random draw.
    pub seed: u32,
    /// Eigenvalues to use instead, if any. Entry i keeps the components of x* and x₀ that
    /// eigenvalue i of the unedited [`Modes`](super::Modes) has, and entries past n get seeded ones.
    pub eigenvalues: Vec<f64>,
}

impl Design {
    /// The design with seed 1 and, if it is clustered, four repeated eigenvalues.
    pub fn new(family: Family, n: usize, mu: f64, l: f64) -> Design {
        Design { family, n, mu, l, clusters: 4, width: 0.0, seed: 1, eigenvalues: Vec::new() }
    }

    /// A rotated matrix with these eigenvalues.
    pub fn given(eigenvalues: &[f64]) -> Design {
        Design {
            eigenvalues: eigenvalues.to_vec(),
            ..Design::new(Family::Uniform, eigenvalues.len(), 1.0, 1.0)
        }
    }

    /// The number of unknowns before any edit.
    pub fn order(&self) -> usize {
        if self.family == Family::Poisson2d { self.n.isqrt().pow(2) } else { self.n }
    }

    /// Whether [`eigenvalues`](Design::eigenvalues) may be set.
    pub fn is_editable(&self) -> bool {
        match self.family {
            Family::Hilbert => false,
            Family::Poisson1d | Family::Poisson2d => self.order() <= MAX_POISSON_MODES,
            _ => true,
        }
    }

    pub(super) fn check(&self) -> Result<(), Message> {
        let sparse = matches!(self.family, Family::Poisson1d | Family::Poisson2d);
        let most = if sparse { MAX_POISSON_DESIGN } else { MAX_DENSE_DESIGN };
        let within = |value: &f64| value.abs() <= MAX_EIGENVALUE;
        let ends = (0.0..=self.l).contains(&self.mu) && within(&self.l) && within(&(1.0 / self.l));
        if !(1..=most).contains(&self.n) {
            Err(say!("design.order", most))
        } else if self.eigenvalues.len() > MAX_DENSE_DESIGN {
            Err(say!("design.order", MAX_DENSE_DESIGN))
        } else if !self.eigenvalues.is_empty() && !self.is_editable() {
            Err(say!("design.not-editable"))
        } else if !self.eigenvalues.iter().all(within) || !(ends || sparse || self.family == Family::Hilbert)
        {
            Err(say!("design.ends", MAX_EIGENVALUE))
        } else if self.family == Family::Clustered
            && !(self.clusters > 0 && (0.0..=1.0).contains(&self.width))
        {
            Err(say!("design.clusters"))
        } else {
            Ok(())
        }
    }

    /// The ascending eigenvalues of a clustered or uniform matrix.
    pub(super) fn spaced_eigenvalues(&self) -> Vec<f64> {
        let n = self.n;
        let count = if self.family == Family::Clustered { self.clusters.min(n) } else { n };
        let width = if count < n { self.width / count as f64 } else { 0.0 };
        let mut values = Vec::new();
        for cluster in 0..count {
            let members = (cluster + 1) * n / count - cluster * n / count;
            // One division, so that whole μ and L give the nearest `f64` to a short fraction.
            let gaps = (count - 1).max(1);
            let centre = (self.mu * (gaps - cluster) as f64 + self.l * cluster as f64) / gaps as f64;
            let place = cluster as f64 / gaps as f64;
            for member in 0..members {
                let within = if members > 1 { member as f64 / (members - 1) as f64 } else { place };
                values.push(centre + (self.l - self.mu) * width * (within - place));
            }
        }
        values
    }

    /// The ascending `values`, stretched to run from μ to L. A problem small enough for exact
    /// arithmetic gets four digits, to keep its fractions short.
    pub(super) fn stretched(&self, values: &[f64]) -> Vec<f64> {
        let (least, most) = (values[0], values[values.len() - 1]);
        let stretch = |&value: &f64| {
            let between = self.mu + (self.l - self.mu) * ((value - least) / (most - least));
            match value {
                _ if value == most => self.l,
                _ if value == least || values.len() > MAX_EXACT_ORDER => between,
                _ => number::round(between, 4).max(self.mu).min(self.l),
            }
        };
        values.iter().map(stretch).collect()
    }
}

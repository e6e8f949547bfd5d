//! Estimates of the eigenvalues of a matrix that is too large to decompose.

use super::{Random, Tridiagonal, vector};

/// The Lanczos process from a seeded random vector, holding two vectors at a time.
pub struct Lanczos {
    previous: Vec<f64>,
    current: Vec<f64>,
    found: Tridiagonal,
    exhausted: bool,
}

impl Lanczos {
    /// The steps after which the extreme estimates are usually right to three digits of L.
    pub const STEPS: usize = 200;

    /// The start for a matrix of order `n`.
    pub fn new(n: usize) -> Lanczos {
        let mut random = Random::new(0);
        let start: Vec<f64> = (0..n).map(|_| random.uniform() - 0.5).collect();
        let current = vector::unit(&start);
        Lanczos { previous: start, current, found: Tridiagonal::default(), exhausted: false }
    }

    /// Whether more steps would add nothing.
    pub fn is_done(&self) -> bool {
        self.exhausted || self.steps() >= Lanczos::STEPS
    }

    /// The steps taken.
    pub fn steps(&self) -> usize {
        self.found.diagonal.len()
    }

    /// Takes one step, with one product.
    pub fn step(&mut self, times: &dyn Fn(&[f64]) -> Vec<f64>) {
        let mut next = times(&self.current);
        let size = vector::norm(&next);
        vector::add_scaled(&mut next, -self.found.beside.last().unwrap_or(&0.0), &self.previous);
        let along = vector::dot(&next, &self.current);
        vector::add_scaled(&mut next, -along, &self.current);
        let rest = vector::norm(&next);
        self.exhausted = rest <= 1e-12 * size || !rest.is_finite();
        if rest.is_finite() {
            self.found.diagonal.push(along);
            self.found.beside.push(rest);
            self.previous = std::mem::replace(&mut self.current, vector::unit(&next));
        }
    }

    /// The Ritz values, ascending. They lie within the spectrum and reach its ends first.
    pub fn estimates(&self) -> Vec<f64> {
        self.found.clone().eigenvalues()
    }
}

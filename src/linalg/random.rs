//! Seeded random numbers that are the same on every machine.

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

/// A stream of random numbers. It uses no function of the platform's mathematics library.
#[derive(Clone, Debug)]
pub struct Random(Pcg32);

impl Random {
    /// The stream that belongs to `seed`.
    pub fn new(seed: u64) -> Random {
        Random(Pcg32::seed_from_u64(seed))
    }

    /// Uniform in [0, 1).
    pub fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Uniform among the whole numbers below `count`.
    pub fn below(&mut self, count: usize) -> usize {
        (self.uniform() * count as f64) as usize
    }

    /// Standard normal, by Marsaglia's polar method.
    pub fn normal(&mut self) -> f64 {
        loop {
            let (u, v) = (2.0 * self.uniform() - 1.0, 2.0 * self.uniform() - 1.0);
            let square = u * u + v * v;
            if square > 0.0 && square < 1.0 {
                return u * (-2.0 * libm::log(square) / square).sqrt();
            }
        }
    }

    /// The sum of the squares of `freedom` standard normals, in constant time by Marsaglia and
    /// Tsang's method for the gamma distribution.
    pub fn chi_squared(&mut self, freedom: usize) -> f64 {
        let mode = freedom as f64 / 2.0 - 1.0 / 3.0;
        loop {
            let normal = self.normal();
            if freedom < 2 {
                return freedom as f64 * normal * normal;
            }
            let root = 1.0 + normal / (9.0 * mode).sqrt();
            let cube = root * root * root;
            if cube > 0.0
                && libm::log(self.uniform()) < normal * normal / 2.0 + mode * (1.0 - cube + libm::log(cube))
            {
                return 2.0 * mode * cube;
            }
        }
    }
}

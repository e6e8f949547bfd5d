//! Exercises from a seed: quadratics in the plane whose whole working is in small fractions.
//!
//! A saved link holds only the seed, so the draws below must never change.

use crate::linalg::{Number, Random, Scalar, vector};
use crate::problems::ExactProblem;
use crate::solvers::linear::worked::{self, Recipe};

/// No numerator or denominator of α, β, d or x is above this.
const LARGEST_TERM: u32 = 30;

/// f = p·x₁² + q·x₁x₂ + r·x₂² + s·x₁ + t·x₂, and a start.
pub(super) struct Exercise {
    coefficients: [i32; 5],
    start: [i32; 2],
}

/// FNV-1a, so that any word can be a seed.
fn hash(seed: &str) -> u64 {
    seed.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// The seed that "New exercise" gives after `seed`. Counting upwards never comes back to one.
pub(super) fn next_seed(seed: &str) -> String {
    seed.parse::<u32>().map_or(1, |number| number.wrapping_add(1)).to_string()
}

fn is_small(value: &Number) -> bool {
    value
        .text()
        .trim_start_matches('-')
        .split('/')
        .all(|term| term.parse().is_ok_and(|term: u32| term <= LARGEST_TERM))
}

impl Exercise {
    /// The first draw from `seed` that is worth working by hand.
    pub(super) fn of(seed: &str) -> Exercise {
        let mut random = Random::new(hash(seed));
        let mut draw = |low: i32, high: i32| low + random.below((high - low + 1) as usize) as i32;
        loop {
            let coefficients = [draw(1, 4), draw(-4, 4), draw(1, 4), draw(-6, 6), draw(-6, 6)];
            let exercise = Exercise { coefficients, start: [draw(-2, 2), draw(-2, 2)] };
            if exercise.is_tidy() {
                return exercise;
            }
        }
    }

    /// Whether it has a cross term and a b to slip on, and CG takes two steps in small fractions.
    fn is_tidy(&self) -> bool {
        let [p, q, r, s, t] = self.coefficients.map(f64::from);
        if q == 0.0 || q * q >= 4.0 * p * r || (s, t) == (0.0, 0.0) {
            return false;
        }
        let (a, b) = (vector::convert(&[2.0 * p, q, q, 2.0 * r]), vector::convert(&[-s, -t]));
        let problem = ExactProblem::new(&a, Some(b), Number::of(0.0), Some(self.start()));
        problem.and_then(|problem| worked::work(&problem, &Recipe::Cg, 2)).is_ok_and(|worked| {
            let points = worked.rows.iter().flat_map(|row| &row.x);
            let steps = worked.moves.iter().flat_map(|step| {
                step.d.iter().chain([&step.alpha.value]).chain(step.beta.iter().map(|beta| &beta.value))
            });
            worked.moves.len() == 2 && points.chain(steps).all(is_small)
        })
    }

    /// f, as a student would type it.
    pub(super) fn formula(&self) -> String {
        let mut text = String::new();
        for (coefficient, monomial) in self.coefficients.into_iter().zip(["x1^2", "x1x2", "x2^2", "x1", "x2"])
        {
            let sign = if coefficient < 0 { " - " } else { " + " };
            match coefficient.abs() {
                0 => {}
                1 => text.extend([sign, monomial]),
                size => text.extend([sign, &size.to_string(), monomial]),
            }
        }
        text.trim_start_matches(" + ").into()
    }

    pub(super) fn start(&self) -> Vec<Number> {
        vector::convert(&self.start.map(f64::from))
    }
}

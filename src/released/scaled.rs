//! Multiplying by a power of two, which the crate calls `ldexp`, as C does.

use crate::linalg::{Number, Symmetric, vector};

/// `v` times 2^`power`, which is exact unless it leaves the range of `f64`.
#[deprecated(note = "the name misleads: the factor is 2^power")]
pub fn scaled(v: &[f64], power: i32) -> Vec<f64> {
    vector::ldexp(v, power)
}

impl Symmetric {
    /// This matrix times 2^`power`.
    #[deprecated(note = "the name misleads: the factor is 2^power")]
    pub fn scaled(&self, power: i32) -> Symmetric {
        self.ldexp(power)
    }
}

impl Number {
    /// `numbers` times 2^`power`.
    #[deprecated(note = "the name misleads: the factor is 2^power")]
    pub fn all_scaled(numbers: &[Number], power: i32) -> Vec<Number> {
        Number::all_ldexp(numbers, power)
    }
}

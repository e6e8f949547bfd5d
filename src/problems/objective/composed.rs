//! An objective seen through a linear change of variables.

use super::{Cost, Objective, Sample, multiply};
use crate::linalg::vector::{add_scaled, axis};

/// z ↦ f(Tz). Newton's iterates for it are T⁻¹ times those for f; the gradient's are not.
#[derive(Clone, Copy)]
pub struct Composed<'a> {
    /// f.
    pub inner: &'a dyn Objective,
    /// The square matrix T, row by row.
    pub map: &'a [f64],
}

impl Composed<'_> {
    /// Tᵀv.
    fn pull_back(&self, v: &[f64]) -> Vec<f64> {
        let mut out = vec![0.0; v.len()];
        for (row, &weight) in self.map.chunks(v.len()).zip(v) {
            add_scaled(&mut out, weight, row);
        }
        out
    }
}

impl Objective for Composed<'_> {
    fn at(&self, z: &[f64]) -> Sample {
        let at = self.inner.at(&multiply(self.map, z));
        Sample::new(z, at.f, self.pull_back(&at.g), at.rounding)
    }

    /// Tᵀ∇²f T.
    fn hessian(&self, at: &Sample) -> Vec<f64> {
        let n = at.x.len();
        let inner = self.inner.hessian(&self.inner.at(&multiply(self.map, &at.x)));
        let mut out = Vec::new();
        for i in 0..n {
            out.extend_from_slice(&self.pull_back(&multiply(&inner, &multiply(self.map, &axis(n, i)))));
        }
        out
    }

    fn cost(&self) -> Cost {
        self.inner.cost()
    }
}

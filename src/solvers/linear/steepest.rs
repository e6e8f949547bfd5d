//! Steepest descent (Cauchy, 1847): down the gradient to the bottom of its parabola.

use super::{
    iterate::{Iterate, Rule},
    metric::Metric,
};
use crate::{linalg::Scalar, solvers::Stop};

/// Steepest descent in the metric δᵀMδ; M = I gives the ordinary gradient.
pub struct SteepestDescent<T> {
    pub m: Metric<T>,
}

impl<T: Scalar> Rule<T> for SteepestDescent<T> {
    fn start(&mut self, _: &mut Iterate<T>) {}

    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        let (z, rz) = self.m.solve(&at.r, &at.rr);
        at.d.clone_from_slice(z); // d = M⁻¹r
        let alpha = rz / at.curvature()?; // α = rᵀd / dᵀAd
        at.advance(&alpha)?; // x += αd;  r −= αAd
        Ok((alpha, None))
    }
}

//! Steepest descent (Cauchy, 1847): down the gradient to the bottom of its parabola.

use super::{
    given::{Given, Started},
    iterate::{Iterate, Rule},
    metric::Metric,
};
use crate::{linalg::Scalar, solvers::Stop};

/// Steepest descent in the metric δᵀMδ; M = I gives the ordinary gradient.
pub(crate) struct SteepestDescent<T> {
    pub m: Metric<T>,
    pub rz: T,
}

pub(crate) fn rule<T: Scalar>(at: &Iterate<T>, m: Metric<T>, _: &mut dyn Given) -> Started<T> {
    Ok(Box::new(SteepestDescent { m, rz: at.rr.clone() }))
}

impl<T: Scalar> Rule<T> for SteepestDescent<T> {
    fn start(&mut self, at: &mut Iterate<T>) {
        let (z, rz) = self.m.solve(&at.r, &at.rr);
        at.d.clone_from_slice(z); // d = M⁻¹r
        self.rz = rz;
    }

    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        let alpha = self.rz.clone() / at.curvature()?; // α = rᵀd / dᵀAd
        at.advance(&alpha)?; // x += αd;  r' = r − αAd
        self.start(at);
        Ok((alpha, None))
    }
}

//! Conjugate gradients (Hestenes and Stiefel, 1952), plain or preconditioned.
//!
//! ```text
//! r = b − Ax;  z = M⁻¹r;  d = z
//! repeat:  α = rᵀz / dᵀAd;  x += αd;  r' = r − αAd;  z' = M⁻¹r';  β = r'ᵀz' / rᵀz;  d = z' + βd
//! ```
//!
//! Without a preconditioner M = I, so z is r and rᵀz is rᵀr.

use super::{
    iterate::{Iterate, Rule},
    metric::Metric,
};
use crate::{linalg::Scalar, solvers::Stop};

/// All that CG remembers besides x, r and d.
pub(super) struct ConjugateGradients<T> {
    pub m: Metric<T>,
    pub rz: T,
}

impl<T: Scalar> ConjugateGradients<T> {
    pub(super) fn new(m: Metric<T>) -> ConjugateGradients<T> {
        ConjugateGradients { m, rz: T::of(0.0) }
    }
}

impl<T: Scalar> Rule<T> for ConjugateGradients<T> {
    fn start(&mut self, at: &mut Iterate<T>) {
        let (z, rz) = self.m.solve(&at.r, &at.rr);
        at.d.clone_from_slice(z);
        self.rz = rz;
    }

    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        let alpha = self.rz.clone() / at.curvature()?; // α = rᵀz / dᵀAd
        at.advance(&alpha)?; // x += αd;  r' = r − αAd
        let (z, rz) = self.m.solve(&at.r, &at.rr); // z' = M⁻¹r'
        let beta = rz.clone() / self.rz.clone(); // β = r'ᵀz' / rᵀz
        T::scale_and_add(&mut at.d, &beta, z); // d = z' + βd
        self.rz = rz;
        Ok((alpha, Some(beta)))
    }
}

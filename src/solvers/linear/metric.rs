//! The M of a preconditioned method.

use crate::linalg::{Factor, Scalar};
use std::sync::Arc;

/// A preconditioner with room for z, or the identity.
pub(crate) struct Metric<T> {
    factor: Option<Arc<Factor<T>>>,
    z: Vec<T>,
}

impl<T: Scalar> Metric<T> {
    /// The metric of `factor`; the identity without one.
    pub(crate) fn new(factor: Option<Arc<Factor<T>>>) -> Metric<T> {
        Metric { factor, z: Vec::new() }
    }

    /// z = M⁻¹r and rᵀz, given r and rᵀr. The identity does no work.
    pub(crate) fn solve<'a>(&'a mut self, r: &'a [T], rr: &T) -> (&'a [T], T) {
        let Some(factor) = &self.factor else { return (r, rr.clone()) };
        self.z.clear();
        self.z.extend_from_slice(r);
        factor.solve(&mut self.z);
        (&self.z, T::dot(r, &self.z))
    }
}

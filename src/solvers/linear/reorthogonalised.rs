//! CG that makes each residual orthogonal to all before it, as exact arithmetic would leave it.

use super::{
    cg::ConjugateGradients,
    given::{Given, Started},
    iterate::{Iterate, Rule},
    metric::Metric,
};
use crate::{
    linalg::{Basis, Order, Scalar},
    solvers::Stop,
};

/// The most numbers that reorthogonalisation keeps, 2n a step: all n steps up to n = 2,000.
pub const MAX_KEPT_NUMBERS: usize = 8_000_000;

/// The residuals that can be kept when there are `n` unknowns.
pub(crate) fn affordable(n: usize) -> usize {
    (MAX_KEPT_NUMBERS / (2 * n)).min(n)
}

/// CG with its earlier residuals, which are orthogonal in the product uᵀM⁻¹v.
struct Reorthogonalised<T> {
    cg: ConjugateGradients<T>,
    earlier: Basis<T>,
}

/// CG, reorthogonalised if that was asked for.
pub(crate) fn cg_as_asked<T: Scalar>(_: &Iterate<T>, m: Metric<T>, given: &mut dyn Given) -> Started<T> {
    let cg = ConjugateGradients::new(m);
    Ok(if given.reorthogonalises() {
        Box::new(Reorthogonalised { cg, earlier: Basis::default() })
    } else {
        Box::new(cg)
    })
}

impl<T: Scalar> Rule<T> for Reorthogonalised<T> {
    fn start(&mut self, at: &mut Iterate<T>) {
        self.earlier = Basis::default();
        self.cg.start(at);
    }

    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        if self.earlier.count() < affordable(at.r.len()) {
            self.earlier.push(&at.r, self.cg.m.solve(&at.r, &at.rr).0, self.cg.rz.clone());
        }
        let alpha = self.cg.rz.clone() / at.curvature()?;
        at.advance(&alpha)?;
        if at.rr.epsilon() > 0.0 {
            at.set_residual(self.earlier.reduce(&at.r, Order::Modified, &mut |_, _, _| {}));
        }
        let (z, rz) = self.cg.m.solve(&at.r, &at.rr);
        let beta = rz.clone() / std::mem::replace(&mut self.cg.rz, rz);
        T::scale_and_add(&mut at.d, &beta, z);
        Ok((alpha, Some(beta)))
    }
}

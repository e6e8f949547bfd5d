//! CG as textbooks first derive it: conjugate directions from the residuals, with one projection.

use crate::{
    linalg::{Number, Scalar},
    solvers::{
        Stop,
        linear::iterate::{Iterate, Rule},
    },
};

/// It takes two products with A a step, where the usual form takes one.
pub(super) struct FirstForm;

impl Rule<Number> for FirstForm {
    fn start(&mut self, at: &mut Iterate<Number>) {
        at.d.clone_from_slice(&at.r);
    }

    fn step(&mut self, at: &mut Iterate<Number>) -> Result<(Number, Option<Number>), Stop> {
        let curvature = at.curvature()?;
        let alpha = Number::dot(&at.d, &at.r) / curvature.clone(); // α = dᵀr / dᵀAd
        Number::add_scaled(&mut at.x, &alpha, &at.d); // x += αd
        at.set_residual(at.a.residual(&at.b, &at.x)); // r' = b − Ax
        let beta = -Number::dot(&at.r, &at.ad) / curvature; // β = −r'ᵀAd / dᵀAd
        Number::scale_and_add(&mut at.d, &beta, &at.r); // d = r' + βd
        Ok((alpha, Some(beta)))
    }
}

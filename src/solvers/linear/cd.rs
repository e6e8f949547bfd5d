//! Conjugate directions: Gram–Schmidt in the A product, and a line search along each result.

use super::{
    given::{Given, Started},
    iterate::{Iterate, Rule},
    metric::Metric,
    seeds::Seed,
};
use crate::{
    linalg::{Basis, Order, Scalar},
    solvers::Stop,
};

/// The method keeps every direction. If rounding leaves an error after all n, it goes round again.
pub(crate) struct ConjugateDirections<T> {
    seeds: Vec<Seed>,
    basis: Basis<T>,
    /// Without it the directions are merely orthogonal, and n steps miss x*.
    conjugate: bool,
}

pub(crate) fn rule<T: Scalar>(at: &Iterate<T>, _: Metric<T>, given: &mut dyn Given) -> Started<T> {
    Ok(Box::new(ConjugateDirections::new(given.seeds(at.r.iter().map(T::to_number).collect())?, true)))
}

impl<T: Scalar> ConjugateDirections<T> {
    /// The method on n independent `seeds`.
    pub(crate) fn new(seeds: Vec<Seed>, conjugate: bool) -> ConjugateDirections<T> {
        ConjugateDirections { seeds, basis: Basis::default(), conjugate }
    }

    /// d_k = u_k − Σ_{i<k} π_i(u_k).
    fn next_direction(&self, at: &mut Iterate<T>) {
        let seed = &self.seeds[self.basis.count()];
        let u: Vec<T> = seed.u.iter().map(T::from_number).collect();
        at.d = self.basis.reduce(&u, Order::Modified, &mut |_, _, _| {});
        at.d_power = seed.power;
    }
}

impl<T: Scalar> Rule<T> for ConjugateDirections<T> {
    fn start(&mut self, at: &mut Iterate<T>) {
        self.basis = Basis::default();
        self.next_direction(at);
    }

    fn step(&mut self, at: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        let curvature = at.curvature()?;
        let alpha = T::dot(&at.d, &at.r) / curvature.clone(); // α = dᵀr / dᵀAd
        at.advance(&alpha)?; // x += αd;  r' = r − αAd
        if self.basis.count() + 1 == self.seeds.len() {
            self.basis = Basis::default();
        } else if self.conjugate {
            self.basis.push(&at.d, &at.ad, curvature);
        } else {
            self.basis.push(&at.d, &at.d, T::dot(&at.d, &at.d));
        }
        self.next_direction(at);
        Ok((alpha, None))
    }
}

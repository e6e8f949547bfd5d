//! The algorithms that can be worked: the rule of each, and the terms of its formulas.

use super::{
    first_form::FirstForm,
    record::{Move, Quotient, Row},
};
use crate::{
    linalg::{Factor, Number, Scalar, vector},
    problems::ExactProblem,
    solvers::{
        Precond,
        linear::{
            cd::ConjugateDirections,
            cg::ConjugateGradients,
            iterate::{Iterate, Rule},
            metric::Metric,
            precondition::FactorBuilder,
            seeds::{Directions, Seed},
            steepest::SteepestDescent,
        },
    },
    words::Message,
};
use std::sync::Arc;

/// The algorithm to work through.
#[derive(Clone, Debug, PartialEq)]
pub enum Recipe {
    /// Steepest descent.
    Steepest,
    /// Conjugate directions from these vectors.
    Conjugate(Directions),
    /// The same with the ordinary product in Gram–Schmidt: n steps that miss x*.
    Orthogonal(Directions),
    /// CG with α = dᵀr/dᵀAd, r' = b − Ax and β = −r'ᵀAd/dᵀAd.
    CgFirstForm,
    /// CG with α = rᵀr/dᵀAd, r' = r − αAd and β = r'ᵀr'/rᵀr.
    Cg,
    /// Preconditioned CG.
    Pcg(Precond),
}

impl Recipe {
    /// The preconditioner, if the recipe has one.
    pub(super) fn factor(
        &self,
        problem: &ExactProblem,
        notes: &mut Vec<Message>,
    ) -> Result<Option<Arc<Factor<Number>>>, Message> {
        let Recipe::Pcg(kind) = self else { return Ok(None) };
        let made = FactorBuilder::new(*kind, &problem.a)?.finish(&problem.a, notes);
        Ok(Some(Arc::new(made.ok_or_else(|| say!("linear.bad-pivot"))?)))
    }

    /// The vectors that the directions are made from, if they are chosen in advance: in the
    /// problem's own units, and in decimals unless the run is `exact`. `r` is the first residual.
    pub(super) fn seeds(
        &self,
        problem: &ExactProblem,
        r: &[Number],
        exact: bool,
    ) -> Result<Vec<Seed>, Message> {
        let (Recipe::Conjugate(directions) | Recipe::Orthogonal(directions)) = self else {
            return Ok(Vec::new());
        };
        let residual = Seed { u: r.to_vec(), power: 0 };
        let mut seeds = directions.seeds(problem.floats().a(), exact.then_some(&problem.a), residual)?;
        for seed in &mut seeds {
            seed.u = Number::all_ldexp(&seed.u, std::mem::take(&mut seed.power));
            seed.u.iter_mut().filter(|_| !exact).for_each(|value| *value = value.rounded());
        }
        Ok(seeds)
    }

    pub(super) fn rule(
        &self,
        m: Metric<Number>,
        seeds: &[Seed],
        at: &Iterate<Number>,
    ) -> Box<dyn Rule<Number>> {
        match self {
            Recipe::Steepest => Box::new(SteepestDescent { m, rz: at.rr.clone() }),
            Recipe::Conjugate(_) => Box::new(ConjugateDirections::new(seeds.to_vec(), true)),
            Recipe::Orthogonal(_) => Box::new(ConjugateDirections::new(seeds.to_vec(), false)),
            Recipe::CgFirstForm => Box::new(FirstForm),
            Recipe::Cg | Recipe::Pcg(_) => Box::new(ConjugateGradients::new(m)),
        }
    }

    /// Sets out the step between the first two `rows` with the terms of its formulas.
    pub(super) fn explain(
        &self,
        rows: &[Row],
        u: Vec<Number>,
        d: Vec<Number>,
        ad: Vec<Number>,
        alpha: Number,
        beta: Option<Number>,
    ) -> Move {
        let short_form = matches!(self, Recipe::Cg | Recipe::Pcg(_));
        let top = Number::dot(if short_form { &rows[0].z } else { &d }, &rows[0].r);
        let alpha = Quotient { top, bottom: Number::dot(&d, &ad), value: alpha };
        let beta = beta.map(|value| match short_form {
            true => Quotient { top: Number::dot(&rows[1].z, &rows[1].r), bottom: alpha.top.clone(), value },
            false => Quotient { top: -Number::dot(&rows[1].r, &ad), bottom: alpha.bottom.clone(), value },
        });
        let shift = vector::plus(&vec![Number::of(0.0); d.len()], &alpha.value, &d);
        Move { u, d, ad, alpha, shift, beta }
    }

    /// The projections made and the directions kept in building `count` directions.
    pub(super) fn costs(&self, count: usize) -> (usize, usize) {
        let earlier = count.saturating_sub(1);
        match self {
            Recipe::Steepest => (0, 0),
            Recipe::Conjugate(_) | Recipe::Orthogonal(_) => (count * earlier / 2, earlier),
            Recipe::CgFirstForm | Recipe::Cg | Recipe::Pcg(_) => (earlier, earlier.min(1)),
        }
    }
}

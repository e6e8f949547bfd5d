//! A small problem worked line by line, with every number that a student would write down.

mod first_form;
mod grids;

pub use grids::{Cell, Grids};

use super::{
    cd::ConjugateDirections,
    cg::ConjugateGradients,
    exact::decimals_note,
    iterate::{Iterate, Rule},
    metric::Metric,
    precondition::Making,
    seeds::{Directions, Seed},
    steepest::SteepestDescent,
};
use crate::{
    linalg::{Number, Scalar, vector},
    problems::{Analysis, ExactProblem},
    solvers::{Fractions, Precond, Run, Stop},
    words::Message,
};
use first_form::FirstForm;
use std::sync::Arc;

/// The most steps of a worked table.
pub const MAX_WORKED_STEPS: usize = 48;

/// In decimals, a residual that is this share of the first counts as zero.
const TOLERANCE: f64 = 1e-12;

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

/// A coefficient, with the two numbers that its formula divides.
#[derive(Clone, Debug, PartialEq)]
pub struct Quotient {
    /// The numerator, with the formula's sign.
    pub top: Number,
    /// The denominator.
    pub bottom: Number,
    /// The quotient.
    pub value: Number,
}

/// Iterate k.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// x_k.
    pub x: Vec<Number>,
    /// r_k.
    pub r: Vec<Number>,
    /// z_k = M⁻¹r_k; r_k itself without a preconditioner.
    pub z: Vec<Number>,
    /// f(x_k).
    pub f: Number,
}

/// The step from iterate k to iterate k + 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Move {
    /// u_k, the vector that d_k was made from: z_k in the gradient methods.
    pub u: Vec<Number>,
    /// d_k.
    pub d: Vec<Number>,
    /// Ad_k.
    pub ad: Vec<Number>,
    /// α_k.
    pub alpha: Quotient,
    /// α_k d_k = x_{k+1} − x_k: the component of x* − x₀ that this step removes from the error.
    pub shift: Vec<Number>,
    /// β_k, in CG.
    pub beta: Option<Quotient>,
}

/// A worked problem.
#[derive(Clone, Debug, PartialEq)]
pub struct Worked {
    /// The problem.
    pub problem: ExactProblem,
    /// The iterates: one more than the moves.
    pub rows: Vec<Row>,
    /// The steps.
    pub moves: Vec<Move>,
    /// Why it ended.
    pub stop: Stop,
    /// The direction with dᵀAd ≤ 0 that ended it, if one did.
    pub bad_direction: Option<Vec<Number>>,
    /// x*, or the minimiser that was reached when there are many.
    pub solution: Option<Vec<Number>>,
    /// The inner products that the theorems are about.
    pub grids: Grids,
    /// The projections that the method made to build its directions.
    pub projections: usize,
    /// The earlier directions that it had to keep in order to build the last.
    pub stored: usize,
    /// What the reader should know.
    pub notes: Vec<Message>,
}

/// Works `problem` for at most `steps` steps: in fractions if it holds fractions, and in decimals
/// if it holds decimals.
pub fn work(problem: &ExactProblem, recipe: &Recipe, steps: usize) -> Result<Worked, Message> {
    let (floats, n) = (problem.floats(), problem.b.len());
    let mut notes = floats.notes().to_vec();
    let weights = Number::decimals(&floats.a().curvature_weights());
    let mut at = Iterate::new(problem.a.clone(), problem.b.clone(), problem.x0.clone(), weights, 0);
    let exact = at.rr.fraction().is_some();
    let factor = match recipe {
        Recipe::Pcg(kind) => {
            let made = Making::new(*kind, &problem.a)?.finish(&problem.a, &mut notes);
            Some(Arc::new(made.ok_or_else(|| say!("linear.bad-pivot"))?))
        }
        _ => None,
    };
    let mut seeds = Vec::new();
    if let Recipe::Conjugate(directions) | Recipe::Orthogonal(directions) = recipe {
        seeds =
            directions.seeds(floats.a(), exact.then_some(&problem.a), Seed { u: at.r.clone(), power: 0 })?;
        for seed in &mut seeds {
            seed.u = Number::all_scaled(&seed.u, std::mem::take(&mut seed.power));
            seed.u.iter_mut().filter(|_| !exact).for_each(|value| *value = value.rounded());
        }
    }
    let mut rule = recipe.rule(Metric::new(factor.clone()), &seeds, &at);
    rule.start(&mut at);

    let mut metric = Metric::new(factor);
    let mut row = |at: &Iterate<Number>| Row {
        x: at.x.clone(),
        r: at.r.clone(),
        z: metric.solve(&at.r, &at.rr).0.to_vec(),
        f: problem.c.clone() + at.f(),
    };
    let (mut rows, mut moves) = (vec![row(&at)], Vec::new());
    let steps = steps.min(if seeds.is_empty() { MAX_WORKED_STEPS } else { n });
    let floor = negligible(&at);
    let stop = loop {
        let k = moves.len();
        if at.rr.is_zero() || (at.rr.fraction().is_none() && !(at.rr.root() - floor.clone()).is_positive()) {
            break Stop::Converged;
        } else if k == steps {
            break Stop::IterationLimit;
        }
        let d = at.d.clone();
        let (alpha, beta) = match rule.step(&mut at) {
            Ok(coefficients) => coefficients,
            Err(stop) => break stop,
        };
        rows.push(row(&at));
        let u = seeds.get(k).map_or(&rows[k].z, |seed| &seed.u).clone();
        moves.push(recipe.explain(&rows[k..], u, d, at.ad.clone(), alpha, beta));
    };

    if let Some(k) = rows[1..].iter().position(|row| exact && !Number::all_exact(&row.x)) {
        notes.push(decimals_note(k, seeds.get(k).is_some_and(|seed| !Number::all_exact(&seed.u))));
    }
    if stop == Stop::IterationLimit && moves.len() == n && matches!(recipe, Recipe::Orthogonal(_)) {
        notes.push(say!("linear.missed"));
    }
    // Fractions settle definiteness, however close to singular the rounded matrix is.
    let solution = problem.solution();
    if solution.is_none() {
        notes.extend(Analysis::of(floats).ok().and_then(|analysis| analysis.kind.note()));
    }
    let (projections, stored) = recipe.costs(moves.len());
    Ok(Worked {
        problem: problem.clone(),
        grids: Grids::of(&rows, &moves, matches!(recipe, Recipe::Orthogonal(_)), stop == Stop::Converged),
        solution: solution.or_else(|| (stop == Stop::Converged).then(|| at.x.clone())),
        bad_direction: (stop == Stop::NotPositiveDefinite).then_some(at.d),
        rows,
        moves,
        stop,
        projections,
        stored,
        notes,
    })
}

impl Worked {
    /// The same steps as a [`Run`].
    pub fn run(&self) -> Run {
        let (rows, moves) = (&self.rows, &self.moves);
        let betas = || moves.iter().map(|step| step.beta.as_ref().map(|beta| &beta.value));
        let exact = Number::all_exact(&rows[0].r).then(|| Fractions {
            path: rows.iter().map(|row| row.x.iter().map(Number::text).collect()).collect(),
            alpha: moves.iter().map(|step| step.alpha.value.text()).collect(),
            beta: betas().map(|beta| beta.map(Number::text)).collect(),
        });
        Run {
            x: vector::values(&rows[moves.len()].x),
            steps: moves.len(),
            stop: self.stop,
            f: rows.iter().map(|row| row.f.value()).collect(),
            residual: rows.iter().map(|row| vector::norm(&vector::values(&row.r))).collect(),
            alpha: moves.iter().map(|step| step.alpha.value.value()).collect(),
            beta: betas().map(|beta| beta.map(Number::value)).collect(),
            path: rows.iter().map(|row| vector::values(&row.x)).collect(),
            notes: self.notes.clone(),
            bad_direction: self.bad_direction.as_deref().map(|d| vector::unit(&Number::proportions(d))),
            exact,
        }
    }
}

/// The length below which a residual in decimals is only rounding.
fn negligible(at: &Iterate<Number>) -> Number {
    let first = at.rr.root() * Number::decimal(TOLERANCE);
    first + Number::dot(&at.b, &at.b).root() * Number::decimal(4.0 * f64::EPSILON)
}

impl Recipe {
    fn rule(&self, m: Metric<Number>, seeds: &[Seed], at: &Iterate<Number>) -> Box<dyn Rule<Number>> {
        match self {
            Recipe::Steepest => Box::new(SteepestDescent { m, rz: at.rr.clone() }),
            Recipe::Conjugate(_) => Box::new(ConjugateDirections::new(seeds.to_vec(), true)),
            Recipe::Orthogonal(_) => Box::new(ConjugateDirections::new(seeds.to_vec(), false)),
            Recipe::CgFirstForm => Box::new(FirstForm),
            Recipe::Cg | Recipe::Pcg(_) => Box::new(ConjugateGradients::new(m)),
        }
    }

    /// Sets out the step between the first two `rows` with the terms of its formulas.
    fn explain(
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
        let mut shift = vector::convert(&vec![0.0; d.len()]);
        Number::add_scaled(&mut shift, &alpha.value, &d);
        Move { u, d, ad, alpha, shift, beta }
    }

    /// The projections made and the directions kept in building `count` directions.
    fn costs(&self, count: usize) -> (usize, usize) {
        let earlier = count.saturating_sub(1);
        match self {
            Recipe::Steepest => (0, 0),
            Recipe::Conjugate(_) | Recipe::Orthogonal(_) => (count * earlier / 2, earlier),
            Recipe::CgFirstForm | Recipe::Cg | Recipe::Pcg(_) => (earlier, earlier.min(1)),
        }
    }
}

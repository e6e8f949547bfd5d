//! A small problem worked line by line, with every number that a student would write down.

mod first_form;
mod grids;
mod recipe;
mod record;

pub use grids::{Cell, Grids};
pub use recipe::Recipe;
pub use record::{Move, Quotient, Row};

use super::{exact::decimals_note, iterate::Iterate, metric::Metric};
use crate::{
    linalg::{Factor, Number, Scalar, vector},
    problems::{Analysis, ExactProblem},
    solvers::{
        Fractions, Run, Stop,
        allowance::{Allowance, bits},
    },
    words::Message,
};
use std::sync::Arc;

/// The most steps of a worked table.
pub const MAX_WORKED_STEPS: usize = 48;

/// In decimals, a residual that is this share of the first counts as zero.
const TOLERANCE: f64 = 1e-12;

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
    work_within(problem, recipe, None, steps, f64::INFINITY)
}

/// The same, but in decimals once fractions have taken this much `work`. A given `m` replaces the recipe's.
pub(crate) fn work_within(
    problem: &ExactProblem,
    recipe: &Recipe,
    m: Option<&Factor<Number>>,
    steps: usize,
    work: f64,
) -> Result<Worked, Message> {
    let (floats, n) = (problem.floats(), problem.b.len());
    let mut notes = floats.notes().to_vec();
    let weights = Number::decimals(&floats.a().curvature_weights());
    let mut at = Iterate::new(problem.a.clone(), problem.b.clone(), problem.x0.clone(), weights, 0);
    let exact = at.rr.fraction().is_some();
    let factor = m.map_or_else(|| recipe.factor(problem, &mut notes), |m| Ok(Some(Arc::new(m.clone()))))?;
    let seeds = recipe.seeds(problem, &at.r, exact)?;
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
    let (floor, allowance) = (negligible(&at), Allowance::new(work));
    let stop = loop {
        let k = moves.len();
        if at.rr.is_zero() || (at.rr.fraction().is_none() && !(at.rr.root() - floor.clone()).is_positive()) {
            break Stop::Converged;
        } else if k == steps {
            break Stop::IterationLimit;
        }
        if Number::all_exact(&at.x) && !allowance.covers(5.0 * n as f64, bits(&at.d)) {
            at.d.iter_mut().for_each(|part| *part = part.rounded());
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
        let irrational = seeds.get(k).is_some_and(|seed| !Number::all_exact(&seed.u));
        notes.push(allowance.note(k).unwrap_or_else(|| decimals_note(k, irrational)));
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

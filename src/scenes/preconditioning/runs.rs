//! The methods, with and without M.
//!
//! In two unknowns CG ends in two steps whatever κ is, so it has nothing to gain from M. `valleys`
//! sets more valleys beside the pictured one, each with two unknowns of its own and each rounder than
//! the last. Their eigenvalues fill the gap between its two, with M and without, so the κ of each
//! picture is also that of the whole problem.

use super::params::{METHODS, VALLEYS, Variant};
use super::problem::Problem;
use crate::kit::{Fault, Named, Values};
use crate::linalg::Symmetric;
use crate::picture::Ink;
use crate::problems::{Analysis, Quadratic};
use crate::scenes::parts::linear;
use crate::scenes::parts::race::Track;
use crate::solvers::linear::solver::solve_with_path;
use crate::solvers::methods::Method;
use crate::solvers::{Preconditioner, Setup};
use crate::words::Message;
use std::sync::Arc;

impl Variant {
    fn method(self) -> Method {
        match self {
            Variant::Sd | Variant::Psd => Method::Sd,
            Variant::Cg => Method::Cg,
            Variant::Pcg => Method::Pcg,
        }
    }

    fn uses_m(self) -> bool {
        matches!(self, Variant::Psd | Variant::Pcg)
    }

    fn ink(self) -> Ink {
        if self == Variant::Psd { Ink::PSD } else { self.method().ink() }
    }
}

pub(super) struct Runs {
    variants: Vec<Variant>,
    /// The run of each variant.
    pub tracks: Vec<Track>,
    /// The analysis of the whole problem, which measures their errors.
    pub analysis: Analysis,
}

impl Runs {
    pub(super) fn of(problem: &Problem, values: &Values) -> Result<Runs, Fault> {
        let (count, blame) = (VALLEYS.get(values), problem.blamed.fault());
        let (whole, preconditioner) = whole_problem(problem, count).map_err(&blame)?;
        let (variants, x0) = (METHODS.get(values), problem.bowl.system.x0.repeat(count));
        let mut tracks = Vec::new();
        for &variant in &variants {
            let settings = Setup {
                precond: variant.uses_m().then(|| preconditioner.clone()),
                ..linear::setup(values, variant.method())
            };
            let run = solve_with_path(&whole, &x0, &settings).map_err(&blame)?;
            let name = Message::named("method", variant.name());
            tracks.push(Track { ink: variant.ink(), name, ..Track::new(variant.method(), run) });
        }
        Ok(Runs { variants, tracks, analysis: Analysis::of(&whole).map_err(&blame)? })
    }

    /// The runs that use M, or those that do not.
    pub(super) fn using_m(&self, wanted: bool) -> impl Iterator<Item = &Track> {
        let pairs = self.variants.iter().zip(&self.tracks);
        pairs.filter(move |(variant, _)| variant.uses_m() == wanted).map(|(_, track)| track)
    }
}

/// The problem of `count` valleys, which all have the pictured minimiser, and its preconditioner.
fn whole_problem(problem: &Problem, count: usize) -> Result<(Quadratic, Preconditioner), Message> {
    let pictured = &problem.bowl.system.problem;
    if count == 1 {
        return Ok((pictured.clone(), problem.preconditioner.clone()));
    }
    let a = block_diagonal(pictured.a(), count);
    let b = a.times(&problem.bowl.centre.array().repeat(count));
    let preconditioner = match &problem.preconditioner {
        Preconditioner::Given(m) => Preconditioner::Given(block_diagonal(m, count)),
        derived => derived.clone(),
    };
    Ok((Quadratic::from_matrix(Arc::new(a), b, 0.0)?, preconditioner))
}

/// `count` blocks, which go in even steps from `first` towards the multiple of I with its trace.
fn block_diagonal(first: &Symmetric, count: usize) -> Symmetric {
    let rows = first.to_rows();
    let mean = rows[0] / 2.0 + rows[3] / 2.0;
    Symmetric::dense(2 * count, &|i, j| {
        let share = (i / 2) as f64 / count as f64;
        let round = if i == j { mean } else { 0.0 };
        if i / 2 == j / 2 { (1.0 - share) * rows[i % 2 * 2 + j % 2] + share * round } else { 0.0 }
    })
}

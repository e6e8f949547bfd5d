//! Reading the typed problem exactly, and working it.

use super::notation;
use crate::input;
use crate::linalg::{Number, vector};
use crate::problems::ExactProblem;
use crate::scenes::kit::{Fault, Values};
use crate::scenes::parts::system::{self, System};
use crate::solvers::linear::Directions;
use crate::solvers::linear::worked::{self, Recipe, Worked};
use crate::solvers::{Method, Precond};
use crate::words::{Message, math};

/// The entries of the matrix or vector `name`, as fractions unless decimals are asked for.
fn exact(values: &Values, name: &'static str) -> Result<Vec<Number>, Fault> {
    let text = values.text(name);
    let fractions = if matches!(name, "a" | "u") {
        input::read_exact_matrix(text).map(|grid| grid.values)
    } else {
        input::read_exact_vector(text)
    };
    let number = |fraction| {
        if values.text("arithmetic") == "exact" {
            Number::from(fraction)
        } else {
            Number::from(fraction).rounded()
        }
    };
    Ok(fractions.map_err(Fault::of(name))?.into_iter().map(number).collect())
}

/// The vector `name`, which must have `n` entries.
pub fn exact_vector(values: &Values, name: &'static str, n: usize) -> Result<Vec<Number>, Fault> {
    values.vector(name, n).and_then(|_| exact(values, name))
}

/// `values` as numbers of the chosen arithmetic.
fn stand_in(values: &Values, numbers: &[f64]) -> Vec<Number> {
    numbers
        .iter()
        .copied()
        .map(if values.text("arithmetic") == "exact" { Number::meant } else { Number::decimal })
        .collect()
}

/// The algorithm, and the user's own vectors if it starts from those.
pub fn recipe(values: &Values, method: Method, n: usize) -> Result<(Recipe, Vec<Vec<f64>>), Fault> {
    let recipe = match method {
        Method::Sd => Recipe::Steepest,
        Method::Pcg => Recipe::Pcg(Precond::Jacobi),
        Method::Cg if values.text("form") == "first" => Recipe::CgFirstForm,
        Method::Cg => Recipe::Cg,
        _ => {
            let mut own = Vec::new();
            let seeds = match Directions::from_name(values.text("directions")) {
                Some(seeds) => seeds,
                None => {
                    let entries = match values.text("u") {
                        "" => stand_in(values, &(0..n).flat_map(|i| vector::axis(n, i)).collect::<Vec<_>>()),
                        _ => system::read_square(values, "u", (n, n)).and_then(|_| exact(values, "u"))?,
                    };
                    own = entries.chunks(n).map(vector::values).collect();
                    Directions::Given(entries.chunks(n).map(<[Number]>::to_vec).collect())
                }
            };
            return Ok((
                if values.flag("orthogonal") { Recipe::Orthogonal(seeds) } else { Recipe::Conjugate(seeds) },
                own,
            ));
        }
    };
    Ok((recipe, Vec::new()))
}

/// The steps to work unless told otherwise. In decimals CG may need more than n.
pub fn usual_steps(recipe: &Recipe, n: usize) -> usize {
    if *recipe == Recipe::Steepest { 5 } else { 2 * n }
}

pub fn work(values: &Values, system: &System, recipe: &Recipe) -> Result<Worked, Fault> {
    let n = system.x0.len();
    // A vector that was filled in to fit A has no text to read.
    let vector = |name, filled: &[f64]| {
        if values.vector(name, n).is_ok() { exact(values, name) } else { Ok(stand_in(values, filled)) }
    };
    let (b, x0, c) =
        (vector("b", system.problem.b())?, vector("x0", &system.x0)?, stand_in(values, &[0.0]).remove(0));
    let problem = ExactProblem::new(&exact(values, "a")?, Some(b), c, Some(x0)).map_err(Fault::of("a"))?;
    let steps = values.optional("maxiter").map_or(usual_steps(recipe, n), |steps| steps as usize);
    let own =
        matches!(recipe, Recipe::Conjugate(Directions::Given(_)) | Recipe::Orthogonal(Directions::Given(_)));
    worked::work(&problem, recipe, steps).map_err(Fault::of(if own { "u" } else { "a" }))
}

/// A typed matrix or vector in the fractions that it was read as.
pub fn understood(values: &Values, name: &'static str, n: usize) -> Option<Message> {
    let columns = if name == "a" { n } else { 1 };
    let entries = exact(values, name).ok().filter(|entries| entries.len() == n * columns)?;
    Some(math(notation::matrix(&entries, columns)))
}

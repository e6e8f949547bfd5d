//! Test problems and short ways to run them.

use crate::input::formula::Formula;
use crate::linalg::vector::{difference, norm};
use crate::solvers::nonlinear::{Outcome, Setup, minimizer::minimize};
use crate::solvers::{Run, methods::Method};
use crate::words::Lang;

pub(super) const ROSENBROCK: &str = "(1 - x)^2 + 100(y - x^2)^2";
pub(super) const HIMMELBLAU: &str = "(x^2 + y - 11)^2 + (x + y^2 - 7)^2";
pub(super) const BEALE: &str = "(1.5 - x + xy)^2 + (2.25 - x + xy^2)^2 + (2.625 - x + xy^3)^2";
pub(super) const LOG_SUM_EXP: &str = "log(exp(x + 3y - 0.1) + exp(x - 3y - 0.1) + exp(-x - 0.1))";

pub(super) fn formula(text: &str) -> Formula {
    Formula::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The methods that have a line search.
pub(super) fn searching() -> impl Iterator<Item = Method> {
    Method::nonlinear().filter(|method| !matches!(method, Method::Gd | Method::Newton))
}

/// Runs a method, and checks what must hold of every run.
pub(super) fn outcome(text: &str, x0: &[f64], settings: Setup) -> Outcome {
    let outcome = minimize(&formula(text), x0, settings.clone()).unwrap();
    let run = &outcome.run;
    let lengths = [run.f.len(), run.residual.len(), run.path.len(), run.alpha.len() + 1, run.beta.len() + 1];
    assert_eq!(lengths, [run.steps + 1; 5]);
    assert!((run.steps..=run.steps + 1).contains(&outcome.trace.len()));
    let mut numbers = run.path.iter().flatten().chain(&run.f).chain(&run.residual).chain(&run.alpha);
    assert!(numbers.all(|value| !value.is_nan()), "{text} {settings:?}");
    assert!(run.notes.iter().all(|note| Lang::En.sentence(note.key()).is_some()));
    outcome
}

pub(super) fn run(text: &str, x0: &[f64], method: Method) -> Run {
    outcome(text, x0, Setup::of(method)).run
}

pub(super) fn notes(run: &Run) -> Vec<&str> {
    run.notes.iter().map(|note| note.key()).collect()
}

pub(super) fn distance(u: &[f64], v: &[f64]) -> f64 {
    norm(&difference(u, v))
}

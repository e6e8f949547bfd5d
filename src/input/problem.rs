//! One text that may be a formula, a system of equations, or A and b.

use super::{
    formula::{Equations, Expression},
    matrix::{Grid, read_exact_matrix, read_exact_vector},
    notation::{Notation, start_of_x},
};
use crate::{linalg::Fraction, words::Message};

/// A problem as it was posed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Problem {
    /// A function to minimise or maximise.
    Formula(Expression),
    /// Linear equations with a symmetric matrix.
    Equations(Equations),
    /// A square matrix.
    Matrix {
        /// The matrix.
        a: Grid<Fraction>,
        /// The vector after `b =`, if the text goes on with one. Its length is the matrix's order.
        b: Option<Vec<Fraction>>,
    },
}

/// Reads a formula, a system of equations, or a matrix that `b = …` may follow. Every error has a position.
pub(crate) fn read_problem(text: &str) -> Result<Problem, Message> {
    match read_as_meant(text) {
        // What stands before a start can pass for the name of a matrix.
        outcome @ (Err(_) | Ok(Problem::Matrix { b: None, .. })) => misplaced(text).map_or(outcome, Err),
        outcome => outcome,
    }
}

/// The error for a text that has a start or a preconditioner in it.
fn misplaced(text: &str) -> Option<Message> {
    let is_defined = |&(at, name): &(usize, &str)| {
        let (before, value) = (text[..at].trim_end(), text[at + name.len()..].trim_start().strip_prefix('='));
        let is_vector = |value: &str| !before.is_empty() && value.trim_start().starts_with(['(', '[']);
        value.is_some_and(|value| before.ends_with([',', ';']) || is_vector(value))
    };
    // In a formula with matrices M is a name like any other.
    let m = (!text.contains("Mx") && !text.contains("M x")).then_some("M");
    let mut names = ["x0", "x₀", "x_0"].into_iter().chain(m);
    let (at, name) = names.find_map(|name| text.match_indices(name).find(is_defined))?;
    let error = if name == "M" { say!("formula.has-m") } else { say!("formula.has-start") };
    Some(error.at(text[..at].chars().count()))
}

fn read_as_meant(text: &str) -> Result<Problem, Message> {
    match Notation::of(text) {
        Notation::Formula => Expression::parse(text).map(Problem::Formula),
        Notation::Equations => {
            let equations = Equations::parse(text)?;
            equations.check_symmetric()?;
            Ok(Problem::Equations(equations))
        }
        Notation::Matrix => read_system(text),
    }
}

fn read_system(text: &str) -> Result<Problem, Message> {
    let (matrix, vector) = text.split_at(start_of_b(text).or(start_of_x(text)).unwrap_or(text.len()));
    let placed = |error: Message| if error.position().is_some() { error } else { error.at(0) };
    if vector.is_empty() {
        return Ok(Problem::Matrix { a: read_exact_matrix(matrix).map_err(placed)?, b: None });
    }
    let before = matrix.trim_end().trim_end_matches("and").trim_end_matches("\\quad").trim_end();
    let a = read_exact_matrix(before.trim_end_matches([',', ';'])).map_err(placed)?;
    // Blank lines in front keep the numbers of the lines in an error right.
    let lines = matrix.matches('\n').count();
    let start = matrix.chars().count();
    let b = read_exact_vector(&("\n".repeat(lines) + vector)).map_err(|error| {
        let position = start + error.position().map_or(0, |position| position.saturating_sub(lines));
        error.at(position)
    })?;
    if b.len() != a.rows {
        return Err(say!("input.b-length", b.len(), a.rows).at(start));
    }
    Ok(Problem::Matrix { a, b: Some(b) })
}

/// Where a `b =` stands after some numbers.
fn start_of_b(text: &str) -> Option<usize> {
    let (before, _) = text.rsplit_once('=')?;
    let matrix = before.trim_end().strip_suffix(['b', 'B'])?;
    (matrix.contains(char::is_numeric) && !matrix.ends_with(char::is_alphanumeric)).then_some(matrix.len())
}

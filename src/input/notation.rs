//! Whether a text is meant as a formula, as equations or as numbers.

use super::{
    formula::{Algebra, Expression, MAX_EQUATIONS_LENGTH, recognise},
    matrix::{read_exact_matrix, read_grid},
};

/// No formula or system of equations has more bytes than this, at four a character.
const MAX_ALGEBRA_BYTES: usize = 4 * MAX_EQUATIONS_LENGTH;

/// The way in which a problem is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// A function to minimise or maximise.
    Formula,
    /// Linear equations.
    Equations,
    /// Numbers alone.
    Matrix,
}

impl Notation {
    /// What `text` is meant as, even if it is unfinished or wrong, so that the right reader can say why.
    pub(crate) fn of(text: &str) -> Notation {
        // Titles and headers may hold anything, so a text that can be read as numbers is numbers.
        // But one number is no table: `x + y = 3` is not a matrix with a name.
        let is_table =
            || read_grid(text).is_ok_and(|grid| grid.values.len() > 1 || !is_named_by_a_term(text));
        match (text.len() <= MAX_ALGEBRA_BYTES).then(|| recognise(text)).flatten() {
            Some(Algebra::Matrices) if Expression::parse(text).is_ok() => Notation::Formula,
            Some(Algebra::Equations) if start_of_x(text).is_some() => Notation::Matrix,
            Some(Algebra::Formula | Algebra::Matrices) if !is_table() => Notation::Formula,
            Some(Algebra::Equations) if !is_table() => Notation::Equations,
            _ => Notation::Matrix,
        }
    }
}

fn is_named_by_a_term(text: &str) -> bool {
    text.split_once('=').is_some_and(|(name, _)| name.contains(['+', '-', '−', '*', '/', '^', '²', '(']))
}

/// Where the x of `[4 1; 1 3]x = [1; 2]` stands.
pub(super) fn start_of_x(text: &str) -> Option<usize> {
    let (before, _) = text.split_once('=')?;
    let matrix = before.trim_end().strip_suffix('x')?;
    read_exact_matrix(matrix).is_ok_and(|a| a.rows > 1).then_some(matrix.len())
}

//! Whether a text is meant as a formula or as equations, even if it is unfinished or wrong.

use super::{
    limits::MAX_EQUATIONS_LENGTH, source::Source, statement::Statement, terms, tokens::holds_variable,
};

/// What a text with variables is meant as.
pub(in crate::input) enum Algebra {
    Formula,
    /// A formula with matrices in it.
    Matrices,
    Equations,
}

/// Judges by the start of `text`; none if that has no sign of a variable.
pub(in crate::input) fn recognise(text: &str) -> Option<Algebra> {
    let source = Source::start_of(text, MAX_EQUATIONS_LENGTH);
    let Statement { goal, named, arguments, body } = Statement::read(&source);
    if terms::has_vectors(&source, body) {
        return Some(Algebra::Matrices);
    } else if goal.is_some() || arguments.is_some() {
        return Some(Algebra::Formula);
    }
    // In `x = [1 2; 3 4]` the x names a matrix.
    let unnamed = match body.split_once('=') {
        Some((name, rest))
            if name.trim().len() <= 3 && rest.trim_start().starts_with(['[', '(', '{', '\\']) =>
        {
            rest
        }
        _ => body,
    };
    let has_variable = unnamed.split(|c: char| !c.is_ascii_alphabetic()).any(holds_variable);
    // An unknown letter with an exponent, as in `a^2 + b^2`, gets the better error as a formula.
    let has_power =
        source.typed(unnamed).windows(2).any(|pair| matches!(pair, ['a'..='z', '^' | '²' | '⁻' | 'ˣ']));
    match (has_variable || has_power, body.contains('=') && !named) {
        (false, _) => None,
        (true, false) => Some(Algebra::Formula),
        (true, true) => Some(Algebra::Equations),
    }
}

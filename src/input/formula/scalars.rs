//! A formula with no matrices in it.

use super::{
    expression::Expression,
    limits::{MAX_LENGTH, MAX_VARIABLES},
    names, parser, program,
    source::Source,
    statement::Statement,
    tokens::{self, Symbol, Token},
};
use crate::words::Message;

/// Reads a whole text.
pub(super) fn parse(text: &str) -> Result<Expression, Message> {
    let source = Source::new(text, MAX_LENGTH)?;
    read(&source, &Statement::read(&source), MAX_VARIABLES)
}

/// Reads a `statement` that may have this many `variables`.
pub(super) fn read(source: &Source, statement: &Statement, variables: usize) -> Result<Expression, Message> {
    let (names, arguments) = names::own(source, statement);
    let cut = |part| tokens::read(source, part, variables, &names);
    let arguments = arguments.map(cut).transpose()?;
    let declared = arguments.as_deref().map_or(Ok(0), count_arguments)?;
    // No formula goes on after these signs, so the error is theirs and not that of a later word.
    let end = statement.body.find([';', '=']).map_or(statement.body.len(), |sign| sign + 1);
    let body = cut(&statement.body[..end])?;
    if body[0].symbol == Symbol::End {
        return Err(say!("formula.empty").at(source.position(statement.body)));
    }
    let written = parser::formula(&body)?;
    let dimension = program::last_variable(&written).max(declared).max(1);
    let naming = tokens::naming(&[arguments.unwrap_or_default(), body].concat());
    Ok(Expression::new(written, dimension, naming, statement.goal))
}

/// How many variables `f(…) =` lists. They must be in order, since a start is read in that order.
fn count_arguments(tokens: &[Token]) -> Result<usize, Message> {
    for (i, pair) in tokens.chunks(2).enumerate() {
        if pair[0].symbol != Symbol::Variable(i) || !matches!(pair[1].symbol, Symbol::Sign(',') | Symbol::End)
        {
            return Err(say!("formula.arguments").at(pair[0].at));
        }
    }
    Ok(tokens.len() / 2)
}

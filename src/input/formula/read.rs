//! A text into a function, whether it is written with scalars or with matrices.

use super::{
    expression::Expression,
    limits::{MAX_LENGTH, MAX_VARIABLES},
    matrices, scalars,
    source::Source,
    statement::Statement,
    terms,
};
use crate::words::Message;

impl Expression {
    /// Reads a formula. An error points at the character that caused it.
    pub(crate) fn parse(text: &str) -> Result<Expression, Message> {
        Expression::parse_in(text, MAX_VARIABLES)
    }

    /// Reads a formula that may have this many `variables`.
    pub(super) fn parse_in(text: &str, variables: usize) -> Result<Expression, Message> {
        let source = Source::new(text, MAX_LENGTH)?;
        let statement = Statement::read(&source);
        if let Some(constraints) = statement.constraints() {
            return Err(say!("formula.constraint").at(source.position(constraints)));
        }
        if !terms::has_vectors(&source, statement.body) {
            return scalars::read(&source, &statement, variables);
        }
        let (form, goal) = matrices::read(&source, statement.body)?;
        if form.b.len() > variables {
            return Err(say!("formula.plane-variables").at(source.position(statement.body)));
        }
        let mut f = form.expression();
        f.goal = statement.goal.or(goal);
        Ok(f)
    }
}

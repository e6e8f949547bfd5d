//! Formulas and linear equations: read from text, shown as understood, and differentiated exactly.
//!
//! Start at `read`. `source` and `statement` find the formula in the text, and `scalars` or `matrices`
//! reads it. `tokens` and `parser` make a `program`, which an `expression` holds. `evaluate` runs that on
//! floats or fractions, and `polynomial` expands it.
//! `docs/formulas.md` gives the syntax.

mod equations;
mod evaluate;
mod expression;
mod function;
mod layout;
mod limits;
mod matrices;
mod names;
mod objective;
mod parser;
mod plane;
mod polynomial;
mod program;
mod quadratic;
mod read;
mod real;
mod recognise;
mod scalars;
mod source;
mod statement;
mod taylor;
mod terms;
mod tokens;
mod typeset;

pub(crate) use equations::Equations;
pub(crate) use expression::Expression;
pub(crate) use limits::{MAX_EQUATIONS_LENGTH, MAX_VARIABLES};
pub use limits::{MAX_LENGTH, MAX_NESTING, MAX_TOWER};
pub use plane::{Formula, Jet};
pub(crate) use quadratic::QuadraticForm;
pub(super) use recognise::{Algebra, recognise};
pub(crate) use statement::Goal;

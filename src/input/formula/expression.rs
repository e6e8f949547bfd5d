//! A function of up to twelve variables, in floats and in fractions.

use super::{
    evaluate::{in_space, mirrored},
    function::Function,
    names::Naming,
    polynomial::Polynomial,
    program::{self, Op},
    quadratic::QuadraticForm,
    statement::Goal,
    taylor::Taylor,
    typeset,
};
use crate::linalg::Number;

/// A function of up to [`MAX_VARIABLES`](super::MAX_VARIABLES) variables, as an exercise poses it.
///
/// It is always the f that was typed; [`to_minimize`](Self::to_minimize) turns a `max` round.
/// Where a point has more coordinates than f has variables, f does not depend on the rest.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Expression {
    /// As it was written, in postfix order.
    written: Vec<Op<Number>>,
    /// The same with its constant parts worked out in floats.
    pub(super) floats: Vec<Op<f64>>,
    /// And in fractions.
    fractions: Vec<Op<Number>>,
    dimension: usize,
    naming: Naming,
    pub(super) goal: Option<Goal>,
}

impl Expression {
    pub(super) fn new(
        written: Vec<Op<Number>>,
        dimension: usize,
        naming: Naming,
        goal: Option<Goal>,
    ) -> Expression {
        let (floats, fractions) = (program::compile(&written), program::compile(&written));
        Expression { written, floats, fractions, dimension, naming, goal }
    }

    /// The number of variables: that of the last one used, or listed in `f(…) =`.
    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of its operators and functions.
    pub(crate) fn operations(&self) -> usize {
        self.fractions.iter().filter(|op| !matches!(op, Op::Constant(_) | Op::Variable(_))).count()
    }

    /// Whether the least or the greatest value is asked for.
    pub(crate) fn goal(&self) -> Goal {
        self.goal.unwrap_or_default()
    }

    /// The function whose minimiser is asked for: −f after `max`, and otherwise f.
    pub(crate) fn to_minimize(&self) -> Expression {
        if self.goal() == Goal::Minimize {
            return self.clone();
        }
        let negated = [&self.written[..], &[Op::Unary(Function::Negate)]].concat();
        Expression::new(negated, self.dimension, self.naming, Some(Goal::Minimize))
    }

    /// The function alone, in x, y and z, whatever stood around it and however they were spelt.
    pub(super) fn bare(self) -> Expression {
        let dimension = program::last_variable(&self.written).max(1);
        Expression { dimension, naming: Naming::Letters, goal: None, ..self }
    }

    /// The formula as understood, as mathematics in [markup](crate::words::markup).
    pub(crate) fn markup(&self) -> String {
        typeset::markup(&self.written, self.naming)
    }

    /// The same after its goal and its variables: `max f(x₁, x₂) = …`.
    pub(crate) fn statement(&self) -> String {
        let goal = match self.goal {
            None => "",
            Some(Goal::Minimize) => "\\t{min} ",
            Some(Goal::Maximize) => "\\t{max} ",
        };
        let mut names: Vec<String> = (0..self.dimension).map(|i| self.variable(i)).collect();
        if self.dimension > 4 {
            names.splice(1..self.dimension - 1, ["…".into()]);
        }
        format!("{goal}f({}) = {}", names.join(", "), self.markup())
    }

    /// The name of variable `i`, counted from 0, in markup: x, y and z if the formula has those.
    pub(crate) fn variable(&self, i: usize) -> String {
        self.naming.variable(i)
    }

    /// f(`x`), as a fraction if it is rational.
    pub(crate) fn value(&self, x: &[Number]) -> Number {
        in_space(&self.fractions, x, 0).value
    }

    /// f(`x`) and ∇f(`x`), as fractions where they are rational.
    pub(crate) fn gradient(&self, x: &[Number]) -> (Number, Vec<Number>) {
        let Taylor { value, gradient, .. } = in_space(&self.fractions, x, 1);
        (value, gradient)
    }

    /// ∇²f(`x`) row by row, in fractions where it is rational.
    pub(crate) fn exact_hessian(&self, x: &[Number]) -> Vec<Number> {
        mirrored(&in_space(&self.fractions, x, 2).hessian, x.len())
    }

    /// The degree, if f is a polynomial that is short enough to be multiplied out.
    pub(crate) fn degree(&self) -> Option<usize> {
        Some(Polynomial::expand(&self.fractions)?.degree())
    }

    /// The value, if f multiplies out to a number.
    pub(in crate::input) fn constant(&self) -> Option<Number> {
        (self.degree() == Some(0)).then(|| self.value(&[]))
    }

    /// A, b and c, if f multiplies out to a polynomial of degree two at most.
    pub(crate) fn quadratic(&self) -> Option<QuadraticForm> {
        QuadraticForm::of(&Polynomial::expand(&self.fractions)?, self.dimension)
    }
}

impl QuadraticForm {
    /// The function ½xᵀAx − bᵀx + c in x₁, x₂, …, with as many variables as b has entries.
    pub(crate) fn expression(&self) -> Expression {
        Expression::new(self.program(), self.b.len(), Naming::Subscripts, None)
    }
}

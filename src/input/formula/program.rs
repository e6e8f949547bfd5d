//! A formula as the instructions of a stack machine, in postfix order.

use super::{function::Function, real::Real};
use crate::linalg::Number;

/// One instruction, with constants of the type `T`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Op<T> {
    Constant(T),
    /// 0 is x₁, or x.
    Variable(usize),
    Unary(Function),
    Binary(Operator),
    /// A constant exponent, whose derivatives need no logarithm of the base. It is never written:
    /// [`compile`] makes it.
    Power(T),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

impl Operator {
    pub(super) fn value<T: Real>(self, a: &T, b: &T) -> T {
        let (a, b) = (a.clone(), b.clone());
        match self {
            Operator::Add => a + b,
            Operator::Subtract => a - b,
            Operator::Multiply => a * b,
            Operator::Divide => a / b,
            Operator::Power => a.power(&b),
            Operator::Min | Operator::Max if self.takes_second(&a, &b) => b,
            Operator::Min | Operator::Max => a,
        }
    }

    /// Whether `min` or `max` gives `b`. A tie goes to `a`, and an undefined argument always wins.
    pub(super) fn takes_second<T: Real>(self, a: &T, b: &T) -> bool {
        let (high, low) = if self == Operator::Min { (a, b) } else { (b, a) };
        b.value().is_nan() || (high.clone() - low.clone()).is_positive()
    }
}

/// `written` in the arithmetic of `T`, with its constant parts worked out.
pub(super) fn compile<T: Real>(written: &[Op<Number>]) -> Vec<Op<T>> {
    let mut program: Vec<Op<T>> = Vec::new();
    for op in written {
        let (used, folded) = match (program.as_slice(), op) {
            ([.., Op::Constant(u)], &Op::Unary(function)) => (1, Op::Constant(u.apply(function))),
            ([.., Op::Constant(a), Op::Constant(b)], Op::Binary(operator)) => {
                (2, Op::Constant(operator.value(a, b)))
            }
            ([.., Op::Constant(p)], Op::Binary(Operator::Power)) => (1, Op::Power(p.clone())),
            (_, Op::Constant(value)) => (0, Op::Constant(T::from_number(value))),
            (_, Op::Power(p)) => (0, Op::Power(T::from_number(p))),
            (_, &Op::Variable(i)) => (0, Op::Variable(i)),
            (_, &Op::Unary(function)) => (0, Op::Unary(function)),
            (_, &Op::Binary(operator)) => (0, Op::Binary(operator)),
        };
        program.truncate(program.len() - used);
        program.push(folded);
    }
    program
}

/// The number of the last variable that `program` holds, counted from 1; 0 for a constant.
pub(super) fn last_variable<T>(program: &[Op<T>]) -> usize {
    program.iter().map(|op| if let Op::Variable(i) = op { i + 1 } else { 0 }).max().unwrap_or(0)
}

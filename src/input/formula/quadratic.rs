//! A quadratic as its A, b and c.

use super::{
    limits::MAX_VARIABLES,
    polynomial::Polynomial,
    program::{Op, Operator},
};
use crate::linalg::{Number, Scalar};

/// The A, b and c of f(x) = ½xᵀAx − bᵀx + c. They are fractions, unless π or the like went into them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct QuadraticForm {
    /// The symmetric matrix, row by row.
    pub a: Vec<Number>,
    /// Minus the gradient at zero.
    pub b: Vec<Number>,
    /// The value at zero.
    pub c: Number,
}

impl QuadraticForm {
    /// `polynomial` in `n` variables, if its degree is two at most.
    pub(super) fn of(polynomial: &Polynomial, n: usize) -> Option<QuadraticForm> {
        let entry =
            |i: usize, j: usize| polynomial.coefficient(&[i, j]) * Number::of(if i == j { 2.0 } else { 1.0 });
        (polynomial.degree() <= 2 && n <= MAX_VARIABLES).then(|| QuadraticForm {
            a: (0..n * n).map(|k| entry(k / n, k % n)).collect(),
            b: (0..n).map(|i| -polynomial.coefficient(&[i])).collect(),
            c: polynomial.coefficient(&[]),
        })
    }

    /// The sum of its terms, in postfix order.
    pub(super) fn program(&self) -> Vec<Op<Number>> {
        let n = self.b.len();
        let mut written = vec![Op::Constant(self.c.clone())];
        let mut add = |coefficient: Number, variables: &[usize]| {
            if !coefficient.is_zero() {
                written.push(Op::Constant(coefficient));
                written.extend(
                    variables.iter().flat_map(|&i| [Op::Variable(i), Op::Binary(Operator::Multiply)]),
                );
                written.push(Op::Binary(Operator::Add));
            }
        };
        for i in 0..n {
            add(-self.b[i].clone(), &[i]);
            (0..i).for_each(|j| add(self.a[i * n + j].clone(), &[j, i]));
            add(self.a[i * n + i].clone() / Number::of(2.0), &[i, i]);
        }
        written
    }
}

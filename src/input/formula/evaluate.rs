//! The stack machine, run on constants, on jets, and on blocks of points.

use super::{
    Jet, Op, Operator,
    function::{Function, power},
};

/// Points evaluated together: enough to hide the cost of dispatch, few enough to stay in cache.
const BLOCK: usize = 256;

impl Operator {
    pub(super) fn value(self, a: f64, b: f64) -> f64 {
        match self {
            Operator::Add => a + b,
            Operator::Subtract => a - b,
            Operator::Multiply => a * b,
            Operator::Divide => a / b,
            Operator::Power => power(a, b),
            _ if a.is_nan() || b.is_nan() => f64::NAN,
            Operator::Min => a.min(b),
            Operator::Max => a.max(b),
        }
    }
}

/// Works out the constant parts. A constant exponent becomes [`Function::Power`], whose
/// derivatives need no logarithm of the base.
pub(super) fn fold_constants(written: &[Op]) -> Vec<Op> {
    let mut program = Vec::new();
    for &op in written {
        let (used, folded) = match (program.as_slice(), op) {
            (&[.., Op::Number(u)], Op::Unary(function)) => (1, Op::Number(function.value(u))),
            (&[.., Op::Number(a), Op::Number(b)], Op::Binary(operator)) => {
                (2, Op::Number(operator.value(a, b)))
            }
            (&[.., Op::Number(p)], Op::Binary(Operator::Power)) => (1, Op::Unary(Function::Power(p))),
            _ => (0, op),
        };
        program.truncate(program.len() - used);
        program.push(folded);
    }
    program
}

pub(super) fn jet(program: &[Op], point: [f64; 2]) -> Jet {
    let mut stack: Vec<Jet> = Vec::with_capacity(8);
    for &op in program {
        let mut pop = || stack.pop().unwrap_or_default();
        let jet = match op {
            Op::Number(value) => Jet::constant(value),
            Op::Variable(i) => Jet::variable(i, point[i]),
            Op::Unary(function) => pop().apply(function),
            Op::Binary(operator) => {
                let right = pop();
                pop().combine(operator, &right)
            }
        };
        stack.push(jet);
    }
    stack.pop().unwrap_or_default()
}

pub(super) fn values(program: &[Op], points: &[[f64; 2]]) -> Vec<f64> {
    // Each block works at the end of the results, and leaves its own there.
    let mut stack = Vec::with_capacity(points.len() + 4 * BLOCK);
    for block in points.chunks(BLOCK) {
        let n = block.len();
        for &op in program {
            let top = stack.len().saturating_sub(n);
            match op {
                Op::Number(value) => stack.resize(stack.len() + n, value),
                Op::Variable(i) => stack.extend(block.iter().map(|point| point[i & 1])),
                Op::Unary(Function::Power(2.0)) => stack[top..].iter_mut().for_each(|u| *u *= *u),
                Op::Unary(function) => stack[top..].iter_mut().for_each(|u| *u = function.value(*u)),
                Op::Binary(operator) => {
                    let (left, right) = stack[top - n..].split_at_mut(n);
                    let pairs = left.iter_mut().zip(&*right);
                    match operator {
                        Operator::Add => pairs.for_each(|(a, b)| *a += b),
                        Operator::Subtract => pairs.for_each(|(a, b)| *a -= b),
                        Operator::Multiply => pairs.for_each(|(a, b)| *a *= b),
                        _ => pairs.for_each(|(a, b)| *a = operator.value(*a, *b)),
                    }
                    stack.truncate(top);
                }
            }
        }
    }
    stack
}

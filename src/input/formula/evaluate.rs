//! The stack machine, run on Taylor series at one point and on blocks of points in the plane.

use super::{
    program::{Op, Operator},
    real::Real,
    taylor::{Storage, Taylor},
};

/// Points evaluated together: enough to hide the cost of dispatch, few enough to stay in cache.
const BLOCK: usize = 256;

/// The value at `point`, with as many derivatives as `gradient` and `hessian` hold zeros.
/// A coordinate that `point` lacks is zero.
pub(super) fn taylor<T: Real, G: Storage<T>, H: Storage<T>>(
    program: &[Op<T>],
    point: &[T],
    gradient: G,
    hessian: H,
) -> Taylor<T, G, H> {
    let zero = Taylor { value: T::of(0.0), gradient, hessian, rounding: 0.0 };
    let mut stack = Vec::with_capacity(8);
    for op in program {
        let top = stack.len();
        match op {
            Op::Constant(value) => stack.push(Taylor { value: value.clone(), ..zero.clone() }),
            &Op::Variable(i) => {
                stack.push(zero.clone());
                stack[top].variable(i, point.get(i).unwrap_or(&zero.value).clone());
            }
            &Op::Unary(function) => stack[top - 1].unary(function),
            Op::Power(p) => stack[top - 1].power(p),
            &Op::Binary(operator) => {
                if let [.., left, right] = &mut stack[..] {
                    left.binary(operator, right);
                }
                stack.pop();
            }
        }
    }
    stack.pop().unwrap_or(zero)
}

/// The values alone of a program in two variables.
pub(super) fn values(program: &[Op<f64>], points: &[[f64; 2]]) -> Vec<f64> {
    // Each block works at the end of the results, and leaves its own there.
    let mut stack = Vec::with_capacity(points.len() + 4 * BLOCK);
    for block in points.chunks(BLOCK) {
        let n = block.len();
        for &op in program {
            let top = stack.len().saturating_sub(n);
            match op {
                Op::Constant(value) => stack.resize(stack.len() + n, value),
                Op::Variable(i) => stack.extend(block.iter().map(|point| point[i & 1])),
                Op::Power(2.0) => stack[top..].iter_mut().for_each(|u| *u *= *u),
                Op::Power(p) => stack[top..].iter_mut().for_each(|u| *u = u.power(&p)),
                Op::Unary(function) => stack[top..].iter_mut().for_each(|u| *u = function.value(*u)),
                Op::Binary(operator) => {
                    let (left, right) = stack[top - n..].split_at_mut(n);
                    let pairs = left.iter_mut().zip(&*right);
                    match operator {
                        Operator::Add => pairs.for_each(|(a, b)| *a += b),
                        Operator::Subtract => pairs.for_each(|(a, b)| *a -= b),
                        Operator::Multiply => pairs.for_each(|(a, b)| *a *= b),
                        Operator::Divide => pairs.for_each(|(a, b)| *a /= b),
                        _ => pairs.for_each(|(a, b)| *a = operator.value(a, b)),
                    }
                    stack.truncate(top);
                }
            }
        }
    }
    stack
}

//! The stack machine, run on Taylor series at one point and on blocks of points in the plane.

use super::{
    program::{Op, Operator},
    real::Real,
    taylor::{Storage, Taylor},
};

/// Points evaluated together: enough to hide the cost of dispatch, few enough to stay in cache.
const BLOCK: usize = 256;

/// The Taylor series at `x` up to the derivatives of this `order`.
pub(super) fn in_space<T: Real>(program: &[Op<T>], x: &[T], order: usize) -> Taylor<T, Vec<T>, Vec<T>> {
    let zeros = |least: usize, count: usize| vec![T::of(0.0); if order >= least { count } else { 0 }];
    taylor(program, x, zeros(1, x.len()), zeros(2, x.len() * (x.len() + 1) / 2))
}

/// The value and gradient at a point of one or two coordinates, with no allocation for either.
pub(super) fn in_plane(program: &[Op<f64>], x: &[f64]) -> Taylor<f64, [f64; 2], [f64; 0]> {
    taylor(program, x, [0.0; 2], [])
}

/// The same with the Hessian.
pub(super) fn curved_in_plane(program: &[Op<f64>], x: &[f64]) -> Taylor<f64, [f64; 2], [f64; 3]> {
    taylor(program, x, [0.0; 2], [0.0; 3])
}

/// The rows of the symmetric matrix of order `n` that has this `lower` triangle.
pub(super) fn mirrored<T: Clone>(lower: &[T], n: usize) -> Vec<T> {
    let entry = |i: usize, j: usize| lower[i.max(j) * (i.max(j) + 1) / 2 + i.min(j)].clone();
    (0..n * n).map(|k| entry(k / n, k % n)).collect()
}

/// The value at `point`, with as many derivatives as `gradient` and `hessian` hold zeros.
/// A coordinate that `point` lacks is zero.
fn taylor<T: Real, G: Storage<T>, H: Storage<T>>(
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

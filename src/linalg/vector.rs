//! Vectors of `f64`, held as slices.

use super::Scalar;
use std::collections::BinaryHeap;

/// uᵀv.
pub fn dot(u: &[f64], v: &[f64]) -> f64 {
    f64::dot(u, v)
}

/// Σ wᵢvᵢ², for vectors of one length.
pub fn weighted_square(w: &[f64], v: &[f64]) -> f64 {
    f64::dot_and_weigh(v, v, w).1
}

/// y += αx.
pub fn add_scaled(y: &mut [f64], alpha: f64, x: &[f64]) {
    f64::add_scaled(y, &alpha, x);
}

/// u − v.
pub fn difference(u: &[f64], v: &[f64]) -> Vec<f64> {
    let mut out = u.to_vec();
    add_scaled(&mut out, -1.0, v);
    out
}

/// The greatest magnitude in `v`; zero when it is empty.
pub fn largest(v: &[f64]) -> f64 {
    v.iter().fold(0.0, |most, value| if value.abs() > most { value.abs() } else { most })
}

/// The power of two that `value` is just below in magnitude; zero for zero.
pub fn exponent(value: f64) -> i32 {
    libm::frexp(value).1
}

/// `v` times 2^`power`, which is exact unless it leaves the range of `f64`.
pub fn scaled(v: &[f64], power: i32) -> Vec<f64> {
    let mut out = v.to_vec();
    match power {
        0 => {}
        -1000..=1000 => {
            let factor = 1f64.scaled(power);
            out.iter_mut().for_each(|value| *value *= factor);
        }
        _ => out.iter_mut().for_each(|value| *value = value.scaled(power)),
    }
    out
}

/// The length of `v`, which neither overflows nor underflows on the way.
pub fn norm(v: &[f64]) -> f64 {
    let square = dot(v, v);
    if (1e-280..1e280).contains(&square) {
        return square.sqrt();
    }
    let power = exponent(largest(v));
    let v = scaled(v, -power);
    dot(&v, &v).sqrt().scaled(power)
}

/// The vector of length one along `v`; zero stays zero.
pub fn unit(v: &[f64]) -> Vec<f64> {
    let length = norm(v);
    v.iter().map(|value| if length > 0.0 { value / length } else { 0.0 }).collect()
}

/// The unit vector along axis `i` of `n`.
pub fn axis(n: usize, i: usize) -> Vec<f64> {
    let mut v = vec![0.0; n];
    v[i] = 1.0;
    v
}

/// Whether every element is finite.
pub fn all_finite(v: &[f64]) -> bool {
    // A sum of squares that is finite settles it, at the speed of the kernels.
    dot(v, v).is_finite() || v.iter().all(|value| value.is_finite())
}

/// The indices that put `keys` in ascending order, ties in their own order. It is a heapsort
/// because that compiles to a fifth of the size of the standard sort.
pub fn ascending(keys: &[f64]) -> Vec<usize> {
    // Flipping all but the sign of a negative number makes the bits order as the numbers do.
    let rank = |bits: i64| if bits < 0 { bits ^ i64::MAX } else { bits };
    let mut heap = BinaryHeap::new();
    for (i, key) in keys.iter().enumerate() {
        heap.push((rank(key.to_bits() as i64), i));
    }
    heap.into_sorted_vec().iter().map(|entry| entry.1).collect()
}

/// `values` in ascending order.
pub fn sorted(values: &[f64]) -> Vec<f64> {
    ascending(values).iter().map(|&i| values[i]).collect()
}

/// `v` in another arithmetic.
pub fn convert<T: Scalar>(v: &[f64]) -> Vec<T> {
    v.iter().map(|&value| T::of(value)).collect()
}

/// `v` as `f64`.
pub fn values<T: Scalar>(v: &[T]) -> Vec<f64> {
    v.iter().map(T::value).collect()
}

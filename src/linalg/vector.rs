//! Vectors held as slices, of `f64` unless a function takes any arithmetic.

use super::{Scalar, ScalarExt};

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
    minus(u, v)
}

/// −v.
pub(crate) fn negated<T: Scalar>(v: &[T]) -> Vec<T> {
    v.iter().map(|entry| -entry.clone()).collect()
}

/// u + av.
pub(crate) fn plus<T: Scalar>(u: &[T], a: &T, v: &[T]) -> Vec<T> {
    let mut sum = u.to_vec();
    T::add_scaled(&mut sum, a, v);
    sum
}

/// u − v.
pub(crate) fn minus<T: Scalar>(u: &[T], v: &[T]) -> Vec<T> {
    plus(u, &T::of(-1.0), v)
}

/// A matrix with `v.len()` columns, given row by row, times `v`.
pub(crate) fn times<T: Scalar>(matrix: &[T], v: &[T]) -> Vec<T> {
    matrix.chunks(v.len().max(1)).map(|row| T::dot(row, v)).collect()
}

/// The greatest magnitude in `v`; zero when it is empty.
pub fn largest(v: &[f64]) -> f64 {
    v.iter().fold(0.0, |most, value| if value.abs() > most { value.abs() } else { most })
}

/// The least and the greatest of the `values` that are `wanted`, each with its place.
pub(crate) fn extremes(values: &[f64], wanted: fn(f64) -> bool) -> Option<[(usize, f64); 2]> {
    let placed = || values.iter().copied().enumerate().filter(|(_, value)| wanted(*value));
    Some([placed().min_by(|a, b| a.1.total_cmp(&b.1))?, placed().max_by(|a, b| a.1.total_cmp(&b.1))?])
}

/// The power of two that `value` is just below in magnitude; zero for zero.
pub fn exponent(value: f64) -> i32 {
    libm::frexp(value).1
}

/// `v` times 2^`power`, which is exact unless it leaves the range of `f64`.
pub(crate) fn ldexp(v: &[f64], power: i32) -> Vec<f64> {
    let mut out = v.to_vec();
    match power {
        0 => {}
        -1000..=1000 => {
            let factor = 1f64.ldexp(power);
            out.iter_mut().for_each(|value| *value *= factor);
        }
        _ => out.iter_mut().for_each(|value| *value = value.ldexp(power)),
    }
    out
}

#[allow(deprecated)]
pub use crate::released::scaled::scaled;

/// The length of `v`, which neither overflows nor underflows on the way.
pub fn norm(v: &[f64]) -> f64 {
    let square = dot(v, v);
    if (1e-280..1e280).contains(&square) {
        return square.sqrt();
    }
    let power = exponent(largest(v));
    let v = ldexp(v, -power);
    dot(&v, &v).sqrt().ldexp(power)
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

/// `scale`·I of order `n`, row by row.
pub(crate) fn identity<T: Scalar>(n: usize, scale: T) -> Vec<T> {
    let mut matrix = vec![T::of(0.0); n * n];
    matrix.iter_mut().step_by(n + 1).for_each(|entry| *entry = scale.clone());
    matrix
}

/// Whether every element is finite.
pub fn all_finite(v: &[f64]) -> bool {
    // A sum of squares that is finite settles it, at the speed of the kernels.
    dot(v, v).is_finite() || v.iter().all(|value| value.is_finite())
}

/// The indices that put `keys` in ascending order, ties in their own order.
pub fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..keys.len()).collect();
    indices.sort_by(|&i, &j| keys[i].total_cmp(&keys[j]));
    indices
}

/// `values` in ascending order.
pub fn sorted(values: &[f64]) -> Vec<f64> {
    ascending(values).into_iter().map(|i| values[i]).collect()
}

/// `v` in another arithmetic.
pub fn convert<T: Scalar>(v: &[f64]) -> Vec<T> {
    v.iter().map(|&value| T::of(value)).collect()
}

/// `v` as `f64`.
pub fn values<T: Scalar>(v: &[T]) -> Vec<f64> {
    v.iter().map(T::value).collect()
}

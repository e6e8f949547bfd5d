//! The inverse of a small matrix in any arithmetic. nalgebra has none for fractions.

use super::{Scalar, vector};

/// The inverse of the square matrix with these `rows`, by Gauss–Jordan elimination with partial
/// pivoting. None if it is singular: exactly in fractions, and to rounding in decimals.
pub(crate) fn inverse<T: Scalar>(rows: &[T]) -> Option<Vec<T>> {
    let n = rows.len().isqrt();
    let size = n as f64 * vector::largest(&vector::values(rows));
    let beside = |(i, row): (usize, &[T])| [row, &vector::convert(&vector::axis(n, i))].concat();
    let mut rows: Vec<Vec<T>> = rows.chunks(n.max(1)).enumerate().map(beside).collect();
    for k in 0..n {
        let best = (k..n).max_by(|&i, &j| rows[i][k].value().abs().total_cmp(&rows[j][k].value().abs()))?;
        rows.swap(k, best);
        let pivot = rows[k][k].clone();
        if pivot.is_zero() || !pivot.is_finite() || pivot.value().abs() < pivot.epsilon() * size {
            return None;
        }
        let own: Vec<T> = rows[k].iter().map(|entry| entry.clone() / pivot.clone()).collect();
        for (i, row) in rows.iter_mut().enumerate() {
            if i == k {
                row.clone_from(&own);
            } else {
                let factor = -row[k].clone();
                T::add_scaled(row, &factor, &own);
            }
        }
    }
    Some(rows.into_iter().flat_map(|row| row.into_iter().skip(n)).collect())
}

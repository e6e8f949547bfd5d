//! The inner products of a worked problem. Each is computed, so its zeros are findings.

use super::record::{Move, Row};
use crate::linalg::{Number, Scalar, vector};

/// In decimals, vectors count as orthogonal when the cosine between them is below this.
const ORTHOGONAL: f64 = 1e-9;

/// One number of a grid.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// The number.
    pub value: Number,
    /// Whether it is zero: exactly, or within rounding if it is a decimal.
    pub zero: bool,
}

/// Grids indexed `[i][j]`, for a run of k steps.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grids {
    /// dᵢᵀAdⱼ, k × k.
    pub conjugacy: Vec<Vec<Cell>>,
    /// rᵢᵀrⱼ, k × k; with a preconditioner zᵢᵀrⱼ, since those are the products that vanish.
    pub residuals: Vec<Vec<Cell>>,
    /// dᵢᵀrⱼ, k × (k + 1).
    pub slopes: Vec<Vec<Cell>>,
    /// The Gram–Schmidt coefficients ⟨dⱼ,uᵢ⟩/⟨dⱼ,dⱼ⟩ for j < i, so row i has i cells. In CG the
    /// last of each row is −β. Steepest descent computes none of them, and is shown what it ignores.
    pub coefficients: Vec<Vec<Cell>>,
}

fn product(u: &[Number], v: &[Number]) -> Cell {
    let value = Number::dot(u, v);
    let unit = |v| vector::unit(&Number::proportions(v));
    let zero =
        value.is_zero() || (value.fraction().is_none() && vector::dot(&unit(u), &unit(v)).abs() < ORTHOGONAL);
    Cell { value, zero }
}

fn grid(
    rows: usize,
    columns: &dyn Fn(usize) -> usize,
    cell: &dyn Fn(usize, usize) -> Cell,
) -> Vec<Vec<Cell>> {
    (0..rows).map(|i| (0..columns(i)).map(|j| cell(i, j)).collect()).collect()
}

impl Grids {
    /// The grids of a run whose Gram–Schmidt product is the `ordinary` one or else A's. The last
    /// residual of a `converged` run is zero, whichever way its rounding errors point.
    pub(super) fn of(rows: &[Row], moves: &[Move], ordinary: bool, converged: bool) -> Grids {
        let k = moves.len();
        let slope = |i: usize, j: usize| {
            let cell = product(&moves[i].d, &rows[j].r);
            Cell { zero: cell.zero || (converged && j == k), ..cell }
        };
        let coefficient = |i: usize, j: usize| {
            let Move { d, ad, alpha, .. } = &moves[j];
            let cell = product(if ordinary { d } else { ad }, &moves[i].u);
            Cell {
                value: cell.value / if ordinary { Number::dot(d, d) } else { alpha.bottom.clone() },
                ..cell
            }
        };
        Grids {
            conjugacy: grid(k, &|_| k, &|i, j| product(&moves[i].d, &moves[j].ad)),
            residuals: grid(k, &|_| k, &|i, j| product(&rows[i].z, &rows[j].r)),
            slopes: grid(k, &|_| k + 1, &slope),
            coefficients: grid(k, &|i| i, &coefficient),
        }
    }
}

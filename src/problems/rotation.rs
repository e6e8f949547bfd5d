//! A random rotation that costs O(n log n) to apply.

use crate::linalg::Random;

/// A turn by about 45° in the plane of two coordinates.
#[derive(Clone, Copy)]
struct Turn {
    p: usize,
    q: usize,
    cos: f64,
    sin: f64,
}

/// Q, as rounds that each pair the coordinates at random and turn every pair. A round doubles the
/// coordinates that an axis reaches, so after log₂n + 2 no eigenvector is near an axis, and Jacobi
/// gains as little as with a uniformly random Q, which would cost O(n³).
pub(super) struct Rotation {
    n: usize,
    rounds: Vec<Vec<Turn>>,
}

fn turn(round: &[Turn], sign: f64, v: &mut [f64]) {
    for &Turn { p, q, cos, sin } in round {
        (v[p], v[q]) = (cos * v[p] - sign * sin * v[q], sign * sin * v[p] + cos * v[q]);
    }
}

impl Rotation {
    /// A rotation of `n` ≥ 1 coordinates.
    pub(super) fn new(n: usize, random: &mut Random) -> Rotation {
        let mut order: Vec<usize> = (0..n).collect();
        let mut rounds = Vec::new();
        for _ in 0..n.ilog2() + 2 {
            for i in 1..n {
                order.swap(i, random.below(i + 1));
            }
            let mut round = Vec::new();
            for &[p, q] in order.as_chunks().0 {
                let square = 0.3 + 0.4 * random.uniform();
                round.push(Turn { p, q, cos: square.sqrt(), sin: (1.0 - square).sqrt() });
            }
            rounds.push(round);
        }
        Rotation { n, rounds }
    }

    /// Qv.
    pub(super) fn apply(&self, v: &[f64]) -> Vec<f64> {
        let mut v = v.to_vec();
        self.rounds.iter().for_each(|round| turn(round, 1.0, &mut v));
        v
    }

    /// Qᵀv.
    pub(super) fn undo(&self, v: &[f64]) -> Vec<f64> {
        let mut v = v.to_vec();
        self.rounds.iter().rev().for_each(|round| turn(round, -1.0, &mut v));
        v
    }

    /// Applies one round to both sides of the matrix with these `rows`, so that all the rounds in
    /// order make QAQᵀ. False when there is no such round.
    pub(super) fn turn_matrix(&self, round: usize, rows: &mut [f64]) -> bool {
        let Some(round) = self.rounds.get(round) else { return false };
        let n = self.n;
        rows.chunks_mut(n).for_each(|row| turn(round, 1.0, row));
        for &Turn { p, q, cos, sin } in round {
            if let Ok([p, q]) = rows.get_disjoint_mut([p * n..(p + 1) * n, q * n..(q + 1) * n]) {
                for (p, q) in p.iter_mut().zip(q) {
                    (*p, *q) = (cos * *p - sin * *q, sin * *p + cos * *q);
                }
            }
        }
        true
    }
}

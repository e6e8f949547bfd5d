//! The columns of the table of iterates.

use super::state::Directions;
use super::working::inverse;
use crate::kit::Readout;
use crate::linalg::Number;
use crate::scenes::parts::iterates::{Column, Iterates, window};
use crate::solvers::methods::Method;

/// The most numbers on screen, of vectors and of matrices. Typesetting more would hold up the page.
const MOST_NUMBERS: [usize; 2] = [260, 200];
/// The most numbers of matrices in a copy, which is written anew in each frame.
const MOST_COPIED: usize = 520;

impl Directions {
    /// The table up to iterate `known`, whose own step is left out, with row `lit` lit.
    pub(super) fn table(&self, known: usize, lit: Option<usize>) -> Vec<Readout> {
        let (working, notation) = (&self.working, self.notation);
        let rows = &working.rows[..working.rows.len().min(known.saturating_add(1))];
        let moves = &working.moves[..working.moves.len().min(known)];
        let column = |name: &str, cells: &mut dyn Iterator<Item = Vec<Number>>| {
            Column::new(notation.write(name, None), cells)
        };
        // The last β makes a direction that is never taken.
        let turns = &moves[..moves.len().saturating_sub(1)];
        let preconditioned = if self.plan.method == Method::Pcg { rows } else { &[] };
        let is_derivative = notation.primes && notation.gradients && !notation.maximum;
        let [slope, curvature] = if is_derivative { ["f′(x_k)", "f″(x_k)"] } else { ["R_k", "F_k"] };
        let mut columns = vec![
            column("x_k", &mut rows.iter().map(|row| row.x.clone())),
            column(slope, &mut rows.iter().map(|row| notation.signed(&row.r))),
            column("z_k", &mut preconditioned.iter().map(|row| notation.signed(&row.z))),
            column("D_k", &mut moves.iter().map(|step| step.d.clone())),
            column(
                "α_k",
                &mut moves
                    .iter()
                    .filter(|_| self.plan.rule.is_some())
                    .map(|step| vec![step.alpha.value.clone()]),
            ),
            column(
                "β_k",
                &mut turns.iter().map(|step| step.beta.iter().map(|beta| beta.value.clone()).collect()),
            ),
            column("f(x_k)", &mut rows.iter().map(|row| vec![row.f.clone()])),
        ];
        let (n, count) = (self.problem.order(), rows.len().min(known.max(1)));
        let kinds = if self.plan.learns_inverse() { 2 } else { 1 };
        let squares = window(0..count, MOST_COPIED / (kinds * n * n), lit);
        let matrix = |k: usize| if squares.contains(&k) { working.matrix(k) } else { Vec::new() };
        let matrices: Vec<_> = (0..count).map(matrix).collect();
        let square = |heading: &str, cells| Column { heading: heading.into(), cells, is_matrix: n > 1 };
        if self.plan.learns_inverse() {
            let inverses = matrices.iter().map(|h| inverse(h)).collect();
            columns.extend([square("H_k", matrices), square("B_k", inverses)]);
        } else if known > 0 {
            columns.push(square(curvature, matrices));
        }
        Iterates::new(columns, 0..rows.len(), self.numerals).readouts_within(lit, MOST_NUMBERS)
    }
}

//! The seven facts, each beside the numbers that bear it out or, for the wrong method, do not.

use super::state::Directions;
use crate::kit::{Cell, Readout, Table};
use crate::linalg::{Number, Scalar, vector};
use crate::scenes::parts::numerals::clear_rounding;
use crate::solvers::Stop;
use crate::solvers::linear::worked::{self, Recipe, Worked};
use crate::solvers::methods::Method;
use crate::words::{Math, Message, math};

/// Whether every cell that `expected` picks is zero.
fn vanishes(grid: &[Vec<worked::Cell>], expected: fn(usize, usize) -> bool) -> bool {
    grid.iter()
        .enumerate()
        .all(|(i, row)| row.iter().enumerate().all(|(j, cell)| cell.zero || !expected(i, j)))
}

/// `u` − `v`, in which decimals that agree to rounding cancel.
fn difference(u: &[Number], v: &[Number]) -> Vec<Number> {
    let part = |(u, v): (&Number, &Number)| match u.clone() - v.clone() {
        gap if gap.fraction().is_none() && gap.value().abs() < 1e-12 * u.value().abs() => Number::of(0.0),
        gap => gap,
    };
    u.iter().zip(v).map(part).collect()
}

impl Directions {
    /// A grid whose cells that are not zero are shaded, so that its pattern shows at a glance.
    fn grid(&self, corner: &str, grid: &[Vec<worked::Cell>], flipped: bool) -> Readout {
        let width = grid.iter().map(Vec::len).max().unwrap_or(0);
        let mut rows = vec![vec![Cell::math(self.notation.write(corner, None))]];
        rows[0].extend((0..width).map(|j| Cell::math(format!("j = {j}"))));
        for (i, cells) in grid.iter().enumerate().filter(|row| !row.1.is_empty()) {
            let mut row = vec![Cell::math(format!("i = {i}"))];
            for cell in cells {
                let value =
                    if flipped && self.notation.gradients { -cell.value.clone() } else { cell.value.clone() };
                row.push(Cell {
                    content: math(if cell.zero { "0".into() } else { self.numerals.one(&value) }),
                    shaded: !cell.zero,
                });
            }
            row.resize(width + 1, Cell::math(""));
            rows.push(row);
        }
        Readout::Table(Table::new(rows, None))
    }

    /// The facts, with `walked` steps taken.
    pub(super) fn facts(&self, recipe: &Recipe, worked: &Worked, walked: usize) -> Vec<Readout> {
        let (grids, numerals, iterates) = (&worked.grids, self.numerals, &self.working.rows);
        let write = |template: &str, k: Option<usize>| self.notation.write(template, k);
        let mut out = Vec::new();
        let cut_short = self.plan.is_conjugate()
            && worked.stop == Stop::IterationLimit
            && worked.moves.len() < self.problem.order();
        let mut fact = |number: usize, statement: &str, holds: bool, evidence: Vec<Readout>| {
            // A run that was cut short has neither kept nor broken the promise of n steps.
            let open = matches!(number, 2 | 3) && cut_short;
            let sentence = Message::named("fact", &number.to_string()).with(Math(write(statement, None)));
            let line = Readout::Words(say!(
                "fact.line",
                number,
                sentence,
                if open {
                    say!("fact.open")
                } else if holds {
                    say!("fact.holds")
                } else if matches!(self.plan.method, Method::Cg | Method::Pcg) {
                    say!("fact.fails")
                } else {
                    say!("fact.not-cg")
                }
            ));
            out.push(Readout::Card([line].into_iter().chain(evidence).collect()));
        };
        if worked.moves.is_empty() {
            return vec![Readout::Words(say!("fact.none"))];
        }
        fact(
            1,
            "D_i^TAD_j = 0",
            vanishes(&grids.conjugacy, |i, j| i != j),
            vec![self.grid("D_i^TAD_j", &grids.conjugacy, false)],
        );

        let complete = worked.stop == Stop::Converged && worked.moves.len() <= self.problem.order();
        let (mut sum, mut errors) = (Vec::new(), Vec::new());
        if let Some(solution) = &self.working.solution {
            let terms: Vec<String> = self
                .working
                .moves
                .iter()
                .map(|step| numerals.factor(&step.alpha.value) + &numerals.column(&step.d))
                .collect();
            let relation = if worked.stop == Stop::Converged { "=" } else { "≠" };
            sum.push(Readout::formula(format!(
                "x^* − x_0 = {} {relation} {}",
                numerals.column(&difference(solution, &worked.rows[0].x)),
                terms.join(" + ")
            )));
            let mut rows = vec![vec![Cell::math("k"), Cell::math("x^* − x_k")]];
            rows[0].extend(
                (0..worked.moves.len()).filter(|_| complete).map(|j| Cell::math(write("D_K", Some(j)))),
            );
            for (k, row) in iterates.iter().enumerate() {
                let mut cells = vec![
                    Cell::math(k.to_string()),
                    Cell::math(numerals.tuple(&difference(solution, &row.x))),
                ];
                for (j, step) in worked.moves.iter().enumerate().filter(|_| complete) {
                    // The component of the error along d_j is d_jᵀA(x* − x_k)/d_jᵀAd_j, and A(x* − x_k) is r_k.
                    let slope = &grids.slopes[j][k];
                    let component = if slope.zero {
                        "0".into()
                    } else {
                        self.numerals.one(&(slope.value.clone() / step.alpha.bottom.clone()))
                    };
                    cells.push(Cell { content: math(component), shaded: !slope.zero });
                }
                rows.push(cells);
            }
            errors.push(Readout::Table(Table::of_steps(rows, Some(walked + 1))));
        }
        fact(2, "x^* − x_0 = Σ α_iD_i", complete, sum);
        fact(3, "x^* − x_k = Σ_{j≥k} α_jD_j", complete, errors);
        fact(
            4,
            "D_i^TR_j = 0",
            vanishes(&grids.slopes, |i, j| i < j),
            vec![self.grid("D_i^TR_j", &grids.slopes, true)],
        );
        let residuals = if matches!(recipe, Recipe::Pcg(_)) { "z_i^TR_j" } else { "R_i^TR_j" };
        fact(
            5,
            &format!("{residuals} = 0"),
            vanishes(&grids.residuals, |i, j| i != j),
            vec![self.grid(residuals, &grids.residuals, false)],
        );

        let k = walked.clamp(1, worked.moves.len()) - 1;
        let (step, mut updated) = (&worked.moves[k], worked.rows[k].r.clone());
        Number::add_scaled(&mut updated, &-step.alpha.value.clone(), &step.ad);
        let direct = worked.problem.a().residual(worked.problem.b(), &worked.rows[k + 1].x);
        let size = vector::norm(&vector::values(&worked.rows[0].r));
        let agree = difference(&updated, &direct).iter().all(|gap| gap.value().abs() <= 1e-9 * size);
        let both = [
            ("R_K ∓ α_KAD_K", updated),
            (if self.notation.gradients { "Ax_N − b" } else { "b − Ax_N" }, direct),
        ];
        let both = both.map(|(name, mut r)| {
            clear_rounding([&mut iterates[0].r.clone()[..], &mut r]);
            math(format!("{} = {}", write(name, Some(k)), numerals.column(&self.notation.signed(&r))))
        });
        fact(6, "R_N = R_K ∓ α_KAD_K", agree, vec![Readout::Formulas(both.into())]);

        let corner = if matches!(recipe, Recipe::Orthogonal(_)) {
            "\\frac{D_j^Tu_i}{D_j^TD_j}"
        } else {
            "\\frac{D_j^TAu_i}{D_j^TAD_j}"
        };
        let costs = Readout::Words(say!("fact.costs", worked.projections, worked.stored));
        let band = self.plan.has_beta() && vanishes(&grids.coefficients, |i, j| j + 1 < i);
        let seeds = if matches!(recipe, Recipe::Pcg(_)) { "u_i = ~z_i" } else { "u_i = ~R_i" };
        fact(7, seeds, band, vec![self.grid(corner, &grids.coefficients, false), costs]);
        out
    }
}

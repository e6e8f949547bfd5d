//! The lines of the methods for linear systems: each as a formula, in numbers, and in words.

use super::program::{Event, Line};
use super::state::Directions;
use crate::kit::Readout;
use crate::linalg::Number;
use crate::solvers::linear::worked::{Recipe, Worked};
use crate::words::Message;

impl Directions {
    /// The formula of a line, as a template of [`Notation::write`](super::notation::Notation::write).
    pub(super) fn linear_template(&self, recipe: &Recipe, line: Line) -> &'static str {
        use Recipe::{Cg, CgFirstForm, Conjugate, Orthogonal, Pcg, Steepest};
        match (line, recipe, self.notation.gradients) {
            (Line::FirstResidual, _, false) => "R_0 = b − Ax_0",
            (Line::FirstResidual, _, true) => "R_0 = Ax_0 − b",
            (Line::FirstDirection, Conjugate(_) | Orthogonal(_), _) => "D_0 = u_0",
            (Line::FirstDirection, Pcg(_), _) => "D_0 = ~z_0,  z_0 = M^{−1}R_0",
            (Line::FirstDirection, ..) => "D_0 = ~R_0",
            (Line::Length, Cg, _) => "α_K = R_K^TR_K / D_K^TAD_K",
            (Line::Length, Pcg(_), _) => "α_K = R_K^Tz_K / D_K^TAD_K",
            (Line::Length, ..) => "α_K = ~D_K^TR_K / D_K^TAD_K",
            (Line::Step, ..) => "x_N = x_K + α_KD_K",
            (Line::Residual, CgFirstForm, false) => "R_N = b − Ax_N",
            (Line::Residual, CgFirstForm, true) => "R_N = Ax_N − b",
            (Line::Residual, ..) => "R_N = R_K ∓ α_KAD_K",
            (Line::Beta, CgFirstForm, _) => "β_K = ¬R_N^TAD_K / D_K^TAD_K",
            (Line::Beta, Pcg(_), _) => "β_K = R_N^Tz_N / R_K^Tz_K,  z_N = M^{−1}R_N",
            (Line::Beta, ..) => "β_K = R_N^TR_N / R_K^TR_K",
            (Line::Turn, Steepest, _) => "D_N = ~R_N",
            (Line::Turn, Conjugate(_), _) => "D_N = u_N − Σ_{i≤K} \\frac{D_i^TAu_N}{D_i^TAD_i}D_i",
            (Line::Turn, Orthogonal(_), _) => "D_N = u_N − Σ_{i≤K} \\frac{D_i^Tu_N}{D_i^TD_i}D_i",
            (Line::Turn, Pcg(_), _) => "D_N = ~z_N + β_KD_K",
            (Line::Turn, ..) => "D_N = ~R_N + β_KD_K",
            (Line::Hessian | Line::Newton | Line::Secant | Line::Update, ..) => "",
        }
    }

    pub(super) fn linear_numbers(
        &self,
        recipe: &Recipe,
        worked: &Worked,
        Event { line, k }: Event,
    ) -> Vec<Readout> {
        let (rows, moves, notation, numerals) =
            (&self.working.rows, &self.working.moves, self.notation, self.numerals);
        let vector = |name: &str, sum: &str, result: &[Number]| self.equation(name, k, sum, result, 1);
        let residual = |k: usize| notation.signed(&rows[k].r);
        let solved = |name: &str, k: usize| {
            matches!(recipe, Recipe::Pcg(_)).then(|| vector(name, "", &notation.signed(&rows[k].z)))
        };
        let from_scratch = |name: &str, k: usize| {
            let b = worked.problem.b();
            let product: Vec<Number> = b.iter().zip(&rows[k].r).map(|(b, r)| b.clone() - r.clone()).collect();
            let terms: [&[Number]; 2] = if notation.gradients { [&product, b] } else { [b, &product] };
            vector(name, &terms.map(|term| numerals.column(term)).join(" − "), &residual(k))
        };
        let (needed, result) = match line {
            Line::FirstResidual => (None, Some(from_scratch("R_0", 0))),
            Line::FirstDirection => (solved("z_0", 0), Some(vector("D_0", "", &moves[0].d))),
            Line::Length => {
                (Some(vector("AD_K", "", &moves[k].ad)), Some(self.quotient("α_K", k, &moves[k].alpha)))
            }
            Line::Step => (None, Some(self.step_numbers(k))),
            Line::Residual if *recipe == Recipe::CgFirstForm => (None, Some(from_scratch("R_N", k + 1))),
            Line::Residual => {
                let (before, sign) = (numerals.column(&residual(k)), notation.write("∓", None));
                let change = numerals.factor(&moves[k].alpha.value) + &numerals.column(&moves[k].ad);
                (None, Some(vector("R_N", &format!("{before} {sign} {change}"), &residual(k + 1))))
            }
            Line::Beta => {
                (solved("z_N", k + 1), moves[k].beta.as_ref().map(|beta| self.quotient("β_K", k, beta)))
            }
            Line::Turn => (None, Some(self.turn_numbers(k))),
            Line::Hessian | Line::Newton | Line::Secant | Line::Update => (None, None),
        };
        vec![Readout::Formulas(needed.into_iter().chain(result).collect())]
    }

    pub(super) fn linear_meaning(
        &self,
        recipe: &Recipe,
        worked: &Worked,
        Event { line, k }: Event,
    ) -> Message {
        match (line, recipe) {
            (Line::FirstResidual, _) if self.notation.gradients => say!("line.gradient"),
            (Line::FirstResidual, _) => say!("line.residual"),
            (Line::FirstDirection, _) => say!("line.first"),
            (Line::Length, _) => say!("line.length"),
            (Line::Step, _) => say!("line.step"),
            (Line::Residual, _) => say!("line.perpendicular"),
            (Line::Beta, _) => say!("line.beta"),
            (_, Recipe::Steepest) => say!("line.forget"),
            (_, Recipe::Orthogonal(_))
                if worked.grids.conjugacy[k + 1][..=k].iter().any(|cell| !cell.zero) =>
            {
                say!("line.orthogonal")
            }
            _ => say!("line.conjugate"),
        }
    }
}

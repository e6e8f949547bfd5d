//! The algorithm's lines, the order in which they run, and each with its numbers put in.

use super::Directions;
use super::notation::{brief, column, factor, flat};
use crate::linalg::Number;
use crate::scenes::kit::Readout;
use crate::solvers::Stop;
use crate::solvers::linear::worked::{Quotient, Recipe, Worked};
use crate::words::{Math, Message, math};

/// A line of the listing.
#[derive(Clone, Copy, PartialEq)]
pub enum Line {
    FirstResidual,
    FirstDirection,
    Length,
    Step,
    Residual,
    Beta,
    Turn,
}

/// One line, run in the pass of the loop that starts from iterate `k`.
#[derive(Clone, Copy, PartialEq)]
pub struct Event {
    pub line: Line,
    pub k: usize,
}

impl Event {
    /// The iterate whose row of the table the line fills.
    pub fn row(self) -> usize {
        self.k + usize::from(matches!(self.line, Line::Step | Line::Residual | Line::Turn))
    }
}

/// Whether the method is CG, whose directions follow from one β.
pub fn has_beta(recipe: &Recipe) -> bool {
    matches!(recipe, Recipe::Cg | Recipe::CgFirstForm | Recipe::Pcg(_))
}

/// The lines in the order in which they run.
pub fn events(recipe: &Recipe, worked: &Worked) -> Vec<Event> {
    let steps = worked.moves.len();
    let mut events = vec![Event { line: Line::FirstResidual, k: 0 }];
    events.extend((steps > 0).then_some(Event { line: Line::FirstDirection, k: 0 }));
    for k in 0..steps {
        let lines = [Line::Length, Line::Step, Line::Residual, Line::Beta, Line::Turn];
        let runs = |line: &Line| match line {
            Line::Beta => k + 1 < steps && has_beta(recipe),
            Line::Turn => k + 1 < steps,
            _ => true,
        };
        events.extend(lines.into_iter().filter(runs).map(|line| Event { line, k }));
    }
    events
}

fn quotient(quotient: &Quotient) -> String {
    format!("\\frac{{{}}}{{{}}} = {}", flat(&quotient.top), flat(&quotient.bottom), brief(&quotient.value))
}

impl Directions {
    /// The formula of a line, as a template of [`Notation::write`](super::Notation::write).
    fn template(&self, line: Line) -> &'static str {
        use Recipe::{Cg, CgFirstForm, Conjugate, Orthogonal, Pcg, Steepest};
        match (line, &self.recipe, self.notation.gradients) {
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
        }
    }

    /// The algorithm, with the line of `event` lit.
    pub(super) fn listing(&self, event: Option<Event>) -> Readout {
        let (mut lines, mut lit) = (Vec::new(), None);
        for line in [
            Line::FirstResidual,
            Line::FirstDirection,
            Line::Length,
            Line::Step,
            Line::Residual,
            Line::Beta,
            Line::Turn,
        ] {
            if line == Line::Length {
                lines.push((0, say!("directions.repeat", Math(self.notation.write("R_K = 0", None)))));
            }
            if line != Line::Beta || has_beta(&self.recipe) {
                lit = lit.or(event.filter(|event| event.line == line).map(|_| lines.len()));
                lines.push((
                    usize::from(!matches!(line, Line::FirstResidual | Line::FirstDirection)),
                    math(self.notation.write(self.template(line), None)),
                ));
            }
        }
        Readout::Listing(lines, lit)
    }

    /// The line of `event` with its numbers, after any product that it needs, and what it means.
    pub(super) fn worked_line(&self, Event { line, k }: Event) -> Vec<Readout> {
        let (rows, moves, notation) = (&self.worked.rows, &self.worked.moves, self.notation);
        let equals = |name: &str, value: String| math(format!("{} = {value}", notation.write(name, Some(k))));
        let residual = |k: usize| column(&notation.signed(&rows[k].r));
        let solved = |name: &str, k: usize| {
            matches!(self.recipe, Recipe::Pcg(_)).then(|| equals(name, column(&notation.signed(&rows[k].z))))
        };
        let from_scratch = |k: usize| {
            let b = self.worked.problem.b();
            let product: Vec<Number> = b.iter().zip(&rows[k].r).map(|(b, r)| b.clone() - r.clone()).collect();
            let [first, second] = if notation.gradients {
                [&product, &b.to_vec()].map(|v| column(v))
            } else {
                [column(b), column(&product)]
            };
            format!("{first} − {second} = {}", residual(k))
        };
        let mut formulas: Vec<Message> = Vec::new();
        let (name, value) = match line {
            Line::FirstResidual => ("R_0", from_scratch(0)),
            Line::FirstDirection => {
                formulas.extend(solved("z_0", 0));
                ("D_0", column(&moves[0].d))
            }
            Line::Length => {
                formulas.push(equals("AD_K", column(&moves[k].ad)));
                ("α_K", quotient(&moves[k].alpha))
            }
            Line::Step => (
                "x_N",
                format!(
                    "{} + {}{} = {}",
                    column(&rows[k].x),
                    factor(&moves[k].alpha.value),
                    column(&moves[k].d),
                    column(&rows[k + 1].x)
                ),
            ),
            Line::Residual if self.recipe == Recipe::CgFirstForm => ("R_N", from_scratch(k + 1)),
            Line::Residual => {
                let sign = notation.write("∓", None);
                (
                    "R_N",
                    format!(
                        "{} {sign} {}{} = {}",
                        residual(k),
                        factor(&moves[k].alpha.value),
                        column(&moves[k].ad),
                        residual(k + 1)
                    ),
                )
            }
            Line::Beta => {
                formulas.extend(solved("z_N", k + 1));
                ("β_K", moves[k].beta.as_ref().map(quotient).unwrap_or_default())
            }
            Line::Turn => {
                let terms = self
                    .turn(k)
                    .into_iter()
                    .map(|(i, weight)| format!(" + {}{}", factor(&weight), column(&moves[i].d)))
                    .collect::<String>();
                let sum = if terms.is_empty() {
                    String::new()
                } else {
                    format!("{}{terms} = ", column(&moves[k + 1].u))
                };
                ("D_N", sum + &column(&moves[k + 1].d))
            }
        };
        formulas.push(equals(name, value));
        let finished = line == Line::Residual && k + 1 == moves.len() && self.worked.stop == Stop::Converged;
        let meaning = match (line, &self.recipe) {
            _ if finished || moves.is_empty() && self.worked.stop == Stop::Converged => say!("line.done"),
            (Line::FirstResidual, _) => {
                if notation.gradients {
                    say!("line.gradient")
                } else {
                    say!("line.residual")
                }
            }
            (Line::FirstDirection, _) => say!("line.first"),
            (Line::Length, _) => say!("line.length"),
            (Line::Step, _) => say!("line.step"),
            (Line::Residual, _) => say!("line.perpendicular"),
            (Line::Beta, _) => say!("line.beta"),
            (Line::Turn, Recipe::Steepest) => say!("line.forget"),
            (Line::Turn, Recipe::Orthogonal(_))
                if self.worked.grids.conjugacy[k + 1][..=k].iter().any(|cell| !cell.zero) =>
            {
                say!("line.orthogonal")
            }
            (Line::Turn, _) => say!("line.conjugate"),
        };
        vec![Readout::Formulas(formulas), Readout::Words(meaning)]
    }

    /// The earlier directions that are added to make d_{k+1}, each with its weight.
    pub(super) fn turn(&self, k: usize) -> Vec<(usize, Number)> {
        match (&self.recipe, &self.worked.moves[k].beta) {
            (Recipe::Steepest, _) => Vec::new(),
            (_, Some(beta)) => vec![(k, beta.value.clone())],
            _ => self.worked.grids.coefficients[k + 1]
                .iter()
                .map(|cell| -cell.value.clone())
                .enumerate()
                .collect(),
        }
    }
}

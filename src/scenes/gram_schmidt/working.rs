//! The formulas of the construction, with their live numbers.

use super::construction::Operation;
use super::state::{GramSchmidt, INKS};
use crate::kit::{Page, Readout, Slot};
use crate::linalg::{Order, vector};
use crate::scenes::parts::space::unit;
use crate::scenes::parts::{UNKNOWN, cleaned, sub};
use crate::words::number::{self, show};
use crate::words::{Math, Message, math};

/// A line of the working: the operation that it belongs to, and as markup its letters and its numbers.
type Line = (Option<Operation>, String, String);

/// `symbol` with the index `k`, in the colour of that vector.
fn inked(symbol: &str, k: usize) -> String {
    format!("\\ink{{{}}}{{{}}}", INKS[k].name(), sub(symbol, k))
}

/// The entries of `v`, without the rounding of terms as large as `size`.
fn tuple(v: &[f64], size: f64) -> String {
    number::show_tuple(&v.iter().map(|&part| cleaned(part, size * 1e-2)).collect::<Vec<_>>())
}

impl GramSchmidt {
    /// ⟨left, right⟩ as markup.
    pub(super) fn product(&self, left: &str, right: &str) -> String {
        format!("{left}^T{}{right}", if self.metric().is_some() { "A" } else { "" })
    }

    /// ‖v‖ as markup.
    pub(super) fn norm(&self, v: &str) -> String {
        format!("‖{v}‖{}", if self.metric().is_some() { "_A" } else { "" })
    }

    /// The cosine between two directions, in the product.
    pub(super) fn cosine(&self, i: usize, j: usize) -> f64 {
        let [u, v] = [i, j].map(|k| self.construction.direction(k));
        cleaned(self.metric().map_or(unit(u).dot(&unit(v)), |metric| metric.cosine(u, v)), 1.0)
    }

    /// Every pair of directions.
    fn pairs(&self) -> Vec<(usize, usize)> {
        (1..self.construction.rank()).flat_map(|j| (0..j).map(move |i| (i, j))).collect()
    }

    pub(super) fn show_working(&self, page: &mut Page) {
        let construction = &self.construction;
        let first =
            (None, format!("{} = {}", inked("d", 0), inked("u", 0)), tuple(&construction.vectors[0], 0.0));
        let current = construction.operation(page.step);
        let (resting, step) = (page.resting, page.step);
        page.readouts("working", Slot::Side, say!("gs.working"), &|| {
            let mut lines = vec![first.clone()];
            for k in 1..construction.stages.len() {
                lines.extend((0..k).flat_map(|i| self.projection_lines(k, i)));
            }
            lines.extend(
                (0..construction.rank()).filter(|_| construction.normalises()).map(|k| self.unit_line(k)),
            );
            let lit = lines.iter().position(|line| line.0 == current).filter(|_| !resting);
            let written = |(operation, letters, numbers): &Line| {
                let is_known = operation.is_none_or(|operation| construction.is_done(operation, step));
                (0, math(format!("{letters} = {}", if is_known { numbers } else { UNKNOWN })))
            };
            vec![Readout::Listing(lines.iter().map(written).collect(), lit)]
        });
    }

    /// The projection of vector `k` on direction `i`, and its subtraction.
    fn projection_lines(&self, k: usize, i: usize) -> [Line; 2] {
        let (construction, stage) = (&self.construction, &self.construction.stages[k]);
        let (projection, size, d) =
            (&stage.projections[i], vector::norm(&construction.vectors[k]), inked("d", i));
        let source = if construction.order == Order::Modified && i > 0 { "w".into() } else { inked("u", k) };
        let name = format!("{}({source})", inked("π", i));
        let (top, bottom) = (self.product(&d, &source), self.product(&d, &d));
        let product = show(cleaned(projection.product, size * stage.square.sqrt() * 1e-3));
        let numbers = format!("\\frac{{{product}}}{{{}}}", show(projection.square));
        let before = if i == 0 { inked("u", k) } else { "w".into() };
        let after = if i + 1 == k { inked("d", k) } else { "w".into() };
        let value =
            tuple(&projection.left, if stage.failure.is_some() && i + 1 == k { 1e3 * size } else { size });
        [
            (
                Some(Operation::Project(k, i)),
                format!("{name} = \\frac{{{top}}}{{{bottom}}}{d}"),
                format!("{numbers}{d}"),
            ),
            (Some(Operation::Subtract(k, i)), format!("{after} = {before} − {name}"), value),
        ]
    }

    fn unit_line(&self, k: usize) -> Line {
        let (stage, d) = (&self.construction.stages[k], inked("d", k));
        let unit: Vec<f64> = stage.d.iter().map(|part| part / stage.square.sqrt()).collect();
        let value = tuple(&unit, vector::norm(&unit));
        (Some(Operation::Normalise), format!("{} = {d}/{}", inked("q", k), self.norm(&d)), value)
    }

    /// The product of each pair of directions.
    pub(super) fn show_check(&self, page: &mut Page) {
        // Unit vectors show a lost angle, which the product of two tiny directions would hide.
        let (pairs, normalises) = (self.pairs(), self.construction.normalises());
        let letter = if normalises { "q" } else { "d" };
        let length = |k: usize| if normalises { 1.0 } else { self.construction.stages[k].square.sqrt() };
        let step = page.step;
        let check = |&(i, j): &(usize, usize)| {
            let last = if normalises { Operation::Normalise } else { Operation::Subtract(j, j - 1) };
            let value = show(self.cosine(i, j) * length(i) * length(j));
            let value = if self.construction.is_done(last, step) { &value } else { UNKNOWN };
            math(format!("{} = {value}", self.product(&inked(letter, i), &inked(letter, j))))
        };
        if !pairs.is_empty() {
            page.readouts("check", Slot::Side, say!("gs.check"), &|| {
                vec![Readout::Formulas(pairs.iter().map(check).collect())]
            });
        }
    }

    /// Says what is happening at the playhead, and at the end how it has turned out.
    pub(super) fn summarise(&self, page: &mut Page) {
        let construction = &self.construction;
        match construction.operation(page.step) {
            _ if page.step >= construction.operations.len() as f64 => page.summary.extend(self.verdict()),
            None => page.summary.push(say!("gs.given")),
            Some(Operation::Project(k, i)) => {
                let source = Math(construction.source_name(k, i));
                page.summary.push(match self.metric() {
                    Some(_) => say!("gs.falling-a", source, i),
                    None => say!("gs.falling", source, i),
                });
            }
            Some(Operation::Subtract(_, i)) if self.metric().is_some() => {
                page.summary.push(say!("gs.taking-a", i))
            }
            Some(Operation::Subtract(_, i)) => page.summary.push(say!("gs.taking", i)),
            Some(Operation::Normalise) => page.summary.push(say!("gs.scaling")),
        }
    }

    fn verdict(&self) -> Vec<Message> {
        let (construction, rank) = (&self.construction, self.construction.rank());
        let worst = self.pairs().iter().map(|&(i, j)| self.cosine(i, j).abs()).fold(0.0, f64::max);
        let mut sentences = vec![match rank {
            0 => say!("gs.zero"),
            k if k < construction.stages.len() => say!("gs.dependent", Math(sub("u", k))),
            _ if worst > 1e-6 => {
                say!("gs.lost", Math(number::show_digits(worst.min(1.0).acos().to_degrees(), 8)))
            }
            _ if self.metric().is_some() => say!("gs.conjugate"),
            _ => say!("gs.orthogonal"),
        }];
        if worst > 1e-6 && rank == 3 && construction.order == Order::Classical {
            sentences.push(say!("gs.modify"));
        }
        sentences
    }
}

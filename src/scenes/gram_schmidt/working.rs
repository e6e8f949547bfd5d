//! The formulas of the construction, with their live numbers.

use super::{Act, GramSchmidt, picture::INKS};
use crate::linalg::{Order, vector};
use crate::scenes::kit::{Page, Readout, Slot};
use crate::scenes::parts::{cleaned, space::triple, sub};
use crate::words::{
    Math, math,
    number::{self, show},
};

impl GramSchmidt {
    /// ⟨left, right⟩ as markup.
    fn product(&self, left: &str, right: &str) -> String {
        format!("{left}^T{}{right}", if self.metric.is_some() { "A" } else { "" })
    }

    /// The cosine between two directions, in the product.
    fn cosine(&self, i: usize, j: usize) -> f64 {
        let [u, v] = [i, j].map(|k| {
            let d = triple(&vector::unit(&self.stages[k].d));
            vector::unit(self.metric.as_ref().map_or(d, |metric| metric.root * d).as_slice())
        });
        cleaned(vector::dot(&u, &v), 1.0)
    }

    pub(super) fn explain(&self, page: &mut Page) {
        let inked = |symbol: &str, k: usize| format!("\\ink{{{}}}{{{}}}", INKS[k].name(), sub(symbol, k));
        let tuple = |v: &[f64], size: f64| {
            number::show_tuple(&v.iter().map(|&part| cleaned(part, size * 1e-2)).collect::<Vec<_>>())
        };
        let mut lines =
            vec![(None, format!("{} = {} = {}", inked("d", 0), inked("u", 0), tuple(&self.vectors[0], 0.0)))];
        for (k, stage) in self.stages.iter().enumerate().skip(1) {
            let (mut left, size) = (inked("u", k), vector::norm(&self.vectors[k]));
            for (i, projection) in stage.projections.iter().enumerate() {
                let (d, projected) = (
                    inked("d", i),
                    if self.order == Order::Modified && i > 0 { "w".into() } else { inked("u", k) },
                );
                let (top, bottom) = (self.product(&d, &projected), self.product(&d, &d));
                let numbers = format!(
                    "\\frac{{{}}}{{{}}}",
                    show(cleaned(projection.product, size * stage.square.sqrt() * 1e-3)),
                    show(projection.square)
                );
                lines.push((
                    Some(Act::Drop(k, i)),
                    format!("{} = \\frac{{{top}}}{{{bottom}}}{d} = {numbers}{d}", inked("π", i)),
                ));
                let result = if i + 1 == k { inked("d", k) } else { "w".into() };
                let value = tuple(
                    &projection.left,
                    if stage.failure.is_some() && i + 1 == k { 1e3 * size } else { size },
                );
                lines.push((
                    Some(Act::Subtract(k, i)),
                    format!("{result} = {left} − {} = {value}", inked("π", i)),
                ));
                left = result;
            }
        }
        let good = self.stages.iter().take_while(|stage| stage.failure.is_none()).count();
        for (k, stage) in
            self.stages[..good].iter().enumerate().filter(|_| self.acts.contains(&Act::Normalise))
        {
            let (d, length) = (inked("d", k), stage.square.sqrt());
            let unit: Vec<f64> = stage.d.iter().map(|part| part / length).collect();
            let norm = format!("‖{d}‖{}", if self.metric.is_some() { "_A" } else { "" });
            lines.push((
                Some(Act::Normalise),
                format!("{} = {d}/{norm} = {}", inked("q", k), tuple(&unit, vector::norm(&unit))),
            ));
        }
        let lit = lines.iter().position(|line| line.0 == self.act(page.step)).filter(|_| !page.resting);
        page.readouts("working", Slot::Side, say!("gs.working"), &|| {
            vec![Readout::Listing(lines.iter().map(|line| (0, math(&line.1))).collect(), lit)]
        });

        let pairs: Vec<(usize, usize)> = (1..good).flat_map(|j| (0..j).map(move |i| (i, j))).collect();
        if !pairs.is_empty() {
            // Unit vectors show a lost angle, which the product of two tiny directions would hide.
            let unit = self.acts.contains(&Act::Normalise);
            let (letter, length) =
                (
                    if unit { "q" } else { "d" },
                    |k: usize| if unit { 1.0 } else { self.stages[k].square.sqrt() },
                );
            let value = |&(i, j): &(usize, usize)| self.cosine(i, j) * length(i) * length(j);
            let check = |pair: &(usize, usize)| {
                math(format!(
                    "{} = {}",
                    self.product(&inked(letter, pair.0), &inked(letter, pair.1)),
                    show(value(pair))
                ))
            };
            page.readouts("check", Slot::Side, say!("gs.check"), &|| {
                vec![Readout::Formulas(pairs.iter().map(check).collect())]
            });
        }
        let worst = pairs.iter().map(|&(i, j)| self.cosine(i, j).abs()).fold(0.0, f64::max);
        page.summary.push(match good {
            0 => say!("gs.zero"),
            k if k < self.stages.len() => say!("gs.dependent", Math(sub("u", k))),
            _ if worst > 1e-6 => {
                say!("gs.lost", Math(number::show_digits(worst.min(1.0).acos().to_degrees(), 8)))
            }
            _ if self.metric.is_some() => say!("gs.conjugate"),
            _ => say!("gs.orthogonal"),
        });
        if worst > 1e-6 && good == 3 && self.order == Order::Classical {
            page.summary.push(say!("gs.modify"));
        }
    }
}

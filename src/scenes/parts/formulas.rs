//! The formulas of one step of a nonlinear method, in letters and in numbers.

use super::focus::Focus;
use super::{cleaned, sub};
use crate::kit::{Cell, Key, Page, Place, Readout, Slot, Table, Values};
use crate::linalg::vector::norm;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::{Beta, Event, Family, Products, StepTrace, Update};
use crate::words::number::{show, show_matrix, show_tuple};
use crate::words::{Message, math};

/// Whether the formulas are shown.
pub(crate) const FORMULAS: Key<bool> = Key::switch("formulas", false, Place::Options);

/// Adds the read-out `formulas`, if the switch or `panels` asks for it.
pub(crate) fn show_if_asked(
    page: &mut Page,
    values: &Values,
    title: Message,
    write: &dyn Fn() -> Vec<Readout>,
) {
    if page.is_requested("formulas") {
        page.readouts("formulas", Slot::Side, title, write);
    } else if FORMULAS.get(values) {
        page.readouts("formulas", Slot::Below, title, write);
    }
}

/// The formula for the β of `method`, if it has one.
fn beta_of(method: Method) -> Option<Beta> {
    if let Family::Conjugate(formula) = method.family()? { Some(formula) } else { None }
}

/// The numerator and the denominator of the β of `method`, if it has one. g′ is the new gradient.
fn beta_letters(method: Method) -> Option<[String; 2]> {
    Some(
        beta_of(method)?
            .letters()
            .map(|part| part.replace("g_N", "g′").replace("g_K", "g").replace("D_K", "d")),
    )
}

fn fraction(top: &str, bottom: &str) -> String {
    format!("\\frac{{{top}}}{{{bottom}}}")
}

/// A vector or a square matrix, as a plain number where there is one variable.
fn numbers(entries: &[f64], columns: usize) -> String {
    match entries {
        [only] => show(*only),
        _ if columns == 1 => show_tuple(entries),
        _ => show_matrix(entries, columns),
    }
}

fn vector(entries: &[f64]) -> String {
    numbers(entries, 1)
}

impl Focus<'_> {
    pub(crate) fn title(&self) -> Message {
        say!("formulas.title", self.track.name.clone(), self.k + 1)
    }

    /// A card each for β, for the move and for the update of H, as far as the method has them.
    pub(crate) fn cards(&self) -> Vec<Readout> {
        [self.beta(), self.movement(), self.update()].into_iter().flatten().map(Readout::Card).collect()
    }

    /// The numerator and denominator that `method` would have for the β in d_k.
    fn ratio(&self, method: Method) -> Option<[f64; 2]> {
        let last = self.trace.get(self.k.checked_sub(1)?)?;
        Some(beta_of(method)?.after(self.f, self.track.run.path.get(self.k)?, last))
    }

    /// What the letters of a β stand for at this step.
    fn letters(&self) -> Readout {
        let [old, new] = [self.k.saturating_sub(1), self.k];
        let names =
            [("g", sub("g", old)), ("g′", sub("g", new)), ("d", sub("d", old)), ("y", "g′ − g".into())];
        Readout::Formulas(names.map(|(letter, meaning)| math(format!("{letter} = {meaning}"))).into())
    }

    fn beta(&self) -> Option<Vec<Readout>> {
        let letters = beta_letters(self.track.method).map(|[top, bottom]| fraction(&top, &bottom))?;
        let Some([top, bottom]) = self.ratio(self.track.method) else {
            return Some(vec![
                Readout::formula(format!("β = {letters}")),
                Readout::Words(say!("formulas.first")),
            ]);
        };
        let (name, numbers) = (sub("β", self.k - 1), fraction(&show(top), &show(bottom)));
        let mut lines = vec![
            Readout::formula(format!("{name} = {letters} = {numbers} = {}", show(top / bottom))),
            self.letters(),
        ];
        lines.extend(self.step.turn.map(|turn| Readout::Words(turn.message())));
        Some(lines)
    }

    /// Every β before any clipping, each from the same gradients and direction.
    pub(crate) fn betas(&self) -> Vec<Readout> {
        let name = sub("β", self.k.saturating_sub(1));
        let mut rows =
            vec![vec![say!("formulas.name").into(), Cell::math(name), say!("formulas.formula").into()]];
        let mut lit = None;
        for method in
            Method::nonlinear().filter(|&method| beta_of(method).is_some_and(|beta| !beta.is_clipped))
        {
            let Some([top, bottom]) = beta_letters(method) else { continue };
            lit = lit.or((beta_letters(method) == beta_letters(self.track.method)).then_some(rows.len()));
            let value = self.ratio(method).map_or(f64::NAN, |[top, bottom]| top / bottom);
            let letters = format!(
                "{top} / {}",
                if bottom.contains(['−', ' ']) { format!("({bottom})") } else { bottom }
            );
            rows.push(vec![method.message().into(), Cell::math(show(value)), Cell::math(letters)]);
        }
        let legend = if self.k == 0 { Readout::Words(say!("formulas.first")) } else { self.letters() };
        vec![Readout::Table(Table::new(rows, lit)), legend]
    }

    /// The direction, and the step along it.
    fn movement(&self) -> Option<Vec<Readout>> {
        let (k, step, n) = (self.k, self.step, self.step.g.len());
        let (g, x) = (sub("g", k), sub("x", k));
        let family = self.track.method.family()?;
        let rule = match (family, step.beta.filter(|&beta| beta != 0.0)) {
            (_, Some(beta)) => {
                let sign = if beta < 0.0 { "−" } else { "+" };
                let (before, numbers) = (sub("β", k - 1) + &sub("d", k - 1), vector(&step.previous));
                format!("−{g} + {before} = −{} {sign} {}{numbers}", vector(&step.g), show(beta.abs()))
            }
            _ if step.turn.is_some_and(Event::is_restart) => format!("−{g}"),
            (Family::Newton { .. }, _) => {
                let [open, close] = if step.turn == Some(Event::Modified) { ["|", "|"] } else { ["", ""] };
                match n {
                    1 => format!("−\\frac{{f′({x})}}{{{open}f″({x}){close}}}"),
                    _ => format!("−{open}∇^2f({x}){close}^{{−1}}{g}"),
                }
            }
            _ if family.learns_inverse() => format!("−{}{g}", sub("H", k)),
            _ => format!("−{g}"),
        };
        let mut known =
            vec![math(format!("{} = {}", if n == 1 { format!("f′({x})") } else { g }, vector(&step.g)))];
        if !step.matrix.is_empty() {
            let name = match family {
                Family::Newton { .. } => {
                    format!("{}({x})", if n == 1 { "f″" } else { "∇^2f" })
                }
                _ => sub("H", k),
            };
            known.push(math(format!("{name} = {}", numbers(&step.matrix, n))));
        }
        let mut lines = vec![Readout::Formulas(known)];
        if !step.d.is_empty() {
            lines.push(Readout::formula(format!("{} = {rule} = {}", sub("d", k), vector(&step.d))));
        }
        if let Some(next) = self.track.run.path.get(k + 1) {
            let alpha = if step.alpha == 1.0 { String::new() } else { show(step.alpha) + " " };
            let moved = format!("{} = {x} + {alpha}{} = {}", sub("x", k + 1), sub("d", k), vector(next));
            lines.push(Readout::formula(moved));
        }
        Some(lines)
    }

    fn update(&self) -> Option<Vec<Readout>> {
        let StepTrace { s, y, matrix, updated, update, .. } = self.step;
        if updated.is_empty() {
            return None;
        }
        let (h, Products { sy, yhy, v, vy, .. }) = (sub("H", self.k), Products::new(matrix, s, y));
        let sy = cleaned(sy, norm(s) * norm(y));
        let formula = if let Family::QuasiNewton(formula) = self.track.method.family()? {
            formula
        } else {
            Update::Bfgs
        };
        let (rule, letter) = formula.letters();
        let [rule, letter] = [rule, letter.unwrap_or_default()].map(|text| text.replace("H_K", &h));
        let parts = match formula {
            Update::Sr1 => vec![format!("{letter} = {}", vector(&v)), format!("v^Ty = {}", show(vy))],
            Update::Dfp => vec![format!("s^Ty = {}", show(sy)), format!("y^T{h}y = {}", show(yhy))],
            Update::Bfgs => vec![format!("{letter} = {}", show(1.0 / sy))],
        };
        let change = |letter: &str, of: &str, value: &[f64]| {
            math(format!("{letter} = {} − {} = {}", sub(of, self.k + 1), sub(of, self.k), vector(value)))
        };
        let (next, result) = (sub("H", self.k + 1), numbers(updated, s.len()));
        let mut lines = vec![Readout::Formulas(vec![change("s", "x", s), change("y", "g", y)])];
        match update {
            None => lines.extend([
                Readout::Formulas(parts.into_iter().map(math).collect()),
                Readout::formula(format!("{next} = {rule} = {result}")),
            ]),
            // The formula, on these numbers, is not what was done.
            Some(event) => lines
                .extend([Readout::Words(event.message()), Readout::formula(format!("{next} = {result}"))]),
        }
        Some(lines)
    }
}

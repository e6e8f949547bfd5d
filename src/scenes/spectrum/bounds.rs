//! What theory promises, as curves for the charts and as formulas with their numbers.

use super::params::{BOUNDS, Bound, Measure};
use super::state::Spectrum;
use crate::kit::Readout;
use crate::picture::{Ink, Series};
use crate::scenes::parts::race::{self, STEPSIZE};
use crate::solvers::bounds;
use crate::solvers::linear::convergence::Coverage;
use crate::solvers::methods::{self, Method};
use crate::words::number::{round, show};
use crate::words::{Message, math};

/// A bound on ‖e_k‖_A/‖e₀‖_A.
#[derive(Clone, Copy, PartialEq)]
enum Promise {
    /// CG's, from κ alone.
    Root,
    /// CG's, once it has dealt with the greatest eigenvalues.
    Outliers,
    /// Steepest descent's, and the best fixed step's.
    Kappa,
    /// That of the user's own fixed step.
    OwnStep,
    /// That of the step 1/L when μ = 0.
    Convex,
}

impl Promise {
    fn name(self) -> Message {
        match self {
            Promise::Root => say!("bound.root"),
            Promise::Outliers => say!("bound.outliers"),
            Promise::Kappa => say!("bounds.kappa"),
            Promise::OwnStep => say!("bounds.own-step"),
            Promise::Convex => math("L‖e_0‖^2/(4k)"),
        }
    }

    fn ink(self) -> Ink {
        if self == Promise::Outliers { Method::Pcg.ink() } else { self.methods()[0].ink() }
    }

    /// The methods that it can be about.
    fn methods(self) -> &'static [Method] {
        match self {
            Promise::Root | Promise::Outliers => &[Method::Cg],
            Promise::Kappa => &[Method::Sd, Method::Gd],
            Promise::OwnStep | Promise::Convex => &[Method::Gd],
        }
    }
}

impl Spectrum {
    /// ‖e₀‖_A, if f has a minimum.
    fn first_energy(&self) -> Option<f64> {
        self.cg()?.error.first().copied().filter(|_| !self.report.spectrum.values.is_empty())
    }

    /// The bounds that are chosen and hold for this problem.
    fn promises(&self) -> Vec<Promise> {
        let (spectrum, own) = (&self.report.spectrum, !STEPSIZE.is_blank(&self.values));
        let (definite, fixed) = (spectrum.kappa().is_finite(), self.curve(Method::Gd).is_some());
        let only_own = own && fixed && self.curve(Method::Sd).is_none();
        let all = [
            (Promise::Root, Bound::Root, definite),
            (Promise::Outliers, Bound::Outliers, definite && spectrum.coverage == Coverage::Full),
            (Promise::Kappa, Bound::Gradient, definite && !only_own),
            (Promise::OwnStep, Bound::Gradient, definite && own && fixed),
            (
                Promise::Convex,
                Bound::Gradient,
                spectrum.mu() == 0.0 && !own && self.report.first_error.is_some(),
            ),
        ];
        let chosen = all.into_iter().filter(|&(_, bound, holds)| holds && BOUNDS.has(&self.values, bound));
        chosen.map(|row| row.0).filter(|_| self.first_energy().is_some()).collect()
    }

    /// The number of distinct eigenvalues, if that bound is chosen.
    pub(super) fn promised_steps(&self) -> Option<usize> {
        self.report.spectrum.distinct().filter(|_| BOUNDS.has(&self.values, Bound::Distinct))
    }

    /// The most that ‖e_k‖_A/‖e₀‖_A can be.
    fn promised(&self, promise: Promise, k: usize) -> f64 {
        let spectrum = &self.report.spectrum;
        match promise {
            Promise::Root => bounds::cg(spectrum.kappa(), k),
            Promise::Outliers => bounds::outliers(&spectrum.values, k),
            Promise::Kappa => bounds::descent(spectrum.kappa(), k),
            Promise::OwnStep => bounds::fixed_step(spectrum.mu(), spectrum.l(), self.step_size(), k),
            Promise::Convex => (2.0 * self.convex_gap(k)).sqrt() / self.first_energy().unwrap_or(f64::NAN),
        }
    }

    fn convex_gap(&self, k: usize) -> f64 {
        bounds::convex_descent(self.report.spectrum.l(), self.report.first_error.unwrap_or(f64::NAN), k)
    }

    /// The chosen bounds, turned into bounds on `measure`.
    pub(super) fn bound_curves(&self, measure: Measure) -> Vec<Series> {
        let (first, steps) = (self.first_energy().unwrap_or(0.0), self.longest());
        let curve = |promise: Promise| {
            let value = |k: usize| match (measure, first * self.promised(promise, k)) {
                (Measure::Gap, error) => error * error / 2.0,
                (Measure::Residual, error) => self.report.spectrum.l().sqrt() * error,
                (Measure::Energy, error) => error,
            };
            let values: Vec<f64> = (0..=steps).map(value).collect();
            Series::new(promise.name(), promise.ink().wash(0.8).pen(1.3).dashed(), &values)
        };
        self.promises().into_iter().map(curve).collect()
    }

    /// A card for each chosen bound, with its numbers at step `k`.
    pub(super) fn bound_formulas(&self, k: usize) -> Vec<Readout> {
        let mut cards: Vec<Readout> =
            self.promises().into_iter().map(|promise| self.card(promise, k)).collect();
        let distinct = self.promised_steps();
        cards.extend(
            distinct.map(|count| Readout::Card(vec![Readout::Words(say!("bounds.distinct", count))])),
        );
        if cards.is_empty() {
            cards.push(Readout::Words(say!("bounds.none")));
        }
        cards
    }

    fn card(&self, promise: Promise, k: usize) -> Readout {
        let mut lines = vec![
            Readout::Words(race::inked(promise.ink(), promise.name())),
            Readout::formula(self.inequality(promise, k)),
        ];
        let per_digit = -1.0 / (self.promised(promise, 1) / self.promised(promise, 0)).log10();
        if !matches!(promise, Promise::Outliers | Promise::Convex) && per_digit.is_normal() && per_digit > 0.0
        {
            lines.push(Readout::Words(say!("bounds.per-digit", round(per_digit, 3))));
        }
        let own_step = promise == Promise::Kappa && !STEPSIZE.is_blank(&self.values);
        for &method in promise.methods().iter().filter(|&&method| !(own_step && method == Method::Gd)) {
            let Some(errors) = self.curve(method).map(|curve| &curve.error) else { continue };
            let reached = errors.get(k).map(|error| match promise {
                Promise::Convex => error * error / 2.0,
                _ => error / errors[0],
            });
            lines.extend(
                reached.map(|value| Readout::Words(say!("bounds.reached", method.short_name(), value))),
            );
        }
        Readout::Card(lines)
    }

    /// The bound in letters, then in numbers, then its value.
    fn inequality(&self, promise: Promise, k: usize) -> String {
        let spectrum = &self.report.spectrum;
        let ratio = |a: &str, b: &str| format!("\\frac{{{a} − {b}}}{{{a} + {b}}}");
        let (letters, numbers) = match promise {
            Promise::Root => (
                methods::Bound::CG.letters,
                format!("2({})^{{{k}}}", ratio(&show(spectrum.kappa().sqrt()), "1")),
            ),
            Promise::Kappa => (
                methods::Bound::DESCENT.letters,
                format!("({})^{{{k}}}", ratio(&show(spectrum.kappa()), "1")),
            ),
            Promise::OwnStep => {
                ("\\t{max}_λ |1 − hλ|^k", format!("({})^{{{k}}}", show(self.promised(promise, 1))))
            }
            Promise::Outliers => {
                let top = spectrum.values.len().checked_sub(k).and_then(|top| spectrum.values.get(top));
                let Some(&top) = top else {
                    return format!(
                        "\\frac{{‖e_{{{k}}}‖_A}}{{‖e_0‖_A}} = {}",
                        show(self.promised(promise, k))
                    );
                };
                ("\\frac{λ_{n−k+1} − λ_1}{λ_{n−k+1} + λ_1}", ratio(&show(top), &show(spectrum.mu())))
            }
            Promise::Convex => {
                let (l, distance) = (show(spectrum.l()), show(self.report.first_error.unwrap_or(f64::NAN)));
                let (letters, below) = if k == 0 { ("2", "2".into()) } else { ("4k", format!("4·{k}")) };
                return format!(
                    "f(x_k) − f^* ≤ \\frac{{L‖e_0‖^2}}{{{letters}}} = \\frac{{{l}·({distance})^2}}{{{below}}} = {}",
                    show(self.convex_gap(k))
                );
            }
        };
        format!("\\frac{{‖e_k‖_A}}{{‖e_0‖_A}} ≤ {letters} = {numbers} = {}", show(self.promised(promise, k)))
    }
}

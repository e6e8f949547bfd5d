//! The convergence charts with their bounds, and the same curves as CSV.

use super::Spectrum;
use crate::geometry::{point, vector};
use crate::picture::{Ink, Series};
use crate::scenes::kit::{Backdrop, Page, Scene, Slot, csv_rows};
use crate::scenes::parts::race;
use crate::solvers::experiment::{Coverage, Curve};
use crate::solvers::{Arithmetic, bounds};
use crate::words::{Message, math};

/// A curve's name, given its method's, and its colour.
pub fn identity(curve: &Curve, name: Message) -> (Message, Ink) {
    match curve.arithmetic {
        Arithmetic::F64 => (name, Ink::of(curve.method)),
        Arithmetic::F32 => (say!("rounding.f32"), Ink::named("cg-ls")),
        Arithmetic::Exact => (say!("rounding.exact"), Ink::named("cg-hs")),
    }
}

impl Spectrum {
    /// Adds the chart of one measure of the error, with the playhead at step `k`.
    pub(super) fn show_curves(&self, page: &mut Page, measure: &str, slot: Slot, k: usize) {
        // Without a minimum there is only the residual to plot.
        let measure = if self.cg().is_some_and(|cg| cg.error.is_empty()) && slot == Slot::Stage {
            "residual"
        } else {
            measure
        };
        let (id, title, power) = match measure {
            "gap" => ("gap", say!("chart.gap"), 2.0),
            "energy" => ("energy", say!("chart.energy"), 1.0),
            _ => ("residual", say!("chart.residual"), 1.0),
        };
        if page.blocks.iter().any(|block| block.id == id) {
            return;
        }
        page.chart(id, slot, title, Backdrop::Scrub, &|sheet| {
            let (mut series, mut references) = (Vec::new(), Vec::new());
            for curve in self.curves() {
                let (name, ink) = identity(curve, race::short_name(curve.method));
                let values = if id == "gap" {
                    &curve.gap()
                } else if id == "energy" {
                    &curve.error
                } else {
                    &curve.residual
                };
                series.push(Series::new(name, ink.pen(2.0), values));
                if id == "residual"
                    && self.values.has("rounding", "updated")
                    && curve.arithmetic != Arithmetic::Exact
                {
                    references.push(Series::new(
                        say!("spectrum.updated"),
                        ink.pen(1.8).dotted(),
                        &curve.updated,
                    ));
                }
            }
            series.extend(references.into_iter().chain(self.bounds(id)));
            let decades = if self.values.number("tol") == 0.0 { 20.0 } else { race::decades(&self.values) };
            sheet.convergence(&series, power * decades, say!("chart.step"), Some(k as f64));
            if let Some(count) =
                self.report.spectrum.distinct().filter(|_| self.values.has("bounds", "distinct"))
            {
                let (world, x) = (sheet.view.world(), count as f64);
                sheet.full_line(point(x, world.min.y), vector(0.0, 1.0), Ink::MUTED.pen(1.3).dotted());
                sheet.label_end(
                    &[point(x, world.centre().y), point(x, world.min.y + 0.04 * world.size().y)],
                    say!("spectrum.mark", count),
                    Ink::MUTED,
                );
            }
        });
    }

    /// The chosen bounds on ‖e‖_A, turned into bounds on `measure`.
    fn bounds(&self, measure: &str) -> Vec<Series> {
        let (spectrum, steps) = (&self.report.spectrum, self.timeline().end as usize);
        let Some(&first) = self.cg().and_then(|cg| cg.error.first()).filter(|_| !spectrum.values.is_empty())
        else {
            return Vec::new();
        };
        let (kappa, mut series) = (spectrum.kappa(), Vec::new());
        let mut add = |name: &str, applies: bool, label: Message, ink: &str, share: &dyn Fn(usize) -> f64| {
            let value = |k: usize| match (measure, first * share(k)) {
                ("gap", error) => error * error / 2.0,
                ("residual", error) => spectrum.l().sqrt() * error,
                (_, error) => error,
            };
            if applies && self.values.has("bounds", name) {
                series.push(Series::new(
                    label,
                    Ink::named(ink).wash(0.8).pen(1.1).dashed(),
                    &(0..=steps).map(value).collect::<Vec<_>>(),
                ));
            }
        };
        add("root", kappa.is_finite(), say!("bound.root"), "cg", &|k| bounds::cg(kappa, k));
        add(
            "outliers",
            kappa.is_finite() && spectrum.coverage == Coverage::Full,
            say!("bound.outliers"),
            "pcg",
            &|k| bounds::outliers(&spectrum.values, k),
        );
        add("gradient", kappa.is_finite(), say!("bound.gradient"), "sd", &|k| bounds::descent(kappa, k));
        if let Some(distance) = self.report.first_error {
            add("gradient", spectrum.mu() == 0.0, math("L‖e_0‖^2/(4k)"), "gd", &|k| {
                (2.0 * bounds::convex_descent(spectrum.l(), distance, k)).sqrt() / first
            });
        }
        series
    }

    /// Every curve, one row for each method and step.
    pub(super) fn curves_as_csv(&self) -> String {
        let mut out =
            String::from("method,arithmetic,step,f_minus_f_star,residual,updated_residual,error_a_norm\n");
        for curve in self.curves() {
            let name = [curve.method.name(), curve.arithmetic.name()].join(",");
            csv_rows(&name, &[&curve.gap(), &curve.residual, &curve.updated, &curve.error], &mut out);
        }
        out
    }
}

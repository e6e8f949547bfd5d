//! The convergence charts, and the same curves as CSV.

use super::params::{MEASURE, Measure, ROUNDING, Rounding};
use super::state::Spectrum;
use crate::geometry::{Point, point, vector};
use crate::kit::{Backdrop, Named, Page, Slot, csv_rows};
use crate::picture::{Ink, Series, Sheet};
use crate::scenes::parts::progress;
use crate::scenes::parts::race::TOL;
use crate::solvers::Arithmetic;
use crate::solvers::linear::convergence::Curve;
use crate::solvers::methods::Method;
use crate::words::Message;

/// A curve's name, given its method's, and its colour.
pub(super) fn identity(curve: &Curve, name: Message) -> (Message, Ink) {
    match curve.arithmetic {
        Arithmetic::F64 => (name, curve.method.ink()),
        Arithmetic::F32 => (say!("rounding.f32"), Method::CgLs.ink()),
        Arithmetic::Exact => (say!("rounding.exact"), Method::CgHs.ink()),
    }
}

/// Whether a curve jumps up tenfold so often that its trend is lost, as CG's residual does when κ is huge.
fn is_erratic(values: &[f64]) -> bool {
    values.windows(2).filter(|pair| pair[1] > 10.0 * pair[0]).count() >= 8
}

fn least_so_far(values: &[f64]) -> Vec<f64> {
    let lower = |least: &mut f64, &value: &f64| {
        *least = least.min(value);
        Some(*least)
    };
    values.iter().scan(f64::INFINITY, lower).collect()
}

impl Spectrum {
    /// Adds a chart for each measure of the error that `measure` or `panels` names.
    pub(super) fn show_curves(&self, page: &mut Page) {
        let mut measures = MEASURE.get(&self.values);
        if measures.is_empty() {
            measures.push(Measure::Gap);
        }
        // Without a minimum there is only the residual to plot.
        if self.cg().is_some_and(|cg| cg.error.is_empty()) {
            measures[0] = Measure::Residual;
        }
        let all = [Measure::Gap, Measure::Energy, Measure::Residual];
        measures.extend(all.into_iter().filter(|measure| page.is_requested(measure.name())));
        for (i, &measure) in
            measures.iter().enumerate().filter(|(i, measure)| !measures[..*i].contains(measure))
        {
            let title = match measure {
                Measure::Gap => say!("chart.gap"),
                Measure::Energy => say!("chart.energy"),
                Measure::Residual => say!("chart.residual"),
            };
            let (slot, step, resting) =
                (if i == 0 { Slot::Stage } else { Slot::Below }, page.step, page.resting);
            page.chart(measure.name(), slot, title, Backdrop::Scrub, &|sheet| {
                self.draw_curves(sheet, measure, step, resting)
            });
        }
    }

    /// At rest the curves are whole, wherever the playhead is.
    fn draw_curves(&self, sheet: &mut Sheet, measure: Measure, step: f64, resting: bool) {
        let (mut series, mut references, mut erratic) = (Vec::new(), Vec::new(), Vec::new());
        for curve in self.curves() {
            let (name, ink) = identity(curve, curve.method.short_name());
            let values = match measure {
                Measure::Gap => &curve.gap(),
                Measure::Energy => &curve.error,
                Measure::Residual => &curve.residual,
            };
            if curve.method.linear().is_some_and(|linear| linear.conjugate) && is_erratic(values) {
                series.push(Series::new(
                    say!("spectrum.least", name.clone()),
                    ink.pen(2.0),
                    &least_so_far(values),
                ));
                erratic.push(Series::new(say!("spectrum.each", name), ink.wash(0.22).pen(1.0), values));
            } else {
                series.push(Series::new(name, ink.pen(2.0), values));
            }
            if measure == Measure::Residual
                && ROUNDING.has(&self.values, Rounding::Updated)
                && curve.arithmetic != Arithmetic::Exact
            {
                references.push(Series::new(say!("spectrum.updated"), ink.pen(1.8).dotted(), &curve.updated));
            }
        }
        series.extend(references);
        let series = [sheet.so_far(&series), self.bound_curves(measure)].concat();
        let decades = if TOL.get(&self.values) == 0.0 { 20.0 } else { progress::decades(&self.values) };
        let power = if measure == Measure::Gap { 2.0 } else { 1.0 };
        sheet.convergence(&series, power * decades, say!("chart.step"), (!resting).then_some(step));
        if resting {
            sheet.playhead(step);
        }
        for Series { name, pen, points } in sheet.so_far(&erratic) {
            let logs: Vec<Point> = points.iter().map(|p| point(p.x, p.y.log10())).collect();
            sheet.curve(&logs, pen);
            sheet.label_end(&logs[..logs.len() / 2], name, pen.paint.ink);
        }
        self.mark_distinct(sheet);
    }

    /// The step by which CG would have ended in exact arithmetic.
    fn mark_distinct(&self, sheet: &mut Sheet) {
        let Some(count) = self.promised_steps() else { return };
        let (world, x) = (sheet.view.world(), count as f64);
        sheet.full_line(point(x, world.min.y), vector(0.0, 1.0), Ink::MUTED.pen(1.3).dotted());
        sheet.label_end(
            &[point(x, world.centre().y), point(x, world.min.y + 0.04 * world.size().y)],
            say!("spectrum.mark", count),
            Ink::MUTED,
        );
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

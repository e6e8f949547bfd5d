//! The fixed step h, which multiplies the error along each eigenvector by 1 − hλ.

use super::params::FACTOR;
use super::state::Spectrum;
use crate::geometry::{Rect, point, vector};
use crate::kit::{Control, Drag, Edits, Place};
use crate::picture::{Axis, HandleId, Ink, Sheet};
use crate::scenes::parts::linear;
use crate::scenes::parts::race::STEPSIZE;
use crate::solvers::bounds;
use crate::solvers::methods::{Method, Takes};
use crate::words::{Message, math, number};

/// The top of the chart, which leaves room to see a factor pass 1.
const TOP: f64 = 1.3;
/// A dragged step snaps to the best one from this many pixels away.
const SNAP: f64 = 3.0;

impl Spectrum {
    fn step_sizes(&self) -> bounds::StepSizes {
        bounds::step_sizes(self.report.spectrum.mu(), self.report.spectrum.l())
    }

    /// The step that the solver takes unless told: the best one, or 1/L where that would not converge.
    fn usual_step(&self) -> (f64, &'static str) {
        match self.report.spectrum.mu() > 0.0 {
            true => (self.step_sizes().best, "2/(L + μ)"),
            false => (self.step_sizes().cautious, "1/L"),
        }
    }

    /// The h in use.
    pub(super) fn step_size(&self) -> f64 {
        let taken = self.curve(Method::Gd).and_then(|gd| gd.alpha.first().copied());
        STEPSIZE.get(&self.values).or(taken).unwrap_or(self.usual_step().0)
    }

    /// "h = …", with the rule that chose it.
    pub(super) fn step_rule(&self) -> Message {
        let h = number::show(self.step_size());
        math(match STEPSIZE.get(&self.values) {
            Some(_) => format!("h = {h}"),
            None => format!("h = {} = {h}", self.usual_step().1),
        })
    }

    /// |1 − hλ|, and as stems the share of each component that is left at `step`.
    pub(super) fn draw_factor(&self, sheet: &mut Sheet, step: f64) {
        let (spectrum, scale, h) = (&self.report.spectrum, self.scale(), self.step_size());
        self.chart_over_eigenvalues(sheet, Axis::linear(-0.16, TOP));
        if spectrum.l() <= 0.0 || !h.is_normal() {
            return self.draw_eigenvalues(sheet, false);
        }
        let (ink, world) = (Method::Gd.ink(), sheet.view.world());
        let factor = |lambda: f64| (1.0 - h * lambda).abs().min(1e6);
        sheet.fill(&Rect { min: point(world.min.x, 1.0), max: world.max }.corners(), Ink::WARN.wash(0.07));
        sheet.label(point(world.centre().x, 0.5 + 0.5 * TOP), say!("factor.grows"), Ink::WARN);
        self.draw_stems(sheet, &|lambda| factor(lambda).powf(step), ink);
        let mut graph = sheet.graph(&|place| factor(scale.lambda(place)));
        graph.retain(|p| scale.log || p.x >= 0.0);
        sheet.curve(&graph, ink.pen(2.4));
        if step > 1.0 {
            let left: Vec<_> = graph.iter().map(|p| point(p.x, p.y.powf(step).min(1e6))).collect();
            sheet.curve(&left, ink.wash(0.7).pen(1.2));
            sheet.label_end(&left[..left.len() / 3], math(format!("|1 − hλ|^{{{}}}", step.ceil())), ink);
        }
        self.draw_eigenvalues(sheet, false);

        // The handle is the root 1/h, or the end of the line where that lies beyond the axis.
        let x = scale.place(1.0 / h).clamp(world.min.x, world.max.x);
        let tip = point(x, factor(scale.lambda(x)).min(TOP));
        sheet.offer_dot(HandleId::StepSize, tip, ink, say!("param.stepsize"));
        sheet.first(&mut |sheet| {
            for (lambda, name) in [(spectrum.mu(), "μ"), (spectrum.l(), "L")] {
                let worst = factor(lambda) >= 0.999 * bounds::fixed_step(spectrum.mu(), spectrum.l(), h, 1);
                let words = math(format!("|1 − h{name}| = {}", number::show_digits(factor(lambda), 3)));
                let at = point(scale.place(lambda), factor(lambda).min(TOP));
                sheet.dot(at, 4.0, ink);
                sheet.label_towards(at, vector(0.0, 1.0), words, if worst { Ink::TEXT } else { Ink::MUTED });
            }
            sheet.label_towards(tip, vector(0.0, -1.0), self.step_rule(), ink);
        });
    }

    /// Makes the line 1 − hλ pass through the handle.
    pub(super) fn drag_step_size(&self, drag: &Drag, edits: &mut Edits) {
        let scale = self.scale();
        let height = if drag.from.y > 1e-9 { drag.to.y.clamp(0.0, 0.99) } else { 0.0 };
        let lambda = scale.lambda(drag.to.x).max(1e-3 * self.report.spectrum.l());
        let h = (1.0 - height) / lambda;
        if (scale.place(1.0 / h) - scale.place(1.0 / self.usual_step().0)).abs() < SNAP * drag.view.pixel.x {
            STEPSIZE.blank(edits);
        } else if (1e-300..1e300).contains(&h) {
            STEPSIZE.set(edits, number::round(h, 3));
        }
    }

    /// The slider of h comes into sight with its chart.
    pub(super) fn adjust_step_size(&self, control: &mut Control) {
        let charted = FACTOR.get(&self.values);
        if charted {
            control.param.place = Place::Bar;
        }
        control.only_if(charted || linear::any_takes(&self.values, Takes::Stepsize));
        linear::fit_step_slider(control, &self.step_sizes(), self.usual_step().0);
    }
}

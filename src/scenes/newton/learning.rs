//! The ellipse that a quasi-Newton method has learnt, beside the Hessian's.

use super::state::Newton;
use crate::geometry::{Map, Point};
use crate::kit::{Page, Readout, Slot};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::race::Track;
use crate::scenes::parts::{levels, named_matrix, phase, scaled};
use crate::solvers::nonlinear::{Event, StepTrace};
use crate::words::Message;

/// The share of a step that goes to the move. H changes in the rest.
pub(super) const MOVING: f64 = 0.45;
/// H has been learnt when no entry of H∇²f − I is greater than this.
const LEARNT: f64 = 0.05;

impl Newton {
    /// The first step after which H is the inverse Hessian to the eye, or else the last.
    pub(super) fn steps_to_learn(&self, track: &Track, trace: &[StepTrace]) -> usize {
        let has_learnt = |(step, &at): (&StepTrace, &Point)| {
            let product = Map::of(&step.updated).after(self.hessian(at)).rows();
            product.iter().zip(Map::IDENTITY.rows()).all(|(entry, one)| (entry - one).abs() < LEARNT)
        };
        let mut updates = trace.iter().take_while(|step| step.updated.len() == 4).zip(&track.path[1..]);
        updates.position(has_learnt).map_or(track.run.steps, |k| k + 1)
    }

    /// H beside the inverse Hessian, as of the last update that has begun.
    pub(super) fn show_learnt(&self, page: &mut Page, Focus { track, trace, k, share, .. }: Focus) {
        let updates = k + usize::from(share > MOVING);
        let truth = named_matrix("∇^2f^{−1}", &self.hessian(track.path[updates]).inverse().rows());
        let (title, formulas) = match updates.checked_sub(1).map(|last| &trace[last]) {
            None => (say!("newton.guess"), vec![named_matrix("H", &trace[0].matrix), truth]),
            Some(step) => {
                let hy = Map::of(&step.updated).apply(Point::of(&step.y).vector()).array();
                let skipped = matches!(step.update, Some(Event::NegativeCurvature | Event::TinyDenominator));
                (
                    if skipped { say!("newton.unlearnt", updates) } else { say!("newton.learnt", updates) },
                    vec![
                        named_matrix("H", &step.updated),
                        truth,
                        named_matrix("Hy", &hy),
                        named_matrix("s", &step.s),
                    ],
                )
            }
        };
        page.readouts("learnt", Slot::Side, title, &|| vec![Readout::Formulas(formulas.clone())]);
    }

    /// δᵀH⁻¹δ = c and δᵀ∇²f δ = c, carried along the step, and then the pair that H is fitted to.
    pub(super) fn draw_learnt(&self, sheet: &mut Sheet, Focus { track, k, share, step, .. }: Focus) {
        let (moved, fitted) = (phase(share, 0.0, MOVING), phase(share, MOVING + 0.1, 1.0));
        let at = track.path[k].towards(track.path[k + 1], moved);
        let [before, after] = [&step.matrix, &step.updated].map(|entries| Map::of(entries));
        let h = Map(before.0 + (after.0 - before.0) * fitted, before.1 + (after.1 - before.1) * fitted);
        let name =
            if k == 0 && fitted == 0.0 { say!("newton.guessed") } else { say!("newton.learnt-ellipse") };
        self.draw_ellipses(sheet, at, h.inverse(), name, track.ink);
        if (at - track.path[k]).length() > sheet.pixels(20.0) {
            sheet.named_arrow(track.path[k], at, Ink::FIRST.pen(2.2), say!("newton.secant-step"));
            let y = Point::of(&step.y).vector();
            let (factor, grown) =
                (scaled::factor(sheet, y, 0.4 * sheet.size.y), phase(share, MOVING, MOVING + 0.15));
            if grown > 0.0 {
                sheet.named_arrow(
                    at,
                    at + y * (factor * grown),
                    Ink::THIRD.pen(2.0),
                    say!("newton.secant-change", scaled::name(factor, "y")),
                );
            }
        }
    }

    fn draw_ellipses(&self, sheet: &mut Sheet, at: Point, learnt: Map, name: Message, ink: Ink) {
        let Some(truth) = levels::conic(self.hessian(at), at) else { return };
        // Both are drawn at the level where the Hessian's ellipse has a fixed area.
        let level = (truth.curvatures[0] * truth.curvatures[1]).abs().sqrt();
        let radius = sheet.pixels(0.135 * sheet.size.x.min(sheet.size.y));
        let shapes = [
            (levels::conic(learnt, at), Some(ink.wash(0.12)), ink.pen(2.2), name),
            (Some(truth), None, Ink::TEXT.pen(1.6).dashed(), say!("newton.hessian")),
        ];
        for (conic, fill, pen, name) in shapes {
            let Some(conic) = conic else { continue };
            let [long, short] = conic.curvatures.map(|curvature| radius * (level / curvature.abs()).sqrt());
            let (edge, closed) = (at + conic.axis.turned() * short, conic.curvatures[0] > 0.0);
            sheet.outline(conic.through(&sheet.view, edge), fill.filter(|_| closed), Some(pen));
            // One name goes above and the other below, however the eigenvectors happen to point.
            let side = conic.axis.x.signum() * if fill.is_some() { 1.0 } else { -1.0 };
            let spots = [at + conic.axis.turned() * (short * side), at + conic.axis * (long * side)];
            let spot = spots.into_iter().find(|&spot| closed && sheet.shows(spot)).unwrap_or(edge);
            sheet.label_towards(spot, spot - at, name, pen.paint.ink);
        }
    }
}

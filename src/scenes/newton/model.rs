//! Two variables: Newton's Taylor model over the true level sets, and the ellipse that a
//! quasi-Newton method has learnt beside the Hessian's.

use super::{Focus, Newton};
use crate::geometry::{Map, Point, conic::Conic};
use crate::linalg::{Eigen, vector::norm};
use crate::picture::{Ink, Marker, Sheet};
use crate::scenes::kit::{Page, Readout, Slot};
use crate::scenes::parts::{cleaned, indexed, race};
use crate::solvers::{Method, nonlinear::Event};
use crate::words::{Message, math, number};

/// The level sets of ½δᵀMδ about `centre`, unless an entry of M is not finite.
pub fn conic(matrix: Map, centre: Point) -> Option<Conic> {
    let eigen = Eigen::of_rows(2, &matrix.rows())?;
    let flat = usize::from(eigen.values[1].abs() < eigen.values[0].abs());
    let curvatures = [eigen.values[flat], eigen.values[1 - flat]];
    centre.is_finite().then(|| Conic {
        centre,
        axis: Point::of(&eigen.vectors[flat]).vector(),
        curvatures,
        slope: 0.0,
    })
}

fn matrix(name: &str, entries: &[f64]) -> Message {
    math(format!("{name} = {}", number::show_matrix(entries, entries.len() / 2)))
}

impl Newton {
    pub(super) fn show_model(&self, page: &mut Page, focus: Option<Focus>) {
        let learning = focus.filter(|focus| focus.step.updated.len() == 4 && focus.k < focus.racer.run.steps);
        let modelling =
            focus.filter(|focus| matches!(focus.racer.method, Method::Newton | Method::DampedNewton));
        page.main(&self.landmarks, &mut |sheet, page| {
            self.landscape.draw(sheet, page, Map::IDENTITY);
            modelling.inspect(|&focus| self.draw_taylor(sheet, focus));
            race::draw(sheet, &self.racers, page.step);
            learning.inspect(|&focus| self.draw_learnt(sheet, focus));
            sheet.knob("x0", Point::of(&self.x0), Ink::TEXT, say!("handle.x0"));
            sheet.first(&mut |sheet| {
                sheet.label(Point::of(&self.x0), indexed("x", 0), Ink::TEXT);
                race::label(sheet, &self.racers);
            });
        });
        race::show_progress(page, Slot::Side, &self.values, &self.racers, &[], None);
        if let Some(Focus { racer, k, step, .. }) = learning {
            let (learnt, y) = (Map::of(&step.updated), Point::of(&step.y).vector());
            let skipped = matches!(step.update, Some(Event::NegativeCurvature | Event::TinyDenominator));
            let title = if skipped { say!("newton.unlearnt", k + 1) } else { say!("newton.learnt", k + 1) };
            page.readouts("learnt", Slot::Side, title, &|| {
                vec![Readout::Formulas(vec![
                    matrix("H", &step.updated),
                    matrix("∇^2f^{−1}", &self.hessian(racer.path[k + 1]).inverse().rows()),
                    matrix("Hy", &learnt.apply(y).array()),
                    matrix("s", &step.s),
                ])]
            });
        } else if let Some(Focus { racer, k, step, .. }) = modelling {
            page.readouts("taylor", Slot::Side, say!("newton.taylor", k), &|| {
                let slope = cleaned(step.slope, norm(&step.g) * norm(&step.d));
                let facts = vec![
                    matrix("∇^2f", &self.hessian(racer.path[k]).rows()),
                    matrix("g", &step.g),
                    math(format!("g^Td = {}", number::show(slope))),
                ];
                let mut readouts = vec![Readout::Formulas(facts)];
                let verdict = if slope > 0.0 { say!("newton.uphill") } else { say!("newton.downhill") };
                readouts.extend((slope != 0.0).then_some(Readout::Words(verdict)));
                readouts
            });
        }
    }

    /// The model's level sets between x_k and its stationary point.
    fn draw_taylor(&self, sheet: &mut Sheet, Focus { racer, k, step, .. }: Focus) {
        let (at, ink, hessian) = (racer.path[k], racer.ink, self.hessian(racer.path[k]));
        let centre = at - hessian.inverse().apply(Point::of(&step.g).vector());
        let Some(model) = conic(hessian, centre) else { return };
        for size in [1.0, 0.75, 0.5, 0.25] {
            let fill = (model.curvatures[0] * model.curvatures[1] > 0.0).then(|| ink.wash(0.045));
            sheet.outline(
                model.through(&sheet.view, centre.towards(at, size)),
                fill,
                Some(ink.wash(0.7).pen(1.0)),
            );
        }
        sheet.hollow(centre, Marker::Circle, 6.5, ink);
        let name = match model.curvatures.map(|curvature| curvature > 0.0) {
            [true, true] => say!("newton.model-minimum"),
            [false, false] => say!("newton.model-maximum"),
            _ => say!("newton.model-saddle"),
        };
        sheet.label(centre, name, ink);
    }

    /// δᵀH⁻¹δ = c and δᵀ∇²f δ = c about x_{k+1}, with the pair that H was last fitted to.
    fn draw_learnt(&self, sheet: &mut Sheet, Focus { racer, k, share, step }: Focus) {
        let (at, ink) = (racer.path[k + 1], racer.ink);
        let [before, after] = [&step.matrix, &step.updated].map(|entries| Map::of(entries));
        let learnt =
            Map(before.0 + (after.0 - before.0) * share, before.1 + (after.1 - before.1) * share).inverse();
        let Some(truth) = conic(self.hessian(at), at) else { return };
        // Both are drawn at the level where the Hessian's ellipse has a fixed area.
        let level = (truth.curvatures[0] * truth.curvatures[1]).abs().sqrt();
        let shapes = [
            (Some(truth), None, Ink::TEXT.pen(1.4).dashed(), say!("newton.hessian")),
            (conic(learnt, at), Some(ink.wash(0.12)), ink.pen(1.8), say!("newton.learnt-ellipse")),
        ];
        for (conic, fill, pen, name) in shapes {
            let Some(conic) = conic else { continue };
            let edge =
                at + conic.axis.turned() * (sheet.pixels(70.0) * (level / conic.curvatures[1].abs()).sqrt());
            sheet.outline(
                conic.through(&sheet.view, edge),
                fill.filter(|_| conic.curvatures[0] > 0.0),
                Some(pen),
            );
            let far = sheet.pixels(70.0)
                * (level / conic.curvatures[0].abs()).sqrt()
                * if fill.is_some() { 1.0 } else { -1.0 };
            let tip = at + conic.axis * far;
            let spot = if sheet.shows(tip) && conic.curvatures[0] > 0.0 { tip } else { edge };
            sheet.label_towards(spot, spot - at, name, pen.paint.ink);
        }
        sheet.named_arrow(racer.path[k], at, Ink::FIRST.pen(2.2), math("s"));
        sheet.named_arrow(
            at,
            at + Point::of(&step.y).vector().unit() * sheet.pixels(60.0),
            Ink::THIRD.pen(2.0),
            math("y"),
        );
    }
}

//! Two variables: Newton's Taylor model over the true level sets.

use super::learning;
use super::state::Newton;
use crate::geometry::{Map, Point};
use crate::kit::{Page, Readout, Slot};
use crate::linalg::vector::norm;
use crate::picture::{HandleId, Ink, Marker, Sheet};
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::{cleaned, indexed, levels, named_matrix, phase, progress, race, smooth, start};
use crate::words::{math, number};

/// The share of a step in which the model comes to x_k. The move follows.
const FITTING: f64 = 0.5;

impl Newton {
    pub(super) fn show_model(&self, page: &mut Page, focus: Option<Focus>) {
        let learning = focus.filter(|focus| focus.step.updated.len() == 4 && focus.k < focus.track.run.steps);
        let modelling = focus.filter(|focus| smooth::is_newton(focus.track.method));
        // The paths wait while the model changes.
        let (whole, part) = (page.step.floor(), page.step.fract());
        let walked = match (modelling, learning) {
            (Some(_), _) => whole + phase(part, FITTING, 1.0),
            (_, Some(_)) => whole + phase(part, 0.0, learning::MOVING),
            _ => page.step,
        };
        self.playback.main(page, &mut |sheet, page| {
            self.landscape.draw(sheet, page, Map::IDENTITY);
            modelling.inspect(|&focus| sheet.passing(&mut |sheet| self.draw_taylor(sheet, focus)));
            race::draw(sheet, &self.tracks, walked);
            learning.inspect(|&focus| sheet.passing(&mut |sheet| self.draw_learnt(sheet, focus)));
            start::offer(sheet, HandleId::Start, Point::of(&self.x0));
            sheet.first(&mut |sheet| {
                sheet.label(Point::of(&self.x0), indexed("x", 0), Ink::TEXT);
                race::label(sheet, &self.tracks);
            });
        });
        progress::show(page, Slot::Side, &self.values, &self.tracks, &[], None);
        learning.inspect(|&focus| self.show_learnt(page, focus));
        modelling.inspect(|&focus| self.show_taylor(page, focus));
    }

    fn show_taylor(&self, page: &mut Page, Focus { track, k, step, .. }: Focus) {
        page.readouts("taylor", Slot::Side, say!("newton.taylor", k), &|| {
            let slope = cleaned(step.slope, norm(&step.g) * norm(&step.d));
            let facts = vec![
                named_matrix("∇^2f", &self.hessian(track.path[k]).rows()),
                named_matrix("g", &step.g),
                math(format!("g^Td = {}", number::show(slope))),
            ];
            let mut readouts = vec![Readout::Formulas(facts)];
            let verdict = if slope > 0.0 { say!("newton.uphill") } else { say!("newton.downhill") };
            readouts.extend((slope != 0.0).then_some(Readout::Words(verdict)));
            readouts
        });
    }

    /// The model's level sets between the point where it touches f and its stationary point. That point
    /// of contact slides from x_{k−1} to x_k; the first model grows from its centre.
    fn draw_taylor(&self, sheet: &mut Sheet, Focus { track, k, share, .. }: Focus) {
        let (fitted, ink) = (phase(share, 0.0, FITTING), track.ink);
        let at = track.path[k.saturating_sub(1)].towards(track.path[k], fitted);
        let (gradient, hessian) = (self.landscape.formula.jet(at.array()).gradient, self.hessian(at));
        let centre = at - hessian.inverse().apply(Point::of(&gradient).vector());
        let grown = if k == 0 { fitted } else { 1.0 };
        let Some(model) = levels::conic(hessian, centre).filter(|_| grown > 0.0) else { return };
        for size in [1.0, 0.75, 0.5, 0.25] {
            let fill = (model.curvatures[0] * model.curvatures[1] > 0.0).then(|| ink.wash(0.045));
            let level = model.through(&sheet.view, centre.towards(at, size * grown));
            sheet.outline(level, fill, Some(ink.wash(0.7).pen(1.0)));
        }
        sheet.hollow(centre, Marker::Circle, 6.5, ink);
        let name = match model.curvatures.map(|curvature| curvature > 0.0) {
            [true, true] => say!("newton.model-minimum"),
            [false, false] => say!("newton.model-maximum"),
            _ => say!("newton.model-saddle"),
        };
        sheet.label(centre, name, ink);
    }
}

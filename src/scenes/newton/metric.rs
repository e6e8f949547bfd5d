//! "Steepest" depends on the unit ball: from the circle's gradient to the Hessian's Newton step.

use super::params::M;
use super::state::Newton;
use crate::geometry::{Map, Point, Vector};
use crate::kit::common::STEP;
use crate::kit::{Drag, Edits, Fault, Page, Readout, Slot, Values};
use crate::linalg::Eigen;
use crate::picture::{HandleId, Ink, Sheet};
use crate::scenes::parts::ellipse::MatrixEllipse;
use crate::scenes::parts::race::AHEAD;
use crate::scenes::parts::{start, system};
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::steepest_direction;
use crate::words::{math, number};

/// The user's M, symmetrised.
pub(super) fn read(values: &Values) -> Result<Map, Fault> {
    let typed = system::read_square(values, M, (2, 2))?.1;
    let off = typed[1] / 2.0 + typed[2] / 2.0;
    let metric = Map::of(&[typed[0], off, off, typed[3]]);
    if is_definite(metric) { Ok(metric) } else { Err(M.fault()(say!("linear.bad-m"))) }
}

fn is_definite(matrix: Map) -> bool {
    steepest_direction(&matrix.rows(), &[1.0, 1.0]).is_some()
}

/// The ball about `at`. Its point furthest `downhill` lies in `direction`, where a level line of the
/// slope touches it.
fn draw_ball(sheet: &mut Sheet, at: Point, ellipse: MatrixEllipse, steepest: Option<(Vector, Vector)>) {
    sheet.ellipse(at, ellipse.arms(), Some(Ink::FIRST.wash(0.13)), None);
    ellipse.draw(sheet, at, Ink::FIRST);
    let Some((direction, downhill)) = steepest else { return };
    let tip = at + direction / ellipse.arms().inverse().apply(direction).length();
    let along = downhill.turned() * sheet.pixels(70.0);
    sheet.line(&[tip - along, tip + along], Ink::TEXT.wash(0.6).pen(1.1));
    sheet.arrow(at, tip, Ink::FIRST.pen(3.0));
    sheet.first(&mut |sheet| sheet.label_towards(tip, direction, say!("metric.steepest"), Ink::FIRST));
}

impl Newton {
    /// The metric a share `t` of the way from `own` to the Hessian, and its unit ball. The inverses
    /// are blended, each scaled to trace one, so that the direction turns evenly.
    fn blend(&self, own: Map, t: f64) -> Option<(Map, MatrixEllipse)> {
        let hessian = self.hessian(Point::of(&self.x0));
        let mut metric = own;
        if t > 0.0 && is_definite(hessian) {
            let [from, to] = [(own.inverse(), 1.0 - t), (hessian.inverse(), t)]
                .map(|(map, share)| map.rows().map(|entry| 2.0 * share * entry / (map.0.x + map.1.y)));
            metric = Map::of(&[0, 1, 2, 3].map(|i| from[i] + to[i])).inverse();
        }
        let (eigen, reach) = (Eigen::of_rows(2, &metric.rows())?, 0.2 * self.playback.home().size().x);
        let reach = reach * (eigen.values[1] / eigen.values[0]).powf(0.1).min(1.6) * 0.7;
        Some((metric, MatrixEllipse::read(&self.values, M, &eigen, reach).ok()?))
    }

    pub(super) fn show_metric(&self, page: &mut Page, own: Map) {
        let at = Point::of(&self.x0);
        let (gradient, hessian, blend) =
            (self.landscape.formula.jet(at.array()).gradient, self.hessian(at), self.blend(own, page.step));
        let steepest = |metric: Map| {
            steepest_direction(&metric.rows(), &gradient)
                .map(|d| Point::of(&d).vector().unit())
                .filter(|d| d.length() > 0.0)
        };
        let (plain, newton, chosen) =
            (steepest(Map::IDENTITY), steepest(hessian), blend.and_then(|blend| steepest(blend.0)));
        let revealed = page.step > 0.0 || AHEAD.get(&self.values);
        self.playback.main(page, &mut |sheet, page| {
            self.landscape.draw(sheet, page, Map::IDENTITY);
            let reach = sheet.pixels(0.36 * sheet.size.y.min(sheet.size.x));
            for (direction, ink, name) in [
                (plain, Method::Sd.ink(), say!("metric.gradient")),
                (newton.filter(|_| revealed), Method::Newton.ink(), say!("metric.newton")),
            ] {
                let Some(direction) = direction else { continue };
                sheet.line(&[at, at + direction * reach], ink.pen(1.6).dashed());
                sheet.label_towards(at + direction * reach, direction, name, ink);
            }
            if let Some((_, first)) = self.blend(own, 0.0).filter(|_| page.step > 0.0) {
                sheet.ellipse(at, first.arms(), None, Some(Ink::FIRST.wash(0.3).pen(1.0).dashed()));
            }
            if let Some((_, ellipse)) = blend {
                draw_ball(sheet, at, ellipse, chosen.zip(plain));
            }
            start::offer(sheet, HandleId::Start, at);
            sheet.label(at, math("x"), Ink::TEXT);
        });
        let blended = page.step > 0.0;
        page.readouts("metric", Slot::Side, say!("metric.title"), &|| {
            // Only the shape of a blend means anything, so at its end M is a multiple of the Hessian.
            let shown = [
                (if blended { "M ∝" } else { "M =" }, blend.map_or(own, |blend| blend.0)),
                ("∇^2f =", hessian),
            ];
            let formulas =
                shown.map(|(name, map)| math(format!("{name} {}", number::show_matrix(&map.rows(), 2))));
            vec![Readout::Formulas(formulas.into()), Readout::Words(say!("metric.explained"))]
        });
        let angle =
            |u: Vector, v: Vector| (u.cross(v).abs().atan2(u.dot(v)).to_degrees() * 10.0).round() / 10.0;
        page.summary.push(match (chosen.zip(plain), newton) {
            (Some((chosen, plain)), Some(newton)) => {
                say!("metric.angles", angle(chosen, plain), angle(chosen, newton))
            }
            (Some(_), None) => say!("metric.indefinite"),
            (None, _) => say!("metric.flat"),
        });
    }

    /// The ball as it is on screen becomes the user's own.
    pub(super) fn drag_ball(&self, own: Map, drag: &Drag, edits: &mut Edits) {
        if self
            .blend(own, drag.step)
            .and_then(|(_, ellipse)| ellipse.drag(drag, Point::of(&self.x0), edits))
            .is_some()
        {
            edits.remove(&[&STEP]);
        }
    }
}

//! The picture does what the lit line does.

use super::listing::{Event, Line};
use super::{Directions, Ground, drawn};
use crate::geometry::{Point, camera::Triple};
use crate::linalg::{Scalar, vector};
use crate::picture::{Ink, Pen, Sheet};
use crate::solvers::Stop;
use crate::solvers::linear::worked::Recipe;
use crate::words::math;

impl Directions {
    /// What one line of the algorithm does, `share` of the way.
    pub(super) fn draw_line(&self, sheet: &mut Sheet, Event { line, k }: Event, share: f64) {
        let (space, rows, moves, ink) =
            (&self.space, &self.worked.rows, &self.worked.moves, Ink::of(self.method));
        let j = Event { line, k }.row() + usize::from(line == Line::Beta) - usize::from(line == Line::Step);
        let here = self.iterate(j);
        // Residuals and directions are not distances. Those of one iterate share the scale at which
        // its direction is most of its step long.
        let room = sheet.pixels(0.3 * sheet.size.x.min(sheet.size.y));
        let fitted = |v: Triple| (room / vector::norm(v.as_slice())).min(f64::MAX);
        let seed = moves.get(j).map_or(drawn(&rows[j].z), |step| drawn(&step.u));
        let scale = moves.get(j).map_or(fitted(seed), |step| fitted(seed).min(1.3 * fitted(drawn(&step.d))));
        let arrow = |sheet: &mut Sheet, from: Triple, v: Triple, pen: Pen, name: &str, k: usize| {
            sheet.named_arrow(
                space.at(from),
                space.at(from + v),
                pen,
                math(self.notation.write(name, Some(k))),
            );
        };
        let (residual, red) = (drawn(&rows[j].r), Ink::named("sd"));
        let residual_arrow = |sheet: &mut Sheet, share: f64| {
            if !(j == moves.len() && self.worked.stop == Stop::Converged) {
                let own_scale = if matches!(self.recipe, Recipe::Cg | Recipe::CgFirstForm | Recipe::Steepest)
                {
                    scale
                } else {
                    fitted(residual)
                };
                arrow(sheet, here, residual * (own_scale * share), red.pen(2.2), "~R_K", j);
            }
        };
        match line {
            Line::FirstResidual => residual_arrow(sheet, share),
            Line::FirstDirection => arrow(sheet, here, seed * (scale * share), ink.pen(3.0), "D_0", 0),
            Line::Length | Line::Step => {
                self.draw_parabola(
                    sheet,
                    k,
                    if line == Line::Length { share } else { 1.0 },
                    if line == Line::Step { share } else { 0.0 },
                );
                if line == Line::Length {
                    arrow(sheet, here, drawn(&moves[k].d) * scale, ink.pen(3.0), "D_K", k);
                }
            }
            Line::Residual | Line::Beta => {
                let back = -space.step(drawn(&moves[k].shift));
                sheet.corner(space.at(here), back, space.step(residual * scale * share), red);
                residual_arrow(sheet, if line == Line::Beta { 1.0 } else { share });
                if let Some(beta) = moves[k].beta.as_ref().filter(|_| line == Line::Beta) {
                    arrow(
                        sheet,
                        here,
                        drawn(&moves[k].d) * (beta.value.value() * scale * share),
                        Ink::SECOND.pen(2.2),
                        "β_KD_K",
                        k,
                    );
                }
            }
            Line::Turn => {
                let seeded = matches!(self.recipe, Recipe::Conjugate(_) | Recipe::Orthogonal(_));
                let name = if seeded {
                    "u_K"
                } else if matches!(self.recipe, Recipe::Pcg(_)) {
                    "~z_K"
                } else {
                    "~R_K"
                };
                let (mut tip, terms) = (here + seed * scale, self.turn(k));
                if !terms.is_empty() {
                    arrow(sheet, here, seed * scale, red.pen(2.2), name, j);
                }
                for (i, weight) in terms {
                    // β·d slides from the iterate to the tip of the residual, and the direction follows it.
                    let term = drawn(&moves[i].d) * (weight.value() * scale);
                    let tail = if seeded { tip } else { here + (tip - here) * share };
                    arrow(
                        sheet,
                        tail,
                        term * if seeded { share } else { 1.0 },
                        Ink::SECOND.pen(2.2),
                        if seeded { "∥ D_K" } else { "β_KD_K" },
                        i,
                    );
                    tip += term * share;
                }
                arrow(sheet, here, tip - here, ink.wash(share).pen(3.0), "D_K", j);
            }
        }
    }

    /// f along the line of step `k`, hung from the line itself, with a ball that rolls `rolled` of the way down.
    fn draw_parabola(&self, sheet: &mut Sheet, k: usize, grown: f64, rolled: f64) {
        let (from, step, ink) = (
            self.space.at(self.iterate(k)),
            self.space.step(drawn(&self.worked.moves[k].shift)),
            Ink::of(self.method),
        );
        let side = step.turned().unit();
        let down = side * ((0.45 * step.length()).min(sheet.pixels(70.0)) * grown * -side.y.signum());
        let on_curve = |t: f64| from + step * t + down * (t * (2.0 - t));
        let curve: Vec<Point> = (0..=40).map(|i| on_curve(f64::from(i) / 20.0)).collect();
        if let Ground::Plane(bowl) = &self.ground {
            sheet.level_through(&bowl.conic(), from + step * rolled, ink.wash(0.55).pen(1.0));
        }
        sheet.fill(&curve, ink.wash(0.09));
        sheet.line(&[from, from + step * 2.0], ink.wash(0.7).pen(1.0).dashed());
        sheet.line(&curve, ink.wash(0.8).pen(1.4));
        sheet.line(&[from + step, on_curve(1.0)], ink.wash(0.7).pen(1.0).dotted());
        sheet.dot(on_curve(rolled), 3.5, ink);
        sheet.label_towards(on_curve(1.0), down, say!("directions.lowest"), ink);
    }
}

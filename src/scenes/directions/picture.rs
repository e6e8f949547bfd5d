//! The problem and the path so far, in the plane or in space.

use super::listing::Event;
use super::{Directions, Ground, drawn};
use crate::geometry::{Map, Point, Vector, camera::Triple};
use crate::linalg::{Scalar, vector};
use crate::picture::{Ink, Sheet};
use crate::problems::Kind;
use crate::scenes::kit::Page;
use crate::scenes::parts::{eased, indexed, space::triple, system::System};
use crate::words::math;
use nalgebra::Matrix3;

/// The ellipsoid through the start, as the image of the unit ball.
fn ellipsoid(system: &System) -> Option<Matrix3<f64>> {
    let analysis = &system.analysis;
    let radius = analysis
        .energy_error(&system.x0)
        .filter(|radius| radius.is_normal() && analysis.kind == Kind::Definite && system.x0.len() == 3)?;
    Some(Matrix3::from_fn(|i, j| analysis.eigen.vectors[j][i] * (radius / analysis.eigen.values[j].sqrt())))
}

/// How far below x* the floor lies.
pub fn depth(system: &System) -> f64 {
    let reach = (triple(&system.x0) - triple(&system.analysis.centre)).amax();
    ellipsoid(system).map_or(reach, |shape| vector::norm(&[shape.m31, shape.m32, shape.m33]) + 0.1 * reach)
}

impl Directions {
    pub(super) fn iterate(&self, k: usize) -> Triple {
        drawn(&self.worked.rows[k].x)
    }

    /// Adds the picture, with the path walked this far and the line `event` under way.
    pub(super) fn draw(&self, page: &mut Page, walked: f64, event: Option<(Event, f64)>) {
        let (space, start) = (&self.space, self.iterate(0));
        let path: Vec<Triple> = (0..self.worked.rows.len()).map(|k| self.iterate(k)).collect();
        let (centre, shape) = (triple(&self.system().analysis.centre), ellipsoid(self.system()));
        let mut points = [&path[..], &[centre]].concat();
        points.extend(self.own.iter().map(|u| start + triple(u)));
        points.extend(shape.map(|shape| centre + shape.column(0)));
        if self.lays_out_error() {
            points.extend(self.worked.moves.iter().map(|step| start + drawn(&step.shift)));
        }
        if !space.is_deep() {
            // The first search line is shown across its whole level set.
            points.extend(path.get(1).map(|&next| start + (next - start) * 1.6));
        }
        let ink = Ink::of(self.method);
        space.show(page, "main", say!("descent.picture"), "view", &points, &mut |sheet, page| {
            let shown = if self.practising() { &path[..=walked as usize] } else { &path[..] };
            match &self.ground {
                Ground::Plane(bowl) => bowl.draw_ground(sheet),
                Ground::Beyond(_) => {
                    space.shadow(sheet, &path[..=walked as usize], ink);
                    shape.inspect(|shape| space.ellipsoid(sheet, shape));
                    self.draw_spans(sheet, walked);
                }
            }
            if self.lays_out_error() {
                self.draw_components(sheet, walked);
            }
            if let Some(direction) = &self.worked.bad_direction {
                let (at, along) = (space.at(path[path.len() - 1]), space.step(drawn(direction)).unit());
                sheet.named_arrow(
                    at,
                    at + along * sheet.pixels(80.0),
                    Ink::WARN.pen(2.2),
                    math(self.notation.write("D^TAD ≤ 0", None)),
                );
            }
            sheet.path(&shown.iter().map(|&p| space.at(p)).collect::<Vec<_>>(), walked, ink);
            event.inspect(|&(event, share)| self.draw_line(sheet, event, eased(share, 0.0)));
            self.draw_handles(sheet, page.step);
            sheet.first(&mut |sheet| {
                for (k, &x) in shown.iter().enumerate().take(walked as usize + 1).skip(1).take(6) {
                    let arrived =
                        (space.at(x) - space.at(centre)).length() < sheet.pixels(0.01) && k + 1 == path.len();
                    if !arrived || self.practising() {
                        sheet.label(space.at(x), indexed("x", k), ink);
                    }
                }
            });
        });
    }

    fn draw_handles(&self, sheet: &mut Sheet, step: f64) {
        let (space, start) = (&self.space, self.iterate(0));
        for (i, u) in self.own.iter().enumerate() {
            let (tip, ink) = (space.at(start + triple(u)), [Ink::FIRST, Ink::SECOND, Ink::THIRD][i]);
            sheet.arrow(space.at(start), tip, ink.wash(0.8).pen(1.5));
            sheet.handle(&format!("u{i}"), tip, ink, say!("handle.vector", indexed("u", i)));
            sheet.label_towards(tip, tip - space.at(start), indexed("u", i), ink);
        }
        sheet.first(&mut |sheet| match &self.ground {
            Ground::Plane(bowl) if !self.practising() => bowl.draw_points(sheet),
            _ => {
                sheet.knob("x0", space.at(start), Ink::TEXT, say!("handle.x0"));
                sheet.label(space.at(start), indexed("x", 0), Ink::TEXT);
                if let Some(solution) = self.worked.solution.as_deref().filter(|_| !self.practising()) {
                    sheet.hollow(space.at(drawn(solution)), Ink::TEXT.marker(), 4.5, Ink::TEXT);
                    sheet.label(space.at(drawn(solution)), math("x^*"), Ink::TEXT);
                }
            }
        });
        if self.practising() && !self.worked.moves.is_empty() {
            let guess = space.at(self.guessed(step));
            if self.is_revealed(step) && self.guess.is_some() {
                sheet.line(&[guess, space.at(self.iterate(step as usize + 1))], Ink::WARN.pen(1.4).dashed());
            }
            space.shadow(sheet, &[self.guessed(step)], Ink::FIRST);
            sheet.knob("guess", guess, Ink::FIRST, say!("param.guess"));
            sheet.label(guess, say!("param.guess"), Ink::FIRST);
        }
    }

    /// The line and the plane that the steps so far span. Each cuts the ellipsoid through x₀ in a
    /// figure whose centre is the iterate, which is what it means to be the minimiser there.
    fn draw_spans(&self, sheet: &mut Sheet, walked: f64) {
        let (space, moves) = (&self.space, &self.worked.moves);
        if walked > 0.0 {
            let (start, shift) = (self.iterate(0), drawn(&moves[0].shift));
            let ends = [start, start + shift * (2.0 * walked.min(1.0))].map(|p| space.at(p));
            sheet.line(&ends, Ink::SECOND.pen(1.3).dashed());
            sheet.dot(ends[1], 2.5, Ink::SECOND);
            sheet.label_end(&ends, say!("directions.span-line"), Ink::SECOND);
        }
        if walked > 1.0 && self.is_conjugate() {
            // The two steps are conjugate radii; each is stretched to the A-length of x₀ − x₂.
            let gains = [0, 1]
                .map(|k| {
                    (moves[k].alpha.top.clone() * moves[k].alpha.value.clone()
                        / (moves[0].alpha.top.clone() * moves[0].alpha.value.clone()))
                    .rounded()
                })
                .map(|gain| Scalar::value(&gain));
            let [u, v] = [0, 1]
                .map(|k| space.step(drawn(&moves[k].shift)) * ((gains[0] + gains[1]) / gains[k]).sqrt());
            let (centre, grown) = (space.at(self.iterate(2)), (walked - 1.0).min(1.0));
            for size in [1.0, 0.66, 0.33] {
                sheet.ellipse(
                    centre,
                    Map(u * size, v * size),
                    Some(Ink::FIRST.wash(0.075 * grown)),
                    Some(Ink::FIRST.wash(0.55 * grown).pen(1.0)),
                );
            }
            let rim: Vec<Point> =
                (0..=24).map(|i| centre + Map(u, v).apply(Vector::at_angle(f64::from(i) * 0.26))).collect();
            sheet.label_end(&rim, say!("directions.span-plane"), Ink::FIRST);
        }
    }

    /// x* − x_k as the sum of the steps still to come, of which each step removes one.
    fn draw_components(&self, sheet: &mut Sheet, walked: f64) {
        let (space, moves, k) = (&self.space, &self.worked.moves, walked as usize);
        let Some(step) = moves.get(k) else { return };
        let here = self.iterate(k) + drawn(&step.shift) * walked.fract();
        let (end, pen) = (self.iterate(moves.len()), Ink::SECOND.wash(0.85).pen(1.8));
        sheet.line(&[space.at(here), space.at(end)], Ink::TEXT.wash(0.6).pen(1.2).dotted());
        for (j, step) in moves.iter().enumerate().skip(k).take(4) {
            let part = drawn(&step.shift) * if j == k { 1.0 - walked.fract() } else { 1.0 };
            sheet.line(&[space.at(here + part), space.at(end)], Ink::SECOND.wash(0.4).pen(1.0).dashed());
            sheet.named_arrow(
                space.at(here),
                space.at(here + part),
                pen,
                math(self.notation.write("α_KD_K", Some(j))),
            );
        }
    }
}

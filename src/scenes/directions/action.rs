//! The picture does what the lit line does.

use super::ground::drawn;
use super::params::StepRule;
use super::program::{Event, Line};
use super::state::Directions;
use super::working::{Record, inverse};
use crate::geometry::camera::Triple;
use crate::geometry::conic::Conic;
use crate::geometry::{Map, Point, Vector, ticks};
use crate::linalg::{Number, Scalar, vector};
use crate::picture::{Ink, Pen, Sheet};
use crate::problems::objective::Objective;
use crate::scenes::parts::levels;
use crate::scenes::parts::race::DETAILS;
use crate::solvers::Stop;
use crate::solvers::linear::worked::Recipe;
use crate::solvers::methods::Method;
use crate::words::{math, number};

/// An arrow shorter than this many pixels is magnified.
const SHORTEST_ARROW: f64 = 36.0;

/// Draws the level set through a point.
pub(super) type Level<'a> = &'a dyn Fn(&mut Sheet, Point, Pen);

impl Directions {
    /// The factor at which arrows from `from` are drawn: 1 if they fit the view, and otherwise a round number.
    fn factor(&self, sheet: &Sheet, from: Triple, arrows: &[Triple]) -> f64 {
        let longest = arrows.iter().map(|&v| self.space.step(v).length()).fold(0.0, f64::max);
        let inside = sheet.view.pixels.grown(-12.0);
        let fits = |factor: f64| {
            arrows.iter().all(|&v| inside.contains(sheet.view.to_pixels(self.space.at(from + v * factor))))
        };
        let room = sheet.pixels(0.7 * sheet.size.x.min(sheet.size.y)) / longest;
        if !room.is_normal() || longest >= sheet.pixels(SHORTEST_ARROW) && fits(1.0) {
            return 1.0;
        }
        let factors =
            [2.0, 3.0, 4.5, 7.0, 10.0].map(|share| number::round(ticks::round_step(room / share), 1));
        factors.into_iter().find(|&factor| fits(factor)).unwrap_or(factors[0])
    }

    /// An arrow for `v`, whose name says the factor at which it is drawn.
    fn arrow(
        &self,
        sheet: &mut Sheet,
        from: Triple,
        v: Triple,
        factor: f64,
        pen: Pen,
        (name, k): (&str, usize),
    ) {
        let mut name = self.notation.write(name, Some(k));
        if factor != 1.0 {
            name = format!("{name} × {}", number::show(factor));
        }
        sheet.named_arrow(self.space.at(from), self.space.at(from + v * factor), pen, math(name));
    }

    /// The name of the vector that directions are made from, and whether that is the residual.
    fn seed_name(&self) -> (&'static str, bool) {
        match self.plan.recipe() {
            Some(Recipe::Conjugate(_) | Recipe::Orthogonal(_)) => ("u_K", false),
            Some(Recipe::Pcg(_)) => ("~z_K", false),
            _ => ("~R_K", self.plan.adds_up_direction()),
        }
    }

    /// What one line of the algorithm does, `share` of the way.
    pub(super) fn draw_line(&self, sheet: &mut Sheet, event: Event, share: f64, level: Level) {
        let (space, rows, moves) = (&self.space, &self.working.rows, &self.working.moves);
        let (k, j, ink, red) = (event.k, event.at(), self.plan.method.ink(), Method::Sd.ink());
        let (here, residual) = (self.iterate(j), drawn(&rows[j].r));
        // The vectors that add up to a direction share its factor.
        let direction = moves.get(j).map_or(residual, |step| drawn(&step.d));
        let is_sum = self.plan.adds_up_direction();
        let seed = moves.get(j).filter(|_| is_sum).map_or(direction, |step| drawn(&step.u));
        let factor = self.factor(sheet, here, &[direction, seed]);
        let residual_factor = if self.seed_name().1 { factor } else { self.factor(sheet, here, &[residual]) };
        let has_arrived = j == moves.len() && self.working.run.stop == Stop::Converged;
        let draw_residual = |sheet: &mut Sheet, share: f64| {
            if !has_arrived && residual.iter().all(|part| part.is_finite()) {
                self.arrow(sheet, here, residual * share, residual_factor, red.pen(2.2), ("~R_K", j));
            }
        };
        let draw_direction = |sheet: &mut Sheet, share: f64| {
            self.arrow(sheet, here, direction * share, factor, ink.pen(3.0), ("D_K", j));
        };
        match event.line {
            // With the error laid out, its components are the lesson.
            Line::FirstResidual | Line::FirstDirection | Line::Length | Line::Step
                if self.lays_out_error() => {}
            Line::FirstResidual => draw_residual(sheet, share),
            Line::FirstDirection => draw_direction(sheet, share),
            Line::Hessian => self.draw_model(sheet, j, &self.working.matrix(j), share),
            Line::Newton => {
                self.draw_model(sheet, j, &self.working.matrix(j), 1.0);
                draw_direction(sheet, share);
            }
            Line::Length => {
                self.draw_profile(sheet, k, share, 0.0, level);
                draw_direction(sheet, 1.0);
            }
            Line::Step if self.plan.rule.is_none() => self.draw_model(sheet, j, &self.working.matrix(j), 1.0),
            Line::Step => self.draw_profile(sheet, k, 1.0, share, level),
            Line::Residual | Line::Beta => {
                let share_of = |line: Line| if event.line == line { share } else { 1.0 };
                if self.plan.rule == Some(StepRule::Exact) {
                    let across = space.step(residual * residual_factor * share_of(Line::Residual));
                    sheet.corner(space.at(here), -space.step(drawn(&moves[k].shift)), across, red);
                }
                draw_residual(sheet, share_of(Line::Residual));
                if let Some(beta) = moves[k].beta.as_ref().filter(|_| event.line == Line::Beta) {
                    let term = drawn(&moves[k].d) * (beta.value.value() * share);
                    self.arrow(sheet, here, term, factor, Ink::SECOND.pen(2.2), ("β_KD_K", k));
                }
            }
            Line::Secant => {
                let (before, y) = (self.iterate(k), drawn(&self.working.steps()[k].y));
                self.arrow(sheet, before, (here - before) * share, 1.0, ink.pen(3.0), ("s", k));
                self.arrow(
                    sheet,
                    before,
                    y * share,
                    self.factor(sheet, before, &[y]),
                    Ink::SECOND.pen(2.2),
                    ("y", k),
                );
            }
            Line::Update => self.draw_model(sheet, j, &inverse(&self.working.steps()[k].updated), share),
            Line::Turn if self.plan.learns_inverse() => {
                self.draw_model(sheet, j, &inverse(&self.working.matrix(j)), 1.0);
                draw_residual(sheet, 1.0);
                draw_direction(sheet, share);
            }
            Line::Turn => self.draw_turn(sheet, k, factor, share),
        }
    }

    /// The sum that makes d_{k+1}.
    fn draw_turn(&self, sheet: &mut Sheet, k: usize, factor: f64, share: f64) {
        let (moves, here, terms) = (&self.working.moves, self.iterate(k + 1), self.turn(k));
        let mut sum = drawn(&moves[k + 1].u);
        if terms.iter().any(|term| !term.1.is_zero()) {
            self.arrow(sheet, here, sum, factor, Method::Sd.ink().pen(2.2), (self.seed_name().0, k + 1));
        }
        for (i, weight) in terms {
            let (term, pen) = (drawn(&moves[i].d) * weight.value(), Ink::SECOND.pen(2.2));
            if self.plan.has_beta() {
                // β·d slides from the iterate to the tip of the residual, and the direction follows it.
                self.arrow(sheet, here + sum * (factor * share), term, factor, pen, ("β_KD_K", i));
            } else {
                self.arrow(sheet, here + sum * factor, term * (factor * share), 1.0, pen, ("∥ D_K", i));
            }
            sum += term * share;
        }
        self.arrow(sheet, here, sum, factor, self.plan.method.ink().wash(share).pen(3.0), ("D_K", k + 1));
    }

    /// The level set through x_k of the quadratic that has this `hessian` and the gradient there.
    fn draw_model(&self, sheet: &mut Sheet, k: usize, hessian: &[Number], share: f64) {
        let model = levels::conic(Map::of(&vector::values(hessian)), Point::ZERO);
        let is_regular =
            |model: &Conic| hessian.len() == 4 && model.curvatures.iter().all(|value| value.is_normal());
        let Some(model @ Conic { axis, curvatures, .. }) = model.filter(is_regular) else { return };
        let (here, downhill) =
            (self.space.at(self.iterate(k)), self.space.step(drawn(&self.working.rows[k].r)));

        let along = |axis: Vector, curvature: f64| axis * (axis.dot(downhill) / curvature);
        let centre = here + along(axis, curvatures[0]) + along(axis.turned(), curvatures[1]);
        if (centre - here).length() > sheet.pixels(2.0) {
            let ink = self.plan.method.ink();
            sheet.level_through(&Conic { centre, ..model }, here, ink.wash(share).pen(1.6).dashed());
            sheet.dot(centre, 2.5 * share, ink);
            sheet.label(centre, say!("directions.model"), ink);
        }
    }

    /// How far f has fallen at each multiple t of step `k`, as a share of its greatest fall.
    fn fall(&self, k: usize) -> Box<dyn Fn(f64) -> f64 + '_> {
        let Record::Smooth(f, _) = &self.working.record else { return Box::new(|t| t * (2.0 - t)) };
        let (x, shift) =
            (vector::values(&self.working.rows[k].x), vector::values(&self.working.moves[k].shift));
        let value = move |t: f64| f.at(&x.iter().zip(&shift).map(|(x, s)| x + t * s).collect::<Vec<_>>()).f;
        let top = value(0.0);
        let greatest = (1..=16).map(|i| top - value(f64::from(i) / 8.0)).fold(0.0, f64::max);
        Box::new(move |t| (top - value(t)) / greatest)
    }

    /// f along the line of step `k`, hung from the line itself, with a ball that rolls `rolled` of the way.
    /// Without details, only the level set that the ball has reached.
    fn draw_profile(&self, sheet: &mut Sheet, k: usize, grown: f64, rolled: f64, level: Level) {
        let (step, ink) = (&self.working.moves[k], self.plan.method.ink());
        let (from, shift) = (self.space.at(self.iterate(k)), self.space.step(drawn(&step.shift)));
        if !DETAILS.get(&self.values) {
            return level(sheet, from + shift * rolled, ink.wash(0.7).pen(1.5));
        }
        let (side, fall) = (shift.turned().unit(), self.fall(k));
        let down = side * ((0.45 * shift.length()).min(sheet.pixels(70.0)) * grown * -side.y.signum());
        let on_curve = |t: f64| from + shift * t + down * fall(t);
        let times: Vec<f64> = (0..=80).map(|i| f64::from(i) / 40.0).take_while(|&t| fall(t) > -0.5).collect();
        let Some(&end) = times.last() else { return };
        let curve: Vec<Point> = times.iter().map(|&t| on_curve(t)).collect();
        level(sheet, from + shift * rolled, ink.wash(0.55).pen(1.0));
        sheet.fill(&[&curve[..], &[from + shift * end]].concat(), ink.wash(0.09));
        sheet.line(&[from, from + shift * end], ink.wash(0.7).pen(1.0).dashed());
        sheet.line(&curve, ink.wash(0.8).pen(1.4));
        if end >= 1.0 {
            sheet.line(&[from + shift, on_curve(1.0)], ink.wash(0.7).pen(1.0).dotted());
            sheet.dot(on_curve(rolled), 3.5, ink);
        }
        if self.plan.rule == Some(StepRule::Exact) {
            let name =
                if self.notation.maximum { say!("directions.highest") } else { say!("directions.lowest") };
            sheet.label_towards(on_curve(1.0), down, name, ink);
        } else if self.plan.lists_trials() && rolled == 0.0 {
            for trial in self.working.steps()[k].trials.iter().rev().take(5) {
                let at = from + shift * (trial.alpha.value() / step.alpha.value.value());
                let ink = if trial.accepted { ink } else { Ink::MUTED };
                sheet.line(&[from, at], ink.wash(0.5 * grown).pen(1.0).dashed());
                sheet.hollow(at, Ink::TEXT.marker(), 4.0 * grown, ink);
                sheet.label(at, math(format!("α = {}", self.numerals.flat(&trial.alpha))), ink);
            }
        }
    }
}

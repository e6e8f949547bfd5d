//! The problem and the path so far, in the plane or in space.

use super::action::Level;
use super::answer::Asked;
use super::ground::{Ground, drawn, ellipsoid};
use super::problem::Source;
use super::program::Event;
use super::state::Directions;
use crate::geometry::camera::Triple;
use crate::geometry::{Map, Point, Vector};
use crate::kit::Page;
use crate::kit::common::VIEW;
use crate::linalg::Scalar;
use crate::picture::{HandleId, Ink, Sheet};
use crate::scenes::parts::space::triple;
use crate::scenes::parts::{eased, indexed, race, start};
use crate::words::math;

impl Directions {
    /// Adds the picture, with the path walked this far and the line `event` under way.
    pub(super) fn draw(&self, page: &mut Page, walked: f64, event: Option<(Event, f64)>) {
        if let Ground::Graph(f, _) = &self.ground {
            return self.draw_graph(page, f, walked, event);
        }
        let draw = &mut |sheet: &mut Sheet, page: &mut Page| self.draw_on_ground(sheet, page, walked, event);
        if self.problem.order() == 2 {
            let title = say!("descent.picture");
            self.playback().plane_at(self.viewed(page.step), page, "main", title, VIEW, draw);
        } else {
            self.space.main(page, &self.landmarks(), draw);
        }
    }

    fn draw_on_ground(&self, sheet: &mut Sheet, page: &mut Page, walked: f64, event: Option<(Event, f64)>) {
        let draw = |sheet: &mut Sheet, step: f64, level: Level| {
            self.draw_path(sheet, walked);
            if let Some((event, share)) = event {
                sheet.passing(&mut |sheet| self.draw_line(sheet, event, eased(share, 0.0), level));
            }
            self.draw_handles(sheet, step as usize);
            sheet.first(&mut |sheet| self.name_iterates(sheet, walked));
            race::list_magnification(sheet);
        };
        match &self.ground {
            Ground::Bowl(bowl) => {
                bowl.draw_ground(sheet);
                draw(sheet, page.step, &|sheet, at, pen| sheet.level_through(&bowl.conic(), at, pen));
            }
            Ground::Landscape(landscape) => {
                let contours = landscape.draw(sheet, page, Map::IDENTITY);
                draw(sheet, page.step, &|sheet, at, pen| landscape.draw_level(sheet, &contours, at, pen));
            }
            Ground::Graph(_, system) | Ground::Beyond(system) => {
                let path: Vec<Triple> = (0..=walked as usize).map(|k| self.iterate(k)).collect();
                self.space.shadow(sheet, &path, self.plan.method.ink());
                system.as_deref().and_then(ellipsoid).inspect(|shape| self.space.ellipsoid(sheet, shape));
                if self.plan.recipe().is_some() {
                    self.draw_spans(sheet, walked);
                }
                draw(sheet, page.step, &|_, _, _| {});
            }
        }
    }

    fn draw_path(&self, sheet: &mut Sheet, walked: f64) {
        let (space, steps) = (&self.space, self.working.moves.len());
        if self.lays_out_error() {
            sheet.passing(&mut |sheet| self.draw_components(sheet, walked));
        }
        if let Some(direction) = &self.working.run.bad_direction {
            let (at, along) = (space.at(self.iterate(steps)), space.step(triple(direction)).unit());
            let name = math(self.notation.write("D^TAD ≤ 0", None));
            sheet.named_arrow(at, at + along * sheet.pixels(80.0), Ink::WARN.pen(2.2), name);
        }
        let last = if self.practising() { walked as usize } else { steps };
        let path: Vec<Point> = (0..=last).map(|k| space.at(self.iterate(k))).collect();
        sheet.path(&path, walked, self.plan.method.ink());
    }

    /// Names the first iterates, or in a close-up the latest, but not one that lies on x* or on the one before it.
    fn name_iterates(&self, sheet: &mut Sheet, walked: f64) {
        let at = |k: usize| self.space.at(self.iterate(k));
        let solution = self.working.solution.as_deref().map(|x| self.space.at(drawn(x)));
        let solution = solution.filter(|_| !self.practising());
        let earlier = if sheet.close_up.is_some() { (walked as usize).saturating_sub(3) } else { 0 };
        for k in (1..=walked as usize).skip(earlier).take(6) {
            let has_arrived = solution.is_some_and(|x| (at(k) - x).length() < sheet.pixels(0.01));
            if !has_arrived && (k == 1 || (at(k) - at(k - 1)).length() > sheet.pixels(4.0)) {
                sheet.label(at(k), indexed("x", k), self.plan.method.ink());
            }
        }
    }

    /// `k` is the step that Practice asks for.
    fn draw_handles(&self, sheet: &mut Sheet, k: usize) {
        let (space, start) = (&self.space, self.iterate(0));
        for (i, u) in self.plan.own.iter().enumerate() {
            let (tip, ink) = (space.at(start + triple(u)), [Ink::FIRST, Ink::SECOND, Ink::THIRD][i]);
            sheet.arrow(space.at(start), tip, ink.wash(0.8).pen(1.5));
            sheet.offer(HandleId::Vector(i), tip, ink, say!("handle.vector", indexed("u", i)));
            sheet.label_towards(tip, tip - space.at(start), indexed("u", i), ink);
        }
        sheet.first(&mut |sheet| match &self.ground {
            // Dragging x* rewrites b, which a typed formula cannot follow.
            Ground::Bowl(bowl) if !self.practising() && self.problem.source == Source::Fields => {
                bowl.draw_points(sheet)
            }
            _ => {
                start::draw(sheet, space.at(start));
                if let Some(solution) = self.working.solution.as_deref().filter(|_| !self.practising()) {
                    sheet.hollow(space.at(drawn(solution)), Ink::TEXT.marker(), 4.5, Ink::TEXT);
                    sheet.label(space.at(drawn(solution)), math("x^*"), Ink::TEXT);
                }
            }
        });
        if self.practising() && !self.working.moves.is_empty() {
            let guess = space.at(self.guessed(k));
            if self.is_revealed(k) && self.guess(Asked::Point).is_some() {
                sheet.line(&[guess, space.at(self.iterate(k + 1))], Ink::WARN.pen(1.4).dashed());
            }
            space.shadow(sheet, &[self.guessed(k)], Ink::FIRST);
            sheet.offer_dot(HandleId::Guess, guess, Ink::FIRST, say!("param.guess"));
            sheet.label(guess, say!("param.guess"), Ink::FIRST);
        }
    }

    /// The line and the plane that the steps so far span. Each cuts the ellipsoid through x₀ in a
    /// figure whose centre is the iterate, which is what it means to be the minimiser there.
    fn draw_spans(&self, sheet: &mut Sheet, walked: f64) {
        let (space, moves) = (&self.space, &self.working.moves);
        if walked > 0.0 {
            let (start, shift) = (self.iterate(0), drawn(&moves[0].shift));
            let ends = [start, start + shift * (2.0 * walked.min(1.0))].map(|p| space.at(p));
            sheet.line(&ends, Ink::SECOND.pen(1.3).dashed());
            sheet.dot(ends[1], 2.5, Ink::SECOND);
            sheet.label_near_end(&ends, say!("directions.span-line"), Ink::SECOND);
        }
        if walked > 1.0 && self.plan.is_conjugate() {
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
            sheet.label_near_end(&rim, say!("directions.span-plane"), Ink::FIRST);
        }
    }

    /// x* − x_k as the sum of the steps still to come, of which each step removes one.
    fn draw_components(&self, sheet: &mut Sheet, walked: f64) {
        let (space, moves, k) = (&self.space, &self.working.moves, walked as usize);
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

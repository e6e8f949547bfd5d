//! The pictures: the real world and, under the A product, the round one. Each has a view that holds
//! the whole construction, and the first has the formula of the moment.

use super::construction::Operation;
use super::state::GramSchmidt;
use super::world::World;
use crate::geometry::camera::Triple;
use crate::geometry::{Point, Rect, point};
use crate::kit::common::VIEWS;
use crate::kit::{Page, Slot};
use crate::picture::Sheet;
use crate::scenes::parts::banner::{self, Emphasis};
use crate::scenes::parts::space::triple;
use crate::scenes::parts::sub;
use crate::scenes::parts::twins::Side;

impl GramSchmidt {
    pub(super) fn show_worlds(&self, page: &mut Page) {
        let panels = match self.metric() {
            None => vec![("main", say!("gs.picture"), Side::Original)],
            Some(_) => vec![
                ("real", say!("world.real"), Side::Original),
                ("round", say!("world.round"), Side::Image),
            ],
        };
        let mut terms = self.formula(page.step);
        for (id, title, side) in panels {
            let world = World::new(self, side, page.step, self.shows_parabolas(page));
            let (view, points) = (VIEWS[side as usize].name, self.landmarks(&world));
            let mut draw = |sheet: &mut Sheet, _: &mut Page| {
                self.views.record(side, sheet);
                world.draw(sheet);
                if !terms.is_empty() {
                    banner::draw(sheet, (id != "main").then_some(&title), &std::mem::take(&mut terms));
                }
            };
            if world.space.is_deep() {
                let (bounds, floor) = (
                    page.view(view, &banner::with_headroom(self.projected(&world, &points))),
                    floor(&points),
                );
                world.space.show_within(page, (id, title.clone()), (view, bounds), floor, &mut draw);
            } else {
                let points = banner::with_headroom(points.iter().map(|&p| world.space.at(p)).collect());
                page.plane(id, Slot::Stage, title.clone(), view, &points, &mut draw);
            }
        }
    }

    /// The points that the view of `world` must hold.
    fn landmarks(&self, world: &World) -> Vec<Triple> {
        let construction = &self.construction;
        let mut points = vec![Triple::zeros()];
        points.extend((0..construction.vectors.len()).map(|k| construction.vector(k)));
        for (k, stage) in construction.stages.iter().enumerate() {
            points.push(construction.direction(k));
            points.extend((0..k).map(|i| construction.projection(k, i)));
            if construction.normalises() {
                let unit = construction.direction(k) / stage.square.sqrt();
                // In space the whole unit ball is drawn, so the view must reach round it.
                points.extend(if world.space.is_deep() { [1.3 * unit, -1.3 * unit] } else { [unit; 2] });
            }
        }
        if let Some(ellipse) =
            self.metric().and_then(|metric| metric.ellipse).filter(|_| world.side == Side::Original)
        {
            points.extend([ellipse.arms().0, ellipse.arms().1].map(|arm| triple(&arm.array())));
        }
        points.iter().map(|p| world.map * p).filter(|p| p.iter().all(|part| part.is_finite())).collect()
    }

    /// Where `points` show, now and from every stop of the camera. So it turns, but never pans or zooms.
    fn projected(&self, world: &World, points: &[Triple]) -> Vec<Point> {
        let spaces = self.camera.stops().map(|orbit| world.space.seen_from(orbit)).chain([world.space]);
        let seen: Vec<Point> = spaces.flat_map(|space| points.iter().map(move |&p| space.at(p))).collect();
        // No one stop fills all of that, so it needs less than the usual margin.
        let middle = Rect::holding(&seen).unwrap_or_default().centre();
        seen.iter().map(|&p| middle.towards(p, 0.9)).collect()
    }

    /// The line of the working that is being carried out, with its subject lit.
    fn formula(&self, step: f64) -> Vec<(String, Emphasis)> {
        let (construction, plain) = (&self.construction, |term: String| (term, Emphasis::Plain));
        match construction.operation(step) {
            None => Vec::new(),
            Some(Operation::Project(k, i)) => {
                let (d, u) = (sub("d", i), construction.source_name(k, i));
                let value = format!("= ({} / {}) {d}", self.product(&d, &u), self.product(&d, &d));
                vec![(construction.projection_name(k, i), Emphasis::Lit), plain(value)]
            }
            Some(Operation::Subtract(k, i)) => {
                let emphasis = |j: usize| match j {
                    _ if j > i => Emphasis::Pending,
                    _ if j == i && !construction.is_finished(k, step) => Emphasis::Lit,
                    _ => Emphasis::Plain,
                };
                let projections =
                    (0..k).map(|j| (format!("− {}", construction.projection_name(k, j)), emphasis(j)));
                let mut terms = vec![plain(format!("{} = {}", sub("d", k), sub("u", k)))];
                terms.extend(projections);
                // In the real world the eye cannot check the result, so the formula does.
                if k == 1 && self.metric().is_some() && construction.rank() > 1 && self.cosine(0, 1) == 0.0 {
                    let emphasis =
                        if construction.is_finished(k, step) { Emphasis::Lit } else { Emphasis::Pending };
                    terms.extend([
                        ("\u{a0}⇒\u{a0}".into(), Emphasis::Pending),
                        ("d_0^TAd_1 = 0".into(), emphasis),
                    ]);
                }
                terms
            }
            Some(Operation::Normalise) => vec![plain(format!("q_k = d_k / {}", self.norm("d_k")))],
        }
    }
}

/// The part of the floor that lies under `points`.
fn floor(points: &[Triple]) -> Rect {
    Rect::fitting(&points.iter().map(|p| point(p.x, p.y)).collect::<Vec<_>>())
}

//! The construction, in the real world and, under the A product, in the round one.

use super::{Act, GramSchmidt, VECTORS};
use crate::geometry::{Map, Point, camera::Triple, conic::Conic, point, ticks, vector};
use crate::linalg::Order;
use crate::picture::{Ink, Sheet};
use crate::scenes::kit::Page;
use crate::scenes::parts::{eased, indexed, space::triple, sub};
use crate::words::math;
use nalgebra::Matrix3;

/// The colour of each vector and of the direction that is made from it.
pub const INKS: [Ink; 3] = [Ink::FIRST, Ink::SECOND, Ink::THIRD];

/// One panel's sight of the construction.
struct Sight<'a> {
    scene: &'a GramSchmidt,
    map: Matrix3<f64>,
    /// Whether this is the round world.
    carried: bool,
    step: f64,
}

impl GramSchmidt {
    pub(super) fn draw(&self, page: &mut Page) {
        let mut points = vec![Triple::zeros()];
        for (u, stage) in self.vectors.iter().zip(&self.stages) {
            points.push(triple(&stage.d));
            points.extend(stage.projections.first().map(|projection| triple(u) - triple(&projection.left)));
        }
        points.extend(self.vectors.iter().map(|u| triple(u)));
        if self.acts.contains(&Act::Normalise) {
            // In space the whole unit ball is drawn, so the view must reach round it and below the floor.
            let room = if self.space.is_deep() { 1.5 } else { 1.0 };
            points.extend(self.stages.iter().map(|stage| triple(&stage.d) * (room / stage.square.sqrt())));
            points.extend(self.space.is_deep().then(|| Triple::new(0.0, 0.0, -0.5)));
        }
        let mut sight = Sight { scene: self, map: Matrix3::identity(), carried: false, step: page.step };
        let Some(metric) = &self.metric else {
            return self
                .space
                .show(page, "main", say!("gs.picture"), "view", &points, &mut |sheet, _| sight.draw(sheet));
        };
        let images: Vec<Triple> = points.iter().map(|p| metric.root * p).collect();
        points.extend(
            metric
                .oval
                .iter()
                .flat_map(|oval| [oval.arms().0, oval.arms().1])
                .map(|arm| triple(&arm.array())),
        );
        self.space.show(page, "real", say!("world.real"), "view", &points, &mut |sheet, _| sight.draw(sheet));
        (sight.map, sight.carried) = (metric.root, true);
        self.space
            .show(page, "round", say!("world.round"), "view2", &images, &mut |sheet, _| sight.draw(sheet));
    }
}

impl Sight<'_> {
    fn at(&self, p: Triple) -> Point {
        self.scene.space.at(self.map * p)
    }

    /// How far `act` has got.
    fn progress(&self, act: Act) -> f64 {
        self.scene
            .acts
            .iter()
            .position(|known| *known == act)
            .map_or(0.0, |index| eased(self.step, index as f64))
    }

    /// Whether orthogonal vectors are perpendicular in this panel.
    fn is_round(&self) -> bool {
        self.carried || self.scene.metric.is_none()
    }

    /// The points at distance one in the product, as the image of the unit ball.
    fn ball(&self) -> Matrix3<f64> {
        self.scene.metric.as_ref().filter(|_| !self.carried).map_or(Matrix3::identity(), |metric| metric.home)
    }

    fn draw(&self, sheet: &mut Sheet) {
        let (scene, space, origin) = (self.scene, &self.scene.space, Point::ZERO);
        self.draw_ground(sheet);
        let directions: Vec<Triple> = scene.stages.iter().map(|stage| triple(&stage.d)).collect();
        for (u, ink) in scene.vectors.iter().zip(INKS) {
            space.shadow(sheet, &[Triple::zeros(), self.map * triple(u)], ink);
        }
        if let [d0, _, _] = directions[..] {
            // The plane of the first two directions, which the third must leave at a right angle.
            let (d1, shown) = (directions[1], self.progress(Act::Subtract(1, 0)));
            let corners = [(-0.15, -0.15), (1.15, -0.15), (1.15, 1.15), (-0.15, 1.15)]
                .map(|(s, t)| self.at(d0 * s + d1 * t));
            sheet.fill(&corners, Ink::LEVEL.wash(0.16 * shown));
        }
        let mut names = Vec::new();
        let shrunk = self.progress(Act::Normalise);
        for (k, (u, ink)) in scene.vectors.iter().zip(INKS).enumerate() {
            let (u, stage) = (triple(u), scene.stages.get(k));
            sheet.arrow(origin, self.at(u), ink.wash(0.6).pen(1.6));
            let label = say!("handle.vector", indexed("u", k));
            match self.carried {
                true => sheet.handle(&format!("zu{k}"), self.at(u), ink, say!("handle.image", label)),
                false => sheet.handle(VECTORS[k], self.at(u), ink, label),
            }
            names.push((u, math(if k == 0 { "u_0 = d_0".into() } else { sub("u", k) }), ink));
            let Some(stage) = stage else { continue };
            let left = self.draw_projections(sheet, k, &directions);
            if k > 0 && self.progress(Act::Subtract(k, 0)) == 0.0 {
                continue;
            }
            let done = k == 0 || self.progress(Act::Subtract(k, k - 1)) == 1.0;
            sheet.arrow(
                origin,
                self.at(left),
                ink.wash(if stage.failure.is_none() { 1.0 - 0.65 * shrunk } else { 1.0 }).pen(2.8),
            );
            if stage.failure.is_some() {
                names.extend(done.then(|| (left, math(format!("{} = 0", sub("d", k))), Ink::WARN)));
                continue;
            }
            names.extend((done && k > 0).then(|| (left, indexed("d", k), ink)));
            if shrunk > 0.0 {
                let unit = left + (left / stage.square.sqrt() - left) * shrunk;
                sheet.arrow(origin, self.at(unit), ink.pen(3.2));
                names.extend((shrunk == 1.0).then(|| (unit, indexed("q", k), ink)));
            }
            for earlier in directions[..k].iter().filter(|_| done && self.is_round()) {
                sheet.corner(origin, self.at(*earlier).vector(), self.at(left).vector(), Ink::TEXT);
            }
        }
        sheet.dot(origin, 3.0, Ink::TEXT);
        // The vectors' names come before the projections', which can go anywhere along their lines.
        sheet.first(&mut |sheet| {
            for (tip, name, ink) in names.drain(..) {
                sheet.label_towards(self.at(tip), self.at(tip).vector(), name, ink);
            }
        });
    }

    /// Drops and subtracts each projection of vector `k`, and returns what is left so far.
    fn draw_projections(&self, sheet: &mut Sheet, k: usize, directions: &[Triple]) -> Triple {
        let (scene, origin) = (self.scene, Point::ZERO);
        let (u, mut left) = (triple(&scene.vectors[k]), triple(&scene.vectors[k]));
        for (i, projection) in scene.stages[k].projections.iter().enumerate() {
            let (dropped, taken) = (self.progress(Act::Drop(k, i)), self.progress(Act::Subtract(k, i)));
            // Once a later vector is being worked on, this one's construction steps back.
            let strength = 1.0 - 0.75 * self.progress(Act::Drop(k + 1, 0)).max(self.progress(Act::Normalise));
            let (foot, source) = (
                directions[i] * projection.coefficient,
                if scene.order == Order::Classical { u } else { left },
            );
            if dropped > 0.0 {
                let ink = INKS[i];
                sheet.full_line(origin, self.at(directions[i]).vector(), ink.wash(0.3 * strength).pen(1.0));
                sheet.line(
                    &[self.at(source), self.at(source + (foot - source) * dropped)],
                    Ink::TEXT.wash(0.7 * strength).pen(1.3).dashed(),
                );
                sheet.line(&[origin, self.at(foot)], ink.wash(0.25 * dropped * dropped * strength).pen(9.0));
                if dropped == 1.0 && strength > 0.5 {
                    self.mark_foot(sheet, foot, source, ink);
                    sheet.label_along(&[origin, self.at(foot)], math(format!("π_{i}")), ink);
                }
                if taken > 0.0 {
                    sheet.arrow(self.at(left), self.at(left - foot * taken), ink.wash(strength).pen(1.8));
                }
                if taken > 0.0 && strength > 0.5 && scene.stages[k].failure.is_none() {
                    sheet.label_along(
                        &[self.at(left), self.at(left - foot * taken)],
                        math(format!("−π_{i}")),
                        ink,
                    );
                }
            }
            left = if taken == 1.0 { triple(&projection.left) } else { left - foot * taken };
        }
        left
    }

    /// Shows why the projection lands where it does: at a right angle, or touching an ellipse.
    fn mark_foot(&self, sheet: &mut Sheet, foot: Triple, source: Triple, ink: Ink) {
        if self.is_round() {
            sheet.corner(self.at(foot), -self.at(foot).vector(), self.at(source) - self.at(foot), Ink::TEXT);
        }
        if self.scene.metric.is_some() && !self.scene.space.is_deep() {
            sheet.level_through(
                &Conic::of_ellipse(Point::ZERO, self.flat_ball()).0,
                self.at(foot),
                ink.wash(0.6).pen(1.0),
            );
        }
        sheet.dot(self.at(foot), 3.0, ink);
    }

    fn flat_ball(&self) -> Map {
        let ball = self.ball();
        Map(vector(ball.m11, ball.m21), vector(ball.m12, ball.m22))
    }

    fn draw_ground(&self, sheet: &mut Sheet) {
        let (scene, shown) = (self.scene, self.progress(Act::Normalise));
        if scene.space.is_deep() {
            let radius = if shown > 0.0 { 1.0 } else { 0.4 * scene.stages[0].square.sqrt() };
            if (shown > 0.0 || scene.metric.is_some()) && radius.is_normal() {
                scene.space.ellipsoid(sheet, &(self.ball() * radius));
            }
            return;
        }
        if let Some(metric) = &scene.metric {
            sheet.levels(&Conic::of_ellipse(Point::ZERO, self.flat_ball()).0, Conic::spacing(&sheet.view));
            metric.oval.filter(|_| !self.carried).inspect(|oval| oval.draw(sheet, Point::ZERO, Ink::MUTED));
        } else {
            let (world, step, pen) =
                (sheet.view.world(), ticks::round_step(sheet.pixels(42.0)), Ink::LEVEL.tint(0.2).pen(1.0));
            ticks::multiples(world.min.x, world.max.x, step)
                .into_iter()
                .for_each(|x| sheet.full_line(point(x, 0.0), vector(0.0, 1.0), pen));
            ticks::multiples(world.min.y, world.max.y, step)
                .into_iter()
                .for_each(|y| sheet.full_line(point(0.0, y), vector(1.0, 0.0), pen));
        }
        sheet.axes();
        if shown > 0.0 {
            sheet.ellipse(
                Point::ZERO,
                self.flat_ball(),
                None,
                Some(Ink::TEXT.wash(0.6 * shown).pen(1.0).dashed()),
            );
        }
    }
}

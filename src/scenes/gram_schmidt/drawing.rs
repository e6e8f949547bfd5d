//! The ground of a world, and the vectors that stand on it.

use super::construction::{Operation, SUBTRACTING};
use super::parabolas;
use super::state::INKS;
use super::world::World;
use crate::geometry::camera::Triple;
use crate::geometry::conic::Conic;
use crate::geometry::{Point, point, ticks, vector};
use crate::picture::{HandleId, Ink, Sheet};
use crate::scenes::parts::twins::Side;
use crate::scenes::parts::{indexed, sub};
use crate::words::math;

impl World<'_> {
    pub(super) fn draw(&self, sheet: &mut Sheet) {
        let construction = self.construction;
        if self.space.is_deep() {
            self.draw_space(sheet);
        } else {
            self.draw_plane(sheet);
        }
        for k in 1..construction.stages.len() {
            (0..k).for_each(|i| self.draw_projection(sheet, k, i));
        }
        (0..construction.vectors.len()).for_each(|k| self.draw_given(sheet, k));
        (0..construction.stages.len()).for_each(|k| self.draw_direction(sheet, k));
        sheet.dot(Point::ZERO, 3.0, Ink::TEXT);
    }

    /// A vector's name comes before those of lines, which can go anywhere along them.
    fn name(&self, sheet: &mut Sheet, tip: Triple, name: &str, ink: Ink) {
        sheet.first(&mut |sheet| sheet.label_towards(self.at(tip), self.at(tip).vector(), math(name), ink));
    }

    fn draw_given(&self, sheet: &mut Sheet, k: usize) {
        let (u, ink) = (self.construction.vector(k), INKS[k]);
        // It steps back once its direction has parted from it.
        let faded = self.progress(Operation::Subtract(k, 0), SUBTRACTING);
        sheet.arrow(Point::ZERO, self.at(u), ink.wash(1.0 - 0.5 * faded).pen(2.4 - 0.6 * faded));
        let label = say!("handle.vector", indexed("u", k));
        match self.side {
            Side::Original => sheet.offer(HandleId::Vector(k), self.at(u), ink, label),
            Side::Image => {
                sheet.offer(HandleId::VectorImage(k), self.at(u), ink, say!("handle.image", label))
            }
        }
        self.name(sheet, u, &if k == 0 { "u_0 = d_0".into() } else { sub("u", k) }, ink);
    }

    /// What is left of vector `k` so far, which in the end is its direction.
    fn draw_direction(&self, sheet: &mut Sheet, k: usize) {
        let (construction, stage, ink) = (self.construction, &self.construction.stages[k], INKS[k]);
        if k > 0 && self.progress(Operation::Subtract(k, 0), SUBTRACTING) == 0.0 {
            return;
        }
        let left = construction.remainder(k, self.step);
        let shrunk =
            if stage.failure.is_none() { self.progress(Operation::Normalise, 0.0..1.0) } else { 0.0 };
        self.space.shadow(sheet, &[Triple::zeros(), self.map * left], ink);
        sheet.arrow(Point::ZERO, self.at(left), ink.wash(1.0 - 0.65 * shrunk).pen(3.4));
        if !construction.is_finished(k, self.step) {
            if k > 1 && self.progress(Operation::Subtract(k, 0), SUBTRACTING) == 1.0 {
                self.name(sheet, left, "w", ink);
            }
            return;
        }
        if stage.failure.is_some() {
            return self.name(sheet, left, &format!("{} = 0", sub("d", k)), Ink::WARN);
        }
        if k > 0 {
            self.name(sheet, left, &sub("d", k), ink);
        }
        if shrunk > 0.0 {
            let unit = left + (left / stage.square.sqrt() - left) * shrunk;
            sheet.arrow(Point::ZERO, self.at(unit), ink.pen(3.6));
            if shrunk == 1.0 {
                self.name(sheet, unit, &sub("q", k), ink);
            }
        }
        for earlier in (0..k).filter(|_| self.is_round()).map(|i| construction.direction(i)) {
            sheet.corner(Point::ZERO, self.at(earlier).vector(), self.at(left).vector(), Ink::TEXT);
        }
    }

    /// The unit ball, the shadows of the given vectors, and the plane that the third direction must leave.
    fn draw_space(&self, sheet: &mut Sheet) {
        let (construction, normalising) =
            (self.construction, self.progress(Operation::Normalise, 0.0..1.0) > 0.0);
        let radius = if normalising { 1.0 } else { 0.3 * construction.stages[0].square.sqrt() };
        if (normalising || self.metric.is_some()) && radius.is_normal() {
            self.space.ellipsoid(sheet, &(self.ball(self.metric) * radius));
        }
        for (k, ink) in INKS.into_iter().enumerate() {
            self.space.shadow(sheet, &[Triple::zeros(), self.map * construction.vector(k)], ink);
        }
        if construction.stages.len() == 3 {
            let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]
                .map(|(s, t)| self.at(construction.direction(0) * s + construction.direction(1) * t));
            sheet.fill(&corners, Ink::LEVEL.wash(0.16 * self.progress(Operation::Subtract(1, 0), 0.8..1.0)));
        }
    }

    /// The level sets of A or else squared paper, and the unit circle once it matters.
    fn draw_plane(&self, sheet: &mut Sheet) {
        if let Some(a) = self.metric.or(self.quadratic) {
            sheet.levels(&Conic::of_ellipse(Point::ZERO, self.disc(Some(a))).0, Conic::spacing(&sheet.view));
        } else {
            draw_grid(sheet);
        }
        sheet.axes();
        if let Some(ellipse) =
            self.metric.and_then(|metric| metric.ellipse).filter(|_| self.side == Side::Original)
        {
            ellipse.draw(sheet, Point::ZERO, Ink::MUTED);
        }
        if let Some(a) = self.quadratic.filter(|_| self.construction.rank() == 2) {
            parabolas::draw_lines(sheet, self, a, self.construction.remainder(1, self.step));
        }
        let shown = self.progress(Operation::Normalise, 0.0..1.0);
        if shown > 0.0 {
            sheet.ellipse(
                Point::ZERO,
                self.disc(self.metric),
                None,
                Some(Ink::TEXT.wash(0.6 * shown).pen(1.0).dashed()),
            );
        }
    }
}

fn draw_grid(sheet: &mut Sheet) {
    let (world, step) = (sheet.view.world(), ticks::round_step(sheet.pixels(42.0)));
    let pen = Ink::LEVEL.tint(0.2).pen(1.0);
    for x in ticks::multiples(world.min.x, world.max.x, step) {
        sheet.full_line(point(x, 0.0), vector(0.0, 1.0), pen);
    }
    for y in ticks::multiples(world.min.y, world.max.y, step) {
        sheet.full_line(point(0.0, y), vector(1.0, 0.0), pen);
    }
}

//! The two panels: the real world, and the world that the animation carries to the round one.

use super::params::{EIGENVECTORS, GRID, PAIR, TRAP};
use super::state::{Whitening, World};
use crate::geometry::conic::Conic;
use crate::geometry::{Map, Point, Rect, Vector, Viewport, point, ticks};
use crate::kit::common::{VIEW, VIEW2};
use crate::kit::{Page, Slot};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::banner::{self, Emphasis};
use crate::scenes::parts::coordinates::{self, Factor};
use crate::scenes::parts::twins::Side;

impl Whitening {
    /// What a view should hold, as offsets from x*.
    fn landmarks(&self) -> Vec<Vector> {
        let mut offsets = self.bowl.surroundings(self.bowl.ellipse.arms(), &self.tracks);
        offsets.extend(self.pair.vectors.iter().filter(|_| PAIR.get(&self.values)));
        offsets
    }

    pub(super) fn show_worlds(&self, page: &mut Page) {
        let landmarks = self.landmarks();
        let (own, swept): (Vec<Point>, _) =
            (landmarks.iter().map(|v| v.point()).collect(), self.change.sweep(&landmarks));
        // Side by side the two share a scale, unless that would leave the real world small.
        let span = |points: &[Point]| Rect::fitting(points).size().length();
        let alone = page.is_requested("real") && !page.is_requested("round");
        let shares = !alone && self.change.keeps_scale() && span(&swept) < 1.35 * span(&own);
        let points: Vec<Point> =
            (if shares { &swept } else { &own }).iter().map(|p| self.bowl.centre + p.vector()).collect();
        let mut real = None;
        page.plane("real", Slot::Stage, say!("world.real"), VIEW.name, &points, &mut |sheet, _| {
            real = Some(sheet.view);
            self.draw_real(sheet);
        });
        let title = match page.step {
            step if step < self.change.end() => self.stage(step),
            _ if TRAP.get(&self.values) => say!("whitening.trap-world"),
            _ => say!("world.round"),
        };
        page.plane("round", Slot::Stage, title.clone(), VIEW2.name, &swept, &mut |sheet, page| {
            self.draw_image(sheet, real, page.step);
            banner::draw(sheet, Some(&title), &self.formula(page.step));
        });
    }

    /// z = Λ^(1/2)Qᵀ(x − x*).
    fn formula(&self, step: f64) -> Vec<(String, Emphasis)> {
        let factors = self.change.terms(step, |factor| match factor {
            Factor::Stretch if TRAP.get(&self.values) => "Λ^{−1/2}",
            Factor::Stretch => "Λ^{1/2}",
            _ => "Q^T",
        });
        [vec![("z =".into(), Emphasis::Plain)], factors, vec![("(x − x^*)".into(), Emphasis::Plain)]].concat()
    }

    fn draw_real(&self, sheet: &mut Sheet) {
        let world = self.world(Side::Original, 0.0);
        self.views.record(world.side, sheet);
        self.bowl.draw_ground(sheet);
        self.draw_grid(sheet, &world, sheet.view.pixel.x);
        self.bowl.ellipse.draw(sheet, self.bowl.centre, Ink::MUTED);
        if EIGENVECTORS.get(&self.values) {
            coordinates::draw_eigenvectors(sheet, world.origin, self.bowl.ellipse.arms(), None);
        }
        self.draw_contents(sheet, &world);
    }

    /// With the view of the `real` panel, if that is shown, both have the same level sets and grid.
    fn draw_image(&self, sheet: &mut Sheet, real: Option<Viewport>, step: f64) {
        let (world, arms) = (self.world(Side::Image, step), self.bowl.ellipse.arms());
        self.views.record(world.side, sheet);
        self.change.draw_levels(sheet, arms, real.as_ref().map(Conic::spacing), step);
        let own_pixel = sheet.view.pixel.x / self.change.map(0.0).0.length();
        self.draw_grid(sheet, &world, real.map_or(own_pixel, |real| real.pixel.x));

        let mut paths: Vec<_> =
            self.tracks.iter().map(|track| (self.bowl.offsets(&track.path), track.ink)).collect();
        let pair = self.pair.vectors.into_iter().zip([Ink::FIRST, Ink::SECOND]);
        paths.extend(
            pair.filter(|_| PAIR.get(&self.values)).map(|(v, ink)| (vec![Vector::default(), v], ink)),
        );
        let level = arms.inverse().apply(self.bowl.x0 - self.bowl.centre).length();
        self.change.draw_original(sheet, &[arms, Map(arms.0 * level, arms.1 * level)], &paths, step);

        sheet.ellipse(Point::ZERO, world.map.after(arms), None, Some(Ink::TEXT.wash(0.7).pen(1.5)));
        if EIGENVECTORS.get(&self.values) {
            self.change.draw_eigenvectors(sheet, arms, step);
        }
        self.draw_contents(sheet, &world);
    }

    /// The real world's square grid, as far as this panel sees it. It suits pixels of length `pixel` there.
    fn draw_grid(&self, sheet: &mut Sheet, world: &World, pixel: f64) {
        let (centre, back) = (self.bowl.centre, world.map.inverse());
        let corners = sheet.view.world().corners().map(|corner| centre + back.apply(corner - world.origin));
        let Some(seen) = Rect::holding(&corners).filter(|_| GRID.get(&self.values)) else { return };
        let (step, pen) = (ticks::round_step(42.0 * pixel), Ink::TEXT.wash(0.11).pen(1.0));
        for x in ticks::multiples(seen.min.x, seen.max.x, step) {
            sheet.full_line(world.at(point(x, centre.y) - centre), world.map.1, pen);
        }
        for y in ticks::multiples(seen.min.y, seen.max.y, step) {
            sheet.full_line(world.at(point(centre.x, y) - centre), world.map.0, pen);
        }
    }
}

//! What both worlds hold: the paths, the vectors u and v, the start and its gradient.

use super::angle;
use super::params::{GRADIENT, PAIR, TRAP};
use super::state::{Whitening, World};
use crate::geometry::Point;
use crate::picture::{HandleId, Ink, Sheet};
use crate::scenes::parts::race::METHODS;
use crate::scenes::parts::start;
use crate::scenes::parts::twins::Side;
use crate::solvers::methods::Method;
use crate::words::math;

impl Whitening {
    pub(super) fn draw_contents(&self, sheet: &mut Sheet, world: &World) {
        let start = world.at(self.bowl.x0 - self.bowl.centre);
        let paths: Vec<Vec<Point>> = self
            .tracks
            .iter()
            .map(|track| track.path.iter().map(|&x| world.at(x - self.bowl.centre)).collect())
            .collect();
        for (track, path) in self.tracks.iter().zip(&paths).rev() {
            if track.method == Method::Cg {
                draw_corner(sheet, &track.path, path, track.ink);
            }
            sheet.path(path, f64::INFINITY, track.ink);
        }
        let descends = METHODS.has(&self.values, Method::Sd) && !TRAP.get(&self.values);
        if descends {
            sheet.arrow(start, world.origin, Method::Newton.ink().pen(1.6).dashed());
        }
        if PAIR.get(&self.values) {
            self.draw_pair(sheet, world);
        }
        match world.side {
            Side::Original => self.bowl.draw_points(sheet),
            Side::Image => start::draw_image(sheet, HandleId::StartImage, start, "z"),
        }
        if GRADIENT.get(&self.values) {
            self.draw_gradient(sheet, world, start);
        }
        for (track, path) in self.tracks.iter().zip(&paths) {
            let name = match (world.side, track.method) {
                (Side::Image, Method::Sd) => say!("whitening.image"),
                _ => say!("bold", track.short_name()),
            };
            sheet.label_along(&path[..path.len().min(2)], name, track.ink);
        }
        if descends && (world.is_round || world.side == Side::Original) {
            let name = if world.is_round { say!("whitening.one-step") } else { say!("whitening.newton") };
            sheet.label_along(&[start, world.origin], name, Method::Newton.ink());
        }
    }

    /// Gradients move by the inverse transpose of the map that moves points.
    fn draw_gradient(&self, sheet: &mut Sheet, world: &World, start: Point) {
        let real = self.bowl.a.apply((self.bowl.x0 - self.bowl.centre).unit());
        let gradient = world.map.inverse().transposed().apply(real);
        let tip = start + gradient.unit() * sheet.pixels(56.0);
        let name = match world.side {
            _ if world.is_round => "Wg_0",
            Side::Image => "∇_zf",
            Side::Original => "g_0",
        };
        sheet.arrow(start, tip, Ink::TEXT.pen(1.5));
        sheet.label_towards(tip, gradient, math(name), Ink::TEXT);
    }

    fn draw_pair(&self, sheet: &mut Sheet, world: &World) {
        let [u, v] = self.pair.vectors.map(|v| world.map.apply(v));
        angle::draw(sheet, world.origin, u, v, Ink::TEXT);
        let pair = [
            (u, "u", Ink::FIRST, HandleId::U, HandleId::UImage),
            (v, "v", Ink::SECOND, HandleId::V, HandleId::VImage),
        ];
        for (vector, name, ink, id, image) in pair {
            let (tip, label) = (world.origin + vector, say!("handle.vector", math(name)));
            let (id, label, name) = match world.side {
                Side::Original => (id, label, name.into()),
                Side::Image => (image, say!("handle.image", label), format!("z_{name}")),
            };
            sheet.arrow(world.origin, tip, ink.pen(2.6));
            sheet.offer(id, tip, ink, label);
            sheet.label_towards(tip, vector, math(name), ink);
        }
    }
}

/// The angle between the lines of CG's two steps. Of the two, it is the one that is acute on the
/// `real` path, so that it counts up to 90°.
fn draw_corner(sheet: &mut Sheet, real: &[Point], drawn: &[Point], ink: Ink) {
    let (&[x0, x1, x2], &[from, corner, to]) = (real, drawn) else { return };
    let mut arm = from - corner;
    if (x0 - x1).unit().dot((x2 - x1).unit()) < 0.0 {
        arm = -arm.unit() * sheet.pixels(90.0);
        sheet.line(&[corner, corner + arm * 0.6], ink.wash(0.7).pen(1.3).dashed());
    }
    angle::draw(sheet, corner, arm, to - corner, ink);
}

//! The two pictures: the real world, and the world that the animation carries to the round one.

use super::Whitening;
use crate::geometry::{Map, Point, Rect, Viewport, conic::Conic, point, ticks, vector};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::{eased, indexed};
use crate::solvers::Method;
use crate::words::math;

/// How one panel sees the problem: x is drawn at `origin` + `map`(x − x*).
struct Sight {
    origin: Point,
    map: Map,
    /// Whether this is the carried world.
    carried: bool,
    /// Whether the level sets have become circles.
    round: bool,
}

impl Whitening {
    pub(super) fn draw_real(&self, sheet: &mut Sheet) {
        let sight = Sight { origin: self.bowl.centre, map: Map::IDENTITY, carried: false, round: false };
        self.bowl.draw_ground(sheet);
        self.draw_grid(sheet, &sight, &sheet.view.clone());
        self.bowl.oval.draw(sheet, self.bowl.centre, Ink::MUTED);
        self.draw_contents(sheet, &sight);
    }

    pub(super) fn draw_carried(&self, sheet: &mut Sheet, real: &Viewport, step: f64) {
        // The camera goes from the real world's view to its own, so the animation starts as a copy.
        let (own, zoomed) = (sheet.view, eased(step, 1.0));
        let origin = real
            .to_pixels(self.bowl.centre)
            .towards(own.to_pixels(Point::ZERO), (eased(step, 0.0) + zoomed) / 2.0);
        if step < 2.0 {
            let pixel = real.pixel.x.powf(1.0 - zoomed) * own.pixel.x.powf(zoomed);
            let offset = own.pixels.centre() - origin;
            sheet.view = Viewport {
                centre: point(offset.x * pixel, -offset.y * pixel),
                pixel: vector(pixel, pixel),
                ..own
            };
        }
        let round = step == 2.0 && !self.values.flag("trap");
        let sight = Sight { origin: Point::ZERO, map: self.carry(step), carried: true, round };

        // The real world's level sets, carried along: the same values of f in both panels.
        let (arms, spacing) = (self.bowl.oval.arms(), Conic::spacing(real));
        let (conic, short) = Conic::of_ellipse(Point::ZERO, sight.map.after(arms));
        let mut gap = spacing * (short / arms.ellipse().1[1]);
        let usual = Conic::spacing(&sheet.view);
        // Where those would crowd or vanish, take every second or add the ones between.
        gap *= ticks::nearest_power(gap.clamp(usual / 2.5, usual * 2.0) / gap, 2.0);
        sheet.levels(&conic, gap);
        sheet.axes();
        self.draw_grid(sheet, &sight, real);
        let images = sight.map.after(arms);
        sheet.ellipse(Point::ZERO, images, None, Some(Ink::MUTED.wash(0.6).pen(1.0)));
        for arm in [images.0, images.1] {
            sheet.line(&[Point::ZERO, arm.point()], Ink::MUTED.wash(0.7).pen(1.0).dotted());
        }
        self.draw_contents(sheet, &sight);
    }

    fn place(&self, sight: &Sight, x: Point) -> Point {
        sight.origin + sight.map.apply(x - self.bowl.centre)
    }

    /// The real world's square grid, as far as this panel sees it.
    fn draw_grid(&self, sheet: &mut Sheet, sight: &Sight, real: &Viewport) {
        let home = sight.map.inverse();
        let corners =
            sheet.view.world().corners().map(|corner| self.bowl.centre + home.apply(corner - sight.origin));
        let Some(seen) = Rect::holding(&corners).filter(|_| self.values.flag("grid")) else { return };
        let (step, pen) = (ticks::round_step(42.0 * real.pixel.x), Ink::TEXT.wash(0.11).pen(1.0));
        for x in ticks::multiples(seen.min.x, seen.max.x, step) {
            sheet.full_line(self.place(sight, point(x, self.bowl.centre.y)), sight.map.1, pen);
        }
        for y in ticks::multiples(seen.min.y, seen.max.y, step) {
            sheet.full_line(self.place(sight, point(self.bowl.centre.x, y)), sight.map.0, pen);
        }
    }

    fn draw_contents(&self, sheet: &mut Sheet, sight: &Sight) {
        let (start, trap) = (self.place(sight, self.bowl.x0), self.values.flag("trap"));
        let paths: Vec<Vec<Point>> = self
            .racers
            .iter()
            .map(|racer| racer.path.iter().map(|&x| self.place(sight, x)).collect())
            .collect();
        for (racer, path) in self.racers.iter().zip(&paths).rev() {
            if let (Method::Cg, true, [from, turn, to]) = (racer.method, sight.round, &path[..]) {
                sheet.corner(*turn, *from - *turn, *to - *turn, racer.ink);
            }
            sheet.path(path, f64::INFINITY, racer.ink);
        }
        let descends = self.values.has("methods", "sd") && !trap;
        if descends {
            sheet.arrow(start, sight.origin, Ink::named("newton").pen(1.6).dashed());
        }
        if self.values.flag("pair") {
            self.draw_pair(sheet, sight);
        }
        if sight.carried {
            sheet.hollow(sight.origin, Ink::TEXT.marker(), 4.0, Ink::TEXT);
            sheet.knob("z0", start, Ink::TEXT, say!("handle.image", say!("handle.x0")));
            sheet.label(start, indexed("z", 0), Ink::TEXT);
        } else {
            self.bowl.draw_points(sheet);
        }
        if self.values.flag("gradient") {
            // Gradients move by the inverse transpose of the map that moves points.
            let gradient = sight
                .map
                .inverse()
                .transposed()
                .apply(self.bowl.a.apply((self.bowl.x0 - self.bowl.centre).unit()));
            let tip = start + gradient.unit() * sheet.pixels(56.0);
            sheet.arrow(start, tip, Ink::TEXT.pen(1.5));
            sheet.label_towards(
                tip,
                gradient,
                math(if sight.round {
                    "Wg_0"
                } else if sight.carried {
                    "∇_zf"
                } else {
                    "g_0"
                }),
                Ink::TEXT,
            );
        }
        for (racer, path) in self.racers.iter().zip(&paths) {
            let name = say!("bold", racer.short_name());
            sheet.label_along(
                path,
                if sight.carried && racer.method == Method::Sd { say!("whitening.image") } else { name },
                racer.ink,
            );
        }
        if descends && (sight.round || !sight.carried) {
            let name = if sight.round { say!("whitening.one-step") } else { say!("whitening.newton") };
            sheet.label_along(&[start, sight.origin], name, Ink::named("newton"));
        }
    }

    fn draw_pair(&self, sheet: &mut Sheet, sight: &Sight) {
        let [u, v] = self.pair.vectors.map(|v| sight.map.apply(v));
        if u.unit().dot(v.unit()).abs() < 1e-9 {
            sheet.corner(sight.origin, u, v, Ink::TEXT);
        }
        for (vector, name, ink) in [(u, "u", Ink::FIRST), (v, "v", Ink::SECOND)] {
            let (tip, label) = (sight.origin + vector, say!("handle.vector", math(name)));
            sheet.arrow(sight.origin, tip, ink.pen(2.4));
            if sight.carried {
                sheet.handle(&format!("z{name}"), tip, ink, say!("handle.image", label));
            } else {
                sheet.handle(name, tip, ink, label);
            }
            sheet.label_towards(
                tip,
                vector,
                math(if sight.carried { format!("z_{name}") } else { name.into() }),
                ink,
            );
        }
    }
}

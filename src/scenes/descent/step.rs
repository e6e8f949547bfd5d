//! The current step: its gradient, the level set it touches and its right angle.

use super::ground::downhill;
use crate::geometry::{Point, Vector};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::bowl::Bowl;
use crate::scenes::parts::race::Track;
use crate::scenes::parts::surface::Surface;
use crate::scenes::parts::{indexed, sub};
use crate::solvers::methods::Method;
use crate::words::math;

/// The step from x_k to x_{k+1} of one method.
pub(super) struct Step<'a> {
    pub k: usize,
    pub track: &'a Track,
    /// How much of it has been walked, from 0 to 1.
    pub share: f64,
    pub ends: [Point; 2],
    pub gradients: [Vector; 2],
    pub alpha: f64,
    pub direction: Vector,
    /// dᵀAd.
    pub curvature: f64,
}

impl<'a> Step<'a> {
    pub(super) fn of(bowl: &Bowl, track: &'a Track, (k, share): (usize, f64)) -> Option<Step<'a>> {
        let (ends, alpha) = ([*track.path.get(k)?, *track.path.get(k + 1)?], *track.run.alpha.get(k)?);
        let gradients = ends.map(|x| -downhill(bowl, x));
        let direction = (ends[1] - ends[0]) / alpha;
        Some(Step {
            k,
            track,
            share,
            ends,
            gradients,
            alpha,
            direction,
            curvature: direction.dot(bowl.a.apply(direction)),
        })
    }

    /// Whether the step goes to the bottom of its parabola.
    pub(super) fn searches(&self) -> bool {
        matches!(self.track.method, Method::Sd | Method::Cg)
    }

    /// Whether the step's end may be shown.
    pub(super) fn has_landed(&self, sheet: &Sheet) -> bool {
        sheet.horizon.is_none() || self.share == 1.0
    }

    /// The change in f at `alpha` along the line, which keeps its digits however small the step is.
    pub(super) fn change(&self, alpha: f64) -> f64 {
        alpha * (self.gradients[0].dot(self.direction) + 0.5 * alpha * self.curvature)
    }

    /// The α at the bottom of the parabola, or the step's own if there is no bottom.
    pub(super) fn best(&self) -> f64 {
        if self.curvature > 0.0 {
            -self.gradients[0].dot(self.direction) / self.curvature
        } else {
            self.alpha
        }
    }

    /// A point that a view must hold to have room for the gradients along this step.
    pub(super) fn beyond(&self, bowl: &Bowl) -> Point {
        let end = self.ends[0] + self.direction * (2.0 * self.best());
        end - downhill(bowl, end).unit() * (0.15 * (bowl.x0 - bowl.centre).length())
    }

    /// The plane of the search, cutting the surface in the parabola.
    pub(super) fn draw_cut(&self, sheet: &mut Sheet, surface: &Surface) {
        surface.draw_cut(sheet, self.ends[0], self.direction, self.track.ink);
    }

    /// Gradients along the line of the search, at one scale. The one under way has its part along the
    /// line drawn too, which vanishes at the bottom of the parabola.
    pub(super) fn draw_gradients(&self, sheet: &mut Sheet, bowl: &Bowl) {
        let (ink, along, to_bottom) = (self.track.ink, self.direction.unit(), self.direction * self.best());
        let places: Vec<Point> = (0..=8).map(|i| self.ends[0] + to_bottom * (f64::from(i) / 4.0)).collect();
        let longest = places.iter().map(|&p| downhill(bowl, p).length()).fold(0.0, f64::max);
        let reach = sheet.pixels(0.26 * sheet.size.x.min(sheet.size.y));
        let arrow = |p: Point| -downhill(bowl, p) / longest * reach;
        let at = self.ends[0].towards(self.ends[1], self.share);
        sheet.level_through(&bowl.conic(), at, ink.wash(0.5).pen(1.0));
        sheet.full_line(self.ends[0], along, ink.wash(0.5).pen(1.0).dashed());
        places.iter().for_each(|&p| sheet.arrow(p, p + arrow(p), Ink::MUTED.tint(0.8).pen(1.0)));
        let (g, part) = (arrow(at), along * along.dot(arrow(at)));
        sheet.line(&[at + g, at + part], Ink::FIRST.wash(0.5).pen(1.0).dotted());
        sheet.arrow(at, at + part, Ink::FIRST.pen(2.6));
        sheet.arrow(at, at + g, Ink::TEXT.pen(2.2));
        let is_bottom = self.searches() && self.share == 1.0;
        if is_bottom {
            sheet.corner(at, to_bottom, g, Ink::TEXT);
            sheet.label_along(&self.ends, indexed("d", self.k), ink);
        }
        let slope = format!("{}^T{} = 0", sub("g", self.k + 1), sub("d", self.k));
        sheet.label_towards(at + g, g, math(if is_bottom { slope } else { "g".into() }), Ink::TEXT);
    }

    /// The line of the search and the level set that it reaches.
    pub(super) fn draw_beneath(&self, sheet: &mut Sheet, bowl: &Bowl) {
        let (ink, step) = (self.track.ink, self.ends[1] - self.ends[0]);
        // The level set of a minimiser is a point, or a line that is drawn already.
        let at = self.ends[0].towards(self.ends[1], self.share);
        if (at - bowl.centre).length() > sheet.pixels(0.5) {
            sheet.level_through(&bowl.conic(), at, ink.wash(0.5).pen(1.0));
        }
        sheet.line(
            &[self.ends[0], self.ends[1] + step + step.unit() * sheet.pixels(24.0)],
            ink.wash(0.7).pen(1.0).dashed(),
        );
        if self.searches() && self.share == 1.0 && self.k + 1 < self.track.run.steps {
            sheet.corner(self.ends[1], -step, -self.gradients[1].unit() * step.length(), ink);
        }
    }

    /// Where the gradient's arrow ends. It is drawn at one length, since only its direction matters here.
    fn tip(&self, sheet: &Sheet) -> Point {
        self.ends[0] + self.gradients[0].unit() * sheet.pixels((0.08 * sheet.size.x).min(54.0))
    }

    /// Keeps the names that stay put off the gradient's arrow, whether or not it is drawn yet.
    pub(super) fn keep_clear(&self, sheet: &mut Sheet) {
        sheet.keep_clear(&[self.ends[0], self.tip(sheet)]);
    }

    /// The gradient, and the name of the step's end.
    pub(super) fn draw_above(&self, sheet: &mut Sheet) {
        let tip = self.tip(sheet);
        sheet.arrow(self.ends[0], tip, Ink::TEXT.pen(1.4));
        sheet.label_towards(tip, self.gradients[0], indexed("g", self.k), Ink::TEXT);
        if self.has_landed(sheet)
            && self.k + 1 < self.track.run.steps
            && (self.ends[1] - self.ends[0]).length() > sheet.pixels(20.0)
        {
            sheet.label(self.ends[1], indexed("x", self.k + 1), self.track.ink);
        }
    }
}

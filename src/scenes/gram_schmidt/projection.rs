//! One projection: it falls on the line of a direction, slides up to the vector's tip, and is taken away.

use super::camera;
use super::construction::{Operation, SLIDING, SUBTRACTING};
use super::state::INKS;
use super::world::World;
use crate::geometry::camera::Triple;
use crate::geometry::{Map, Point};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::space::length;
use crate::words::math;

/// The share of [`Operation::Project`] by which the tip has landed. The projection then grows up to it.
const LANDED: f64 = 0.8;

impl World<'_> {
    /// The projection of vector `k` on direction `i`.
    pub(super) fn draw_projection(&self, sheet: &mut Sheet, k: usize, i: usize) {
        let (construction, project) = (self.construction, Operation::Project(k, i));
        let start = if self.space.is_deep() { camera::MOVING.end } else { 0.1 };
        // When the next operation begins, this one's marks fade.
        let next = if i + 1 < k { Operation::Project(k, i + 1) } else { Operation::Project(k + 1, 0) };
        let strength = self.progress(project, 0.0..start)
            * (1.0 - self.progress(next, 0.0..start).max(self.progress(Operation::Normalise, 0.0..0.5)));
        if strength > 0.0 {
            let along = self.at(construction.direction(i)).vector();
            sheet.full_line(Point::ZERO, along, INKS[i].wash(0.5 * strength).pen(1.2));
            self.draw_fall(sheet, (k, i), self.progress(project, start..LANDED), strength);
        }
        // The projections that lead from u_k to d_k stay until another vector is worked on.
        let later = self.progress(Operation::Project(k + 1, 0), 0.0..start);
        self.draw_subtraction(sheet, (k, i), 1.0 - later.max(self.progress(Operation::Normalise, 0.0..0.5)));
    }

    /// The tip falls to the nearest point of the line. The points that are as near as it has fallen
    /// form a circle, or under the A product an ellipse, which grows until it touches the line there.
    fn draw_fall(&self, sheet: &mut Sheet, (k, i): (usize, usize), fallen: f64, strength: f64) {
        let (construction, ink) = (self.construction, INKS[i]);
        let (source, foot, along) =
            (construction.source(k, i), construction.projection(k, i), construction.direction(i));
        if fallen == 0.0 {
            return;
        }
        let size = |v: Triple| self.metric.map_or(length(v), |metric| metric.length(v));
        let (drop, left) =
            ((foot - source) * fallen, 1.0 - self.progress(Operation::Subtract(k, i), SLIDING));
        let shape = Map(self.at(drop).vector(), self.at(along * (size(drop) / size(along))).vector());
        // In space a circle would hide more than it adds to the mark of a right angle.
        if left > 0.0
            && !(self.space.is_deep() && self.is_round())
            && shape.ellipse().1[1] > sheet.pixels(0.5)
        {
            let (fill, rim) = (INKS[k].wash(0.09 * left), INKS[k].wash(0.75 * left).pen(1.5));
            sheet.ellipse(self.at(source), shape, Some(fill), Some(rim));
        }
        let tip = self.at(source + drop);
        sheet.line(&[self.at(source), tip], Ink::TEXT.wash(0.75 * strength).pen(1.5).dashed());
        let grown = self.progress(Operation::Project(k, i), LANDED..1.0);
        sheet.line(&[Point::ZERO, self.at(foot * grown)], ink.wash(0.3 * strength).pen(11.0));
        if grown > 0.0 && strength > 0.5 {
            self.mark_foot(sheet, foot, source, 1.0 - left, ink);
            let name = math(construction.projection_name(k, i));
            sheet.label_towards(self.at(foot * 0.6), self.at(foot) - self.at(source), name, ink);
        }
        sheet.mark(tip, Ink::TEXT.marker(), 4.4, Ink::TEXT.wash(strength));
    }

    /// Shows how the fall meets the line: at a right angle, or along the tangent of a level set.
    fn mark_foot(&self, sheet: &mut Sheet, foot: Triple, source: Triple, shown: f64, ink: Ink) {
        let (at, up) = (self.at(foot), self.at(source) - self.at(foot));
        if self.is_round() {
            sheet.corner(at, -at.vector(), up, Ink::TEXT);
        } else if !self.space.is_deep() && shown > 0.0 {
            sheet.level_through(&self.conic(), at, ink.wash(0.7 * shown).pen(1.4));
            sheet.line(&[at, at - up * 0.35], Ink::TEXT.wash(0.75 * shown).pen(1.5).dashed());
            if shown == 1.0 {
                sheet.label_towards(
                    at + up * 0.5,
                    up.turned() * -up.cross(-at.vector()).signum(),
                    say!("gs.tangent"),
                    Ink::TEXT,
                );
            }
        }
    }

    /// A copy of the projection slides until it ends at the vector's tip, which then runs back along it.
    fn draw_subtraction(&self, sheet: &mut Sheet, (k, i): (usize, usize), strength: f64) {
        let (construction, subtract, ink) = (self.construction, Operation::Subtract(k, i), INKS[i]);
        let (slid, taken) = (self.progress(subtract, SLIDING), self.progress(subtract, SUBTRACTING));
        if slid == 0.0 || strength == 0.0 {
            return;
        }
        let (tip, projection) = (construction.before(k, i), construction.projection(k, i));
        let tail = (tip - projection) * slid;
        let copy = [self.at(tail), self.at(tail + projection)];
        sheet.line(&copy, ink.wash(0.3 * strength * (1.0 - taken)).pen(11.0));
        sheet.arrow(self.at(tip), self.at(tip - projection * taken), ink.wash(strength).pen(2.2));
        if slid == 1.0 && strength > 0.5 && construction.stages[k].failure.is_none() {
            let name = math(format!("−{}", construction.projection_name(k, i)));
            sheet.label_towards(copy[0].towards(copy[1], 0.5), copy[0].vector(), name, ink);
        }
    }
}

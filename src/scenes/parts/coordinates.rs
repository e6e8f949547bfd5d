//! A change of coordinates, played one factor at a time: eigenvectors turn onto the axes, and then
//! stretch. The camera holds still, and a faint original stays behind.

use super::banner::{self, Emphasis};
use super::{eased, sub};
use crate::geometry::{Map, Point, Vector, conic::Conic, point, ticks};
use crate::kit::Timeline;
use crate::picture::{Ink, Sheet};
use crate::words::{math, number};
use std::f64::consts::TAU;

/// The colour of the eigenvectors.
const EIGENVECTOR: Ink = Ink::THIRD;

/// One factor of the map, and one step of the playhead.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Factor {
    /// Qᵀ.
    Turn,
    /// A diagonal matrix.
    Stretch,
    /// Q.
    TurnBack,
}

/// A linear map as a product of factors.
#[derive(Clone, Copy)]
pub(crate) struct CoordinateChange {
    /// In the order in which they act.
    factors: &'static [Factor],
    /// The first column of Q.
    first: Vector,
    stretches: [f64; 2],
    /// The scale at which the original is drawn. It is 1 unless the map changes all lengths so much
    /// that one view could not show both the original and its image.
    magnification: f64,
}

impl CoordinateChange {
    /// The map that multiplies the unit vector `first`, and the one a quarter turn on, by `stretches`.
    pub(crate) fn new(factors: &'static [Factor], first: Vector, stretches: [f64; 2]) -> CoordinateChange {
        let common = 1.0_f64.max(stretches[0].min(stretches[1])).min(stretches[0].max(stretches[1]));
        let magnification = if (0.4..=2.5).contains(&common) { 1.0 } else { number::round(common, 1) };
        CoordinateChange { factors, first, stretches, magnification }
    }

    /// A step for each factor, slow enough to follow one vector with the eye.
    pub(crate) fn timeline(&self) -> Timeline {
        Timeline::stages(self.factors.len(), 0.36)
    }

    /// The step at which the change is complete.
    pub(crate) fn end(&self) -> f64 {
        self.factors.len() as f64
    }

    /// The factor that is at work at `step`, or has just finished.
    pub(crate) fn factor(&self, step: f64) -> Option<Factor> {
        self.factors.get((step.ceil() as usize).checked_sub(1)?).copied()
    }

    /// Whether the original is drawn at its own scale.
    pub(crate) fn keeps_scale(&self) -> bool {
        self.magnification == 1.0
    }

    fn progress(&self, factor: Factor, step: f64) -> f64 {
        self.factors.iter().position(|known| *known == factor).map_or(0.0, |index| eased(step, index as f64))
    }

    /// What each eigenvector has been multiplied by. It grows geometrically, so it never passes zero.
    fn stretches_at(&self, step: f64) -> [f64; 2] {
        let share = self.progress(Factor::Stretch, step);
        self.stretches.map(|stretch| stretch.powf(share) * self.magnification.powf(1.0 - share))
    }

    /// The map so far.
    pub(crate) fn map(&self, step: f64) -> Map {
        let turn = |angle: f64, factor| Map::turn(Vector::at_angle(angle * self.progress(factor, step)));
        let ([x, y], angle) = (self.stretches_at(step), self.first.angle());
        turn(angle, Factor::TurnBack).after(Map::diagonal(x, y)).after(turn(-angle, Factor::Turn))
    }

    /// The semi-axes of `ellipse`, whose axes are the eigenvectors, along the columns of Q.
    pub(crate) fn semi_axes(&self, ellipse: Map) -> Map {
        let arm = |along: Vector| along / ellipse.inverse().apply(along).length();
        Map(arm(self.first), arm(self.first.turned()))
    }

    /// The way of `v` up to `step`, in `count` pieces.
    fn trail(&self, v: Vector, step: f64, count: u32) -> Vec<Point> {
        (0..=count).map(|i| self.map(step * f64::from(i) / f64::from(count)).apply(v).point()).collect()
    }

    /// Everywhere that `vectors` pass. A view of that never has to move.
    pub(crate) fn sweep(&self, vectors: &[Vector]) -> Vec<Point> {
        banner::with_headroom(vectors.iter().flat_map(|&v| self.trail(v, self.end(), 12)).collect())
    }

    /// The terms of the product, each written as `symbol` says. The one at work is lit.
    pub(crate) fn terms(
        &self,
        step: f64,
        symbol: impl Fn(Factor) -> &'static str,
    ) -> Vec<(String, Emphasis)> {
        let emphasis = |factor: Factor| match self.progress(factor, step) {
            _ if step < self.end() && self.factor(step) == Some(factor) => Emphasis::Lit,
            0.0 => Emphasis::Pending,
            _ => Emphasis::Plain,
        };
        self.factors.iter().rev().map(|&factor| (symbol(factor).into(), emphasis(factor))).collect()
    }

    /// The level sets whose shape in the original is `ellipse`, carried along. `spacing` is their gap
    /// there, if another panel shows them.
    pub(crate) fn draw_levels(&self, sheet: &mut Sheet, ellipse: Map, spacing: Option<f64>, step: f64) {
        let usual = Conic::spacing(&sheet.view);
        let (conic, short) = Conic::of_ellipse(Point::ZERO, self.map(step).after(ellipse));
        let gap = spacing.unwrap_or(usual / self.magnification) * (short / ellipse.ellipse().1[1]);
        // Where they would crowd or vanish, take every second or add the ones between.
        let gap = gap * ticks::nearest_power(gap.clamp(usual / 2.5, usual * 2.5) / gap, 2.0);
        // A band's shade follows its radius, so that none flickers when another enters the view.
        let back = self.map(step).after(ellipse).inverse();
        let radius = |corner: Point| back.apply(corner.vector()).length() * short / gap;
        let reach = sheet.view.world().corners().map(radius).into_iter().fold(1.0, f64::max);
        let bands = conic.bands(&sheet.view, gap);
        let rescale = if sheet.shows(Point::ZERO) { (bands.len().max(2) - 1) as f64 / reach } else { 1.0 };
        for (region, depth) in bands {
            sheet.band(region, (1.0 - (1.0 - depth) * rescale).max(0.0));
        }
        sheet.axes();
    }

    /// What stays behind: the outlines of `ellipses` and the `paths`, where they were at first.
    pub(crate) fn draw_original(
        &self,
        sheet: &mut Sheet,
        ellipses: &[Map],
        paths: &[(Vec<Vector>, Ink)],
        step: f64,
    ) {
        let (start, shown) = (self.map(0.0), (5.0 * step).min(1.0));
        for ellipse in ellipses {
            let on_rim = |i: u8| start.after(*ellipse).apply(Vector::at_angle(TAU * f64::from(i) / 120.0));
            let rim: Vec<Point> = (0..=120).map(|i| on_rim(i).point()).collect();
            sheet.line(&rim, Ink::TEXT.wash(0.2 * shown).pen(1.5));
        }
        for (path, ink) in paths {
            let points: Vec<Point> = path.iter().map(|&v| start.apply(v).point()).collect();
            sheet.line(&points, ink.wash(0.25 * shown).pen(2.0));
        }
        if !self.keeps_scale() {
            let note = say!("change.magnified", self.magnification);
            sheet.write(&note, point(sheet.size.x - 10.0, sheet.size.y - 34.0), 1.0, 12.0, Ink::MUTED);
        }
    }

    /// The eigenvectors on their way, from the semi-axes `arms`. While they stretch, each says by how much.
    pub(crate) fn draw_eigenvectors(&self, sheet: &mut Sheet, arms: Map, step: f64) {
        let (start, now) = (self.map(0.0).after(arms), self.map(step).after(arms));
        for (was, arm) in [(start.0, arms.0), (start.1, arms.1)] {
            sheet.arrow(Point::ZERO, was.point(), EIGENVECTOR.wash(0.25).pen(2.0));
            sheet.line(&self.trail(arm, step, 48), EIGENVECTOR.wash(0.34).pen(1.6).dotted());
        }
        // A small picture has no room to go on saying it.
        let share = self.progress(Factor::Stretch, step);
        let stretched = share > 0.0 && (share < 1.0 || sheet.size.y > 300.0);
        draw_eigenvectors(sheet, Point::ZERO, now, stretched.then(|| self.stretches_at(step)));
    }
}

/// The eigenvectors q₁ and q₂ along `arms`, named with the factors that have stretched them, if any.
pub(crate) fn draw_eigenvectors(sheet: &mut Sheet, centre: Point, arms: Map, stretches: Option<[f64; 2]>) {
    for (i, arm) in [arms.0, arms.1].into_iter().enumerate() {
        sheet.full_line(centre, arm, EIGENVECTOR.wash(0.3).pen(1.0));
        sheet.arrow(centre, centre + arm, EIGENVECTOR.pen(2.6));
        let factor = stretches.map(|stretches| format!(" × {}", number::show_digits(stretches[i], 2)));
        let name = math(sub("q", i + 1) + &factor.unwrap_or_default());
        sheet.label_towards(centre + arm + arm.unit() * sheet.pixels(3.0), arm, name, EIGENVECTOR);
    }
}

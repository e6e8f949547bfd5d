//! The current step: its gradient, the level set it touches, its right angle and its parabola.

use super::ground::downhill;
use crate::geometry::{Point, Rect, Vector, point};
use crate::kit::Readout;
use crate::picture::{Axis, Ink, Sheet};
use crate::scenes::parts::{bowl::Bowl, indexed, race::Track, sub, surface::Surface};
use crate::solvers::methods::Method;
use crate::words::{
    Message, math,
    number::{show, show_matrix, show_tuple},
};

/// The step from x_k to x_{k+1} of one method.
pub(super) struct Step<'a> {
    pub k: usize,
    track: &'a Track,
    /// How much of it has been walked, from 0 to 1.
    share: f64,
    ends: [Point; 2],
    gradients: [Vector; 2],
    alpha: f64,
    direction: Vector,
    /// dᵀAd.
    curvature: f64,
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
    fn searches(&self) -> bool {
        matches!(self.track.method, Method::Sd | Method::Cg)
    }

    /// Whether the step's end may be shown.
    fn has_landed(&self, sheet: &Sheet) -> bool {
        sheet.horizon.is_none() || self.share == 1.0
    }

    /// The change in f at `alpha` along the line, which keeps its digits however small the step is.
    fn change(&self, alpha: f64) -> f64 {
        alpha * (self.gradients[0].dot(self.direction) + 0.5 * alpha * self.curvature)
    }

    /// The α at the bottom of the parabola, or the step's own if there is no bottom.
    fn best(&self) -> f64 {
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

    /// The change in f along the line.
    pub(super) fn draw_parabola(&self, sheet: &mut Sheet) {
        let (ink, best, change) = (self.track.ink, self.best(), |alpha: f64| self.change(alpha));
        let end = (2.15 * best).max(1.15 * self.alpha);
        let (low, high) = (change(best).min(change(end)).min(0.0), change(end).max(0.0));
        let pad = 0.35 * (high - low);
        sheet.chart(
            Axis::linear(0.0, end),
            Axis::linear(low - pad, high + 0.1 * pad),
            say!("descent.along", self.k),
        );
        let graph = sheet.graph(&change);
        sheet.curve(&graph, Ink::MUTED.pen(1.5));
        let walked = self.alpha * self.share;
        sheet.passing(&mut |sheet| {
            let so_far = sheet.graph(&|alpha| if alpha <= walked { change(alpha) } else { f64::NAN });
            sheet.curve(&so_far, ink.pen(2.4));
            sheet.mark(point(walked, change(walked)), ink.marker(), 4.5, ink.solid());
        });
        if self.has_landed(sheet) {
            let landing = point(self.alpha, change(self.alpha));
            sheet.line(&[point(self.alpha, low - pad), landing], ink.wash(0.7).pen(1.0).dashed());
            let name = math(format!("{} = {}", sub("α", self.k), show(self.alpha)));
            sheet.label_towards(landing, point(0.0, 1.0).vector(), name, ink);
        }
    }
}

/// The parabolas of all the steps end to end, against the distance walked.
pub(super) fn draw_parabolas(sheet: &mut Sheet, bowl: &Bowl, track: &Track) {
    const SAMPLES: u32 = 16;
    // Only the first steps of a run that blows up are shown, or they would be flattened.
    let falls = track.run.f[track.run.steps] <= track.run.f[0];
    let steps = (0..if falls { track.run.steps } else { 4 }).filter_map(|k| Step::of(bowl, track, (k, 1.0)));
    let (mut corners, mut arcs) = (vec![Point::ZERO], Vec::new());
    for step in steps {
        let (from, length) = (corners[corners.len() - 1], (step.ends[1] - step.ends[0]).length());
        let at = |share: f64| point(from.x + length * share, from.y + step.change(step.alpha * share));
        if length > 1e-3 * from.x {
            arcs.push((0..=2 * SAMPLES).map(|i| at(f64::from(i) / f64::from(SAMPLES))).collect::<Vec<_>>());
        }
        corners.push(at(1.0));
    }
    let span = Rect::holding(&corners).unwrap_or_default();
    let pad = 0.08 * span.size().y;
    let heights = Axis::linear(span.min.y - pad, span.max.y + pad);
    sheet.chart(Axis::linear(0.0, 1.04 * span.max.x), heights, say!("descent.distance"));
    let mut walked = Vec::new();
    for arc in &arcs {
        let (taken, beyond) = arc.split_at(SAMPLES as usize);
        sheet.curve(beyond, Ink::MUTED.tint(0.5).pen(1.0));
        walked.extend(taken.iter().chain(beyond.first()));
    }
    walked.extend(corners.last());
    sheet.curve(&walked, track.ink.pen(2.0));
    sheet.iterates(&corners, corners.len() - 1, f64::INFINITY, track.ink.solid());
}

/// f with this problem's A and b, and its c unless that is zero.
pub(super) fn statement(bowl: &Bowl, c: f64) -> Vec<Message> {
    let mut formulas = vec![
        math(["f(x) = \\frac{1}{2}x^TAx − b^Tx", if c == 0.0 { "" } else { " + c" }].concat()),
        math(format!("A = {}", show_matrix(&bowl.system.matrix(), 2))),
        math(format!("b = {}", show_matrix(bowl.system.problem.b(), 1))),
    ];
    formulas.extend((c != 0.0).then(|| math(format!("c = {}", show(c)))));
    formulas
}

/// The problem's and the step's numbers.
pub(super) fn numbers(bowl: &Bowl, step: Option<&Step>) -> Vec<Readout> {
    let analysis = &bowl.system.analysis;
    let mut facts = vec![
        math("f(x) = \\frac{1}{2}x^TAx − b^Tx + c"),
        math(format!("μ = {}", show(analysis.mu()))),
        math(format!("L = {}", show(analysis.l()))),
    ];
    facts.extend(analysis.stationary().map(|_| math(format!("x^* = {}", show_tuple(&bowl.centre.array())))));
    let mut readouts = vec![Readout::Formulas(facts)];
    if let Some(step) = step {
        let equals = |symbol: &str, k: usize, value: String| math(format!("{} = {value}", sub(symbol, k)));
        let (k, descent) = (step.k, -step.gradients[0].dot(step.direction));
        let ratio =
            format!("\\frac{{d^Tr}}{{d^TAd}} = \\frac{{{}}}{{{}}} = ", show(descent), show(step.curvature));
        readouts.push(Readout::Words(say!("named", step.track.name.clone(), say!("descent.step", k + 1))));
        readouts.push(Readout::Formulas(vec![
            equals("x", k, show_tuple(&step.ends[0].array())),
            equals("r", k, format!("−{} = {}", sub("g", k), show_tuple(&(-step.gradients[0]).array()))),
            equals("d", k, show_tuple(&step.direction.array())),
            equals("α", k, if step.searches() { ratio } else { String::new() } + &show(step.alpha)),
            equals("x", k + 1, show_tuple(&step.ends[1].array())),
            math(format!("f({}) = {}", sub("x", k + 1), show(step.track.run.f[k + 1]))),
        ]));
    } else {
        readouts.push(Readout::Words(say!("descent.pick-step")));
    }
    readouts
}

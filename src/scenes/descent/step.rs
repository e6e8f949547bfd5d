//! The current step: its gradient, the level set it touches, its right angle and its parabola.

use crate::geometry::{Point, Vector, point};
use crate::picture::{Axis, Ink, Sheet};
use crate::scenes::kit::Readout;
use crate::scenes::parts::{bowl::Bowl, indexed, race::Racer, sub};
use crate::solvers::Method;
use crate::words::{
    math,
    number::{show, show_tuple},
};

/// The step from x_k to x_{k+1} of one method.
pub struct Step<'a> {
    pub k: usize,
    racer: &'a Racer,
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
    pub fn of(bowl: &Bowl, racer: &'a Racer, (k, share): (usize, f64)) -> Option<Step<'a>> {
        let (ends, alpha) = ([*racer.path.get(k)?, *racer.path.get(k + 1)?], *racer.run.alpha.get(k)?);
        let gradients = ends.map(|x| -Point::of(&bowl.system.problem.residual(&x.array())).vector());
        let direction = (ends[1] - ends[0]) / alpha;
        Some(Step {
            k,
            racer,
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
        matches!(self.racer.method, Method::Sd | Method::Cg)
    }

    /// The line of the search and the level set that it reaches.
    pub fn draw_beneath(&self, sheet: &mut Sheet, bowl: &Bowl) {
        let (ink, step) = (self.racer.ink, self.ends[1] - self.ends[0]);
        // The level set of a minimiser is a point, or a line that is drawn already.
        let at = self.ends[0].towards(self.ends[1], self.share);
        if (at - bowl.centre).length() > sheet.pixels(0.5) {
            sheet.level_through(&bowl.conic(), at, ink.wash(0.55).pen(1.0));
        }
        sheet.line(
            &[self.ends[0], self.ends[1] + step + step.unit() * sheet.pixels(24.0)],
            ink.wash(0.7).pen(1.0).dashed(),
        );
        if self.searches() && self.share == 1.0 && self.k + 1 < self.racer.run.steps {
            sheet.corner(self.ends[1], -step, -self.gradients[1].unit() * step.length(), ink);
        }
    }

    /// The gradient, which is drawn at one length since only its direction matters here.
    pub fn draw_above(&self, sheet: &mut Sheet) {
        let tip = self.ends[0] + self.gradients[0].unit() * sheet.pixels((0.08 * sheet.size.x).min(54.0));
        sheet.arrow(self.ends[0], tip, Ink::TEXT.pen(1.4));
        sheet.label_towards(tip, self.gradients[0], indexed("g", self.k), Ink::TEXT);
        if self.k + 1 < self.racer.run.steps && (self.ends[1] - self.ends[0]).length() > sheet.pixels(20.0) {
            sheet.label(self.ends[1], indexed("x", self.k + 1), self.racer.ink);
        }
    }

    /// The change in f along the line, which keeps its digits however small the step is.
    pub fn draw_parabola(&self, sheet: &mut Sheet) {
        let (slope, ink) = (self.gradients[0].dot(self.direction), self.racer.ink);
        let change = |alpha: f64| alpha * (slope + 0.5 * alpha * self.curvature);
        let best = if self.curvature > 0.0 { -slope / self.curvature } else { self.alpha };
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
        sheet.curve(
            &sheet.graph(&|alpha| if alpha <= walked { change(alpha) } else { f64::NAN }),
            ink.pen(2.4),
        );
        let landing = point(self.alpha, change(self.alpha));
        sheet.line(&[point(self.alpha, low - pad), landing], ink.wash(0.7).pen(1.0).dashed());
        sheet.mark(point(walked, change(walked)), ink.marker(), 4.5, ink.solid());
        let name = math(format!("{} = {}", sub("α", self.k), show(self.alpha)));
        sheet.label_towards(landing, point(0.0, 1.0).vector(), name, ink);
    }
}

/// The problem's and the step's numbers.
pub fn numbers(bowl: &Bowl, step: Option<&Step>) -> Vec<Readout> {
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
        readouts.push(Readout::Words(say!("named", step.racer.name.clone(), say!("descent.step", k + 1))));
        readouts.push(Readout::Formulas(vec![
            equals("x", k, show_tuple(&step.ends[0].array())),
            equals("r", k, format!("−{} = {}", sub("g", k), show_tuple(&(-step.gradients[0]).array()))),
            equals("d", k, show_tuple(&step.direction.array())),
            equals("α", k, if step.searches() { ratio } else { String::new() } + &show(step.alpha)),
            equals("x", k + 1, show_tuple(&step.ends[1].array())),
            math(format!("f({}) = {}", sub("x", k + 1), show(step.racer.run.f[k + 1]))),
        ]));
    }
    readouts
}

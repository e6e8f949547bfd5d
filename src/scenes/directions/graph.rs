//! A problem in one unknown: the graph of f, with the iterates on it.

use super::program::{Event, Line};
use super::state::Directions;
use crate::geometry::{Point, Rect, point, vector};
use crate::input::formula::Expression;
use crate::kit::common::VIEW;
use crate::kit::{Backdrop, Page, Slot};
use crate::linalg::Scalar;
use crate::picture::{Axis, HandleId, Ink, Sheet};
use crate::problems::objective::Objective;
use crate::scenes::parts::{eased, graph, indexed};
use crate::words::math;

impl Directions {
    /// Adds the graph of the user's own `f`, with the path walked this far and the line `event` under way.
    pub(super) fn draw_graph(
        &self,
        page: &mut Page,
        f: &Expression,
        walked: f64,
        event: Option<(Event, f64)>,
    ) {
        let height = |x: f64| f.at(&[x]).f;
        let on_graph = |x: f64| point(x, height(x));
        let world = page.given_view(VIEW.name).unwrap_or_else(|| self.frame(&height));
        // The attribute cannot hold a view whose two scales are very far apart.
        let backdrop = if world.is_viewable() { Backdrop::Pan(VIEW.name, world) } else { Backdrop::Still };
        let ink = self.plan.method.ink();
        page.panel("main", Slot::Stage, say!("directions.graph"), world, backdrop, &mut |sheet, page| {
            let (min, max) = (world.min, world.max);
            sheet.chart(Axis::linear(min.x, max.x), Axis::linear(min.y, max.y), math(f.variable(0)));
            let curve = sheet.graph(&height);
            sheet.curve(&curve, Ink::TEXT.wash(0.85).pen(2.0));
            sheet.label_end(&curve, math("f"), Ink::TEXT);
            if let Some((event, share)) = event {
                sheet.passing(&mut |sheet| self.draw_on_graph(sheet, &on_graph, event, eased(share, 0.0)));
            }
            let shown =
                if self.practising() || page.holds_back { walked as usize } else { self.working.moves.len() };
            for k in 1..=shown {
                let (x, is_reached) = (self.iterate(k).x, k as f64 <= walked);
                sheet.mark(
                    on_graph(x),
                    ink.marker(),
                    3.8,
                    if is_reached { ink.solid() } else { ink.wash(0.4) },
                );
                if is_reached && k <= 6 && (0..k).all(|j| (self.iterate(j).x - x).abs() > sheet.pixels(14.0))
                {
                    sheet.first(&mut |sheet| sheet.label(on_graph(x), indexed("x", k), ink));
                }
            }
            let offer = |sheet: &mut Sheet, x: f64, id: HandleId, ink: Ink, [name, label]: [_; 2]| {
                let at = graph::within_reach(sheet, x, height(x));
                sheet.offer_dot(id, at, ink, name);
                sheet.label(at, label, ink);
            };
            let names = || [say!("handle.x0"), indexed("x", 0)];
            sheet.first(&mut |sheet| offer(sheet, self.iterate(0).x, HandleId::Start, Ink::TEXT, names()));
            if self.practising() && !self.working.moves.is_empty() {
                let x = self.guessed(page.step as usize).x;
                offer(sheet, x, HandleId::Guess, Ink::FIRST, [say!("param.guess"), say!("param.guess")]);
            }
        });
    }

    /// A view of the graph over the iterates.
    fn frame(&self, height: &dyn Fn(f64) -> f64) -> Rect {
        let points: Vec<Point> = self.landmarks().iter().map(|p| point(p.x, 0.0)).collect();
        let [centre, _, width, _] = Rect::fitting(&points).numbers();
        let [low, high] = graph::heights(height, [centre - 0.6 * width, centre + 0.6 * width], [0.02, 0.96]);
        // The start is in sight however high it is, but a steep wall beside it need not be.
        let start = Some(height(self.iterate(0).x)).filter(|start| start.is_finite()).unwrap_or(low);
        let (low, high) = match self.notation.maximum {
            true => (low.max(start - 0.5 * (high - start)).min(start), high.max(start)),
            false => (low.min(start), high.min(start + 0.5 * (start - low)).max(start)),
        };
        let middle = 0.5 * low + 0.5 * high;
        let reach = Some(0.7 * (high - low)).filter(|&reach| reach > 1e-9 * middle.abs() && reach > 1e-280);
        let reach = reach.unwrap_or(middle.abs().max(1.0)).min(1e299);
        // In the short decimals of the attribute, so that nothing moves when a drag writes it.
        let [x, y, width, height] =
            Rect::around(point(centre, middle.clamp(-1e299, 1e299)), vector(0.6 * width, reach)).numbers();
        Rect::around(point(x, y), vector(width, height) / 2.0)
    }

    /// What one line of the algorithm does, `share` of the way.
    fn draw_on_graph(&self, sheet: &mut Sheet, on_graph: &dyn Fn(f64) -> Point, event: Event, share: f64) {
        let (k, ink, sign) =
            (event.at(), self.plan.method.ink(), if self.notation.maximum { -1.0 } else { 1.0 });
        let (here, slope) = (on_graph(self.iterate(k).x), -sign * self.working.rows[k].r[0].value());
        let matrix = self.working.matrix(k).first().map(|entry| sign * entry.value());
        let curvature = match event.line {
            Line::FirstResidual | Line::Residual | Line::Secant => None,
            _ if self.plan.learns_inverse() => matrix.map(|h| 1.0 / h),
            _ => matrix,
        };
        let (curvature, is_new) = (
            curvature.filter(|curvature| curvature.is_normal()),
            matches!(event.line, Line::FirstResidual | Line::Residual | Line::Hessian | Line::Update),
        );
        // The parabola bends away from the tangent.
        let bend = curvature.unwrap_or(0.0) * if is_new { share } else { 1.0 };
        let model = |x: f64| here.y + (x - here.x) * (slope + 0.5 * bend * (x - here.x));
        let curve = sheet.graph(&model);
        sheet.curve(&curve, ink.wash(0.85).pen(1.6).dashed());
        sheet.label_end(
            &curve,
            if curvature.is_some() { say!("newton.parabola") } else { say!("directions.tangent") },
            ink,
        );
        let Some(step) = self.working.moves.get(k) else { return };
        let along = |alpha: f64| here.x + alpha * step.d[0].value();
        match event.line {
            Line::FirstDirection | Line::Newton | Line::Turn => {
                let tip = point(along(share), here.y);
                if step.d[0].value().abs() > sheet.pixels(4.0) {
                    sheet.named_arrow(here, tip, ink.pen(2.6), math(self.notation.write("D_K", Some(k))));
                }
                if curvature.is_some() {
                    sheet.line(&[tip, point(tip.x, model(tip.x))], ink.pen(1.0).dotted());
                }
            }
            Line::Length => {
                let trials = self.working.steps().get(k).filter(|_| self.plan.lists_trials());
                let refused =
                    trials.iter().flat_map(|step| step.trials.iter().rev().filter(|trial| !trial.accepted));
                let refused = refused.take(4).map(|trial| (&trial.alpha, Ink::MUTED));
                for (alpha, ink) in [(&step.alpha.value, ink)].into_iter().chain(refused) {
                    let at = on_graph(along(alpha.value()));
                    sheet.hollow(at, Ink::TEXT.marker(), 5.0 * share, ink);
                    sheet.label(at, math(format!("α = {}", self.numerals.flat(alpha))), ink);
                }
            }
            Line::Step => {
                let at = on_graph(along(share * step.alpha.value.value()));
                if curvature.is_some() {
                    sheet.line(&[at, point(at.x, model(at.x))], ink.pen(1.0).dotted());
                }
                sheet.dot(at, 4.4, ink);
            }
            _ => {}
        }
    }
}

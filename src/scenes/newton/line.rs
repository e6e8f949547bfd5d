//! One variable: the parabola on f beside the tangent on f′.

use super::digits;
use super::state::Newton;
use crate::geometry::{Rect, point, vector};
use crate::kit::{Backdrop, Fault, Page, Slot, Values};
use crate::picture::{Axis, HandleId, Ink, Marker, Sheet};
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::numerals::DIGITS;
use crate::scenes::parts::race::Track;
use crate::scenes::parts::{graph, indexed, landscape, phase, start};
use crate::solvers::Stop;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::guaranteed_radius;
use crate::words::math;

/// The shares of a step by which the model has come to x_k, and a point has run along it to x_{k+1}.
/// In the rest that point goes back to the graph.
const FITTED: f64 = 0.4;
const JUMPED: f64 = 0.75;

/// The ends of the axis: the preset's, or else around the start and the first steps.
pub(super) fn range(values: &Values, tracks: &[Track], x0: f64) -> Result<[f64; 2], Fault> {
    if let Some(range) = landscape::range(values, 2)?.filter(|range| (range[0]..=range[1]).contains(&x0)) {
        return Ok([range[0], range[1]]);
    }
    let mut points = vec![point(x0, 0.0)];
    for track in tracks {
        let settled = track.path.last().filter(|_| track.run.stop == Stop::Converged);
        points.extend(track.path.iter().take(2).chain(settled));
    }
    let [centre, _, width, _] = Rect::fitting(&points).numbers();
    Ok([centre - 0.75 * width, centre + 0.75 * width])
}

/// The step to open on: the first, or for a run that fails, as much of its failing as the axis holds.
pub(super) fn telling_step(track: &Track, [left, right]: [f64; 2]) -> usize {
    let is_news = |&k: &usize| {
        (left..=right).contains(&track.path[k].x) && !track.path[..k - 1].contains(&track.path[k - 1])
    };
    let most = if track.run.stop == Stop::Converged { 1 } else { 3 };
    (1..=track.run.steps.min(most)).take_while(is_news).last().unwrap_or(1)
}

/// Arrows for the first jumps along the graph of f, as far as the iterate `reached`.
fn draw_jumps(sheet: &mut Sheet, track: &Track, reached: usize) {
    let spots: Vec<_> = track.path.iter().zip(&track.run.f).take(4).map(|(at, &f)| point(at.x, f)).collect();
    sheet.keep_clear(&spots);
    for jump in spots.windows(2).take(reached) {
        sheet.passing(&mut |sheet| sheet.arrow(jump[0], jump[1], track.ink.wash(0.7).pen(1.6)));
    }
}

impl Newton {
    pub(super) fn show_line(&self, page: &mut Page, range: [f64; 2], focus: Option<Focus>) {
        let target = self.target(focus);
        let safe = target.zip(self.constants().map(|(l, m)| guaranteed_radius(l, m)));
        for (order, id, title) in
            [(0, "function", say!("newton.function")), (1, "derivative", say!("newton.derivative"))]
        {
            let (step, resting) = (page.step, page.resting && !page.holds_back);
            page.chart(id, Slot::Stage, title, Backdrop::Still, &|sheet| {
                self.draw_graph(sheet, range, order, safe);
                if let Some(focus) = focus {
                    sheet.passing(&mut |sheet| self.draw_model(sheet, order, focus));
                    if order == 0 && focus.track.run.stop != Stop::Converged {
                        draw_jumps(sheet, focus.track, step as usize);
                    }
                    self.draw_iterates(sheet, order, focus, step as usize, resting);
                }
                self.offer_start(sheet, order);
            });
        }
        if let Some(Focus { track, .. }) = focus {
            let reached = (page.step as usize).min(track.run.steps);
            let known = if page.resting && !page.holds_back { track.run.steps } else { reached };
            // Unless fewer are asked for, there are enough digits to watch them come right.
            let shown = if DIGITS.is_set(&self.values) { DIGITS.get(&self.values) } else { 9 };
            page.readouts(
                "digits",
                Slot::Side,
                say!("named", track.name.clone(), say!("newton.digits")),
                &|| vec![digits::table(track, target, reached, known, shown)],
            );
        }
        page.summary.extend(safe.map(|(_, radius)| say!("newton.radius", radius)));
    }

    /// The handle stays in reach where the graph is undefined or off the chart.
    fn offer_start(&self, sheet: &mut Sheet, order: usize) {
        let start = graph::within_reach(sheet, self.x0[0], self.derivatives(self.x0[0])[order]);
        start::offer(sheet, [HandleId::Start, HandleId::StartSlope][order], start);
        sheet.first(&mut |sheet| sheet.label(start, indexed("x", 0), Ink::TEXT));
    }

    /// The graph of f (`order` 0) or f′ (1), with the zone from which convergence is certain.
    fn draw_graph(&self, sheet: &mut Sheet, [left, right]: [f64; 2], order: usize, safe: Option<(f64, f64)>) {
        let shares = [[0.02, 0.04][order], 0.96];
        let [low, high] = graph::heights(&|x| self.derivatives(x)[order], [left, right], shares);
        let (low, high) = if order == 0 { (low, high) } else { (low.min(0.0), high.max(0.0)) };
        sheet.chart(
            Axis::linear(left, right),
            Axis::linear(low - [0.55, 0.15][order] * (high - low), high + 0.15 * (high - low)),
            math("x"),
        );
        let world = sheet.view.world();
        if let Some((centre, radius)) = safe {
            sheet.fill(
                &Rect::around(point(centre, world.centre().y), vector(radius, world.size().y)).corners(),
                Ink::SECOND.wash(0.08),
            );
            let name = if order == 0 { say!("newton.safe") } else { math("|x − x^*| < 2l/(3M)") };
            sheet.label_towards(point(centre, world.max.y), vector(0.0, -1.0), name, Ink::SECOND);
        }
        if order == 1 {
            sheet.full_line(point(left, 0.0), vector(1.0, 0.0), Ink::TEXT.wash(0.55).pen(1.0));
        }
        let mut graph = sheet.graph(&|x| self.derivatives(x)[order]);
        sheet.curve(&graph, Ink::TEXT.wash(0.85).pen(2.0));
        // The first model hugs the graph on the side of x₀, so the name goes on the other.
        if self.x0[0] > world.centre().x {
            graph.reverse();
        }
        sheet.label_end(&graph, math(["f", "f′"][order]), Ink::TEXT);
    }

    /// The curvature of the model at `x`, a share `fitted` of the way from x_{k−1} to x_k.
    fn curvature(&self, Focus { track, trace, k, .. }: Focus, x: f64, fitted: f64) -> f64 {
        // Every other method acts as if the curvature were whatever makes its direction the full step.
        let of_step =
            |k: usize| -trace[k].g.first().unwrap_or(&0.0) / trace[k].d.first().unwrap_or(&f64::NAN);
        match (track.method, k) {
            // The first model bends up from the tangent.
            (Method::Newton, 0) => fitted * self.derivatives(x)[2],
            (Method::Newton, _) => self.derivatives(x)[2],
            (_, 0) => fitted * of_step(0),
            _ => (1.0 - fitted) * of_step(k - 1) + fitted * of_step(k),
        }
    }

    /// The model slides along the graph to x_k, a point runs along it to x_{k+1}, and goes back to the graph.
    fn draw_model(&self, sheet: &mut Sheet, order: usize, focus: Focus) {
        let Focus { track, k, share, .. } = focus;
        let (fitted, ink) = (phase(share, 0.0, FITTED), track.ink);
        let x = track.path[k.saturating_sub(1)].towards(track.path[k], fitted).x;
        let ([f, slope, _], curvature) = (self.derivatives(x), self.curvature(focus, x, fitted));
        let model = |t: f64| match order {
            0 => f + (t - x) * (slope + 0.5 * curvature * (t - x)),
            _ => slope + curvature * (t - x),
        };
        let on_model = |t: f64| point(t, model(t));
        let graph = sheet.graph(&model);
        let shown = if k == 0 { (2.0 * fitted).min(1.0) } else { 1.0 };
        sheet.curve(&graph, ink.wash(shown).pen(2.0));
        if shown == 1.0 {
            sheet.label_end(
                &graph,
                if order == 0 { say!("newton.parabola") } else { say!("newton.tangent") },
                ink,
            );
        }
        // On its way the vertex may pass the minimum, which no step reaches.
        if fitted == 1.0 {
            sheet.hollow(on_model(x - slope / curvature), Marker::Circle, 4.0, ink);
        }
        if let Some(next) = track.path.get(k + 1).filter(|_| share > FITTED) {
            let landing = on_model(x + (next.x - x) * phase(share, FITTED, JUMPED));
            let on_graph = point(landing.x, self.derivatives(landing.x)[order]);
            let runner = landing.towards(on_graph, phase(share, JUMPED, 1.0));
            sheet.line(&[landing, runner], ink.pen(1.3).dashed());
            sheet.dot(runner, 4.4, ink);
        }
    }

    /// The iterates up to `reached`. At rest the later ones show faintly.
    fn draw_iterates(&self, sheet: &mut Sheet, order: usize, focus: Focus, reached: usize, resting: bool) {
        let Focus { track, k, .. } = focus;
        for (j, at) in track.path.iter().enumerate().skip(1).take(if resting { 40 } else { reached.min(40) })
        {
            let (spot, ink) = (point(at.x, self.derivatives(at.x)[order]), track.ink);
            sheet.mark(spot, ink.marker(), 3.4, if j <= reached { ink.solid() } else { ink.wash(0.45) });
            let apart = track.path[..j].iter().all(|earlier| (earlier.x - at.x).abs() > sheet.pixels(14.0));
            if apart && j <= reached && (j <= 4 || j == k + 1) {
                sheet.first(&mut |sheet| sheet.label(spot, indexed("x", j), ink));
            }
        }
    }
}

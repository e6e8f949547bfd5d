//! One variable: the parabola on f beside the tangent on f′, and the digits that each step gains.

use super::{Focus, Newton};
use crate::geometry::{Rect, point, ticks, vector};
use crate::linalg;
use crate::picture::{Axis, Ink, Marker, Sheet};
use crate::scenes::kit::{Backdrop, Cell, Fault, Page, Readout, Slot, Table, Values};
use crate::scenes::parts::{indexed, landscape, race::Racer};
use crate::solvers::nonlinear::{MOST_DIGITS, correct_digits, guaranteed_radius, minimum_near};
use crate::solvers::{Method, Stop};
use crate::words::{math, number};

/// The rows of the table of digits.
const ROWS: usize = 9;

/// The ends of the axis: the preset's, or else around the start and the first steps.
pub fn range(values: &Values, racers: &[Racer], x0: f64) -> Result<[f64; 2], Fault> {
    if let Some(range) = landscape::range(values, 2)?.filter(|range| (range[0]..=range[1]).contains(&x0)) {
        return Ok([range[0], range[1]]);
    }
    let mut points = vec![point(x0, 0.0)];
    for racer in racers {
        let settled = racer.path.last().filter(|_| racer.run.stop == Stop::Converged);
        points.extend(racer.path.iter().take(2).chain(settled));
    }
    let [centre, _, width, _] = Rect::fitting(&points).numbers();
    Ok([centre - 0.75 * width, centre + 0.75 * width])
}

impl Newton {
    /// A preset's l and M say nothing about a function that the user has typed.
    pub(super) fn constants_apply(&self, name: &str) -> bool {
        self.values.is_set(name) || !self.values.is_set("f") || self.values.text(name).is_empty()
    }

    /// f, f′ and f″.
    fn derivatives(&self, x: f64) -> [f64; 3] {
        let jet = self.landscape.formula.jet([x, 0.0]);
        [jet.value, if jet.value.is_nan() { f64::NAN } else { jet.gradient[0] }, jet.hessian[0]]
    }

    pub(super) fn show_line(&self, page: &mut Page, range: [f64; 2], focus: Option<Focus>) {
        let end = focus.map_or(&self.x0, |focus| &focus.racer.run.x);
        let below = |x: &&Vec<f64>| {
            Some(minimum_near(&self.landscape.formula, x)?.x[0]).filter(|&x| self.derivatives(x)[2] >= 0.0)
        };
        let target = [end, &self.x0].iter().find_map(below);
        // Where f″ vanishes the search stops a hair from a round x*, which would cap the digits counted.
        let target = target.map(|x| {
            [ticks::snap(x, 1e-4), x].into_iter().find(|&x| self.derivatives(x)[1] == 0.0).unwrap_or(x)
        });
        let constant = |name| self.values.optional(name).filter(|_| self.constants_apply(name));
        let safe = target
            .zip(constant("convexity").zip(constant("lipschitz")).map(|(l, m)| guaranteed_radius(l, m)));
        for (order, id, title) in
            [(0, "function", say!("newton.function")), (1, "derivative", say!("newton.derivative"))]
        {
            let step = page.step;
            page.chart(id, Slot::Stage, title, Backdrop::Still, &|sheet| {
                self.draw_graph(sheet, range, order, safe);
                focus.inspect(|&focus| self.draw_model(sheet, order, focus, step));
                let start = point(self.x0[0], self.derivatives(self.x0[0])[order]);
                let world = sheet.view.world();
                // The handle stays in reach where the graph is undefined or off the chart.
                let start = point(
                    start.x,
                    if start.y.is_nan() {
                        world.centre().y
                    } else {
                        start.y.min(world.max.y).max(world.min.y)
                    },
                );
                sheet.knob(["x0", "slope0"][order], start, Ink::TEXT, say!("handle.x0"));
                sheet.first(&mut |sheet| sheet.label(start, indexed("x", 0), Ink::TEXT));
            });
        }
        if let Some(focus) = focus {
            let lit = (!page.resting).then_some(focus.k + 1);
            page.readouts(
                "digits",
                Slot::Side,
                say!("named", focus.racer.name.clone(), say!("newton.digits")),
                &|| vec![digits(focus.racer, target, lit)],
            );
        }
        page.summary.extend(safe.map(|(_, radius)| say!("newton.radius", radius)));
    }

    /// The graph of f (`order` 0) or f′ (1), with the zone from which convergence is certain.
    fn draw_graph(&self, sheet: &mut Sheet, [left, right]: [f64; 2], order: usize, safe: Option<(f64, f64)>) {
        let mut heights: Vec<f64> = (0..=100)
            .map(|i| self.derivatives(left + (right - left) * f64::from(i) / 100.0)[order])
            .collect();
        heights.retain(|height| height.is_finite());
        // The most extreme samples are left out, so that a pole does not flatten the rest.
        let heights = linalg::vector::sorted(&heights);
        let height =
            |share: f64| heights.get((share * heights.len() as f64) as usize).copied().unwrap_or(0.0);
        let (low, high) = if order == 0 {
            (height(0.02), height(0.96))
        } else {
            (height(0.04).min(0.0), height(0.96).max(0.0))
        };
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
            if order == 1 {
                sheet.label_towards(
                    point(centre, world.max.y),
                    vector(0.0, -1.0),
                    math("|x − x^*| < 2l/(3M)"),
                    Ink::SECOND,
                );
            }
        }
        if order == 1 {
            sheet.full_line(point(left, 0.0), vector(1.0, 0.0), Ink::TEXT.wash(0.55).pen(1.0));
        }
        let graph = sheet.graph(&|x| self.derivatives(x)[order]);
        sheet.curve(&graph, Ink::TEXT.wash(0.85).pen(2.0));
        sheet.label_end(&graph, math(["f", "f′"][order]), Ink::TEXT);
    }

    /// The model of the current step, and the iterates up to `playhead`.
    fn draw_model(
        &self,
        sheet: &mut Sheet,
        order: usize,
        Focus { racer, k, share, step }: Focus,
        playhead: f64,
    ) {
        let (x, ink) = (racer.path[k].x, racer.ink);
        let on_graph = |x: f64| point(x, self.derivatives(x)[order]);
        let [f, slope, exact] = self.derivatives(x);
        // Every other method acts as if the curvature were whatever makes its direction the full step.
        let curvature = if matches!(racer.method, Method::Newton) {
            exact
        } else {
            -slope / step.d.first().unwrap_or(&f64::NAN)
        };
        let model = |t: f64| {
            if order == 0 {
                f + (t - x) * (slope + 0.5 * curvature * (t - x))
            } else {
                slope + curvature * (t - x)
            }
        };
        let graph = sheet.graph(&model);
        sheet.curve(&graph, ink.pen(1.7));
        sheet.label_end(
            &graph,
            if order == 0 { say!("newton.parabola") } else { say!("newton.tangent") },
            ink,
        );
        let aim = point(x - slope / curvature, model(x - slope / curvature));
        sheet.hollow(aim, Marker::Circle, 3.5, ink);
        if let Some(next) = racer.path.get(k + 1) {
            let landing = point(next.x, model(next.x));
            sheet.line(&[landing, landing.towards(on_graph(next.x), share)], ink.pen(1.3).dashed());
        }
        for (j, at) in racer.path.iter().enumerate().skip(1).take((playhead as usize).min(40)) {
            sheet.mark(on_graph(at.x), ink.marker(), if j == k + 1 { 4.6 } else { 3.2 }, ink.solid());
            let apart = racer.path[..j].iter().all(|earlier| (earlier.x - at.x).abs() > sheet.pixels(14.0));
            if apart && (j <= 4 || j == k + 1) {
                sheet.first(&mut |sheet| sheet.label(on_graph(at.x), indexed("x", j), ink));
            }
        }
    }
}

/// The iterates around row `lit`, each with its correct decimal places.
fn digits(racer: &Racer, target: Option<f64>, lit: Option<usize>) -> Readout {
    let first = lit.unwrap_or(0).saturating_sub(ROWS - 2);
    let mut rows = vec![vec![Cell::math("k"), Cell::math("x_k"), say!("newton.right").into()]];
    for (k, at) in racer.path.iter().enumerate().skip(first).take(ROWS) {
        let right = target.map_or(f64::NAN, |target| correct_digits((at.x - target).abs()).floor());
        rows.push(vec![
            Cell::math(k.to_string()),
            Cell::math(number::show_digits(at.x, 9)),
            Cell::math(if right == MOST_DIGITS { "≥ " } else { "" }.to_string() + &number::show(right)),
        ]);
    }
    Readout::Table(Table { caption: None, rows, lit: lit.map(|row| row + 1 - first) })
}

//! Each method's polynomial over the eigenvalues.
//!
//! Between two steps it is (1 − t)p_k + t·p_{k+1}, the polynomial of the point a share t of the way from
//! x_k to x_{k+1}. So the new root comes in from infinity while the others make room.

use super::params::{BOUNDS, Bound};
use super::state::{FEW_STEPS, Spectrum};
use crate::geometry::{point, vector};
use crate::picture::{Axis, Ink, Marker, Pen, Sheet};
use crate::scenes::parts::race::METHODS;
use crate::scenes::parts::{eased, sub};
use crate::solvers::methods::Method;
use crate::solvers::polynomials;
use crate::words::{Math, Message, math};

/// The most steps for which the polynomials are drawn. Their roots take O(k²) time to find.
const MOST_ROOTS: usize = 300;
/// The furthest that the chart zooms out to hold CG's polynomial.
const MOST_SWING: f64 = 10.0;

/// The degree at `step`, and how much of the last step has been taken.
fn degree(step: f64) -> (usize, f64) {
    let k = step.ceil().max(1.0);
    let share = eased(step, k - 1.0);
    // So small a share would only cost the other roots their digits.
    if share < 1e-6 { (k as usize - 1, 1.0) } else { (k as usize, share) }
}

impl Spectrum {
    /// CG's is left out only where the fixed step is to be seen alone.
    fn shows_cg(&self) -> bool {
        METHODS.has(&self.values, Method::Cg) || !METHODS.has(&self.values, Method::Gd)
    }

    pub(super) fn polynomials_title(&self, step: f64) -> Message {
        let alone = !METHODS.has(&self.values, Method::Gd) && !BOUNDS.has(&self.values, Bound::Root);
        let k = (step.ceil() as usize).min(if alone { self.cg_steps() } else { usize::MAX });
        let name =
            if step < k as f64 { format!("p_{{{}}} → p_{{{k}}}", k - 1) } else { sub("p", k) + "(λ)" };
        if self.shows_cg() && k > 0 {
            say!("spectrum.with-roots", Math(name))
        } else {
            say!("spectrum.polynomial", Math(name))
        }
    }

    /// The roots of CG's polynomial: the Ritz values.
    fn ritz_values(&self, step: f64) -> Vec<f64> {
        let (k, share) = degree(step.min(self.cg_steps() as f64));
        let Some(cg) = self.cg() else { return Vec::new() };
        let mut alpha = cg.alpha[..k].to_vec();
        alpha.last_mut().into_iter().for_each(|last| *last *= share);
        polynomials::ritz_values(&alpha, &cg.beta, k)
    }

    /// Half the height of the chart. The last polynomial of a short run swings far between its roots, and
    /// would be cut into separate strokes, so the chart makes room as it grows.
    fn half_height(&self, step: f64) -> f64 {
        if self.cg_steps() > FEW_STEPS || !self.shows_cg() {
            return 1.1;
        }
        let (roots, l) = (self.ritz_values(step), self.report.spectrum.l());
        let sizes = (0..=200).map(|i| polynomials::evaluate(&roots, l * f64::from(i) / 200.0).abs());
        1.1 * sizes.fold(1.0, f64::max).min(MOST_SWING)
    }

    pub(super) fn draw_polynomials(&self, sheet: &mut Sheet, step: f64) {
        let (spectrum, ink) = (&self.report.spectrum, Method::Cg.ink());
        let height = self.half_height(step);
        self.chart_over_eigenvalues(sheet, Axis::linear(-height, height));
        let (mut ritz, mut fixed_roots) = (Vec::new(), 0);
        if step > MOST_ROOTS as f64 {
            let at = point(sheet.view.pixels.centre().x, 54.0);
            sheet.write(&say!("spectrum.too-many-roots", MOST_ROOTS), at, 0.5, 13.0, Ink::MUTED);
        } else if self.cg().is_some() && spectrum.mu() >= 0.0 && spectrum.l() > 0.0 {
            self.draw_rivals(sheet, step);
            fixed_roots = if METHODS.has(&self.values, Method::Gd) { step as usize } else { 0 };
            if self.shows_cg() {
                ritz = self.ritz_values(step);
                let mut name = say!("bold", Method::Cg.short_name());
                if step > self.cg_steps() as f64 {
                    name = say!("named", name, math(sub("p", self.cg_steps())));
                }
                let p = |lambda| polynomials::evaluate(&ritz, lambda);
                self.draw_stems(sheet, &p, ink);
                self.draw_polynomial(sheet, &p, ink.pen(2.4), name);
            }
        }
        self.draw_eigenvalues(sheet, self.is_editable());
        if fixed_roots > 0 {
            self.draw_fixed_roots(sheet, fixed_roots);
        }
        for &root in &ritz {
            let radius = if ritz.len() > 20 { 2.2 } else { 3.6 };
            sheet.hollow(point(self.scale().place(root), 0.0), Marker::Diamond, radius, ink);
        }
    }

    /// The fixed step's polynomial if that runs, and Chebyshev's with the √κ bound that comes from it.
    fn draw_rivals(&self, sheet: &mut Sheet, step: f64) {
        let (spectrum, (k, share)) = (&self.report.spectrum, degree(step));
        let mut draw = |roots: &dyn Fn(usize) -> Vec<f64>, pen: Pen, name: Message| {
            let (before, after) = (roots(k.saturating_sub(1)), roots(k));
            let blend = |lambda| {
                (1.0 - share) * polynomials::evaluate(&before, lambda)
                    + share * polynomials::evaluate(&after, lambda)
            };
            self.draw_polynomial(sheet, &blend, pen, name);
        };
        if METHODS.has(&self.values, Method::Gd) {
            let roots = |k| polynomials::fixed_step_roots(self.step_size(), k);
            draw(&roots, Method::Gd.ink().pen(1.6), Method::Gd.message());
        }
        if BOUNDS.has(&self.values, Bound::Root) {
            let roots = |k| polynomials::chebyshev_roots(spectrum.mu(), spectrum.l(), k);
            draw(&roots, Ink::MUTED.pen(1.2).dashed(), say!("spectrum.chebyshev"));
        }
    }

    /// The fixed step's `count` roots, which all lie at 1/h.
    fn draw_fixed_roots(&self, sheet: &mut Sheet, count: usize) {
        let (at, ink) = (point(self.scale().place(1.0 / self.step_size()), 0.0), Method::Gd.ink());
        sheet.passing(&mut |sheet| {
            sheet.hollow(at, Marker::Diamond, 5.0, ink);
            // Chebyshev's curve passes so near that the words would seem to be about it.
            if count > 1 && !BOUNDS.has(&self.values, Bound::Root) {
                sheet.label_towards(at, vector(0.0, 1.0), say!("spectrum.roots", count), ink);
            }
        });
    }

    fn draw_polynomial(&self, sheet: &mut Sheet, p: &dyn Fn(f64) -> f64, pen: Pen, name: Message) {
        let scale = self.scale();
        let mut graph = sheet.graph(&|place| p(scale.lambda(place)).clamp(-1e6, 1e6));
        if !scale.log {
            graph.retain(|p| p.x > 0.0);
            graph.insert(0, point(0.0, 1.0));
        }
        sheet.passing(&mut |sheet| {
            sheet.curve(&graph, pen);
            // All start together at p(0) = 1, so each is named on its right half.
            sheet.first(&mut |sheet| {
                sheet.label_along(&graph[graph.len() / 2..], name.clone(), pen.paint.ink)
            });
        });
    }
}

//! The eigenvalues themselves: on their axis, in order, and with the error along each.

use super::params::REORTHOGONALISE;
use super::state::Spectrum;
use crate::geometry::{point, vector};
use crate::linalg;
use crate::picture::{Axis, HandleId, Ink, Sheet};
use crate::solvers::Setup;
use crate::solvers::linear::convergence::Coverage;
use crate::solvers::linear::solver::error_left;
use crate::solvers::methods::Method;
use crate::words::{math, number};
use std::ops::Range;

/// The most products in working out the error left.
const MOST_WORK: f64 = 2e6;
/// The most eigenvalues that each get a stem.
const MOST_STEMS: usize = 24;
/// The most handles. Past it only some eigenvalues, the extreme ones among them, can be dragged.
const MOST_HANDLES: usize = 100;
/// An eigenvalue this many pixels from the next is no part of its cluster.
const APART: f64 = 36.0;

impl Spectrum {
    /// The runs of equal eigenvalues.
    fn groups(&self) -> Vec<Range<usize>> {
        let mut groups: Vec<Range<usize>> = Vec::new();
        for equal in self.report.spectrum.values.chunk_by(|a, b| b - a <= 1e-12 * b.abs()) {
            let start = groups.last().map_or(0, |group| group.end);
            groups.push(start..start + equal.len());
        }
        groups
    }

    /// Turns the sheet into a chart over the eigenvalues.
    pub(super) fn chart_over_eigenvalues(&self, sheet: &mut Sheet, y: Axis) {
        let name = if self.report.spectrum.coverage == Coverage::Estimated {
            say!("spectrum.axis-estimated")
        } else {
            say!("spectrum.axis")
        };
        sheet.chart(self.scale().axis, y, name);
        sheet.full_line(point(sheet.view.centre.x, 0.0), vector(1.0, 0.0), Ink::TEXT.wash(0.5).pen(1.1));
    }

    /// A stem from each eigenvalue to its `factor`, if they are few enough to tell apart.
    pub(super) fn draw_stems(&self, sheet: &mut Sheet, factor: &dyn Fn(f64) -> f64, ink: Ink) {
        let (groups, scale) = (self.groups(), self.scale());
        for group in groups.iter().filter(|_| groups.len() <= MOST_STEMS) {
            let lambda = self.report.spectrum.values[group.start];
            let top = point(scale.place(lambda), factor(lambda).clamp(-1e6, 1e6));
            sheet.line(&[point(top.x, 0.0), top], ink.wash(0.3).pen((40.0 / groups.len() as f64).min(6.0)));
            sheet.dot(top, (30.0 / groups.len() as f64).min(3.5), ink);
        }
    }

    /// The eigenvalues as dots on their axis, with handles if they are `movable`.
    pub(super) fn draw_eigenvalues(&self, sheet: &mut Sheet, movable: bool) {
        let (spectrum, scale) = (&self.report.spectrum, self.scale());
        let groups = self.groups();
        let radius = (60.0 / groups.len() as f64).clamp(1.8, 5.0);
        let mut last = f64::NEG_INFINITY;
        for (i, group) in groups.iter().enumerate() {
            let at = point(scale.place(spectrum.values[group.start]), 0.0);
            if at.x - last >= sheet.pixels(1.5) {
                // One that stands apart from a crowd is large enough to show around the root that it gets.
                let next =
                    groups.get(i + 1).map_or(f64::INFINITY, |next| scale.place(spectrum.values[next.start]));
                let is_outlier = groups.len() > 12 && (at.x - last).min(next - at.x) > sheet.pixels(APART);
                sheet.dot(at, if is_outlier { 8.0 } else { radius }, Ink::TEXT);
                last = at.x;
            }
            if movable && (i % groups.len().div_ceil(MOST_HANDLES) == 0 || i + 1 == groups.len()) {
                let place = spectrum.places[group.clone()].iter().min().copied().unwrap_or(0);
                sheet.offer(HandleId::Eigenvalue(place), at, Ink::TEXT, say!("handle.eigenvalue"));
            }
            if group.len() > 1 && groups.len() <= 12 {
                // CG's last polynomial falls and rises through the groups in turn, and leaves this side free.
                let side = vector(sheet.view.pixel.x, [1.0, -1.0][i % 2] * sheet.view.pixel.y.abs());
                sheet.first(&mut |sheet| {
                    sheet.label_towards(at + side * 5.0, side, math(format!("×{}", group.len())), Ink::TEXT)
                });
            }
        }
        if groups.len() > 12 && spectrum.coverage == Coverage::Full {
            self.name_clusters(sheet);
        }
    }

    /// Counts the eigenvalues of each cluster that is too tight for them to be seen one by one.
    fn name_clusters(&self, sheet: &mut Sheet) {
        let (scale, apart) = (self.scale(), sheet.pixels(APART));
        let places: Vec<f64> = self.report.spectrum.values.iter().map(|&value| scale.place(value)).collect();
        for cluster in places.chunk_by(|a, b| b - a <= apart).filter(|cluster| cluster.len() >= 5) {
            let last = cluster[cluster.len() - 1];
            if last - cluster[0] <= apart {
                let side = vector(sheet.view.pixel.x, sheet.view.pixel.y.abs());
                sheet.label_towards(
                    point(last, 0.0),
                    side,
                    say!("spectrum.cluster", cluster.len()),
                    Ink::TEXT,
                );
            }
        }
    }

    /// CG's error along each eigenvector after `k` steps, unless finding it would hold up the page.
    fn error_left(&self, k: usize) -> Option<Vec<f64>> {
        let spectrum = &self.report.spectrum;
        let settings = Setup { reorthogonalise: REORTHOGONALISE.get(&self.values), ..Setup::of(Method::Cg) };
        let depth = if settings.reorthogonalise { 1.0 + k as f64 / 20.0 } else { 1.0 };
        let affordable = k as f64 * depth * spectrum.values.len() as f64 <= MOST_WORK;
        affordable.then(|| error_left(&spectrum.values, &spectrum.error, &settings, k).ok())?
    }

    /// The size of that error at the start and at `step`. Between steps the bars move evenly.
    pub(super) fn draw_error_left(&self, sheet: &mut Sheet, step: f64) {
        let (spectrum, scale) = (&self.report.spectrum, self.scale());
        let top = linalg::vector::norm(&spectrum.error).log10().clamp(-300.0, 300.0);
        let floor = top - 9.0;
        sheet.chart(scale.axis, Axis::log(floor, top + 1.0), say!("spectrum.axis"));
        let groups = self.groups();
        let width = (60.0 / groups.len() as f64).clamp(1.0, 5.0);
        let heights = |error: &[f64]| -> Vec<f64> {
            groups
                .iter()
                .map(|group| linalg::vector::norm(&error[group.clone()]).log10().max(floor))
                .collect()
        };
        let after = |k: f64| self.error_left(k as usize).map_or(Vec::new(), |error| heights(&error));
        let mut now = after(step.floor());
        if step.fract() > 0.0 {
            now.iter_mut()
                .zip(after(step.ceil()))
                .for_each(|(now, next)| *now += (next - *now) * step.fract());
        }
        for (heights, paint) in
            [(heights(&spectrum.error), Ink::MUTED.tint(0.3)), (now, Method::Cg.ink().solid())]
        {
            for (group, height) in groups.iter().zip(heights) {
                let x = scale.place(spectrum.values[group.start]);
                sheet.line(&[point(x, floor), point(x, height)], paint.pen(width));
            }
        }
    }

    /// The eigenvalues in order, as the lectures plot them.
    pub(super) fn draw_sorted(&self, sheet: &mut Sheet) {
        let (values, scale) = (&self.report.spectrum.values, self.scale());
        sheet.chart(Axis::counting(values.len() as f64 + 1.0), scale.axis, say!("spectrum.index"));
        let every = values.len() / 150 + 1;
        for (i, &value) in values.iter().enumerate().rev().step_by(every) {
            sheet.dot(point(i as f64 + 1.0, scale.place(value)), 1.8, Ink::TEXT);
        }
    }

    /// The spectrum before and after preconditioning, each divided by its greatest eigenvalue.
    pub(super) fn draw_preconditioned(&self, sheet: &mut Sheet) {
        let spectra = [
            (&self.report.spectrum, "A", Method::Cg.ink()),
            (&self.report.preconditioned, "M^{−1}A", Method::Pcg.ink()),
        ];
        let widest = spectra.iter().map(|row| row.0.kappa().log10().min(17.0)).fold(1.0, f64::max);
        sheet.chart(Axis::log(-1.04 * widest, 0.04 * widest), Axis::blank(0.0, 2.0), math("λ/L"));
        for (row, (spectrum, name, ink)) in spectra.into_iter().enumerate() {
            let (base, mut last) = (1.0 - row as f64, f64::NEG_INFINITY);
            for x in spectrum.values.iter().map(|value| (value / spectrum.l()).log10()) {
                if x - last >= sheet.pixels(1.0) {
                    sheet.line(&[point(x, base + 0.15), point(x, base + 0.55)], ink.wash(0.8).pen(1.0));
                    last = x;
                }
            }
            let (relation, kappa) = match spectrum.kappa_exceeds() {
                Some(least) => (">", least),
                None if spectrum.coverage == Coverage::Estimated => ("≈", spectrum.kappa()),
                None => ("=", spectrum.kappa()),
            };
            let at = point(sheet.view.pixels.min.x + 2.0, sheet.view.to_pixels(point(0.0, base + 0.75)).y);
            sheet.write(&math(format!("κ({name}) {relation} {}", number::show(kappa))), at, 0.0, 13.0, ink);
        }
    }
}

//! The charts along the axis of eigenvalues.

use super::Spectrum;
use crate::geometry::{Point, point, vector};
use crate::linalg;
use crate::picture::{Axis, Ink, Marker, Sheet};
use crate::solvers::experiment::Coverage;
use crate::solvers::{Method, Settings, polynomials};
use crate::words::{math, number};
use std::ops::Range;

/// The most steps for which the polynomials are drawn. Their roots take O(k²) time to find.
const MOST_ROOTS: usize = 300;
/// The most products in working out the error left.
const MOST_WORK: f64 = 2e6;
/// The most handles. Past it only some eigenvalues, the extreme ones among them, can be dragged.
const MOST_HANDLES: usize = 100;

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

    /// Each method's polynomial after `k` steps, over the eigenvalues.
    pub(super) fn draw_polynomials(&self, sheet: &mut Sheet, k: usize) {
        let (spectrum, scale) = (&self.report.spectrum, self.scale());
        let name = if spectrum.coverage == Coverage::Estimated {
            say!("spectrum.axis-estimated")
        } else {
            say!("spectrum.axis")
        };
        sheet.chart(scale.axis, Axis::linear(-1.1, 1.1), name);
        sheet.full_line(point(sheet.view.centre.x, 0.0), vector(1.0, 0.0), Ink::TEXT.wash(0.5).pen(1.1));
        let mut ritz = Vec::new();
        if k > MOST_ROOTS {
            sheet.write(
                &say!("spectrum.too-many-roots", MOST_ROOTS),
                point(sheet.view.pixels.centre().x, 54.0),
                0.5,
                13.0,
                Ink::MUTED,
            );
        } else if let Some(cg) = self.cg().filter(|_| spectrum.mu() >= 0.0 && spectrum.l() > 0.0) {
            ritz = polynomials::ritz_values(&cg.alpha, &cg.beta, k);
            let fixed = self
                .report
                .curves
                .iter()
                .find(|curve| curve.method == Method::Gd)
                .and_then(|gd| gd.alpha.first().copied());
            let step = fixed.unwrap_or(if spectrum.mu() > 0.0 {
                2.0 / (spectrum.l() + spectrum.mu())
            } else {
                1.0 / spectrum.l()
            });
            let drawn = [
                (polynomials::fixed_step_roots(step, k), Ink::of(Method::Gd).pen(1.3), Method::Gd.message()),
                (
                    polynomials::chebyshev_roots(spectrum.mu(), spectrum.l(), k),
                    Ink::MUTED.pen(1.2).dashed(),
                    say!("spectrum.chebyshev"),
                ),
                (
                    ritz.clone(),
                    Ink::of(Method::Cg).pen(2.2),
                    say!("bold", super::race::short_name(Method::Cg)),
                ),
            ];
            for (roots, pen, name) in drawn {
                let mut graph =
                    sheet.graph(&|place| polynomials::evaluate(&roots, scale.lambda(place)).clamp(-1e6, 1e6));
                graph.retain(|p| scale.log || p.x >= 0.0);
                sheet.curve(&graph, pen);
                // All three start together at p(0) = 1, so each is named on its right half.
                sheet.first(&mut |sheet| {
                    sheet.label_along(&graph[graph.len() / 2..], name.clone(), pen.paint.ink)
                });
            }
        }
        let groups = self.groups();
        let radius = (60.0 / groups.len() as f64).clamp(1.8, 5.0);
        let mut last = f64::NEG_INFINITY;
        for (i, group) in groups.iter().enumerate() {
            let at = point(scale.place(spectrum.values[group.start]), 0.0);
            if at.x - last >= sheet.pixels(1.5) {
                sheet.dot(at, radius, Ink::TEXT);
                last = at.x;
            }
            if self.is_editable() && (i % groups.len().div_ceil(MOST_HANDLES) == 0 || i + 1 == groups.len()) {
                let place = spectrum.places[group.clone()].iter().min().copied().unwrap_or(0);
                sheet.handle(&format!("lambda{place}"), at, Ink::TEXT, say!("handle.eigenvalue"));
            }
            if group.len() > 1 && groups.len() <= 12 {
                sheet.first(&mut |sheet| {
                    sheet.label_towards(at, vector(0.0, -1.0), math(format!("×{}", group.len())), Ink::TEXT)
                });
            }
        }
        for &root in &ritz {
            sheet.hollow(
                point(scale.place(root), 0.0),
                Marker::Diamond,
                if ritz.len() > 20 { 2.2 } else { 3.2 },
                Ink::of(Method::Cg),
            );
        }
    }

    /// The size of CG's error along each eigenvector, at the start and after `k` steps.
    pub(super) fn draw_error_left(&self, sheet: &mut Sheet, k: usize) {
        let (spectrum, scale) = (&self.report.spectrum, self.scale());
        let k = k.min(self.cg().map_or(0, |cg| cg.alpha.len()));
        let settings =
            Settings { reorthogonalise: self.values.flag("reorthogonalise"), ..Settings::of(Method::Cg) };
        let depth = if settings.reorthogonalise { 1.0 + k as f64 / 20.0 } else { 1.0 };
        let affordable = k as f64 * depth * spectrum.values.len() as f64 <= MOST_WORK;
        let now = affordable
            .then(|| polynomials::error_left(&spectrum.values, &spectrum.error, &settings, k).ok())
            .flatten();
        let top = linalg::vector::norm(&spectrum.error).log10().clamp(-300.0, 300.0);
        let floor = top - 9.0;
        sheet.chart(scale.axis, Axis::log(floor, top + 1.0), say!("spectrum.axis"));
        let groups = self.groups();
        let width = (60.0 / groups.len() as f64).clamp(1.0, 5.0);
        for (error, pen) in [
            (Some(&spectrum.error), Ink::MUTED.tint(0.3).pen(width)),
            (now.as_ref(), Ink::of(Method::Cg).pen(width)),
        ] {
            for (error, group) in
                error.iter().flat_map(|error| groups.iter().map(move |group| (error, group)))
            {
                let (x, size) = (
                    scale.place(spectrum.values[group.start]),
                    linalg::vector::norm(&error[group.clone()]).log10(),
                );
                sheet.line(&[point(x, floor), point(x, size.max(floor))], pen);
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
            (&self.report.spectrum, "A", Ink::of(Method::Cg)),
            (&self.report.preconditioned, "M^{−1}A", Ink::of(Method::Pcg)),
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
            let relation = if spectrum.coverage == Coverage::Estimated { "≈" } else { "=" };
            let at =
                point(sheet.view.pixels.min.x + 2.0, sheet.view.to_pixels(Point::of(&[0.0, base + 0.75])).y);
            sheet.write(
                &math(format!("κ({name}) {relation} {}", number::show(spectrum.kappa()))),
                at,
                0.0,
                13.0,
                ink,
            );
        }
    }
}

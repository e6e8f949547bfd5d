//! f(x) = ½xᵀAx along each direction, for several values of another coordinate.
//!
//! With x = Σ t_i d_i, f has the cross terms t_i t_j d_iᵀAd_j. They shift each parabola sideways as
//! the other coordinates change. Conjugate directions have none, so each t_i can be found by itself.

use super::metric::Metric;
use super::state::{GramSchmidt, INKS};
use super::world::World;
use crate::geometry::camera::Triple;
use crate::geometry::{Point, Rect, Viewport, point};
use crate::kit::{Backdrop, Page, Readout, Slot};
use crate::picture::{Ink, Sheet};
use crate::scenes::parts::{cleaned, indexed, sub};
use crate::words::{Math, math, number};

/// The values of the other coordinate.
const OFFSETS: [f64; 3] = [0.0, 0.65, 1.0];
/// Directions whose cosine in the round world is below this count as conjugate.
const CONJUGATE: f64 = 1e-6;

/// The line through the lowest points stands out until they are lined up.
fn verdict_ink(cosine: f64) -> Ink {
    if cosine.abs() < CONJUGATE { Ink::TEXT } else { Ink::WARN }
}

impl GramSchmidt {
    pub(super) fn show_parabolas(&self, page: &mut Page) {
        let (construction, step) = (&self.construction, page.step);
        let a = match &self.a {
            Ok(a) if construction.rank() == construction.vectors.len() => a,
            unusable => {
                let reason =
                    unusable.as_ref().map_or_else(|fault| fault.message.clone(), |_| say!("gs.too-few"));
                let words = || vec![Readout::Words(reason.clone())];
                return page.readouts("parabolas", Slot::Side, say!("gs.parabolas"), &words);
            }
        };
        let directions: Vec<Triple> =
            (0..construction.rank()).map(|k| construction.remainder(k, step)).collect();
        let crossed = cross_terms(a, &directions);
        page.chart("parabolas", Slot::Side, say!("gs.parabolas"), Backdrop::Still, &|sheet| {
            let size = (sheet.size.x / 28.0).min(sheet.size.y / 17.0).clamp(13.0, 19.0);
            let row = |index: f64| point(sheet.size.x / 2.0, 30.0 + size * (0.7 + 1.6 * index));
            let (first, second, top) = (row(0.0), row(1.0), row(1.6).y);
            sheet.write(&math(square_terms(a, &directions)), first, 0.5, size, Ink::TEXT);
            match &crossed[..] {
                "" => sheet.write(&say!("gs.no-cross-term"), second, 0.5, size * 0.9, Ink::MUTED),
                terms => sheet.write(&math(terms), second, 0.5, size, Ink::WARN),
            }
            let width = sheet.size.x / directions.len() as f64;
            for (i, &ink) in INKS[..directions.len()].iter().enumerate() {
                let left = width * i as f64;
                let frame = Rect {
                    min: point(left + 8.0, top),
                    max: point(
                        left + (width - 8.0).max(9.0),
                        (sheet.size.y - 14.0 - 1.3 * size).max(top + 1.0),
                    ),
                };
                self.draw_family(sheet, frame, a, &directions, i);
                let below = point(frame.centre().x, frame.max.y + 6.0 + 0.7 * size);
                sheet.write(&indexed("t", i), below, 0.5, size, ink);
            }
        });
        if construction.is_finished(directions.len() - 1, step) {
            page.summary.push(if crossed.is_empty() {
                say!("gs.apart")
            } else {
                say!("gs.entangled", Math(crossed))
            });
        }
    }

    /// The parabolas along direction `i`, as the coordinate that disturbs them most is changed.
    fn draw_family(&self, sheet: &mut Sheet, frame: Rect, a: &Metric, directions: &[Triple], i: usize) {
        let cosine = |j: usize| a.cosine(directions[i], directions[j]);
        let others = (0..directions.len()).filter(|&j| j != i);
        let weight = |j: usize| cosine(j).abs().max(CONJUGATE);
        let Some(j) = others.max_by(|&j, &k| weight(j).total_cmp(&weight(k))) else { return };
        // Lengths are measured in the A-norm, in a unit that holds still while the direction is built.
        let unit = a.length(self.construction.vector(j)).max(a.length(self.construction.direction(j)));
        let (across, cosine) = (a.length(directions[j]) / unit, cosine(j));
        sheet.view = Viewport::stretched(Rect { min: point(-1.6, -0.04), max: point(1.6, 1.9) }, frame);
        sheet.line(&[point(-1.6, 0.0), point(1.6, 0.0)], Ink::MUTED.tint(0.55).pen(1.0));
        let lowest = |offset: f64| {
            point(-cosine * offset * across, (1.0 - cosine * cosine) * (offset * across).powi(2))
        };
        for offset in OFFSETS {
            let bottom = lowest(offset);
            let curve = sheet.graph(&|t| (t - bottom.x).powi(2) + bottom.y);
            sheet.line(&curve, INKS[i].wash(1.0 - 0.5 * offset).pen(if offset == 0.0 { 2.8 } else { 2.0 }));
        }
        let locus: Vec<Point> = (0..=40).map(|k| lowest(f64::from(k) / 30.0)).collect();
        sheet.line(&locus, verdict_ink(cosine).pen(1.4).dashed());
        for offset in OFFSETS {
            sheet.dot(lowest(offset), 4.2, verdict_ink(cosine));
        }
    }
}

/// "f = " and the terms ½ d_iᵀAd_i t_i², as markup.
fn square_terms(a: &Metric, directions: &[Triple]) -> String {
    let term = |(i, &d): (usize, &Triple)| {
        let coefficient = number::show_digits(a.length(d).powi(2) / 2.0, 3);
        format!("\\ink{{{}}}{{{coefficient} {}^2}}", INKS[i].name(), sub("t", i))
    };
    format!("f = {}", directions.iter().enumerate().map(term).collect::<Vec<_>>().join(" + "))
}

/// The terms d_iᵀAd_j t_i t_j that do not vanish, each with its sign, as markup.
fn cross_terms(a: &Metric, directions: &[Triple]) -> String {
    let mut terms = Vec::new();
    for (j, &v) in directions.iter().enumerate() {
        for (i, &u) in directions[..j].iter().enumerate() {
            let cosine = cleaned(a.cosine(u, v), 1.0);
            if cosine.abs() >= CONJUGATE {
                let size = number::show_digits(cosine.abs() * a.length(u) * a.length(v), 3);
                terms.push(format!(
                    "{} {size} {}{}",
                    if cosine < 0.0 { "−" } else { "+" },
                    sub("t", i),
                    sub("t", j)
                ));
            }
        }
    }
    terms.join(" ")
}

/// In the plane: the lines along d₀ over which the first family stands, and the lowest point of each.
/// They pass through multiples of `second`, the other direction so far.
pub(super) fn draw_lines(sheet: &mut Sheet, world: &World, a: &Metric, second: Triple) {
    let first = world.construction.direction(0);
    let cosine = a.cosine(first, second);
    let lowest = second - first * (cosine * a.length(second) / a.length(first));
    for offset in OFFSETS {
        sheet.full_line(world.at(second * offset), world.at(first).vector(), INKS[0].wash(0.3).pen(1.2));
        sheet.dot(world.at(lowest * offset), 4.2, verdict_ink(cosine));
    }
    sheet.line(&[Point::ZERO, world.at(lowest * 1.3)], verdict_ink(cosine).wash(0.7).pen(1.2).dashed());
}

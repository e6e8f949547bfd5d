//! Affine invariance: a skew of the variables changes the gradient's path but not Newton's.

use super::{Lesson, Newton};
use crate::geometry::{Map, Point};
use crate::picture::Ink;
use crate::problems::objective::Composed;
use crate::scenes::kit::{Fault, Page, Slot, Values};
use crate::scenes::parts::{
    indexed,
    landscape::Landscape,
    race::{self, Racer},
    smooth,
};
use crate::solvers::Stop;
use crate::words::{math, number};

/// Runs the methods on z ↦ f(Tz), from the same point.
pub fn read(values: &Values, landscape: &Landscape, x0: &[f64]) -> Result<Lesson, Fault> {
    let map = Map::of(&[1.0, values.number("skew"), 0.0, 1.0]);
    let z0 = map.inverse().apply(Point::of(x0).vector()).array();
    Ok(Lesson::Skew(
        map,
        smooth::race(values, &Composed { inner: &landscape.formula, map: &map.rows() }, &z0)?.0,
    ))
}

impl Newton {
    pub(super) fn show_skew(&self, page: &mut Page, map: Map, skewed: &[Racer]) {
        let (x0, there) = (Point::of(&self.x0), |p: &Point| map.inverse().apply(p.vector()).point());
        let returned: Vec<Vec<Point>> = skewed
            .iter()
            .map(|racer| racer.path.iter().map(|z| map.apply(z.vector()).point()).collect())
            .collect();
        page.plane(
            "original",
            Slot::Stage,
            say!("skew.original"),
            "view",
            &self.landmarks,
            &mut |sheet, page| {
                self.landscape.draw(sheet, page, Map::IDENTITY);
                for (racer, path) in skewed.iter().zip(&returned) {
                    sheet
                        .line(&path[..path.len().min(page.step as usize + 1)], racer.ink.wash(0.28).pen(6.5));
                }
                race::draw(sheet, &self.racers, page.step);
                sheet.knob("x0", x0, Ink::TEXT, say!("handle.x0"));
                sheet.label(x0, indexed("x", 0), Ink::TEXT);
                sheet.aside(0, &say!("skew.legend"), Ink::MUTED);
                race::label(sheet, &self.racers);
            },
        );
        let mut points: Vec<Point> = self.landmarks.iter().map(there).collect();
        let settled = skewed.iter().filter(|racer| racer.run.stop == Stop::Converged);
        points.extend(settled.flat_map(|racer| racer.path.iter().take(30)));
        page.plane(
            "skewed",
            Slot::Stage,
            say!("skew.skewed", math(if map.1.x < 0.0 { "−" } else { "+" }), map.1.x.abs()),
            "view2",
            &points,
            &mut |sheet, page| {
                self.landscape.draw(sheet, page, map);
                race::draw(sheet, skewed, page.step);
                sheet.knob("z0", there(&x0), Ink::TEXT, say!("handle.image", say!("handle.x0")));
                sheet.label(there(&x0), indexed("z", 0), Ink::TEXT);
                race::label(sheet, skewed);
            },
        );
        for (racer, path) in self.racers.iter().zip(&returned) {
            let size = racer.path.iter().map(|&p| (p - x0).length()).fold(0.0, f64::max);
            let apart = racer.path.iter().zip(path).map(|(&p, &q)| (p - q).length()).fold(0.0, f64::max);
            let name = race::inked(racer.ink, racer.name.clone());
            page.note(if apart <= 1e-8 * size {
                say!("skew.same", name)
            } else {
                say!("skew.different", name, number::round(apart, 2))
            });
        }
    }
}

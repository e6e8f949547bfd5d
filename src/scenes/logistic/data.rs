//! With two features: the samples, and each method's boundary between them.

use super::state::Regression;
use crate::geometry::{Point, Rect, Vector, vector};
use crate::kit::common::VIEW;
use crate::kit::{Page, Slot};
use crate::picture::{HandleId, Ink, Marker, Sheet};
use crate::scenes::parts::scaled;
use crate::words::number;

impl Regression {
    pub(super) fn show_data(&self, page: &mut Page) {
        let mut points: Vec<Point> = self.report.points.iter().map(|sample| Point::of(sample)).collect();
        points.extend(Rect::around(Point::ZERO, vector(0.8, 0.8) * self.arm()).corners());
        page.plane("data", Slot::Stage, say!("logistic.data"), VIEW.name, &points, &mut |sheet, page| {
            self.draw_data(sheet, page.step)
        });
    }

    /// The samples, and each method's boundary aᵀx = 0 at `step`.
    fn draw_data(&self, sheet: &mut Sheet, step: f64) {
        let reach = sheet.pixels(sheet.size.length()) + sheet.view.centre.vector().length();
        let boundary =
            |normal: Vector| [-1.0, 1.0].map(|side| (normal.unit().turned() * (side * reach)).point());
        let normals = self.tracks.iter().map(|track| {
            let k = (step as usize).min(track.run.steps);
            track.path[k].towards(track.path[(k + 1).min(track.run.steps)], step.fract()).vector()
        });
        let normals: Vec<Vector> = normals.collect();
        if let Some(&normal) = normals.last() {
            let ([from, to], out) = (boundary(normal), normal.unit() * reach);
            sheet.fill(&[from, to, to + out, from + out], Ink::LEVEL.tint(0.13));
        }
        sheet.axes();
        // The marks are as large as the room for each sample allows.
        let room = sheet.size.x.min(sheet.size.y) / (self.report.points.len() as f64).sqrt();
        let radius = (0.13 * room).clamp(2.8, 4.4);
        for sample in &self.report.points {
            match sample[2] > 0.0 {
                true => sheet.mark(Point::of(sample), Marker::Circle, radius, Ink::TEXT.wash(0.75)),
                false => sheet.hollow(Point::of(sample), Marker::Square, 0.8 * radius, Ink::MUTED),
            }
        }
        sheet.aside(0, &say!("logistic.legend"), Ink::MUTED);
        sheet.line(&boundary(self.x0), Ink::TEXT.wash(0.5).pen(1.1).dashed());
        for (i, (track, &normal)) in self.tracks.iter().zip(&normals).enumerate() {
            let hides = i > 0 && normal.unit().cross(normals[i - 1].unit()).abs() < 0.005;
            sheet.line(
                &boundary(normal),
                if hides { track.ink.pen(2.2).alternating() } else { track.ink.pen(2.2) },
            );
            sheet.label_end(&boundary(normal), say!("bold", track.short_name()), track.ink);
        }
        // The arrow is there to be dragged: the dashed boundary already shows the start.
        if !sheet.allows(HandleId::Start) {
            return;
        }
        let tip = (self.x0.unit() * self.arm()).point();
        sheet.arrow(Point::ZERO, tip, Ink::FIRST.pen(1.8));
        sheet.offer(HandleId::Start, tip, Ink::FIRST, say!("handle.x0"));
        let factor = number::round(self.arm() / self.x0.length(), 2);
        let name = scaled::name(if factor.is_normal() { factor } else { 1.0 }, "x_0");
        sheet.label_towards(tip, self.x0, name, Ink::FIRST);
    }
}

//! An angle, marked with its size.

use crate::geometry::{Point, Vector};
use crate::picture::{Ink, Sheet};
use crate::words::{math, number};

/// Degrees as markup, to `digits` digits or as many more as show that the angle is not right.
pub(super) fn degrees(angle: f64, digits: usize) -> String {
    let digits = (digits..16).find(|&digits| number::round(angle, digits) != 90.0).unwrap_or(digits);
    number::show_digits(angle, digits)
}

/// Marks the angle at `vertex` between `u` and `v`: with an arc, or a square once it is right.
pub(super) fn draw(sheet: &mut Sheet, vertex: Point, u: Vector, v: Vector, ink: Ink) {
    let radius = (0.5 * u.length().min(v.length())).min(sheet.pixels(sheet.size.y.min(520.0) / 13.0));
    let (cosine, sine) = (u.unit().dot(v.unit()), u.unit().cross(v.unit()));
    if radius < sheet.pixels(5.0) || !(cosine + sine).is_finite() {
        return;
    }
    let (is_right, sweep) = (cosine.abs() < 1e-9, sine.atan2(cosine));
    let towards = |share: f64| Vector::at_angle(u.angle() + share * sweep);
    let rim: Vec<Point> = if is_right {
        [u.unit(), u.unit() + v.unit(), v.unit()].map(|side| vertex + side * (0.7 * radius)).into()
    } else {
        (0..=24).map(|i| vertex + towards(f64::from(i) / 24.0) * radius).collect()
    };
    sheet.fill(&[&[vertex], &rim[..]].concat(), ink.wash(if is_right { 0.3 } else { 0.16 }));
    sheet.line(&rim, ink.pen(1.4));
    let size = if is_right { 90.0 } else { sweep.abs().to_degrees() };
    let name = math(format!("{}°", degrees(size, if size < 99.5 { 2 } else { 3 })));
    sheet.first(&mut |sheet| {
        sheet.label_towards(vertex + towards(0.5) * radius, towards(0.5), name.clone(), ink);
    });
}

//! Vectors that are too long or too short to draw to scale, and so say their factor.

use crate::geometry::{Vector, ticks};
use crate::picture::Sheet;
use crate::words::{Message, math, number};

/// A round factor that brings `longest` to between 0.4 and 1 times `pixels`; 1 if that is near enough.
pub(crate) fn factor(sheet: &Sheet, longest: Vector, pixels: f64) -> f64 {
    let most = sheet.pixels(pixels) / longest.length();
    if most.is_normal() && !(0.8..2.5).contains(&most) {
        number::round(ticks::round_step(0.4 * most), 1)
    } else {
        1.0
    }
}

/// The name of `factor` times `symbol`, such as 0.02 d.
pub(crate) fn name(factor: f64, symbol: &str) -> Message {
    math(match number::show(factor) {
        _ if factor == 1.0 => symbol.into(),
        _ if factor == -1.0 => format!("−{symbol}"),
        factor => format!("{factor} {symbol}"),
    })
}

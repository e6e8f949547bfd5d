//! Pictures as plain data, and the sheet that scenes draw them on.

mod axes;
mod chart;
mod ink;
mod labels;
mod marks;
mod shape;
mod sheet;
pub mod text;

pub use chart::{Axis, Series};
pub use ink::{Ink, Marker, Paint, Palette, Pen};
pub use shape::{Plot, Shape};
pub use sheet::{Handle, Sheet};

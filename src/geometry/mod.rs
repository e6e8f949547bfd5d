//! Points, views, clipping and level sets, all in f64.

pub mod contour;
mod point;

pub use point::{Point, Rect, Vector, point, vector};

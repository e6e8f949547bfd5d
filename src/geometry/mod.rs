//! Points, views, clipping and level sets, all in f64.

pub mod camera;
pub mod clip;
pub mod conic;
pub mod contour;
mod map;
mod point;
pub(crate) mod samples;
pub(crate) mod terrain;
pub(crate) mod thin;
pub mod ticks;
mod view;
mod viewport;

pub use map::Map;
pub use point::{Point, Rect, Vector, point, vector};
pub use viewport::Viewport;

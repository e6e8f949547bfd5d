//! Pictures as plain data, and the sheet that scenes draw them on.

mod axes;
mod chart;
mod convergence;
mod floor;
mod handle;
mod ink;
mod labels;
mod marks;
mod offers;
mod shape;
mod sheet;
pub mod text;
mod writing;

pub use crate::solvers::methods::Marker;
pub use chart::Axis;
pub use convergence::Series;
pub(crate) use floor::{Laying, UNSEEN};
pub use handle::Handle;
pub(crate) use handle::HandleId;
pub use ink::{Ink, Paint, Palette, Pen};
pub(crate) use marks::{path_pen, walked};
pub(crate) use offers::DOT_RADIUS;
pub use shape::{Plot, Shape};
pub(crate) use sheet::CloseUp;
pub use sheet::Sheet;

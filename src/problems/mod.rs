//! The functions that the methods minimise.

mod analysis;
pub mod objective;
mod quadratic;

pub use analysis::{Analysis, Kind};
pub use quadratic::Quadratic;

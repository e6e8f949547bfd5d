//! The functions that the methods minimise.

mod analysis;
mod exact;
pub mod objective;
mod quadratic;

pub use analysis::{Analysis, Kind};
pub use exact::{ExactProblem, MAX_EXACT_ORDER};
pub use quadratic::Quadratic;

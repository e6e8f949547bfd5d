//! Methods for Ax = b, which is to say for quadratics. Start reading at `cg.rs`.

mod accuracy;
pub(super) mod cd;
mod cg;
pub(crate) mod convergence;
mod exact;
pub(super) mod given;
pub(super) mod iterate;
pub(super) mod metric;
pub(super) mod momentum;
mod normalised;
mod precondition;
mod prepare;
mod recurrence;
pub(super) mod reorthogonalised;
mod seeds;
mod setup;
pub(crate) mod solver;
pub(super) mod steepest;
mod stepper;
#[cfg(test)]
mod tests;
mod transformed;
#[doc(hidden)]
pub mod worked;

pub use accuracy::MAX_ANALYSED_ORDER;
pub use exact::MAX_EXACT_STEPS;
pub use reorthogonalised::MAX_KEPT_NUMBERS;
pub use seeds::{Directions, MAX_DIRECTIONS};
pub(crate) use setup::Setup;
pub use setup::{MAX_STEPS, MAX_WORK, Preconditioner};
pub use transformed::Transformed;

#[allow(deprecated)]
pub use crate::released::{
    experiment,
    linear::{Settings, solve, solve_exact},
};

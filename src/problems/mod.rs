//! The functions that the methods minimise.

mod analysis;
mod design;
mod exact;
mod generate;
mod modes;
pub(crate) mod named;
pub mod objective;
mod poisson;
mod quadratic;
mod rotation;

pub(crate) use analysis::Definiteness;
pub use analysis::{Analysis, Definiteness as Kind};
pub use design::{Design, Family, MAX_DENSE_DESIGN, MAX_EIGENVALUE, MAX_POISSON_DESIGN};
pub use exact::{ExactProblem, MAX_EXACT_ORDER};
pub use generate::{Generated, Generator};
pub use modes::Modes;
pub use poisson::MAX_POISSON_MODES;
pub use quadratic::Quadratic;

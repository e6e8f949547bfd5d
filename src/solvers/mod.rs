//! One small stepper a method, and the one driver that records a run.

mod allowance;
pub mod bounds;
mod driver;
pub mod linear;
pub(crate) mod methods;
pub mod nonlinear;
mod options;
pub mod polynomials;
mod run;

pub(crate) use driver::Measurement;
pub use driver::{DEFAULT_TOL, Driver, Measurement as Reading, Step, Stepper, drive};
pub(crate) use linear::Setup;
pub use linear::{Directions, Preconditioner, Transformed, worked};
pub use options::{Arithmetic, Precond};
pub use run::{Fractions, MAX_PATH_ORDER, Run, Stop};

#[allow(deprecated)]
pub use crate::released::{
    experiment,
    linear::{Settings, solve, solve_exact},
    method::Method,
};

//! One small stepper a method, and the one driver that records a run.

mod allowance;
pub mod bounds;
mod driver;
pub mod linear;
mod method;
pub mod nonlinear;
pub mod polynomials;
mod run;

pub use driver::{DEFAULT_TOL, Driver, Measurement, Step, Stepper, drive};
pub use linear::{Directions, Preconditioner, Settings, Transformed, experiment, solve, solve_exact, worked};
pub use method::{Arithmetic, Method, Precond};
pub use run::{Fractions, MAX_PATH_ORDER, Run, Stop};

/// The former name of [`Measurement`].
#[deprecated(note = "use `Measurement`")]
pub type Reading = Measurement;

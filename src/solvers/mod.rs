//! One small stepper a method, and the one driver that records a run.

mod driver;
mod method;
pub mod nonlinear;
mod run;

pub use driver::{DEFAULT_TOL, Driver, Reading, Step, Stepper, drive};
pub use method::{Arithmetic, Method, Precond};
pub use run::{Fractions, MAX_PATH_ORDER, Run, Stop};

//! Methods for functions that are not quadratic. Start reading at `descent.rs`.
//!
//! A method is a rule for the next direction, written once for floats and fractions. One stepper
//! joins any rule to a line search, and the common driver runs that.

mod backtracking;
pub(super) mod beta;
mod conditions;
mod conjugate;
mod curvature;
mod descent;
pub(super) mod family;
pub(crate) mod fit;
mod function;
mod lbfgs;
mod line_search;
pub(crate) mod minimizer;
mod newton;
mod posed;
pub(super) mod quasi_newton;
mod rule;
mod settling;
mod setup;
mod stationary;
mod step_length;
mod stepper;
#[cfg(test)]
mod tests;
mod trace;
mod verdict;
pub(crate) mod worked;

pub use conditions::{Conditions, Ending, LineSearch, Search, Trial};
#[doc(hidden)]
pub use curvature::steepest_direction;
#[doc(hidden)]
pub use fit::MAX_POINTS;
pub use minimizer::{Outcome, default_step, minimum_near};
#[doc(hidden)]
pub use newton::{MOST_DIGITS, correct_digits, guaranteed_radius};
pub use setup::{MAX_MATRIX_ORDER, MAX_STEPS, MAX_WORK, Restart};
pub use trace::{Event, StepTrace};

pub(crate) use beta::Beta;
pub(crate) use family::Family;
pub(crate) use quasi_newton::{Products, Update};
pub(crate) use setup::Setup;
pub(crate) use trace::MAX_RECORDED_ORDER;

#[allow(deprecated)]
pub use crate::released::nonlinear::{Entry, Fit, METHODS, Minimizer, Report, Settings, minimize};

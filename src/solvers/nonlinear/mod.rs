//! Methods for functions that are not quadratic.
//!
//! A method is a rule for the next direction. One stepper joins any rule to a line search, and
//! the common driver runs that.

mod conjugate;
mod curvature;
mod descent;
mod fit;
mod limited;
mod line_search;
mod minimizer;
mod newton;
mod quasi_newton;
mod rule;
mod settings;
mod trace;
mod verdict;

pub use curvature::steepest_direction;
pub use fit::{Entry, Fit, MAX_POINTS, Report};
pub use line_search::{Conditions, Ending, LineSearch, Search, Trial};
pub use minimizer::{Minimizer, Outcome, default_step, minimize, minimum_near};
pub use newton::{MOST_DIGITS, correct_digits, guaranteed_radius};
pub use settings::{MAX_MATRIX_ORDER, MAX_STEPS, MAX_WORK, METHODS, Restart, Settings};
pub use trace::{Event, StepTrace};

//! Methods for functions that are not quadratic. Start at [`minimize`].
//!
//! A method is a rule for the next direction, written once for floats and fractions. One stepper
//! joins any rule to a line search, and the common driver runs that.

// Each module uses only those listed before it.

mod family;

mod conditions;

mod backtracking;

mod line_search;

mod settings;
mod trace;

mod function;

mod curvature;

mod rule;

mod conjugate;
mod newton;
mod posed;
mod quasi_newton;

mod lbfgs;

mod settling;
mod step_length;

mod stationary;

mod verdict;

mod descent;

mod stepper;

mod minimizer;

mod fit;
pub(crate) mod worked;

pub use conditions::{Conditions, Ending, LineSearch, Search, Trial};
#[doc(hidden)]
pub use curvature::steepest_direction;
pub use family::METHODS;
#[doc(hidden)]
pub use fit::{Entry, Fit, MAX_POINTS, Report};
pub use minimizer::{Minimizer, Outcome, default_step, minimize, minimum_near};
#[doc(hidden)]
pub use newton::{MOST_DIGITS, correct_digits, guaranteed_radius};
pub use settings::{MAX_MATRIX_ORDER, MAX_STEPS, MAX_WORK, Restart, Settings};
pub use trace::{Event, StepTrace};

pub(crate) use conjugate::beta_ratio;
pub(crate) use family::{Beta, Family, METHOD_NAMES, Update};
pub(crate) use minimizer::minimize_with;
pub(crate) use settings::Setup;
pub(crate) use trace::MAX_RECORDED_ORDER;

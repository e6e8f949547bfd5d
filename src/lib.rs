//! Conjugate gradients and their relatives, with a record of every step, and the interactive
//! figures that show why they work.
//!
//! | To | Call |
//! | --- | --- |
//! | Solve Ax = b, in floats or in fractions | [`solvers::solve`] |
//! | Minimise a formula, a logistic loss or your own [`Objective`](problems::objective::Objective) | [`solvers::nonlinear::minimize`] |
//! | Do either from text, with the options of the JavaScript package | [`api::solve::solve`], [`api::minimize::minimize`] |
//! | Read a matrix, a data set or a formula | [`input`] |
//!
//! Each returns a [`Run`](solvers::Run). A method that fails is a result, whose `stop` and `notes`
//! say why; only bad input is an error, a [`Message`](words::Message) that names the cause.
//!
//! ```
//! use cgviz::input::formula::Formula;
//! use cgviz::problems::Quadratic;
//! use cgviz::solvers::{self, Arithmetic, Method, Settings, Stop, nonlinear};
//!
//! // Conjugate gradients end a 2 × 2 system in two steps.
//! let problem = Quadratic::dense(&[3.0, 2.0, 2.0, 6.0], &[2.0, -8.0])?;
//! let settings = Settings { arithmetic: Arithmetic::Exact, ..Settings::of(Method::Cg) };
//! let run = solvers::solve(&problem, &[-2.0, -2.0], &settings)?;
//! assert_eq!(run.x, [2.0, -2.0]);
//! assert_eq!(run.exact.unwrap().alpha, ["13/75", "75/182"]);
//!
//! // BFGS follows Rosenbrock's valley to (1, 1).
//! let f = Formula::parse("(1 - x)^2 + 100(y - x^2)^2")?;
//! let run = nonlinear::minimize(&f, &[-1.2, 1.0], nonlinear::Settings::of(Method::Bfgs))?.run;
//! assert_eq!(run.stop, Stop::Converged);
//! assert!((run.x[0] - 1.0).abs() < 1e-5);
//! # Ok::<(), cgviz::words::Message>(())
//! ```
//!
//! To read the source beside a lecture, start at `src/solvers/linear/cg.rs`. The modules that draw
//! the figures are left out of these pages; `docs/architecture.md` maps them.

// Each module uses only those listed before it.

#[macro_use]
pub mod words;

pub mod linalg;
pub mod problems;

pub mod input;

pub mod solvers;

pub mod api;

#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod picture;

#[doc(hidden)]
pub mod scenes;

#[doc(hidden)]
pub mod paint;

#[doc(hidden)]
pub mod figure;

mod bindings;

//! Conjugate gradients and their relatives, with a record of every step, and the figures that show
//! why they work.
//!
//! # Solve
//!
//! Numbers are given as a student would type them, and methods by name. Every method returns a
//! [`Run`](solvers::Run). One that fails is still a result, whose `stop` and `notes` say why. Only bad
//! input is an error: a [`Message`](words::Message) that names the cause.
//!
//! ```
//! use cgviz::api::solve::{Options, solve};
//!
//! let (a, b, x0) = (Some("3 2; 2 6".into()), Some("2 -8".into()), Some("-2 -2".into()));
//! let run = solve(&Options { a, b, x0, arithmetic: Some("exact".into()), ..Options::default() })?;
//!
//! // Conjugate gradients end a 2 × 2 system in two steps.
//! assert_eq!(run.x, [2.0, -2.0]);
//! assert_eq!(run.exact.unwrap().alpha, ["13/75", "75/182"]);
//! # Ok::<(), cgviz::words::Message>(())
//! ```
//!
//! # Minimise
//!
//! The function is a formula or a logistic loss. For one written in Rust, see
//! [`minimize_objective`](api::minimize::minimize_objective).
//!
//! ```
//! use cgviz::api::minimize::{Options, minimize};
//! use cgviz::solvers::Stop;
//!
//! let (f, x0) = (Some("(1 - x)^2 + 100(y - x^2)^2".into()), Some("-1.2 1".into()));
//! let run = minimize(Options { f, x0, method: Some("bfgs".into()), ..Options::default() })?;
//!
//! // BFGS follows Rosenbrock's valley to (1, 1).
//! assert_eq!(run.stop, Stop::Converged);
//! assert!(run.x.iter().all(|x| (x - 1.0).abs() < 1e-6));
//! # Ok::<(), cgviz::words::Message>(())
//! ```
//!
//! # Read a matrix
//!
//! [`input`] reads CSV, Matrix Market, and what NumPy, MATLAB and LaTeX write. An error has a place.
//!
//! ```
//! use cgviz::api::solve::{Options, solve_problem};
//! use cgviz::{input::read_matrix, problems::Quadratic};
//!
//! let file = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 -1\n2 2 2";
//! let problem = Quadratic::new(&read_matrix(file)?, Some(&[1.0, 0.0]), 0.0)?;
//! assert_eq!(solve_problem(&problem, &Options::default())?.path[1], [0.5, 0.0]);
//!
//! assert_eq!(read_matrix("2 -1; -1 two").unwrap_err().position(), Some(9));
//! # Ok::<(), cgviz::words::Message>(())
//! ```
//!
//! # Draw a figure
//!
//! A [`Figure`](figure::Figure) takes the attributes of the element `<cg-viz>`, and needs no browser.
//!
//! ```
//! use cgviz::figure::{Figure, Layout};
//! use cgviz::picture::Palette;
//!
//! let mut figure = Figure::default();
//! figure.load(&[("scene", "descent"), ("a", "3 2; 2 6"), ("methods", "sd cg")])?;
//! let dark = false;
//! let svg = figure.export(&Layout::new(640.0))?.svg(&Palette::new(dark));
//! assert!(svg.starts_with("<svg") && svg.contains("2 steps"));
//! # Ok::<(), cgviz::words::Message>(())
//! ```
//!
//! To read the source beside a lecture, start at `src/solvers/linear/cg.rs`. The parts that figures are
//! drawn with are left out of these pages; `docs/architecture.md` maps them.

// Each module uses only those listed before it, but to export a wrapper from `released`.

#[macro_use]
pub mod words;

pub mod linalg;
pub mod problems;

pub mod input;

pub mod solvers;

pub mod api;

#[doc(hidden)]
pub mod geometry;
pub mod picture;

mod kit;

pub mod scenes;

#[doc(hidden)]
pub mod paint;

pub mod figure;

mod released;

mod bindings;

#[cfg(test)]
mod testing;

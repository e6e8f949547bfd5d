//! Solvers and interactive figures that show why conjugate gradients work.
//!
//! Each module uses only those listed before it; `docs/architecture.md` has the map.

#[macro_use]
pub mod words;

pub mod linalg;
pub mod problems;

pub mod input;

pub mod solvers;

pub mod api;

pub mod geometry;
pub mod picture;

pub mod scenes;

pub mod paint;

pub mod figure;

mod bindings;

//! The linear methods, checked against theorems and reference values.

mod analysis;
mod common;
mod gradient;
mod pitfalls;

//! The linear methods, checked against theorems and reference values.

mod analysis;
mod common;
mod exact;
mod facts;
mod gradient;
mod gram_schmidt;
mod pitfalls;
mod preconditioning;

//! The linear methods, checked against theorems and reference values.

mod analysis;
mod common;
mod exact;
mod experiments;
mod facts;
mod generated;
mod gradient;
mod gram_schmidt;
mod honesty;
mod limits;
mod pitfalls;
mod preconditioning;

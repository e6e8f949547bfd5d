//! The calls behind `cgviz.solve` and `cgviz.minimize`: text in, a run out.

mod data;
pub mod minimize;
mod options;
pub mod solve;
mod source;

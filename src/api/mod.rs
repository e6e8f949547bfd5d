//! The calls behind `cgviz.solve` and `cgviz.minimize`: text in, a run out.

pub mod minimize;
pub mod solve;

//! The functions that the methods minimise.

pub mod objective;

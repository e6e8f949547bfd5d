//! Released items whose shape is in the way, as thin wrappers of their private successors.
//!
//! Each is exported at its old path by the module that it came from, and is deprecated, so the crate
//! itself cannot use one unnoticed. None of them ever changes: a new method, option or read-out goes
//! into the successor alone.

#![allow(deprecated)]

pub mod experiment;
mod figure;
pub(crate) mod json;
pub mod kit;
pub(crate) mod linear;
pub(crate) mod method;
pub(crate) mod nonlinear;
mod page;
mod picture;
pub(crate) mod readout;
pub(crate) mod scaled;
pub(crate) mod scene;
mod values;

//! Numbers, matrices and the kernels that the solvers are made of.

mod entries;

pub use entries::Entries;

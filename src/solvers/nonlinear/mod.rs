//! Methods for functions that are not quadratic.

//! One small stepper a method, and the one driver that records a run.

pub mod nonlinear;

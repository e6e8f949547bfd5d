//! The functions of one argument, each with its first two derivatives.

use crate::problems::objective::{sigmoid, softplus};
use std::f64::consts::{LOG2_E, LOG10_E};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Function {
    Negate,
    /// A constant power. It is never written: constant folding makes it.
    Power(f64),
    Sqrt,
    Abs,
    Exp,
    Log,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Softplus,
}

use Function::*;

/// The first name of a function is the one shown.
pub(super) const NAMES: [(&str, Function); 20] = [
    ("sqrt", Sqrt),
    ("abs", Abs),
    ("exp", Exp),
    ("log", Log),
    ("ln", Log),
    ("log2", Log2),
    ("log10", Log10),
    ("sin", Sin),
    ("cos", Cos),
    ("tan", Tan),
    ("arcsin", Asin),
    ("asin", Asin),
    ("arccos", Acos),
    ("acos", Acos),
    ("arctan", Atan),
    ("atan", Atan),
    ("sinh", Sinh),
    ("cosh", Cosh),
    ("tanh", Tanh),
    ("softplus", Softplus),
];

impl Function {
    pub fn name(self) -> &'static str {
        NAMES.iter().find(|entry| entry.1 == self).map_or("", |entry| entry.0)
    }

    /// The rarer functions are made of the common ones, which keeps the module small.
    pub fn value(self, u: f64) -> f64 {
        match self {
            Negate => -u,
            Power(p) => power(u, p),
            Sqrt => u.sqrt(),
            Abs => u.abs(),
            Exp => u.exp(),
            Log => u.ln(),
            Log2 => u.ln() * LOG2_E,
            Log10 => u.ln() * LOG10_E,
            Sin => u.sin(),
            Cos => u.cos(),
            Tan => u.sin() / u.cos(),
            Asin => (u / ((1.0 - u) * (1.0 + u)).sqrt()).atan(),
            Acos => 2.0 * ((1.0 - u) / (1.0 + u)).sqrt().atan(),
            Atan => u.atan(),
            Sinh => 0.5 * (u.exp_m1() - (-u).exp_m1()),
            Cosh => 0.5 * (u.exp() + (-u).exp()),
            Tanh => {
                let t = (-2.0 * u.abs()).exp_m1();
                (t / (t + 2.0)).copysign(u)
            }
            Softplus => softplus(u),
        }
    }

    /// The first and second derivatives at `u`, where the function has the value `v`.
    pub fn derivatives(self, u: f64, v: f64) -> (f64, f64) {
        let logarithm = |factor: f64| (factor / u, -factor / (u * u));
        let arcsine = |sign: f64| {
            let slope = sign / ((1.0 - u) * (1.0 + u)).sqrt();
            (slope, u * slope * slope * slope)
        };
        match self {
            Negate => (-1.0, 0.0),
            Power(p) => (times(p, power(u, p - 1.0)), times(p * (p - 1.0), power(u, p - 2.0))),
            Sqrt => (0.5 / v, -0.25 / (u * v)),
            // Zero is a subgradient at the kink.
            Abs => (if u == 0.0 { 0.0 } else { u.signum() }, 0.0),
            Exp => (v, v),
            Log => logarithm(1.0),
            Log2 => logarithm(LOG2_E),
            Log10 => logarithm(LOG10_E),
            Sin => (u.cos(), -v),
            Cos => (-u.sin(), -v),
            Tan => (1.0 + v * v, 2.0 * v * (1.0 + v * v)),
            Asin => arcsine(1.0),
            Acos => arcsine(-1.0),
            Atan => {
                let slope = 1.0 / (1.0 + u * u);
                (slope, -2.0 * u * slope * slope)
            }
            Sinh => (Cosh.value(u), v),
            Cosh => (Sinh.value(u), v),
            Tanh => {
                let slope = power(Cosh.value(u), -2.0);
                (slope, -2.0 * v * slope)
            }
            Softplus => (sigmoid(u), sigmoid(u) * sigmoid(-u)),
        }
    }
}

/// A product in which zero beats infinity, so that a term which is absent stays absent.
pub(super) fn times(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 { 0.0 } else { a * b }
}

/// uᵖ, by multiplication for small whole p. Unlike `powf`, it is undefined whenever u or p is.
pub(super) fn power(u: f64, p: f64) -> f64 {
    if u.is_nan() || p.is_nan() {
        f64::NAN
    } else if p.abs() <= 16.0 && f64::from(p as i32) == p {
        u.powi(p as i32)
    } else {
        u.powf(p)
    }
}

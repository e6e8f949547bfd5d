//! The functions of one argument: their names and their values as floats.

use crate::problems::objective::softplus;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Function {
    Negate,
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
    pub(super) fn name(self) -> &'static str {
        NAMES.iter().find(|entry| entry.1 == self).map_or("", |entry| entry.0)
    }

    pub(super) fn value(self, u: f64) -> f64 {
        match self {
            Negate => -u,
            Sqrt => u.sqrt(),
            Abs => u.abs(),
            Exp => u.exp(),
            Log => u.ln(),
            Log2 => u.log2(),
            Log10 => u.log10(),
            Sin => u.sin(),
            Cos => u.cos(),
            Tan => u.tan(),
            Asin => u.asin(),
            Acos => u.acos(),
            Atan => u.atan(),
            Sinh => u.sinh(),
            Cosh => u.cosh(),
            Tanh => u.tanh(),
            Softplus => softplus(u),
        }
    }
}

//! A formula as markup, with the fewest brackets that leave one reading.

use super::{
    function::Function,
    names::Naming,
    program::{Op, Operator},
};
use crate::{
    linalg::{Number, Scalar},
    words::number,
};
use std::f64::consts::{E, PI};

/// How tightly a piece holds together, loosest first.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Binding {
    #[default]
    Sum,
    Product,
    Fraction,
    Power,
    Atom,
}

#[derive(Default)]
struct Piece {
    text: String,
    binding: Binding,
}

impl Piece {
    fn new(binding: Binding, parts: &[&str]) -> Piece {
        Piece { text: parts.concat(), binding }
    }

    /// The text, bracketed if it binds more loosely than `least`.
    fn within(&self, least: Binding) -> String {
        if self.binding < least { ["(", &self.text, ")"].concat() } else { self.text.clone() }
    }

    /// The same after an operator, where a leading minus needs brackets too.
    fn following(&self, least: Binding) -> String {
        self.within(if self.text.starts_with('−') { Binding::Atom } else { least })
    }

    /// The same above or below a fraction bar, where two bars would look alike.
    fn storey(&self) -> String {
        self.within(if self.binding == Binding::Fraction { Binding::Atom } else { Binding::Sum })
    }
}

pub(super) fn markup(written: &[Op<Number>], naming: Naming) -> String {
    let mut stack: Vec<Piece> = Vec::new();
    for op in written {
        let mut pop = || stack.pop().unwrap_or_default();
        let piece = match *op {
            Op::Constant(ref value) => constant(value.value()),
            Op::Power(ref p) => binary(Operator::Power, &pop(), &constant(p.value())),
            Op::Variable(i) => Piece::new(Binding::Atom, &[&naming.variable(i)]),
            Op::Unary(function) => unary(function, &pop()),
            Op::Binary(operator) => {
                let right = pop();
                binary(operator, &pop(), &right)
            }
        };
        stack.push(piece);
    }
    stack.pop().unwrap_or_default().text
}

/// A coefficient: a whole number, a fraction, or a decimal if it is not exact.
pub(super) fn coefficient(value: &Number) -> String {
    let Some(fraction) = value.fraction() else { return number::show(value.value()) };
    let text = fraction.text();
    let (sign, size) = text.strip_prefix('-').map_or(("", text.as_str()), |size| ("−", size));
    match size.split_once('/') {
        Some((top, bottom)) => format!("{sign}\\frac{{{top}}}{{{bottom}}}"),
        None => format!("{sign}{size}"),
    }
}

fn constant(value: f64) -> Piece {
    let text = match value {
        E => "e".into(),
        PI => "π".into(),
        _ => number::show_digits(value, 17),
    };
    let binding = match text.find('^') {
        Some(_) if text.contains('×') => Binding::Product,
        Some(_) => Binding::Power,
        None => Binding::Atom,
    };
    Piece { text, binding }
}

fn unary(function: Function, u: &Piece) -> Piece {
    match function {
        Function::Negate => Piece::new(Binding::Product, &["−", &u.following(Binding::Product)]),
        Function::Sqrt => Piece::new(Binding::Power, &["\\sqrt{", &u.text, "}"]),
        Function::Abs if !u.text.contains('|') => Piece::new(Binding::Atom, &["|", &u.text, "|"]),
        // Not an atom: sin(x)² could be read as the sine of x².
        _ => Piece::new(Binding::Power, &["\\t{", function.name(), "}(", &u.text, ")"]),
    }
}

fn binary(operator: Operator, a: &Piece, b: &Piece) -> Piece {
    let call = |name| Piece::new(Binding::Power, &["\\t{", name, "}(", &a.text, ", ", &b.text, ")"]);
    match operator {
        Operator::Add => Piece::new(Binding::Sum, &[&a.text, " + ", &b.following(Binding::Sum)]),
        Operator::Subtract => Piece::new(Binding::Sum, &[&a.text, " − ", &b.following(Binding::Product)]),
        Operator::Multiply => {
            let (left, right) = (a.within(Binding::Product), b.following(Binding::Product));
            // Side by side, 2·3 would read as 23 and 2·½ as two and a half.
            let gap = if right.starts_with(|c: char| c.is_ascii_digit()) || right.starts_with("\\frac") {
                "·"
            } else if right.starts_with("\\t") {
                " "
            } else {
                ""
            };
            Piece::new(Binding::Product, &[&left, gap, &right])
        }
        Operator::Divide => Piece::new(Binding::Fraction, &["\\frac{", &a.storey(), "}{", &b.storey(), "}"]),
        Operator::Power => Piece::new(Binding::Power, &[&a.within(Binding::Atom), "^{", &b.text, "}"]),
        Operator::Min => call("min"),
        Operator::Max => call("max"),
    }
}

//! Formulas in x and y: read from text, shown as understood, and differentiated exactly.
//!
//! `docs/formulas.md` gives the syntax.

mod evaluate;
mod function;
mod jet;
mod parser;
mod tokens;
mod typeset;

pub use jet::Jet;

use crate::problems::objective::{Cost, Objective, Ray, Sample};
use crate::words::Message;
use function::Function;

/// The most characters in a formula.
pub const MAX_LENGTH: usize = 1000;
/// The most brackets, signs and exponents inside one another.
pub const MAX_NESTING: usize = 40;
/// The most exponents on top of one another.
pub const MAX_TOWER: usize = 6;

/// A function of x, or of x and y.
///
/// ```
/// let f = cgviz::input::formula::Formula::parse("1/2 x^2 + xy")?;
/// assert_eq!(f.markup(), "\\frac{1}{2}x^{2} + xy");
/// assert_eq!(f.jet([2.0, 3.0]).gradient, [5.0, 2.0]);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// As it was written, in postfix order.
    written: Vec<Op>,
    /// The same with its constant parts worked out.
    program: Vec<Op>,
}

/// One instruction of a stack machine.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Op {
    Number(f64),
    /// 0 is x and 1 is y.
    Variable(usize),
    Unary(Function),
    Binary(Operator),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

impl Formula {
    /// Reads a formula. An error points at the character that caused it.
    pub fn parse(text: &str) -> Result<Formula, Message> {
        let written = parser::parse(&tokens::read(text)?)?;
        Ok(Formula { program: evaluate::fold_constants(&written), written })
    }

    /// 2 if the formula holds y, and otherwise 1.
    pub fn dimension(&self) -> usize {
        1 + usize::from(self.written.contains(&Op::Variable(1)))
    }

    /// The formula as understood, as mathematics in [markup](crate::words::markup).
    pub fn markup(&self) -> String {
        typeset::markup(&self.written)
    }

    /// The value, gradient and Hessian at (x, y). The value is NaN where f is undefined.
    pub fn jet(&self, point: [f64; 2]) -> Jet {
        evaluate::jet(&self.program, point)
    }

    /// The values alone at many points, several times faster than [`jet`](Self::jet) at each.
    pub fn values(&self, points: &[[f64; 2]]) -> Vec<f64> {
        evaluate::values(&self.program, points)
    }
}

/// A point has one coordinate or two; with one, y is zero.
impl Objective for Formula {
    fn at(&self, x: &[f64]) -> Sample {
        let jet = self.jet(plane(x));
        Sample::new(x, jet.value, jet.gradient[..x.len()].to_vec(), jet.rounding)
    }

    fn hessian(&self, at: &Sample) -> Vec<f64> {
        let [xx, xy, yy] = self.jet(plane(&at.x)).hessian;
        if at.x.len() == 1 { vec![xx] } else { vec![xx, xy, xy, yy] }
    }

    fn cost(&self) -> Cost {
        Cost { trial: 100.0 * self.program.len() as f64, product: 0.0 }
    }

    fn along(&self, ray: &Ray, alpha: f64) -> (f64, f64) {
        let (x, d) = (plane(&ray.from.x), plane(ray.d));
        let jet = self.jet([x[0] + alpha * d[0], x[1] + alpha * d[1]]);
        (jet.value, function::times(jet.gradient[0], d[0]) + function::times(jet.gradient[1], d[1]))
    }
}

fn plane(x: &[f64]) -> [f64; 2] {
    [x[0], x.get(1).copied().unwrap_or(0.0)]
}

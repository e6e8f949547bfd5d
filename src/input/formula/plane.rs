//! A function of one or two variables, which can be drawn.

use super::{evaluate, expression::Expression, taylor::Taylor};
use crate::{
    problems::objective::{Cost, Objective, Ray, Sample},
    words::Message,
};

/// A function of x, or of x and y, to be minimised.
///
/// ```
/// let f = cgviz::input::formula::Formula::parse("1/2 x^2 + xy")?;
/// assert_eq!(f.markup(), "\\frac{1}{2}x^{2} + xy");
/// assert_eq!(f.jet([2.0, 3.0]).gradient, [5.0, 2.0]);
/// # Ok::<(), cgviz::words::Message>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Formula(Expression);

/// A value with its derivatives in x and y.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Jet {
    /// f.
    pub value: f64,
    /// ∂f/∂x and ∂f/∂y.
    pub gradient: [f64; 2],
    /// ∂²f/∂x², ∂²f/∂x∂y and ∂²f/∂y².
    pub hessian: [f64; 3],
    /// A first-order bound on the rounding error in `value`. After cancellation it is far above ε|f|.
    pub rounding: f64,
}

impl Formula {
    /// Reads a formula; `max f` is read as −f. An error points at the character that caused it.
    pub fn parse(text: &str) -> Result<Formula, Message> {
        Ok(Formula(Expression::parse_in(text, 2)?.to_minimize().bare()))
    }

    /// 2 if the formula holds y, and otherwise 1.
    pub fn dimension(&self) -> usize {
        self.0.dimension()
    }

    /// The formula as understood, as mathematics in [markup](crate::words::markup).
    pub fn markup(&self) -> String {
        self.0.markup()
    }

    /// The value, gradient and Hessian at (x, y). The value is NaN where f is undefined.
    pub fn jet(&self, point: [f64; 2]) -> Jet {
        let Taylor { value, gradient, hessian, rounding } = evaluate::curved_in_plane(&self.0.floats, &point);
        Jet { value, gradient, hessian, rounding }
    }

    /// The values alone at many points, several times faster than [`jet`](Self::jet) at each.
    pub fn values(&self, points: &[[f64; 2]]) -> Vec<f64> {
        evaluate::values(&self.0.floats, points)
    }
}

/// A point has one coordinate or two; with one, y is zero.
impl Objective for Formula {
    fn at(&self, x: &[f64]) -> Sample {
        self.0.at(x)
    }

    fn hessian(&self, at: &Sample) -> Vec<f64> {
        self.0.hessian(at)
    }

    fn cost(&self) -> Cost {
        self.0.cost()
    }

    fn along(&self, ray: &Ray, alpha: f64) -> (f64, f64) {
        self.0.along(ray, alpha)
    }
}

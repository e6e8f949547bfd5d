//! Forward automatic differentiation, to second order, in two variables.

use super::{
    Operator,
    function::{Function, times},
};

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

impl Jet {
    pub(super) fn constant(value: f64) -> Jet {
        Jet { value, ..Jet::default() }
    }

    pub(super) fn variable(index: usize, value: f64) -> Jet {
        let mut jet = Jet::result(value);
        jet.gradient[index] = 1.0;
        jet
    }

    pub(super) fn apply(&self, function: Function) -> Jet {
        let value = function.value(self.value);
        let (first, second) = function.derivatives(self.value, value);
        let mut out = Jet::result(value);
        out.add_first_order(first, self);
        out.add_second_order(second, self, self);
        out
    }

    pub(super) fn combine(&self, operator: Operator, other: &Jet) -> Jet {
        let (a, b) = (self.value, other.value);
        let v = operator.value(a, b);
        // The partial derivatives of v, in the order a, b, aa, ab, bb.
        let [da, db, daa, dab, dbb] = match operator {
            Operator::Add => [1.0, 1.0, 0.0, 0.0, 0.0],
            Operator::Subtract => [1.0, -1.0, 0.0, 0.0, 0.0],
            Operator::Multiply => [b, a, 0.0, 1.0, 0.0],
            Operator::Divide => [1.0 / b, -v / b, 0.0, -1.0 / (b * b), 2.0 * v / (b * b)],
            Operator::Power => {
                let (da, daa) = Function::Power(b).derivatives(a, v);
                let log = a.ln();
                let dab = times(operator.value(a, b - 1.0), 1.0 + b * log);
                [da, times(v, log), daa, dab, times(v, log * log)]
            }
            Operator::Min | Operator::Max => return Jet { value: v, ..*if v == a { self } else { other } },
        };
        let mut out = Jet::result(v);
        out.add_first_order(da, self);
        out.add_first_order(db, other);
        out.add_second_order(daa, self, self);
        out.add_second_order(2.0 * dab, self, other);
        out.add_second_order(dbb, other, other);
        out
    }

    /// A value that has been rounded once.
    fn result(value: f64) -> Jet {
        Jet { value, rounding: f64::EPSILON * value.abs(), ..Jet::default() }
    }

    /// The chain rule's terms in the first derivative of the outer function.
    fn add_first_order(&mut self, factor: f64, inner: &Jet) {
        for i in 0..2 {
            self.gradient[i] += times(factor, inner.gradient[i]);
        }
        for i in 0..3 {
            self.hessian[i] += times(factor, inner.hessian[i]);
        }
        self.rounding += times(factor.abs(), inner.rounding);
    }

    /// Adds `factor` times the symmetric part of ∇a∇bᵀ.
    fn add_second_order(&mut self, factor: f64, a: &Jet, b: &Jet) {
        if factor != 0.0 {
            let ([ax, ay], [bx, by]) = (a.gradient, b.gradient);
            self.hessian[0] += times(factor, ax * bx);
            self.hessian[1] += times(factor, 0.5 * (ax * by + ay * bx));
            self.hessian[2] += times(factor, ay * by);
        }
    }
}

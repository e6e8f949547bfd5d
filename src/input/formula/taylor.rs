//! Forward automatic differentiation to second order, in any arithmetic and any number of variables.

use super::{function::Function, program::Operator, real::Real};
use std::f64::consts::{LOG2_E, LOG10_E};

/// Where derivatives are kept: an array in the plane, which needs no allocation, or else a vector.
pub(super) trait Storage<T>: Clone + AsRef<[T]> + AsMut<[T]> {}

impl<T, S: Clone + AsRef<[T]> + AsMut<[T]>> Storage<T> for S {}

/// The first terms of a Taylor series. Derivatives that are not wanted have empty storage.
#[derive(Clone)]
pub(super) struct Taylor<T, G, H> {
    pub value: T,
    pub gradient: G,
    /// The lower triangle, row by row.
    pub hessian: H,
    /// A first-order bound on the rounding error in `value`. After cancellation it is far above ε|f|.
    pub rounding: f64,
}

/// Each operation leaves its result in its first argument, so that a long sum copies nothing.
impl<T: Real, G: Storage<T>, H: Storage<T>> Taylor<T, G, H> {
    /// Turns zero into the variable with this `index`.
    pub(super) fn variable(&mut self, index: usize, value: T) {
        self.round_to(value);
        if let Some(slope) = self.gradient.as_mut().get_mut(index) {
            *slope = T::of(1.0);
        }
    }

    pub(super) fn unary(&mut self, function: Function) {
        let value = self.value.apply(function);
        let (first, second) = derivatives(function, &self.value, &value);
        self.chain(&first, &second);
        self.round_to(value);
    }

    pub(super) fn power(&mut self, p: &T) {
        let (first, second) = self.power_rule(p);
        self.chain(&first, &second);
        self.round_to(self.value.power(p));
    }

    pub(super) fn binary(&mut self, operator: Operator, right: &Self) {
        let value = operator.value(&self.value, &right.value);
        let (a, b, v) = (|| self.value.clone(), || right.value.clone(), || value.clone());
        // The partial derivatives of v: by a and b, and then by aa, ab and bb.
        match operator {
            Operator::Add => self.add(&T::of(1.0), right),
            Operator::Subtract => self.add(&T::of(-1.0), right),
            Operator::Multiply => self.combine([b(), a()], right, &|| [0.0, 1.0, 0.0].map(T::of)),
            Operator::Divide => self.combine([T::of(1.0) / b(), -v() / b()], right, &|| {
                [T::of(0.0), T::of(-1.0) / (b() * b()), T::of(2.0) * v() / (b() * b())]
            }),
            Operator::Power => {
                let ((da, daa), log) = (self.power_rule(&b()), a().apply(Function::Log));
                let dab = a().power(&(b() - T::of(1.0))).times(&(T::of(1.0) + b() * log.clone()));
                self.combine([da, value.times(&log)], right, &|| {
                    [daa.clone(), dab.clone(), value.times(&(log.clone() * log.clone()))]
                })
            }
            Operator::Min | Operator::Max if operator.takes_second(&a(), &b()) => {
                return self.clone_from(right);
            }
            Operator::Min | Operator::Max => return,
        }
        self.round_to(value);
    }

    /// Takes a value that has been rounded once more.
    fn round_to(&mut self, value: T) {
        self.rounding += value.epsilon() * value.value().abs();
        self.value = value;
    }

    /// The chain rule, for an outer function with these derivatives.
    fn chain(&mut self, first: &T, second: &T) {
        let (u, mut at) = (self.gradient.as_mut(), (0, 0));
        for entry in self.hessian.as_mut() {
            let (i, j) = next_place(&mut at);
            *entry = first.times(entry);
            entry.add_product(second, &u[i].times(&u[j]));
        }
        for slope in u {
            *slope = first.times(slope);
        }
        self.rounding = first.value().abs().times(&self.rounding);
    }

    /// The same for a function of this series and `right`. Its `second` derivatives may not be needed.
    fn combine(&mut self, [da, db]: [T; 2], right: &Self, second: &dyn Fn() -> [T; 3]) {
        let (a, b, entries) = (self.gradient.as_mut(), right.gradient.as_ref(), self.hessian.as_mut());
        if !entries.is_empty() {
            let ([daa, dab, dbb], mut at) = (second(), (0, 0));
            for entry in entries {
                let (i, j) = next_place(&mut at);
                let mut cross = a[i].times(&b[j]);
                cross.add_product(&a[j], &b[i]);
                *entry = da.times(entry);
                entry.add_product(&daa.times(&a[i]), &a[j]);
                entry.add_product(&dab, &cross);
                entry.add_product(&dbb.times(&b[i]), &b[j]);
            }
        }
        for slope in a {
            *slope = da.times(slope);
        }
        self.rounding = da.value().abs().times(&self.rounding);
        self.add(&db, right);
    }

    /// Adds `factor` times the derivatives and the error of `other`.
    fn add(&mut self, factor: &T, other: &Self) {
        add_products(self.gradient.as_mut(), factor, other.gradient.as_ref());
        add_products(self.hessian.as_mut(), factor, other.hessian.as_ref());
        self.rounding.add_product(&factor.value().abs(), &other.rounding);
    }

    /// The first two derivatives of uᵖ for a constant p. Those of u⁰ and u¹ vanish even at u = 0.
    fn power_rule(&self, p: &T) -> (T, T) {
        let (u, less) = (&self.value, |count: f64| p.clone() - T::of(count));
        let second = match self.hessian.as_ref() {
            [] => T::of(0.0),
            _ => (p.clone() * less(1.0)).times(&u.power(&less(2.0))),
        };
        (p.times(&u.power(&less(1.0))), second)
    }
}

/// The row and column `at`, which moves on through a lower triangle.
fn next_place(at: &mut (usize, usize)) -> (usize, usize) {
    let (i, j) = *at;
    std::mem::replace(at, if j == i { (i + 1, 0) } else { (i, j + 1) })
}

/// Indexed and inlined, since a build for size calls a function for each step of an iterator.
#[inline(always)]
fn add_products<T: Real>(sums: &mut [T], factor: &T, terms: &[T]) {
    for i in 0..sums.len() {
        sums[i].add_product(factor, &terms[i]);
    }
}

/// The first two derivatives of `function` at `at`, where it has `value`.
fn derivatives<T: Real>(function: Function, at: &T, value: &T) -> (T, T) {
    use Function::*;
    let (u, v, n) = (|| at.clone(), || value.clone(), T::of);
    let logarithm = |factor: f64| (n(factor) / u(), n(-factor) / (u() * u()));
    let arcsine = |sign: f64| {
        let slope = n(sign) / ((n(1.0) - u()) * (n(1.0) + u())).apply(Sqrt);
        (slope.clone(), u() * slope.clone() * slope.clone() * slope)
    };
    let sigmoid = |u: T| n(1.0) / (n(1.0) + (-u).apply(Exp));
    match function {
        Negate => (n(-1.0), n(0.0)),
        Sqrt => (n(1.0) / (n(2.0) * v()), n(-1.0) / (n(4.0) * u() * v())),
        // Zero is a subgradient at the kink.
        Abs if at.is_zero() => (n(0.0), n(0.0)),
        Abs if at.value().is_nan() => (u(), n(0.0)),
        Abs => (n(if at.is_positive() { 1.0 } else { -1.0 }), n(0.0)),
        Exp => (v(), v()),
        Log => logarithm(1.0),
        Log2 => logarithm(LOG2_E),
        Log10 => logarithm(LOG10_E),
        Sin => (at.apply(Cos), -v()),
        Cos => (-at.apply(Sin), -v()),
        Tan => (n(1.0) + v() * v(), n(2.0) * v() * (n(1.0) + v() * v())),
        Asin => arcsine(1.0),
        Acos => arcsine(-1.0),
        Atan => {
            let slope = n(1.0) / (n(1.0) + u() * u());
            (slope.clone(), n(-2.0) * u() * slope.clone() * slope)
        }
        Sinh => (at.apply(Cosh), v()),
        Cosh => (at.apply(Sinh), v()),
        Tanh => {
            let slope = at.apply(Cosh).power(&n(-2.0));
            (slope.clone(), n(-2.0) * v() * slope)
        }
        Softplus => (sigmoid(u()), sigmoid(u()) * sigmoid(-u())),
    }
}

//! A formula multiplied out, which tells exactly whether it is linear or quadratic.

use super::{
    function::Function,
    limits::MAX_VARIABLES,
    program::{Op, Operator},
    real::{Real, whole_exponent},
};
use crate::linalg::{Number, Scalar};
use std::collections::BTreeMap;

/// The most products of two terms that an expansion spends on degrees above two. A formula that
/// needs more could be quadratic only by a vast cancellation.
const MAX_HIGH_PRODUCTS: usize = 5000;

/// The exponent of each variable.
type Monomial = [u8; MAX_VARIABLES];

const CONSTANT: Monomial = [0; MAX_VARIABLES];

/// A sum of terms, none of them zero.
#[derive(Clone, Default)]
pub(super) struct Polynomial(BTreeMap<Monomial, Number>);

impl Polynomial {
    /// None unless `program` is a polynomial with finite coefficients, and not too long.
    pub(super) fn expand(program: &[Op<Number>]) -> Option<Polynomial> {
        let (mut stack, mut budget) = (Vec::<Polynomial>::new(), MAX_HIGH_PRODUCTS);
        for op in program {
            let result = match op {
                Op::Constant(value) => Polynomial::term(CONSTANT, value.clone()),
                Op::Variable(MAX_VARIABLES..) => return None,
                &Op::Variable(i) => Polynomial::term(monomial(&[i]), Number::of(1.0)),
                Op::Power(p) => stack.pop()?.power(p, &mut budget)?,
                Op::Unary(Function::Negate) => Polynomial::default().minus(stack.pop()?),
                &Op::Unary(function) => Polynomial::term(CONSTANT, stack.pop()?.constant()?.apply(function)),
                &Op::Binary(operator) => {
                    let right = stack.pop()?;
                    stack.pop()?.combine(operator, right, &mut budget)?
                }
            };
            stack.push(result.0.values().all(Number::is_finite).then_some(result)?);
        }
        stack.pop()
    }

    pub(super) fn degree(&self) -> usize {
        self.0.keys().map(|powers| powers.iter().map(|&power| usize::from(power)).sum()).max().unwrap_or(0)
    }

    /// The coefficient of the product of these `variables`.
    pub(super) fn coefficient(&self, variables: &[usize]) -> Number {
        self.0.get(&monomial(variables)).cloned().unwrap_or_else(|| Number::of(0.0))
    }

    fn term(powers: Monomial, coefficient: Number) -> Polynomial {
        let mut term = Polynomial::default();
        term.add(powers, coefficient);
        term
    }

    /// The value, if no variable is left.
    fn constant(&self) -> Option<Number> {
        (self.degree() == 0).then(|| self.coefficient(&[]))
    }

    fn add(&mut self, powers: Monomial, coefficient: Number) {
        let sum = match self.0.remove(&powers) {
            Some(before) => before + coefficient,
            None => coefficient,
        };
        if !sum.is_zero() {
            self.0.insert(powers, sum);
        }
    }

    fn minus(mut self, other: Polynomial) -> Polynomial {
        other.0.into_iter().for_each(|(powers, coefficient)| self.add(powers, -coefficient));
        self
    }

    fn combine(mut self, operator: Operator, other: Polynomial, budget: &mut usize) -> Option<Polynomial> {
        match operator {
            Operator::Add => {
                other.0.into_iter().for_each(|(powers, coefficient)| self.add(powers, coefficient));
                Some(self)
            }
            Operator::Subtract => Some(self.minus(other)),
            Operator::Multiply => self.times(&other, budget),
            Operator::Divide => {
                let divisor = other.constant().filter(|divisor| !divisor.is_zero())?;
                self.times(&Polynomial::term(CONSTANT, Number::of(1.0) / divisor), budget)
            }
            Operator::Power => self.power(&other.constant()?, budget),
            Operator::Min | Operator::Max => {
                Some(Polynomial::term(CONSTANT, operator.value(&self.constant()?, &other.constant()?)))
            }
        }
    }

    fn times(&self, other: &Polynomial, budget: &mut usize) -> Option<Polynomial> {
        if self.degree() + other.degree() > 2 {
            *budget = budget.checked_sub(self.0.len() * other.0.len())?;
        }
        let mut product = Polynomial::default();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                let mut powers = *left;
                for (power, more) in powers.iter_mut().zip(right) {
                    *power = power.checked_add(*more)?;
                }
                product.add(powers, a.clone() * b.clone());
            }
        }
        Some(product)
    }

    fn power(&self, p: &Number, budget: &mut usize) -> Option<Polynomial> {
        if let Some(base) = self.constant() {
            return Some(Polynomial::term(CONSTANT, base.power(p)));
        }
        let count = u8::try_from(whole_exponent(p)?).ok()?;
        (0..count)
            .try_fold(Polynomial::term(CONSTANT, Number::of(1.0)), |product, _| product.times(self, budget))
    }
}

/// The product of these `variables`.
fn monomial(variables: &[usize]) -> Monomial {
    let mut powers = CONSTANT;
    variables.iter().for_each(|&i| powers[i] += 1);
    powers
}

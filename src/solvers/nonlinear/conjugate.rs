//! Nonlinear conjugate gradients: d′ = −g′ + βd, with nine ways to choose β.
//!
//! Hager and Zhang, "A survey of nonlinear conjugate gradient methods" (2006), lists them.

use super::{
    family::{Beta, Family},
    function::{Floats, Function, Point, negated, plus},
    rule::Rule,
    settings::Restart,
    trace::{Event, Ratio, StepRecord, StepTrace},
};
use crate::linalg::Scalar;
use crate::problems::objective::Objective;
use crate::solvers::Method;

/// β after a step along `d` that led to `to`, and changed the gradient from `g` by `y`. `h` is g′.
fn beta<T: Scalar>(formula: Beta, f: &dyn Function<T>, to: &Point<T>, [g, d, y]: [&[T]; 3]) -> Ratio<T> {
    let (h, dot) = (&to.g, T::dot);
    let (top, bottom) = match formula {
        Beta::HestenesStiefel => (dot(h, y), dot(d, y)),
        Beta::FletcherReeves => (dot(h, h), dot(g, g)),
        Beta::Daniel => {
            let bent = f.hessian_times(to, d);
            (T::dot(h, &bent), T::dot(d, &bent))
        }
        Beta::PolakRibiere | Beta::PolakRibierePlus => (dot(h, y), dot(g, g)),
        Beta::ConjugateDescent => (dot(h, h), -dot(d, g)),
        Beta::LiuStorey => (dot(h, y), -dot(d, g)),
        Beta::DaiYuan => (dot(h, h), dot(d, y)),
        Beta::HagerZhang => (dot(y, h) - T::of(2.0) * dot(d, h) * (dot(y, y) / dot(d, y)), dot(d, y)),
    };
    Ratio { top, bottom }
}

/// The numerator and denominator that `method`'s β would have after `step`, which led to `to`.
pub fn beta_ratio(method: Method, f: &dyn Objective, to: &[f64], step: &StepTrace) -> Option<[f64; 2]> {
    let Family::Conjugate(formula) = Family::of(method)? else { return None };
    let Ratio { top, bottom } = beta(formula, &Floats(f), &Floats(f).at(to), [&step.g, &step.d, &step.y]);
    Some([top, bottom])
}

pub(super) struct Conjugate<T> {
    formula: Beta,
    restart: Restart,
    /// Steps since the last one along −g, that one included.
    age: usize,
    previous: Vec<T>,
    beta: Option<T>,
    turn: Option<Event>,
}

impl<T: Scalar> Conjugate<T> {
    pub fn new(formula: Beta, restart: Restart) -> Conjugate<T> {
        Conjugate { formula, restart, age: 0, previous: Vec::new(), beta: None, turn: None }
    }
}

impl<T: Scalar> Rule<T> for Conjugate<T> {
    fn direction(&mut self, _: &dyn Function<T>, at: &Point<T>, step: &mut StepRecord<T>) -> Option<Vec<T>> {
        (step.beta, step.turn, step.previous) = (self.beta.clone(), self.turn, self.previous.clone());
        let down = negated(&at.g);
        Some(match &self.beta {
            Some(beta) => plus(&down, beta, &self.previous),
            None => down,
        })
    }

    fn reset(&mut self, step: &mut StepRecord<T>) {
        (self.age, step.beta) = (0, Some(T::of(0.0)));
    }

    fn learn(&mut self, f: &dyn Function<T>, to: &Point<T>, step: &mut StepRecord<T>) -> Option<T> {
        self.age += 1;
        let ratio = beta(self.formula, f, to, [&step.g, &step.d, &step.y]);
        let beta = step.next_beta.insert(ratio).value();
        let with_gradient = |v: &[T]| T::dot(&to.g, v).value();
        let square = with_gradient(&to.g);
        // −g′ᵀd′. With a margin, as in one dimension some formulas cancel d′ down to rounding.
        let descends = beta.is_finite() && square - beta.value() * with_gradient(&step.d) > 1e-8 * square;
        self.turn = match self.restart {
            Restart::Every(steps) if self.age >= steps => Some(Event::Periodic),
            Restart::Powell if with_gradient(&step.g).abs() >= 0.2 * square => Some(Event::Powell),
            _ if self.formula == Beta::PolakRibierePlus && beta.value() < 0.0 => Some(Event::Clipped),
            _ => (!descends).then_some(Event::Reset),
        };
        if self.turn.is_some() {
            self.age = 0;
        }
        self.previous.clone_from(&step.d);
        self.beta = Some(if self.turn.is_some() { T::of(0.0) } else { beta });
        self.beta.clone()
    }
}

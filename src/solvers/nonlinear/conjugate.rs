//! Nonlinear conjugate gradients: d′ = −g′ + βd, with any formula for β.

use super::{
    beta::Beta,
    function::{Function, Point},
    rule::Rule,
    setup::Restart,
    trace::{Event, StepRecord},
};
use crate::linalg::{
    Scalar,
    vector::{negated, plus},
};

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
    pub(super) fn new(formula: Beta, restart: Restart) -> Conjugate<T> {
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
        let ratio = self.formula.of(f, to, [&step.g, &step.d, &step.y]);
        let beta = step.next_beta.insert(ratio).value();
        let with_gradient = |v: &[T]| T::dot(&to.g, v).value();
        let square = with_gradient(&to.g);
        // −g′ᵀd′. With a margin, as in one dimension some formulas cancel d′ down to rounding.
        let descends = beta.is_finite() && square - beta.value() * with_gradient(&step.d) > 1e-8 * square;
        self.turn = match self.restart {
            Restart::Every(steps) if self.age >= steps => Some(Event::Periodic),
            Restart::Powell if with_gradient(&step.g).abs() >= 0.2 * square => Some(Event::Powell),
            _ if self.formula.is_clipped && beta.value() < 0.0 => Some(Event::Clipped),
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

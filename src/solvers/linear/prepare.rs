//! Puts a problem, a method and an arithmetic together.

use super::{
    accuracy::MAX_ANALYSED_ORDER,
    given::Given,
    iterate::{Iterate, Rule},
    metric::Metric,
    normalised::Normalised,
    precondition::FactorBuilder,
    recurrence::{Recurrence, Running},
    seeds::Seed,
    setup::{Preconditioner, Setup},
    stepper::LinearStepper,
};
use crate::{
    linalg::{Cholesky, Factor, Lanczos, Number, Scalar, ScalarExt, Symmetric, vector},
    problems::{Analysis, Quadratic},
    solvers::{Arithmetic, Stop},
    words::Message,
};
use std::sync::Arc;

/// Lanczos estimates L from below, and a step tuned to too small an L diverges.
pub(super) const LANCZOS_MARGIN: f64 = 1.001;

/// A method about to start, with all that does not depend on its arithmetic.
pub(super) struct Preparation<'a> {
    pub settings: &'a Setup,
    pub normalised: Normalised,
    pub analysis: Option<Analysis>,
    pub notes: Vec<Message>,
    /// The matrix in fractions, in exact arithmetic.
    pub exact: Option<Arc<Symmetric<Number>>>,
    /// Whether the directions are made from a vector that has no fractions.
    pub irrational: bool,
    c: f64,
    overshoots: bool,
}

/// The rule of a method whose preconditioner showed that A is not positive definite.
struct Blocked;

impl<T> Rule<T> for Blocked {
    fn start(&mut self, _: &mut Iterate<T>) {}

    fn step(&mut self, _: &mut Iterate<T>) -> Result<(T, Option<T>), Stop> {
        Err(Stop::NotPositiveDefinite)
    }
}

impl<'a> Preparation<'a> {
    pub(super) fn new(
        problem: &Quadratic,
        x0: &[f64],
        settings: &'a Setup,
    ) -> Result<Preparation<'a>, Message> {
        settings.check()?;
        problem.check("x0", x0)?;
        let analysis = if problem.order() <= MAX_ANALYSED_ORDER { Analysis::of(problem).ok() } else { None };
        let notes = problem.notes().to_vec();
        Ok(Preparation {
            analysis,
            notes,
            ..Preparation::on(Normalised::new(problem, x0), problem.c(), settings)
        })
    }

    /// For checked `settings` and a problem that is normalised already.
    pub(super) fn on(normalised: Normalised, c: f64, settings: &'a Setup) -> Preparation<'a> {
        let notes = Vec::new();
        Preparation {
            settings,
            normalised,
            analysis: None,
            notes,
            exact: None,
            irrational: false,
            c,
            overshoots: false,
        }
    }

    /// The method in `f64` or `f32`. The preconditioner is made in `f64`, unless `made` holds the
    /// outcome of making it for the normalised matrix.
    pub(super) fn in_floats(mut self, made: Option<Option<Arc<Factor>>>) -> Result<LinearStepper, Message> {
        let a = self.normalised.a.clone();
        let factor = match made {
            Some(made) => Some(made),
            None => self.factor(&a)?.map(|factor| factor.map(Arc::new)),
        };
        let (b, x0) = (self.normalised.b.clone(), self.normalised.x0.clone());
        let recurrence: Box<dyn Recurrence> = if self.settings.arithmetic == Arithmetic::F32 {
            let single = |a: &Symmetric| a.map::<f32>(&vector::convert);
            let narrow = |m: Arc<Factor>| Factor::from_parts(single(m.parts())).map(Arc::new);
            let factor = factor.map(|factor| factor.and_then(narrow));
            Box::new(self.start(Arc::new(single(&a)), vector::convert(&b), vector::convert(&x0), factor)?)
        } else {
            Box::new(self.start(a, b, x0, factor)?)
        };
        Ok(self.finish(recurrence))
    }

    pub(super) fn finish(self, recurrence: Box<dyn Recurrence>) -> LinearStepper {
        let mut linear = LinearStepper::new(recurrence, self.normalised, self.c);
        (linear.analysis, linear.notes, linear.overshoots) = (self.analysis, self.notes, self.overshoots);
        linear
    }

    /// The power of two in the units of M.
    fn m_power(&self) -> i32 {
        match self.settings.preconditioner() {
            None => 0,
            Some(Preconditioner::From(_)) => self.normalised.a_power,
            Some(Preconditioner::Given(m)) => vector::exponent(m.largest()),
        }
    }

    /// The normalised M if the method has one, which is itself `None` if `a` is not positive definite.
    pub(super) fn factor<T: Scalar>(
        &mut self,
        a: &Symmetric<T>,
    ) -> Result<Option<Option<Factor<T>>>, Message> {
        Ok(match self.settings.preconditioner() {
            None => None,
            Some(Preconditioner::From(kind)) => {
                Some(FactorBuilder::new(*kind, a)?.finish(a, &mut self.notes))
            }
            Some(Preconditioner::Given(m)) => {
                let m = m.ldexp(-self.m_power()).map(&vector::convert);
                let factor =
                    Cholesky::complete(&m).and_then(Cholesky::finish).filter(|_| m.order() == a.order());
                Some(Some(factor.ok_or_else(|| say!("linear.bad-m"))?))
            }
        })
    }

    /// The method at its start, on the normalised problem in the arithmetic `T`.
    pub(super) fn start<T: Scalar>(
        &mut self,
        a: Arc<Symmetric<T>>,
        b: Vec<T>,
        x0: Vec<T>,
        factor: Option<Option<Arc<Factor<T>>>>,
    ) -> Result<Running<T>, Message> {
        let weights = vector::convert(&self.normalised.weights);
        let at = Iterate::new(a, b, x0, weights, self.normalised.r_power() - self.m_power());
        let blocked = matches!(factor, Some(None));
        let m = Metric::new(factor.flatten());
        let rule = if blocked { Box::new(Blocked) } else { (self.settings.row()?.rule)(&at, m, self)? };
        Ok(Running::new(rule, at))
    }
}

impl Given for Preparation<'_> {
    fn seeds(&mut self, residual: Vec<Number>) -> Result<Vec<Seed>, Message> {
        let residual = Seed { u: residual, power: self.normalised.r_power() };
        let seeds = self.settings.directions.seeds(&self.normalised.a, self.exact.as_deref(), residual)?;
        self.irrational = !seeds.iter().all(|seed| Number::all_exact(&seed.u));
        Ok(seeds)
    }

    fn reorthogonalises(&self) -> bool {
        self.settings.reorthogonalise
    }

    fn stepsize(&mut self, l: f64) -> Option<f64> {
        let (h, power) = (self.settings.stepsize?, self.normalised.a_power);
        self.overshoots = h.ldexp(power) * l > 2.0 + 1e-12;
        if self.overshoots {
            self.notes.push(say!("linear.step-too-long", h, (2.0 / l).ldexp(-power)));
        }
        Some(h.ldexp(power))
    }

    fn extremes(&mut self) -> (f64, f64) {
        let analysed = self.analysis.as_ref().map(|analysis| (analysis.mu(), analysis.l()));
        if let Some((mu, l)) = self.settings.spectrum.or(analysed) {
            return (mu.ldexp(-self.normalised.a_power), l.ldexp(-self.normalised.a_power));
        }
        let mut lanczos = Lanczos::new(self.normalised.a.order());
        while !lanczos.is_done() {
            lanczos.step(&|v| self.normalised.a.times(v));
        }
        let estimates = lanczos.estimates();
        let (mu, l) = (*estimates.first().unwrap_or(&0.0), *estimates.last().unwrap_or(&0.0));
        self.notes.push(say!(
            "linear.estimated",
            mu.ldexp(self.normalised.a_power),
            l.ldexp(self.normalised.a_power)
        ));
        (if mu > 1e-14 * l { mu } else { 0.0 }, l * LANCZOS_MARGIN)
    }
}

//! The function of an exercise: in fractions while its points are rational, and there is time for them.

use super::{
    conditions::{LineSearch, Search},
    function::{Function, Line, Point, is_exact},
};
use crate::input::formula::{Expression, QuadraticForm};
use crate::linalg::{
    MAX_BITS, Number, Scalar, ScalarExt,
    vector::{dot, minus, times, values},
};
use crate::problems::objective::Objective;
use crate::solvers::allowance::{Allowance, bits};

pub(super) struct Posed {
    pub f: Expression,
    /// That of a polynomial.
    degree: Option<usize>,
    /// A, b and c of a quadratic in fractions, which give its derivatives far sooner than its formula does.
    form: Option<QuadraticForm>,
    /// Whether the run begins in fractions.
    pub exact: bool,
    pub allowance: Allowance,
}

impl Posed {
    /// `f` for a run from `x0`, which may spend this much `work` on fractions.
    pub(super) fn new(f: Expression, x0: &[Number], work: f64) -> Posed {
        let is_rational = |form: &QuadraticForm| [&form.a, &form.b].iter().all(|part| is_exact(part));
        let form = f.quadratic().filter(|form| form.b.len() == x0.len() && is_rational(form));
        let degree = f.degree();
        Posed { f, degree, form, exact: is_exact(x0), allowance: Allowance::new(work) }
    }

    /// Whether `x` is in fractions, and there is time for f and its derivatives up to this `order` in them.
    fn works_exactly(&self, x: &[Number], order: usize) -> bool {
        let operations = if self.form.is_some() { 3 * x.len() } else { (order + 1) * self.f.operations() };
        // The terms of a formula are, on average, of half its degree.
        let growth = self.degree.unwrap_or(4).clamp(2, 64) as f64 / 2.0;
        is_exact(x) && self.allowance.covers(operations as f64, (growth * bits(x)).min(MAX_BITS as f64))
    }

    /// The fraction near `alpha` at which φ′ is exactly zero, if a simple one is. The tolerance
    /// widens for a flat minimum, which floats locate poorly.
    fn rational_minimiser(&self, line: &Line<Number>, alpha: f64) -> Option<Number> {
        let near =
            [1e-9, 1e-6, 1e-3, 3e-2].into_iter().filter_map(|share| Number::near(alpha, share * alpha));
        near.into_iter().find(|alpha| self.is_minimiser(line, alpha))
    }

    /// Whether φ′(α) is zero, exactly in fractions, at a point that is lower and does not curve down.
    fn is_minimiser(&self, line: &Line<Number>, alpha: &Number) -> bool {
        let at = self.arrive(line, alpha);
        let slope = Number::dot(&at.g, line.d);
        let rounding = 64.0 * slope.epsilon() * line.slope.value().abs();
        at.sample.is_finite()
            && (slope.is_zero() || slope.value().abs() < rounding)
            && (line.from.f.clone() - at.f.clone()).is_positive()
            && Number::dot(line.d, &self.hessian_times(&at, line.d)).value() >= 0.0
    }

    /// `alpha` after a few Newton steps on φ′, which give an exact search its last digits.
    fn polished(&self, line: &Line<Number>, mut alpha: f64) -> f64 {
        let d = line.ray.d;
        for _ in 0..3 {
            let at = self.f.at(&line.ray.point(alpha));
            let slope = dot(&at.g, d);
            let next = alpha - slope / dot(d, &self.f.hessian_times(&at, d));
            if !((next - alpha).abs() < 1e-3 * alpha && self.f.along(&line.ray, next).1.abs() < slope.abs()) {
                break;
            }
            alpha = next;
        }
        alpha
    }
}

impl Function<Number> for Posed {
    fn floats(&self) -> &dyn Objective {
        &self.f
    }

    fn is_exercise(&self) -> bool {
        true
    }

    fn constant(&self, value: f64) -> Number {
        if self.exact { Number::meant(value) } else { Number::decimal(value) }
    }

    fn at(&self, x: &[Number]) -> Point<Number> {
        let mut sample = self.f.at(&values(x));
        if !self.works_exactly(x, 1) {
            return Point::inexact(sample);
        }
        let (f, g) = match &self.form {
            Some(QuadraticForm { a, b, c }) => {
                let g = minus(&times(a, x), b);
                (c.clone() + (Number::dot(x, &g) - Number::dot(x, b)).ldexp(-1), g)
            }
            None => self.f.gradient(x),
        };
        (sample.f, sample.g) = (f.value(), values(&g));
        Point { x: x.to_vec(), f, g, sample }
    }

    fn hessian(&self, at: &Point<Number>) -> Vec<Number> {
        match &self.form {
            Some(form) if is_exact(&at.x) => form.a.clone(),
            Some(form) => form.a.iter().map(Number::rounded).collect(),
            None if self.works_exactly(&at.x, 2) => self.f.exact_hessian(&at.x),
            None => Number::decimals(&self.f.hessian(&at.sample)),
        }
    }

    fn parabola(&self, line: &Line<Number>) -> Option<Number> {
        let curvature = Number::dot(line.d, &self.hessian_times(line.from, line.d));
        let alpha = -line.slope.clone() / curvature.clone();
        (alpha.is_positive()
            && alpha.is_finite()
            && (self.degree == Some(2) || self.is_minimiser(line, &alpha)))
        .then_some(curvature)
    }

    fn step_of(&self, line: &Line<Number>, search: &Search) -> Number {
        let (alpha, is_search_exact) = (search.chosen.alpha, search.conditions.kind == LineSearch::Exact);
        let in_fractions = is_exact(&line.from.x) && is_exact(line.d);
        if in_fractions && !is_search_exact && alpha == 1.0 {
            return Number::of(1.0);
        }
        // Wolfe's search may stop anywhere, so only the α that it did choose will do.
        let is_same = |found: &Number| is_search_exact || (found.value() - alpha).abs() <= 1e-9 * alpha;
        let fraction = in_fractions.then(|| self.rational_minimiser(line, alpha)).flatten().filter(is_same);
        fraction.unwrap_or_else(|| {
            Number::decimal(if is_search_exact { self.polished(line, alpha) } else { alpha })
        })
    }

    fn affordable(&self, at: Point<Number>, operations: usize) -> Point<Number> {
        let stays =
            !is_exact(&at.x) || self.allowance.covers(operations as f64, bits(&at.x).max(bits(&at.g)));
        if stays { at } else { Point::inexact(at.sample) }
    }
}

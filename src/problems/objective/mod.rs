//! Smooth functions of n variables, as the nonlinear methods see them.

mod composed;
mod examples;
mod logistic;
mod synthetic;

pub use composed::Composed;
pub use examples::Examples;
pub use logistic::{Logistic, sigmoid, softplus};
pub(crate) use synthetic::Sampler;
pub use synthetic::{MAX_SYNTHETIC_ENTRIES, Synthetic};

use crate::linalg::vector::{add_scaled, all_finite, dot, times};
use crate::words::Message;

/// A function's value and gradient at one point.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sample {
    /// The point.
    pub x: Vec<f64>,
    /// The value: NaN where the function is undefined.
    pub f: f64,
    /// The gradient.
    pub g: Vec<f64>,
    /// A bound on the rounding error in `f`. Smaller changes in f mean nothing.
    pub rounding: f64,
    /// The objective's [`image`](Objective::image) of `x`.
    pub image: Vec<f64>,
}

impl Sample {
    /// A sample of an objective that keeps no image.
    pub fn new(x: &[f64], f: f64, g: Vec<f64>, rounding: f64) -> Sample {
        Sample { x: x.to_vec(), f, g, rounding, image: Vec::new() }
    }

    /// Whether the point, the value and the gradient are all finite.
    pub fn is_finite(&self) -> bool {
        self.f.is_finite() && all_finite(&self.x) && all_finite(&self.g)
    }
}

/// The points x + αd.
#[derive(Clone, Debug)]
pub struct Ray<'a> {
    /// Where α is 0.
    pub from: &'a Sample,
    /// The direction.
    pub d: &'a [f64],
    image: Vec<f64>,
}

impl<'a> Ray<'a> {
    /// Does the work that all points of the ray share.
    pub fn new(f: &dyn Objective, from: &'a Sample, d: &'a [f64]) -> Ray<'a> {
        Ray { from, d, image: f.image(d) }
    }

    /// x + αd.
    pub fn point(&self, alpha: f64) -> Vec<f64> {
        let mut x = self.from.x.clone();
        add_scaled(&mut x, alpha, self.d);
        x
    }
}

/// Rough prices in multiply-adds, by which work is sliced and limited.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cost {
    /// One [`Objective::along`].
    pub trial: f64,
    /// One product with the data.
    pub product: f64,
}

/// A function to minimise. Its dimension is that of the points it is given.
pub trait Objective {
    /// The value and gradient at `x`.
    fn at(&self, x: &[f64]) -> Sample;

    /// ∇²f, row by row.
    fn hessian(&self, at: &Sample) -> Vec<f64>;

    /// What evaluations cost.
    fn cost(&self) -> Cost;

    /// ∇²f·v.
    fn hessian_times(&self, at: &Sample, v: &[f64]) -> Vec<f64> {
        multiply(&self.hessian(at), v)
    }

    /// The dear, linear part of an evaluation, if there is one. The image of x + αd follows from
    /// those of x and d, so a whole line search needs only one more.
    fn image(&self, _v: &[f64]) -> Vec<f64> {
        Vec::new()
    }

    /// φ(α) = f(x + αd), and φ′(α).
    fn along(&self, ray: &Ray, alpha: f64) -> (f64, f64) {
        let at = self.arrive(ray, alpha);
        (at.f, dot(&at.g, ray.d))
    }

    /// The sample at x + αd, to rounding.
    fn arrive(&self, ray: &Ray, alpha: f64) -> Sample {
        self.at(&ray.point(alpha))
    }

    /// L, a bound on the curvature everywhere, if one is known.
    fn smoothness(&self) -> Option<f64> {
        None
    }

    /// The reason why there is no minimiser, if this point proves it.
    fn no_minimiser(&self, _at: &Sample) -> Option<Message> {
        None
    }

    /// Tells the crate's methods that this is its logistic loss. Nobody else can call or supply it.
    #[doc(hidden)]
    fn as_logistic(&self, _: Private) -> Option<&Logistic> {
        None
    }
}

mod private {
    /// A type that has no public name.
    pub struct Private;
}
use private::Private;

/// What the methods make use of where it is known, which is for the logistic loss.
impl dyn Objective + '_ {
    /// μ ≥ 0 with ∇²f ⪰ μI everywhere, if f is known to be convex.
    pub(crate) fn convexity(&self) -> Option<f64> {
        Some(self.as_logistic(Private)?.mu)
    }

    /// The diagonal of ∇²f.
    pub(crate) fn hessian_diagonal(&self, at: &Sample) -> Vec<f64> {
        match self.as_logistic(Private) {
            Some(loss) => loss.hessian_diagonal(at),
            None => self.hessian(at).into_iter().step_by(at.x.len() + 1).collect(),
        }
    }

    /// The reason why there is no minimiser, if a closer look than [`Objective::no_minimiser`] finds one.
    /// It may cost as much as a Hessian.
    pub(crate) fn unattained(&self, at: &Sample) -> Option<Message> {
        self.as_logistic(Private)?.unattained(at)
    }

    /// What to tell someone whose run did not settle, if the data are in very different units.
    pub(crate) fn bad_scaling(&self) -> Option<Message> {
        self.as_logistic(Private)?.bad_scaling()
    }
}

/// A matrix with `v.len()` columns, given row by row, times `v`.
pub fn multiply(matrix: &[f64], v: &[f64]) -> Vec<f64> {
    times(matrix, v)
}

//! The loss of logistic regression.

use super::{Cost, Examples, Objective, Ray, Sample};
use crate::linalg::{
    Eigen, Lanczos,
    vector::{add_scaled, dot, extremes},
};
use crate::words::Message;

/// A row whose margin changes by this share of the greatest change lies on the separating plane.
const ON_PLANE: f64 = 1e-10;

/// A row with this margin adds less than 1e-5 to the loss. Those that a plane separates pass it on
/// the way to a gradient of 1e-8.
const SATURATED: f64 = 12.0;

/// The most features for which such a plane is looked for, other than along a single feature.
const MAX_EXAMINED_FEATURES: usize = 100;

/// Features this many times apart in size make κ about its square, which few methods overcome.
const BADLY_SCALED: f64 = 1e4;

/// log(1 + eᵗ), without overflow.
pub fn softplus(t: f64) -> f64 {
    t.max(0.0) + (-t.abs()).exp().ln_1p()
}

/// 1/(1 + e⁻ᵗ), without overflow.
pub fn sigmoid(t: f64) -> f64 {
    let small = (-t.abs()).exp();
    (if t < 0.0 { small } else { 1.0 }) / (1.0 + small)
}

/// Σ softplus(−z) over the `margins` z, each of which is replaced by sigmoid(−z).
fn total_loss(margins: &mut [f64]) -> f64 {
    let (mut sum, mut excess) = (0.0, 0.0);
    // Sixteen rows share one logarithm, of Π(1 + e). That is kept less 1, so tiny losses survive.
    for group in margins.chunks_mut(16) {
        let (mut linear, mut product) = (0.0, 0.0);
        for z in group {
            let small = (-z.abs()).exp();
            product += small + product * small;
            linear += 0.5 * (z.abs() - *z);
            *z = (if *z > 0.0 { small } else { 1.0 }) / (1.0 + small);
        }
        // Kahan's compensated sum, whose error does not grow with the number of rows.
        let term = linear + product.ln_1p() - excess;
        (sum, excess) = (sum + term, ((sum + term) - sum) - term);
    }
    sum
}

/// f(x) = (μ/2)‖x‖² + (1/m) Σ log(1 + exp(−yᵢaᵢᵀx)). The image of x is its margins yᵢaᵢᵀx.
#[derive(Clone, Debug, PartialEq)]
pub struct Logistic {
    /// The aᵢ and yᵢ.
    pub examples: Examples,
    /// μ ≥ 0.
    pub mu: f64,
}

impl Logistic {
    /// Checks μ, and that `x0` has one entry a feature.
    pub fn check(&self, x0: &[f64]) -> Result<(), Message> {
        if !(0.0..f64::INFINITY).contains(&self.mu) {
            Err(say!("logistic.bad-mu"))
        } else if x0.len() != self.examples.features() {
            Err(say!("nonlinear.wrong-length", x0.len(), self.examples.features()))
        } else {
            Ok(())
        }
    }

    /// How many rows a sample of this loss puts strictly on the side of their label.
    pub fn classified_right(at: &Sample) -> usize {
        at.image.iter().filter(|&&margin| margin > 0.0).count()
    }

    /// One Lanczos step towards [`smoothness`](Objective::smoothness), which it returns after the last.
    pub(crate) fn advance_smoothness(&self, lanczos: &mut Lanczos) -> Option<f64> {
        if !lanczos.is_done() && lanczos.steps() < 25 {
            lanczos.step(&|v| self.examples.combine(&self.image(v)));
            return None;
        }
        let greatest = lanczos.estimates().last().copied().unwrap_or(f64::INFINITY);
        Some(self.mu + greatest / (4.0 * self.examples.rows() as f64))
    }

    fn sample(&self, x: Vec<f64>, margins: Vec<f64>) -> Sample {
        let m = margins.len() as f64;
        let mut weights = margins.clone();
        let f = total_loss(&mut weights) / m + self.penalty(&x);
        weights.iter_mut().for_each(|weight| *weight /= -m);
        let mut g = self.examples.combine(&weights);
        add_scaled(&mut g, self.mu, &x);
        Sample { x, f, g, rounding: 16.0 * f64::EPSILON * f, image: margins }
    }

    fn penalty(&self, x: &[f64]) -> f64 {
        if self.mu == 0.0 { 0.0 } else { 0.5 * self.mu * dot(x, x) }
    }

    /// The part of x that affects only the rows whose margins are [`SATURATED`]: its projection on
    /// the null space of all the others.
    fn runaway_part(&self, at: &Sample) -> Option<Vec<f64>> {
        let (n, is_saturated) = (at.x.len(), |margin: &f64| *margin > SATURATED);
        if n > MAX_EXAMINED_FEATURES || !at.image.iter().any(is_saturated) {
            return None;
        }
        let gram =
            self.examples.gram(&at.image.iter().map(|z| f64::from(!is_saturated(z))).collect::<Vec<_>>());
        // In units that give the matrix a diagonal of ones.
        let sizes: Vec<f64> =
            gram.iter().step_by(n + 1).map(|&g| if g > 0.0 { g.sqrt() } else { 1.0 }).collect();
        let balanced: Vec<f64> = (0..n * n).map(|k| gram[k] / sizes[k / n] / sizes[k % n]).collect();
        let eigen = Eigen::of_rows(n, &balanced)?;
        let mut components =
            eigen.components(&at.x.iter().zip(&sizes).map(|(x, size)| x * size).collect::<Vec<_>>());
        components
            .iter_mut()
            .zip(&eigen.values)
            .filter(|(_, value)| **value > 1e-13)
            .for_each(|(z, _)| *z = 0.0);
        Some(eigen.combine(&components).iter().zip(&sizes).map(|(z, size)| z / size).collect())
    }

    /// The weight of each row in the Hessian.
    fn curvatures(at: &Sample) -> Vec<f64> {
        let m = at.image.len() as f64;
        let curvature = |z: &f64| {
            let s = sigmoid(-z.abs());
            s * (1.0 - s) / m
        };
        at.image.iter().map(curvature).collect()
    }

    pub(super) fn hessian_diagonal(&self, at: &Sample) -> Vec<f64> {
        let weights = Self::curvatures(at);
        self.examples.fold_features(self.mu, |sum, i, a| *sum += weights[i] * a * a)
    }

    /// Quasi-complete separation: along some direction no margin shrinks and some grow.
    pub(super) fn unattained(&self, at: &Sample) -> Option<Message> {
        if self.mu > 0.0 {
            return None;
        }
        let signs = self.examples.fold_features((false, false), |(up, down), _, a| {
            (*up, *down) = (*up || a > 0.0, *down || a < 0.0);
        });
        let separates = |direction: Vec<f64>| {
            let changes = self.image(&direction);
            let most = changes.iter().copied().fold(0.0, f64::max);
            most > 1.0 && changes.iter().all(|&change| change >= -ON_PLANE * most)
        };
        (signs.iter().any(|(up, down)| up != down) || self.runaway_part(at).is_some_and(separates))
            .then(|| say!("logistic.partly-separable"))
    }

    pub(super) fn bad_scaling(&self) -> Option<Message> {
        let sizes = self.examples.fold_features(0.0, |most: &mut f64, _, a| *most = most.max(a.abs()));
        let [(small, least), (large, most)] = extremes(&sizes, |size| size > 0.0)?;
        (most > BADLY_SCALED * least).then(|| say!("logistic.scales", large + 1, most, small + 1, least))
    }
}

impl Objective for Logistic {
    fn at(&self, x: &[f64]) -> Sample {
        self.sample(x.to_vec(), self.image(x))
    }

    fn hessian(&self, at: &Sample) -> Vec<f64> {
        let mut hessian = self.examples.gram(&Self::curvatures(at));
        hessian.iter_mut().step_by(at.x.len() + 1).for_each(|entry| *entry += self.mu);
        hessian
    }

    fn cost(&self) -> Cost {
        let (m, n) = (self.examples.rows() as f64, self.examples.features() as f64);
        Cost { trial: 60.0 * m + 3.0 * n, product: self.examples.product_cost() }
    }

    fn hessian_times(&self, at: &Sample, v: &[f64]) -> Vec<f64> {
        let mut weights = Self::curvatures(at);
        weights.iter_mut().zip(self.image(v)).for_each(|(weight, change)| *weight *= change);
        let mut product = self.examples.combine(&weights);
        add_scaled(&mut product, self.mu, v);
        product
    }

    fn image(&self, v: &[f64]) -> Vec<f64> {
        self.examples.margins(v)
    }

    fn along(&self, ray: &Ray, alpha: f64) -> (f64, f64) {
        let (mut weights, x) = (margins_along(ray, alpha), ray.point(alpha));
        let m = weights.len() as f64;
        let value = total_loss(&mut weights) / m + self.penalty(&x);
        (value, self.mu * dot(&x, ray.d) - dot(&weights, &ray.image) / m)
    }

    fn arrive(&self, ray: &Ray, alpha: f64) -> Sample {
        self.sample(ray.point(alpha), margins_along(ray, alpha))
    }

    /// μ + λ_max(AᵀA)/4m, the curvature at x = 0, by a few Lanczos steps: a little low at worst.
    fn smoothness(&self) -> Option<f64> {
        let mut lanczos = Lanczos::new(self.examples.features());
        loop {
            if let Some(smoothness) = self.advance_smoothness(&mut lanczos) {
                return Some(smoothness);
            }
        }
    }

    fn as_logistic(&self, _: super::Private) -> Option<&Logistic> {
        Some(self)
    }

    fn no_minimiser(&self, at: &Sample) -> Option<Message> {
        (self.mu == 0.0 && at.image.iter().all(|&margin| margin > 0.0)).then(|| say!("logistic.separable"))
    }
}

fn margins_along(ray: &Ray, alpha: f64) -> Vec<f64> {
    let mut margins = ray.from.image.clone();
    add_scaled(&mut margins, alpha, &ray.image);
    margins
}

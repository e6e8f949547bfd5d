//! The loss of logistic regression.

use super::{Cost, Examples, Objective, Ray, Sample};
use crate::linalg::{
    Lanczos,
    vector::{add_scaled, dot},
};
use crate::words::Message;

/// log(1 + eᵗ), without overflow.
pub fn softplus(t: f64) -> f64 {
    loss(-t).0
}

/// 1/(1 + e⁻ᵗ), without overflow.
pub fn sigmoid(t: f64) -> f64 {
    loss(-t).1
}

/// log(1 + e⁻ᶻ) at the margin z, and minus its derivative, from one exponential that is at most 1.
fn loss(z: f64) -> (f64, f64) {
    let small = (-z.abs()).exp();
    if z >= 0.0 { (small.ln_1p(), small / (1.0 + small)) } else { (small.ln_1p() - z, 1.0 / (1.0 + small)) }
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

    fn sample(&self, x: Vec<f64>, margins: Vec<f64>) -> Sample {
        let m = margins.len() as f64;
        let (mut total, mut weights) = (Sum::default(), margins.clone());
        for weight in &mut weights {
            let (value, slope) = loss(*weight);
            total.add(value);
            *weight = -slope / m;
        }
        let f = total.sum / m + self.penalty(&x);
        let mut g = self.examples.combine(&weights);
        add_scaled(&mut g, self.mu, &x);
        Sample { x, f, g, rounding: 16.0 * f64::EPSILON * f, image: margins }
    }

    fn penalty(&self, x: &[f64]) -> f64 {
        if self.mu == 0.0 { 0.0 } else { 0.5 * self.mu * dot(x, x) }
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
        let (mut total, mut slope) = (Sum::default(), 0.0);
        for (&margin, &change) in ray.from.image.iter().zip(&ray.image) {
            let (value, fall) = loss(margin + alpha * change);
            total.add(value);
            slope -= fall * change;
        }
        let (m, x) = (ray.image.len() as f64, ray.point(alpha));
        (total.sum / m + self.penalty(&x), slope / m + self.mu * dot(&x, ray.d))
    }

    fn arrive(&self, ray: &Ray, alpha: f64) -> Sample {
        let mut margins = ray.from.image.clone();
        add_scaled(&mut margins, alpha, &ray.image);
        self.sample(ray.point(alpha), margins)
    }

    /// μ + λ_max(AᵀA)/4m, the curvature at x = 0, by a few Lanczos steps: a little low at worst.
    fn smoothness(&self) -> Option<f64> {
        let mut lanczos = Lanczos::new(self.examples.features());
        while !lanczos.is_done() && lanczos.steps() < 25 {
            lanczos.step(&|v| self.examples.combine(&self.image(v)));
        }
        let greatest = lanczos.estimates().last().copied().unwrap_or(f64::INFINITY);
        Some(self.mu + greatest / (4.0 * self.examples.rows() as f64))
    }

    fn no_minimiser(&self, at: &Sample) -> Option<Message> {
        (self.mu == 0.0 && at.image.iter().all(|&margin| margin > 0.0)).then(|| say!("logistic.separable"))
    }
}

/// Kahan's compensated sum, whose error does not grow with the number of rows.
#[derive(Default)]
struct Sum {
    sum: f64,
    excess: f64,
}

impl Sum {
    fn add(&mut self, term: f64) {
        let term = term - self.excess;
        let total = self.sum + term;
        (self.sum, self.excess) = (total, (total - self.sum) - term);
    }
}

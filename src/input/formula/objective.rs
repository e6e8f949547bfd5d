//! A formula as the methods see it, in floats.

use super::{
    evaluate::{curved_in_plane, in_plane, in_space, mirrored},
    expression::Expression,
    real::Real,
    taylor::Taylor,
};
use crate::problems::objective::{Cost, Objective, Ray, Sample};

impl Objective for Expression {
    fn at(&self, x: &[f64]) -> Sample {
        if x.len() <= 2 {
            let Taylor { value, gradient, rounding, .. } = in_plane(&self.floats, x);
            Sample::new(x, value, gradient[..x.len()].to_vec(), rounding)
        } else {
            let Taylor { value, gradient, rounding, .. } = in_space(&self.floats, x, 1);
            Sample::new(x, value, gradient, rounding)
        }
    }

    fn hessian(&self, at: &Sample) -> Vec<f64> {
        match at.x.len() {
            n @ ..=2 => mirrored(&curved_in_plane(&self.floats, &at.x).hessian, n),
            n => mirrored(&in_space(&self.floats, &at.x, 2).hessian, n),
        }
    }

    fn cost(&self) -> Cost {
        let per_instruction = if self.dimension() <= 2 { 100.0 } else { 300.0 };
        Cost { trial: per_instruction * self.floats.len() as f64, product: 0.0 }
    }

    fn along(&self, ray: &Ray, alpha: f64) -> (f64, f64) {
        let slope = |gradient: &[f64]| gradient.iter().zip(ray.d).fold(0.0, |sum, (g, d)| sum + g.times(d));
        if ray.d.len() <= 2 {
            let x = [0, 1].map(|i| ray.d.get(i).map_or(0.0, |d| ray.from.x[i] + alpha * d));
            let taylor = in_plane(&self.floats, &x);
            (taylor.value, slope(&taylor.gradient))
        } else {
            let taylor = in_space(&self.floats, &ray.point(alpha), 1);
            (taylor.value, slope(&taylor.gradient))
        }
    }
}

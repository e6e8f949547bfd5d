//! The shape of a small quadratic, at any scale.

use super::Quadratic;
use crate::{
    linalg::{Eigen, vector},
    words::Message,
};

/// What the graph of a quadratic looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definiteness {
    /// A bowl with one minimiser.
    Definite,
    /// A level trough: A is singular and there are many minimisers.
    ManyMinimisers,
    /// A sloping trough: A is singular and f falls for ever.
    NoMinimum,
    /// A has a negative eigenvalue: a saddle or a dome.
    Indefinite,
}

impl Definiteness {
    /// What the reader should be told, unless it is an ordinary bowl.
    pub fn note(self) -> Option<Message> {
        match self {
            Definiteness::Definite => None,
            Definiteness::ManyMinimisers => Some(say!("linear.many-minimisers")),
            Definiteness::NoMinimum => Some(say!("linear.no-minimum")),
            Definiteness::Indefinite => Some(say!("linear.indefinite")),
        }
    }
}

/// The eigenvalues, the kind and the stationary point of a quadratic.
#[derive(Clone, Debug, PartialEq)]
pub struct Analysis {
    /// A = QΛQᵀ. An eigenvalue that rounding cannot tell from zero is exactly zero.
    pub eigen: Eigen,
    /// The shape of the graph.
    pub kind: Definiteness,
    /// A⁺b: the stationary point, or the one nearest the origin when there are many. When there
    /// is none, the point nearest the origin on the floor of the trough.
    pub centre: Vec<f64>,
    /// The gradient at `centre`: zero unless A is singular and Ax = b has no solution.
    pub slope: Vec<f64>,
}

impl Analysis {
    /// Analyses `problem` in O(n³) time. An error when the centre or an eigenvalue is beyond the
    /// range of `f64`.
    pub fn of(problem: &Quadratic) -> Result<Analysis, Message> {
        let n = problem.order();
        let a_power = vector::exponent(problem.a().largest());
        let b_power = vector::exponent(vector::largest(problem.b()));
        let a = problem.a().ldexp(-a_power);
        let b = vector::ldexp(problem.b(), -b_power);
        let mut eigen = Eigen::of(&a).ok_or_else(|| say!("linear.out-of-range"))?;

        // The closed form for n = 2 adds no error of its own to that of the entries.
        let noise = f64::EPSILON * if n <= 2 { 1.0 } else { 2.0 * n as f64 };
        // An eigenvector from QL is off by the noise, and so its Rayleigh quotient by the square.
        let floor = if n <= 2 || a.is_graded() { 0.0 } else { 100.0 * noise * noise };
        let weights = a.curvature_weights();
        let (mut centre, mut slope) = (eigen.components(&b), vec![0.0; n]);
        for (i, (value, q)) in eigen.values.iter_mut().zip(&eigen.vectors).enumerate() {
            let weight: f64 = weights.iter().zip(q).map(|(w, q)| w * q * q).sum();
            if value.abs() <= noise * weight + floor {
                (*value, slope[i], centre[i]) = (0.0, -centre[i], 0.0);
            } else {
                centre[i] /= *value;
            }
        }
        // b = A·1 has a solution, even if cancellation has left little of it but rounding.
        let sloping = problem.a().times(&vec![1.0; n]) != problem.b()
            && vector::norm(&slope) > 16.0 * noise * (vector::norm(&b) + vector::norm(&centre));
        let kind = match eigen.values.iter().fold(f64::INFINITY, |least, &value| least.min(value)) {
            least if least < 0.0 => Definiteness::Indefinite,
            least if least > 0.0 => Definiteness::Definite,
            _ if sloping => Definiteness::NoMinimum,
            _ => Definiteness::ManyMinimisers,
        };
        let mut centre = eigen.combine(&centre);
        if kind == Definiteness::Definite && a.is_graded() {
            // A coupling that is too weak to turn the eigenvectors still carries a huge entry of b
            // into the other equations. One step of iterative refinement brings that in.
            let mut correction = eigen.components(&a.residual(&b, &centre));
            correction.iter_mut().zip(&eigen.values).for_each(|(z, value)| *z /= value);
            vector::add_scaled(&mut centre, 1.0, &eigen.combine(&correction));
        }
        let centre = vector::ldexp(&centre, b_power - a_power);
        let slope = if sloping { vector::ldexp(&eigen.combine(&slope), b_power) } else { vec![0.0; n] };
        eigen.values = vector::ldexp(&eigen.values, a_power);
        if !(vector::all_finite(&centre) && vector::all_finite(&eigen.values)) {
            return Err(say!("linear.out-of-range"));
        }
        Ok(Analysis { eigen, kind, centre, slope })
    }

    /// A point where the gradient is zero, if there is one.
    pub fn stationary(&self) -> Option<&[f64]> {
        (vector::largest(&self.slope) == 0.0).then_some(&self.centre)
    }

    /// μ, the least eigenvalue.
    pub fn mu(&self) -> f64 {
        self.eigen.values[0]
    }

    /// L, the greatest eigenvalue.
    pub fn l(&self) -> f64 {
        self.eigen.values[self.eigen.values.len() - 1]
    }

    /// κ = L/μ; infinite unless A is positive definite.
    pub fn kappa(&self) -> f64 {
        if self.kind == Definiteness::Definite { self.l() / self.mu() } else { f64::INFINITY }
    }

    /// ‖x − x*‖_A, when there is a minimum. It is summed along the eigenvectors, so it stays
    /// accurate long after f − f* = ½‖e‖²_A has been lost in the rounding of f.
    pub fn energy_error(&self, x: &[f64]) -> Option<f64> {
        let mut z = self.eigen.components(&vector::difference(x, &self.centre));
        z.iter_mut().zip(&self.eigen.values).for_each(|(z, value)| *z *= value.sqrt());
        matches!(self.kind, Definiteness::Definite | Definiteness::ManyMinimisers).then(|| vector::norm(&z))
    }

    /// ‖e_k‖_A along a path; empty when there is no minimum.
    pub fn energy_errors(&self, path: &[Vec<f64>]) -> Vec<f64> {
        path.iter().filter_map(|x| self.energy_error(x)).collect()
    }
}

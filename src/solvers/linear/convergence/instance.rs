//! The problem of an experiment, and how each method is put on it.

use super::{
    measured::{MeasuredRun, Reference},
    plan::Plan,
    report::{Coverage, Spectrum},
};
use crate::{
    linalg::{Factor, Number, Scalar, Symmetric, vector},
    problems::{ExactProblem, Generated, Modes, Quadratic},
    solvers::{
        Arithmetic, Preconditioner, Setup,
        linear::{
            exact,
            normalised::Normalised,
            prepare::{LANCZOS_MARGIN, Preparation},
        },
        methods::Method,
    },
    words::{Message, number},
};
use std::sync::Arc;

/// A problem in one basis, with x* if it is known.
pub(super) struct Representation {
    pub problem: Quadratic,
    x0: Vec<f64>,
    pub normalised: Normalised,
    pub reference: Option<Arc<Reference>>,
}

impl Representation {
    fn new(problem: Quadratic, x0: Vec<f64>, solution: Option<&[f64]>) -> Representation {
        let mut view =
            Representation { normalised: Normalised::new(&problem, &x0), problem, x0, reference: None };
        if let Some(x) = solution {
            view.set_solution(x);
        }
        view
    }

    /// Takes `x`, in the problem's units, as x*.
    pub(super) fn set_solution(&mut self, x: &[f64]) {
        let x = vector::ldexp(x, -self.normalised.x_power);
        self.reference =
            Some(Arc::new(Reference { r: self.normalised.a.residual(&self.normalised.b, &x), x }));
    }

    /// e₀ in the problem's units, if x* is known.
    pub(super) fn first_error(&self) -> Option<Vec<f64>> {
        Some(vector::ldexp(
            &vector::difference(&self.normalised.x0, &self.reference.as_ref()?.x),
            self.normalised.x_power,
        ))
    }

    fn preparation<'a>(&self, settings: &'a Setup) -> Preparation<'a> {
        Preparation::on(self.normalised.clone(), self.problem.c(), settings)
    }
}

/// Everything that the methods share.
pub(super) struct Instance {
    pub view: Representation,
    /// A rotated problem in the basis of its eigenvectors. The gradient methods take the same
    /// steps there, and rounding hardly touches them, so they run in O(n) a step.
    diagonal: Option<Representation>,
    modes: Option<Modes>,
    /// M, once made; `None` if A is not positive definite.
    pub factor: Option<Arc<Factor>>,
}

/// The problem with these eigenvalues on its diagonal.
fn diagonal(modes: &Modes) -> Result<Representation, Message> {
    let a = Symmetric::from_diagonal(modes.values.clone());
    let b = a.times(&modes.solution);
    Ok(Representation::new(
        Quadratic::from_matrix(Arc::new(a), b, 0.0)?,
        modes.start.clone(),
        Some(&modes.solution),
    ))
}

impl Instance {
    /// Takes up a generated problem.
    pub(super) fn new(generated: Generated) -> Result<Instance, Message> {
        let Generated { problem, x0, solution, modes, rotated } = generated;
        let diagonal = modes.as_ref().filter(|_| rotated).map(diagonal).transpose()?;
        Ok(Instance {
            view: Representation::new(problem, x0, solution.as_deref()),
            diagonal,
            modes,
            factor: None,
        })
    }

    /// The spectrum, if it is known by construction.
    pub(super) fn known_spectrum(&self) -> Option<Spectrum> {
        let modes = self.modes.as_ref()?;
        let coverage = if modes.start.is_empty() { Coverage::Sampled } else { Coverage::Full };
        Some(Spectrum::new(&modes.values, &vector::difference(&modes.start, &modes.solution), coverage))
    }

    /// Jacobi PCG to the limit of rounding, in order to find x*.
    pub(super) fn reference_solve(&self, steps: usize) -> Result<MeasuredRun, Message> {
        let method = if self.view.normalised.a.diagonal().iter().all(Scalar::is_positive) {
            Method::Pcg
        } else {
            Method::Cg
        };
        let settings = Setup { tol: 1e-15, maxiter: Some(steps), ..Setup::of(method) };
        Ok(MeasuredRun::new(self.view.preparation(&settings).in_floats(None)?, &settings, None, false))
    }

    /// One method of `plan` at its start.
    pub(super) fn start(
        &self,
        plan: &Plan,
        method: Method,
        arithmetic: Arithmetic,
        spectrum: &Spectrum,
    ) -> Result<MeasuredRun, Message> {
        let margin = if spectrum.coverage == Coverage::Estimated { LANCZOS_MARGIN } else { 1.0 };
        let mut settings = Setup {
            tol: plan.tol,
            maxiter: Some(plan.steps),
            stepsize: plan.stepsize,
            precond: method.is_preconditioned().then_some(Preconditioner::From(plan.precond)),
            arithmetic,
            reorthogonalise: plan.reorthogonalise,
            spectrum: Some((spectrum.mu(), spectrum.l() * margin)),
            ..Setup::of(method)
        };
        let in_eigenbasis = settings.row::<f64>()?.in_eigenbasis;
        let view = self.diagonal.as_ref().filter(|_| in_eigenbasis).unwrap_or(&self.view);
        let (mut linear, mut reference) = if arithmetic == Arithmetic::Exact {
            (settings.tol, settings.maxiter, settings.reorthogonalise) = (1e-20, None, false);
            (exact::prepare_long(&self.in_fractions()?, &settings)?, None)
        } else {
            let made = method.is_preconditioned().then(|| self.factor.clone());
            (view.preparation(&settings).in_floats(made)?, view.reference.clone())
        };
        if spectrum.mu() < 0.0 {
            reference = None;
        }
        linear.unguard();
        let sample = plan.orthogonality && (method, arithmetic) == (Method::Cg, Arithmetic::F64);
        Ok(MeasuredRun::new(linear, &settings, reference, sample))
    }

    /// The problem for the exact curve. A rotation has no short fractions, so a rotated problem
    /// is taken in the basis of its eigenvectors, with e₀ to three digits.
    fn in_fractions(&self) -> Result<ExactProblem, Message> {
        let (Some(view), Some(modes)) = (&self.diagonal, &self.modes) else {
            return ExactProblem::from_floats(&self.view.problem, &self.view.x0, Number::meant);
        };
        let mut error = vector::difference(&modes.start, &modes.solution);
        error.iter_mut().for_each(|value| *value = number::round(*value, 3));
        let centred = Quadratic::from_matrix(view.problem.a().clone(), vec![0.0; error.len()], 0.0)?;
        ExactProblem::from_floats(&centred, &error, Number::meant)
    }
}

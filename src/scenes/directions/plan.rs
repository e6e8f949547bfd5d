//! Choosing the solver for a problem, and its options.

use super::params::{DIRECTIONS, FORM, Form, M, MAXITER, METHOD, ORTHOGONAL, RULE, Seeds, StepRule, U};
use super::problem::{Problem, exact_matrix, in_arithmetic};
use super::working::Working;
use crate::input;
use crate::kit::{Fault, Key, Matrix, Values};
use crate::linalg::{Cholesky, Factor, Number, Scalar, Symmetric, vector};
use crate::scenes::parts::first_guess::{ALPHA0, H0, SHRINK, read_h0};
use crate::scenes::parts::race::STEPSIZE;
use crate::scenes::parts::smooth::{self, LIVE_WORK};
use crate::scenes::parts::system;
use crate::solvers::Precond;
use crate::solvers::linear::Directions as Vectors;
use crate::solvers::linear::worked::{self, Recipe};
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::worked as nonlinear;
use crate::solvers::nonlinear::{Family, Setup};

/// The steps to work of a method that does not end by itself.
const USUAL_STEPS: usize = 5;
/// Newton's methods mostly arrive in a few more.
const NEWTON_STEPS: usize = 8;

#[derive(Clone)]
enum Solver {
    Linear(Recipe),
    Smooth(Box<Setup>, Family),
}

/// A method with its options.
#[derive(Clone)]
pub(super) struct Plan {
    /// The method that runs. On a function that is not quadratic, CG is Fletcher and Reeves's.
    pub method: Method,
    /// How α is chosen; nothing for Newton's full step.
    pub rule: Option<StepRule>,
    /// The most steps.
    pub steps: usize,
    /// The user's own vectors, when the directions are made from those.
    pub own: Vec<Vec<f64>>,
    /// The user's own M, for preconditioned CG.
    m: Option<Factor<Number>>,
    solver: Solver,
    /// The work that its fractions may take.
    allowance: f64,
}

/// A matrix of order `n`, row by row.
fn square(values: &Values, key: Key<Matrix>, n: usize) -> Result<Vec<Number>, Fault> {
    system::read_square(values, key, (n, n)).and_then(|_| exact_matrix(values, key))
}

fn preconditioner(values: &Values, n: usize) -> Result<Factor<Number>, Fault> {
    let entries = in_arithmetic(values, &square(values, M, n)?);
    let m = Symmetric::dense(n, &|i, j| entries[i * n + j].clone());
    let factor = Cholesky::complete(&m).and_then(Cholesky::finish).filter(|_| m.to_rows() == entries);
    factor.ok_or_else(|| M.fault()(say!("directions.bad-m")))
}

fn seeds(values: &Values, n: usize) -> Result<Vectors, Fault> {
    Ok(match DIRECTIONS.get(values) {
        Seeds::Residual => Vectors::Residual,
        Seeds::Axes => Vectors::Axes,
        Seeds::Eigenvectors => Vectors::Eigenvectors,
        Seeds::Own => {
            let entries = if U.is_blank(values) {
                vector::identity(n, Number::of(1.0))
            } else {
                square(values, U, n).or_else(|fault| input::read_vectors(U.typed(values), n).ok_or(fault))?
            };
            Vectors::Given(in_arithmetic(values, &entries).chunks(n).map(<[Number]>::to_vec).collect())
        }
    })
}

fn setup(values: &Values, method: Method, rule: Option<StepRule>, n: usize) -> Result<Solver, Fault> {
    let is_fixed = rule == Some(StepRule::Fixed);
    // A gradient method with no step given takes one that suits f; any other takes its full step.
    let method = if is_fixed && method == Method::Sd { Method::Gd } else { method };
    let mut setup = smooth::settings(values, method)?;
    setup.work = LIVE_WORK;
    setup.fixed = (is_fixed && method != Method::Gd).then(|| STEPSIZE.get(values).unwrap_or(1.0));
    (setup.alpha0, setup.shrink) = (ALPHA0.get(values), SHRINK.get(values));
    setup.h0 = if smooth::takes_h0(method) {
        read_h0(values, n)?.map(|h0| in_arithmetic(values, &h0))
    } else {
        None
    };
    let family = setup.check(n).map_err(H0.fault())?;
    Ok(Solver::Smooth(Box::new(setup), family))
}

impl Plan {
    pub(super) fn read(values: &Values, problem: &Problem) -> Result<Plan, Fault> {
        let (n, is_quadratic) = (problem.order(), problem.quadratic.is_some());
        let method = match METHOD.get(values) {
            Method::Cg if !is_quadratic => Method::CgFr,
            method => method,
        };
        let rule = match method.family() {
            None => Some(StepRule::Exact),
            Some(Family::Newton { damped: false }) => None,
            Some(Family::Gradient { searches: false }) => Some(StepRule::Fixed),
            Some(
                Family::Gradient { .. }
                | Family::Conjugate(_)
                | Family::Newton { .. }
                | Family::QuasiNewton(_)
                | Family::Lbfgs,
            ) => Some(RULE.get(values)),
        };
        let is_exact = is_quadratic && rule == Some(StepRule::Exact);
        let solver = match method {
            Method::Sd if is_exact => Solver::Linear(Recipe::Steepest),
            Method::Pcg => Solver::Linear(Recipe::Pcg(Precond::Jacobi)),
            Method::Cg if FORM.get(values) == Form::First => Solver::Linear(Recipe::CgFirstForm),
            Method::Cg => Solver::Linear(Recipe::Cg),
            Method::Cd if ORTHOGONAL.get(values) => Solver::Linear(Recipe::Orthogonal(seeds(values, n)?)),
            Method::Cd => Solver::Linear(Recipe::Conjugate(seeds(values, n)?)),
            _ => setup(values, method, rule, n)?,
        };
        let own = match &solver {
            Solver::Linear(
                Recipe::Conjugate(Vectors::Given(own)) | Recipe::Orthogonal(Vectors::Given(own)),
            ) => own.iter().map(|u| vector::values(u)).collect(),
            _ => Vec::new(),
        };
        let usual = match () {
            // In decimals CG may need more than n steps.
            _ if is_exact && method != Method::Sd => 2 * n,
            _ if smooth::is_newton(method) => NEWTON_STEPS,
            _ => USUAL_STEPS,
        };
        Ok(Plan {
            method,
            rule,
            steps: MAXITER.get(values).unwrap_or(usual),
            own,
            m: (method == Method::Pcg && !M.is_blank(values))
                .then(|| preconditioner(values, n))
                .transpose()?,
            solver,
            allowance: LIVE_WORK,
        })
    }

    /// The same for this many steps, as one of the several runs that look for a slip.
    pub(super) fn cut_to(&self, steps: usize) -> Plan {
        Plan { steps, allowance: LIVE_WORK / 16.0, ..self.clone() }
    }

    /// One step of steepest descent, with the same search.
    pub(super) fn forgetful(&self) -> Plan {
        let solver = match self.solver.clone() {
            Solver::Linear(_) => Solver::Linear(Recipe::Steepest),
            Solver::Smooth(mut setup, _) => {
                (setup.method, setup.h0) = (Method::Sd, None);
                Solver::Smooth(setup, Family::Gradient { searches: true })
            }
        };
        Plan { method: Method::Sd, steps: 1, m: None, solver, ..self.clone() }
    }

    /// The algorithm, if it is one for linear systems.
    pub(super) fn recipe(&self) -> Option<&Recipe> {
        if let Solver::Linear(recipe) = &self.solver { Some(recipe) } else { None }
    }

    /// The options, if the method is one for any smooth function.
    pub(super) fn setup(&self) -> Option<&Setup> {
        if let Solver::Smooth(setup, _) = &self.solver { Some(setup) } else { None }
    }

    /// The rule for directions, in the same case.
    pub(super) fn family(&self) -> Option<Family> {
        if let Solver::Smooth(_, family) = self.solver { Some(family) } else { None }
    }

    /// Whether it is a linear method that promises to end in n steps.
    pub(super) fn is_conjugate(&self) -> bool {
        self.recipe().is_some_and(|recipe| !matches!(recipe, Recipe::Steepest | Recipe::Orthogonal(_)))
    }

    /// Whether its directions follow from one β.
    pub(super) fn has_beta(&self) -> bool {
        matches!(self.method, Method::Cg | Method::Pcg) || matches!(self.family(), Some(Family::Conjugate(_)))
    }

    pub(super) fn is_newton(&self) -> bool {
        matches!(self.family(), Some(Family::Newton { .. }))
    }

    pub(super) fn learns_inverse(&self) -> bool {
        self.family().is_some_and(Family::learns_inverse)
    }

    /// Whether its direction is a sum of vectors, and no product with a matrix.
    pub(super) fn adds_up_direction(&self) -> bool {
        !self.is_newton() && !self.learns_inverse()
    }

    /// Whether its search tries steps until one will do.
    pub(super) fn lists_trials(&self) -> bool {
        matches!(self.rule, Some(StepRule::Armijo | StepRule::Wolfe))
    }

    pub(super) fn work(&self, problem: &Problem) -> Result<Working, Fault> {
        let blame = if self.own.is_empty() { problem.param() } else { &U.param }.fault();
        let unfit = || METHOD.fault()(say!("directions.needs-quadratic", self.method.message()));
        let mut working = match &self.solver {
            Solver::Linear(recipe) => {
                let exact = problem.quadratic.as_ref().ok_or_else(unfit)?;
                Working::linear(
                    worked::work_within(exact, recipe, self.m.as_ref(), self.steps, self.allowance)
                        .map_err(&blame)?,
                )
            }
            Solver::Smooth(setup, _) => {
                let (f, mut setup) = (problem.expression().ok_or_else(unfit)?, Setup::clone(setup));
                setup.maxiter = self.steps;
                let worked =
                    nonlinear::work_within(&f, &problem.x0, setup, self.allowance).map_err(&blame)?;
                Working::smooth(problem, f.to_minimize(), worked)
            }
        };
        if problem.is_maximum() {
            working.rows.iter_mut().for_each(|row| row.f = -row.f.clone());
            if self.recipe().is_some() {
                nonlinear::restore_maximum(&mut working.run);
            }
        }
        working.clear_rounding();
        Ok(working)
    }
}

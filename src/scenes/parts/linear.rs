//! The methods for Ax = b: their options, and a race between them.

use super::race::{MAXITER, METHODS, STEPSIZE, TOL, Track};
use super::system::{A, System};
use crate::kit::{Control, Fault, Values};
use crate::solvers::Setup;
use crate::solvers::bounds::StepSizes;
use crate::solvers::linear::solver::solve;
use crate::solvers::methods::{Method, Takes};
use crate::words::{math, number};

/// The options of `method`, as far as the scene has them.
pub(crate) fn setup(values: &Values, method: Method) -> Setup {
    Setup {
        tol: TOL.get(values),
        maxiter: Some(MAXITER.get(values)),
        stepsize: STEPSIZE.get(values),
        ..Setup::of(method)
    }
}

/// Runs each of the scene's methods on `system`.
pub(crate) fn race(values: &Values, system: &System) -> Result<Vec<Track>, Fault> {
    let track = |method| {
        let run = solve(&system.problem, &system.x0, &setup(values, method)).map_err(A.fault())?;
        Ok(Track::new(method, run))
    };
    METHODS.get(values).into_iter().map(track).collect()
}

/// Whether one of the scene's methods takes `option`.
pub(crate) fn any_takes(values: &Values, option: Takes) -> bool {
    METHODS.get(values).into_iter().any(|method| method.takes() == Some(option))
}

/// Fits the slider of h to the steps that converge, and says whether any do. `usual` is the h in use
/// until one is given.
pub(crate) fn fit_step_slider(control: &mut Control, sizes: &StepSizes, usual: f64) -> bool {
    let converges = sizes.limit.is_normal() && sizes.limit > 0.0;
    if converges {
        control.param.slider = Some((sizes.limit * 0.005, sizes.limit * 1.1, false));
        control.automatic = Some(number::write(number::round(usual, 4)));
        control.marks =
            vec![(sizes.cautious, math("1/L")), (sizes.best, math("2/(L+μ)")), (sizes.limit, math("2/L"))];
    }
    converges
}

//! The methods for any smooth function: their options, and a race between them.

use super::first_guess::{ALPHA0, H0, SHRINK, read_h0};
use super::race::{MAXITER, METHODS, STEPSIZE, TOL, Track};
use super::system::X0;
use crate::kit::{Change, Choice, Control, Edits, Fault, Key, Named, Place, Text, Values, choices};
use crate::problems::objective::Objective;
use crate::solvers::methods::Method;
use crate::solvers::nonlinear::minimizer::minimize;
use crate::solvers::nonlinear::{Family, LineSearch, Restart, Setup, StepTrace};
use crate::words::Message;

/// The names of the methods that work on any smooth function.
pub(crate) const OFFERED: &[&str] = Method::NONLINEAR_NAMES;

/// The line search.
pub(crate) const SEARCH: Key<Choice<LineSearch>> =
    Key::choice("linesearch", "search", "wolfe", Place::Options);
/// `never`, `powell` or a number of steps. [`RESTARTS`] and [`PERIOD`] are its controls.
pub(crate) const RESTART: Key<Text> = Key::text("restart", "never", Place::Hidden);
/// The menu of restarts.
pub(crate) const RESTARTS: Key<Choice<RestartRule>> =
    Key::choice("restarts", "restart", "never", Place::Options).with_default("").derived();
/// The steps between restarts.
pub(crate) const PERIOD: Key<Option<usize>> =
    Key::optional_whole("period", (1.0, 100_000.0), Place::Options).derived();
/// The constant of sufficient decrease.
pub(crate) const C1: Key<f64> = Key::number("c1", (0.0, 1.0), "1e-4", Place::Options);
/// The constant of the curvature condition.
pub(crate) const C2: Key<Option<f64>> = Key::optional_number("c2", (0.0, 1.0), Place::Options);

choices! {
    /// A [`Restart`] without its period.
    pub(crate) enum RestartRule {
        Never = "never",
        Every = "every",
        Powell = "powell",
    }
}

/// The work of a race, which its runs share and which holds up the page: a few hundredths of a second.
pub(crate) const LIVE_WORK: f64 = 1e8;

/// The options of `method`, as far as the scene has them.
pub(crate) fn settings(values: &Values, method: Method) -> Result<Setup, Fault> {
    let usual = Setup::of(method);
    let settings = Setup {
        search: SEARCH.get(values),
        restart: restart(values).map_err(RESTART.fault())?,
        c1: C1.get(values),
        c2: C2.get(values),
        stepsize: STEPSIZE.get(values),
        tol: TOL.get(values),
        maxiter: MAXITER.get(values),
        ..usual
    };
    settings.check(1).map_err(if C2.is_set(values) { C2.fault() } else { C1.fault() })?;
    Ok(settings)
}

/// The same for a run, which goes on until x has settled unless a tolerance was asked for.
pub(crate) fn setup(values: &Values, method: Method) -> Result<Setup, Fault> {
    let (alpha0, shrink) = (ALPHA0.get(values), SHRINK.get(values));
    Ok(Setup { settle: Some(!TOL.is_set(values)), alpha0, shrink, ..settings(values, method)? })
}

pub(crate) fn takes_h0(method: Method) -> bool {
    matches!(method.family(), Some(Family::QuasiNewton(_)))
}

pub(crate) fn is_nonlinear_cg(method: Method) -> bool {
    matches!(method.family(), Some(Family::Conjugate(_)))
}

pub(crate) fn is_newton(method: Method) -> bool {
    matches!(method.family(), Some(Family::Newton { .. }))
}

/// Shows the controls of `alpha0`, `shrink` and `h0` while some method uses them.
pub(crate) fn adjust_first_guess(values: &Values, control: &mut Control) {
    control.show_if(&[&ALPHA0, &SHRINK], SEARCH.get(values) == LineSearch::Backtracking);
    control.show_if(&[&H0], METHODS.get(values).into_iter().any(takes_h0));
}

fn restart(values: &Values) -> Result<Restart, Message> {
    if RESTART.is_blank(values) { Ok(Restart::Never) } else { Restart::parse(RESTART.get(values)) }
}

/// Shows the attribute `restart` in its two controls, while some method can use it.
pub(crate) fn adjust_restart(values: &Values, control: &mut Control) {
    let (rule, period) = match restart(values).unwrap_or_default() {
        Restart::Never => (RestartRule::Never, None),
        Restart::Every(steps) => (RestartRule::Every, Some(steps)),
        Restart::Powell => (RestartRule::Powell, None),
    };
    if control.is(&[&RESTARTS]) {
        control.automatic = Some(rule.name().into());
    } else if control.is(&[&PERIOD]) {
        control.automatic = period.map(|steps| steps.to_string());
        control.only_if(period.is_some());
    }
    let restarts = METHODS.get(values).into_iter().any(is_nonlinear_cg);
    control.show_if(&[&RESTARTS, &PERIOD], restarts);
}

/// Turns a change of those controls into one of `restart`. `usual` is the period to start with.
pub(crate) fn edit_restart(change: &Change, usual: &str, edits: &mut Edits) {
    if change.is(&[&RESTARTS, &PERIOD]) && !change.value.is_empty() {
        let periodic = change.value == RestartRule::Every.name();
        RESTART.set(edits, if periodic { usual } else { change.value.trim_ascii() });
    }
}

/// Runs each of the scene's methods from `x0`.
pub(crate) fn race(
    values: &Values,
    f: &dyn Objective,
    x0: &[f64],
) -> Result<(Vec<Track>, Vec<Vec<StepTrace>>), Fault> {
    let (mut tracks, mut traces) = (Vec::new(), Vec::new());
    let methods = METHODS.get(values);
    for &method in &methods {
        let mut setup = setup(values, method)?;
        setup.work = LIVE_WORK / methods.len() as f64;
        if takes_h0(method) {
            setup.h0 = read_h0(values, x0.len())?;
            setup.check(x0.len()).map_err(H0.fault())?;
        }
        let outcome = minimize(f, x0, setup).map_err(X0.fault())?;
        tracks.push(Track::new(method, outcome.run));
        traces.push(outcome.trace);
    }
    Ok((tracks, traces))
}

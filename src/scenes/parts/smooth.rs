//! The methods for any smooth function: their options, and a race between them.

use super::race::Racer;
use crate::problems::objective::Objective;
use crate::scenes::kit::{Change, Control, Edits, Fault, Kind, Page, Param, Place, Values};
use crate::solvers::Method;
use crate::solvers::nonlinear::{self, LineSearch, Restart, Settings, StepTrace};
use crate::words::Message;

/// The names of the methods that work on any smooth function.
pub const METHODS: &[&str] = &[
    "gd",
    "sd",
    "cg-hs",
    "cg-fr",
    "cg-daniel",
    "cg-pr",
    "cg-pr-plus",
    "cg-cd",
    "cg-ls",
    "cg-dy",
    "cg-hz",
    "newton",
    "damped-newton",
    "sr1",
    "dfp",
    "bfgs",
    "lbfgs",
];

/// The line search.
pub const SEARCH: Param =
    Param::new("linesearch", Kind::Choice("search", LineSearch::NAMES), "wolfe", Place::Options);
/// `never`, `powell` or a number of steps. [`RESTARTS`] and [`PERIOD`] are its controls.
pub const RESTART: Param = Param::new("restart", Kind::Text, "never", Place::Hidden);
/// The menu of restarts.
pub const RESTARTS: Param =
    Param::new("restarts", Kind::Choice("restart", &["never", "every", "powell"]), "", Place::Options)
        .derived();
/// The steps between restarts.
pub const PERIOD: Param = Param::new("period", Kind::Whole(1.0, 100_000.0), "", Place::Options).derived();

/// The work of one run in a race, which holds up the page: a few hundredths of a second.
const LIVE_WORK: f64 = 1e8;

/// The options of `method`, as far as the scene has them.
pub fn settings(values: &Values, method: Method) -> Result<Settings, Fault> {
    let usual = Settings::of(method);
    let settings = Settings {
        search: LineSearch::from_name(values.text("linesearch")).unwrap_or(usual.search),
        restart: restart(values).map_err(Fault::of("restart"))?,
        c1: values.optional("c1").unwrap_or(usual.c1),
        c2: values.optional("c2"),
        stepsize: values.optional("stepsize"),
        tol: values.number("tol"),
        maxiter: values.count("maxiter"),
        ..usual
    };
    settings.check(1).map_err(Fault::of(if values.is_set("c2") { "c2" } else { "c1" }))?;
    Ok(settings)
}

fn restart(values: &Values) -> Result<Restart, Message> {
    if values.text("restart").is_empty() {
        Ok(Restart::Never)
    } else {
        Restart::parse(values.text("restart"))
    }
}

/// Shows the attribute `restart` in its two controls, while some method can use it.
pub fn adjust_restart(values: &Values, control: &mut Control) {
    let restart = restart(values).unwrap_or_default();
    control.automatic = Some(match (control.param.name, restart) {
        ("period", Restart::Every(steps)) => steps.to_string(),
        ("period", _) => return control.only_if(false),
        ("restarts", Restart::Never) => "never".into(),
        ("restarts", Restart::Powell) => "powell".into(),
        ("restarts", _) => "every".into(),
        _ => return,
    });
    control.only_if(values.text("methods").contains("cg-"));
}

/// Turns a change of those controls into one of `restart`. `usual` is the period to start with.
pub fn edit_restart(change: &Change, usual: &str, edits: &mut Edits) {
    if matches!(change.name, "restarts" | "period") && !change.value.is_empty() {
        edits.set("restart", if change.value == "every" { usual } else { change.value.trim_ascii() });
    }
}

/// Runs each of the scene's methods from `x0`.
pub fn race(
    values: &Values,
    f: &dyn Objective,
    x0: &[f64],
) -> Result<(Vec<Racer>, Vec<Vec<StepTrace>>), Fault> {
    let (mut racers, mut traces) = (Vec::new(), Vec::new());
    for method in values.methods() {
        let outcome = nonlinear::minimize(f, x0, Settings { work: LIVE_WORK, ..settings(values, method)? })
            .map_err(Fault::of("x0"))?;
        racers.push(Racer::new(method, outcome.run));
        traces.push(outcome.trace);
    }
    Ok((racers, traces))
}

/// Says where step `k` departed from its method's plain formula.
pub fn note_events(page: &mut Page, k: usize, step: &StepTrace) {
    for event in [step.turn, step.update].into_iter().flatten() {
        page.note(say!("named", say!("race.step", k + 1), event.message()));
    }
}

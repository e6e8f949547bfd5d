//! Several methods on one problem: their paths, their names and how each ended.

use crate::geometry::Point;
use crate::picture::{Ink, Series, Sheet};
use crate::scenes::kit::{Backdrop, Control, Kind, Page, Param, Place, Slot, Values};
use crate::solvers::{Method, Run, Stop};
use crate::words::{Arg, Message};

/// The relative residual or gradient at which a run stops.
pub const TOL: Param = Param::new("tol", Kind::Number(0.0, 1.0), "1e-8", Place::Options);

/// Whether the current step is marked on the picture.
pub const DETAILS: Param = Param::new("details", Kind::Switch, "true", Place::Options);
/// What the chart of a nonlinear run shows.
pub const MEASURE: Param =
    Param::new("measure", Kind::Choice("measure", &["gap", "gradient"]), "gap", Place::Options);
/// What it counts along its axis.
pub const COUNT: Param =
    Param::new("count", Kind::Choice("count", &["steps", "evaluations"]), "steps", Place::Options);

/// The most steps, with this default. Every iterate is drawn, which sets the limit.
pub const fn maxiter(default: &'static str) -> Param {
    Param::new("maxiter", Kind::Whole(0.0, 10_000.0), default, Place::Options)
}

/// The methods that a scene offers, and those that it starts with.
pub const fn methods(offered: &'static [&'static str], default: &'static str) -> Param {
    Param::new("methods", Kind::Set("method", offered), default, Place::Bar)
}

/// How many powers of ten a convergence chart reaches down: one more than the tolerance.
pub fn decades(values: &Values) -> f64 {
    (1.0 - values.number("tol").log10()).clamp(3.0, 17.0)
}

/// One method's run.
#[derive(Clone)]
pub struct Racer {
    /// The method.
    pub method: Method,
    /// What it did.
    pub run: Run,
    /// Its first two coordinates at each step.
    pub path: Vec<Point>,
    /// Its colour.
    pub ink: Ink,
    /// Its name in sentences.
    pub name: Message,
}

impl Racer {
    /// A run in its method's colour.
    pub fn new(method: Method, run: Run) -> Racer {
        let path = run.path.iter().map(|x| Point::of(x)).collect();
        Racer { method, run, path, ink: Ink::of(method), name: method.message() }
    }

    /// The name that fits on a picture.
    pub fn short_name(&self) -> Message {
        if self.ink == Ink::of(self.method) { short_name(self.method) } else { self.name.clone() }
    }

    /// How it ended.
    pub fn outcome(&self) -> Message {
        outcome(self.run.stop, self.run.steps)
    }

    /// Its curve for a convergence chart.
    pub fn series(&self, values: &[f64]) -> Series {
        Series::new(self.short_name(), self.ink.pen(2.0), values)
    }
}

/// A method's name, or its initials where that is too long for a picture.
pub fn short_name(method: Method) -> Message {
    let initials = match method {
        Method::Cd | Method::Cg | Method::Pcg => Some(method.name()),
        Method::CgDaniel => None,
        _ => method.name().strip_prefix("cg-"),
    };
    initials.map_or(method.message(), |initials| {
        say!("just", initials.replace("-plus", "+").to_ascii_uppercase())
    })
}

/// The number of steps, and why the run stopped unless it converged.
pub fn outcome(stop: Stop, steps: usize) -> Message {
    match stop {
        Stop::Converged => say!("race.steps", steps),
        Stop::IterationLimit => say!("race.unfinished", steps),
        _ => say!("race.stopped", steps, stop.message()),
    }
}

/// The place of the method whose steps are explained: the one in `follow`, or else the first.
pub fn followed(values: &Values, racers: &[Racer]) -> Option<usize> {
    racers
        .iter()
        .position(|racer| racer.method.name() == values.text("follow"))
        .or((!racers.is_empty()).then_some(0))
}

/// Offers only the methods that run for `follow`.
pub fn adjust(values: &Values, control: &mut Control) {
    if let ("follow", Kind::Choice(_, offered)) = (control.param.name, control.param.kind) {
        let running = values.methods();
        control.only_if(running.len() > 1);
        control.without = offered.iter().copied().filter(|name| !values.has("methods", name)).collect();
        control.automatic = running
            .first()
            .filter(|_| !values.has("methods", values.text("follow")))
            .map(|first| first.name().into());
    }
}

/// Adds the chart of f − `minimum`, or without one of the gradient. Where `count` asks for it,
/// each run is plotted against its `costs` in evaluations.
pub fn show_progress(
    page: &mut Page,
    slot: Slot,
    values: &Values,
    racers: &[Racer],
    costs: &[Vec<usize>],
    minimum: Option<f64>,
) {
    let (id, title) =
        if minimum.is_some() { ("gap", say!("chart.gap")) } else { ("gradient", say!("chart.gradient")) };
    let by_steps = values.text("count") != "evaluations";
    let playhead = (!page.resting && by_steps).then_some(page.step);
    page.chart(id, slot, title, if by_steps { Backdrop::Scrub } else { Backdrop::Still }, &|sheet| {
        let mut series = Vec::new();
        for (i, racer) in racers.iter().enumerate() {
            let mut curve = racer.series(if minimum.is_some() { &racer.run.f } else { &racer.run.residual });
            for (k, p) in curve.points.iter_mut().enumerate() {
                p.y -= minimum.unwrap_or(0.0);
                p.x = costs
                    .get(i)
                    .and_then(|costs| costs.get(k))
                    .filter(|_| !by_steps)
                    .map_or(p.x, |&cost| cost as f64);
            }
            series.push(curve);
        }
        // Near its minimum f has about twice the correct digits of x, until rounding ends them.
        let decades = if minimum.is_some() { (2.0 * decades(values)).min(15.0) } else { decades(values) };
        sheet.convergence(
            &series,
            decades,
            if by_steps { say!("chart.step") } else { say!("count.evaluations") },
            playhead,
        );
    });
}

/// The methods and runs, for `el.runs`.
pub fn runs(racers: &[Racer]) -> Vec<(&'static str, Run)> {
    racers.iter().map(|racer| (racer.ink.name(), racer.run.clone())).collect()
}

/// The most steps that any took.
pub fn longest(racers: &[Racer]) -> usize {
    racers.iter().map(|racer| racer.run.steps).max().unwrap_or(0)
}

/// Draws every path as far as `step`, the shortest on top. A start that two share has both colours.
pub fn draw(sheet: &mut Sheet, racers: &[Racer], step: f64) {
    let (mut left, mut beneath): (Vec<&Racer>, Option<&Racer>) = (racers.iter().collect(), None);
    while let Some(i) = (0..left.len()).max_by_key(|&i| left[i].run.steps) {
        let racer = left.remove(i);
        sheet.path(&racer.path, step, racer.ink);
        if let Some(hidden) = beneath.replace(racer) {
            let shared = sheet.shared_start(&hidden.path, &racer.path);
            sheet.line(&hidden.path[..shared.min(step as usize + 1)], hidden.ink.pen(2.4).alternating());
        }
    }
}

/// Names every path and gives its outcome.
pub fn label(sheet: &mut Sheet, racers: &[Racer]) {
    for racer in racers {
        let name = say!("named", say!("bold", racer.short_name()), racer.outcome());
        // A name goes where its path has parted from the others, if it does so for long enough.
        let others = racers.iter().filter(|other| other.ink != racer.ink);
        let shared = others.map(|other| sheet.shared_start(&racer.path, &other.path)).max().unwrap_or(0);
        let own = &racer.path[shared.saturating_sub(1)..];
        let roomy = own.iter().any(|&p| sheet.shows(p) && (p - own[0]).length() > sheet.pixels(90.0));
        sheet.label_along(if roomy { own } else { &racer.path }, name, racer.ink);
    }
}

/// Sums up how each run ended, and passes on their notes.
pub fn report(page: &mut Page, racers: &[Racer]) {
    for racer in racers {
        page.summary.push(say!("race.result", inked(racer.ink, racer.name.clone()), racer.outcome()));
        for note in &racer.run.notes {
            // A note that every run makes is about the problem, not about one method.
            let common =
                page.notes.contains(note) || racers.iter().all(|other| other.run.notes.contains(note));
            page.note(if common { note.clone() } else { say!("named", racer.name.clone(), note.clone()) });
        }
    }
}

/// `words` in bold, in the colour of `ink`.
pub fn inked(ink: Ink, words: Message) -> Message {
    say!("inked", Arg::Name(ink.name().into()), words)
}

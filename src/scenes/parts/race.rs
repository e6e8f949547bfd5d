//! Several methods on one problem: their paths, their names and how each ended.

use crate::geometry::Point;
use crate::picture::{Ink, Series, Sheet};
use crate::scenes::kit::{Kind, Page, Param, Place, Values};
use crate::solvers::{Method, Run, Stop};
use crate::words::Message;

/// The relative residual or gradient at which a run stops.
pub const TOL: Param = Param::new("tol", Kind::Number(0.0, 1.0), "1e-8", Place::Options);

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
        short_name(self.method).unwrap_or_else(|| self.name.clone())
    }

    /// The number of steps, and why it stopped unless it converged.
    pub fn outcome(&self) -> Message {
        match self.run.stop {
            Stop::Converged => say!("race.steps", self.run.steps),
            Stop::IterationLimit => say!("race.unfinished", self.run.steps),
            stop => say!("race.stopped", self.run.steps, stop.message()),
        }
    }

    /// Its curve for a convergence chart.
    pub fn series(&self, values: &[f64]) -> Series {
        Series::new(self.short_name(), self.ink.pen(2.0), values)
    }

    /// Names the line `path` and gives the outcome.
    pub fn label(&self, sheet: &mut Sheet, path: &[Point]) {
        let name = say!("named", say!("bold", self.short_name()), self.outcome());
        sheet.label_along(path, name, self.ink);
    }
}

/// The initials of a method whose name is too long for a picture.
fn short_name(method: Method) -> Option<Message> {
    let initials = match method {
        Method::Cd | Method::Cg | Method::Pcg => method.name(),
        _ => method.name().strip_prefix("cg-")?,
    };
    Some(say!("just", initials.replace("-plus", "+").to_ascii_uppercase().replace("DANIEL", "Daniel")))
}

/// The methods and runs, for `el.runs`.
pub fn runs(racers: &[Racer]) -> Vec<(&'static str, Run)> {
    racers.iter().map(|racer| (racer.ink.name(), racer.run.clone())).collect()
}

/// The most steps that any took.
pub fn longest(racers: &[Racer]) -> usize {
    racers.iter().map(|racer| racer.run.steps).max().unwrap_or(0)
}

/// Draws every path as far as `step`, the shortest on top.
pub fn draw(sheet: &mut Sheet, racers: &[Racer], step: f64) {
    let mut left: Vec<&Racer> = racers.iter().collect();
    while let Some(i) = (0..left.len()).max_by_key(|&i| left[i].run.steps) {
        let racer = left.remove(i);
        sheet.path(&racer.path, step, racer.ink);
    }
}

/// Names every path.
pub fn label(sheet: &mut Sheet, racers: &[Racer]) {
    racers.iter().for_each(|racer| racer.label(sheet, &racer.path));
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
    say!("inked", crate::words::Arg::Name(ink.name().into()), words)
}

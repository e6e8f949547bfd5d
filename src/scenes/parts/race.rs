//! Several methods on one problem: their paths, their names and how each ended.

use crate::geometry::Point;
use crate::kit::{Choice, Control, Key, Page, ParamKind, Place, Set, Timeline, Values};
use crate::picture::{Ink, Series, Sheet};
use crate::solvers::methods::Method;
use crate::solvers::{Run, Stop};
use crate::words::{Arg, Message, number};

/// The relative residual or gradient at which a run stops.
pub(crate) const TOL: Key<f64> = Key::number("tol", (0.0, 1.0), "1e-8", Place::Options);

/// Whether the current step is marked on the picture.
pub(crate) const DETAILS: Key<bool> = Key::switch("details", true, Place::Options);
/// Whether the rest of each path, and how each run will end, show before the playhead gets there.
pub(crate) const AHEAD: Key<bool> = Key::switch("ahead", true, Place::Options);
/// The most steps. Every iterate is drawn, which sets the limit.
pub(crate) const MAXITER: Key<usize> = Key::whole("maxiter", (0.0, 10_000.0), "1000", Place::Options);
/// The methods to run. Each scene narrows the offer, and says which it starts with.
pub(crate) const METHODS: Key<Set<Method>> = Key::any_of("methods", "method", "", Place::Bar);
/// The method whose steps are explained.
pub(crate) const FOLLOW: Key<Choice<Method>> = Key::choice("follow", "method", "sd", Place::Options);
/// The fixed step h.
pub(crate) const STEPSIZE: Key<Option<f64>> =
    Key::optional_number("stepsize", (1e-300, 1e300), Place::Options);

/// One method's run.
#[derive(Clone)]
pub(crate) struct Track {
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

impl Track {
    /// A run in its method's colour.
    pub(crate) fn new(method: Method, run: Run) -> Track {
        let path = run.path.iter().map(|x| Point::of(x)).collect();
        Track { method, run, path, ink: method.ink(), name: method.message() }
    }

    /// The name that fits on a picture.
    pub(crate) fn short_name(&self) -> Message {
        if self.ink == self.method.ink() { self.method.short_name() } else { self.name.clone() }
    }

    /// How it ended.
    pub(crate) fn outcome(&self) -> Message {
        outcome(self.run.stop, self.run.steps)
    }

    /// Whether its end lies beyond the last step that may be shown.
    pub(crate) fn ends_after(&self, horizon: Option<f64>) -> bool {
        horizon.is_some_and(|step| step < self.run.steps as f64)
    }

    /// Its curve for a convergence chart.
    pub(crate) fn series(&self, values: &[f64]) -> Series {
        Series::new(self.short_name(), self.ink.pen(2.0), values)
    }
}

/// The number of steps, and why the run stopped unless it converged.
pub(crate) fn outcome(stop: Stop, steps: usize) -> Message {
    match stop {
        Stop::Converged => say!("race.steps", steps),
        Stop::IterationLimit => say!("race.unfinished", steps),
        _ => say!("race.stopped", steps, stop.message()),
    }
}

/// The place of the method whose steps are explained: the one in `follow`, or else the first.
pub(crate) fn followed(values: &Values, tracks: &[Track]) -> Option<usize> {
    tracks.iter().position(|track| track.method == FOLLOW.get(values)).or((!tracks.is_empty()).then_some(0))
}

/// Offers only the methods that run for `follow`.
pub(crate) fn adjust(values: &Values, control: &mut Control) {
    if let (true, ParamKind::Choice(_, offered)) = (control.is(&[&FOLLOW]), control.param.kind) {
        let running = METHODS.get(values);
        control.only_if(running.len() > 1);
        let idle = |name: &&str| running.iter().all(|method| method.name() != *name);
        control.without = offered.iter().copied().filter(idle).collect();
        control.automatic = running
            .first()
            .filter(|_| !running.contains(&FOLLOW.get(values)))
            .map(|first| first.name().into());
    }
}

/// The methods and runs, for `el.runs`.
pub(crate) fn runs(tracks: &[Track]) -> Vec<(&'static str, Run)> {
    tracks.iter().map(|track| (track.ink.name(), track.run.clone())).collect()
}

/// Holds back what lies beyond the playhead, if `ahead` is off. It comes before any panel.
pub(crate) fn hold_back(page: &mut Page, values: &Values) {
    page.holds_back = !AHEAD.get(values);
}

/// The last iterate that may be told of.
pub(crate) fn known(page: &Page) -> usize {
    if page.holds_back { page.step as usize } else { usize::MAX }
}

/// The iterates of the longest run. While they are held back, the playhead rests at the start.
pub(crate) fn timeline(values: &Values, tracks: &[Track]) -> Timeline {
    let whole = Timeline::iterates(longest(tracks));
    if AHEAD.get(values) { whole } else { Timeline { rest: 0.0, ..whole } }
}

/// The words beside the scrubber, without the `end` while that is held back.
pub(crate) fn position(values: &Values, step: f64, end: f64) -> Message {
    let k = step.ceil() as usize;
    if AHEAD.get(values) || step >= end {
        say!("play.position", k, end as usize)
    } else {
        say!("race.step", k)
    }
}

/// The most steps that any took.
pub(crate) fn longest(tracks: &[Track]) -> usize {
    tracks.iter().map(|track| track.run.steps).max().unwrap_or(0)
}

/// Draws every path as far as `step`, the shortest on top. A start that two share has both colours.
pub(crate) fn draw(sheet: &mut Sheet, tracks: &[Track], step: f64) {
    let (mut left, mut beneath): (Vec<&Track>, Option<&Track>) = (tracks.iter().collect(), None);
    while let Some(i) = (0..left.len()).max_by_key(|&i| left[i].run.steps) {
        let track = left.remove(i);
        match sheet.close_up {
            Some(_) => sheet.passing(&mut |sheet| sheet.path(&track.path, step, track.ink)),
            None => sheet.path(&track.path, step, track.ink),
        }
        if let Some(hidden) = beneath.replace(track) {
            let shared = sheet.shared_start(&hidden.path, &track.path);
            let both = &hidden.path[..shared.min(step as usize + 1)];
            sheet.passing(&mut |sheet| sheet.line(both, hidden.ink.pen(2.4).alternating()));
        }
    }
}

/// The name of a path with its outcome.
fn caption(track: &Track) -> Message {
    say!("named", say!("bold", track.short_name()), track.outcome())
}

/// Lists the paths' names in the corner, each with its outcome once that may be shown.
pub(crate) fn list(sheet: &mut Sheet, tracks: &[Track]) {
    for track in tracks {
        let name =
            if track.ends_after(sheet.horizon) { say!("bold", track.short_name()) } else { caption(track) };
        sheet.list(&name, &caption(track), track.ink);
    }
    list_magnification(sheet);
}

/// Says in the corner how far the view has closed in.
pub(crate) fn list_magnification(sheet: &mut Sheet) {
    if let Some(close_up) = sheet.close_up.filter(|close_up| close_up.magnification >= 1.5) {
        let note = say!("race.magnified", number::round(close_up.magnification, 1));
        sheet.passing(&mut |sheet| sheet.list(&note, &note, Ink::MUTED));
    }
}

/// Names every path and gives its outcome.
pub(crate) fn label(sheet: &mut Sheet, tracks: &[Track]) {
    if sheet.is_floor {
        return;
    }
    // Beside its path, a name would be swept along by a moving view, or show where the path will go.
    if sheet.close_up.is_some() || sheet.horizon.is_some() {
        return list(sheet, tracks);
    }
    for track in tracks {
        // A name goes where its path has parted from the others, if it does so for long enough.
        let others = tracks.iter().filter(|other| other.ink != track.ink);
        let shared = others.map(|other| sheet.shared_start(&track.path, &other.path)).max().unwrap_or(0);
        let own = &track.path[shared.saturating_sub(1)..];
        let roomy = own.iter().any(|&p| sheet.shows(p) && (p - own[0]).length() > sheet.pixels(90.0));
        sheet.label_along(if roomy { own } else { &track.path }, caption(track), track.ink);
    }
}

/// Sums up how each run ended, and passes on their notes.
pub(crate) fn report(page: &mut Page, tracks: &[Track]) {
    let horizon = page.holds_back.then_some(page.step);
    for track in tracks {
        if track.ends_after(horizon) {
            page.summary.push(say!(
                "race.result",
                inked(track.ink, track.name.clone()),
                say!("race.running")
            ));
            continue;
        }
        page.summary.push(say!("race.result", inked(track.ink, track.name.clone()), track.outcome()));
        for note in &track.run.notes {
            // A note that every run makes is about the problem, not about one method.
            let common =
                page.notes.contains(note) || tracks.iter().all(|other| other.run.notes.contains(note));
            page.note(if common { note.clone() } else { say!("named", track.name.clone(), note.clone()) });
        }
    }
}

/// `words` in bold, in the colour of `ink`.
pub(crate) fn inked(ink: Ink, words: Message) -> Message {
    say!("inked", Arg::Name(ink.name().into()), words)
}

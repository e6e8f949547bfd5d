//! What every scene is made of: declared parameters, a page to fill, and edits to hand back.

pub(crate) mod common;
mod edits;
mod key;
mod named;
mod page;
mod param;
mod readout;
mod values;

pub use edits::{Change, Drag, Edits};
pub(crate) use key::{Button, Choice, Key, Matrix, Numbers, Set, Text, params};
pub(crate) use named::{Named, choices};
pub use page::{Backdrop, Memory, Panel, Slot, Surroundings};
pub(crate) use page::{Block, Body, Page, focus};
pub use param::{Control, Param, ParamKind, Place};
pub use readout::Cell;
pub(crate) use readout::{Readout, Table};
pub use values::{Fault, STAND_IN, Values};
pub(crate) use values::{members, switch};

use crate::solvers::Run;
use crate::words::{Message, number};

/// A scene as the list of scenes knows it.
pub(crate) struct Spec {
    /// The value of the `scene` attribute.
    pub name: &'static str,
    /// Its attributes, in the order of their controls.
    pub params: &'static [Param],
    /// Its presets. The first is the default.
    pub presets: &'static [Preset],
    /// How it is computed.
    pub build: Build,
}

impl Spec {
    /// The values under its preset number `preset`, with no attribute set.
    pub(crate) fn values(&self, preset: usize) -> Values {
        Values::new(self.params, self.presets[preset].1, &|_| None)
    }
}

/// A scene that is ready to show, or the attribute that stands in the way.
pub(crate) type Built = Result<Box<dyn Scene>, Fault>;

/// How a scene is computed from its attributes.
pub(crate) enum Build {
    /// At once, within a frame.
    Quick(fn(&Values) -> Built),
    /// From the reports of work that may be long.
    Long(Long),
}

/// The parts of a scene whose computing may need a worker.
pub(crate) struct Long {
    /// Whether the work is so short that a worker would only delay it.
    pub is_short: fn(&Values) -> bool,
    /// Starts the work.
    pub start: fn(&Values) -> Result<Box<dyn Work>, Fault>,
    /// Makes the scene from a report, which may be partial.
    pub present: fn(&Values, &[u8]) -> Built,
}

/// Long work, done a slice at a time.
pub trait Work {
    /// Works for a few milliseconds and returns the share that is done, which is 1 at the end.
    fn advance(&mut self) -> Result<f64, Fault>;
    /// The results so far, as bytes that can cross to another thread. It is empty while there is
    /// nothing to show, and the last picture then stays.
    fn report(&self) -> Vec<u8>;
}

/// A report as bytes.
pub fn pack(report: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_allocvec(report).unwrap_or_default()
}

/// A report from its bytes.
pub fn unpack<Report: serde::de::DeserializeOwned>(bytes: &[u8]) -> Result<Report, Fault> {
    postcard::from_bytes(bytes).map_err(|_| Fault::of("scene")(say!("report.unreadable")))
}

/// A named set of attribute values. Attributes that are set win over it.
pub struct Preset(pub &'static str, pub &'static [(&'static str, &'static str)]);

/// What the playhead runs over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timeline {
    /// The last step.
    pub end: f64,
    /// Where the playhead stands when `step` is not set.
    pub rest: f64,
    /// Steps a second.
    pub pace: f64,
    /// Whether playing speeds up as it goes, so that a long run ends in seconds.
    pub hurries: bool,
}

impl Timeline {
    /// The iterates of a run, shown whole at rest.
    pub fn iterates(end: usize) -> Timeline {
        Timeline { end: end as f64, rest: end as f64, pace: 0.9, hurries: true }
    }

    /// The stages of a construction, shown finished at rest.
    pub fn stages(end: usize, pace: f64) -> Timeline {
        Timeline { pace, hurries: false, ..Timeline::iterates(end) }
    }

    /// The usual words beside the scrubber.
    pub(crate) fn position(self, step: f64) -> Message {
        say!("play.position", step.ceil() as usize, self.end as usize)
    }
}

/// A computed scene.
pub trait Scene {
    /// Fills the page: panels, read-outs and the sentence that sums them up.
    fn show(&self, page: &mut Page);

    /// What the playhead runs over.
    fn timeline(&self) -> Timeline;

    /// The names of every panel and read-out that it can show, for the attribute `panels`.
    fn panels(&self) -> &'static [&'static str] {
        &[]
    }

    /// Steps a second, while playing passes `step`.
    fn pace(&self, step: f64) -> f64 {
        let timeline = self.timeline();
        timeline.pace * if timeline.hurries { (step / 2.5).max(1.0) } else { 1.0 }
    }

    /// The seconds for which playing waits on reaching the whole step `_step`.
    fn pause(&self, _step: usize) -> f64 {
        if self.timeline().hurries { 0.0 } else { 0.6 }
    }

    /// The edits that put a handle at a new place. `self` is the scene as the drag found it.
    fn drag(&self, drag: &Drag, edits: &mut Edits);

    /// Adds to, or replaces, the edit that a control makes.
    fn edit(&self, _change: &Change, _edits: &mut Edits) {}

    /// Fits a control to the problem: hides it, or sets its range, marks or automatic value.
    fn adjust(&self, _control: &mut Control, _step: f64) {}

    /// The name of a control, where that follows the notation or the playhead.
    fn label(&self, _param: &Param, _step: f64) -> Option<Message> {
        None
    }

    /// The fields that a button acts on. Enter in one of them presses the first such button, and the
    /// button does nothing while one of them cannot be read.
    fn submits(&self, _button: &Param) -> &'static [&'static Param] {
        &[]
    }

    /// The texts to pick from for a text parameter, such as a table's column names. With any, its field
    /// becomes a menu.
    fn choices(&self, _param: &Param) -> Vec<String> {
        Vec::new()
    }

    /// Each method's name and run.
    fn runs(&self) -> Vec<(&'static str, Run)> {
        Vec::new()
    }

    /// The curves as CSV, one row for each method and step.
    fn csv(&self) -> String {
        csv_of_runs(&self.runs())
    }

    /// The words beside the scrubber.
    fn position(&self, step: f64) -> Message {
        self.timeline().position(step)
    }
}

/// f and the residual of each run, one row a step.
pub(crate) fn csv_of_runs(runs: &[(&str, Run)]) -> String {
    let mut out = String::from("method,step,f,residual\n");
    runs.iter().for_each(|(name, run)| csv_rows(name, &[&run.f, &run.residual], &mut out));
    out
}

/// Appends one row a step: `name`, the step, and each column's value if it has a finite one.
pub fn csv_rows(name: &str, columns: &[&[f64]], out: &mut String) {
    for k in 0..columns.iter().map(|column| column.len()).max().unwrap_or(0) {
        out.extend([name, ",", &k.to_string()]);
        for column in columns {
            out.push(',');
            out.extend(column.get(k).filter(|value| value.is_finite()).map(|&value| number::write(value)));
        }
        out.push('\n');
    }
}

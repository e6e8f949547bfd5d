//! What a figure asks of a scene.

use super::{Change, Control, Drag, Edits, Page, Param, Timeline, csv_of_runs};
use crate::solvers::Run;
use crate::words::Message;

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

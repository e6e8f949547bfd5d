//! Scenes and their list. A method added to the released trait would be frozen with it.

use super::page::Page;
use crate::kit::{self, Change, Control, Drag, Edits, Fault, Param, Preset, Timeline, Values, Work};
use crate::scenes::{
    descent, directions, gram_schmidt, logistic, newton, nonlinear, preconditioning, spectrum, whitening,
};
use crate::solvers::Run;
use crate::words::Message;
use std::rc::Rc;

/// A scene as the list of scenes knows it.
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
pub struct Spec {
    /// The value of the `scene` attribute.
    pub name: &'static str,
    /// Its attributes, in the order of their controls.
    pub params: &'static [Param],
    /// Its presets. The first is the default.
    pub presets: &'static [Preset],
    /// How it is computed.
    pub build: Build,
}

/// A scene that is ready to show, or the attribute that stands in the way.
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
pub type Built = Result<Box<dyn Scene>, Fault>;

/// How a scene is computed from its attributes.
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
pub enum Build {
    /// At once, within a frame.
    Quick(fn(&Values) -> Built),
    /// From the reports of work that may be long.
    Long(Long),
}

/// The parts of a scene whose computing may need a worker.
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
pub struct Long {
    /// Whether the work is so short that a worker would only delay it.
    pub is_short: fn(&Values) -> bool,
    /// Starts the work.
    pub start: fn(&Values) -> Result<Box<dyn Work>, Fault>,
    /// Makes the scene from a report, which may be partial.
    pub present: fn(&Values, &[u8]) -> Built,
}

/// A computed scene.
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
pub trait Scene {
    /// Fills the page: panels, read-outs and the sentence that sums them up.
    fn show(&self, page: &mut Page);

    /// What the playhead runs over.
    fn timeline(&self) -> Timeline;

    /// The edits that put a handle at a new place. `self` is the scene as the drag found it.
    fn drag(&self, drag: &Drag, edits: &mut Edits);

    /// Adds to, or replaces, the edit that a control makes.
    fn edit(&self, _change: &Change, _edits: &mut Edits) {}

    /// Fits a control to the problem: hides it, or sets its range, marks or automatic value.
    fn adjust(&self, _control: &mut Control, _step: f64) {}

    /// Each method's name and run.
    fn runs(&self) -> Vec<(&'static str, Run)> {
        Vec::new()
    }

    /// The curves as CSV, one row for each method and step.
    fn csv(&self) -> String {
        kit::csv_of_runs(&self.runs())
    }

    /// The words beside the scrubber.
    fn position(&self, step: f64) -> Message {
        self.timeline().position(step)
    }
}

impl Scene for Rc<dyn kit::Scene> {
    fn show(&self, page: &mut Page) {
        page.lend(|page| (**self).show(page));
    }

    fn timeline(&self) -> Timeline {
        (**self).timeline()
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        (**self).drag(drag, edits);
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        (**self).edit(change, edits);
    }

    fn adjust(&self, control: &mut Control, step: f64) {
        (**self).adjust(control, step);
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        (**self).runs()
    }

    fn csv(&self) -> String {
        (**self).csv()
    }

    fn position(&self, step: f64) -> Message {
        (**self).position(step)
    }
}

/// Computes the scene of `spec`. Only a long one reads the `report`.
fn build(spec: &kit::Spec, values: &Values, report: &[u8]) -> Built {
    let scene = match &spec.build {
        kit::Build::Quick(build) => build(values),
        kit::Build::Long(long) => (long.present)(values, report),
    };
    Ok(Box::new(Rc::<dyn kit::Scene>::from(scene?)))
}

macro_rules! wrapped {
    ($($scene:ident)*) => {&[$(&Spec {
        name: $scene::SPEC.name,
        params: $scene::SPEC.params,
        presets: $scene::SPEC.presets,
        build: match $scene::SPEC.build {
            kit::Build::Quick(_) => Build::Quick(|values| build(&$scene::SPEC, values, &[])),
            kit::Build::Long(kit::Long { is_short, start, .. }) => {
                Build::Long(Long { is_short, start, present: |values, report| build(&$scene::SPEC, values, report) })
            }
        },
    }),*]};
}

/// Every scene, in lecture order. The first is the default.
#[deprecated(note = "use `scenes::names` and `figure::reference::attributes`")]
pub static SCENES: &[&Spec] =
    wrapped!(descent whitening gram_schmidt directions preconditioning spectrum nonlinear newton logistic);

impl Values {
    /// A scene's values under its preset number `preset`, with no attribute set.
    #[deprecated(note = "it serves the figures: use `figure::Figure`")]
    pub fn of_preset(spec: &Spec, preset: usize) -> Values {
        Values::new(spec.params, spec.presets[preset].1, &|_| None)
    }
}

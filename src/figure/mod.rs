//! One live figure: attributes in; a frame for the element, and edits for gestures, out.
//!
//! Attributes are the whole state. The figure only remembers its last good scene, so that a
//! mistake in a field keeps the picture.

mod controls;
mod export;
mod frame;
mod gesture;
mod glide;
mod job;
mod playing;
pub mod reference;
#[cfg(test)]
mod tests;

pub use crate::kit::common::SHARED;
pub use export::{Export, Layout};
pub use frame::Frame;
pub(crate) use glide::Glide;
pub use job::Job;

#[allow(deprecated)]
pub use crate::released::json::Json;

use crate::geometry::{Point, vector};
use crate::kit::common::{CAPTION, HANDLES, LANG, PANELS, STEP, VIEW, VIEW2};
use crate::kit::{Block, Body, Build, Fault, Memory, Page, Panel, Scene, Spec, Surroundings, Values};
use crate::paint::poster::Poster;
use crate::picture::HandleId;
use crate::scenes::{self, SPECS};
use crate::solvers::Run;
use crate::words::{Lang, Message};
use std::{any::Any, cell::OnceCell, rc::Rc};

/// The widest or tallest panel, in pixels.
const LARGEST_PANEL: f64 = 8192.0;

/// A scene with the values it was computed from.
pub(crate) struct Computed {
    values: Values,
    pub scene: Rc<dyn Scene>,
}

/// One figure.
pub struct Figure {
    spec: &'static Spec,
    preset: usize,
    shared: Values,
    /// The scene's values as given, good or not.
    given: Option<Values>,
    pub(crate) computed: Option<Computed>,
    /// What is wrong with the attributes that every scene has.
    shared_faults: Vec<Fault>,
    /// What is wrong with the scene's own.
    scene_faults: Vec<Fault>,
    job: job::JobState,
    host: Surroundings,
    memory: Memory,
    blocks: Vec<Block>,
    /// What a deprecated wrapper has made of those blocks, for as long as they stand.
    pub(crate) converted: OnceCell<Box<dyn Any>>,
    gesture: Option<gesture::Gesture>,
    /// Whether the next frame is one of a motion, which leaves out closed folds and unchanged read-outs.
    pub(crate) in_motion: bool,
}

impl Default for Figure {
    fn default() -> Figure {
        Figure {
            spec: SPECS[0],
            preset: 0,
            shared: Values::new(SHARED, &[], &|_| None),
            given: None,
            computed: None,
            shared_faults: Vec::new(),
            scene_faults: Vec::new(),
            job: Default::default(),
            host: Default::default(),
            memory: Vec::new(),
            blocks: Vec::new(),
            converted: OnceCell::new(),
            gesture: None,
            in_motion: false,
        }
    }
}

impl Figure {
    /// Takes all of the element's attributes. Unknown ones are ignored.
    pub fn configure(&mut self, attributes: &[(&str, &str)]) {
        let before = (self.spec.name, self.lang());
        let spec = self.read_shared(attributes);
        if before != (spec.name, self.lang()) {
            // The next frame must send every read-out anew, even in motion.
            self.blocks.retain(|block| !matches!(block.body, Body::Readouts(_)));
        }
        let attribute = |name: &str| attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1.into());
        let given = Values::new(spec.params, spec.presets[self.preset].1, &attribute);
        if self.given.as_ref() != Some(&given) {
            self.given = Some(given);
            self.rebuild();
        }
    }

    /// Takes `scene`, `preset` and the attributes that every scene has, and returns the scene.
    fn read_shared(&mut self, attributes: &[(&str, &str)]) -> &'static Spec {
        let find = |name: &str| attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1);
        let mut faults = Vec::new();
        let mut pick = |param: &'static str, names: Vec<&str>| {
            let text = find(param).map(str::trim_ascii).filter(|text| !text.is_empty())?;
            let index = names.iter().position(|name| *name == text);
            faults.extend(index.is_none().then(|| Fault::unknown(param, text, &names)));
            index
        };
        let spec = SPECS[pick("scene", scenes::names()).unwrap_or(0)];
        self.preset = pick("preset", spec.presets.iter().map(|preset| preset.0).collect()).unwrap_or(0);
        if spec.name != self.spec.name {
            (self.spec, self.computed, self.gesture) = (spec, None, None);
            self.job.forget();
        }

        let preset = spec.presets[self.preset].1;
        let attribute = |name: &str| find(name).map(Rc::from);
        let defaults = Values::new(SHARED, preset, &|_| None);
        self.shared = Values::new(SHARED, preset, &attribute);
        while let Err(fault) = self.shared.check().and(VIEW.view(&self.shared)).and(VIEW2.view(&self.shared))
        {
            if !self.shared.restore(fault.param, &defaults) {
                break;
            }
            faults.push(fault);
        }
        self.shared_faults = faults;
        self.host.lang = Lang::from_tag(LANG.get(&self.shared));
        spec
    }

    /// Computes the scene, putting the last good value (at first, the default) in place of each bad one.
    fn rebuild(&mut self) {
        let Some(mut values) = self.given.clone() else { return };
        let fallback = self
            .computed
            .as_ref()
            .map_or_else(|| self.spec.values(self.preset), |computed| computed.values.clone());
        self.scene_faults.clear();
        loop {
            let built = values.check().and_then(|()| match &self.spec.build {
                Build::Quick(build) => build(&values).map(Some),
                Build::Long(long) => self.job.scene(long, &values),
            });
            let fault = match built {
                Ok(Some(scene)) => return self.computed = Some(Computed { values, scene: scene.into() }),
                Ok(None) => return,
                Err(fault) => fault,
            };
            // A value that was never touched can still be the one that no longer fits.
            let stuck = !values.restore(fault.param, &fallback);
            let follows = stuck && !self.scene_faults.is_empty();
            if !follows {
                self.scene_faults.push(fault);
            }
            if stuck && values == fallback {
                return;
            } else if stuck {
                values = fallback.clone();
            }
        }
    }

    /// Takes a panel's measured size. A hidden panel, of size zero, keeps the one it had.
    pub fn resize(&mut self, panel: &str, width: f64, height: f64) {
        if width >= 8.0 && height >= 8.0 {
            self.host.sizes.retain(|size| size.0 != panel);
            self.host.sizes.push((panel.into(), vector(width.min(LARGEST_PANEL), height.min(LARGEST_PANEL))));
        }
    }

    /// Takes the panel and pixel under the pointer.
    pub fn hover(&mut self, over: Option<(&str, Point)>) {
        self.host.hover = over.map(|(panel, at)| (panel.into(), at));
    }

    /// The computed scene, unless its first report is still awaited.
    pub(crate) fn current(&self) -> Option<&dyn Scene> {
        self.computed.as_ref().map(|computed| &*computed.scene)
    }

    /// The last step of the playhead; zero while there is no scene.
    pub fn last_step(&self) -> f64 {
        self.current().map_or(0.0, |scene| scene.timeline().end)
    }

    /// Each method's name and run.
    pub fn runs(&self) -> Vec<(&'static str, Run)> {
        self.current().map(|scene| scene.runs()).unwrap_or_default()
    }

    /// The curves as CSV, one row for each method and step.
    pub fn csv(&self) -> String {
        self.current().map(|scene| scene.csv()).unwrap_or_default()
    }

    /// The language in use.
    pub fn lang(&self) -> Lang {
        self.host.lang
    }

    /// The caption, as the author wrote it.
    pub fn caption(&self) -> &str {
        CAPTION.get(&self.shared)
    }

    /// The playhead.
    fn step(&self) -> f64 {
        let timeline = self.current().map(|scene| scene.timeline());
        timeline.map_or(0.0, |timeline| STEP.get(&self.shared).unwrap_or(timeline.rest).min(timeline.end))
    }

    /// The first name in `panels` that the scene does not have, and the same for `handles`.
    fn unknown_names(&self) -> impl Iterator<Item = Fault> {
        let panel = self.current().and_then(|scene| {
            let name = PANELS.words(&self.shared).find(|name| !scene.panels().contains(name))?;
            Some(Fault::unknown(PANELS.name, name, scene.panels()))
        });
        let handle =
            HANDLES.words(&self.shared).find(|name| *name != "none" && HandleId::from_name(name).is_none());
        let handle = handle
            .map(|name| HANDLES.fault()(say!("value.handle", name.chars().take(40).collect::<String>())));
        panel.into_iter().chain(handle)
    }

    /// Draws every visible panel, and describes the rest of the figure.
    pub fn render(&mut self) -> Frame {
        let memory = std::mem::take(&mut self.memory);
        let page = match self.current() {
            Some(scene) => self.fill(scene, &self.shared, &self.host, memory),
            None => Page::new(self.step(), &self.shared, &self.host, memory),
        };
        let frame = self.frame(&page);
        (self.blocks, self.memory, self.converted) = (page.blocks, page.kept, OnceCell::new());
        frame
    }

    /// The panels of the last frame, each with its block.
    pub(crate) fn pictures(&self) -> impl Iterator<Item = (&Block, &Panel)> {
        self.blocks.iter().filter_map(|block| match &block.body {
            Body::Panel(panel) => Some((block, &**panel)),
            _ => None,
        })
    }

    /// The last frame's panels and the caption as one picture.
    pub fn poster(&self) -> Poster<'_> {
        let panels: Vec<_> = self.pictures().map(|(block, panel)| (block.slot, &panel.sheet)).collect();
        Poster::in_language(&panels, self.caption(), self.lang())
    }

    /// The name of an export: the caption, or else the scene's question.
    pub fn title(&self) -> String {
        match self.caption() {
            "" => Message::named("question", self.spec.name).plain(self.lang()),
            caption => crate::words::tex::plain(caption, self.lang()),
        }
    }

    /// One panel of the last frame.
    pub fn panel(&self, id: &str) -> Option<&Panel> {
        self.pictures().find(|(block, _)| block.id == id).map(|(_, panel)| panel)
    }
}

//! One live figure: attributes in; a frame for the element, and edits for gestures, out.
//!
//! Attributes are the whole state. The figure only remembers its last good scene, so that a
//! mistake in a field keeps the picture.

mod attributes;
mod changes;
mod controls;
mod export;
mod frame;
mod gesture;
mod glide;
mod grab;
mod job;
mod latex;
mod orders;
mod playing;
pub mod reference;
#[cfg(test)]
mod tests;
mod views;

pub use crate::kit::common::SHARED;
pub use export::{Export, Layout};
pub use frame::Frame;
pub(crate) use glide::Glide;
pub use job::Job;

#[allow(deprecated)]
pub use crate::released::json::Json;

use crate::geometry::{Point, vector};
use crate::kit::common::{CAPTION, STEP};
use crate::kit::{
    Block, Body, Control, Fault, Memory, Page, Panel, Param, Scene, Spec, Surroundings, Values,
};
use crate::paint::{html, poster::Poster};
use crate::scenes::SPECS;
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
    orders: orders::Orders,
    host: Surroundings,
    memory: Memory,
    blocks: Vec<Block>,
    /// What a deprecated wrapper has made of those blocks, for as long as they stand.
    pub(crate) converted: OnceCell<Box<dyn Any>>,
    gesture: Option<grab::Gesture>,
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
            orders: Default::default(),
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

    fn html(&self, message: &Message) -> String {
        html::message(message, self.lang())
    }

    /// The playhead.
    fn step(&self) -> f64 {
        let timeline = self.current().map(|scene| scene.timeline());
        timeline.map_or(0.0, |timeline| STEP.get(&self.shared).unwrap_or(timeline.rest).min(timeline.end))
    }

    /// Has the scene fill a page. If none of the panels asked for applies, it shows its usual ones.
    fn fill<'a>(
        &self,
        scene: &dyn Scene,
        shared: &'a Values,
        host: &'a Surroundings,
        memory: Memory,
    ) -> Page<'a> {
        let mut page = Page::new(self.step(), shared, host, memory);
        scene.show(&mut page);
        if page.blocks.is_empty() {
            page.forget_requests();
            scene.show(&mut page);
        }
        page.arrange();
        page
    }

    /// Whether the text of `param` cannot be used.
    fn is_faulty(&self, param: &Param) -> bool {
        self.scene_faults.iter().any(|fault| fault.param == param.name)
    }

    /// The control of a parameter, as the scene has fitted it.
    fn adjusted(&self, name: &str) -> Option<Control> {
        let mut control = Control::new(*self.spec.param(name)?);
        self.current().inspect(|scene| scene.adjust(&mut control, self.step()));
        Some(control)
    }

    /// The fields that the button `param` acts on.
    fn submitted_by(&self, param: &Param) -> &'static [&'static Param] {
        self.current().map_or(&[], |scene| scene.submits(param))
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

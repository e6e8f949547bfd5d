//! One live figure: attributes in; a frame for the element, and edits for gestures, out.
//!
//! Attributes are the whole state. The figure only remembers its last good scene, so that a
//! mistake in a field keeps the picture.

mod controls;
mod frame;
mod gesture;
mod job;
mod json;
pub mod reference;

pub use frame::Frame;
pub use job::Job;
pub use json::Json;

use crate::geometry::{Point, vector};
use crate::paint::poster::Poster;
use crate::scenes::kit::{
    Block, Body, Build, Fault, Kind, Memory, Page, Panel, Param, Place, Scene, Spec, Surroundings, Values,
};
use crate::scenes::{self, SCENES};
use crate::words::{Lang, Message};
use std::rc::Rc;

/// The widest or tallest panel, in pixels.
const LARGEST_PANEL: f64 = 8192.0;

/// The attributes of every scene, besides `scene` and `preset`.
pub static SHARED: &[Param] = &[
    Param::new("step", Kind::Number(0.0, 1e9), "", Place::Hidden),
    Param::new("autoplay", Kind::Switch, "false", Place::Hidden),
    Param::new("controls", Kind::Choice("", &["full", "minimal", "none"]), "full", Place::Hidden),
    Param::new("theme", Kind::Choice("", &["auto", "light", "dark"]), "auto", Place::Hidden),
    Param::new("lang", Kind::Text, "", Place::Hidden),
    Param::new("caption", Kind::Text, "", Place::Hidden),
    Param::new("open", Kind::Text, "", Place::Hidden),
    Param::new("view", Kind::Vector, "", Place::Hidden),
    Param::new("view2", Kind::Vector, "", Place::Hidden),
];

/// A scene with the values it was computed from.
struct Good {
    values: Values,
    scene: Rc<dyn Scene>,
}

/// One figure.
pub struct Figure {
    spec: &'static Spec,
    preset: usize,
    shared: Values,
    /// The scene's values as given, good or not.
    given: Option<Values>,
    good: Option<Good>,
    /// What is wrong with the shared attributes, and with the scene's.
    faults: [Vec<Fault>; 2],
    long: job::Ledger,
    host: Surroundings,
    memory: Memory,
    blocks: Vec<Block>,
    grip: Option<gesture::Grip>,
}

impl Default for Figure {
    fn default() -> Figure {
        Figure {
            spec: SCENES[0],
            preset: 0,
            shared: Values::new(SHARED, &[], &|_| None),
            given: None,
            good: None,
            faults: Default::default(),
            long: Default::default(),
            host: Default::default(),
            memory: Vec::new(),
            blocks: Vec::new(),
            grip: None,
        }
    }
}

impl Figure {
    /// Takes all of the element's attributes. Unknown ones are ignored.
    pub fn configure(&mut self, attributes: &[(&str, &str)]) {
        let find = |name: &str| attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1);
        let mut faults = Vec::new();
        let mut pick = |param: &'static str, names: Vec<&str>| {
            let text = find(param).map(str::trim_ascii).filter(|text| !text.is_empty())?;
            let index = names.iter().position(|name| *name == text);
            faults.extend(index.is_none().then(|| Fault::unknown(param, text, &names)));
            index
        };
        let spec = SCENES[pick("scene", scenes::names()).unwrap_or(0)];
        self.preset = pick("preset", spec.presets.iter().map(|preset| preset.0).collect()).unwrap_or(0);
        if spec.name != self.spec.name {
            (self.spec, self.good, self.grip) = (spec, None, None);
            self.long.forget();
        }

        let preset = spec.presets[self.preset].1;
        let attribute = |name: &str| find(name).map(Rc::from);
        let defaults = Values::new(SHARED, preset, &|_| None);
        self.shared = Values::new(SHARED, preset, &attribute);
        while let Err(fault) =
            self.shared.check().and(self.shared.view("view")).and(self.shared.view("view2"))
        {
            if !self.shared.restore(fault.param, &defaults) {
                break;
            }
            faults.push(fault);
        }
        self.faults[0] = faults;
        self.host.lang = Lang::from_tag(self.shared.text("lang"));

        let given = Values::new(spec.params, preset, &attribute);
        if self.given.as_ref() != Some(&given) {
            self.given = Some(given);
            self.rebuild();
        }
    }

    /// Computes the scene, putting the last good value (at first, the default) in place of each bad one.
    fn rebuild(&mut self) {
        let Some(mut values) = self.given.clone() else { return };
        let fallback = self
            .good
            .as_ref()
            .map_or_else(|| Values::of_preset(self.spec, self.preset), |good| good.values.clone());
        self.faults[1].clear();
        loop {
            let built = values.check().and_then(|()| match &self.spec.build {
                Build::Quick(build) => build(&values).map(Some),
                Build::Long(long) => self.long.scene(long, &values),
            });
            let fault = match built {
                Ok(Some(scene)) => return self.good = Some(Good { values, scene: scene.into() }),
                Ok(None) => return,
                Err(fault) => fault,
            };
            // A value that was never touched can still be the one that no longer fits.
            let stuck = !values.restore(fault.param, &fallback);
            let follows = stuck && !self.faults[1].is_empty();
            if !follows {
                self.faults[1].push(fault);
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
    pub fn scene(&self) -> Option<&dyn Scene> {
        self.good.as_ref().map(|good| &*good.scene)
    }

    /// The language in use.
    pub fn lang(&self) -> Lang {
        self.host.lang
    }

    /// The caption, as the author wrote it.
    pub fn caption(&self) -> &str {
        self.shared.text("caption")
    }

    /// The playhead.
    fn step(&self) -> f64 {
        let timeline = self.scene().map(|scene| scene.timeline());
        timeline
            .map_or(0.0, |timeline| self.shared.optional("step").unwrap_or(timeline.rest).min(timeline.end))
    }

    /// Draws every visible panel, and describes the rest of the figure.
    pub fn render(&mut self) -> Frame {
        let memory = std::mem::take(&mut self.memory);
        let mut page = Page::new(self.step(), &self.shared, &self.host, memory);
        if let Some(scene) = self.scene() {
            scene.show(&mut page);
        }
        let frame = self.frame(&page);
        (self.blocks, self.memory) = (page.blocks, page.kept);
        frame
    }

    /// The panels of the last frame, each with its block.
    pub fn panels(&self) -> impl Iterator<Item = (&Block, &Panel)> {
        self.blocks.iter().filter_map(|block| match &block.body {
            Body::Panel(panel) => Some((block, &**panel)),
            _ => None,
        })
    }

    /// The last frame's panels and the caption as one picture.
    pub fn poster(&self) -> Poster<'_> {
        let panels: Vec<_> = self.panels().map(|(block, panel)| (block.slot, &panel.sheet)).collect();
        Poster::new(&panels, self.caption())
    }

    /// The name of an export: the caption, or else the scene's question.
    pub fn title(&self) -> String {
        match self.caption() {
            "" => Message::named("question", self.spec.name).plain(self.lang()),
            caption => caption.into(),
        }
    }

    /// One panel of the last frame.
    pub fn panel(&self, id: &str) -> Option<&Panel> {
        self.panels().find(|(block, _)| block.id == id).map(|(_, panel)| panel)
    }
}

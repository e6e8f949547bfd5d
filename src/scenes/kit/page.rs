//! The page that a scene fills for one frame. A panel that nobody can see is never drawn.

use super::{Readout, Values};
use crate::geometry::{Point, Rect, Vector, vector};
use crate::picture::Sheet;
use crate::words::{Lang, Message};
use std::{any::Any, rc::Rc};

/// Where a block goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// The main picture, which every setting of `controls` shows.
    Stage,
    /// Beside the main picture, or under it where there is no room.
    Side,
    /// Under the transport, across the whole width.
    Below,
    /// In a fold of its own, computed only while that is open.
    Fold,
}

impl Slot {
    /// The name that the element knows it by.
    pub fn name(self) -> &'static str {
        ["stage", "side", "below", "fold"][self as usize]
    }
}

/// What dragging a panel's background does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Backdrop {
    /// Nothing.
    Still,
    /// Pans the view held in this attribute, which now shows this rectangle.
    Pan(&'static str, Rect),
    /// Moves the playhead to the step under the pointer.
    Scrub,
    /// Drags the handle `orbit`, from wherever the pointer is. The view zooms as [`Backdrop::Pan`]'s does.
    Turn(&'static str, Rect),
}

/// A drawn panel.
#[derive(Clone, Debug)]
pub struct Panel {
    /// The picture.
    pub sheet: Sheet,
    /// What its background does.
    pub backdrop: Backdrop,
}

/// What a block holds.
#[derive(Clone, Debug)]
pub enum Body {
    /// A picture.
    Panel(Box<Panel>),
    /// Typeset read-outs.
    Readouts(Vec<Readout>),
    /// Nothing, because its fold is closed.
    Closed,
}

/// One panel or read-out.
#[derive(Clone, Debug)]
pub struct Block {
    /// Its name, which is also its name in the `open` attribute.
    pub id: &'static str,
    /// Where it goes.
    pub slot: Slot,
    /// Its heading.
    pub title: Message,
    /// What it holds.
    pub body: Body,
}

/// What the figure's host decides.
#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    /// The language.
    pub lang: Lang,
    /// The measured size of each panel, in pixels.
    pub sizes: Vec<(String, Vector)>,
    /// The panel under the pointer, and the pixel.
    pub hover: Option<(String, Point)>,
}

/// Results kept from one frame to the next, each under the text that it was computed from.
pub type Memory = Vec<(String, Rc<dyn Any>)>;

/// One frame's content.
pub struct Page<'a> {
    /// The playhead, within the scene's timeline.
    pub step: f64,
    /// Whether the playhead has been left alone, so that the scene may pick the step to explain.
    pub resting: bool,
    /// The blocks so far.
    pub blocks: Vec<Block>,
    /// Sentences that say what the figure shows now. Screen readers announce them.
    pub summary: Vec<Message>,
    /// Remarks on how the problem was read, or on why a method stopped.
    pub notes: Vec<Message>,
    /// What this frame has used of the last one's memory, or added.
    pub kept: Memory,
    memory: Memory,
    shared: &'a Values,
    host: &'a Surroundings,
}

impl<'a> Page<'a> {
    /// An empty page. `shared` holds the attributes common to all scenes.
    pub fn new(step: f64, shared: &'a Values, host: &'a Surroundings, memory: Memory) -> Page<'a> {
        let resting = shared.optional("step").is_none();
        Page {
            step,
            resting,
            blocks: Vec::new(),
            summary: Vec::new(),
            notes: Vec::new(),
            kept: Vec::new(),
            memory,
            shared,
            host,
        }
    }

    /// The step being explained (from x_k to x_{k+1}) among `steps`, and how far it has got.
    /// At rest it is the first, since the last is too small to see.
    pub fn focus(&self, steps: usize) -> (usize, f64) {
        if self.resting {
            return (0, 1.0);
        }
        let k = (self.step.ceil() as usize).clamp(1, steps.max(1)) - 1;
        (k, (self.step - k as f64).clamp(0.0, 1.0))
    }

    /// Adds a note, unless it is there already.
    pub fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// The last frame's result for `key`, or else a new one.
    pub fn remember<T: 'static>(&mut self, key: String, compute: impl FnOnce() -> T) -> Rc<T> {
        let known = self.memory.iter().chain(&self.kept).find(|entry| entry.0 == key);
        let result =
            known.and_then(|entry| entry.1.clone().downcast().ok()).unwrap_or_else(|| Rc::new(compute()));
        self.kept.push((key, result.clone()));
        result
    }

    /// Whether a block's content is wanted. A closed fold is added with its heading alone.
    fn wants(&mut self, id: &'static str, slot: Slot, title: &Message) -> bool {
        match (slot, self.shared.text("controls")) {
            (Slot::Stage, _) | (Slot::Side | Slot::Below, "full" | "minimal") => true,
            (Slot::Fold, "full") if self.shared.has("open", id) => true,
            (Slot::Fold, "full") => {
                self.blocks.push(Block { id, slot, title: title.clone(), body: Body::Closed });
                false
            }
            _ => false,
        }
    }

    /// Adds read-outs.
    pub fn readouts(
        &mut self,
        id: &'static str,
        slot: Slot,
        title: Message,
        write: &dyn Fn() -> Vec<Readout>,
    ) {
        if self.wants(id, slot, &title) {
            self.blocks.push(Block { id, slot, title, body: Body::Readouts(write()) });
        }
    }

    /// Adds a panel that shows all of `world`, with one scale for both axes, unless the drawing
    /// turns it into a chart.
    pub fn panel(
        &mut self,
        id: &'static str,
        slot: Slot,
        title: Message,
        world: Rect,
        backdrop: Backdrop,
        draw: &mut dyn FnMut(&mut Sheet, &mut Page),
    ) {
        if !self.wants(id, slot, &title) {
            return;
        }
        let usual = if slot == Slot::Stage { vector(760.0, 520.0) } else { vector(360.0, 250.0) };
        let size = self.host.sizes.iter().find(|size| size.0 == id).map_or(usual, |size| size.1);
        let mut sheet = Sheet::new(size, world, self.host.lang);
        sheet.hover = self.host.hover.as_ref().filter(|hover| hover.0 == id).map(|hover| hover.1);
        // The lone main picture needs no heading.
        if id != "main" {
            sheet.title(&title);
        }
        draw(&mut sheet, self);
        sheet.finish();
        self.blocks.push(Block { id, slot, title, body: Body::Panel(Box::new(Panel { sheet, backdrop })) });
    }

    /// The user's view, held in the attribute `name`, or until there is one a view of all `points`.
    pub fn view(&self, name: &'static str, points: &[Point]) -> Rect {
        self.shared.view(name).ok().flatten().unwrap_or_else(|| Rect::fitting(points))
    }

    /// Adds a plane that pans and zooms, with the [`Page::view`] of `view` and `points`.
    pub fn plane(
        &mut self,
        id: &'static str,
        slot: Slot,
        title: Message,
        view: &'static str,
        points: &[Point],
        draw: &mut dyn FnMut(&mut Sheet, &mut Page),
    ) {
        let world = self.view(view, points);
        self.panel(id, slot, title, world, Backdrop::Pan(view, world), draw);
    }

    /// Adds the lone main picture of a scene: a plane with level sets and paths.
    pub fn main(&mut self, points: &[Point], draw: &mut dyn FnMut(&mut Sheet, &mut Page)) {
        self.plane("main", Slot::Stage, say!("descent.picture"), "view", points, draw);
    }

    /// Adds a chart.
    pub fn chart(
        &mut self,
        id: &'static str,
        slot: Slot,
        title: Message,
        backdrop: Backdrop,
        draw: &dyn Fn(&mut Sheet),
    ) {
        self.panel(id, slot, title, Rect::fitting(&[]), backdrop, &mut |sheet, _| draw(sheet));
    }
}

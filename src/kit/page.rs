//! The page that a scene fills for one frame. A panel that nobody can see is never drawn.

use super::common::{CONTROLS, HANDLES, INWARD, Inward, Mode, OPEN, PANELS, STEP, VIEW, VIEWS};
use super::{Readout, Values};
use crate::geometry::{Point, Rect, Vector, Viewport, vector};
use crate::picture::{HandleId, Sheet};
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

impl Backdrop {
    /// The attribute that holds the panel's view, and what that shows now, if it pans or zooms.
    pub(crate) fn view(self) -> Option<(&'static str, Rect)> {
        match self {
            Backdrop::Pan(name, world) | Backdrop::Turn(name, world) => Some((name, world)),
            Backdrop::Still | Backdrop::Scrub => None,
        }
    }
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
    /// Whether the playhead has been left alone, so that the scene may show an overview of the whole run.
    pub resting: bool,
    /// The blocks so far.
    pub blocks: Vec<Block>,
    /// Sentences that say what the figure shows now. Screen readers announce them.
    pub summary: Vec<Message>,
    /// Remarks on how the problem was read, or on why a method stopped.
    pub notes: Vec<Message>,
    /// What this frame has used of the last one's memory, or added.
    pub kept: Memory,
    /// Whether what lies beyond the playhead is held back.
    pub(crate) holds_back: bool,
    /// The words beside the playhead, where the scene's usual ones speak of a block that is not shown.
    pub(crate) position: Option<Message>,
    memory: Memory,
    /// The names in `panels`.
    requested: Vec<&'a str>,
    shared: &'a Values,
    host: &'a Surroundings,
}

impl<'a> Page<'a> {
    /// An empty page. `shared` holds the attributes common to all scenes.
    pub fn new(step: f64, shared: &'a Values, host: &'a Surroundings, memory: Memory) -> Page<'a> {
        let resting = STEP.get(shared).is_none();
        Page {
            step,
            resting,
            blocks: Vec::new(),
            summary: Vec::new(),
            notes: Vec::new(),
            kept: Vec::new(),
            holds_back: false,
            position: None,
            memory,
            requested: PANELS.words(shared).collect(),
            shared,
            host,
        }
    }

    /// The step being explained (from x_k to x_{k+1}) among `steps`, and how far it has got.
    /// It is always the playhead's, so a scene that opens on an early step sets its timeline's `rest`.
    pub fn focus(&self, steps: usize) -> (usize, f64) {
        focus(self.step, steps)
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

    /// Whether `panels` names the block `id`. A scene asks this before it adds one that is not among
    /// its usual blocks.
    pub(crate) fn is_requested(&self, id: &str) -> bool {
        self.requested.contains(&id)
    }

    /// Whether a block's content is wanted. A closed fold is added with its heading alone.
    fn wants(&mut self, id: &'static str, slot: Slot, title: &Message) -> bool {
        if !self.requested.is_empty() {
            return self.is_requested(id);
        }
        match (slot, CONTROLS.get(self.shared)) {
            (Slot::Stage, _) | (Slot::Side | Slot::Below, Mode::Full | Mode::Minimal) => true,
            (Slot::Fold, Mode::Full) if OPEN.words(self.shared).any(|name| name == id) => true,
            (Slot::Fold, Mode::Full) => {
                self.blocks.push(Block { id, slot, title: title.clone(), body: Body::Closed });
                false
            }
            _ => false,
        }
    }

    /// Puts the blocks in the order of `panels`, the first on the stage. Main pictures that belong
    /// together, such as the two worlds, share it.
    pub(crate) fn arrange(&mut self) {
        if self.requested.is_empty() {
            return;
        }
        self.blocks.sort_by_key(|block| self.requested.iter().position(|id| *id == block.id));
        let shares_stage = self.blocks.first().is_some_and(|first| first.slot == Slot::Stage);
        for (i, block) in self.blocks.iter_mut().enumerate() {
            block.slot = match block.slot {
                _ if i == 0 => Slot::Stage,
                Slot::Stage if shares_stage => Slot::Stage,
                // A figure in prose has one height, and nothing under its playhead.
                Slot::Below if CONTROLS.get(self.shared) != Mode::Play => Slot::Below,
                _ => Slot::Side,
            };
        }
    }

    /// Goes back to the scene's usual blocks, for when none of those requested applies.
    pub(crate) fn forget_requests(&mut self) {
        self.requested.clear();
        self.summary.clear();
        self.notes.clear();
        self.position = None;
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
        let Some(mut sheet) = self.sheet(id, slot, &title, world) else { return };
        draw(&mut sheet, self);
        self.place(id, slot, title, Panel { sheet, backdrop });
    }

    /// The blank sheet of a panel, if the panel is wanted.
    pub(crate) fn sheet(
        &mut self,
        id: &'static str,
        slot: Slot,
        title: &Message,
        world: Rect,
    ) -> Option<Sheet> {
        if !self.wants(id, slot, title) {
            return None;
        }
        let mut sheet = Sheet::new(self.size(id, slot), world, self.host.lang);
        sheet.hover = self.host.hover.as_ref().filter(|hover| hover.0 == id).map(|hover| hover.1);
        // A read-out under the pointer would tell of steps still to come.
        sheet.hover = sheet.hover.filter(|_| !self.holds_back);
        sheet.horizon = self.holds_back.then_some(self.step);
        if !HANDLES.is_blank(self.shared) {
            sheet.allowed = Some(HANDLES.words(self.shared).filter_map(HandleId::from_name).collect());
        }
        // The lone main picture needs no heading.
        if id != "main" {
            sheet.title(title);
        }
        Some(sheet)
    }

    /// Adds a panel whose drawing is done.
    pub(crate) fn place(&mut self, id: &'static str, slot: Slot, title: Message, mut panel: Panel) {
        panel.sheet.finish();
        self.blocks.push(Block { id, slot, title, body: Body::Panel(Box::new(panel)) });
    }

    /// A panel's pixels, as measured or as usual.
    fn size(&self, id: &str, slot: Slot) -> Vector {
        let large = slot == Slot::Stage || self.requested.first() == Some(&id);
        let usual = if large { vector(760.0, 520.0) } else { vector(360.0, 250.0) };
        self.host.sizes.iter().find(|size| size.0 == id).map_or(usual, |size| size.1)
    }

    /// All that the main picture `id` shows when it is asked for `world`.
    pub(crate) fn shown(&self, id: &str, world: Rect) -> Rect {
        Viewport::square(world, Rect { min: Point::ZERO, max: self.size(id, Slot::Stage).point() }).world()
    }

    /// Whether a given view may close in.
    pub(crate) fn goes_inward(&self) -> bool {
        INWARD.get(self.shared) == Inward::Now
    }

    /// The user's view, held in the attribute `name`, if there is one.
    pub(crate) fn given_view(&self, name: &'static str) -> Option<Rect> {
        VIEWS.iter().find(|key| key.name == name).and_then(|key| key.view(self.shared).ok()?)
    }

    /// The user's view, held in the attribute `name`, or until there is one a view of all `points`.
    pub fn view(&self, name: &'static str, points: &[Point]) -> Rect {
        self.given_view(name).unwrap_or_else(|| Rect::fitting(points))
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
        self.plane("main", Slot::Stage, say!("descent.picture"), VIEW.name, points, draw);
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

/// [`Page::focus`] with the playhead at `step`.
pub(crate) fn focus(step: f64, steps: usize) -> (usize, f64) {
    let k = (step.ceil() as usize).clamp(1, steps.max(1)) - 1;
    (k, (step - k as f64).clamp(0.0, 1.0))
}

//! The page of a frame, whose blocks hold the released read-outs.

use super::readout::Readout;
use crate::geometry::{Point, Rect};
use crate::kit::{self, Backdrop, Memory, Panel, Slot, Surroundings, Values, common::VIEW};
use crate::picture::Sheet;
use crate::words::Message;
use std::{mem::swap, rc::Rc};

/// What a block holds.
#[derive(Clone, Debug)]
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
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
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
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

impl Block {
    pub(super) fn showing(kit::Block { id, slot, title, body }: kit::Block) -> Block {
        let body = match body {
            kit::Body::Panel(panel) => Body::Panel(panel),
            kit::Body::Readouts(readouts) => {
                Body::Readouts(readouts.into_iter().map(Readout::showing).collect())
            }
            kit::Body::Closed => Body::Closed,
        };
        Block { id, slot, title, body }
    }
}

/// One frame's content.
#[deprecated(note = "it serves the figures: use `figure::Figure`")]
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
    inner: kit::Page<'a>,
}

impl<'a> Page<'a> {
    /// An empty page. `shared` holds the attributes common to all scenes.
    pub fn new(step: f64, shared: &'a Values, host: &'a Surroundings, memory: Memory) -> Page<'a> {
        let inner = kit::Page::new(step, shared, host, memory);
        let (blocks, summary, notes, kept) = Default::default();
        Page { step, resting: inner.resting, blocks, summary, notes, kept, inner }
    }

    /// Lends the public fields to the successor while it acts, and takes the blocks that it adds.
    pub(super) fn lend<T>(&mut self, act: impl FnOnce(&mut kit::Page<'a>) -> T) -> T {
        self.exchange();
        let result = act(&mut self.inner);
        self.exchange();
        self.blocks.extend(self.inner.blocks.drain(..).map(Block::showing));
        result
    }

    fn exchange(&mut self) {
        swap(&mut self.step, &mut self.inner.step);
        swap(&mut self.resting, &mut self.inner.resting);
        swap(&mut self.summary, &mut self.inner.summary);
        swap(&mut self.notes, &mut self.inner.notes);
        swap(&mut self.kept, &mut self.inner.kept);
    }

    /// The step being explained (from x_k to x_{k+1}) among `steps`, and how far it has got.
    pub fn focus(&self, steps: usize) -> (usize, f64) {
        kit::focus(self.step, steps)
    }

    /// Adds a note, unless it is there already.
    pub fn note(&mut self, note: Message) {
        self.lend(|page| page.note(note));
    }

    /// The last frame's result for `key`, or else a new one.
    pub fn remember<T: 'static>(&mut self, key: String, compute: impl FnOnce() -> T) -> Rc<T> {
        self.lend(|page| page.remember(key, compute))
    }

    /// Adds read-outs.
    pub fn readouts(
        &mut self,
        id: &'static str,
        slot: Slot,
        title: Message,
        write: &dyn Fn() -> Vec<Readout>,
    ) {
        self.lend(|page| {
            page.readouts(id, slot, title, &|| write().into_iter().map(Readout::successor).collect())
        });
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
        let Some(mut sheet) = self.lend(|page| page.sheet(id, slot, &title, world)) else { return };
        draw(&mut sheet, self);
        self.lend(|page| page.place(id, slot, title, Panel { sheet, backdrop }));
    }

    /// The user's view, held in the attribute `name`, or until there is one a view of all `points`.
    pub fn view(&self, name: &'static str, points: &[Point]) -> Rect {
        self.inner.view(name, points)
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
        self.lend(|page| page.chart(id, slot, title, backdrop, draw));
    }
}

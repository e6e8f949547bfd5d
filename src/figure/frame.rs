//! One frame as the element sees it: plain data, with all words already typeset as HTML.

use super::controls::{ControlView, label};
use super::{Figure, orders::Request};
use crate::kit::common::{AUTOPLAY, CONTROLS, LOOP, Mode};
use crate::kit::{Backdrop, Block, Body, Fault, Named, Page, Place, Readout};
use crate::paint::html;
use crate::words::{Message, number};
use serde::Serialize;
use std::cell::OnceCell;

/// Everything but the pixels.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Frame {
    scene: &'static str,
    lang: &'static str,
    #[cfg_attr(test, ts(type = r#""full" | "minimal" | "play" | "none""#))]
    mode: &'static str,
    autoplay: bool,
    caption: String,
    blocks: Vec<BlockView>,
    controls: Vec<ControlView>,
    #[serde(skip_serializing_if = "Option::is_none")]
    playhead: Option<Playhead>,
    /// The words that mark the results as those of an earlier input, while they are.
    #[serde(skip_serializing_if = "Option::is_none")]
    stale: Option<String>,
    /// What the figure shows now, as HTML.
    pub summary: String,
    /// Remarks, as HTML.
    pub notes: Vec<String>,
    /// What is wrong with the attributes.
    pub alerts: Vec<Alert>,
    /// The long work that is awaited.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub job: Option<Request>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Block", optional_fields))]
pub(super) struct BlockView {
    id: &'static str,
    #[cfg_attr(test, ts(type = r#""stage" | "side" | "below" | "fold""#))]
    slot: &'static str,
    title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    html: Option<String>,
    /// Whether its read-outs are those of the last frame, and so are left out.
    unchanged: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    panel: Option<PanelView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Panel", optional_fields))]
pub(super) struct PanelView {
    label: String,
    #[cfg_attr(test, ts(type = r#""still" | "pan" | "scrub" | "turn""#))]
    backdrop: &'static str,
    handles: Vec<HandleView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Handle", optional_fields))]
pub(super) struct HandleView {
    name: String,
    label: String,
    value: String,
    x: f64,
    y: f64,
    ink: &'static str,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub(super) struct Playhead {
    at: f64,
    end: f64,
    /// Whether it has been left alone, so that playing starts at the beginning.
    resting: bool,
    /// Whether playing starts again at the end.
    loops: bool,
    label: String,
    text: String,
}

/// A value that could not be used.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Alert {
    /// The attribute.
    pub name: &'static str,
    /// The cause, as plain text.
    pub text: String,
    html: String,
    /// The cause with the attribute's name in front, for where there is no field.
    named: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    position: Option<usize>,
}

impl Frame {
    /// The HTML of one block of read-outs.
    pub fn readout(&self, id: &str) -> Option<&str> {
        self.blocks.iter().find(|block| block.id == id)?.html.as_deref()
    }
}

impl Figure {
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

    /// Whether the results are those of an earlier problem. An answer that cannot be read leaves them as they are.
    fn is_stale(&self) -> bool {
        let Some(scene) = self.current().filter(|_| CONTROLS.get(&self.shared) == Mode::Full) else {
            return false;
        };
        let answers = || self.spec.params.iter().flat_map(|param| scene.submits(param));
        self.scene_faults.iter().any(|fault| answers().all(|answer| answer.name != fault.param))
    }

    fn frame(&self, page: &Page) -> Frame {
        let words = |message: &Message| self.html(message);
        Frame {
            scene: self.spec.name,
            lang: self.lang().tag(),
            mode: CONTROLS.get(&self.shared).name(),
            autoplay: AUTOPLAY.get(&self.shared),
            caption: self.caption().into(),
            blocks: page.blocks.iter().map(|block| self.block(block)).collect(),
            controls: self.controls(),
            playhead: self.current().map(|scene| {
                let timeline = scene.timeline();
                let whole = page.resting && timeline.hurries && page.step == timeline.end;
                let position = if whole {
                    say!("play.all", timeline.end as usize)
                } else {
                    page.position.clone().unwrap_or_else(|| scene.position(page.step))
                };
                Playhead {
                    at: page.step,
                    end: timeline.end,
                    resting: page.resting,
                    loops: LOOP.get(&self.shared),
                    label: words(&position),
                    text: position.plain(self.lang()),
                }
            }),
            stale: self.is_stale().then(|| say!("figure.stale").plain(self.lang())),
            summary: page
                .summary
                .iter()
                .map(|sentence| ["<span>", &words(sentence), "</span>"].concat())
                .collect::<Vec<_>>()
                .join(" "),
            notes: page.notes.iter().map(words).collect(),
            alerts: self
                .shared_faults
                .iter()
                .cloned()
                .chain(self.unknown_names())
                .chain(self.scene_faults.iter().cloned())
                .map(|fault| self.alert(&fault))
                .collect(),
            job: self.orders.request(self.spec.name),
        }
    }

    fn block(&self, block: &Block) -> BlockView {
        let lang = self.lang();
        let mut view = BlockView {
            id: block.id,
            slot: block.slot.name(),
            title: self.html(&block.title),
            html: None,
            unchanged: false,
            panel: None,
        };
        match &block.body {
            Body::Closed => {}
            Body::Readouts(readouts) if self.in_motion && self.showed(block.id, readouts) => {
                view.unchanged = true
            }
            Body::Readouts(readouts) => view.html = Some(html::typeset(readouts, lang)),
            Body::Panel(panel) => {
                let handles = panel.sheet.handles.iter().map(|handle| HandleView {
                    name: handle.name.clone(),
                    label: handle.label.plain(lang),
                    value: number::write_all(&handle.value.array().map(|value| number::round(value, 4))),
                    x: handle.at.x,
                    y: handle.at.y,
                    ink: handle.ink.name(),
                });
                let backdrop = match panel.backdrop {
                    Backdrop::Still => "still",
                    Backdrop::Pan(..) => "pan",
                    Backdrop::Scrub => "scrub",
                    Backdrop::Turn(..) => "turn",
                };
                view.panel =
                    Some(PanelView { label: block.title.plain(lang), backdrop, handles: handles.collect() });
            }
        }
        view
    }

    /// Whether the last frame had these read-outs.
    fn showed(&self, id: &str, readouts: &[Readout]) -> bool {
        let last = self.blocks.iter().find(|block| block.id == id);
        last.is_some_and(|block| matches!(&block.body, Body::Readouts(last) if last == readouts))
    }

    fn alert(&self, fault: &Fault) -> Alert {
        let lang = self.lang();
        let own = self.spec.param(fault.param).is_some_and(|param| param.place != Place::Hidden);
        let name = if own { label(self.spec.name, fault.param) } else { say!("just", fault.param) };
        Alert {
            name: fault.param,
            text: fault.message.plain(lang),
            html: self.html(&fault.message),
            named: self.html(&say!("named", name, fault.message.clone())),
            position: fault.message.position(),
        }
    }
}

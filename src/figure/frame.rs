//! One frame as the element sees it: plain data, with all words already typeset as HTML.

use super::controls::{ControlView, label};
use super::{Figure, job::Request, json::object};
use crate::paint::html;
use crate::scenes::kit::{Backdrop, Block, Body, Fault, Page, Place};
use crate::words::{Message, number};

/// Everything but the pixels.
pub struct Frame {
    scene: &'static str,
    lang: &'static str,
    mode: String,
    autoplay: bool,
    caption: String,
    blocks: Vec<BlockView>,
    controls: Vec<ControlView>,
    playhead: Option<Playhead>,
    /// What the figure shows now, as HTML.
    pub summary: String,
    /// Remarks, as HTML.
    pub notes: Vec<String>,
    /// What is wrong with the attributes.
    pub alerts: Vec<Alert>,
    /// The long work that is awaited.
    pub job: Option<Request>,
}
object!(Frame: scene lang mode autoplay caption blocks controls playhead summary notes alerts job);

struct BlockView {
    id: &'static str,
    slot: &'static str,
    title: String,
    html: Option<String>,
    panel: Option<PanelView>,
}
object!(BlockView: id slot title html panel);

struct PanelView {
    label: String,
    backdrop: &'static str,
    handles: Vec<HandleView>,
}
object!(PanelView: label backdrop handles);

struct HandleView {
    name: String,
    label: String,
    value: String,
    x: f64,
    y: f64,
    ink: &'static str,
}
object!(HandleView: name label value x y ink);

struct Playhead {
    at: f64,
    end: f64,
    label: String,
    text: String,
}
object!(Playhead: at end label text);

/// A value that could not be used.
pub struct Alert {
    /// The attribute.
    pub name: &'static str,
    /// The cause, as plain text.
    pub text: String,
    html: String,
    /// The cause with the attribute's name in front, for where there is no field.
    named: String,
    position: Option<usize>,
}
object!(Alert: name text html named position);

impl Frame {
    /// The HTML of one block of read-outs.
    pub fn readout(&self, id: &str) -> Option<&str> {
        self.blocks.iter().find(|block| block.id == id)?.html.as_deref()
    }
}

impl Figure {
    pub(super) fn frame(&self, page: &Page) -> Frame {
        let words = |message: &Message| html::message(message, self.lang());
        Frame {
            scene: self.spec.name,
            lang: self.lang().tag(),
            mode: self.shared.text("controls").into(),
            autoplay: self.shared.flag("autoplay"),
            caption: self.caption().into(),
            blocks: page.blocks.iter().map(|block| self.block(block)).collect(),
            controls: self.controls(),
            playhead: self.scene().map(|scene| {
                let timeline = scene.timeline();
                let whole = page.resting && timeline.hurries;
                let position =
                    if whole { say!("play.all", timeline.end as usize) } else { scene.position(page.step) };
                Playhead {
                    at: page.step,
                    end: timeline.end,
                    label: words(&position),
                    text: position.plain(self.lang()),
                }
            }),
            summary: page
                .summary
                .iter()
                .map(|sentence| ["<span>", &words(sentence), "</span>"].concat())
                .collect::<Vec<_>>()
                .join(" "),
            notes: page.notes.iter().map(words).collect(),
            alerts: self.faults.iter().flatten().map(|fault| self.alert(fault)).collect(),
            job: self.long.request(self.spec.name),
        }
    }

    fn block(&self, block: &Block) -> BlockView {
        let lang = self.lang();
        let mut view = BlockView {
            id: block.id,
            slot: block.slot.name(),
            title: html::message(&block.title, lang),
            html: None,
            panel: None,
        };
        match &block.body {
            Body::Closed => {}
            Body::Readouts(readouts) => view.html = Some(html::readouts(readouts, lang)),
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

    fn alert(&self, fault: &Fault) -> Alert {
        let lang = self.lang();
        let own =
            self.spec.params.iter().any(|param| param.name == fault.param && param.place != Place::Hidden);
        let name = if own { label(self.spec.name, fault.param) } else { say!("just", fault.param) };
        Alert {
            name: fault.param,
            text: fault.message.plain(lang),
            html: html::message(&fault.message, lang),
            named: html::message(&say!("named", name, fault.message.clone()), lang),
            position: fault.message.position(),
        }
    }
}

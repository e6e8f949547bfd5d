//! A figure for paper or a slide: laid out for a width, with no browser and no handles.

use super::{Figure, LARGEST_PANEL, SHARED};
use crate::geometry::{Point, Rect, Vector, vector};
use crate::kit::common::{CONTROLS, HANDLES, Mode, PANELS};
use crate::kit::{Body, Slot, Surroundings, Values};
use crate::paint::{poster::Poster, svg, tiling};
use crate::picture::{Palette, Sheet, text::Run};
use crate::words::{Lang, Message};

/// The least width or height of an export, in pixels.
const SMALLEST: f64 = 120.0;
/// The least side of one of its pictures.
const SMALLEST_PANEL: f64 = 48.0;

/// What an export shows, and in how much room. Type keeps its size in pixels at every width.
#[derive(Clone, Debug)]
pub struct Layout {
    /// The width in pixels.
    pub width: f64,
    /// The height in pixels, the caption's included. Without one it suits the pictures.
    pub height: Option<f64>,
    /// Stands in for the attribute `panels`.
    pub(crate) panels: Option<String>,
    /// Whether the caption is written under the pictures.
    pub(crate) caption: bool,
}

impl Layout {
    /// The figure's own panels and caption at this width.
    pub fn new(width: f64) -> Layout {
        Layout { width, height: None, panels: None, caption: true }
    }
}

/// A figure as [`Figure::export`] has laid it out.
pub struct Export {
    sheets: Vec<(Point, Sheet)>,
    caption: String,
    title: String,
    lang: Lang,
    /// Remarks on how the problem was read, or on why a method stopped.
    pub notes: Vec<Message>,
}

impl Export {
    /// The pictures and the caption, for a painter.
    pub(crate) fn poster(&self) -> Poster<'_> {
        Poster::placed(self.sheets.iter().map(|(at, sheet)| (*at, sheet)).collect(), &self.caption, self.lang)
    }

    /// The width and the height, in pixels.
    pub fn size(&self) -> Vector {
        self.poster().size
    }

    /// The figure as an SVG document.
    pub fn svg(&self, palette: &Palette) -> String {
        self.svg_fitted(palette, 1.0, None)
    }

    /// The same document, with a width and height `zoom` times those of the layout. With `measure`, each
    /// run of type has a place of its own, which spares a converter lines that mix fonts and directions.
    pub fn svg_fitted(&self, palette: &Palette, zoom: f64, measure: Option<&dyn Fn(&Run) -> f64>) -> String {
        svg::fitted(&self.poster(), &self.title, palette, zoom, measure)
    }
}

// The style sheets take these three from here; see `scripts/build/prose.mjs`.
/// The pictures' height in prose, for each pixel of their width.
const PROSE_ASPECT: f64 = 1.1;
/// Their greatest height in ems, which fits under the heading of Slidev's 552 px slide.
const PROSE_EMS: f64 = 26.0;
/// The usual size of a figure's type, in pixels.
const PROSE_TYPE: f64 = 15.0;

/// The height of the pictures under `controls="play"`.
fn height_in_prose(width: f64) -> f64 {
    (PROSE_ASPECT * width).min(PROSE_EMS * PROSE_TYPE).round()
}

impl Figure {
    /// Lays out the pictures that `panels` names, or else the main ones. Read-outs are left to
    /// [`Figure::latex`].
    ///
    /// # Errors
    /// A size out of range or too small for the pictures, or no picture to show.
    pub fn export(&self, layout: &Layout) -> Result<Export, Message> {
        for (name, side) in [("width", Some(layout.width)), ("height", layout.height)] {
            if side.is_some_and(|side| !(SMALLEST..=LARGEST_PANEL).contains(&side)) {
                return Err(say!("named", name, say!("value.range", SMALLEST, LARGEST_PANEL)));
            }
        }
        let scene = self.current().ok_or_else(|| say!("export.not-ready"))?;
        let shared = self.without_controls(layout.panels.as_deref(), "none");

        // Which pictures there are is known only by drawing them, which is quick if they are small.
        let sizes = scene.panels().iter().map(|id| (id.to_string(), vector(SMALLEST, SMALLEST))).collect();
        let small = Surroundings { lang: self.lang(), sizes, hover: None };
        let sketch = self.fill(scene, &shared, &small, Vec::new());
        let pictures = || sketch.blocks.iter().filter(|block| matches!(block.body, Body::Panel(_)));
        let mut ids: Vec<&str> = pictures().filter(|b| b.slot == Slot::Stage).map(|block| block.id).collect();
        let large = ids.len().max(1);
        ids.extend(pictures().filter(|block| block.slot != Slot::Stage).map(|block| block.id));
        if ids.is_empty() {
            return Err(say!("export.no-picture"));
        }

        let caption = if layout.caption { self.caption() } else { "" };
        let in_prose = (CONTROLS.get(&self.shared) == Mode::Play).then(|| height_in_prose(layout.width));
        let under = Poster::caption_height(caption, layout.width, self.lang());
        let height = layout.height.map(|height| height - under).or(in_prose);
        let places: Vec<Rect> = tiling::tile(large, ids.len() - large, layout.width, height);
        if places.iter().any(|place| place.size().x.min(place.size().y) < SMALLEST_PANEL) {
            return Err(say!("export.no-room"));
        }

        let sizes = ids.iter().zip(&places).map(|(id, place)| (id.to_string(), place.size())).collect();
        let host = Surroundings { lang: self.lang(), sizes, hover: None };
        let page = self.fill(scene, &shared, &host, sketch.kept);
        let mut sheets = Vec::new();
        for block in page.blocks {
            if let (Body::Panel(panel), Some(i)) = (block.body, ids.iter().position(|id| *id == block.id)) {
                sheets.push((places[i].min, panel.sheet));
            }
        }
        Ok(Export {
            sheets,
            caption: caption.into(),
            title: self.title(),
            lang: self.lang(),
            notes: page.notes,
        })
    }

    /// The attributes of every scene, with no handles, and with these `panels` and `controls`.
    pub(super) fn without_controls(&self, panels: Option<&str>, controls: &str) -> Values {
        let mut shared = self.shared.clone();
        for (name, text) in
            [(HANDLES.name, Some("none")), (CONTROLS.name, Some(controls)), (PANELS.name, panels)]
        {
            if let Some(text) = text {
                shared.restore(name, &Values::new(SHARED, &[(name, text)], &|_| None));
            }
        }
        shared
    }
}

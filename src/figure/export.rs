//! A figure for paper or a slide: laid out for a width, with no browser and no handles.

use super::{Figure, LARGEST_PANEL, SHARED, reference};
use crate::geometry::{Point, Rect, Vector, vector};
use crate::kit::common::{CONTROLS, HANDLES, Mode, PANELS};
use crate::kit::{Body, Fault, Memory, Page, Readout, Scene, Slot, Surroundings, Values};
use crate::paint::{latex, poster::Poster, svg, tiling};
use crate::picture::{Palette, Sheet, text::Run};
use crate::words::{Lang, Message};

/// The least width or height of an export, in pixels.
const SMALLEST: f64 = 120.0;
/// The least side of one of its pictures.
const SMALLEST_PANEL: f64 = 48.0;

/// What an export shows, and in how much room. Type keeps its size in pixels at every width.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Layout<'a> {
    /// The width in pixels.
    pub width: f64,
    /// The height in pixels, the caption's included. Without one it suits the pictures.
    pub height: Option<f64>,
    /// Stands in for the attribute `panels`.
    pub(crate) panels: Option<&'a str>,
    /// Whether the caption is written under the pictures.
    pub(crate) caption: bool,
}

impl Layout<'_> {
    /// The figure's own panels and caption at this width.
    pub fn new(width: f64) -> Self {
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

fn named(fault: Fault) -> Message {
    say!("named", fault.param, fault.message)
}

impl Figure {
    /// Takes all the attributes and does any long work. Unlike [`Figure::configure`] it forgives nothing.
    ///
    /// # Errors
    /// The first attribute that is unknown or has a bad value, with the cause.
    pub fn load(&mut self, attributes: &[(&str, &str)]) -> Result<(), Message> {
        self.configure(attributes);
        if let Some(fault) = self.shared_faults.first() {
            return Err(named(fault.clone()));
        }
        let known = reference::attributes(self.spec.name);
        if let Some((name, _)) = attributes.iter().find(|pair| pair.0 != "page" && !known.contains(&pair.0)) {
            let name: String = name.chars().take(40).collect();
            return Err(say!("export.unknown", name, self.spec.name, known.join(", ")));
        }
        self.finish_work();
        let fault = self.scene_faults.first().cloned().or_else(|| self.unknown_names().next());
        fault.map_or(Ok(()), |fault| Err(named(fault)))
    }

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
        let shared = self.without_controls(layout.panels, "none");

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

    /// The read-outs that `panels` names, as LaTeX; or else those that the figure shows with its folds closed.
    ///
    /// # Errors
    /// There is no read-out among them.
    pub fn latex(&self) -> Result<String, Message> {
        self.latex_of(None)
    }

    /// The same, where `panels` stands in for the attribute.
    pub(crate) fn latex_of(&self, panels: Option<&str>) -> Result<String, Message> {
        let scene = self.current().ok_or_else(|| say!("export.not-ready"))?;
        let shared = self.without_controls(panels, "minimal");
        let mut parts = Vec::new();
        for block in self.fill(scene, &shared, &self.host, Vec::new()).blocks {
            if let Body::Readouts(mut readouts) = block.body {
                // It points to a control, which paper does not have.
                readouts.retain(|readout| *readout != Readout::Words(say!("iterates.shortened")));
                let part = latex::readouts(&readouts, self.lang());
                // Fractions in the rows of a table would touch.
                parts.push(match part.contains("{tabular}") {
                    true => ["{\\renewcommand{\\arraystretch}{1.4}\n", &part, "}\n"].concat(),
                    false => part,
                });
            }
        }
        if parts.is_empty() { Err(say!("export.no-readout")) } else { Ok(parts.join("\n")) }
    }

    /// The attributes of every scene, with no handles, and with these `panels` and `controls`.
    fn without_controls(&self, panels: Option<&str>, controls: &str) -> Values {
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

    /// Has the scene fill a page. If none of the panels asked for applies, it shows its usual ones.
    pub(super) fn fill<'a>(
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
}

//! One figure, drawn at any step as SVG, as a tree of shapes, or as pixels.

use crate::arguments::Request;
use crate::attributes::{self, Attributes};
use crate::fonts::Fonts;
use anyhow::{Context, Result, anyhow, ensure};
use cgviz::figure::{Export, Figure, Layout};
use cgviz::picture::Palette;
use cgviz::words::Message;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::Tree;
use std::fmt;

/// The most pixels in an image.
const LARGEST_IMAGE: f64 = 64e6;

/// The figure is good, but its panels hold nothing of the kind that was asked for.
#[derive(Debug)]
pub struct NothingToShow(String);

impl fmt::Display for NothingToShow {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for NothingToShow {}

pub struct Drawing {
    figure: Figure,
    attributes: Attributes,
    layout: Layout,
    zoom: f64,
    palette: Palette,
    fonts: Fonts,
    notes: Vec<String>,
}

impl Drawing {
    /// Computes the figure, or says what is wrong with it.
    pub fn new(attributes: Attributes, request: &Request) -> Result<Drawing> {
        let mut layout = Layout::new(request.width / request.zoom);
        layout.height = request.height.map(|height| height / request.zoom);
        let fonts = Fonts::new(&attributes);
        let mut drawing = Drawing {
            figure: Figure::default(),
            palette: Palette::new(attributes::get(&attributes, "theme") == Some("dark")),
            attributes,
            layout,
            zoom: request.zoom,
            fonts,
            notes: Vec::new(),
        };
        drawing.load()?;
        Ok(drawing)
    }

    fn load(&mut self) -> Result<()> {
        let pairs: Vec<(&str, &str)> =
            self.attributes.iter().map(|(name, text)| (&**name, &**text)).collect();
        self.figure.load(&pairs).map_err(|cause| self.error(&cause))
    }

    fn error(&self, cause: &Message) -> anyhow::Error {
        let text = cause.plain(self.figure.lang());
        match cause.key() {
            "export.no-picture" | "export.no-readout" => NothingToShow(text).into(),
            _ => anyhow!(text),
        }
    }

    pub fn figure(&self) -> &Figure {
        &self.figure
    }

    /// The last step.
    pub fn end(&self) -> f64 {
        self.figure.last_step()
    }

    /// What the page would say under the first picture, unless `quiet`, and any letters that no font has.
    pub fn remarks(&self, quiet: bool) -> Vec<String> {
        self.notes.iter().filter(|_| !quiet).cloned().chain(self.fonts.complaint()).collect()
    }

    pub fn latex(&self) -> Result<String> {
        self.figure.latex().map_err(|cause| self.error(&cause))
    }

    /// The picture at `step`, or else at the figure's own. All are as tall as the first.
    fn export(&mut self, step: Option<f64>) -> Result<Export> {
        if let Some(step) = step {
            attributes::set(&mut self.attributes, "step", format!("{step:.3}"));
            self.load()?;
        }
        let export = self.figure.export(&self.layout).map_err(|cause| self.error(&cause))?;
        self.layout.height = Some(export.size().y);
        if self.notes.is_empty() {
            self.notes = export.notes.iter().map(|note| note.plain(self.figure.lang())).collect();
        }
        Ok(export)
    }

    /// A document for the reader's own fonts.
    pub fn svg(&mut self) -> Result<String> {
        Ok(self.export(None)?.svg_fitted(&self.palette, self.zoom, None))
    }

    pub fn tree(&mut self, step: Option<f64>) -> Result<Tree> {
        let export = self.export(step)?;
        self.fonts.typeset(&export.svg_fitted(&self.palette, self.zoom, Some(&|run| self.fonts.width(run))))
    }

    pub fn pixels(&mut self, step: Option<f64>, ratio: f64) -> Result<Pixmap> {
        let tree = self.tree(step)?;
        let size = tree.size();
        let [width, height] = [size.width(), size.height()].map(|side| (f64::from(side) * ratio).round());
        ensure!(
            width * height <= LARGEST_IMAGE,
            "{width} × {height} pixels is over the limit of {LARGEST_IMAGE}"
        );
        let mut pixels =
            Pixmap::new(width as u32, height as u32).context("the image is less than a pixel across")?;
        let scale = Transform::from_scale(width as f32 / size.width(), height as f32 / size.height());
        resvg::render(&tree, scale, &mut pixels.as_mut());
        Ok(pixels)
    }
}

//! What the element calls: one figure.

use super::export::{Layout, error};
use super::plain::{pairs, plain};
use crate::figure::{Figure, Glide};
use crate::geometry::{point, vector};
use crate::paint::screen::{Screen, Target};
use crate::paint::{canvas, poster::Poster, svg};
use crate::picture::{Ink, Palette};
use crate::solvers::Run;
use js_sys::Error;
use std::borrow::Cow;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

/// A [`Figure`] with its colours, and what each canvas last showed.
#[wasm_bindgen]
pub struct Engine {
    figure: Figure,
    palette: Palette,
    widths: canvas::Widths,
    /// How many times wider than usual the lines are on screen.
    line_scale: f64,
    glide: Glide,
    screens: Vec<(&'static str, Screen)>,
}

#[wasm_bindgen]
impl Engine {
    /// A figure with no attributes yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Engine {
        Engine {
            figure: Figure::default(),
            palette: Palette::new(false),
            widths: Default::default(),
            line_scale: 1.0,
            glide: Glide::default(),
            screens: Vec::new(),
        }
    }

    /// See [`Figure::configure`]. Names and values alternate.
    pub fn configure(&mut self, attributes: Vec<String>) {
        self.figure.configure(&pairs(&attributes));
    }

    /// See [`Figure::glide_to`]. It keeps the glide, and returns its plan.
    pub fn plan(&mut self, attributes: Vec<String>, forward: bool) -> JsValue {
        self.glide = self.figure.glide_to(&pairs(&attributes), forward);
        plain(&self.glide.plan)
    }

    /// See [`Glide::at`].
    pub fn glided(&self, share: f64) -> JsValue {
        plain(&self.glide.at(share))
    }

    /// Makes sure that there is a picture, by doing its long work here if none has come yet.
    pub fn prepare(&mut self) {
        if self.figure.current().is_none() {
            self.figure.finish_work();
        }
    }

    /// Widens every line on screen by `scale`, as for a projector.
    pub fn embolden(&mut self, scale: f64) {
        self.line_scale = scale.clamp(0.25, 4.0);
    }

    /// Takes the theme and the host's own colours (`0xRRGGBB` an ink, or negative for none), and
    /// returns every ink's CSS colour.
    pub fn theme(&mut self, dark: bool, own: &[f64]) -> Vec<String> {
        self.palette = Palette::new(dark);
        for (ink, &colour) in Ink::all().zip(own).filter(|(_, colour)| **colour >= 0.0) {
            self.palette.set(ink, colour as u32);
        }
        self.screens.clear();
        Ink::all().map(|ink| self.palette.css(ink.solid())).collect()
    }

    /// See [`Figure::resize`].
    pub fn resize(&mut self, panel: &str, width: f64, height: f64) {
        self.figure.resize(panel, width, height);
        self.screens.retain(|screen| screen.0 != panel);
    }

    /// See [`Figure::hover`]. An empty name means no panel.
    pub fn hover(&mut self, panel: &str, x: f64, y: f64) {
        self.figure.hover((!panel.is_empty()).then_some((panel, point(x, y))));
    }

    /// See [`Figure::render`]. A frame `in_motion` is one of many, and is followed by one that is not.
    pub fn render(&mut self, in_motion: bool) -> JsValue {
        self.figure.in_motion = in_motion;
        plain(&self.figure.render())
    }

    /// Paints one panel of the last frame, unless the canvas already shows just that. In motion it
    /// paints only the part that has changed.
    pub fn paint(&mut self, panel: &str, context: &Context, scale: f64) {
        let Some((block, panel)) = self.figure.pictures().find(|(block, _)| block.id == panel) else {
            return;
        };
        let mut shapes = Cow::from(&panel.sheet.shapes);
        if self.line_scale != 1.0 {
            shapes.to_mut().iter_mut().for_each(|shape| shape.widen_lines(self.line_scale));
        }
        let index = self.screens.iter().position(|screen| screen.0 == block.id).unwrap_or_else(|| {
            self.screens.push((block.id, Screen::default()));
            self.screens.len() - 1
        });
        let (palette, widths, size) = (&self.palette, &mut self.widths, panel.sheet.size.point());
        let mut target = Target { context, size, scale, palette, widths };
        self.screens[index].1.show(&shapes, self.figure.in_motion, &mut target);
    }

    /// The last frame as an SVG document.
    pub fn svg(&self) -> String {
        svg::document(&self.figure.poster(), &self.figure.title(), &self.palette)
    }

    /// See [`Figure::export`]. The result is an SVG document, in the colours on screen or a theme's own.
    pub fn picture(&self, layout: Layout, dark: Option<bool>) -> Result<String, Error> {
        Ok(layout.export(&self.figure)?.svg(dark.map(Palette::new).as_ref().unwrap_or(&self.palette)))
    }

    /// See [`Figure::latex`].
    pub fn latex(&self, panels: &str) -> Result<String, Error> {
        self.figure.latex_of(Some(panels)).map_err(|cause| error(&cause, &self.figure))
    }

    /// Paints one picture, on a canvas that it sizes to fit: the last frame, or else that of a layout.
    pub fn poster(&mut self, context: &Context, scale: f64, layout: Option<Layout>) -> Result<(), Error> {
        let export = layout.map(|layout| layout.export(&self.figure)).transpose()?;
        let Poster { size, panels, caption } =
            export.as_ref().map_or_else(|| self.figure.poster(), |e| e.poster());
        // Video encoders want even sizes.
        let [width, height] = size.array().map(|side| (side * scale / 2.0).ceil() as u32 * 2);
        if let Some(canvas) =
            context.canvas().filter(|canvas| (canvas.width(), canvas.height()) != (width, height))
        {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        canvas::prepare(context, scale, &self.palette);
        for (at, sheet) in panels {
            context.save();
            let _ = context.translate(at.x, at.y);
            context.begin_path();
            context.rect(0.0, 0.0, sheet.size.x, sheet.size.y);
            context.clip();
            canvas::paint(context, &sheet.shapes, &self.palette, &mut self.widths);
            context.restore();
        }
        canvas::paint(context, &caption, &self.palette, &mut self.widths);
        Ok(())
    }

    /// See [`Figure::grab`].
    pub fn grab(&mut self, panel: &str, handle: &str, x: f64, y: f64) {
        self.figure.grab(panel, handle, point(x, y));
    }

    /// See [`Figure::drag`].
    pub fn drag(&self, dx: f64, dy: f64) -> JsValue {
        plain(&self.figure.drag(vector(dx, dy)))
    }

    /// See [`Figure::release`].
    pub fn release(&mut self) {
        self.figure.release();
    }

    /// See [`Figure::zoom`].
    pub fn zoom(&self, panel: &str, factor: f64, x: f64, y: f64, dx: f64, dy: f64) -> JsValue {
        plain(&self.figure.zoom(panel, factor, point(x, y), vector(dx, dy)))
    }

    /// See [`Figure::fit`].
    pub fn fit(&self) -> JsValue {
        plain(&self.figure.fit())
    }

    /// See [`Figure::seek`].
    pub fn seek(&self, step: f64) -> JsValue {
        plain(&self.figure.seek(step))
    }

    /// See [`Figure::played`].
    pub fn played(&self, step: f64, seconds: f64) -> f64 {
        self.figure.played(step, seconds)
    }

    /// See [`Figure::edit`].
    pub fn edit(&self, name: &str, value: &str) -> JsValue {
        plain(&self.figure.edit(name, value))
    }

    /// See [`Figure::objection`].
    pub fn objection(&self, name: &str, value: &str) -> Option<String> {
        self.figure.objection(name, value)
    }

    /// See [`Figure::slid`].
    pub fn slid(&self, name: &str, share: f64) -> String {
        self.figure.slid(name, share)
    }

    /// See [`Figure::receive`].
    pub fn receive(&mut self, id: u32, reply: &[u8], finished: bool) {
        self.figure.receive(id, reply, finished);
    }

    /// The scene's curves as CSV.
    pub fn csv(&self) -> String {
        self.figure.csv()
    }

    /// Pairs of a method's name and its run.
    pub fn runs(&self) -> Vec<JsValue> {
        let pair = |(name, run): (&str, Run)| {
            js_sys::Array::of2(&name.into(), &super::run::run_to_js(&run, self.figure.lang()))
        };
        self.figure.runs().into_iter().map(|run| pair(run).into()).collect()
    }
}

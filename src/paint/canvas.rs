//! Shapes onto a canvas, through web-sys in f64.

use super::chart::{self, OVERSAMPLING};
use super::damage;
use crate::geometry::{Point, Rect, conic::Region, point};
use crate::picture::text::{Font, MATH_FONT, Run, Text, WORD_FONT};
use crate::picture::{Ink, Paint, Palette, Pen, Plot, Shape};
use crate::words::symbols;
use plotters_canvas::CanvasBackend;
use std::{borrow::Cow, f64::consts::TAU};
use wasm_bindgen::JsValue;
use web_sys::{CanvasRenderingContext2d as Context, CanvasWindingRule};

/// The most widths that are remembered.
const REMEMBERED: usize = 256;

/// The measured widths of recent runs of type, most of which are the same in the next frame.
#[derive(Default)]
pub struct Widths {
    known: Vec<(Run, f64)>,
    /// Whether the page has the [`BUNDLED`] font, once that has been asked.
    bundled: Option<bool>,
}

/// The font of the read-outs, which `www/font.ts` adds to the page.
const BUNDLED: &str = "cgviz-math";

/// Paints `shapes` under the context's own transform. Words go on top of everything else.
pub fn paint(context: &Context, shapes: &[Shape], palette: &Palette, widths: &mut Widths) {
    Painter::new(context, palette, widths).shapes(&mut shapes.iter(), None);
}

/// Remembers the context's settings, since each call into it costs more than the comparison.
pub(super) struct Painter<'a> {
    context: &'a Context,
    palette: &'a Palette,
    pen: Option<Pen>,
    fill: Option<Paint>,
    font: Option<Font>,
    widths: &'a mut Widths,
}

impl<'a> Painter<'a> {
    pub(super) fn new(context: &'a Context, palette: &'a Palette, widths: &'a mut Widths) -> Painter<'a> {
        context.set_line_cap("round");
        Painter { context, palette, widths, pen: None, fill: None, font: None }
    }

    /// Paints the shapes, or only those that reach `within`.
    pub(super) fn shapes(&mut self, shapes: &mut dyn Iterator<Item = &Shape>, within: Option<Rect>) {
        let mut texts = Vec::new();
        for shape in shapes {
            if let Some(within) = within
                && !damage::bounds(shape, &mut |run| self.width(run)).is_some_and(|own| own.overlaps(within))
            {
                continue;
            }
            match shape {
                Shape::Lines(lines, pen) => self.lines(lines, *pen),
                Shape::Area(region, fill, pen) => self.area(region, *fill, *pen),
                Shape::Plot(plot) => self.plot(plot),
                Shape::Text(text) => texts.push(text),
            }
        }
        self.texts(&texts);
    }

    fn lines(&mut self, lines: &[Vec<Point>], pen: Pen) {
        self.trace(lines, false);
        self.use_pen(pen);
        self.context.stroke();
    }

    fn area(&mut self, region: &Region, fill: Option<Paint>, pen: Option<Pen>) {
        match region {
            // A fill closes its loops by itself, and in Chromium closing one takes longer the more there are.
            Region::Loops(loops) => self.trace(loops, pen.is_some()),
            Region::Ellipse { centre, axis, radii } => {
                self.context.begin_path();
                let _ = self.context.ellipse(centre.x, centre.y, radii[0], radii[1], axis.angle(), 0.0, TAU);
            }
        }
        if let Some(fill) = fill {
            self.use_fill(fill);
            self.context.fill_with_canvas_winding_rule(CanvasWindingRule::Evenodd);
        }
        if let Some(pen) = pen {
            self.use_pen(pen);
            self.context.stroke();
        }
    }

    fn trace(&self, lines: &[Vec<Point>], closed: bool) {
        self.context.begin_path();
        for (first, rest) in lines.iter().filter_map(|line| line.split_first()) {
            self.context.move_to(first.x, first.y);
            rest.iter().for_each(|p| self.context.line_to(p.x, p.y));
            if closed {
                self.context.close_path();
            }
        }
    }

    fn colour(&self, paint: Paint) -> String {
        let solid = self.palette.css(paint);
        if paint.opacity < 1.0 { format!("{solid}{:02x}", (paint.opacity * 255.0) as u32) } else { solid }
    }

    pub(super) fn use_fill(&mut self, paint: Paint) {
        if self.fill.replace(paint) != Some(paint) {
            self.context.set_fill_style_str(&self.colour(paint));
        }
    }

    fn use_pen(&mut self, pen: Pen) {
        let last = self.pen.replace(pen);
        if last.is_none_or(|last| last.paint != pen.paint) {
            self.context.set_stroke_style_str(&self.colour(pen.paint));
        }
        if last.is_none_or(|last| last.width != pen.width) {
            self.context.set_line_width(pen.width);
            // Nobody can see the corners of a hairline, and round ones are dear without a GPU.
            self.context.set_line_join(if pen.width < 1.25 { "bevel" } else { "round" });
        }
        if last.is_none_or(|last| last.dashes() != pen.dashes()) {
            self.set_dashes(pen, 1.0);
        }
    }

    fn set_dashes(&self, pen: Pen, scale: f64) {
        let dashes: js_sys::Array =
            pen.dashes().iter().flatten().map(|length| JsValue::from(length * scale)).collect();
        let _ = self.context.set_line_dash(&dashes);
    }

    fn use_font(&mut self, font: Font) {
        if !self.font.replace(font).is_some_and(|last| last.has_face_of(font)) {
            let own = font.math && self.widths.bundled == Some(true);
            let style = if font.italic && !own { "italic " } else { "" };
            let first = if own { [BUNDLED, ", "].concat() } else { String::new() };
            let (weight, family) =
                (if font.bold { 600 } else { 400 }, if font.math { MATH_FONT } else { WORD_FONT });
            self.context.set_font(&format!("{style}{weight} {:.1}px {first}{family}", font.size));
        }
    }

    /// A canvas cannot be asked for its fonts. But if this one is missing, i is as wide as m.
    fn has_bundled_font(&self) -> bool {
        self.context.set_font(&format!("16px {BUNDLED}, monospace"));
        let width = |text| self.context.measure_text(text).map_or(0.0, |metrics| metrics.width());
        width("i") != width("m")
    }

    /// The bundled font has no italic face: its leaning letters are characters of their own.
    fn letters<'r>(&self, run: &'r Run) -> Cow<'r, str> {
        match (run.font.math && self.widths.bundled == Some(true), run.font.italic) {
            (true, true) => run.text.chars().map(symbols::leaning).collect(),
            // Its ASCII star is raised already.
            (true, false) if run.text == "*" => Cow::Borrowed("∗"),
            _ => Cow::Borrowed(&run.text),
        }
    }

    /// Setting a font is dear, so each pass takes all the runs of one font together.
    fn texts(&mut self, texts: &[&Text]) {
        if self.widths.bundled.is_none() {
            self.widths.bundled = Some(self.has_bundled_font());
        }
        let mut placed = Vec::new();
        for text in texts {
            for (run, start) in text.runs.iter().zip(text.starts(&mut |run| self.width(run))) {
                placed.push((run, point(start, text.baseline() + run.font.drop), text.halo));
            }
        }
        // All of the halos go first, or one run's would bite into its neighbour.
        for halos in [true, false] {
            let mut left: Vec<_> = placed.iter().filter(|run| run.2 || !halos).collect();
            while let Some(next) = left.first() {
                self.use_font(next.0.font);
                left.retain(|(run, at, _)| {
                    let now = self.font.is_some_and(|font| font.has_face_of(run.font));
                    if now && halos {
                        self.use_pen(Text::HALO);
                        let _ = self.context.stroke_text(&self.letters(run), at.x, at.y);
                    } else if now {
                        self.use_fill(run.font.ink.solid());
                        let _ = self.context.fill_text(&self.letters(run), at.x, at.y);
                    }
                    !now
                });
            }
        }
    }

    pub(super) fn width(&mut self, run: &Run) -> f64 {
        if let Some(known) = self.widths.known.iter().find(|known| known.0 == *run) {
            return known.1;
        }
        self.use_font(run.font);
        let width = self.context.measure_text(&self.letters(run)).map_or(0.0, |metrics| metrics.width());
        if self.widths.known.len() >= REMEMBERED {
            self.widths.known.clear();
        }
        self.widths.known.push((run.clone(), width));
        width
    }

    fn plot(&mut self, plot: &Plot) {
        let Some(backend) = self.context.canvas().and_then(CanvasBackend::with_canvas_object) else { return };
        self.context.save();
        self.context.set_line_join("round");
        let _ = self.context.scale(1.0 / OVERSAMPLING, 1.0 / OVERSAMPLING);
        chart::draw(plot, backend, self.palette, &|pen| self.set_dashes(pen, OVERSAMPLING));
        self.context.restore();
    }
}

/// Covers the whole canvas with paper and sets the scale from a picture's pixels to its own.
pub fn prepare(context: &Context, scale: f64, palette: &Palette) {
    let _ = context.reset_transform();
    context.set_fill_style_str(&palette.css(Ink::PAPER.solid()));
    context.fill_rect(0.0, 0.0, 1e5, 1e5);
    let _ = context.scale(scale, scale);
}

//! Shapes onto a canvas, through web-sys in f64.

use super::chart::{self, Boundless, OVERSAMPLING};
use crate::geometry::{Point, conic::Region, point};
use crate::picture::text::{Font, MATH_FONT, Run, Text, WORD_FONT};
use crate::picture::{Ink, Paint, Palette, Pen, Plot, Shape};
use plotters_canvas::CanvasBackend;
use std::f64::consts::TAU;
use wasm_bindgen::JsValue;
use web_sys::{CanvasRenderingContext2d as Context, CanvasWindingRule};

/// The most widths that are remembered.
const REMEMBERED: usize = 256;

/// The measured widths of recent runs of type, most of which are the same in the next frame.
#[derive(Default)]
pub struct Widths(Vec<(Run, f64)>);

/// Paints `shapes` under the context's own transform. Words go on top of everything else.
pub fn paint(context: &Context, shapes: &[Shape], palette: &Palette, widths: &mut Widths) {
    context.set_line_cap("round");
    context.set_line_join("round");
    let mut painter = Painter { context, palette, widths, pen: None, fill: None, font: None };
    let mut texts = Vec::new();
    for shape in shapes {
        match shape {
            Shape::Lines(lines, pen) => painter.lines(lines, *pen),
            Shape::Area(region, fill, pen) => painter.area(region, *fill, *pen),
            Shape::Plot(plot) => painter.plot(plot),
            Shape::Text(text) => texts.push(text),
        }
    }
    painter.texts(&texts);
}

/// Remembers the context's settings, since each call into it costs more than the comparison.
struct Painter<'a> {
    context: &'a Context,
    palette: &'a Palette,
    pen: Option<Pen>,
    fill: Option<Paint>,
    font: Option<Font>,
    widths: &'a mut Widths,
}

impl Painter<'_> {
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

    fn use_fill(&mut self, paint: Paint) {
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
            let style = if font.italic { "italic " } else { "" };
            let (weight, family) =
                (if font.bold { 600 } else { 400 }, if font.math { MATH_FONT } else { WORD_FONT });
            self.context.set_font(&format!("{style}{weight} {:.1}px {family}", font.size));
        }
    }

    /// Setting a font is dear, so each pass takes all the runs of one font together.
    fn texts(&mut self, texts: &[&Text]) {
        let mut placed = Vec::new();
        for text in texts {
            let (first, mut width) = (placed.len(), 0.0);
            for run in &text.runs {
                placed.push((run, point(width, text.baseline() + run.font.drop), text.halo));
                width += self.width(run);
            }
            placed[first..].iter_mut().for_each(|run| run.1.x += text.at.x - text.align * width);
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
                        let _ = self.context.stroke_text(&run.text, at.x, at.y);
                    } else if now {
                        self.use_fill(run.font.ink.solid());
                        let _ = self.context.fill_text(&run.text, at.x, at.y);
                    }
                    !now
                });
            }
        }
    }

    fn width(&mut self, run: &Run) -> f64 {
        if let Some(known) = self.widths.0.iter().find(|known| known.0 == *run) {
            return known.1;
        }
        self.use_font(run.font);
        let width = self.context.measure_text(&run.text).map_or(0.0, |metrics| metrics.width());
        if self.widths.0.len() >= REMEMBERED {
            self.widths.0.clear();
        }
        self.widths.0.push((run.clone(), width));
        width
    }

    fn plot(&mut self, plot: &Plot) {
        let Some(backend) = self.context.canvas().and_then(CanvasBackend::with_canvas_object) else { return };
        self.context.save();
        let _ = self.context.scale(1.0 / OVERSAMPLING, 1.0 / OVERSAMPLING);
        chart::draw(plot, Boundless(backend), self.palette, &|pen| self.set_dashes(pen, OVERSAMPLING));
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

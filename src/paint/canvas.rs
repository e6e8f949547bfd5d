//! Shapes onto a canvas, through web-sys in f64.

use super::chart::{self, Boundless, OVERSAMPLING};
use crate::geometry::{Point, conic::Region};
use crate::picture::text::{Font, MATH_FONT, Text, WORD_FONT};
use crate::picture::{Ink, Paint, Palette, Pen, Plot, Shape};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsValue;
use web_sys::{CanvasRenderingContext2d as Context, CanvasWindingRule};

/// Paints `shapes` under the context's own transform.
pub fn paint(context: &Context, shapes: &[Shape], palette: &Palette) {
    context.set_line_cap("round");
    context.set_line_join("round");
    let mut painter = Painter { context, palette, pen: None, fill: None, font: String::new() };
    for shape in shapes {
        painter.shape(shape);
    }
}

/// Remembers the context's settings, since each call into it costs more than the comparison.
struct Painter<'a> {
    context: &'a Context,
    palette: &'a Palette,
    pen: Option<Pen>,
    fill: Option<Paint>,
    font: String,
}

impl Painter<'_> {
    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Lines(lines, pen) => {
                self.trace(lines, false);
                self.use_pen(*pen);
                self.context.stroke();
            }
            Shape::Area(region, fill, pen) => {
                match region {
                    Region::Loops(loops) => self.trace(loops, true),
                    Region::Ellipse { centre, axis, radii } => {
                        self.context.begin_path();
                        let _ = self.context.ellipse(
                            centre.x,
                            centre.y,
                            radii[0],
                            radii[1],
                            axis.angle(),
                            0.0,
                            std::f64::consts::TAU,
                        );
                    }
                }
                if let Some(fill) = fill {
                    self.use_fill(*fill);
                    self.context.fill_with_canvas_winding_rule(CanvasWindingRule::Evenodd);
                }
                if let Some(pen) = pen {
                    self.use_pen(*pen);
                    self.context.stroke();
                }
            }
            Shape::Text(text) => self.text(text),
            Shape::Plot(plot) => self.plot(plot),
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
        let style = if font.italic { "italic " } else { "" };
        let weight = if font.bold { 600 } else { 400 };
        let css =
            format!("{style}{weight} {:.1}px {}", font.size, if font.math { MATH_FONT } else { WORD_FONT });
        if css != self.font {
            self.context.set_font(&css);
            self.font = css;
        }
    }

    fn text(&mut self, text: &Text) {
        let mut edges = vec![0.0];
        for run in &text.runs {
            self.use_font(run.font);
            let width = self.context.measure_text(&run.text).map_or(0.0, |metrics| metrics.width());
            edges.push(edges[edges.len() - 1] + width);
        }
        let left = text.at.x - text.align * edges[edges.len() - 1];
        // All of the halo goes first, or one run's would bite into its neighbour.
        for halo in [true, false].into_iter().filter(|&halo| text.halo || !halo) {
            for (run, edge) in text.runs.iter().zip(&edges) {
                self.use_font(run.font);
                let (x, y) = (left + edge, text.baseline() + run.font.drop);
                let _ = if halo {
                    self.use_pen(Text::HALO);
                    self.context.stroke_text(&run.text, x, y)
                } else {
                    self.use_fill(run.font.ink.solid());
                    self.context.fill_text(&run.text, x, y)
                };
            }
        }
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

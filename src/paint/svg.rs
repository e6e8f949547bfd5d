//! Shapes as plain SVG 1.1, with no style sheet or filter, so that converters to PDF keep it all.

use super::{chart, poster::Poster, tags::escape};
use crate::geometry::{Point, conic::Region};
use crate::picture::text::{MATH_FONT, Run, Text, WORD_FONT};
use crate::picture::{Ink, Paint, Palette, Pen, Shape};
use std::fmt::Write;

/// The poster as an SVG document, named `title` for screen readers.
pub fn document(poster: &Poster, title: &str, palette: &Palette) -> String {
    fitted(poster, title, palette, 1.0, None)
}

/// The true width of a run, where the fonts that will set it are known.
type Measure<'a> = &'a dyn Fn(&Run) -> f64;

/// The same, shown `zoom` times as large. Runs that can be measured are each put in their place.
pub(crate) fn fitted(
    poster: &Poster,
    title: &str,
    palette: &Palette,
    zoom: f64,
    measure: Option<Measure>,
) -> String {
    let mut svg = Svg { out: String::new(), palette, measure };
    let (width, height) = (short(poster.size.x), short(poster.size.y));
    let (wide, tall) = (short(zoom * poster.size.x), short(zoom * poster.size.y));
    let _ = write!(
        svg.out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{wide}\" height=\"{tall}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"{WORD_FONT}\" stroke-linecap=\"round\" stroke-linejoin=\"round\" fill-rule=\"evenodd\" \
         xml:space=\"preserve\">\n<title>"
    );
    escape(title, &mut svg.out);
    let _ = write!(svg.out, "</title>\n<rect width=\"{width}\" height=\"{height}\"");
    svg.close(Some(Ink::PAPER.solid()), None);
    for (at, sheet) in &poster.panels {
        // An inner svg element clips, and needs no id that could clash with the host's.
        svg.open("svg", &[("x", at.x), ("y", at.y), ("width", sheet.size.x), ("height", sheet.size.y)]);
        svg.out.push_str(">\n");
        sheet.shapes.iter().for_each(|shape| svg.shape(shape));
        svg.out.push_str("</svg>\n");
    }
    poster.caption.iter().for_each(|shape| svg.shape(shape));
    svg.out + "</svg>\n"
}

/// Hundredths are finer than any printer.
fn short(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

struct Svg<'a> {
    out: String,
    palette: &'a Palette,
    measure: Option<Measure<'a>>,
}

impl Svg<'_> {
    fn number(&mut self, name: &str, value: f64) {
        let _ = write!(self.out, " {name}=\"{}\"", short(value));
    }

    fn word(&mut self, name: &str, value: &str) {
        self.out.extend([" ", name, "=\"", value, "\""]);
    }

    fn open(&mut self, tag: &str, numbers: &[(&str, f64)]) {
        self.out.extend(["<", tag]);
        numbers.iter().for_each(|(name, value)| self.number(name, *value));
    }

    fn colour(&mut self, name: &str, paint: Paint) {
        self.word(name, &self.palette.css(paint));
        if paint.opacity < 1.0 {
            self.number(&[name, "opacity"].join("-"), paint.opacity);
        }
    }

    fn style(&mut self, fill: Option<Paint>, pen: Option<Pen>) {
        match fill {
            Some(fill) => self.colour("fill", fill),
            None => self.word("fill", "none"),
        }
        if let Some(pen) = pen {
            self.colour("stroke", pen.paint);
            self.number("stroke-width", pen.width);
            if let Some([dash, gap]) = pen.dashes() {
                self.word("stroke-dasharray", &format!("{} {}", short(dash), short(gap)));
            }
        }
    }

    fn close(&mut self, fill: Option<Paint>, pen: Option<Pen>) {
        self.style(fill, pen);
        self.out.push_str("/>\n");
    }

    fn path(&mut self, lines: &[Vec<Point>], end: &str) {
        self.out.push_str("<path d=\"");
        for line in lines {
            for (i, p) in line.iter().enumerate() {
                let _ = write!(self.out, "{}{} {}", if i == 0 { "M" } else { " " }, short(p.x), short(p.y));
            }
            self.out.push_str(end);
        }
        self.out.push('"');
    }

    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Lines(lines, pen) => {
                self.path(lines, "");
                self.close(None, Some(*pen));
            }
            Shape::Area(region, fill, pen) => {
                match region {
                    Region::Loops(loops) => self.path(loops, "Z"),
                    Region::Ellipse { centre, radii, .. } if radii[0] == radii[1] => {
                        self.open("circle", &[("cx", centre.x), ("cy", centre.y), ("r", radii[0])]);
                    }
                    Region::Ellipse { centre, axis, radii } => {
                        self.open("ellipse", &[("rx", radii[0]), ("ry", radii[1])]);
                        let degrees = (axis.angle().to_degrees() * 1e4).round() / 1e4;
                        self.word(
                            "transform",
                            &format!("translate({} {})rotate({degrees})", short(centre.x), short(centre.y)),
                        );
                    }
                }
                self.close(*fill, *pen);
            }
            Shape::Text(text) => {
                if text.halo {
                    self.text(text, true);
                }
                self.text(text, false);
            }
            Shape::Plot(plot) => chart::lines(plot, self.palette).iter().for_each(|line| self.shape(line)),
        }
    }

    fn text(&mut self, text: &Text, halo: bool) {
        self.open("text", &[("x", text.at.x), ("y", text.baseline())]);
        let starts =
            self.measure.filter(|_| text.runs.len() > 1).map(|measure| text.starts(&mut |run| measure(run)));
        if text.align > 0.0 && starts.is_none() {
            self.word("text-anchor", if text.align < 1.0 { "middle" } else { "end" });
        }
        if halo {
            self.word("aria-hidden", "true");
            self.style(None, Some(Text::HALO));
        }
        self.out.push('>');
        let mut drop = 0.0;
        for (i, run) in text.runs.iter().enumerate() {
            let font = run.font;
            self.open("tspan", &[("font-size", font.size)]);
            if let Some(starts) = &starts {
                self.number("x", starts[i]);
            } else if let Some(before) = text.runs[..i].last().filter(|before| run.stacks_on(before)) {
                // Only the reader's fonts know the true widths, so the step back is never the longer of the two.
                self.number("dx", -before.width().min(run.width()));
            }
            if font.drop != drop {
                self.number("dy", font.drop - drop);
                drop = font.drop;
            }
            let looks = [
                (font.math, "font-family", MATH_FONT),
                (font.italic, "font-style", "italic"),
                (font.bold, "font-weight", "600"),
            ];
            looks.iter().filter(|look| look.0).for_each(|look| self.word(look.1, look.2));
            if !halo {
                self.colour("fill", font.ink.solid());
            }
            self.out.push('>');
            escape(&run.text, &mut self.out);
            self.out.push_str("</tspan>");
        }
        self.out.push_str("</text>\n");
    }
}

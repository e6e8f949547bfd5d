//! All of a figure's panels laid out as one picture, for export.

use super::tiling::GAP;
use crate::geometry::{Point, Vector, point, vector};
use crate::kit::Slot;
use crate::picture::{Ink, Shape, Sheet, text::Text};
use crate::words::{Lang, markup, tex};

/// The size of the caption's type, and the distance between its lines.
const CAPTION: (f64, f64) = (15.0, 22.0);

/// Panels and a caption, each in its place.
pub struct Poster<'a> {
    /// Width and height.
    pub size: Vector,
    /// Each panel, with its top left corner.
    pub panels: Vec<(Point, &'a Sheet)>,
    /// The lines of the caption.
    pub caption: Vec<Shape>,
}

impl<'a> Poster<'a> {
    /// Puts the main pictures in a row. The others stand in a column beside a lone one as far as
    /// they fit, and otherwise in rows beneath.
    pub fn new(panels: &[(Slot, &'a Sheet)], caption: &str) -> Poster<'a> {
        Poster::in_language(panels, caption, Lang::En)
    }

    /// The same, naming any mistake in the caption's mathematics in `lang`.
    pub(crate) fn in_language(panels: &[(Slot, &'a Sheet)], caption: &str, lang: Lang) -> Poster<'a> {
        let mut poster = Poster::blank(0.0);
        for (_, sheet) in panels.iter().filter(|panel| panel.0 == Slot::Stage) {
            let left = if poster.panels.is_empty() { 0.0 } else { poster.size.x + GAP };
            poster.add(point(left, 0.0), sheet);
        }
        let (stage, lone) = (poster.size, poster.panels.len() == 1);
        let (mut beside, mut beneath) = (point(stage.x + GAP, 0.0), None::<Point>);
        for (slot, sheet) in panels.iter().filter(|panel| panel.0 != Slot::Stage) {
            if lone && *slot == Slot::Side && beside.y + sheet.size.y <= stage.y * 1.15 {
                poster.add(beside, sheet);
                beside.y += sheet.size.y + GAP;
            } else {
                let at = beneath
                    .filter(|at| at.x + sheet.size.x <= poster.size.x + GAP)
                    .unwrap_or(point(0.0, poster.size.y + GAP));
                poster.add(at, sheet);
                beneath = Some(at + vector(sheet.size.x + GAP, 0.0));
            }
        }
        poster.write(caption, lang);
        poster
    }

    /// Panels that have their places already, and the caption under them.
    pub(crate) fn placed(panels: Vec<(Point, &'a Sheet)>, caption: &str, lang: Lang) -> Poster<'a> {
        let mut poster = Poster::blank(0.0);
        panels.into_iter().for_each(|(at, sheet)| poster.add(at, sheet));
        poster.write(caption, lang);
        poster
    }

    /// The height that a caption adds at this width.
    pub(crate) fn caption_height(caption: &str, width: f64, lang: Lang) -> f64 {
        let mut poster = Poster::blank(width);
        poster.write(caption, lang);
        poster.size.y
    }

    fn blank(width: f64) -> Poster<'a> {
        Poster { size: vector(width, 0.0), panels: Vec::new(), caption: Vec::new() }
    }

    fn add(&mut self, at: Point, sheet: &'a Sheet) {
        self.size = vector(self.size.x.max(at.x + sheet.size.x), self.size.y.max(at.y + sheet.size.y));
        self.panels.push((at, sheet));
    }

    fn write(&mut self, caption: &str, lang: Lang) {
        // Words alone are one run, whose direction is left to the painter.
        let has_math = caption.contains("\\(");
        let set = |words: &[&str]| {
            let line = if has_math { words.join(" ") } else { markup::verbatim(&words.join(" ")) };
            Text { halo: false, ..Text::new(&line, CAPTION.0, Ink::TEXT) }
        };
        let typeset = if has_math { tex::words(caption, lang) } else { Vec::new() };
        let words: Vec<&str> = match has_math {
            true => typeset.iter().map(|word| word.trim_ascii()).filter(|word| !word.is_empty()).collect(),
            false => caption.split_ascii_whitespace().collect(),
        };
        let mut rest = &words[..];
        while !rest.is_empty() {
            let fitting = (2..=rest.len())
                .take_while(|&count| set(&rest[..count]).extent().x <= self.size.x - 2.0 * GAP)
                .count();
            let (line, after) = rest.split_at(fitting + 1);
            self.size.y += CAPTION.1 + if self.caption.is_empty() { GAP } else { 0.0 };
            self.caption.push(Shape::Text(Text {
                at: point(self.size.x / 2.0, self.size.y - CAPTION.0),
                align: 0.5,
                ..set(line)
            }));
            rest = after;
        }
    }
}

//! One line of markup as runs of plain type, for painters that cannot lay out HTML.

use super::{Ink, Paint, Pen};
use crate::geometry::{Point, Rect, Vector, point, vector};
use crate::words::markup::{self, Node, Style};

/// The typeface of words.
pub const WORD_FONT: &str = "Inter, system-ui, 'Segoe UI', Roboto, Arial, sans-serif";
/// The typeface of mathematics.
pub const MATH_FONT: &str = "'STIX Two Text', Cambria, 'Times New Roman', 'Noto Serif', serif";

/// Characters in one font, on one baseline.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// The characters.
    pub text: String,
    /// Their look.
    pub font: Font,
}

/// The look of a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    /// The size in pixels.
    pub size: f64,
    /// Pixels below the line's baseline.
    pub drop: f64,
    /// Whether it is set in [`MATH_FONT`].
    pub math: bool,
    /// Whether it leans.
    pub italic: bool,
    /// Whether it is bold.
    pub bold: bool,
    /// Its colour.
    pub ink: Ink,
}

impl Font {
    /// Whether the two differ at most in colour and height on the line.
    pub fn has_face_of(self, other: Font) -> bool {
        self == Font { ink: self.ink, drop: self.drop, ..other }
    }
}

impl Run {
    /// Whether this and the run `before` it are an index and an exponent, which start at the same place.
    pub(crate) fn stacks_on(&self, before: &Run) -> bool {
        self.font.size == before.font.size && self.font.drop * before.font.drop < 0.0
    }

    /// Its width, estimated a little generously.
    pub(crate) fn width(&self) -> f64 {
        let ems: f64 = self.text.chars().map(advance).sum();
        let Font { size, math, bold, .. } = self.font;
        ems * size
            * if math {
                0.88
            } else if bold {
                1.11
            } else {
                1.0
            }
    }
}

/// A line of type in its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// The runs, left to right.
    pub runs: Vec<Run>,
    /// The point half way up the line that it is aligned on.
    pub at: Point,
    /// The share of the width that lies left of `at`: 0, ½ or 1.
    pub align: f64,
    /// The size of the type in pixels.
    pub size: f64,
    /// Whether a rim of paper sets it off from what lies behind.
    pub halo: bool,
}

impl Text {
    /// The rim of paper around haloed words.
    pub const HALO: Pen =
        Pen { paint: Paint { ink: Ink::PAPER, strength: 1.0, opacity: 0.8 }, width: 3.5, dash: 0.0 };

    /// Sets `markup`, aligned left at the origin.
    pub fn new(markup: &str, size: f64, ink: Ink) -> Text {
        let mut nodes = markup::parse(markup);
        if markup.chars().any(is_right_to_left) {
            reverse(&mut nodes);
        }
        let mut runs = Vec::new();
        set(&nodes, Font { size, drop: 0.0, math: false, italic: false, bold: false, ink }, &mut runs);
        Text { runs, at: Point::ZERO, align: 0.0, size, halo: true }
    }

    /// Width and height, estimated a little generously, the same for every painter and font.
    pub fn extent(&self) -> Vector {
        vector(self.runs.iter().map(Run::width).sum(), self.size * 1.25)
    }

    /// The pixels that it is expected to cover.
    pub fn bounds(&self) -> Rect {
        let extent = self.extent();
        Rect::around(point(self.at.x + (0.5 - self.align) * extent.x, self.at.y), extent / 2.0)
    }

    /// The x at which each run begins, given their true widths. An exponent begins where the index
    /// before it does.
    pub(crate) fn starts(&self, measure: &mut dyn FnMut(&Run) -> f64) -> Vec<f64> {
        let (mut starts, mut end) = (Vec::new(), 0.0_f64);
        for (i, run) in self.runs.iter().enumerate() {
            let start = if i > 0 && run.stacks_on(&self.runs[i - 1]) { starts[i - 1] } else { end };
            end = end.max(start + measure(run));
            starts.push(start);
        }
        starts.iter_mut().for_each(|start| *start += self.at.x - self.align * end);
        starts
    }

    /// The height of the baseline.
    pub fn baseline(&self) -> f64 {
        self.at.y + 0.34 * self.size
    }
}

fn is_right_to_left(letter: char) -> bool {
    ('\u{590}'..'\u{900}').contains(&letter)
}

/// Makes words and formulas follow each other leftwards. Each formula still reads rightwards.
fn reverse(nodes: &mut [Node]) {
    nodes.reverse();
    for node in nodes {
        match node {
            // An isolate keeps the words together, and the marks keep their spaces on the right sides.
            Node::Text(text) => *text = ["\u{2067}\u{200f}", text, "\u{200f}\u{2069}"].concat(),
            Node::Group(Style::Bold, inner) | Node::Ink(_, inner) => reverse(inner),
            _ => {}
        }
    }
}

/// The width of a character, in ems.
fn advance(letter: char) -> f64 {
    match letter {
        '\u{200c}' | '\u{200f}' | '\u{2067}' | '\u{2069}' | '\u{300}'..='\u{36f}' => 0.0,
        ' ' | '\u{202f}' | 'i' | 'j' | 'l' | '.' | ',' | ':' | ';' | '\'' | '’' | '·' | '|' | '′' => {
            0.29
        }
        'f' | 'r' | 't' | '(' | ')' | '/' | '-' | 'I' => 0.39,
        'm' | 'w' | 'M' | 'W' | '%' | 'ж' | 'ш' | 'щ' | 'ю' | 'ы' | 'м' | 'ф' => 0.86,
        'A'..='Z' | 'А'..='Я' | '=' | '+' | '−' | '×' => 0.69,
        'а'..='я' => 0.62,
        _ if is_right_to_left(letter) => 0.52,
        _ => 0.6,
    }
}

fn set(nodes: &[Node], font: Font, runs: &mut Vec<Run>) {
    let script = |drop: f64| Font { size: font.size * 0.72, drop: font.drop + drop * font.size, ..font };
    for node in nodes {
        match node {
            Node::Text(text) | Node::Verbatim(text) => push(text, font, runs),
            Node::Variable(text) => push(text, Font { italic: true, ..font }, runs),
            // A serif face looks smaller than a sans of the same size.
            Node::Group(Style::Math, inner) if !font.math => {
                set(inner, Font { math: true, bold: false, size: font.size * 1.15, ..font }, runs);
            }
            Node::Group(Style::Math, inner) => match markup::bracketed_matrix(inner) {
                Some(matrix) => set_matrix(matrix, font, runs),
                None => set(inner, font, runs),
            },
            Node::Group(Style::Sub, inner) => set(inner, script(0.22), runs),
            Node::Group(Style::Sup, inner) => set(inner, script(-0.36), runs),
            Node::Group(Style::Bold, inner) => set(inner, Font { bold: true, ..font }, runs),
            Node::Group(Style::Root, inner) => {
                push("√", font, runs);
                set_bracketed(inner, font, runs);
            }
            Node::Ink(name, inner) => {
                let ink = if name == markup::LIT { Ink::ACCENT } else { Ink::named(name) };
                set(inner, Font { ink, ..font }, runs)
            }
            Node::Fraction(top, bottom) => {
                set_bracketed(top, font, runs);
                push("/", font, runs);
                set_bracketed(bottom, font, runs);
            }
            Node::Matrix(rows) => set_matrix(('[', rows, ']'), font, runs),
        }
    }
}

fn set_bracketed(nodes: &[Node], font: Font, runs: &mut Vec<Run>) {
    let compound = markup::is_compound(&markup::flatten(nodes));
    compound.then(|| push("(", font, runs));
    set(nodes, font, runs);
    compound.then(|| push(")", font, runs));
}

fn set_matrix((open, rows, close): (char, &markup::Rows, char), font: Font, runs: &mut Vec<Run>) {
    let mut before = open.to_string();
    for row in rows {
        for cell in row {
            push(&std::mem::replace(&mut before, " ".into()), font, runs);
            set(cell, font, runs);
        }
        before = "; ".into();
    }
    push(&close.to_string(), font, runs);
}

fn push(text: &str, font: Font, runs: &mut Vec<Run>) {
    match runs.last_mut() {
        Some(run) if run.font == font => run.text.push_str(text),
        _ => runs.push(Run { text: text.into(), font }),
    }
}

//! Markup and read-outs as HTML, with mathematics in MathML. All text is escaped.

use super::mathml;
use super::tags::{self, escape};
use crate::kit::{Readout, Table};
use crate::words::markup::{self, Node, Style};
use crate::words::{Lang, Message, tex};

#[allow(deprecated)]
pub use crate::released::readout::readouts;

/// The most characters on each side that stay on a formula's line. A longer word must be free to break.
const MOST_TIED: usize = 20;

/// A message as HTML.
pub fn message(message: &Message, lang: Lang) -> String {
    let mut writer = Writer { out: String::new(), lang, labelled: true };
    writer.message(message);
    writer.out
}

/// An author's text as HTML, with the TeX between `\(` and `\)` as mathematics.
pub(crate) fn prose(text: &str, lang: Lang) -> String {
    let mut writer = Writer { out: String::new(), lang, labelled: true };
    writer.nodes(&markup::parse(&tex::prose(text, lang)));
    writer.out
}

/// Read-outs as HTML.
pub(crate) fn typeset(readouts: &[Readout], lang: Lang) -> String {
    let mut writer = Writer { out: String::new(), lang, labelled: false };
    readouts.iter().for_each(|readout| writer.readout(readout));
    writer.out
}

struct Writer {
    out: String,
    lang: Lang,
    /// See [`mathml::write`].
    labelled: bool,
}

impl Writer {
    fn element(&mut self, tag: &str, content: &dyn Fn(&mut Writer)) {
        self.out.extend(["<", tag, ">"]);
        content(self);
        tags::end(tag, &mut self.out);
    }

    fn group(&mut self, tag: &str, nodes: &[Node]) {
        self.element(tag, &|w| w.nodes(nodes));
    }

    fn message(&mut self, message: &Message) {
        self.nodes(&markup::parse(&message.markup(self.lang)));
    }

    fn line(&mut self, tag: &str, message: &Message) {
        self.element(tag, &|w| w.message(message));
    }

    fn nodes(&mut self, nodes: &[Node]) {
        let is_math = |node: &Node| {
            !matches!(node, Node::Text(_) | Node::Verbatim(_) | Node::Ink(..) | Node::Group(Style::Bold, _))
        };
        // A line may break on either side of MathML, so the punctuation that touches it is tied to it.
        let mut tied = false;
        for (i, node) in nodes.iter().enumerate() {
            match node {
                Node::Text(text) => {
                    let mut rest = &text[..];
                    if tied {
                        let (touching, after) = rest.split_at(touching(rest.chars()));
                        escape(touching, &mut self.out);
                        self.out.push_str("</span>");
                        rest = after;
                    }
                    let before =
                        if nodes.get(i + 1).is_some_and(is_math) { touching(rest.chars().rev()) } else { 0 };
                    let (free, touching) = rest.split_at(rest.len() - before);
                    escape(free, &mut self.out);
                    tied = before > 0;
                    self.out.extend(tied.then_some("<span class=word>"));
                    escape(touching, &mut self.out);
                }
                Node::Verbatim(text) => self.element("bdi", &|w| escape(text, &mut w.out)),
                Node::Group(Style::Bold, inner) => self.group("b", inner),
                Node::Ink(name, inner) => self.group(&tags::inked("span", name), inner),
                _ => {
                    let followed =
                        matches!(nodes.get(i + 1), Some(Node::Text(text)) if touching(text.chars()) > 0);
                    self.out.extend((followed && !tied).then_some("<span class=word>"));
                    self.element("bdi class=m", &|w| {
                        mathml::write(std::slice::from_ref(node), w.labelled, &mut w.out)
                    });
                    self.out.extend((tied && !followed).then_some("</span>"));
                    tied = followed;
                }
            }
        }
    }

    fn readout(&mut self, readout: &Readout) {
        match readout {
            Readout::Words(words) => self.line("p", words),
            Readout::Formulas(all) => {
                self.element("div class=formulas", &|w| all.iter().for_each(|one| w.line("div", one)))
            }
            Readout::Table(table) => {
                self.element("div class=table tabindex=0", &|w| w.element("table", &|w| w.table(table)))
            }
            Readout::Listing(lines, lit) => self.element("ol class=listing", &|w| {
                for (i, (indent, line)) in lines.iter().enumerate() {
                    w.line(&format!("li style=--indent:{indent}{}", current(*lit == Some(i))), line);
                }
            }),
            Readout::Card(pieces) => {
                self.element("div class=card", &|w| pieces.iter().for_each(|piece| w.readout(piece)))
            }
            Readout::Copy(texts) => self.element("div class=buttons", &|w| {
                for (format, text) in texts {
                    let mut tag = format!("button type=button data-format={format}");
                    tags::attribute("data-copy", text, &mut tag);
                    w.line(&tag, &say!("share.copy", *format));
                }
            }),
        }
    }

    fn table(&mut self, table: &Table) {
        table.caption.iter().for_each(|caption| self.line("caption", caption));
        // In a table of steps, each cell carries its symbol for when the rows wrap.
        let headings = table
            .rows
            .first()
            .filter(|_| table.is_of_steps)
            .into_iter()
            .flatten()
            .map(|cell| cell.content.plain(self.lang));
        // The hook of a leaning f would swallow a prime.
        let symbol =
            |heading: &str| heading.replace("_k", "").replace("f′", "f\u{202f}′").replace("f″", "f\u{202f}″");
        let symbols: Vec<String> = headings.map(|heading| symbol(&heading)).collect();
        for (i, row) in table.rows.iter().enumerate() {
            self.element(&format!("tr{}", current(table.lit == Some(i))), &|w| {
                for (j, cell) in row.iter().enumerate() {
                    let tag = match (i, j, cell.shaded) {
                        (0, 0, _) if cell.content.plain(w.lang).is_empty() => "td",
                        (0, ..) => "th scope=col",
                        (_, 0, _) => "th scope=row",
                        (.., true) => "td class=shaded",
                        _ => "td",
                    };
                    // A heading names its row or column.
                    w.labelled = tag.starts_with("th");
                    let (mut tag, nodes) = (tag.to_string(), markup::parse(&cell.content.markup(w.lang)));
                    let is_number = || !w.labelled && !markup::flatten(&nodes).is_empty();
                    if let Some(symbol) = symbols.get(j).filter(|_| is_number()) {
                        tags::attribute("data-symbol", symbol, &mut tag);
                    }
                    w.group(&tag, &nodes);
                    w.labelled = false;
                }
            });
        }
    }
}

/// The length in bytes of the few characters before the first space.
fn touching(letters: impl Iterator<Item = char>) -> usize {
    letters.take(MOST_TIED).take_while(|letter| !letter.is_ascii_whitespace()).map(char::len_utf8).sum()
}

fn current(lit: bool) -> &'static str {
    if lit { " aria-current=step" } else { "" }
}

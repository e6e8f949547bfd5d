//! Markup and read-outs as HTML, which the element's style sheet typesets. All text is escaped.

use super::escape;
use crate::picture::Ink;
use crate::scenes::kit::{Readout, Table};
use crate::words::markup::{self, Node, Style};
use crate::words::{Lang, Message};

/// A message as HTML.
pub fn message(message: &Message, lang: Lang) -> String {
    let mut writer = Writer { out: String::new(), lang };
    writer.message(message);
    writer.out
}

/// Read-outs as HTML.
pub fn readouts(readouts: &[Readout], lang: Lang) -> String {
    let mut writer = Writer { out: String::new(), lang };
    readouts.iter().for_each(|readout| writer.readout(readout));
    writer.out
}

struct Writer {
    out: String,
    lang: Lang,
}

impl Writer {
    /// An element. `tag` is its name, followed by any attributes.
    fn element(&mut self, tag: &str, content: &dyn Fn(&mut Writer)) {
        self.out.extend(["<", tag, ">"]);
        content(self);
        self.out.extend(["</", tag.split(' ').next().unwrap_or(tag), ">"]);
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
        for node in nodes {
            match node {
                Node::Text(text) => escape(text, &mut self.out),
                Node::Variable(text) => self.element("i", &|w| escape(text, &mut w.out)),
                Node::Verbatim(text) => self.element("bdi", &|w| escape(text, &mut w.out)),
                Node::Group(Style::Math, inner) => self.group("span class=m", inner),
                Node::Group(Style::Sub, inner) => self.group("sub", inner),
                Node::Group(Style::Sup, inner) => self.group("sup", inner),
                Node::Group(Style::Bold, inner) => self.group("b", inner),
                Node::Group(Style::Root, inner) => {
                    self.out.push('√');
                    self.group("span class=root", inner);
                }
                Node::Ink(name, inner) => {
                    self.group(&format!("span style=color:var(--{})", Ink::named(name).name()), inner)
                }
                Node::Fraction(top, bottom) => self.element("span class=frac", &|w| {
                    w.group("span", top);
                    w.out.push_str("<span class=hidden>/</span>");
                    w.group("span", bottom);
                }),
                Node::Matrix(rows) => {
                    self.element(&format!("span class=mat style=--columns:{}", rows[0].len()), &|w| {
                        for cell in rows.iter().flatten() {
                            w.group("span", cell);
                            w.out.push(' ');
                        }
                    })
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
                    let mut tag = format!("button type=button data-format={format} data-copy=\"");
                    escape(text, &mut tag);
                    w.line(&(tag + "\""), &say!("share.copy", *format));
                }
            }),
        }
    }

    fn table(&mut self, table: &Table) {
        table.caption.iter().for_each(|caption| self.line("caption", caption));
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
                    w.line(tag, &cell.content);
                }
            });
        }
    }
}

fn current(lit: bool) -> &'static str {
    if lit { " aria-current=step" } else { "" }
}

//! Nodes into a row of atoms, with their spaces, scripts and growing brackets.

use super::atom::{Atom, element, fenced, upright};
use crate::paint::tags;
use crate::words::markup::{self, Node, Style};
use crate::words::symbols::{self, Class};

/// The attributes of an operator that takes no space and keeps its size.
const TIGHT: &str = "mo lspace=0 rspace=0 stretchy=false";

/// A formula so far.
pub(super) struct Row {
    atoms: Vec<Atom>,
    /// The places of the brackets that are still open.
    open: Vec<usize>,
    /// The spaces written since the last atom.
    spaces: usize,
    /// Whether it is an index or exponent, where operators take no space.
    script: bool,
    /// Whether an operand stands before the row.
    continues: bool,
}

impl Row {
    pub(super) fn of(nodes: &[Node], script: bool, continues: bool) -> Vec<Atom> {
        let mut row = Row { atoms: Vec::new(), open: Vec::new(), spaces: 0, script, continues };
        row.nodes(nodes);
        row.atoms
    }

    /// `nodes` as a single element, as a fraction or a script needs.
    fn single(nodes: &[Node], script: bool) -> Atom {
        let mut atoms = Row::of(nodes, script, false);
        if atoms.len() == 1 { atoms.remove(0) } else { Atom::group("mrow", &atoms) }
    }

    fn after_operand(&self) -> bool {
        let last = self.atoms.iter().rfind(|atom| atom.class != Class::Space);
        last.map_or(self.continues, |atom| atom.class.ends_operand())
    }

    fn push(&mut self, mut atom: Atom) {
        let spaces = std::mem::take(&mut self.spaces);
        if let Some(last) = self.atoms.last().filter(|_| spaces > 0) {
            let has_own = |class| matches!(class, Class::Binary | Class::Relation | Class::Punctuation);
            let width = match spaces {
                1 if has_own(last.class) || has_own(atom.class) => None,
                1 if last.limits || atom.limits || last.class == Class::Large => None,
                1 => Some("0.167"),
                _ => Some("1"),
            };
            match width {
                Some(width) => self.space(width, " "),
                None => atom.xml.insert(0, ' '),
            }
        }
        self.atoms.push(atom);
    }

    fn space(&mut self, width: &str, text: &str) {
        let xml = [text, "<mspace width=", width, "em></mspace>"].concat();
        self.atoms.push(Atom { size: 0, breaks: width == "1", ..Atom::new(xml, Class::Space) });
    }

    fn nodes(&mut self, mut nodes: &[Node]) {
        while let [node, rest @ ..] = nodes {
            nodes = rest;
            let is_base = markup::is_base(rest);
            let atom = match node {
                Node::Text(text) => {
                    self.text(text, is_base);
                    continue;
                }
                Node::Variable(text) => {
                    for letter in text.chars().filter(|&letter| Class::of(letter) != Class::Space) {
                        // Browsers leave out the italic correction, which these letters cannot spare.
                        let tag = if "fVWYT".contains(letter) { "mi class=hook" } else { "mi" };
                        self.push(Atom {
                            letter,
                            ..Atom::token(tag, letter.encode_utf8(&mut [0; 4]), Class::Ordinary)
                        });
                    }
                    continue;
                }
                Node::Group(style @ (Style::Sub | Style::Sup), first) => {
                    let mut scripts = [Some(&first[..]), None];
                    if let [Node::Group(other @ (Style::Sub | Style::Sup), second), rest @ ..] = rest
                        && other != style
                    {
                        (scripts[1], nodes) = (Some(&second[..]), rest);
                    }
                    scripts.rotate_left(usize::from(*style == Style::Sup));
                    self.attach(scripts);
                    continue;
                }
                Node::Group(Style::Math, inner) => match markup::bracketed_matrix(inner) {
                    Some((open, rows, close)) => self.matrix(open, rows, close),
                    None if is_base => Atom { class: Class::Ordinary, ..Row::single(inner, self.script) },
                    None => {
                        self.nodes(inner);
                        continue;
                    }
                },
                Node::Verbatim(text) => upright(text),
                Node::Group(Style::Root, inner) => Atom::group("msqrt", &Row::of(inner, self.script, false)),
                Node::Group(Style::Bold, inner) => self.styled("mrow class=bold", inner),
                Node::Ink(name, inner) => match (&inner[..], rest) {
                    // An exponent on a coloured name still stands above its index.
                    (
                        [base, Node::Group(Style::Sub, index)],
                        [exponent @ Node::Group(Style::Sup, _), rest @ ..],
                    ) if name != markup::LIT => {
                        let inked = |nodes| Node::Ink(name.clone(), nodes);
                        let index = Node::Group(Style::Sub, vec![inked(index.clone())]);
                        self.nodes(&[inked(vec![base.clone()]), index, exponent.clone()]);
                        nodes = rest;
                        continue;
                    }
                    _ => self.styled(&tags::inked("mrow", name), inner),
                },
                Node::Fraction(top, bottom) => {
                    let [top, bottom] = [top, bottom].map(|part| Row::single(part, self.script));
                    let xml = element("mfrac", &[&top.xml, &bottom.xml]);
                    Atom {
                        size: top.size.max(bottom.size) + 1,
                        tall: true,
                        ..Atom::new(xml, Class::Ordinary)
                    }
                }
                Node::Matrix(rows) => self.matrix('[', rows, ']'),
            };
            self.push(atom);
        }
    }

    fn styled(&self, tag: &str, nodes: &[Node]) -> Atom {
        Atom::group(tag, &Row::of(nodes, self.script, self.after_operand()))
    }

    /// `is_base` says that a script follows the text.
    fn text(&mut self, mut text: &str, is_base: bool) {
        while let Some(letter) = text.chars().next() {
            let sign = if letter == '−' && !self.after_operand() { letter.len_utf8() } else { 0 };
            let end = sign + digits(&text[sign..]);
            // A sign is part of its number, unless that has an exponent.
            if end > sign && !(sign > 0 && is_base && end == text.len()) {
                let number = Some(text[..end].into());
                self.push(Atom { number, ..Atom::token("mn", &text[..end], Class::Ordinary) });
                text = &text[end..];
            } else {
                text = &text[letter.len_utf8()..];
                let is_sum = markup::is_sum(letter, text, is_base);
                self.symbol(if is_sum { '∑' } else { letter });
            }
        }
    }

    fn symbol(&mut self, letter: char) {
        let (mut class, operand) = (Class::of(letter), self.after_operand());
        if class == Class::Bar {
            let closes = operand && self.open.last().is_some_and(|&at| self.atoms[at].letter == letter);
            class = if closes { Class::Close } else { Class::Open };
        }
        let tag = match class {
            Class::Space if letter == ' ' => return self.spaces += 1,
            Class::Space => {
                let widths = [('\u{2003}', "1"), ('\u{2005}', "0.278"), ('\u{a0}', "0.25")];
                return self.space(widths.iter().find(|w| w.0 == letter).map_or("0.167", |w| w.1), " ");
            }
            Class::Accent => return self.accent(letter),
            Class::Close if self.close(letter) => return,
            Class::Large => "mo",
            Class::Binary if !operand => TIGHT,
            Class::Binary | Class::Relation | Class::Punctuation if self.script => TIGHT,
            Class::Binary if self.atoms.is_empty() => "mo form=infix",
            // Two relations are one, as in :=.
            Class::Relation
                if self.spaces == 0 && self.atoms.last().is_some_and(|last| last.letter == ':') =>
            {
                self.atoms.pop();
                return self.push(Atom::token("mo", &format!(":{letter}"), class));
            }
            Class::Relation if !letter.is_ascii() => "mo stretchy=false",
            Class::Binary | Class::Relation | Class::Punctuation => "mo",
            Class::Ordinary if !"/!′″°.%".contains(letter) => "mi mathvariant=normal",
            _ => TIGHT,
        };
        let shown = if letter == '*' { '∗' } else { letter };
        let large = class == Class::Large;
        self.push(Atom {
            letter,
            tall: large,
            limits: large && letter != '∫',
            breaks: operand
                && (matches!(class, Class::Relation | Class::Punctuation) || matches!(letter, '+' | '−')),
            ..Atom::token(tag, shown.encode_utf8(&mut [0; 4]), class)
        });
        if class == Class::Open {
            self.open.push(self.atoms.len() - 1);
        }
    }

    /// Closes the last bracket. If it holds something tall, this makes one atom of it all and is true.
    fn close(&mut self, letter: char) -> bool {
        // A lone bar, as in a set's condition, opened nothing.
        let is_lone = |open: char| open != letter && Class::of(open) == Class::Bar;
        let Some(at) = std::iter::from_fn(|| self.open.pop()).find(|&at| !is_lone(self.atoms[at].letter))
        else {
            return false;
        };
        let grows = self.atoms[at..].iter().any(|atom| atom.tall) && self.atoms[at].letter != ' ';
        if grows {
            let inside = self.atoms.split_off(at);
            let mut atom = fenced(inside[0].letter, Atom::group("mrow", &inside[1..]), letter);
            atom.xml.insert_str(0, if inside[0].xml.starts_with(' ') { " " } else { "" });
            self.atoms.push(atom);
            self.spaces = 0;
        }
        grows
    }

    /// Puts the last atom in the element `tag`, followed by `parts`.
    fn wrap_last(&mut self, tag: &dyn Fn(&Atom) -> &'static str, parts: [&str; 2]) {
        if self.atoms.last().is_none_or(|last| last.class == Class::Space) {
            self.atoms.push(Atom::group("mrow", &[]));
        }
        if let Some(base) = self.atoms.last_mut() {
            base.xml = element(tag(base), &[&base.xml, parts[0], parts[1]]);
            (base.number, base.letter, base.size) = (None, ' ', base.size + 1);
        }
    }

    fn attach(&mut self, scripts: [Option<&[Node]>; 2]) {
        let [below, above] = scripts.map(|script| script.map_or(String::new(), |s| Row::single(s, true).xml));
        let which = usize::from(scripts[1].is_some()) + usize::from(scripts.iter().all(Option::is_some));
        // As in TeX, an index stands at one height, however far its letter descends.
        if let Some(base) = self.atoms.last_mut()
            && scripts[0].is_some()
            && "fgjpqyQβγζημξρφϕχψ)]⟩|‖".contains(base.letter)
        {
            base.xml = element("mpadded depth=0", &[&base.xml]);
        }
        let tags = [["msub", "msup", "msubsup"], ["munder", "mover", "munderover"]];
        self.wrap_last(&|base| tags[usize::from(base.limits)][which], [&below, &above]);
    }

    fn accent(&mut self, mark: char) {
        let accent = format!("<{TIGHT}>{}</mo>", symbols::spacing_accent(mark));
        let tag = if mark == '\u{20d7}' { "mover class=arrow" } else { "mover accent=true" };
        self.wrap_last(&|_| tag, [&accent, ""]);
    }

    fn matrix(&self, open: char, rows: &markup::Rows, close: char) -> Atom {
        let (mut xml, mut size) = (String::new(), 0);
        for row in rows {
            let cell = |cell: &Vec<Node>| Atom::group("mtd", &Row::of(cell, self.script, false)).xml + " ";
            xml += &element("mtr", &[&row.iter().map(cell).collect::<String>()]);
            size = size.max(3 * row.len());
        }
        let is_number = |cell: &Vec<Node>| {
            markup::flatten(cell).starts_with(|first| matches!(first, '0'..='9' | '−' | '≈'))
        };
        let tag = match (open, close) {
            ('{', ' ') => "mtable class=cases",
            _ if rows.iter().flatten().all(is_number) => "mtable class=numbers",
            _ => "mtable",
        };
        fenced(open, Atom { size, ..Atom::new(element(tag, &[&xml]), Class::Ordinary) }, close)
    }
}

/// The length of the unsigned decimal that `text` starts with.
fn digits(text: &str) -> usize {
    let run = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = run(text);
    match text[whole..].strip_prefix('.').map(run) {
        Some(decimals @ 1..) => whole + 1 + decimals,
        _ => whole,
    }
}

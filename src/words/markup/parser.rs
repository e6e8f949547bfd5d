//! Markup into nodes.

use super::{LIT, Node, Style, THIN_SPACE};
use crate::words::symbols;
use std::{iter::Peekable, str::Chars};

/// Parses markup. Every text parses: an unclosed group ends with the text.
pub fn parse(markup: &str) -> Vec<Node> {
    Parser(markup.chars().peekable()).until(false, &[]).0
}

struct Parser<'a>(Peekable<Chars<'a>>);

/// Stands for the `\;` between matrix rows in a list of stops.
const ROW_END: char = '\n';

impl Parser<'_> {
    /// The nodes up to the first of `stops`, and the stop that was met.
    fn until(&mut self, math: bool, stops: &[char]) -> (Vec<Node>, Option<char>) {
        let mut nodes = Vec::new();
        while let Some(mut letter) = self.0.next() {
            if letter == '\\' && self.0.next_if_eq(&';').is_some() {
                letter = ROW_END;
            }
            if let (Some(Node::Variable(text)), '′' | '″' | '^') = (nodes.last_mut(), letter)
                && text.ends_with('f')
            {
                text.push(THIN_SPACE);
            }
            match letter {
                _ if stops.contains(&letter) => return (nodes, Some(letter)),
                '$' => nodes.push(Node::Group(Style::Math, self.until(true, &['$']).0)),
                '_' if math => nodes.push(Node::Group(Style::Sub, self.argument(true))),
                // The T of a transpose is a sign, not a variable.
                '^' if math && self.0.next_if_eq(&'T').is_some() => {
                    nodes.push(Node::Group(Style::Sup, vec![Node::Text("T".into())]));
                }
                '^' if math => nodes.push(Node::Group(Style::Sup, self.argument(true))),
                '\\' => nodes.push(self.command(math)),
                _ => push_letter(&mut nodes, letter, math),
            }
        }
        (nodes, None)
    }

    /// A braced group, or else one character.
    fn argument(&mut self, math: bool) -> Vec<Node> {
        let mut nodes = Vec::new();
        match self.0.next() {
            Some('{') => nodes = self.until(math, &['}']).0,
            Some(letter) => push_letter(&mut nodes, letter, math),
            None => {}
        }
        nodes
    }

    /// The text of a braced group, in which only a backslash is special.
    fn raw_argument(&mut self) -> String {
        self.0.next_if_eq(&'{');
        let mut text = String::new();
        while let Some(letter) = self.0.next().filter(|&letter| letter != '}') {
            text.extend(if letter == '\\' { self.0.next() } else { Some(letter) });
        }
        text
    }

    fn command(&mut self, math: bool) -> Node {
        let name: String = std::iter::from_fn(|| self.0.next_if(char::is_ascii_lowercase)).collect();
        match name.as_str() {
            "m" => Node::Group(Style::Math, self.argument(true)),
            "b" => Node::Group(Style::Bold, self.argument(math)),
            "sqrt" => Node::Group(Style::Root, self.argument(math)),
            "t" => Node::Verbatim(self.raw_argument()),
            "ink" => Node::Ink(self.raw_argument(), self.argument(math)),
            LIT => Node::Ink(name, self.argument(math)),
            "frac" => Node::Fraction(self.argument(math), self.argument(math)),
            "mat" => self.matrix(),
            "" => Node::Text(self.0.next().into_iter().collect()),
            _ => Node::Text(name),
        }
    }

    fn matrix(&mut self) -> Node {
        self.0.next_if_eq(&'{');
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            let (cell, stop) = self.until(true, &['&', ROW_END, '}']);
            row.push(cell);
            if stop != Some('&') {
                rows.push(std::mem::take(&mut row));
            }
            if matches!(stop, Some('}') | None) {
                return Node::Matrix(rows);
            }
        }
    }
}

fn push_letter(nodes: &mut Vec<Node>, letter: char, math: bool) {
    let leans = math && symbols::leaning(letter) != letter;
    match (nodes.last_mut(), leans) {
        (Some(Node::Variable(text)), true) | (Some(Node::Text(text)), false) => text.push(letter),
        (_, true) => nodes.push(Node::Variable(letter.into())),
        (_, false) => nodes.push(Node::Text(letter.into())),
    }
}

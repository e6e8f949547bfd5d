//! The values of a scene's parameters: attributes over preset over defaults.

use super::{Kind, Param, Spec};
use crate::geometry::{Point, Rect, point, vector};
use crate::input;
use crate::solvers::Method;
use crate::words::Message;
use std::rc::Rc;

/// The longest text that is read on the page's own thread, in characters.
const LONGEST_TEXT: usize = 20_000;

/// The start of the text that stands in for a longer one, or for a file. The worker is given the
/// real text.
pub const STAND_IN: char = '\u{1}';

/// A value that cannot be used, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// The attribute to blame.
    pub param: &'static str,
    /// The cause.
    pub message: Message,
}

impl Fault {
    /// Blames `param`; made for `map_err`.
    pub fn of(param: &'static str) -> impl Fn(Message) -> Fault {
        move |message| Fault { param, message }
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Entry {
    text: Rc<str>,
    /// Whether an attribute gave the text.
    set: bool,
}

/// The text of every parameter of one scene. Numbers, switches, choices and sets are checked
/// before a scene sees them, so reading those cannot fail.
#[derive(Clone, Debug)]
pub struct Values {
    params: &'static [Param],
    entries: Vec<Entry>,
}

impl PartialEq for Values {
    fn eq(&self, other: &Values) -> bool {
        std::ptr::eq(self.params, other.params) && self.entries == other.entries
    }
}

impl Values {
    /// Takes each parameter from `attribute`, or else from `preset`, or else its default.
    pub fn new(
        params: &'static [Param],
        preset: &[(&str, &str)],
        attribute: &dyn Fn(&str) -> Option<Rc<str>>,
    ) -> Values {
        let entry = |param: &Param| match attribute(param.name).filter(|_| !param.derived) {
            Some(text) => Entry { text, set: true },
            None => {
                let text =
                    preset.iter().find(|pair| pair.0 == param.name).map_or(param.default, |pair| pair.1);
                Entry { text: text.into(), set: false }
            }
        };
        Values { params, entries: params.iter().map(entry).collect() }
    }

    /// A scene's values under its preset number `preset`, with no attribute set.
    pub fn of_preset(spec: &Spec, preset: usize) -> Values {
        Values::new(spec.params, spec.presets[preset].1, &|_| None)
    }

    fn index(&self, name: &str) -> Option<usize> {
        self.params.iter().position(|param| param.name == name)
    }

    /// Takes one parameter's text from `other`, and says whether that changed anything.
    pub fn restore(&mut self, name: &str, other: &Values) -> bool {
        let differing = self.index(name).filter(|&i| self.entries[i] != other.entries[i]);
        differing.inspect(|&i| self.entries[i] = other.entries[i].clone()).is_some()
    }

    /// The names and texts that long work depends on.
    pub fn for_work(&self) -> Vec<(&'static str, Rc<str>)> {
        let pairs = self.params.iter().zip(&self.entries).filter(|(param, _)| param.feeds_work);
        pairs.map(|(param, entry)| (param.name, entry.text.clone())).collect()
    }

    /// The first value that does not suit its declaration.
    pub fn check(&self) -> Result<(), Fault> {
        self.params
            .iter()
            .filter(|param| !param.derived)
            .try_for_each(|param| param.check(self.text(param.name)).map_err(Fault::of(param.name)))
    }

    /// The text, without the space around it; empty when the scene has no such parameter.
    pub fn text(&self, name: &str) -> &str {
        self.raw(name).trim_ascii()
    }

    /// The text as it was given.
    pub fn raw(&self, name: &str) -> &str {
        self.index(name).map_or("", |i| &self.entries[i].text)
    }

    /// Whether an attribute, and not the preset or the default, gave the text.
    pub fn is_set(&self, name: &str) -> bool {
        self.index(name).is_some_and(|i| self.entries[i].set)
    }

    /// A number, or nothing when it is automatic.
    pub fn optional(&self, name: &str) -> Option<f64> {
        input::read_number(self.text(name)).ok()
    }

    /// A number that is never automatic.
    pub fn number(&self, name: &str) -> f64 {
        self.optional(name).unwrap_or(0.0)
    }

    /// A whole number that is never automatic.
    pub fn count(&self, name: &str) -> usize {
        self.number(name) as usize
    }

    /// A switch. A bare attribute turns it on.
    pub fn flag(&self, name: &str) -> bool {
        self.index(name).is_some() && switch(self.text(name)) == Some(true)
    }

    /// The names in a set, each once, in the order given.
    pub fn names(&self, name: &str) -> Vec<&str> {
        let mut names = Vec::new();
        for name in split(self.text(name)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// Whether a set holds `member`.
    pub fn has(&self, name: &str, member: &str) -> bool {
        split(self.text(name)).any(|name| name == member)
    }

    /// The methods to run.
    pub fn methods(&self) -> Vec<Method> {
        self.names("methods").into_iter().filter_map(Method::from_name).collect()
    }

    /// A vector of any length.
    pub fn list(&self, name: &'static str) -> Result<Vec<f64>, Fault> {
        input::read_vector(self.text(name)).map_err(Fault::of(name))
    }

    /// A vector with `n` entries.
    pub fn vector(&self, name: &'static str, n: usize) -> Result<Vec<f64>, Fault> {
        let list = self.list(name)?;
        if list.len() == n { Ok(list) } else { Err(Fault::of(name)(say!("value.length", n, list.len()))) }
    }

    /// A point of the plane.
    pub fn point(&self, name: &'static str) -> Result<Point, Fault> {
        Ok(Point::of(&self.vector(name, 2)?))
    }

    /// A view, written as its centre, width and height; nothing when it is automatic.
    pub fn view(&self, name: &'static str) -> Result<Option<Rect>, Fault> {
        if self.text(name).is_empty() {
            return Ok(None);
        }
        let v = self.vector(name, 4)?;
        let view = Rect::around(point(v[0], v[1]), vector(v[2], v[3]) / 2.0);
        if view.is_viewable() { Ok(Some(view)) } else { Err(Fault::of(name)(say!("value.view"))) }
    }
}

fn split(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', '\n', '\t']).filter(|name| !name.is_empty())
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "" | "true" | "on" | "1" => Some(true),
        "false" | "off" | "0" => Some(false),
        _ => None,
    }
}

/// The complaint that `text` is none of `names`.
fn unknown(text: &str, names: &[&str]) -> Message {
    say!("value.unknown", text.chars().take(40).collect::<String>(), names.join(", "))
}

impl Fault {
    /// Blames `param` for holding none of `names`.
    pub fn unknown(param: &'static str, text: &str, names: &[&str]) -> Fault {
        Fault { param, message: unknown(text, names) }
    }
}

impl Param {
    /// Whether `text` suits this declaration. Typed kinds are left to the scene that reads them.
    pub fn check(&self, text: &str) -> Result<(), Message> {
        match self.kind {
            Kind::Source => text.strip_prefix("file:").map_or(Ok(()), |name| Err(say!("file.missing", name))),
            _ if (text.chars().count() > LONGEST_TEXT || text.starts_with(STAND_IN)) && !self.feeds_work => {
                Err(say!("value.long", LONGEST_TEXT))
            }
            Kind::Number(..) | Kind::Whole(..) if text.is_empty() && self.default.is_empty() => Ok(()),
            Kind::Number(low, high) | Kind::Whole(low, high) => match input::read_number(text)? {
                value if value < low || value > high => Err(say!("value.range", low, high)),
                value if value.fract() != 0.0 && matches!(self.kind, Kind::Whole(..)) => {
                    Err(say!("value.whole"))
                }
                _ => Ok(()),
            },
            Kind::Switch if switch(text).is_none() => Err(unknown(text, &["true", "false"])),
            Kind::Choice(_, names) if !names.contains(&text) => Err(unknown(text, names)),
            Kind::Set(_, names) => split(text)
                .find(|name| !names.contains(name))
                .map_or(Ok(()), |name| Err(unknown(name, names))),
            _ => Ok(()),
        }
    }
}

//! The values of a scene's parameters: attributes over preset over defaults.

use super::{Param, ParamKind};
use crate::input;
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
pub(crate) struct Entry {
    pub text: Rc<str>,
    /// Whether an attribute gave the text.
    pub set: bool,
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

    fn index(&self, name: &str) -> Option<usize> {
        self.params.iter().position(|param| param.name == name)
    }

    /// Takes one parameter's text from `other`, and says whether that changed anything.
    pub fn restore(&mut self, name: &str, other: &Values) -> bool {
        let differing = self.index(name).filter(|&i| self.entries[i] != other.entries[i]);
        differing.inspect(|&i| self.entries[i] = other.entries[i].clone()).is_some()
    }

    /// The parameters that long work depends on, each with its text.
    pub(crate) fn feeding_work(&self) -> impl Iterator<Item = (&Param, &Entry)> {
        self.params.iter().zip(&self.entries).filter(|(param, _)| param.feeds_work)
    }

    /// The first value that does not suit its declaration.
    pub fn check(&self) -> Result<(), Fault> {
        self.params
            .iter()
            .filter(|param| !param.derived)
            .try_for_each(|param| param.check(self.given(param).trim_ascii()).map_err(param.fault()))
    }

    /// The text of `param` as it was given, or its default if the scene does not list it.
    pub(crate) fn given(&self, param: &Param) -> &str {
        self.entry(param.name).map_or(param.default, |entry| &entry.text)
    }

    pub(crate) fn entry(&self, name: &str) -> Option<&Entry> {
        self.index(name).map(|i| &self.entries[i])
    }
}

/// The names in a set.
pub(crate) fn members(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', '\n', '\t']).filter(|name| !name.is_empty())
}

/// What the text of a switch means.
pub(crate) fn switch(text: &str) -> Option<bool> {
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
    /// Blames this parameter; made for `map_err`.
    pub(crate) fn fault(&self) -> impl Fn(Message) -> Fault + use<> {
        Fault::of(self.name)
    }

    /// Whether an attribute, and not the preset or the default, gave its text.
    pub(crate) fn is_set(&self, values: &Values) -> bool {
        values.entry(self.name).is_some_and(|entry| entry.set)
    }

    /// Whether `text` suits this declaration. Typed kinds are left to the scene that reads them.
    pub fn check(&self, text: &str) -> Result<(), Message> {
        match self.kind {
            ParamKind::Source => {
                text.strip_prefix("file:").map_or(Ok(()), |name| Err(say!("file.missing", name)))
            }
            _ if (text.chars().count() > LONGEST_TEXT || text.starts_with(STAND_IN)) && !self.feeds_work => {
                Err(say!("value.long", LONGEST_TEXT))
            }
            ParamKind::Number(..) | ParamKind::Whole(..) if text.is_empty() && self.default.is_empty() => {
                Ok(())
            }
            ParamKind::Number(low, high) | ParamKind::Whole(low, high) => match input::read_number(text)? {
                value if value < low || value > high => Err(say!("value.range", low, high)),
                value if value.fract() != 0.0 && matches!(self.kind, ParamKind::Whole(..)) => {
                    Err(say!("value.whole"))
                }
                _ => Ok(()),
            },
            ParamKind::Switch if switch(text).is_none() => Err(unknown(text, &["true", "false"])),
            ParamKind::Choice(_, names) if !names.contains(&text) => Err(unknown(text, names)),
            ParamKind::Set(_, names) => members(text)
                .find(|name| !names.contains(name))
                .map_or(Ok(()), |name| Err(unknown(name, names))),
            _ => Ok(()),
        }
    }
}

//! A sentence that has its values but not yet its language.

use super::{Lang, markup, number};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, fmt};

/// Mathematics in [markup], written by the program and never by a user.
#[derive(Clone, Debug, PartialEq)]
pub struct Math(pub String);

/// A message that is mathematics alone, the same in every language.
pub fn math(markup: impl Into<String>) -> Message {
    Message::new("just").with(Math(markup.into()))
}

/// A value for one slot of a sentence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arg {
    /// Shown letter for letter; the only kind that may hold a user's text.
    Text(String),
    /// A whole number, which also chooses between the forms in `%1{step|steps}`.
    Count(u64),
    /// Typeset as mathematics.
    Math(String),
    /// Put in as it is, such as the name of an ink.
    Name(String),
    /// Another sentence or phrase.
    Message(Message),
}

/// A catalogue key with the values for its slots. It is also the crate's error type.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message(Box<Parts>);

/// Boxed so that a `Result` with a message stays one word wide.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Parts {
    key: Cow<'static, str>,
    args: Vec<Arg>,
    position: Option<usize>,
}

impl Message {
    /// A message with no values yet; [`say!`](crate::say) is the short way to write one.
    pub fn new(key: &'static str) -> Message {
        Message::from_key(Cow::Borrowed(key))
    }

    /// The message whose key is `family.name`, such as `method.cg`.
    pub fn named(family: &str, name: &str) -> Message {
        Message::from_key(Cow::Owned([family, name].join(".")))
    }

    fn from_key(key: Cow<'static, str>) -> Message {
        Message(Box::new(Parts { key, args: Vec::new(), position: None }))
    }

    /// Fills the next slot.
    pub fn with(mut self, arg: impl Into<Arg>) -> Message {
        self.0.args.push(arg.into());
        self
    }

    /// Points the message at a character (counted from 0) of the text it is about.
    pub fn at(mut self, position: usize) -> Message {
        self.0.position = Some(position);
        self
    }

    /// The catalogue key.
    pub fn key(&self) -> &str {
        &self.0.key
    }

    /// The character that the message points at, if any.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    /// The sentence in [markup].
    pub fn markup(&self, lang: Lang) -> String {
        let key = self.key();
        let sentence = lang.sentence(key);
        debug_assert!(sentence.is_some(), "no sentence for the key {key}");
        let mut rest = sentence.unwrap_or(key);
        let mut out = String::new();
        while let Some((before, after)) = rest.split_once('%') {
            out.push_str(before);
            let slot = after.bytes().next().map(|digit| digit.wrapping_sub(b'1'));
            rest = match slot.and_then(|slot| self.0.args.get(usize::from(slot))) {
                Some(arg) => arg.write(&after[1..], lang, &mut out),
                None => {
                    out.push('%');
                    after
                }
            };
        }
        out + rest
    }

    /// The sentence as plain text, for errors and screen readers.
    pub fn plain(&self, lang: Lang) -> String {
        markup::plain(&self.markup(lang))
    }
}

impl Arg {
    /// Appends the value and returns what is left of the sentence `after` its slot.
    fn write<'a>(&self, after: &'a str, lang: Lang, out: &mut String) -> &'a str {
        match self {
            Arg::Text(text) => out.push_str(&markup::verbatim(text)),
            Arg::Math(math) => out.extend(["\\m{", math, "}"]),
            Arg::Name(name) => out.push_str(name),
            Arg::Message(message) => out.push_str(&message.markup(lang)),
            Arg::Count(count) => {
                out.push_str(&count.to_string());
                if let Some((forms, rest)) = after.strip_prefix('{').and_then(|s| s.split_once('}')) {
                    out.push(' ');
                    out.extend(forms.split('|').take(lang.plural_form(*count) + 1).last());
                    return rest;
                }
            }
        }
        after
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.plain(Lang::En))
    }
}

impl std::error::Error for Message {}

macro_rules! into_arg {
    ($($from:ty: $value:ident => $arg:expr;)*) => {$(
        impl From<$from> for Arg {
            fn from($value: $from) -> Arg {
                $arg
            }
        }
    )*};
}

into_arg! {
    &str: text => Arg::Text(text.into());
    String: text => Arg::Text(text);
    char: letter => Arg::Text(letter.into());
    usize: count => Arg::Count(count as u64);
    u64: count => Arg::Count(count);
    f64: value => Arg::Math(number::show(value));
    Math: math => Arg::Math(math.0);
    Message: message => Arg::Message(message);
}

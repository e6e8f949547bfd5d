//! Reads by name, where a misspelling silently gives "", 0 or false. They stay for the programs that
//! were written against them.

use super::method::Method;
use crate::geometry::{Point, Rect};
use crate::input;
use crate::kit::{Drag, Fault, Key, Place, Values, members, switch};
use std::rc::Rc;

/// Marks every method as deprecated.
macro_rules! by_name {
    ($($method:item)*) => {$(
        #[deprecated(note = "the crate's scenes declare each parameter and handle with its type")]
        $method
    )*};
}

impl Values {
    by_name! {
        /// The text, without the space around it; empty when the scene has no such parameter.
        pub fn text(&self, name: &str) -> &str {
            self.raw(name).trim_ascii()
        }

        /// The text as it was given.
        pub fn raw(&self, name: &str) -> &str {
            self.entry(name).map_or("", |entry| &entry.text)
        }

        /// Whether an attribute, and not the preset or the default, gave the text.
        pub fn is_set(&self, name: &str) -> bool {
            self.entry(name).is_some_and(|entry| entry.set)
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
            self.entry(name).is_some() && switch(self.text(name)) == Some(true)
        }

        /// The names in a set, each once, in the order given.
        pub fn names(&self, name: &str) -> Vec<&str> {
            let all: Vec<&str> = members(self.text(name)).collect();
            all.iter().enumerate().filter(|(i, name)| !all[..*i].contains(name)).map(|(_, name)| *name).collect()
        }

        /// Whether a set holds `member`.
        pub fn has(&self, name: &str, member: &str) -> bool {
            members(self.text(name)).any(|name| name == member)
        }

        /// The names and texts that long work depends on.
        pub fn for_work(&self) -> Vec<(&'static str, Rc<str>)> {
            self.feeding_work().map(|(param, entry)| (param.name, entry.text.clone())).collect()
        }

        /// The methods to run.
        pub fn methods(&self) -> Vec<Method> {
            self.names("methods").into_iter().filter_map(Method::from_name).collect()
        }

        /// A vector of any length.
        pub fn list(&self, name: &'static str) -> Result<Vec<f64>, Fault> {
            Key::numbers(name, "", Place::Hidden).list(self)
        }

        /// A vector with `n` entries.
        pub fn vector(&self, name: &'static str, n: usize) -> Result<Vec<f64>, Fault> {
            Key::numbers(name, "", Place::Hidden).vector(self, n)
        }

        /// A point of the plane.
        pub fn point(&self, name: &'static str) -> Result<Point, Fault> {
            Key::numbers(name, "", Place::Hidden).point(self)
        }

        /// A view, written as its centre, width and height; nothing when it is automatic.
        pub fn view(&self, name: &'static str) -> Result<Option<Rect>, Fault> {
            Key::numbers(name, "", Place::Hidden).view(self)
        }
    }
}

impl Drag<'_> {
    by_name! {
        /// The number that ends the handle's name, as in `u1`, if the name starts with `family`.
        pub fn index(&self, family: &str) -> Option<usize> {
            self.handle.strip_prefix(family)?.parse().ok()
        }
    }
}

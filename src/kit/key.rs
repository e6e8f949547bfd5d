//! A parameter with the type of its value, so that the compiler checks every read and edit.

use super::values::{members, switch};
use super::{Edits, Fault, Named, Param, ParamKind, Place, Values};
use crate::geometry::{Point, Rect, point, vector};
use crate::input;
use crate::words::number;
use std::{marker::PhantomData, ops::Deref};

/// The one declaration of a parameter. `T` is `f64`, `usize`, either of those as an `Option` where
/// empty means automatic, `bool`, or one of the marker types below.
///
/// A shared part may read a key that the scene does not list. It then has its default.
pub(crate) struct Key<T> {
    pub param: Param,
    value: PhantomData<T>,
}

/// A formula, a name or the text of a file.
pub(crate) struct Text;
/// A vector, in any typed form.
pub(crate) struct Numbers;
/// A matrix, in any typed form.
pub(crate) struct Matrix;
/// One value of `E`.
pub(crate) struct Choice<E>(PhantomData<E>);
/// Any values of `E`, in the order given.
pub(crate) struct Set<E>(PhantomData<E>);
/// No value: pressing it makes the scene edit other parameters.
pub(crate) struct Button;

/// The declarations of some keys, for a [`Spec`](super::Spec).
macro_rules! params {
    ($($key:expr),* $(,)?) => {
        &[$($key.param),*]
    };
}
pub(crate) use params;

impl<T> Clone for Key<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Key<T> {}

impl<T> Deref for Key<T> {
    type Target = Param;

    fn deref(&self) -> &Param {
        &self.param
    }
}

impl<T> Key<T> {
    const fn of(param: Param) -> Self {
        Key { param, value: PhantomData }
    }

    /// With another default, for one scene.
    pub(crate) const fn with_default(self, default: &'static str) -> Self {
        Key::of(Param { default, ..self.param })
    }

    /// With its control somewhere else.
    pub(crate) const fn at(self, place: Place) -> Self {
        Key::of(self.param.at(place))
    }

    /// With a linear slider.
    pub(crate) const fn slider(self, low: f64, high: f64) -> Self {
        Key::of(self.param.slider(low, high))
    }

    /// With a logarithmic slider.
    pub(crate) const fn log_slider(self, low: f64, high: f64) -> Self {
        Key::of(self.param.log_slider(low, high))
    }

    /// As a control alone, which edits other parameters and is no attribute.
    pub(crate) const fn derived(self) -> Self {
        Key::of(self.param.derived())
    }

    /// As something that long work depends on.
    pub(crate) const fn work(self) -> Self {
        Key::of(self.param.work())
    }

    /// Its entry in a preset.
    pub(crate) const fn is(self, text: &'static str) -> (&'static str, &'static str) {
        (self.param.name, text)
    }

    /// The text, without the space around it.
    fn trimmed(self, values: &Values) -> &str {
        values.given(&self).trim_ascii()
    }

    /// Whether the text is empty, which mostly means automatic.
    pub(crate) fn is_blank(self, values: &Values) -> bool {
        self.trimmed(values).is_empty()
    }

    /// Makes it empty, even where the preset gives it a value.
    pub(crate) fn blank(self, edits: &mut Edits) {
        edits.set(self.name, "");
    }

    /// Numbers are checked before a scene sees them, so only an empty one is missing.
    fn parsed(self, values: &Values) -> Option<f64> {
        let text = self.trimmed(values);
        text.parse().ok().filter(|value: &f64| value.is_finite()).or_else(|| input::read_number(text).ok())
    }
}

impl Key<f64> {
    /// A number within `limits`.
    pub(crate) const fn number(
        name: &'static str,
        limits: (f64, f64),
        default: &'static str,
        place: Place,
    ) -> Self {
        assert!(!default.is_empty());
        Key::of(Param::new(name, ParamKind::Number(limits.0, limits.1), default, place))
    }

    pub(crate) fn get(self, values: &Values) -> f64 {
        self.parsed(values).unwrap_or_default()
    }
}

impl Key<Option<f64>> {
    /// A number within `limits`, automatic until it is given.
    pub(crate) const fn optional_number(name: &'static str, limits: (f64, f64), place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Number(limits.0, limits.1), "", place))
    }

    pub(crate) fn get(self, values: &Values) -> Option<f64> {
        self.parsed(values)
    }

    pub(crate) fn set(self, edits: &mut Edits, value: f64) {
        edits.numbers(self.name, &[value]);
    }
}

impl Key<usize> {
    /// A whole number within `limits`.
    pub(crate) const fn whole(
        name: &'static str,
        limits: (f64, f64),
        default: &'static str,
        place: Place,
    ) -> Self {
        assert!(!default.is_empty());
        Key::of(Param::new(name, ParamKind::Whole(limits.0, limits.1), default, place))
    }

    pub(crate) fn get(self, values: &Values) -> usize {
        self.parsed(values).unwrap_or_default() as usize
    }
}

impl Key<Option<usize>> {
    /// A whole number within `limits`, automatic until it is given.
    pub(crate) const fn optional_whole(name: &'static str, limits: (f64, f64), place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Whole(limits.0, limits.1), "", place))
    }

    pub(crate) fn get(self, values: &Values) -> Option<usize> {
        self.parsed(values).map(|value| value as usize)
    }

    pub(crate) fn set(self, edits: &mut Edits, value: usize) {
        edits.set(self.name, &number::write(value as f64));
    }
}

impl Key<bool> {
    /// A switch. A bare attribute turns it on.
    pub(crate) const fn switch(name: &'static str, default: bool, place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Switch, if default { "true" } else { "false" }, place))
    }

    pub(crate) fn get(self, values: &Values) -> bool {
        switch(self.trimmed(values)) == Some(true)
    }
}

impl Key<Button> {
    pub(crate) const fn button(name: &'static str, place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Button, "", place))
    }
}

impl Key<Text> {
    /// A line of text, which the scene reads.
    pub(crate) const fn text(name: &'static str, default: &'static str, place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Text, default, place))
    }

    /// The text of a file, which may also be chosen or dropped.
    pub(crate) const fn source(name: &'static str, place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Source, "", place))
    }

    /// The text, without the space around it.
    pub(crate) fn get(self, values: &Values) -> &str {
        self.trimmed(values)
    }

    /// The text as it was given, so that a file's lines keep their numbers.
    pub(crate) fn untrimmed(self, values: &Values) -> &str {
        values.given(&self)
    }

    /// The names in it, with spaces or commas between.
    pub(crate) fn words(self, values: &Values) -> impl Iterator<Item = &str> {
        members(self.trimmed(values))
    }

    pub(crate) fn set(self, edits: &mut Edits, text: &str) {
        edits.set(self.name, text);
    }
}

impl Key<Matrix> {
    pub(crate) const fn matrix(name: &'static str, default: &'static str, place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Matrix, default, place))
    }

    /// The text, for a reader of matrices.
    pub(crate) fn typed(self, values: &Values) -> &str {
        self.trimmed(values)
    }

    /// Sets it row by row, unless an entry has overflowed.
    pub(crate) fn set(self, edits: &mut Edits, entries: &[f64], columns: usize) {
        edits.matrix(self.name, entries, columns);
    }
}

impl Key<Numbers> {
    pub(crate) const fn numbers(name: &'static str, default: &'static str, place: Place) -> Self {
        Key::of(Param::new(name, ParamKind::Vector, default, place))
    }

    /// The text, for a reader of exact vectors.
    pub(crate) fn typed(self, values: &Values) -> &str {
        self.trimmed(values)
    }

    /// A vector of any length.
    pub(crate) fn list(self, values: &Values) -> Result<Vec<f64>, Fault> {
        input::read_vector(self.trimmed(values)).map_err(self.fault())
    }

    /// A vector with `n` entries.
    pub(crate) fn vector(self, values: &Values, n: usize) -> Result<Vec<f64>, Fault> {
        let list = input::read_vector_expecting(self.trimmed(values), n).map_err(self.fault())?.value;
        if list.len() == n { Ok(list) } else { Err(self.fault()(say!("value.length", n, list.len()))) }
    }

    /// A point of the plane.
    pub(crate) fn point(self, values: &Values) -> Result<Point, Fault> {
        Ok(Point::of(&self.vector(values, 2)?))
    }

    /// A view, written as its centre, width and height; nothing when it is automatic.
    pub(crate) fn view(self, values: &Values) -> Result<Option<Rect>, Fault> {
        if self.is_blank(values) {
            return Ok(None);
        }
        let v = self.vector(values, 4)?;
        let view = Rect::around(point(v[0], v[1]), vector(v[2], v[3]) / 2.0);
        if view.is_viewable() { Ok(Some(view)) } else { Err(self.fault()(say!("value.view"))) }
    }

    /// Sets it, unless an entry has overflowed.
    pub(crate) fn set(self, edits: &mut Edits, entries: &[f64]) {
        edits.numbers(self.name, entries);
    }
}

impl<E: Named> Key<Choice<E>> {
    /// One of `E`'s names. Their sentences are `family.NAME`.
    pub(crate) const fn choice(
        name: &'static str,
        family: &'static str,
        default: &'static str,
        place: Place,
    ) -> Self {
        assert!(are_names_of::<E>(&[default]));
        Key::of(Param::new(name, ParamKind::Choice(family, E::NAMES), default, place))
    }

    /// With only these names on offer.
    pub(crate) const fn among(self, offered: &'static [&'static str]) -> Self {
        Key::of(narrowed::<E>(self.param, offered))
    }

    pub(crate) fn get(self, values: &Values) -> E {
        let chosen = E::from_name(self.trimmed(values)).or(E::from_name(self.default));
        chosen.expect("the default is checked when the key is compiled")
    }

    pub(crate) fn set(self, edits: &mut Edits, value: E) {
        edits.set(self.name, value.name());
    }
}

impl<E: Named> Key<Set<E>> {
    /// Any of `E`'s names, with spaces between. Their sentences are `family.NAME`.
    pub(crate) const fn any_of(
        name: &'static str,
        family: &'static str,
        default: &'static str,
        place: Place,
    ) -> Self {
        Key::of(Param::new(name, ParamKind::Set(family, E::NAMES), default, place))
    }

    /// With only these names on offer.
    pub(crate) const fn among(self, offered: &'static [&'static str]) -> Self {
        Key::of(narrowed::<E>(self.param, offered))
    }

    /// The members, each once, in the order given.
    pub(crate) fn get(self, values: &Values) -> Vec<E> {
        let mut chosen = Vec::new();
        for member in members(self.trimmed(values)).filter_map(E::from_name) {
            if !chosen.contains(&member) {
                chosen.push(member);
            }
        }
        chosen
    }

    pub(crate) fn has(self, values: &Values, member: E) -> bool {
        members(self.trimmed(values)).any(|name| name == member.name())
    }

    pub(crate) fn set(self, edits: &mut Edits, chosen: &[E]) {
        edits.set(self.name, &chosen.iter().map(|member| member.name()).collect::<Vec<_>>().join(" "));
    }
}

/// A choice or set that offers only some of `E`'s names. A misspelt one stops the compiler.
const fn narrowed<E: Named>(param: Param, offered: &'static [&'static str]) -> Param {
    assert!(are_names_of::<E>(offered));
    let kind = match param.kind {
        ParamKind::Choice(family, _) => ParamKind::Choice(family, offered),
        ParamKind::Set(family, _) => ParamKind::Set(family, offered),
        _ => unreachable!(),
    };
    Param { kind, ..param }
}

/// Iterators and `==` on text cannot run in the compiler, hence the slice patterns.
const fn are_names_of<E: Named>(mut names: &[&str]) -> bool {
    while let [name, later @ ..] = names {
        let mut known = E::NAMES;
        loop {
            match known {
                [] => return false,
                [first, ..] if first.as_bytes().eq_ignore_ascii_case(name.as_bytes()) => break,
                [_, rest @ ..] => known = rest,
            }
        }
        names = later;
    }
    true
}

//! Every gesture ends as edits to attributes, so the link always holds what is on screen.

use super::Param;
use crate::geometry::{Point, Vector, Viewport, point, ticks};
use crate::picture::HandleId;
use crate::words::number;

/// Attributes to set, or with no text to remove. A later edit of a name replaces an earlier one.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Edits(pub Vec<(&'static str, Option<String>)>);

impl Edits {
    fn put(&mut self, name: &'static str, text: Option<String>) {
        self.0.retain(|edit| edit.0 != name);
        self.0.push((name, text));
    }

    /// Sets an attribute.
    pub fn set(&mut self, name: &'static str, text: &str) {
        self.put(name, Some(text.into()));
    }

    /// Removes an attribute, which brings back the preset's value.
    pub fn clear(&mut self, name: &'static str) {
        self.put(name, None);
    }

    /// Removes several attributes.
    pub fn clear_all(&mut self, names: &[&'static str]) {
        names.iter().for_each(|name| self.clear(name));
    }

    /// Removes the attributes of these parameters, which brings back the preset's values.
    pub(crate) fn remove(&mut self, params: &[&Param]) {
        params.iter().for_each(|param| self.clear(param.name));
    }

    /// Sets a vector, unless an entry has overflowed.
    pub fn numbers(&mut self, name: &'static str, values: &[f64]) {
        self.matrix(name, values, values.len().max(1));
    }

    /// Sets a matrix given row by row, unless an entry has overflowed.
    pub fn matrix(&mut self, name: &'static str, values: &[f64], columns: usize) {
        if values.iter().all(|value| value.is_finite()) {
            self.set(name, &values.chunks(columns).map(number::write_all).collect::<Vec<_>>().join("; "));
        }
    }
}

/// A control that has a new value.
#[derive(Clone, Copy, Debug)]
pub struct Change<'a> {
    /// The parameter's name.
    pub name: &'a str,
    /// The new text.
    pub value: &'a str,
    /// The playhead.
    pub step: f64,
}

impl Change<'_> {
    /// Whether it is the control of one of `params`.
    pub(crate) fn is(&self, params: &[&Param]) -> bool {
        params.iter().any(|param| param.name == self.name)
    }
}

/// A handle on its way.
#[derive(Clone, Copy, Debug)]
pub struct Drag<'a> {
    /// The handle's name.
    pub handle: &'a str,
    /// Where it was, in the panel's units.
    pub from: Point,
    /// Where the pointer has taken it.
    pub to: Point,
    /// The panel's view.
    pub view: Viewport,
    /// How far the pointer has moved, in pixels, even beyond the panel.
    pub offset: Vector,
    /// The playhead when the drag began.
    pub step: f64,
}

impl Drag<'_> {
    /// The new place, with no more decimals than a pixel can tell.
    pub fn snapped(&self) -> Point {
        snap(self.to, self.view.pixel)
    }

    /// Which handle it is.
    pub(crate) fn id(&self) -> Option<HandleId> {
        HandleId::from_name(self.handle)
    }
}

fn snap(p: Point, grain: Vector) -> Point {
    point(ticks::snap(p.x, grain.x), ticks::snap(p.y, grain.y))
}

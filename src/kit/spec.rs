//! What the list of scenes knows of each: its parameters, its presets and how it is computed.

use super::{Fault, Param, Scene, Values, Work};

/// A scene as the list of scenes knows it.
pub(crate) struct Spec {
    /// The value of the `scene` attribute.
    pub name: &'static str,
    /// Its attributes, in the order of their controls.
    pub params: &'static [Param],
    /// Its presets. The first is the default.
    pub presets: &'static [Preset],
    /// How it is computed.
    pub build: Build,
}

impl Spec {
    pub(crate) fn param(&self, name: &str) -> Option<&'static Param> {
        self.params.iter().find(|param| param.name == name)
    }

    /// The values under its preset number `preset`, with no attribute set.
    pub(crate) fn values(&self, preset: usize) -> Values {
        Values::new(self.params, self.presets[preset].1, &|_| None)
    }
}

/// A scene that is ready to show, or the attribute that stands in the way.
pub(crate) type Built = Result<Box<dyn Scene>, Fault>;

/// How a scene is computed from its attributes.
pub(crate) enum Build {
    /// At once, within a frame.
    Quick(fn(&Values) -> Built),
    /// From the reports of work that may be long.
    Long(Long),
}

/// The parts of a scene whose computing may need a worker.
pub(crate) struct Long {
    /// Whether the work is so short that a worker would only delay it.
    pub is_short: fn(&Values) -> bool,
    /// Starts the work.
    pub start: fn(&Values) -> Result<Box<dyn Work>, Fault>,
    /// Makes the scene from a report, which may be partial.
    pub present: fn(&Values, &[u8]) -> Built,
}

/// A named set of attribute values. Attributes that are set win over it.
pub struct Preset(pub &'static str, pub &'static [(&'static str, &'static str)]);

//! The names of every scene's attributes, for links and snippets.

use super::SHARED;
use crate::kit::{Param, Spec};
use crate::scenes::SPECS;

/// The attributes that `scene` understands, in the order that a link lists them.
pub fn attributes(scene: &str) -> Vec<&'static str> {
    let params = spec(scene).params.iter().chain(SHARED).filter(|param| !param.derived);
    ["scene", "preset"].into_iter().chain(params.map(|param| param.name)).collect()
}

/// The attribute of `scene` that the unknown `name` is probably a misspelling of.
pub(crate) fn meant(scene: &str, name: &str) -> Option<&'static str> {
    let known = attributes(scene);
    // Short names are all near each other, and one with a hyphen is the host's.
    if name.len() < 4 || name.len() > 40 || name.contains('-') || known.contains(&name) {
        return None;
    }
    let distances = known.into_iter().map(|known| (strsim::osa_distance(name, known), known));
    distances.min().filter(|nearest| nearest.0 <= if name.len() < 7 { 1 } else { 2 }).map(|nearest| nearest.1)
}

/// The values of a figure that has only these two attributes, but for those that are automatic.
pub(crate) fn defaults(scene: &str, preset: &str) -> Vec<(&'static str, &'static str)> {
    let spec = spec(scene.trim_ascii());
    let preset = spec.presets.iter().find(|known| known.0 == preset.trim_ascii()).unwrap_or(&spec.presets[0]);
    let value = |param: &Param| {
        preset
            .1
            .iter()
            .copied()
            .find(|pair| pair.0 == param.name)
            .or(Some((param.name, param.default)).filter(|pair| !pair.1.is_empty()))
    };
    let params = spec.params.iter().chain(SHARED).filter(|param| !param.derived);
    [("scene", spec.name), ("preset", preset.0)].into_iter().chain(params.filter_map(value)).collect()
}

/// The scene of this name, or else the first.
pub(super) fn spec(scene: &str) -> &'static Spec {
    SPECS.iter().find(|spec| spec.name == scene).unwrap_or(&SPECS[0])
}

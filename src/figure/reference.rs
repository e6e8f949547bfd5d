//! The names of every scene's attributes, for links and snippets.

use super::SHARED;
use crate::scenes::SCENES;

/// The attributes that `scene` understands, in the order that a link lists them.
pub fn attributes(scene: &str) -> Vec<&'static str> {
    let spec = SCENES.iter().find(|spec| spec.name == scene).unwrap_or(&SCENES[0]);
    let params = spec.params.iter().chain(SHARED).filter(|param| !param.derived);
    ["scene", "preset"].into_iter().chain(params.map(|param| param.name)).collect()
}

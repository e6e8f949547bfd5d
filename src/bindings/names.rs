//! The names of scenes, attributes and inks.

use super::plain::plain;
use crate::{figure, picture::Ink, scenes};
use wasm_bindgen::prelude::*;

/// The names of the scenes, in lecture order.
#[wasm_bindgen]
pub fn scenes() -> Vec<String> {
    owned(scenes::names())
}

/// See [`figure::reference::attributes`].
#[wasm_bindgen]
pub fn attributes(scene: &str) -> Vec<String> {
    owned(figure::reference::attributes(scene))
}

/// See [`figure::reference::meant`].
#[wasm_bindgen]
pub fn meant(scene: &str, name: &str) -> Option<String> {
    figure::reference::meant(scene, name).map(String::from)
}

/// See [`figure::reference::defaults`].
#[wasm_bindgen]
pub fn defaults(scene: &str, preset: &str) -> JsValue {
    plain(&figure::reference::defaults(scene, preset))
}

/// The names of the inks.
#[wasm_bindgen]
pub fn inks() -> Vec<String> {
    owned(Ink::all().map(Ink::name).collect())
}

fn owned(names: Vec<&str>) -> Vec<String> {
    names.into_iter().map(String::from).collect()
}

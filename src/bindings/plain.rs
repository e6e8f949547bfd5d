//! Data on its way across: as JSON out, and as alternating names and values in.

use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = JSON)]
    fn parse(text: &str) -> JsValue;
}

pub(super) fn plain(value: &impl Serialize) -> JsValue {
    parse(&serde_json::to_string(value).expect("frames and edits hold only text, numbers and lists"))
}

pub(super) fn pairs(alternating: &[String]) -> Vec<(&str, &str)> {
    alternating.chunks_exact(2).map(|pair| (&*pair[0], &*pair[1])).collect()
}

//! What the worker calls.

use crate::{figure, input};
use wasm_bindgen::prelude::*;

/// A [`figure::Job`], for the worker.
#[wasm_bindgen]
pub struct Job(figure::Job);

#[wasm_bindgen]
impl Job {
    /// Starts a scene's work. Each value is a string, or the bytes of a file.
    #[wasm_bindgen(constructor)]
    pub fn new(scene: &str, names: Vec<String>, values: Vec<JsValue>) -> Job {
        // An empty text means that no file was given, so an empty file must not become one.
        let file = |value: &JsValue| match input::decode(&js_sys::Uint8Array::new(value).to_vec())? {
            text if text.trim_ascii().is_empty() => Err(say!("input.empty")),
            text => Ok(text),
        };
        let read = |value: JsValue| value.as_string().map_or_else(|| file(&value), Ok);
        Job(figure::Job::new(scene, names.into_iter().zip(values.into_iter().map(read)).collect()))
    }

    /// See [`figure::Job::advance`].
    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    /// See [`figure::Job::reply`].
    pub fn reply(&self) -> Vec<u8> {
        self.0.reply()
    }
}

/// The text of a file, or nothing if it cannot be read.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Option<String> {
    input::decode(bytes).ok()
}

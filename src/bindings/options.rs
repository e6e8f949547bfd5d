//! Reads the object of options that `solve` and `minimize` take.

use crate::{
    api::solve::{Source, about},
    input::{
        self, Grid,
        limits::{MAX_BYTES, MAX_DENSE_ORDER},
    },
    words::Message,
};
use js_sys::{Array, ArrayBuffer, Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

/// An object of options. One that is null or undefined is not given.
pub(super) struct Options<'a>(&'a JsValue);

impl Options<'_> {
    /// Refuses anything but an object whose keys are all `known`.
    pub fn new<'a>(options: &'a JsValue, known: &[&str]) -> Result<Options<'a>, Message> {
        if !options.is_object() {
            return Err(say!("option.not-object"));
        }
        for key in Object::keys(options.unchecked_ref::<Object>()).iter() {
            let key = key.as_string().unwrap_or_default();
            if !known.contains(&key.as_str()) {
                return Err(say!("option.unknown", key, known.join(", ")));
            }
        }
        Ok(Options(options))
    }

    /// The option as it was given.
    pub fn get(&self, name: &str) -> Option<JsValue> {
        property(self.0, &name.into())
    }

    /// The option as a string.
    pub fn text(&self, name: &str) -> Result<Option<String>, Message> {
        self.get(name).map(|value| value.as_string().ok_or_else(|| say!("option.not-text", name))).transpose()
    }

    /// The option as a number, which may be given as text.
    pub fn number(&self, name: &str) -> Result<Option<f64>, Message> {
        self.get(name).map(|value| about(name, number(&value))).transpose()
    }

    /// The option as text, the bytes of a file, a list or rows.
    pub fn source(&self, name: &str) -> Result<Option<Source>, Message> {
        self.get(name).map(|value| about(name, source(&value))).transpose()
    }
}

/// A property, unless it is null or undefined.
pub(super) fn property(object: &JsValue, key: &JsValue) -> Option<JsValue> {
    Reflect::get(object, key).ok().filter(|value| !value.is_null_or_undefined())
}

fn number(value: &JsValue) -> Result<f64, Message> {
    match value.as_f64() {
        Some(number) => Ok(number),
        None => input::read_number(&value.as_string().ok_or_else(|| say!("option.not-number"))?),
    }
}

/// The length of an array, typed or not.
pub(super) fn length(value: &JsValue) -> Option<usize> {
    Some(property(value, &"length".into())?.as_f64()? as usize)
}

/// Appends the `count` numbers of an array, unless there would be more than a dense matrix has.
fn append(list: &JsValue, count: usize, values: &mut Vec<f64>) -> Result<(), Message> {
    if count > MAX_DENSE_ORDER * MAX_DENSE_ORDER - values.len() {
        return Err(say!("option.too-large", MAX_DENSE_ORDER));
    }
    for i in 0..count {
        values.push(number(&list.unchecked_ref::<Array>().get(i as u32))?);
    }
    Ok(())
}

fn source(value: &JsValue) -> Result<Source, Message> {
    let size = property(value, &"byteLength".into()).and_then(|size| size.as_f64());
    if value.is_string() {
        check_size(f64::from(value.unchecked_ref::<js_sys::JsString>().length()))?;
        return Ok(Source::Text(value.as_string().unwrap_or_default()));
    } else if value.is_instance_of::<Uint8Array>() || value.is_instance_of::<ArrayBuffer>() {
        check_size(size.unwrap_or(0.0))?;
        return Ok(Source::Bytes(Uint8Array::new(value).to_vec()));
    }
    let rows = length(value).ok_or_else(|| say!("option.not-array"))?;
    let (list, mut values) = (value.unchecked_ref::<Array>(), Vec::new());
    let Some(columns) = length(&list.get(0)) else {
        append(value, rows, &mut values)?;
        return Ok(Source::List(values));
    };
    if rows.saturating_mul(columns.max(1)) > MAX_DENSE_ORDER * MAX_DENSE_ORDER {
        return Err(say!("option.too-large", MAX_DENSE_ORDER));
    }
    for i in 0..rows {
        let row = list.get(i as u32);
        if length(&row) != Some(columns) {
            return Err(say!("option.ragged", i + 1, columns));
        }
        append(&row, columns, &mut values)?;
    }
    Ok(Source::Rows(Grid { rows, columns, values }))
}

/// Refuses a text or a file before it is copied into the module's memory.
fn check_size(size: f64) -> Result<(), Message> {
    if size > MAX_BYTES as f64 { Err(say!("option.too-long", MAX_BYTES)) } else { Ok(()) }
}

//! `cgviz.minimize`.

use super::{
    options::{Options, length, property},
    run::{numbers, refusal, run_to_js, set, texts},
};
use crate::{
    api::{
        minimize::{self as api, Data},
        solve::{Source, about},
    },
    input::limits::{MAX_ENTRIES, MAX_FEATURES, MAX_SAMPLES},
    words::{Lang, Message, number},
};
use js_sys::{Array, Error, Float64Array, Object};
use wasm_bindgen::prelude::*;

/// Minimises a formula or a logistic loss; `www/minimize.ts` has the types.
#[wasm_bindgen]
pub fn minimize(options: &JsValue) -> Result<Object, Error> {
    let found = read(options)
        .and_then(|(options, exercise)| api::minimize_with(options, &exercise))
        .map_err(refusal)?;
    let run = run_to_js(&found.run, Lang::En);
    if !found.h.is_empty() {
        set(&run, "h", matrices(&found.h, numbers));
    }
    if let Some(exact) = property(&run, &"exact".into()).filter(|_| !found.exact_h.is_empty()) {
        set(exact.unchecked_ref(), "h", matrices(&found.exact_h, texts));
    }
    Ok(run)
}

/// Square matrices, each given row by row, as arrays of rows.
fn matrices<T>(all: &[Vec<T>], row: fn(&[T]) -> JsValue) -> JsValue {
    let rows = |matrix: &Vec<T>| matrix.chunks(matrix.len().isqrt().max(1)).map(row).collect::<Array>();
    all.iter().map(rows).collect::<Array>().into()
}

fn read(options: &JsValue) -> Result<(api::Options, api::Exercise), Message> {
    let known = [
        "f",
        "data",
        "label",
        "mu",
        "x0",
        "method",
        "linesearch",
        "c1",
        "c2",
        "restart",
        "stepsize",
        "tol",
        "maxiter",
        "arithmetic",
        "alpha0",
        "shrink",
        "h0",
    ];
    let options = Options::new(options, &known)?;
    let word_or_number = |name| match options.get(name).and_then(|value| value.as_f64()) {
        Some(value) => Ok(Some(number::write(value))),
        None => options.text(name),
    };
    let exercise = api::Exercise {
        arithmetic: options.text("arithmetic")?,
        alpha0: options.number("alpha0")?,
        shrink: options.number("shrink")?,
        h0: options.source("h0")?,
    };
    let options = api::Options {
        f: options.text("f")?,
        data: data(&options)?,
        label: word_or_number("label")?,
        mu: options.number("mu")?,
        x0: options.source("x0")?,
        method: options.text("method")?,
        linesearch: options.text("linesearch")?,
        c1: options.number("c1")?,
        c2: options.number("c2")?,
        restart: word_or_number("restart")?,
        stepsize: options.number("stepsize")?,
        tol: options.number("tol")?,
        maxiter: options.number("maxiter")?,
    };
    Ok((options, exercise))
}

fn data(options: &Options) -> Result<Option<Data>, Message> {
    let Some(value) = options.get("data") else { return Ok(None) };
    let field = |name: &str| property(&value, &name.into());
    if let (Some(x), Some(y)) = (field("x"), field("y")) {
        return about("data", arrays(&x, &y)).map(Some);
    }
    match options.source("data") {
        Ok(Some(Source::Text(text))) => Ok(Some(Data::Text(text))),
        Ok(Some(Source::Bytes(bytes))) => Ok(Some(Data::Bytes(bytes))),
        Err(error) if value.is_string() || field("byteLength").is_some() => Err(error),
        _ => about("data", Err(say!("minimize.bad-arrays"))),
    }
}

/// Copies a row at a time: number by number, the copying would take longer than the fit.
fn arrays(x: &JsValue, y: &JsValue) -> Result<Data, Message> {
    let bad = || say!("minimize.bad-arrays");
    let m = length(x).filter(|&m| Some(m) == length(y)).ok_or_else(bad)?;
    let rows = x.unchecked_ref::<Array>();
    let n = length(&rows.get(0)).ok_or_else(bad)?;
    if m > MAX_SAMPLES || n > MAX_FEATURES || m.saturating_mul(n) > MAX_ENTRIES {
        return Err(say!("minimize.too-large", MAX_SAMPLES, MAX_FEATURES, MAX_ENTRIES));
    }
    let (mut features, mut labels) = (vec![0.0; m * n], vec![0.0; m]);
    for (i, row) in features.chunks_mut(n.max(1)).enumerate() {
        copy(&rows.get(i as u32), row).ok_or_else(bad)?;
    }
    copy(y, &mut labels).ok_or_else(bad)?;
    Ok(Data::Arrays { x: features, y: labels })
}

/// Fills `out` from an array of that length. Null would be read as 0, so it is refused.
fn copy(list: &JsValue, out: &mut [f64]) -> Option<()> {
    let has_null = || list.dyn_ref::<Array>().is_some_and(|array| array.includes(&JsValue::NULL, 0));
    if length(list) != Some(out.len()) || has_null() {
        return None;
    }
    let numbers = list.dyn_ref::<Float64Array>().cloned().unwrap_or_else(|| Float64Array::new(list));
    (numbers.length() as usize == out.len()).then(|| numbers.copy_to(out))
}

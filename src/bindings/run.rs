//! Writes a run as the plain data that JavaScript gets.

use crate::{
    solvers::Run,
    words::{Lang, Message},
};
use js_sys::{Array, Error, Object, Reflect};
use wasm_bindgen::prelude::*;

/// Bad input as an `Error`, in English.
pub(super) fn refusal(message: Message) -> Error {
    Error::new(&message.plain(Lang::En))
}

fn array<T>(items: &[T], element: impl Fn(&T) -> JsValue) -> JsValue {
    items.iter().map(element).collect::<Array>().into()
}

fn finite(value: Option<f64>) -> JsValue {
    value.filter(|value| value.is_finite()).map_or(JsValue::NULL, JsValue::from)
}

pub(super) fn numbers(values: &[f64]) -> JsValue {
    array(values, |&value| finite(Some(value)))
}

pub(super) fn texts(values: &[String]) -> JsValue {
    array(values, |text| text.as_str().into())
}

pub(super) fn set(object: &Object, key: &str, value: JsValue) {
    // Setting a property of a fresh plain object cannot fail.
    let _ = Reflect::set(object, &key.into(), &value);
}

/// `run` as the `Run` of `www/solve.ts`, with its notes in `lang`. What is not finite is null.
pub(super) fn run_to_js(run: &Run, lang: Lang) -> Object {
    let out = Object::new();
    set(&out, "x", numbers(&run.x));
    set(&out, "steps", (run.steps as f64).into());
    set(&out, "stop", run.stop.name().into());
    set(&out, "f", numbers(&run.f));
    set(&out, "residual", numbers(&run.residual));
    set(&out, "alpha", numbers(&run.alpha));
    set(&out, "beta", array(&run.beta, |&beta| finite(beta)));
    set(&out, "path", array(&run.path, |x| numbers(x)));
    set(&out, "notes", array(&run.notes, |note| note.plain(lang).into()));
    set(&out, "badDirection", run.bad_direction.as_deref().map_or(JsValue::NULL, numbers));
    if let Some(fractions) = &run.exact {
        let exact = Object::new();
        let beta = |beta: &Option<String>| beta.as_deref().map_or(JsValue::NULL, JsValue::from);
        set(&exact, "path", array(&fractions.path, |x| texts(x)));
        set(&exact, "alpha", texts(&fractions.alpha));
        set(&exact, "beta", array(&fractions.beta, beta));
        set(&out, "exact", exact.into());
    }
    out
}

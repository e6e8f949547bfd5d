//! `cgviz.solve`.

use super::{
    options::Options,
    run::{refusal, run_to_js},
};
use crate::{
    api::solve as api,
    words::{Lang, Message},
};
use js_sys::{Error, Object};
use wasm_bindgen::prelude::*;

/// Solves Ax = b; `www/solve.ts` has the types.
#[wasm_bindgen]
pub fn solve(options: &JsValue) -> Result<Object, Error> {
    let run = read(options).and_then(|options| api::solve(&options)).map_err(refusal)?;
    Ok(run_to_js(&run, Lang::En))
}

fn read(options: &JsValue) -> Result<api::Options, Message> {
    let known =
        ["a", "b", "x0", "method", "tol", "maxiter", "precond", "arithmetic", "stepsize", "directions"];
    let options = Options::new(options, &known)?;
    Ok(api::Options {
        a: options.source("a")?,
        b: options.source("b")?,
        x0: options.source("x0")?,
        method: options.text("method")?,
        tol: options.number("tol")?,
        maxiter: options.number("maxiter")?,
        precond: options.text("precond")?,
        arithmetic: options.text("arithmetic")?,
        stepsize: options.number("stepsize")?,
        directions: options.source("directions")?,
    })
}

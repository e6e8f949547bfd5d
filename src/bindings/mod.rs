//! The only wasm-bindgen surface.

#![allow(unreachable_pub, reason = "wasm-bindgen exports only what is `pub`")]

mod export;
mod figure;
mod minimize;
mod options;
mod panic;
mod prose;
mod run;
mod solve;

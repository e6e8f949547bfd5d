//! The only wasm-bindgen surface.

#![allow(unreachable_pub, reason = "wasm-bindgen exports only what is `pub`")]

mod export;
mod figure;
mod job;
mod minimize;
mod names;
mod options;
mod panic;
mod plain;
mod run;
mod solve;
mod words;

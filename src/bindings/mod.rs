//! The only wasm-bindgen surface.

mod export;
mod figure;
mod minimize;
mod options;
mod panic;
mod prose;
mod run;
mod solve;

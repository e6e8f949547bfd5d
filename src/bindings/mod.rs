//! The only wasm-bindgen surface.

mod figure;
mod minimize;
mod solve;

//! The only wasm-bindgen surface.

mod minimize;
mod solve;

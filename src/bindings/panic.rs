//! Panics, which WebAssembly would turn into traps that say only "unreachable".

use js_sys::WebAssembly::RuntimeError;
use wasm_bindgen::prelude::*;

/// Makes a panic throw the same kind of error as a trap, but with its message and place. Nothing is
/// unwound, so the instance must be dropped afterwards, as after any trap.
///
/// This is not a start function, which would replace the hook of any program that uses the crate.
#[wasm_bindgen]
pub fn keep_panic_messages() {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_val(RuntimeError::new(&panic.to_string()).into())
    }));
}

/// Panics, for the tests of recovery: no input is known that does.
#[wasm_bindgen]
pub fn panic_on_purpose() {
    panic!("a <deliberate> panic");
}

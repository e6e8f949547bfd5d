//! A compressor for WebAssembly, whose output is a quarter smaller than gzip's.
//!
//! A module becomes a list of tokens: single bytes, and copies of earlier passages. Packing and
//! unpacking both run [`codec`] over that list, and so make the same predictions:
//!
//! 1. [`grammar`] tells which field comes next: an opcode, a local's index, an offset…
//! 2. [`history`] sums up the past in a few contexts that suit that field.
//! 3. [`alphabet`] spells a token in base-15 digits, a common one in a single digit.
//! 4. `model` turns the contexts into odds for each digit, and learns from the outcome.
//! 5. [`coder`] spends few bits on a likely digit.
//!
//! Any bytes survive the round trip; those of a module merely pack better. This library travels in the
//! bundle, so it does without an allocator. Choosing the tokens is the job of the program in `pack/`.

#![no_std]

pub mod alphabet;
pub mod codec;
pub mod coder;
#[cfg(target_arch = "wasm32")]
mod exports;
pub mod fives;
pub mod grammar;
pub mod history;
mod model;

use codec::{Codec, HEADER, Tables};
use coder::Coder;

/// Unpacking, in slices, so that a page need not freeze.
pub struct Unpacker<'a> {
    codec: Codec<'a>,
    /// Where the powers of five go; past the end if there are none.
    fives: usize,
}

impl<'a> Unpacker<'a> {
    /// `plain` must be as many zeros as the original had bytes. Damage is not detected, and may panic.
    pub fn new(tables: &'a mut Tables, plain: &'a mut [u8], packed: &'a mut [u8]) -> Self {
        let (header, body) = packed.split_at_mut(HEADER);
        let fives = header.last_chunk().map_or(u32::MAX, |&bytes| u32::from_le_bytes(bytes)) as usize;
        Self { codec: Codec::new(tables, header, Coder::reader(body), plain), fives }
    }

    /// Works for about a millisecond, and tells whether there is more to do.
    pub fn advance(&mut self) -> bool {
        for _ in 0..4096 {
            if let Some(plain) = self.codec.result() {
                if let Some(table) = plain.get_mut(self.fives..).and_then(|rest| rest.first_chunk_mut()) {
                    fives::write(table);
                }
                return false;
            }
            self.codec.token(None);
        }
        true
    }
}

/// Folds a value into a hash, whose high bits are the best.
fn mix(hash: u32, value: u32) -> u32 {
    (hash.rotate_left(13) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b1)
}

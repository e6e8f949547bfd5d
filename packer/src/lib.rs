//! A compressor for WebAssembly, whose output is a third smaller than gzip's.
//!
//! A module becomes runs of tokens: instructions in code, letters in text, and bytes in the rest. A token
//! is a [`symbol`] from a dictionary, perhaps with an operand. Packing and unpacking both run [`codec`]
//! over the tokens, and so make the same predictions for each of those numbers:
//!
//! 1. `history` sums up the past, and `matcher` finds earlier passages like the present one.
//! 2. `clues` picks from them a few contexts and guesses that suit the number.
//! 3. If the first guess is a safe `bet`, a single yes or no may settle it.
//! 4. Otherwise [`spelling`] makes it into digits, and `model` gives the odds of each.
//! 5. [`coder`] spends few bits on a likely outcome.
//!
//! Any bytes survive the round trip; those of a module merely pack better. This library travels in the
//! bundle, so it does without an allocator. Making the tokens is the job of the program in `pack/`.

#![no_std]

mod bet;
mod clues;
pub mod codec;
pub mod coder;
#[cfg(target_arch = "wasm32")]
mod exports;
pub mod fives;
mod history;
mod matcher;
mod model;
mod number;
mod odds;
pub mod output;
pub mod spelling;
pub mod symbol;

use codec::{Codec, Tables};
use coder::Reader;
use symbol::{Kind, Token};

/// Unpacking, in slices, so that a page need not freeze.
pub struct Unpacker<'a> {
    codec: Codec<'a, Reader<'a>>,
    /// How many tokens of the current run are left.
    left: u32,
}

impl<'a> Unpacker<'a> {
    /// `plain` needs room for the original and [`output::SLACK`]. Damage is not detected, and may panic.
    pub fn new(tables: &'a mut Tables, plain: &'a mut [u8], packed: &'a [u8]) -> Self {
        let mut codec = Codec::new(tables, Reader::new(packed), plain);
        codec.header(&[], &[]);
        Self { codec, left: 0 }
    }

    /// Works for about a millisecond, and tells whether there is more to do.
    pub fn advance(&mut self) -> bool {
        for _ in 0..4096 {
            if self.left == 0 {
                self.left = self.codec.run(Kind::Plain, 0);
                if self.left == 0 {
                    return false;
                }
            }
            self.left -= 1;
            self.codec.token(&Token::default());
        }
        true
    }
}

/// Folds a value into a hash, whose high bits are the best.
fn mix(hash: u32, value: u32) -> u32 {
    (hash.rotate_left(13) ^ value).wrapping_mul(0x9e37_79b1)
}

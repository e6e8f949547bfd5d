//! Bytes as one to three base-15 digits. Time goes by the digit, so common bytes get few.
//!
//! Digits are held four bits each behind a leading 1: `0x1b4` is the digit 11, then 4.

/// No digits yet.
pub const START: u32 = 1;

const BASE: usize = 15;

/// A first digit below `SHORT` is a whole byte. Up to `LONG` one more follows, and after `LONG` two.
const SHORT: usize = 10;
const LONG: usize = 12;

/// The first digit of a copy from a new place.
pub const COPY: u32 = 13;
/// The first digit of a copy from as far back as the last.
pub const RESUME: u32 = 14;

/// How many bytes take fewer than three digits.
pub const COMMON: usize = SHORT + BASE * (LONG - SHORT);

/// The spellings for one kind of field.
pub struct Alphabet {
    spellings: [u16; 256],
    /// By the `slot` of their spellings.
    bytes: [Option<u8>; 512],
}

impl Alphabet {
    /// The `common` bytes come commonest first, and the rest follow them in order.
    #[inline(never)]
    pub fn new(common: &[u8; COMMON]) -> Self {
        let mut alphabet = Self { spellings: [0; _], bytes: [None; _] };
        let mut rank = 0;
        for byte in common.iter().copied().chain(0..=255) {
            if alphabet.spellings[usize::from(byte)] == 0 {
                let pair = |number: usize| ((number / BASE) << 4) | (number % BASE);
                let spelling: usize = match rank {
                    ..SHORT => 0x10 + rank,
                    SHORT..COMMON => 0x100 + (SHORT << 4) + pair(rank - SHORT),
                    _ => 0x1000 + (LONG << 8) + pair(rank - COMMON),
                };
                alphabet.spellings[usize::from(byte)] = spelling as u16;
                alphabet.bytes[slot(spelling as u32)] = Some(byte);
                rank += 1;
            }
        }
        alphabet
    }

    /// The digit that follows `spelt` in the spelling of `byte`, if that begins so.
    pub fn next(&self, spelt: u32, byte: u8) -> Option<u32> {
        let spelling = u32::from(self.spellings[usize::from(byte)]);
        let begun = spelling.wrapping_shr(spelt.leading_zeros().wrapping_sub(spelling.leading_zeros() + 4));
        (begun >> 4 == spelt).then_some(begun & 15)
    }

    /// The byte that some digits spell, once they are complete.
    pub fn byte(&self, spelt: u32) -> Option<u8> {
        self.bytes[slot(spelt)]
    }
}

/// One digit lands from 0x10, two from 0x1a0, and three between them.
fn slot(spelt: u32) -> usize {
    (spelt + (spelt >> 12 << 5)) as usize % 512
}

//! Symbols and operands to bytes.

use crate::symbol::{DATA_START, FRAME, FRAMED, Kind, LAST, SIGNED, Symbol};

/// How far past the end of the result bytes may be scribbled.
pub const SLACK: usize = 32;

/// The unpacked bytes.
pub(crate) struct Output<'a> {
    bytes: &'a mut [u8],
    /// How many there are so far.
    pub at: usize,
    /// Where the current function's body starts.
    pub body: usize,
    frame: u8,
}

impl<'a> Output<'a> {
    pub fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, at: 0, body: 0, frame: 0 }
    }

    /// Room for `N` bytes, of which `count` are kept. A fixed length is quicker than a loop.
    #[inline(always)]
    pub fn take<const N: usize>(&mut self, count: usize) -> &mut [u8; N] {
        let room = self.bytes[self.at..].first_chunk_mut().expect("there is slack");
        self.at += count;
        room
    }

    /// Writes all of a symbol but its raw bytes.
    #[inline(always)]
    pub fn symbol(&mut self, symbol: &Symbol, operand: u32) {
        let head = usize::from(symbol.length - symbol.tail);
        *self.take(usize::from(symbol.flags & FRAMED) * 2) = [0x20, self.frame];
        *self.take(head) = symbol.text;
        if symbol.operand != Kind::Plain {
            let number = operand + u32::from(symbol.operand == Kind::Address) * DATA_START;
            let (bytes, count) = sevens(number, u32::from(symbol.flags & SIGNED != 0));
            *self.take(count) = bytes;
            *self.take(symbol.tail.into()) = [symbol.text[head % 16]];
            if symbol.flags & FRAME != 0 {
                self.frame = operand as u8;
            }
        }
        if symbol.flags & LAST != 0 {
            self.close();
        }
    }

    /// Puts the body's size in front of it.
    #[inline(never)]
    fn close(&mut self) {
        let (bytes, count) = sevens((self.at - self.body) as u32, 0);
        self.bytes.copy_within(self.body..self.at, self.body + count);
        self.bytes[self.body..][..count].copy_from_slice(&bytes[..count]);
        self.at += count;
        self.body = self.at;
    }
}

/// A number below 2²⁷ in groups of seven bits, with room for `sign` bits above it; and how many groups.
#[inline(always)]
fn sevens(number: u32, sign: u32) -> ([u8; 4], usize) {
    let more = (number << sign | 1).ilog2() / 7;
    let halves = number + (number >> 14) * (3 << 14);
    let groups = halves + (halves & 0x3f80_3f80);
    ((groups | 0x80_8080 >> (24 - 8 * more)).to_le_bytes(), more as usize + 1)
}

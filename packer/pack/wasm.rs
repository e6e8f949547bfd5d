//! Enough of WebAssembly's binary format to find the functions and split them into instructions.
//!
//! A mistake here, as over an instruction newer than SIMD, costs size but never correctness.

use std::ops::Range;

/// A place in some bytes. Every method gives nothing if they end too soon.
#[derive(Clone, Copy)]
pub struct Cursor<'a>(pub &'a [u8]);

impl<'a> Cursor<'a> {
    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    pub fn byte(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    /// A number in groups of seven bits, without regard to a sign. Too large a one saturates.
    pub fn number(&mut self) -> Option<u32> {
        let bytes = self.take(self.0.iter().position(|&byte| byte < 0x80)? + 1)?;
        Some(bytes.iter().rfold(0_u32, |high, byte| high.saturating_mul(0x80) | u32::from(byte & 0x7f)))
    }

    /// Bytes behind their number.
    fn counted(&mut self) -> Option<&'a [u8]> {
        let count = self.number()?;
        self.take(count as usize)
    }

    /// Items behind their number.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.number()?).map(|_| item(self)).collect()
    }

    /// What has been read since `start`.
    pub fn since(self, start: Self) -> &'a [u8] {
        &start.0[..start.0.len() - self.0.len()]
    }

    /// An instruction; of `br_table`, only as far as the number of its labels.
    pub fn instruction(&mut self) -> Option<&'a [u8]> {
        let start = *self;
        let (numbers, bytes) = match self.byte()? {
            0x02..=0x04 | 0x0c..=0x0e | 0x10 | 0x20..=0x26 | 0x3f..=0x42 | 0xd0 | 0xd2 => (1, 0),
            0x11 | 0x1c | 0x28..=0x3e => (2, 0),
            0x43 => (0, 4),
            0x44 => (0, 8),
            0xfc => match self.number()? {
                ..8 => (0, 0),
                8 | 10 | 12 | 14 => (2, 0),
                _ => (1, 0),
            },
            0xfd => match self.number()? {
                0..=11 | 92 | 93 => (2, 0),
                12 | 13 => (0, 16),
                21..=34 => (0, 1),
                84..=91 => (2, 1),
                _ => (0, 0),
            },
            _ => (0, 0),
        };
        for _ in 0..numbers {
            self.number()?;
        }
        self.take(bytes)?;
        Some(self.since(start))
    }
}

/// What the packer needs to know of a module.
pub struct Module<'a> {
    /// The effect on the stack of a call to each type, and the type of each function.
    types: Vec<u8>,
    functions: Vec<u32>,
    /// Each without its size.
    pub bodies: Vec<&'a [u8]>,
    /// Where they lie, with their sizes.
    pub code: Range<usize>,
}

impl<'a> Module<'a> {
    /// Reads as far as the end of the code.
    pub fn read(plain: &'a [u8]) -> Option<Self> {
        let mut rest = Cursor(plain.strip_prefix(b"\0asm\x01\0\0\0")?);
        let (mut types, mut functions) = (Vec::new(), Vec::new());
        loop {
            let (id, mut section) = (rest.byte()?, Cursor(rest.counted()?));
            match id {
                1 => {
                    types = section.list(|entry| {
                        entry.byte()?;
                        Some(effect(entry.counted()?.len(), !entry.counted()?.is_empty()))
                    })?;
                }
                // wasm-bindgen imports nothing but functions.
                2 => {
                    let import = |entry: &mut Cursor| {
                        entry.counted()?;
                        entry.counted()?;
                        entry.byte()?;
                        entry.number()
                    };
                    functions = section.list(import).unwrap_or_default();
                }
                3 => functions.extend(section.list(Cursor::number)?),
                10 => {
                    let (end, mut first) = (plain.len() - rest.0.len(), section);
                    first.number()?;
                    let bodies = section.list(Cursor::counted)?;
                    return Some(Self { types, functions, bodies, code: end - first.0.len()..end });
                }
                _ => {}
            }
        }
    }

    /// What an instruction does to the stack, as in `Symbol::effect`. It is a clue, and need not be exact.
    pub fn effect(&self, instruction: &[u8]) -> u8 {
        let number = Cursor(&instruction[1..]).number().unwrap_or(0);
        let of_type = |index: u32| self.types.get(index as usize).copied().unwrap_or(0);
        let (taken, given) = match instruction[0] {
            0x10 => return self.functions.get(number as usize).map_or(0, |&index| of_type(index)),
            0x11 => return of_type(number) + 2,
            0x04 | 0x05 | 0x0d..=0x0f | 0x1a | 0x21 | 0x24 => (1, false),
            0x1b | 0x1c => (3, true),
            0x20 | 0x23 | 0x3f | 0x41..=0x44 | 0xd0 | 0xd2 => (0, true),
            0x26 | 0x36..=0x3e => (2, false),
            0x22 | 0x25 | 0x28..=0x35 | 0x40 | 0x45 | 0x50 => (1, true),
            0x67..=0x69 | 0x79..=0x7b | 0x8b..=0x91 | 0x99..=0x9f | 0xa7..=0xc4 => (1, true),
            0x46..=0xa6 => (2, true),
            0xfc if number < 8 => (1, true),
            0xfc => (3, false),
            0xfd => match number {
                11 | 88..=91 => (2, false),
                12 => (0, true),
                82 => (3, true),
                0..=10 | 15..=22 | 24 | 25 | 27 | 29 | 31 | 33 | 77 | 83 | 92..=100 | 236..=239 | 248.. => {
                    (1, true)
                }
                _ => (2, true),
            },
            _ => (0, false),
        };
        effect(taken, given)
    }
}

fn effect(taken: usize, given: bool) -> u8 {
    2 * taken.min(63) as u8 + u8::from(given)
}

//! What has gone before, summed up as contexts. They were picked by a greedy search on cgviz's module.

use crate::grammar::{Grammar, KINDS, Kind};
use crate::mix;

/// The most contexts for one field.
pub const CONTEXTS: usize = 3;

/// The number of values of [`History::group`].
pub const GROUPS: usize = 128;

/// The state after some bytes.
pub struct History {
    grammar: Grammar,
    /// The last eight bytes and opcodes, the latest lowest.
    bytes: u64,
    opcodes: u64,
    /// The bytes of the current instruction so far and of the one before it, folded.
    instructions: [u32; 2],
    /// The last two values of each kind.
    values: [[u32; 2]; KINDS],
}

impl History {
    /// Before the first byte.
    pub const START: Self =
        Self { grammar: Grammar::START, bytes: 0, opcodes: 0, instructions: [0; _], values: [[0; _]; _] };

    /// The kind of field that comes next.
    pub fn kind(&self) -> Kind {
        self.grammar.kind()
    }

    /// Copies start at instructions and in data. They come from a place that followed the same opcode
    /// or byte, and so has the same group, since there are far fewer of those to choose from.
    pub fn group(&self) -> Option<usize> {
        match self.kind() {
            Kind::Opcode => Some(usize::from(self.opcodes as u8) % 96),
            Kind::Data => Some(96 + usize::from(self.bytes as u8) % 32),
            _ => None,
        }
    }

    /// Fills in the contexts of the next field, and returns how many it has.
    pub fn contexts(&self, contexts: &mut [u32]) -> usize {
        let kind = self.kind();
        let [current, previous] = self.instructions;
        let [last, last_but_one] = self.values[kind as usize];
        let bytes = |count| latest(self.bytes, count);
        let opcodes = |count| latest(self.opcodes, count);
        let mut fill = |list: &[u32]| {
            for (place, &context) in contexts.iter_mut().zip(list) {
                *place = mix(context, current);
            }
            // The high bits of a number resemble those of recent ones, whatever its low bits are.
            if self.grammar.bits_read() > 0 {
                contexts[0] = self.grammar.bits_read();
            }
            list.len()
        };
        match kind {
            Kind::Data => fill(&[0, bytes(1), bytes(2)]),
            Kind::Opcode => fill(&[opcodes(1), opcodes(3), previous]),
            Kind::Local => fill(&[0, mix(last, opcodes(2)), last_but_one]),
            Kind::Function => fill(&[0, opcodes(3)]),
            Kind::Integer => fill(&[0, opcodes(1), opcodes(2)]),
            Kind::Offset => fill(&[0, opcodes(1), last]),
            Kind::Label => fill(&[0, last]),
            Kind::Alignment => fill(&[0]),
            Kind::Raw | Kind::Other => fill(&[0, bytes(2)]),
        }
    }

    /// Takes the next byte.
    pub fn record(&mut self, byte: u8) {
        let kind = self.kind();
        self.bytes = self.bytes << 8 | u64::from(byte);
        if kind == Kind::Opcode {
            self.opcodes = self.opcodes << 8 | u64::from(byte);
        }
        if let Some(value) = self.grammar.read(byte) {
            self.values[kind as usize] = [value, self.values[kind as usize][0]];
        }
        let current = self.instructions[0].rotate_left(8) ^ u32::from(byte);
        if self.group().is_some() {
            self.instructions = [0, current];
        } else {
            self.instructions[0] = current;
        }
    }
}

/// A hash of the lowest `count` bytes.
fn latest(bytes: u64, count: u32) -> u32 {
    ((bytes & u64::MAX >> (64 - 8 * count)).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32
}

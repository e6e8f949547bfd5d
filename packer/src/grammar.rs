//! Enough of WebAssembly's binary format to tell what the next byte stands for.
//!
//! A mistake here, as over an instruction newer than SIMD, costs size but never correctness.

/// Fields that have statistics of their own.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Anything outside the code section.
    Data,
    /// The first byte of an instruction.
    Opcode,
    /// The index of a local.
    Local,
    /// The index of a called function.
    Function,
    /// An integer constant, often an address.
    Integer,
    /// That of a load or a store.
    Alignment,
    /// That of a load or a store.
    Offset,
    /// The target of a branch.
    Label,
    /// A byte of a float, a vector or a lane's index.
    Raw,
    /// Sizes, counts, types and the rest.
    Other,
}

/// The number of kinds.
pub const KINDS: usize = Kind::Other as usize + 1;

#[derive(Clone, Copy, PartialEq)]
enum Field {
    /// One whose value has no bearing on what follows, unless it is an opcode.
    Plain(Kind),
    SectionId,
    SectionSize,
    BodyCount,
    BodySize,
    LocalGroups,
    LabelCount,
    BulkOpcode,
    VectorOpcode,
}

use Field::*;
use Kind::*;

const CODE_SECTION: u32 = 10;

/// A place in a module.
pub struct Grammar {
    field: Field,
    /// How many more such fields follow this one.
    repeats: u32,
    /// The number being read, seven bits at a time.
    value: u32,
    shift: u32,
    section: u32,
    bodies: u32,
    /// Open blocks in the current body.
    depth: u32,
    /// Whether a lane's index follows the offset.
    lane: bool,
}

impl Grammar {
    /// At the eight bytes of the preamble.
    pub const START: Self = Self {
        field: Plain(Data),
        repeats: 7,
        value: 0,
        shift: 0,
        section: 0,
        bodies: 0,
        depth: 0,
        lane: false,
    };

    /// The kind of field that comes next.
    pub fn kind(&self) -> Kind {
        if let Plain(kind) = self.field { kind } else { Other }
    }

    /// How many bits of the current number have been read.
    pub fn bits_read(&self) -> u32 {
        self.shift
    }

    /// Takes the next byte, and returns the field's value if that completes it.
    pub fn read(&mut self, byte: u8) -> Option<u32> {
        let mut value = u32::from(byte);
        if !matches!(self.field, Plain(Data | Opcode | Raw)) {
            self.value |= (value & 0x7f).wrapping_shl(self.shift);
            self.shift = self.shift.wrapping_add(7);
            if byte >= 0x80 {
                return None;
            }
            (value, self.value, self.shift) = (self.value, 0, 0);
        }
        if self.repeats > 0 {
            self.repeats -= 1;
        } else {
            let (field, count) = self.after(value);
            (self.field, self.repeats) = (field, count.saturating_sub(1));
        }
        Some(value)
    }

    /// The next field, and how many times it comes.
    fn after(&mut self, value: u32) -> (Field, u32) {
        match self.field {
            Plain(Opcode) => self.operands(value),
            Plain(Data) => (SectionId, 1),
            Plain(Alignment) => (Plain(Offset), 1),
            Plain(Offset) if core::mem::take(&mut self.lane) => (Plain(Raw), 1),
            SectionId => {
                self.section = value;
                (SectionSize, 1)
            }
            SectionSize if self.section == CODE_SECTION => (BodyCount, 1),
            SectionSize => (Plain(Data), value),
            BodyCount => {
                self.bodies = value;
                (BodySize, 1)
            }
            BodySize => (LocalGroups, 1),
            LocalGroups if value > 0 => (Plain(Other), value.saturating_mul(2)),
            LabelCount => (Plain(Label), value.saturating_add(1)),
            BulkOpcode if value >= 8 => (Plain(Raw), if matches!(value, 8 | 10 | 12 | 14) { 2 } else { 1 }),
            VectorOpcode if matches!(value, 0..=11 | 84..=93) => {
                self.lane = matches!(value, 84..=91);
                (Plain(Alignment), 1)
            }
            VectorOpcode if matches!(value, 12 | 13) => (Plain(Raw), 16),
            VectorOpcode if matches!(value, 21..=34) => (Plain(Raw), 1),
            _ => (Plain(Opcode), 1),
        }
    }

    fn operands(&mut self, opcode: u32) -> (Field, u32) {
        match opcode {
            // block, loop, if
            0x02..=0x04 => {
                self.depth += 1;
                (Plain(Other), 1)
            }
            // end
            0x0b if self.depth > 0 => {
                self.depth -= 1;
                (Plain(Opcode), 1)
            }
            0x0b => {
                self.bodies = self.bodies.saturating_sub(1);
                (if self.bodies > 0 { BodySize } else { SectionId }, 1)
            }
            0x0c | 0x0d => (Plain(Label), 1),
            0x0e => (LabelCount, 1),
            0x10 => (Plain(Function), 1),
            // call_indirect, typed select
            0x11 | 0x1c => (Plain(Other), 2),
            0x20..=0x22 => (Plain(Local), 1),
            // globals, tables, memory.size, memory.grow, references
            0x23..=0x26 | 0x3f | 0x40 | 0xd0 | 0xd2 => (Plain(Other), 1),
            // loads and stores
            0x28..=0x3e => (Plain(Alignment), 1),
            0x41 | 0x42 => (Plain(Integer), 1),
            0x43 => (Plain(Raw), 4),
            0x44 => (Plain(Raw), 8),
            0xfc => (BulkOpcode, 1),
            0xfd => (VectorOpcode, 1),
            _ => (Plain(Opcode), 1),
        }
    }
}

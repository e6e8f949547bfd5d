//! The dictionary's entries. They tell the unpacker nearly all that it knows of WebAssembly.

/// Numbers that have statistics of their own. The last four are also the kinds of run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub enum Kind {
    /// As an operand, none; otherwise a part of the header, or a length.
    #[default]
    Plain,
    /// The index of a local that is read.
    Get,
    /// The index of a local that is written.
    Put,
    /// The index of a called function.
    Function,
    /// The target of a branch.
    Label,
    /// The offset of a load or a store, or a constant that is added, if it is a multiple of four.
    Offset,
    /// Any other offset.
    OddOffset,
    /// Another constant, or a count.
    Integer,
    /// A constant that points into the data, less [`DATA_START`].
    Address,
    /// A byte of a constant that fits no other kind. As a run, the table of [`crate::fives`].
    Raw,
    /// The index of a symbol in code.
    Code,
    /// The index of a symbol in text.
    Text,
    /// The index of a symbol in other data.
    Binary,
}

/// The number of kinds.
pub const KINDS: usize = Kind::Binary as usize + 1;

impl Kind {
    pub(crate) fn numbered(number: u8) -> Self {
        use Kind::*;
        const ALL: [Kind; KINDS] =
            [Plain, Get, Put, Function, Label, Offset, OddOffset, Integer, Address, Raw, Code, Text, Binary];
        ALL[usize::from(number)]
    }

    /// How many low bits are known to be zero.
    pub(crate) fn shift(self) -> u32 {
        2 * u32::from(self == Self::Offset)
    }
}

/// The size of a symbol's index.
pub const INDEX_BITS: u32 = 11;
/// The most symbols in a dictionary.
pub const SYMBOLS: usize = 1 << INDEX_BITS;

/// Rust puts the data above a megabyte of stack.
pub const DATA_START: u32 = 1 << 20;

/// Bytes that often come together, around at most one operand.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub struct Symbol {
    /// The length of the text.
    pub length: u8,
    /// The bytes that are always the same.
    pub text: [u8; 16],
    /// What comes among them.
    pub operand: Kind,
    /// Whether the text's last byte follows the operand: 0 or 1.
    pub tail: u8,
    /// How many [`Kind::Raw`] bytes follow it all.
    pub raw: u8,
    /// Some of [`FRAMED`] and the rest.
    pub flags: u8,
    /// Twice the number of values taken off the stack, plus one if a value is put on.
    pub effect: u8,
    /// The spelling for the symbols that follow, or zero to keep the current one.
    pub spelling: u8,
}

/// The text follows a `local.get` of the stack frame.
pub const FRAMED: u8 = 1;
/// The operand is the local that holds the stack frame from now on.
pub const FRAME: u8 = 2;
/// The operand is written with a sign.
pub const SIGNED: u8 = 4;
/// A function's body ends here.
pub const LAST: u8 = 8;
/// A block opens.
pub const OPENS: u8 = 16;
/// A block closes.
pub const CLOSES: u8 = 32;

/// A symbol, and what it leaves open.
#[derive(Clone, Copy, Default)]
pub struct Token {
    /// The symbol's place in the dictionary.
    pub index: u32,
    /// Less than 2²⁰.
    pub operand: u32,
    /// For a call, its [`Symbol::effect`].
    pub effect: u8,
    /// See [`Symbol::raw`].
    pub raw: [u8; 16],
}

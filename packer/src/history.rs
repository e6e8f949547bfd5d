//! What has gone before. It only yields clues, so a mistake here costs size but never correctness.

use crate::matcher::{Matcher, WRONG_SYMBOL, WRONG_TOKEN};
use crate::mix;
use crate::symbol::{CLOSES, FRAMED, INDEX_BITS, KINDS, Kind, LAST, OPENS, SYMBOLS, Symbol};

/// The state after some tokens.
pub struct History {
    pub matcher: Matcher,
    /// The indices of the last six symbols, ten bits apart.
    symbols: u64,
    /// A hash of the letters of the current word.
    pub word: u32,
    /// The tokens that put the values on the stack, from 1 to `depth`.
    stack: [u32; 256],
    pub depth: u8,
    /// The symbols that opened the blocks, from 1 to `nesting`.
    blocks: [u32; 256],
    pub nesting: u8,
    /// How many bodies have ended.
    pub function: u32,
    /// The last operand of each kind, and how far it was from the first match's.
    pub last: [u32; KINDS],
    pub shifts: [u32; KINDS],
    /// The last offset from each base.
    offsets: [u32; 1024],
    /// For each local of the first match, the function that last had another in its place, and that local.
    renamed: [(u32, u32); 256],
    /// The last local used, and one more than the highest written.
    pub local: u32,
    pub fresh: u32,
    /// A stack of the locals that have been written but not read, a byte each.
    pub unread: u32,
}

impl History {
    /// The last `count` symbols, hashed if need be.
    pub fn symbols(&self, count: u32) -> u32 {
        let latest = self.symbols & ((1 << (10 * count)) - 1);
        if count <= 3 { latest as u32 } else { (latest.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32 }
    }

    /// The token that put a value on the stack, so many from the top.
    pub fn stacked(&self, below: u8) -> u32 {
        self.stack[usize::from(self.depth.saturating_sub(below))]
    }

    /// The symbol that opened the innermost block.
    pub fn block(&self) -> u32 {
        self.blocks[usize::from(self.nesting)]
    }

    /// The last offset from the address that a symbol is about to add one to.
    pub fn offset(&self, symbol: &Symbol) -> u32 {
        self.offsets[self.base(symbol)]
    }

    fn base(&self, symbol: &Symbol) -> usize {
        let token = self.stacked((symbol.effect / 2).saturating_sub(1));
        (mix(0, token * u32::from(symbol.flags & FRAMED == 0)) >> 22) as usize
    }

    /// What a local of the first match is called in this function.
    pub fn renamed(&self, local: u32) -> u32 {
        let (function, name) = self.renamed[local as usize % 256];
        core::hint::select_unpredictable(function == self.function, name, local)
    }

    /// Takes the next token of a run.
    #[inline(always)]
    pub fn record(&mut self, run: Kind, index: u32, symbol: &Symbol, operand: u32, effect: u8) {
        self.symbols = self.symbols << 10 ^ u64::from(index);
        let token = operand << INDEX_BITS | index;
        let (hashes, faults) = if run == Kind::Code {
            self.operand(index, symbol, operand);
            self.structure(token, symbol.flags, effect);
            let hash = mix(1, token);
            ([self.symbols(4), mix(hash, self.matcher.back(1)), hash], [WRONG_SYMBOL, WRONG_TOKEN])
        } else {
            self.word = mix(self.word, index) * u32::from(symbol.text[0] >= b'A');
            ([self.symbols(4), self.symbols(6), mix(0, self.symbols(2))], [WRONG_SYMBOL; 2])
        };
        self.matcher.record(token, hashes, faults);
    }

    #[inline(always)]
    fn operand(&mut self, index: u32, symbol: &Symbol, operand: u32) {
        let (kind, guess) = (symbol.operand, self.matcher.matches[0].token);
        let (matched, guess) = (guess % SYMBOLS as u32 == index, guess >> INDEX_BITS);
        self.last[kind as usize] = operand;
        match kind {
            Kind::Get | Kind::Put => {
                self.local = operand;
                if matched {
                    self.renamed[guess as usize % 256] = (self.function, operand);
                }
                if kind == Kind::Put {
                    self.fresh = self.fresh.max(operand + 1);
                    self.unread = self.unread << 8 | (operand % 256);
                } else {
                    self.unread >>= 8 * u32::from(self.unread % 256 == operand);
                }
            }
            Kind::Offset | Kind::OddOffset => {
                self.offsets[self.base(symbol)] = operand;
                self.shifts[if matched { kind as usize } else { 0 }] = operand.wrapping_sub(guess);
            }
            _ => {}
        }
    }

    /// Follows the stack and the blocks. What is written above their tops is never read.
    #[inline(always)]
    fn structure(&mut self, token: u32, flags: u8, effect: u8) {
        self.depth = self.depth.saturating_sub(effect / 2);
        self.stack[usize::from(self.depth.wrapping_add(1))] = token;
        self.depth = self.depth.wrapping_add(effect % 2);
        self.blocks[usize::from(self.nesting.wrapping_add(1))] = token % SYMBOLS as u32;
        self.nesting = self.nesting.wrapping_add(u8::from(flags & OPENS != 0));
        self.nesting = self.nesting.wrapping_sub(u8::from(flags & CLOSES != 0));
        if flags & LAST != 0 {
            self.function += 1;
            (self.depth, self.nesting, self.fresh) = (0, 0, 0);
        }
    }
}

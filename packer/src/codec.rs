//! The packed form, in both directions: a header, then runs of tokens.
//!
//! In packing each method writes what it is given. In unpacking it is given blanks, and reads instead.

use core::array::from_fn;

use crate::clues::Clues;
use crate::coder::Channel;
use crate::fives;
use crate::history::History;
use crate::number::Numbers;
use crate::output::Output;
use crate::spelling::{Ranges, SPELLINGS};
use crate::symbol::{Kind, SYMBOLS, Symbol, Token};

/// Functions beyond so many share what is known of them.
const FUNCTIONS: usize = 1 << 12;

/// Fields, for numbers outside the history. Each part of a symbol has its own, as has each raw byte.
const COUNT: u32 = 0;
const RUN: u32 = 1;
const RANGE_BITS: u32 = 2;
const RANGE_START: u32 = 3;
const EFFECT: u32 = 4;
const FIRST_PART: u32 = 5;

/// What is learnt along the way.
pub struct Tables {
    numbers: Numbers,
    history: History,
    dictionary: [Symbol; SYMBOLS],
    /// One more than the effect of each function that has been called.
    effects: [u8; FUNCTIONS],
}

impl Tables {
    /// All zeros, so that they take no room in a module. Each codec needs fresh ones.
    #[expect(unsafe_code, reason = "the compiler checks that a constant's bytes are valid")]
    pub const FRESH: Self = unsafe { core::mem::zeroed() };
}

/// A pass over a module.
pub struct Codec<'a, C> {
    /// Where the digits go to, or come from.
    pub channel: C,
    output: Output<'a>,
    tables: &'a mut Tables,
    /// The current run's kind, and the spelling of its next symbol.
    run: Kind,
    spelling: u8,
}

impl<'a, C: Channel> Codec<'a, C> {
    /// In both directions `plain` is filled with the bytes that the tokens stand for.
    pub fn new(tables: &'a mut Tables, channel: C, plain: &'a mut [u8]) -> Self {
        tables.numbers.model.start();
        Self { channel, output: Output::new(plain), tables, run: Kind::Plain, spelling: 0 }
    }

    /// How many bytes the tokens so far stand for.
    pub fn length(&self) -> usize {
        self.output.at
    }

    /// Codes the spellings, but for that of [`Kind::Plain`], and the dictionary.
    #[cold]
    pub fn header(&mut self, spellings: &[Ranges], dictionary: &[Symbol]) {
        let mut ranges = from_fn(|digit| if digit < 15 { (16 * digit as u32, 4) } else { (0, 28) });
        self.tables.numbers.spellings[0].set(&ranges);
        for spelling in 1..SPELLINGS {
            let (mut place, mut bits) = (0, 0);
            for (digit, range) in ranges.iter_mut().enumerate() {
                let wanted = spellings.get(spelling).map_or((0, 0), |ranges| ranges[digit]);
                bits = self.field(RANGE_BITS, bits, digit as u32, wanted.1);
                place = self.field(RANGE_START, place, bits, wanted.0 >> bits);
                *range = (place << bits, bits);
            }
            self.tables.numbers.spellings[spelling].set(&ranges);
        }
        let mut parts = [0; 23];
        for index in 0..self.field(COUNT, 0, 0, dictionary.len() as u32) as usize {
            let it = dictionary.get(index).copied().unwrap_or_default();
            let head = [it.length, it.operand as u8, it.tail, it.raw, it.flags, it.effect, it.spelling];
            let (mut at, mut before) = (0, 0);
            while at < head.len() + usize::from(parts[0]) {
                let wanted = *head.iter().chain(&it.text).nth(at).unwrap_or(&0);
                parts[at] = self.field(FIRST_PART + at as u32, parts[at].into(), before, wanted.into()) as u8;
                (at, before) = (at + 1, before << 16 >> 8 | u32::from(parts[at]));
            }
            let [length, operand, tail, raw, flags, effect, spelling, text @ ..] = parts;
            let operand = Kind::numbered(operand);
            self.tables.dictionary[index] =
                Symbol { length, text, operand, tail, raw, flags, effect, spelling };
        }
    }

    /// Codes the start of a run, and returns how many tokens it has. An empty one ends the module.
    pub fn run(&mut self, kind: Kind, count: u32) -> u32 {
        self.output.body = self.output.at;
        self.spelling = self.field(RUN, self.run as u32, 0, kind as u32) as u8;
        self.run = Kind::numbered(self.spelling);
        self.field(COUNT, 0, self.run as u32, count)
    }

    /// Codes a token. Browsers swap in optimised code only between calls, so this must stay a call.
    #[inline(never)]
    pub fn token(&mut self, wanted: &Token) {
        if self.run == Kind::Raw {
            return fives::write(self.output.take(fives::LENGTH));
        }
        let Tables { numbers, history, dictionary, effects } = self.tables;
        let clues = Clues::symbol(history, self.run, self.output.at);
        let index = numbers.code(&mut self.channel, self.spelling.into(), &clues, wanted.index);
        let symbol = &dictionary[index as usize % SYMBOLS];
        if symbol.spelling != 0 && self.run != Kind::Binary {
            self.spelling = symbol.spelling;
        }
        let (kind, mut operand) = (symbol.operand, 0);
        if kind != Kind::Plain {
            let clues = Clues::operand(history, index, symbol);
            operand = numbers.code(&mut self.channel, kind as usize, &clues, wanted.operand >> kind.shift());
            operand <<= kind.shift();
        }
        let mut effect = symbol.effect;
        if kind == Kind::Function {
            // What a call does to the stack is coded at the first call of each function.
            let known = &mut effects[operand as usize % FUNCTIONS];
            if *known == 0 {
                let near = [2 * u32::from(history.depth), history.symbols(1)];
                *known = numbers.aside(&mut self.channel, Kind::Plain, EFFECT, near, wanted.effect.into())
                    as u8
                    + 1;
            }
            effect = *known - 1;
        }
        self.output.symbol(symbol, operand);
        let mut before = 0;
        for at in 0..symbol.raw {
            let (field, wanted) = ((index + 1) << 8 | u32::from(at), wanted.raw[usize::from(at) % 16]);
            let byte =
                numbers.aside(&mut self.channel, Kind::Raw, field, [before % 256, before], wanted.into());
            *self.output.take(1) = [byte as u8];
            before = before << 8 | byte;
        }
        history.record(self.run, index, symbol, operand, effect);
    }

    fn field(&mut self, field: u32, last: u32, before: u32, wanted: u32) -> u32 {
        self.tables.numbers.aside(&mut self.channel, Kind::Plain, field, [last, before], wanted)
    }
}

//! Tokens to bits and back. Each method writes the value that it is given, or reads one if given none.

use crate::alphabet::{Alphabet, COMMON, COPY, RESUME, START};
use crate::coder::Coder;
use crate::grammar::KINDS;
use crate::history::{CONTEXTS, GROUPS, History};
use crate::mix;
use crate::model::Model;

/// The packed form opens with the common bytes of each kind of field, and the place of [`crate::fives`].
pub const HEADER: usize = KINDS * COMMON + 4;

/// How many places of a group a copy can reach back.
pub const REACH: usize = 1 << 16;

/// The least length of a copy.
pub const SHORTEST: u32 = 2;

/// A piece of the module.
#[derive(Clone, Copy)]
pub enum Token {
    /// A byte as it is.
    Byte(u8),
    /// Bytes from an earlier place of the current [`History::group`].
    Copy {
        /// How many places of the group lie between.
        rank: u32,
        /// In bytes.
        length: u32,
    },
    /// So many bytes from as far back as the last copy, which one different operand may have ended.
    Resume(u32),
}

/// What is learnt along the way. Little of it is ever touched.
pub struct Tables {
    model: Model,
    places: [[u32; REACH]; GROUPS],
    counts: [usize; GROUPS],
}

impl Tables {
    /// All zeros, so that they take no room in a module. Each codec needs fresh ones.
    pub const FRESH: Self = Self { model: Model::FRESH, places: [[0; _]; _], counts: [0; _] };
}

/// A pass over a module.
pub struct Codec<'a> {
    /// Where the bits go to, or come from.
    pub coder: Coder<'a>,
    tables: &'a mut Tables,
    alphabets: [Alphabet; KINDS],
    history: History,
    plain: &'a mut [u8],
    at: usize,
    /// How far back the last copy reached.
    distance: usize,
    /// One bit for each of the latest bytes, set if it differed from the one at that distance.
    differences: u32,
}

impl<'a> Codec<'a> {
    /// In both directions `plain` starts as zeros, and is filled with the bytes that the tokens stand for.
    pub fn new(tables: &'a mut Tables, header: &[u8], coder: Coder<'a>, plain: &'a mut [u8]) -> Self {
        tables.model.start();
        let alphabets = core::array::from_fn(|kind| Alphabet::new(&header.as_chunks().0[kind]));
        Self { coder, tables, alphabets, history: History::START, plain, at: 0, distance: 1, differences: 0 }
    }

    /// `plain`, once it is full.
    pub fn result(&mut self) -> Option<&mut [u8]> {
        (self.at == self.plain.len()).then_some(self.plain)
    }

    /// Codes a token. Browsers swap in optimised code only between calls, so this must stay a call.
    #[inline(never)]
    pub fn token(&mut self, wanted: Option<Token>) {
        let kind = self.history.kind() as usize;
        let mut contexts = [0; CONTEXTS + 1];
        let count = self.history.contexts(&mut contexts[1..]) + 1;
        let guess = self.plain.get(self.at.wrapping_sub(self.distance)).copied().unwrap_or(0);
        let mut spelt = START;
        let (byte, length) = loop {
            let alphabet = &self.alphabets[kind];
            let salt = spelt << 8 | (kind as u32) << 4;
            let mut hashes: [u32; CONTEXTS + 1] = core::array::from_fn(|i| mix(contexts[i], salt + i as u32));
            let guessed = alphabet.next(spelt, guess).unwrap_or(15) << 8 | self.differences & 7;
            hashes[0] = mix(guessed << 4, spelt.leading_zeros() << 4 | kind as u32);
            let digit = wanted.and_then(|token| match token {
                Token::Byte(byte) => alphabet.next(spelt, byte),
                Token::Copy { .. } => Some(COPY),
                Token::Resume(_) => Some(RESUME),
            });
            let digit = self.digit(&hashes[..count], digit);
            if spelt == START && digit >= COPY {
                break (None, self.copy(digit, wanted));
            }
            spelt = spelt << 4 | digit;
            if let Some(byte) = self.alphabets[kind].byte(spelt) {
                break (Some(byte), 1);
            }
        };
        self.differences =
            if byte.is_some() { self.differences << 1 | u32::from(byte != Some(guess)) } else { 0 };
        for _ in 0..length {
            self.push(byte.unwrap_or_else(|| self.plain[self.at - self.distance]));
        }
    }

    /// Codes what follows the first digit of a copy, and returns its length.
    fn copy(&mut self, first: u32, wanted: Option<Token>) -> u32 {
        let (rank, length) = match wanted {
            Some(Token::Copy { rank, length }) => (Some(rank), Some(length)),
            Some(Token::Resume(length)) => (None, Some(length)),
            _ => (None, None),
        };
        let mut size = 15;
        if first == COPY
            && let Some(group) = self.history.group()
        {
            // First the rank's size in bits, less two; then the bits below the leading one.
            size = self
                .digit(&[mix(group as u32, 15)], rank.map(|rank| u32::BITS - (rank >> 2).leading_zeros()));
            let rank = u32::from(size > 0) << (size + 1) | self.coder.bits(size.max(1) + 1, rank);
            let index = (self.tables.counts[group] - 1 - rank as usize) % REACH;
            self.distance = self.at - self.tables.places[group][index] as usize;
        }
        // Each digit adds to the length, and all but the highest end it.
        let mut total = SHORTEST;
        loop {
            let ahead = self.plain.get(self.at - self.distance..).and_then(|rest| rest.first_chunk());
            let ahead = ahead.map_or(0, |&bytes| u32::from_le_bytes(bytes));
            let hashes = [mix(total.min(64) << 4 | size, 14), mix(ahead & 0xff00_ffff, total << 4 | 13)];
            let digit = self.digit(&hashes, length.map(|length| (length - total).min(14)));
            total += digit;
            if digit < 14 {
                return total;
            }
        }
    }

    #[inline(never)]
    fn digit(&mut self, hashes: &[u32], wanted: Option<u32>) -> u32 {
        let odds = self.tables.model.predict(hashes);
        let digit = self.coder.code(&odds, wanted);
        self.tables.model.learn(hashes, &odds, digit);
        digit as u32
    }

    fn push(&mut self, byte: u8) {
        if let Some(group) = self.history.group() {
            let count = &mut self.tables.counts[group];
            self.tables.places[group][*count % REACH] = self.at as u32;
            *count += 1;
        }
        self.plain[self.at] = byte;
        self.at += 1;
        self.history.record(byte);
    }
}

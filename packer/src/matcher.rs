//! Earlier passages like the present one. What came next there is a guess at what comes next here.
//!
//! Tokens are held as one number each, with the operand above the symbol's index.

use core::hint::select_unpredictable as select;
use core::mem::replace;

use crate::symbol::SYMBOLS;

/// Larger tables would save little, and crowd the model out of the cache.
const PAST: usize = 1 << 16;
const PLACE_BITS: u32 = 15;
const FOLLOWER_BITS: u32 = 12;

/// In [`Match::record`], the bit for a wrong token and that for a wrong symbol.
pub const WRONG_TOKEN: u32 = 1;
pub const WRONG_SYMBOL: u32 = 2;

#[derive(Clone, Copy)]
pub struct Match {
    place: u16,
    pub token: u32,
    /// Two bits for each of the latest guesses, the latest lowest.
    pub record: u32,
}

impl Match {
    fn judge(&mut self, token: u32) {
        let difference = self.token ^ token;
        let symbol = u32::from(difference & (SYMBOLS as u32 - 1) != 0);
        self.record =
            (self.record << 2) | (u32::from(difference != 0) * WRONG_TOKEN) | (symbol * WRONG_SYMBOL);
    }
}

pub struct Matcher {
    past: [u32; PAST],
    now: u16,
    /// By the hash of some tokens, the place after them.
    places: [u16; 1 << PLACE_BITS],
    /// By the hash of fewer tokens, the token after them.
    followers: [u32; 1 << FOLLOWER_BITS],
    /// Two passages that are being followed, then a follower.
    pub matches: [Match; 3],
}

impl Matcher {
    /// The token so many places back.
    pub fn back(&self, count: u16) -> u32 {
        self.past[usize::from(self.now.wrapping_sub(count))]
    }

    /// Takes a token, and for each match a hash of the latest ones. A passage is left for one with that
    /// hash only when its record has one of its `faults`.
    #[inline(always)]
    pub fn record(&mut self, token: u32, hashes: [u32; 3], faults: [u32; 2]) {
        self.past[usize::from(self.now)] = token;
        self.now = self.now.wrapping_add(1);
        let [passages @ .., follower] = &mut self.matches;
        for (i, passage) in passages.iter_mut().enumerate() {
            passage.judge(token);
            let next = passage.place.wrapping_add(1);
            let found = replace(&mut self.places[(hashes[i] >> (32 - PLACE_BITS)) as usize], self.now);
            // Hashes collide, so at least the last symbol is compared.
            let alike =
                (self.past[usize::from(found.wrapping_sub(1))] ^ token).is_multiple_of(SYMBOLS as u32);
            let leaves = alike & (passage.record & faults[i] != 0) & (found != next);
            passage.place = select(leaves, found, next);
            passage.record = select(leaves, WRONG_SYMBOL, passage.record);
            passage.token = self.past[usize::from(passage.place)];
        }
        follower.judge(token);
        self.followers[usize::from(follower.place) % (1 << FOLLOWER_BITS)] = token;
        follower.place = (hashes[2] >> (32 - FOLLOWER_BITS)) as u16;
        follower.token = self.followers[usize::from(follower.place)];
    }
}

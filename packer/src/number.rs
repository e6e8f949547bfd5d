//! Coding one number, given clues to it.

use wide::u32x4;

use crate::bet::Bet;
use crate::clues::Clues;
use crate::coder::Channel;
use crate::model::Model;
use crate::spelling::{SPELLINGS, Spelling};
use crate::symbol::Kind;

const BET_BITS: u32 = 13;

/// Stands for the bits that are still open before the first digit.
const UNKNOWN: u32 = 32;

pub struct Numbers {
    pub model: Model,
    bets: [Bet; 1 << BET_BITS],
    pub spellings: [Spelling; SPELLINGS],
}

impl Numbers {
    /// See [`Clues::aside`].
    #[inline(never)]
    pub fn aside(
        &mut self,
        channel: &mut impl Channel,
        kind: Kind,
        field: u32,
        near: [u32; 2],
        wanted: u32,
    ) -> u32 {
        self.code(channel, kind as usize, &Clues::aside(field, near), wanted)
    }

    /// Browsers swap in optimised code only between calls, so this must stay a call.
    #[inline(never)]
    pub fn code(&mut self, channel: &mut impl Channel, spelling: usize, clues: &Clues, wanted: u32) -> u32 {
        let mut values = clues.guesses;
        let favourite = values.as_array()[0];
        let bet = (clues.bet.wrapping_mul(0x9e37_79b1) >> (32 - BET_BITS)) as usize;
        let odds = self.bets[bet].odds();
        let settled = odds.is_some_and(|odds| channel.flag(odds, wanted == favourite));
        channel.note(spelling, wanted, settled);
        if settled {
            self.bets[bet].learn(true);
            return favourite;
        }

        // A guess that has lost its bet gets a weight of its own, which learns to rule it out.
        let lost = values.simd_eq(u32x4::splat(favourite)) & u32x4::splat(odds.map_or(0, |_| u32::MAX));
        let (contexts, reasons) = (hash(clues.contexts, spelling), hash(clues.reasons | lost, 0));
        let spelling = &self.spellings[spelling % SPELLINGS];
        let [a, b, c, _] = values.to_array().map(|value| spelling.first(value));
        let (mut guesses, mut next) = (u32x4::new([a, b, c, 0]), spelling.first(wanted));
        let (mut low, mut bits) = (0, UNKNOWN);
        loop {
            let salt = |salt: u32| u32x4::splat(salt.wrapping_mul(0x2c1b_3c6d));
            let (contexts, reasons) = (contexts + salt(low << 6 | bits), reasons + salt(bits));
            let digit = self.model.digit(channel, contexts, reasons, guesses, next as usize) as u32;
            (low, bits) =
                if bits == UNKNOWN { spelling.range(digit as usize) } else { (low + (digit << bits), bits) };
            if bits == 0 {
                self.bets[bet].learn(low == favourite);
                return low;
            }
            bits -= 4;
            values |= guesses.simd_ne(u32x4::splat(digit));
            (guesses, next) = ((values - u32x4::splat(low)) >> bits, wanted.wrapping_sub(low) >> bits);
        }
    }
}

/// Equal values in different lanes hash differently.
#[inline(always)]
fn hash(values: u32x4, salt: usize) -> u32x4 {
    let salted = values + u32x4::splat((salt as u32 + 1) * 0x0123_4567);
    let product = salted * u32x4::new([0x9e37_79b1, 0x85eb_ca6b, 0xc2b2_ae35, 0x27d4_eb2f]);
    product ^ product >> 16_u32
}

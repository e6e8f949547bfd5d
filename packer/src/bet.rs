//! A short cut past the model: asking outright whether a guess is right.

use crate::coder::PRECISION;

/// The least odds, in percent, at which the question is asked. This trades size against time.
const SAFE: u32 = 65;

/// About how many outcomes are remembered.
const MEMORY: u32 = 64;

/// The odds in 2⁻²⁴, above a byte that counts the outcomes.
#[derive(Clone, Copy)]
pub struct Bet(u32);

impl Bet {
    /// The odds of winning, if they are good enough.
    pub fn odds(self) -> Option<u32> {
        let odds = self.0 >> (u32::BITS - PRECISION);
        (odds > (SAFE << PRECISION) / 100).then_some(odds)
    }

    /// Keeps the odds near the share of wins, and short of certainty.
    pub fn learn(&mut self, won: bool) {
        let (odds, count) = ((self.0 >> 8) as i32, self.0 & 0xff);
        let odds = odds + (i32::from(won) * 0xff_8000 - odds) / (count as i32 + 2);
        self.0 = (odds as u32) << 8 | (count + 1).min(MEMORY);
    }
}

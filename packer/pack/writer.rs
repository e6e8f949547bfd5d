//! The writing half of the entropy coder. It works backwards, so that the reader can go forwards.

use cgviz_packer::coder::{Channel, FLOOR, PRECISION};
use cgviz_packer::spelling::SPELLINGS;
use wide::i16x16;

use crate::ranges::Counts;

/// The channel for packing.
#[derive(Default)]
pub struct Writer {
    /// For each outcome, the odds of those before it, and its own.
    outcomes: Vec<(u64, u64)>,
    /// What each spelling has been used for.
    pub counts: [Counts; SPELLINGS],
}

impl Channel for Writer {
    fn digit(&mut self, odds: &i16x16, totals: &i16x16, wanted: usize) -> usize {
        let (width, total) = (odds.as_array()[wanted] as u64, totals.as_array()[wanted] as u64);
        self.outcomes.push((total - width, width));
        wanted
    }

    fn flag(&mut self, odds: u32, wanted: bool) -> bool {
        let odds = u64::from(odds);
        self.outcomes.push(if wanted { (0, odds) } else { (odds, (1 << PRECISION) - odds) });
        wanted
    }

    fn note(&mut self, spelling: usize, number: u32, settled: bool) {
        *self.counts[spelling].entry(number).or_insert(0) += u32::from(!settled);
    }
}

impl Writer {
    /// The packed form.
    pub fn finish(&self) -> Vec<u8> {
        let (mut state, mut words) = (FLOOR, Vec::new());
        for &(below, width) in self.outcomes.iter().rev() {
            if state >> (u64::BITS - PRECISION) >= width {
                words.push(state as u32);
                state >>= 32;
            }
            state = ((state / width) << PRECISION) + state % width + below;
        }
        words.extend([state as u32, (state >> 32) as u32]);
        words.iter().rev().flat_map(|word| word.to_le_bytes()).collect()
    }
}

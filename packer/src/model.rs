//! Softmax regression over fifteen digits, trained as it goes by AdaGrad (Duchi, Hazan and Singer, 2011).
//!
//! Each context owns a row of fifteen weights, and a digit's score is the sum over the rows in use.
//! Weights count in 2⁻¹¹ and probabilities in 2⁻¹⁵: whole numbers give every machine the same odds.

use bytemuck::cast;
use wide::{f32x4, i16x16, i32x4};

/// Half a megabyte, which stays in the cache. Waiting for memory would take longer than all the rest.
const PAIR_BITS: u32 = 13;

/// Probability one.
const ONE: i16 = i16::MAX;

/// A smaller miss than this teaches too little to be worth the time and the rows.
const NEAR_ENOUGH: i16 = ONE / 12;

/// The lane that is no digit's.
const TAG: usize = 15;

/// The most that a tag counts. Its step size is kept for good, since the statistics drift.
const MISSES: i16 = 0x1ff;

/// A row with more misses than `SETTLED` loses `WEAR` of them instead of being taken over.
const SETTLED: i16 = 8;
const WEAR: i16 = 4;

/// How likely each digit is. None is impossible, and the sum is at most one.
pub struct Odds(i16x16);

impl Odds {
    pub const BITS: u32 = 15;

    pub fn of(&self, digit: usize) -> u32 {
        self.0.as_array()[digit] as u32
    }
}

/// Two rows that share a line of the cache. A context may live in either.
///
/// A row's sixteenth lane is a tag: more bits of its context's hash, above the sum of its squared
/// misses in eighths.
#[repr(align(64))]
struct Pair([i16x16; 2]);

impl Pair {
    /// The row with this check, or else the one with less to lose; and all ones if it was found.
    fn find(&mut self, check: i16) -> (&mut i16x16, i16) {
        let [first, second] = [0, 1].map(|row| self.0[row].as_array()[TAG]);
        let rank = |tag: i16| if tag & !MISSES == check { -1 } else { tag & MISSES };
        (&mut self.0[usize::from(rank(second) < rank(first))], rank(first).min(rank(second)) >> 15)
    }
}

pub struct Model {
    pairs: [Pair; 1 << PAIR_BITS],
    rates: [i16; MISSES as usize + 1],
}

impl Model {
    pub const FRESH: Self = Self { pairs: [const { Pair([i16x16::ZERO; 2]) }; _], rates: [0; _] };

    /// Works out the step sizes, which fall as one over the root of the misses.
    pub fn start(&mut self) {
        let mut rate = 8192;
        for (misses, place) in (0..).zip(&mut self.rates) {
            while rate * rate * (misses + 3) > 55_000_000 {
                rate -= 1;
            }
            *place = rate as i16;
        }
    }

    /// The odds of a digit, from the hashes of its contexts.
    pub fn predict(&mut self, hashes: &[u32]) -> Odds {
        let mut scores = i16x16::ZERO;
        for (pair, check) in hashes.iter().map(locate) {
            let (row, found) = self.pairs[pair].find(check);
            scores = scores.saturating_add(*row & i16x16::splat(found));
        }
        scores.as_mut_array()[TAG] = i16::MIN;
        softmax(scores)
    }

    /// Takes a step down the gradient of a prediction's loss.
    pub fn learn(&mut self, hashes: &[u32], odds: &Odds, digit: usize) {
        let miss = ONE - odds.0.as_array()[digit];
        if miss < NEAR_ENOUGH {
            return;
        }
        let digits = i16x16::new([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
        let error = (digits.simd_eq(i16x16::splat(digit as i16)) & i16x16::splat(ONE)) - odds.0;
        let squared = ((i32::from(miss).pow(2) + (1 << 26)) >> 27) as i16;
        for (pair, check) in hashes.iter().map(locate) {
            let (row, found) = self.pairs[pair].find(check);
            if found == 0 {
                // A row that has learnt much is only worn down, until a newcomer can have it.
                if row.as_array()[TAG] & MISSES > SETTLED {
                    row.as_mut_array()[TAG] -= WEAR;
                    continue;
                }
                *row = i16x16::ZERO;
            }
            let misses = ((row.as_array()[TAG] & MISSES) + squared).min(MISSES);
            *row = row.saturating_add(error.mul_scale_round(i16x16::splat(self.rates[misses as usize])));
            row.as_mut_array()[TAG] = check | misses;
        }
    }
}

/// A context's pair of rows, and the check that goes in its tag.
fn locate(&hash: &u32) -> (usize, i16) {
    ((hash >> (32 - PAIR_BITS)) as usize, (hash >> 3) as i16 & !MISSES)
}

/// Odds in proportion to 2 to the power of each score.
fn softmax(scores: i16x16) -> Odds {
    // A float's bits are nearly its logarithm, in units of 2⁻²³.
    let power = |high_halves: i32x4| cast::<i32x4, f32x4>((high_halves >> 4_u32) + (127 << 23));
    let pairs: [i32x4; 2] = cast(scores);
    let powers = pairs.map(|pair| [power(pair << 16_u32), power(pair)]);
    let [a, b, c, d] = ((powers[0][0] + powers[0][1]) + (powers[1][0] + powers[1][1])).to_array();
    let scale = f32x4::splat(f32::from(ONE - 32) / ((a + b) + (c + d)));
    // Adding 2²³ leaves the whole part in the low bits.
    let share = |power: f32x4| cast::<f32x4, i32x4>(power * scale + 8_388_609.0);
    Odds(cast(powers.map(|[even, odd]| (share(even) & i32x4::splat(0xffff)) | share(odd) << 16_u32)))
}

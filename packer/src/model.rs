//! Softmax regression over sixteen digits, trained as it goes by AdaGrad (Duchi, Hazan and Singer, 2011).
//!
//! Each of four contexts owns a row of sixteen weights, and a digit's score is the sum over the rows in
//! use. Each of three guesses adds one more weight, its trust, to the score of the digit that it names.

use bytemuck::{cast, cast_ref};
use wide::{f32x4, i16x16, i32x4, u32x4};

use crate::coder::Channel;
use crate::odds::{ONE, softmax, totals, whole};

const GUESSES: usize = 3;

/// A quarter of a megabyte, which stays in the cache. Twice as much would save 2%, but take longer.
const ROW_BITS: u32 = 13;
const TRUST_BITS: u32 = 14;

/// A smaller miss than this teaches too little to be worth the time and the rows.
const NEAR_ENOUGH: i16 = ONE / 3;

/// A row's first step size. It falls as one over the root of the row's misses.
const RATE: f32 = 7300.0;

/// The most that a tag counts. Its step size is kept for good, since the statistics drift.
const MISSES: i32 = 0xff;

/// A row with more misses than `SETTLED` loses `WEAR` of them instead of being taken over.
const SETTLED: i32 = 15;
const WEAR: i32 = 8;

/// The digit of a guess that has already gone wrong.
const WRONG: usize = 16;

pub struct Model {
    rows: [i16x16; 1 << ROW_BITS],
    /// For each row, more bits of its context's hash, above the sum of its squared misses in eighths.
    tags: [u16; 1 << ROW_BITS],
    trust: [i16; 1 << TRUST_BITS],
    /// For each digit, ones in its lane.
    lanes: [i16x16; WRONG + 1],
    /// Those of the last two digits, in turn.
    lessons: [Lesson; 2],
    turn: bool,
}

/// What there is to learn from a digit.
struct Lesson {
    /// The outcome less the odds, for each digit; then zeros for `WRONG`.
    errors: [i16x16; 2],
    contexts: u32x4,
    reasons: u32x4,
    guesses: u32x4,
    digit: usize,
}

impl Model {
    #[cold]
    pub fn start(&mut self) {
        for digit in 0..WRONG {
            self.lanes[digit].as_mut_array()[digit] = -1;
        }
    }

    /// Codes a digit, given hashes of its contexts and of the reasons for its guesses.
    #[inline(always)]
    pub fn digit(
        &mut self,
        channel: &mut impl Channel,
        contexts: u32x4,
        reasons: u32x4,
        guesses: u32x4,
        wanted: usize,
    ) -> usize {
        let guesses = guesses.min(u32x4::splat(WRONG as u32));
        let mut scores = i16x16::ZERO;
        for (i, trust) in places(reasons, TRUST_BITS).into_iter().enumerate().take(GUESSES) {
            scores +=
                self.lanes[(guesses.as_array()[i] as usize).min(WRONG)] & i16x16::splat(self.trust[trust]);
        }
        let (_, found) = self.look_up(contexts);
        for (i, row) in places(contexts, ROW_BITS).into_iter().enumerate() {
            scores = scores.saturating_add(self.rows[row] & spread(found, i));
        }
        let odds = softmax(scores);
        let digit = channel.digit(&odds, &totals(odds), wanted);

        // Learning is a digit late, so that the processor can do it while it waits for the odds above.
        let lesson = &mut self.lessons[usize::from(self.turn)];
        lesson.errors[0] = (self.lanes[digit] & i16x16::splat(ONE)) - odds;
        (lesson.contexts, lesson.reasons, lesson.guesses, lesson.digit) = (contexts, reasons, guesses, digit);
        self.turn = !self.turn;
        self.learn();
        digit
    }

    /// The tags of the contexts' rows, and ones for those that are their own.
    #[inline(always)]
    fn look_up(&self, contexts: u32x4) -> (i32x4, i32x4) {
        let tags = i32x4::new(places(contexts, ROW_BITS).map(|row| self.tags[row].into()));
        (tags, (tags ^ checks(contexts)).simd_lt(i32x4::splat(MISSES + 1)))
    }

    /// Takes a step down the gradient of the older lesson's loss.
    #[inline(always)]
    fn learn(&mut self) {
        let lesson = &self.lessons[usize::from(self.turn)];
        let errors: &[i16; 32] = cast_ref(&lesson.errors);
        let miss = errors[lesson.digit % 16];
        if miss < NEAR_ENOUGH {
            return;
        }
        let (tags, found) = self.look_up(lesson.contexts);
        let misses = tags & i32x4::splat(MISSES);
        let spared = misses.simd_gt(i32x4::splat(SETTLED)) & !found;
        let squared = (i32::from(miss).pow(2) + (7 << 24)) >> 27;
        let misses = ((misses & found) + squared).min(i32x4::splat(MISSES));
        let tags = spared.select(tags - WEAR, checks(lesson.contexts) | misses).to_array();
        let rates = whole(f32x4::splat(RATE) / (misses + 1_i32).round_float().sqrt()) & !spared;
        for (i, row) in places(lesson.contexts, ROW_BITS).into_iter().enumerate() {
            let step = lesson.errors[0].mul_scale_round(spread(rates | rates << 16_u32, i));
            self.rows[row] = (self.rows[row] & spread(found | spared, i)).saturating_add(step);
            self.tags[row] = tags[i] as u16;
        }
        for (i, trust) in places(lesson.reasons, TRUST_BITS).into_iter().enumerate().take(GUESSES) {
            let step = errors[lesson.guesses.as_array()[i] as usize % 32] >> 6;
            self.trust[trust] = self.trust[trust].wrapping_add(step);
        }
    }
}

/// Indices from the high bits of hashes.
#[inline(always)]
fn places(hashes: u32x4, bits: u32) -> [usize; 4] {
    (hashes >> (32 - bits)).to_array().map(|place| place as usize)
}

/// The bits of hashes that go in tags.
#[inline(always)]
fn checks(hashes: u32x4) -> i32x4 {
    cast::<_, i32x4>(hashes) & i32x4::splat(0xffff & !MISSES)
}

/// One lane's bits, over and over.
#[inline(always)]
fn spread(lanes: i32x4, lane: usize) -> i16x16 {
    cast([i32x4::splat(lanes.as_array()[lane]); 2])
}

//! From the scores of sixteen digits to their odds.
//!
//! Floats only meet operations that IEEE 754 defines exactly, so every machine finds the same odds.

use core::array::from_fn;

use bytemuck::cast;
use wide::{f32x4, i16x8, i16x16, i32x4};

/// Probability one.
pub const ONE: i16 = i16::MAX;

/// Odds in proportion to 2 to the power of each score, which counts in 2⁻¹¹. None is zero, and their sum
/// is less than one.
#[inline(always)]
pub fn softmax(scores: i16x16) -> i16x16 {
    // A float's bits are nearly its logarithm, in units of 2⁻²³.
    let power = |high_halves: i32x4| cast::<i32x4, f32x4>((high_halves >> 4_u32) + (127 << 23));
    let pairs: [i32x4; 2] = cast(scores);
    let powers = pairs.map(|pair| [power(pair << 16_u32), power(pair)]);
    let [a, b, c, d] = ((powers[0][0] + powers[0][1]) + (powers[1][0] + powers[1][1])).to_array();
    let scale = f32x4::splat(f32::from(ONE - 32) / ((a + b) + (c + d)));
    cast(powers.map(|[even, odd]| whole(even * scale) | whole(odd * scale) << 16_u32))
}

/// Numbers below 2¹⁵, rounded, plus one. Adding 2²³ leaves them in the low bits.
#[inline(always)]
pub fn whole(numbers: f32x4) -> i32x4 {
    cast::<_, i32x4>(numbers + 8_388_609.0) & i32x4::splat(0xffff)
}

/// Each lane's sum with those before it.
#[inline(always)]
pub fn totals(odds: i16x16) -> i16x16 {
    let [low, high] = cast::<_, [i16x8; 2]>(odds).map(|mut half| {
        for step in [1, 2, 4] {
            half += i16x8::new(from_fn(|lane| if lane < step { 0 } else { half.as_array()[lane - step] }));
        }
        half
    });
    cast([low, high + i16x8::splat(low.as_array()[7])])
}

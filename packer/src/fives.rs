//! The powers of five with which Rust's standard library reads floats (Lemire, 2021).
//!
//! They are ten kilobytes that look like noise. So they are left out in packing, and worked out again.

const LEAST: i32 = -342;
const GREATEST: i32 = 308;

/// The table's length in bytes.
pub const LENGTH: usize = 16 * (GREATEST - LEAST + 1) as usize;

/// Writes the leading 128 bits of each power: the high half, then the low, each little-endian.
#[cold]
#[inline(never)]
pub fn write(table: &mut [u8; LENGTH]) {
    // 2¹⁰²⁴ × 5ᵖ rounded down, in digits of 32 bits, the highest first.
    let mut digits = [0_u32; 57];
    digits[24] = 1;
    let mut rising = digits;
    let entries = table.as_chunks_mut::<16>().0;
    for power in 0..=GREATEST {
        entries[(power - LEAST) as usize] = entry(leading(&rising));
        let mut carry = 0;
        for digit in rising.iter_mut().rev() {
            carry = 5 * u64::from(*digit) + (carry >> 32);
            *digit = carry as u32;
        }
    }
    for power in (LEAST..0).rev() {
        let mut rest = 0;
        for digit in &mut digits {
            rest = (rest % 5) << 32 | u64::from(*digit);
            *digit = (rest / 5) as u32;
        }
        // The library rounds up the reciprocals of the powers that fit in 64 bits.
        entries[(power - LEAST) as usize] = entry(leading(&digits) + u128::from(power >= -27));
    }
}

#[inline(never)]
fn leading(digits: &[u32]) -> u128 {
    let (mut bits, mut at) = (0, 0);
    while bits >> 127 == 0 {
        bits = bits << 1 | u128::from(digits[at / 32] >> (31 - at % 32) & 1);
        at += if bits == 0 && digits[at / 32] == 0 { 32 } else { 1 };
    }
    bits
}

fn entry(bits: u128) -> [u8; 16] {
    bits.rotate_left(64).to_le_bytes()
}

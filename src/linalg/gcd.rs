//! The greatest common divisor of long integers, which is nearly all the cost of exact arithmetic.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

/// gcd(a, b) by Lehmer's method: Euclid's steps are found from the leading 60 bits and applied
/// about 30 bits at a time. The binary method in num-bigint removes a bit or two a pass.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (a, b): (&BigUint, &BigUint) = (a.magnitude().max(b.magnitude()), a.magnitude().min(b.magnitude()));
    let (mut a, mut b) = (BigInt::from(a.clone()), BigInt::from(b.clone()));
    while !b.is_zero() {
        let shift = a.bits().saturating_sub(60) as usize;
        let leading = |value: &BigInt| (value >> shift).to_i64().unwrap_or(0);
        let (mut x, mut y) = (leading(&a), leading(&b));
        let (mut upper, mut lower) = ([1, 0], [0, 1]);
        // A quotient is certain when both ends of the range of the true values give it.
        while y + lower[0] > 0 && y + lower[1] > 0 {
            let quotient = (x + upper[0]) / (y + lower[0]);
            if quotient != (x + upper[1]) / (y + lower[1]) {
                break;
            }
            (upper, lower) = (lower, [upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]]);
            (x, y) = (y, x - quotient * y);
        }
        let mix = |row: [i64; 2]| &(&a * &BigInt::from(row[0])) + &(&b * &BigInt::from(row[1]));
        (a, b) = if upper[1] == 0 { (b.clone(), &a % &b) } else { (mix(upper), mix(lower)) };
    }
    a
}

//! Whole numbers of any length, by the school methods.
//!
//! Fractions stop at [`MAX_DIGITS`](super::MAX_DIGITS), where faster methods gain little. num-bigint
//! would add 6 kB of them to every download, so it only checks this file, in the tests.

use std::ops::{Add, Mul, Neg};

/// Bits of a digit. A product of two digits, with a carry and a sign, fits an `i64`.
const BITS: usize = 30;
const MASK: i64 = (1 << BITS) - 1;

/// A whole number. The default is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Integer {
    /// Never set for zero.
    negative: bool,
    /// The lowest first, and the last is not zero.
    digits: Vec<u32>,
}

impl Integer {
    fn new(negative: bool, mut digits: Vec<u32>) -> Integer {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        Integer { negative: negative && !digits.is_empty(), digits }
    }

    /// 10 to the power `count`, or one if that is negative.
    pub fn power_of_ten(count: i32) -> Integer {
        (0..count).fold(Integer::from(1), |tens, _| &tens * &Integer::from(10))
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Its magnitude.
    pub fn abs(&self) -> Integer {
        Integer::new(false, self.digits.clone())
    }

    /// The length of its magnitude in binary.
    pub fn bits(&self) -> usize {
        self.digits.last().map_or(0, |top| BITS * (self.digits.len() - 1) + top.ilog2() as usize + 1)
    }

    /// Its magnitude without the lowest `shift` bits. What is left must be less than 2⁶³.
    pub fn leading(&self, shift: usize) -> i64 {
        leading(&self.digits, shift)
    }

    /// This number times 2^`power`, or as it is if `power` is negative.
    pub fn doubled(&self, power: i32) -> Integer {
        let power = power.max(0) as usize;
        let mut digits = vec![0; power / BITS + self.digits.len() + 1];
        add_multiple(&mut digits[power / BITS..], &self.digits, 1 << (power % BITS));
        Integer::new(self.negative, digits)
    }

    /// The quotient, rounded towards zero, and the remainder. `divisor` must not be zero.
    pub fn divide(&self, divisor: &Integer) -> (Integer, Integer) {
        assert!(!divisor.is_zero());
        let (length, shift) = (divisor.digits.len(), divisor.bits().saturating_sub(BITS));
        // Rounding the divisor up makes each guess at a digit too small, if anything, and by at most three.
        let rough = divisor.leading(shift) + i64::from(shift > 0);
        let mut rest = self.digits.clone();
        rest.push(0);
        let mut quotient = vec![0; rest.len().saturating_sub(length)];
        for (place, digit) in quotient.iter_mut().enumerate().rev() {
            let window = &mut rest[place..=place + length];
            while !less(window, &divisor.digits) {
                let guess = (leading(window, shift) / rough).max(1);
                add_multiple(window, &divisor.digits, -guess);
                *digit += guess as u32;
            }
        }
        (Integer::new(self.negative != divisor.negative, quotient), Integer::new(self.negative, rest))
    }

    /// The number in decimal ASCII.
    pub fn text(&self) -> String {
        let (mut groups, mut rest, billion) = (Vec::new(), self.abs(), Integer::from(1_000_000_000));
        while rest.leading(rest.bits().saturating_sub(31)) >= 1_000_000_000 {
            let (quotient, group) = rest.divide(&billion);
            groups.push(group.leading(0));
            rest = quotient;
        }
        let mut text = format!("{}{}", if self.negative { "-" } else { "" }, rest.leading(0) as usize);
        while let Some(group) = groups.pop() {
            // A leading one keeps the group's zeros.
            text += &(group as usize + 1_000_000_000).to_string()[1..];
        }
        text
    }
}

fn digit(digits: &[u32], place: usize) -> i64 {
    digits.get(place).map_or(0, |&digit| digit.into())
}

fn leading(digits: &[u32], shift: usize) -> i64 {
    let (first, dropped) = (shift / BITS, shift % BITS);
    let upper = (1..4).rev().fold(0, |upper, place| upper << BITS | digit(digits, first + place));
    upper << (BITS - dropped) | digit(digits, first) >> dropped
}

/// Whether a < b. Either may end in zeros.
fn less(a: &[u32], b: &[u32]) -> bool {
    let mut gaps = (0..a.len().max(b.len())).rev().map(|place| digit(a, place) - digit(b, place));
    gaps.find(|&gap| gap != 0).is_some_and(|gap| gap < 0)
}

/// sum += factor·x, where the factor is of the size of a digit, and the result fits and is not negative.
fn add_multiple(sum: &mut [u32], x: &[u32], factor: i64) {
    let (mut place, mut carry) = (0, 0);
    while place < x.len() || carry != 0 {
        carry += i64::from(sum[place]) + if place < x.len() { factor * i64::from(x[place]) } else { 0 };
        sum[place] = (carry & MASK) as u32;
        (place, carry) = (place + 1, carry >> BITS);
    }
}

impl From<i64> for Integer {
    fn from(value: i64) -> Integer {
        let digit = |place: usize| (value.unsigned_abs() >> (BITS * place)) as u32 & MASK as u32;
        Integer::new(value < 0, vec![digit(0), digit(1), digit(2)])
    }
}

impl Add for &Integer {
    type Output = Integer;
    fn add(self, other: &Integer) -> Integer {
        let (large, small) = if less(&self.digits, &other.digits) { (other, self) } else { (self, other) };
        let mut digits = large.digits.clone();
        digits.push(0);
        add_multiple(&mut digits, &small.digits, if large.negative == small.negative { 1 } else { -1 });
        Integer::new(large.negative, digits)
    }
}

impl Mul for &Integer {
    type Output = Integer;
    fn mul(self, other: &Integer) -> Integer {
        let mut digits = vec![0; self.digits.len() + other.digits.len()];
        for (place, &digit) in other.digits.iter().enumerate() {
            add_multiple(&mut digits[place..], &self.digits, digit.into());
        }
        Integer::new(self.negative != other.negative, digits)
    }
}

impl Neg for &Integer {
    type Output = Integer;
    fn neg(self) -> Integer {
        Integer::new(!self.negative, self.digits.clone())
    }
}

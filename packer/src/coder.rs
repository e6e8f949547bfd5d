//! A range coder: each digit narrows an interval in proportion to its odds.

use crate::model::Odds;

/// Bytes of the interval that are in play. It is widened whenever it falls below `1 << 32`.
const WINDOW: usize = 5;
const FULL: u64 = 1 << (8 * WINDOW);

/// Writes or reads. One type does both, so that the rest of the crate is compiled once.
pub struct Coder<'a> {
    writing: bool,
    bytes: &'a mut [u8],
    at: usize,
    /// When writing, the interval's lower end; when reading, how far above it the message lies.
    point: u64,
    width: u64,
}

impl<'a> Coder<'a> {
    /// Panics later if `bytes` is too short.
    pub fn writer(bytes: &'a mut [u8]) -> Self {
        Self { writing: true, bytes, at: 0, point: 0, width: FULL }
    }

    /// Reads what a writer has left in `bytes`.
    pub fn reader(bytes: &'a mut [u8]) -> Self {
        let mut coder = Self { writing: false, ..Self::writer(bytes) };
        (0..WINDOW).for_each(|_| coder.shift());
        coder
    }

    /// Writes the digit `wanted`, or reads one if there is none. Returns the digit.
    pub fn code(&mut self, odds: &Odds, wanted: Option<u32>) -> usize {
        let unit = self.width >> Odds::BITS;
        let (mut digit, mut below) = (0, 0);
        loop {
            self.width = unit * u64::from(odds.of(digit));
            let found = wanted.map_or(self.point < below + self.width, |wanted| digit == wanted as usize);
            if found {
                break;
            }
            below += self.width;
            digit += 1;
        }
        self.narrow(below);
        digit
    }

    /// As `code`, for a number of up to 16 bits that are all even bets.
    pub fn bits(&mut self, count: u32, wanted: Option<u32>) -> u32 {
        self.width >>= count;
        let number = wanted.map_or(self.point / self.width, |wanted| u64::from(wanted) % (1 << count));
        self.narrow(number * self.width);
        number as u32
    }

    /// How many bits have been used so far, give or take a constant.
    pub fn spent(&self) -> f64 {
        let width = (self.width as f64).to_bits() as f64 / (1_u64 << 52) as f64;
        8.0 * self.at as f64 - width
    }

    /// Raises the interval's lower end, and widens the interval if need be.
    #[inline(always)]
    fn narrow(&mut self, below: u64) {
        self.point = if self.writing { self.point + below } else { self.point - below };
        while self.width < FULL >> 8 {
            self.width <<= 8;
            self.shift();
        }
    }

    /// Ends the writing, and returns its length.
    pub fn finish(&mut self) -> usize {
        (0..WINDOW).for_each(|_| self.shift());
        self.at
    }

    /// Moves the window on by a byte.
    fn shift(&mut self) {
        if self.writing {
            let mut carry = self.point >> (8 * WINDOW - 8);
            self.bytes[self.at] = 0;
            for byte in self.bytes[..=self.at].iter_mut().rev() {
                carry += u64::from(*byte);
                *byte = carry as u8;
                carry >>= 8;
                if carry == 0 {
                    break;
                }
            }
            self.point = (self.point << 8) % FULL;
        } else {
            self.point = self.point << 8 | u64::from(self.bytes[self.at]);
        }
        self.at += 1;
    }
}

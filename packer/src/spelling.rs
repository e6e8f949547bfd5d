//! Numbers as hexadecimal digits. Time goes by the digit, so common numbers get few.
//!
//! The first digit picks one of sixteen ranges, and the rest a number in that range, highest digit first.

/// A start, and how many bits are added to it: a multiple of four.
pub type Range = (u32, u32);

/// A number belongs to the first range that holds it. The last starts at zero and holds them all.
pub type Ranges = [Range; 16];

/// The other ranges lie below this, in units of the first range's width.
pub const REACH: u32 = 1 << 12;

/// How many spellings there are: one for each kind of number, and more for the symbols to name.
pub const SPELLINGS: usize = 32;

/// Ranges, and their inverse.
pub struct Spelling {
    ranges: Ranges,
    /// How far each number's first digit is from the last, so that zeros are a valid start.
    firsts: [u8; REACH as usize + 1],
}

impl Spelling {
    /// Takes ranges, the narrowest first.
    #[cold]
    #[inline(never)]
    pub(crate) fn set(&mut self, ranges: &Ranges) {
        self.ranges = *ranges;
        let unit = ranges[0].1;
        for (from_last, &(start, bits)) in (0..).zip(ranges.iter().rev()).skip(1) {
            self.firsts[(start >> unit) as usize..][..1 << (bits - unit)].fill(from_last);
        }
    }

    /// A number's first digit.
    pub(crate) fn first(&self, number: u32) -> u32 {
        15 ^ u32::from(self.firsts[(number >> self.ranges[0].1).min(REACH) as usize])
    }

    /// What a first digit stands for.
    pub(crate) fn range(&self, digit: usize) -> Range {
        self.ranges[digit % 16]
    }
}

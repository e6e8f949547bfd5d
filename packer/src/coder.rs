//! The reading half of an entropy coder, rANS (Duda, 2013): the likelier a digit, the fewer its bits.

use wide::{i8x16, i16x16};

/// The odds of the sixteen digits add up to less than 2 to this power.
pub const PRECISION: u32 = 15;

/// The state takes in a word whenever it falls below this.
pub const FLOOR: u64 = 1 << 32;

/// Where digits come from. Packing and unpacking differ in nothing else.
pub trait Channel {
    /// The next digit, given the odds of each and their running totals. Only packing knows `wanted`.
    fn digit(&mut self, odds: &i16x16, totals: &i16x16, wanted: usize) -> usize;

    /// Yes or no, given the odds of a yes.
    fn flag(&mut self, odds: u32, wanted: bool) -> bool;

    /// Tells of a number, and whether a bet has settled it, for packing to fit the spellings to.
    fn note(&mut self, _spelling: usize, _number: u32, _settled: bool) {}
}

/// The channel for unpacking.
pub struct Reader<'a> {
    state: u64,
    words: core::slice::Iter<'a, [u8; 4]>,
}

impl<'a> Reader<'a> {
    /// At the first digit.
    pub fn new(packed: &'a [u8]) -> Self {
        let mut reader = Self { state: 0, words: packed.as_chunks().0.iter() };
        reader.refill();
        reader.refill();
        reader
    }

    /// Where the state lies among the odds.
    fn point(&self) -> u32 {
        self.state as u32 % (1 << PRECISION)
    }

    /// Moves past an outcome, given the odds of those before it, and its own.
    #[inline(always)]
    fn pass(&mut self, below: u32, width: u32) {
        self.state = (self.state >> PRECISION) * u64::from(width) + u64::from(self.point() - below);
        if self.state < FLOOR {
            self.refill();
        }
    }

    fn refill(&mut self) {
        self.state =
            self.state << 32 | u64::from(self.words.next().map_or(0, |&word| u32::from_le_bytes(word)));
    }
}

impl Channel for Reader<'_> {
    #[inline(always)]
    fn digit(&mut self, odds: &i16x16, totals: &i16x16, _: usize) -> usize {
        let point = self.point() as i16;
        let digit = i8x16::from_i16x16_saturate(totals.simd_gt(i16x16::splat(point)))
            .to_bitmask()
            .trailing_zeros() as usize
            % 16;
        let (width, total) = (odds.as_array()[digit] as u16 as u32, totals.as_array()[digit] as u16 as u32);
        self.pass(total - width, width);
        digit
    }

    #[inline(always)]
    fn flag(&mut self, odds: u32, _: bool) -> bool {
        let yes = self.point() < odds;
        let (below, width) = if yes { (0, odds) } else { (odds, (1 << PRECISION) - odds) };
        self.pass(below, width);
        yes
    }
}

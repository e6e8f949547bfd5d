//! Fitting a spelling to the numbers that it is to spell.

use std::collections::BTreeMap;

use cgviz_packer::spelling::{REACH, Range, Ranges};

/// How often each number is spelt. One that bets always settle is there too, with zero.
pub type Counts = BTreeMap<u32, u32>;

/// Holds any number, in eight digits.
pub const ANY: Ranges = [(0, 28); 16];

/// The ranges that take the fewest digits, or nearly.
pub fn fit(counts: &Counts) -> Ranges {
    let all = counts.last_key_value().map_or(0, |(&largest, _)| (largest | 1).ilog2() / 4 * 4 + 4);
    let fits = (0..=all).step_by(4).map(|unit| greedy(counts, unit, all));
    fits.min_by_key(|ranges| cost(counts, ranges)).expect("there is a unit")
}

/// Picks ranges of at least `unit` bits one by one, each to save the most. Every number fits `all` bits.
fn greedy(counts: &Counts, unit: u32, all: u32) -> Ranges {
    let mut ranges = [(0, all); 16];
    for digit in 0..15 {
        let mut savings = BTreeMap::from([((0, unit), 0)]);
        for (&number, &count) in counts.iter().filter(|&(&number, _)| number >> unit < REACH) {
            let now = bits(&ranges, number);
            for bits in (unit..now.min(unit + REACH.ilog2() + 1)).step_by(4) {
                *savings.entry((number >> bits << bits, bits)).or_insert(0) +=
                    u64::from(count * (now - bits));
            }
        }
        ranges[digit] = savings.into_iter().max_by_key(|&(_, saving)| saving).expect("there is one").0;
    }
    ranges[..15].sort_by_key(|&(start, bits)| (bits, start));
    ranges
}

fn bits(ranges: &[Range], number: u32) -> u32 {
    let holding = ranges.iter().filter(|&&(start, bits)| number >> bits == start >> bits);
    holding.map(|&(_, bits)| bits).min().expect("the last range holds it")
}

fn cost(counts: &Counts, ranges: &Ranges) -> u64 {
    counts.iter().map(|(&number, &count)| u64::from(count) * u64::from(bits(ranges, number))).sum()
}

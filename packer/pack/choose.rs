//! Choosing the tokens, as the cheapest path from the first byte to the last.
//!
//! Prices are in bits, and include a charge for time: a byte that stands alone takes far longer to
//! unpack than one that is copied.

use std::collections::HashMap;

use cgviz_packer::codec::{REACH, SHORTEST, Token};
use cgviz_packer::history::{GROUPS, History};

/// The charge on a lone byte. Raising it by one saves about a quarter of the time, for 2% more bytes.
const TIME: f32 = 1.5;

/// The price of a copy and of a resumed one, before the bits of their numbers.
const COPY: f32 = 8.0;
const RESUME: f32 = 5.0;

/// How many earlier places are tried for a copy, and the most bytes that one may have.
const TRIES: usize = 256;
const LONGEST: usize = 256;

/// The cheapest way found to some place.
#[derive(Clone, Copy)]
struct Way {
    price: f32,
    last: Token,
    /// How far back its latest copy reached.
    distance: usize,
}

/// How many bytes a token stands for.
pub fn length(token: Token) -> usize {
    match token {
        Token::Byte(_) => 1,
        Token::Copy { length, .. } | Token::Resume(length) => length as usize,
    }
}

/// Tokens for `plain`, given what each of its bytes would cost alone.
pub fn tokens(plain: &[u8], prices: &[f32]) -> Vec<Token> {
    let mut ways = vec![Way { price: f32::INFINITY, last: Token::Byte(0), distance: 1 }; plain.len() + 1];
    ways[0].price = 0.0;
    let mut history = History::START;
    let mut counts = [0; GROUPS];
    // By group and first bytes: each place, and its number in the group.
    let mut places: HashMap<_, Vec<(usize, usize)>> = HashMap::new();
    for (at, &byte) in plain.iter().enumerate() {
        let here = ways[at];
        let mut offer = |last: Token, distance: usize, price: f32| {
            let (way, price) = (&mut ways[at + length(last)], here.price + price);
            if price < way.price {
                *way = Way { price, last, distance };
            }
        };
        let agreeing = |from: usize| {
            plain[from..].iter().zip(&plain[at..]).take(LONGEST).take_while(|(a, b)| a == b).count() as u32
        };
        let bits = |number: u32| (number as f32 + 1.0).log2();

        offer(Token::Byte(byte), here.distance, prices[at] + TIME);
        for length in SHORTEST..=at.checked_sub(here.distance).map_or(0, agreeing) {
            offer(Token::Resume(length), here.distance, RESUME + 1.2 * bits(length));
        }
        if let (Some(group), Some(first)) = (history.group(), plain.get(at..at + 3)) {
            let earlier = places.entry((group, first)).or_default();
            let mut shortest = SHORTEST;
            for &(from, number) in earlier.iter().rev().take(TRIES) {
                let rank = counts[group] - 1 - number;
                if rank >= REACH {
                    break;
                }
                let (rank, longest) = (rank as u32, agreeing(from));
                for length in shortest..=longest {
                    offer(
                        Token::Copy { rank, length },
                        at - from,
                        COPY + bits(rank + 2) + 1.2 * bits(length),
                    );
                }
                shortest = shortest.max(longest + 1);
            }
            earlier.push((at, counts[group]));
            counts[group] += 1;
        }
        history.record(byte);
    }
    let mut tokens = Vec::new();
    let mut at = plain.len();
    while at > 0 {
        tokens.push(ways[at].last);
        at -= length(ways[at].last);
    }
    tokens.reverse();
    tokens
}

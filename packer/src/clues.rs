//! Which parts of the history bear on each kind of number. They were picked by a search on cgviz's module.

use wide::u32x4;

use crate::history::History;
use crate::mix;
use crate::symbol::{INDEX_BITS, Kind, SYMBOLS, Symbol};

/// What is known of a number beforehand.
pub struct Clues {
    /// Circumstances that have statistics of their own.
    pub contexts: u32x4,
    /// Three likely values, and the circumstances that tell how likely each is.
    pub guesses: u32x4,
    pub reasons: u32x4,
    /// The circumstances of a bet on the first guess.
    pub bet: u32,
}

impl Clues {
    #[inline(always)]
    fn new(kind: Kind, contexts: [u32; 4], guesses: [(u32, u32); 3], bet: u32) -> Self {
        let [a, b, c] = guesses;
        let salt = (kind as u32) << 28;
        Self {
            contexts: u32x4::new(contexts),
            guesses: u32x4::new([a.0, b.0, c.0, 0]),
            reasons: u32x4::new([a.1, b.1, c.1, 0]) ^ u32x4::splat(salt),
            bet: bet ^ salt,
        }
    }

    /// For a number outside the history: a `field`, its last value, and what came just before.
    pub fn aside(field: u32, [last, before]: [u32; 2]) -> Self {
        let [a, b] = [last, before].map(|near| mix(mix(1, field), near));
        let guesses = [(last, field), (last.wrapping_add(1), field), (before, field)];
        Self::new(Kind::Plain, [0, field, a, b], guesses, a)
    }

    /// For the index of a symbol in a run, at some place in the module.
    #[inline(always)]
    pub fn symbol(history: &History, run: Kind, at: usize) -> Self {
        let [a, b, c] = history.matcher.matches.map(|found| found.token % SYMBOLS as u32);
        let [first, second, third] = history.matcher.matches.map(|found| found.record % 256);
        let agreement = u32::from(a == b) | u32::from(a == c) << 1 | u32::from(b == c) << 2;
        let bet = (first % 64) << 9 | (second % 64) << 3 | agreement;
        let symbols = |count| history.symbols(count);
        let (contexts, reasons) = if run == Kind::Code {
            let [top, next] = [0, 1].map(|below| stacked(history, below));
            let block = history.block() << 20;
            (
                [0, top, symbols(2), block | next],
                [block | (first % 16), second << 3 | agreement, block | symbols(1)],
            )
        } else {
            // Tables repeat their layout every few words.
            let column = history.matcher.back(16) << 2 | (at as u32 % 4);
            let wide = if run == Kind::Text { history.word } else { column };
            ([0, symbols(1), symbols(2), wide], [first, second << 3 | agreement, third])
        };
        Self::new(run, contexts, [(a, reasons[0]), (b, reasons[1]), (c, reasons[2])], bet)
    }

    /// For the operand of the symbol with some index.
    #[inline(always)]
    pub fn operand(history: &History, index: u32, symbol: &Symbol) -> Self {
        let kind = symbol.operand;
        let [a, b, c] = history.matcher.matches.map(|found| {
            (
                found.token >> INDEX_BITS,
                (found.record % 64) << 1 | u32::from(found.token % SYMBOLS as u32 == index),
            )
        });
        let symbols = |count| history.symbols(count);
        let (last, top) = (history.last[kind as usize], stacked(history, 0));
        // The symbol and the two before it.
        let three = symbols(2) << 10 ^ index;
        let function = history.function;
        let (contexts, guesses) = match kind {
            Kind::Get => (
                [
                    0,
                    history.fresh,
                    mix(function << 8 | history.fresh, history.stacked(0)),
                    history.local << 11 | symbols(1),
                ],
                [(history.renamed(a.0), a.1), b, (history.unread % 256, three)],
            ),
            Kind::Put => (
                [0, top, function, last],
                [(history.local, three), (history.renamed(a.0), a.1), (history.fresh, index)],
            ),
            Kind::Function => ([0, history.depth.into(), stacked(history, 1), symbols(1)], [a, b, (last, 0)]),
            Kind::Label => {
                let nesting = history.nesting.into();
                (
                    [nesting, symbols(3), history.block() << 11 | index, last << 11 | index],
                    [a, b, (nesting, 0)],
                )
            }
            Kind::Offset | Kind::OddOffset => {
                let (near, shift) = (history.offset(symbol), kind.shift());
                let shifted = a.0.wrapping_add(history.shifts[kind as usize]);
                (
                    [0, function, near << 11 | index, mix(history.stacked(1), index)],
                    [(shifted >> shift, a.1), (b.0 >> shift, b.1), ((near + 4) >> shift, three)],
                )
            }
            // A string's address is followed by its length, and the next string by this one's end.
            Kind::Address => (
                [0, index, three, top],
                [(last + history.last[Kind::Integer as usize], symbols(1)), b, (last, 0)],
            ),
            _ => (
                [index, top << 11 | index, history.matcher.back(1) << 4 ^ index, mix(symbols(3), index)],
                [a, c, (last, three)],
            ),
        };
        Self::new(kind, contexts, guesses, guesses[0].1 << 1 | u32::from(guesses[0].0 == guesses[1].0))
    }
}

/// The symbol that put a value on the stack, above the stack's depth.
fn stacked(history: &History, below: u8) -> u32 {
    (history.stacked(below) % SYMBOLS as u32) << 8 | u32::from(history.depth)
}

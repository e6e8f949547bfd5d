//! Numbering the symbols, and choosing the spelling that follows each.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use cgviz_packer::symbol::{KINDS, Kind, SYMBOLS, Symbol, Token};

/// So many symbols of code come first, by frequency. The rest are sorted, which makes them cheap to list.
const COMMON: usize = 80;

/// So many of those have a spelling to themselves for what follows.
const LEADING: usize = 12;

/// The spellings beyond those of the kinds.
const CYRILLIC: u8 = KINDS as u8;
const OTHER_SCRIPT: u8 = CYRILLIC + 1;
const AFTER_VALUE: u8 = CYRILLIC + 2;
const AFTER_FLOAT: u8 = CYRILLIC + 3;
const AFTER_LEADING: u8 = CYRILLIC + 4;

/// A symbol, and a token that does not have its index yet.
pub type Piece = (Symbol, Token);

/// Pieces of one kind.
pub type Run = (Kind, Vec<Piece>);

/// The symbol for just these bytes, if they fit.
pub fn literal(bytes: &[u8]) -> Option<Symbol> {
    let mut symbol = Symbol { length: bytes.len() as u8, ..Symbol::default() };
    symbol.text.get_mut(..bytes.len())?.copy_from_slice(bytes);
    Some(symbol)
}

/// Gives the tokens their indices, and returns the dictionary unless it is too large.
pub fn number(runs: &mut [Run]) -> Option<Vec<Symbol>> {
    let mut counts = BTreeMap::new();
    for (kind, pieces) in &*runs {
        pieces.iter().for_each(|piece| *counts.entry((*kind == Kind::Code, piece.0)).or_insert(0) += 1);
    }
    let mut entries: Vec<_> = counts.keys().copied().collect();
    let data = entries.partition_point(|&(code, _)| !code);
    entries[data..].sort_by_key(|entry| Reverse(counts[entry]));
    entries.get_mut(data + COMMON..).unwrap_or_default().sort_by_key(|(_, symbol)| symbol.text);
    // Code starts at zero, so that the ranges of its spellings line up with its frequencies.
    entries.rotate_left(data);
    let indices: BTreeMap<_, _> = entries.iter().zip(0..).collect();
    for (kind, pieces) in runs {
        pieces.iter_mut().for_each(|(symbol, token)| token.index = indices[&(*kind == Kind::Code, *symbol)]);
    }
    let symbols = entries.iter().enumerate().map(|(index, &(code, symbol))| Symbol {
        spelling: if code { after_code(index, &symbol) } else { after_letter(&symbol) },
        ..symbol
    });
    (entries.len() <= SYMBOLS).then(|| symbols.collect())
}

fn after_code(index: usize, symbol: &Symbol) -> u8 {
    match symbol.text[0] {
        _ if index < LEADING => AFTER_LEADING + index as u8,
        0x2b | 0x44 | 0x99..=0xa6 | 0xb7..=0xbb => AFTER_FLOAT,
        _ if symbol.effect % 2 == 1 => AFTER_VALUE,
        _ => Kind::Code as u8,
    }
}

/// A letter is likely to be followed by more of its script. Spaces and signs leave the script as it is.
fn after_letter(symbol: &Symbol) -> u8 {
    match symbol.text[0] {
        b'a'..=b'z' | b'A'..=b'Z' => Kind::Text as u8,
        0xd0..=0xd3 if symbol.length > 1 => CYRILLIC,
        0xd4..=0xdf if symbol.length > 1 => OTHER_SCRIPT,
        _ => 0,
    }
}

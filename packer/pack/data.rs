//! Everything but code as symbols: letters in text, and bytes in the rest.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use cgviz_packer::fives;
use cgviz_packer::symbol::{Kind, Token};

use crate::dictionary::{Piece, Run, literal};

/// A shorter stretch of text is not worth a run of its own.
const SHORTEST_TEXT: usize = 48;

/// A letter that is rarer than this, or not among so many of the commonest, is spelt out in bytes.
const RARE: usize = 6;
const LETTERS: usize = 512;

/// The runs for some bytes.
pub fn runs(bytes: &[u8]) -> Vec<Run> {
    let mut table = [0; fives::LENGTH];
    fives::write(&mut table);
    let Some(place) = bytes.windows(table.len()).position(|window| window == table) else {
        return split(bytes);
    };
    let fives = vec![(Kind::Raw, vec![Piece::default()])];
    [split(&bytes[..place]), fives, split(&bytes[place + table.len()..])].concat()
}

/// Tells text from the rest.
fn split(bytes: &[u8]) -> Vec<Run> {
    let mut letters = Vec::new();
    for chunk in bytes.utf8_chunks() {
        letters.extend(chunk.valid().split_inclusive(|_| true).map(str::as_bytes));
        letters.extend(chunk.invalid().chunks(1));
    }
    let common = common(&letters);
    let printable = |letter: &[u8]| matches!(letter, [b'\n' | b' '..=b'~'] | [_, _, ..]);
    let mut runs: Vec<Run> = Vec::new();
    for stretch in letters.chunk_by(|a, b| printable(a) == printable(b)) {
        let text = printable(stretch[0]) && stretch.len() >= SHORTEST_TEXT;
        let kind = if text { Kind::Text } else { Kind::Binary };
        let pieces = stretch
            .iter()
            .flat_map(|letter| letter.chunks(if text && common.contains(letter) { letter.len() } else { 1 }))
            .map(|bytes| (literal(bytes).expect("a letter is short"), Token::default()));
        match runs.last_mut() {
            Some((last, run)) if *last == kind => run.extend(pieces),
            _ => runs.push((kind, pieces.collect())),
        }
    }
    runs
}

fn common<'a>(letters: &[&'a [u8]]) -> BTreeSet<&'a [u8]> {
    let mut counts = BTreeMap::new();
    letters.iter().for_each(|&letter| *counts.entry(letter).or_insert(0) += 1);
    let mut common: Vec<_> = counts.into_iter().filter(|&(_, count)| count >= RARE).collect();
    common.sort_by_key(|&(_, count)| Reverse(count));
    common.into_iter().take(LETTERS).map(|(letter, _)| letter).collect()
}

//! Function bodies as symbols and operands.

use std::collections::BTreeMap;

use cgviz_packer::symbol::{CLOSES, DATA_START, FRAME, FRAMED, Kind, LAST, OPENS, SIGNED, Symbol, Token};

use crate::dictionary::{Piece, literal};
use crate::wasm::{Cursor, Module};

/// Operands of every kind are less than this.
const LARGE: u32 = 1 << 20;

/// A long constant that comes so often is worth a symbol.
const COMMON: usize = 8;

const GET: u8 = 0x20;
const I32_CONST: u8 = 0x41;
const I32_ADD: u8 = 0x6a;

/// The pieces of all the bodies, unless one of them cannot be read.
pub fn pieces(module: &Module) -> Option<Vec<Piece>> {
    let mut pieces = Vec::new();
    for &bytes in &module.bodies {
        body(module, Cursor(bytes), &mut pieces)?;
    }
    adopt_constants(&mut pieces);
    Some(pieces)
}

/// Gives each common long constant a symbol of its own.
fn adopt_constants(pieces: &mut [Piece]) {
    let mut counts = BTreeMap::new();
    for (symbol, token) in &*pieces {
        *counts.entry((*symbol, token.raw)).or_insert(0) += 1;
    }
    for (symbol, token) in pieces {
        if symbol.raw > 0 && counts[&(*symbol, token.raw)] >= COMMON {
            let text = [&symbol.text[..symbol.length.into()], &token.raw[..symbol.raw.into()]].concat();
            if let Some(Symbol { length, text, .. }) = literal(&text) {
                *symbol = Symbol { length, text, raw: 0, ..*symbol };
            }
        }
    }
}

fn body(module: &Module, mut rest: Cursor, pieces: &mut Vec<Piece>) -> Option<()> {
    // The locals come in groups, each a count and a type.
    let groups = rest.number()?;
    pieces.push(around(&[], Kind::Label, groups, &[])?);
    pieces.last_mut()?.0.flags = OPENS;
    for _ in 0..groups {
        pieces.push(around(&[], Kind::Integer, rest.number()?, &[rest.byte()?])?);
    }
    let mut frame = None;
    while !rest.0.is_empty() {
        let mut bytes = rest.instruction()?;
        let mut flags = 0;
        // Reading the frame is a part of what uses it, unless that comes later.
        if frame.is_some_and(|frame| bytes == [GET, frame]) {
            flags = FRAMED;
            let uses = matches!(rest.0, [0x28..=0x35, ..] | [0xfd, 0..=10, ..]) || sum(rest).is_some();
            bytes = if uses { rest.instruction()? } else { &[] };
        }
        let (mut symbol, token) = match bytes {
            [] => (Symbol::default(), Token::default()),
            _ => instruction(module, bytes, &mut rest)?,
        };
        if flags == FRAMED {
            symbol.effect = 1;
        }
        // A prologue is global.get 0; i32.const; i32.sub; local.tee.
        if let ([0x22, local @ ..0x80], [.., (get, _), _, (sub, _)]) = (bytes, &pieces[..])
            && [get.text[0], sub.text[0]] == [0x23, 0x6b]
        {
            (frame, flags) = (Some(*local), FRAME);
        }
        symbol.flags |= flags;
        pieces.push((symbol, token));
        if bytes.first() == Some(&0x0e) {
            for _ in 0..=token.operand {
                pieces.push(around(&[], Kind::Label, rest.number()?, &[])?);
            }
        }
    }
    let (end, _) = pieces.last_mut()?;
    end.flags |= LAST;
    (end.flags & CLOSES != 0).then_some(())
}

/// The constant, if an `i32.const` and an `i32.add` come next and it could be an offset.
fn sum(mut rest: Cursor) -> Option<u32> {
    let constant = small(rest.instruction()?.strip_prefix(&[I32_CONST])?)?;
    (constant < LARGE && rest.byte()? == I32_ADD).then_some(constant)
}

/// A signed number, unless it is negative.
fn small(bytes: &[u8]) -> Option<u32> {
    Cursor(bytes).number().filter(|_| bytes.last() < Some(&0x40))
}

/// The piece for an instruction, and for the next too if that adds its constant.
fn instruction(module: &Module, bytes: &[u8], rest: &mut Cursor) -> Option<Piece> {
    let (opcode, operands) = bytes.split_at(1);
    let with = |kind| around(opcode, kind, Cursor(operands).number()?, &[]);
    let offset = |number: u32| if number.is_multiple_of(4) { Kind::Offset } else { Kind::OddOffset };
    let mut effect = module.effect(bytes);
    let (mut symbol, mut token) = match *bytes {
        [0x0c | 0x0d, ..] => with(Kind::Label)?,
        [0x0e, ..] => with(Kind::Integer)?,
        [0x10, ..] => with(Kind::Function)?,
        [GET, ..] => with(Kind::Get)?,
        [0x21 | 0x22, ..] => with(Kind::Put)?,
        [0x28..=0x3e, ..] | [0xfd, 0..=11 | 84..=93, ..] => {
            let (head, mut tail) = bytes.split_at(if bytes[0] == 0xfd { 3 } else { 2 });
            let mut cursor = Cursor(tail);
            let number = cursor.number()?;
            tail = cursor.0;
            let narrow = matches!(bytes[0], 0x2c..=0x33 | 0x3a..=0x3d);
            let kind = if number >= LARGE {
                Kind::Address
            } else if narrow {
                Kind::OddOffset
            } else {
                offset(number)
            };
            around(head, kind, number, tail).or_else(|| raw(bytes, head.len()))?
        }
        [I32_CONST | 0x42, ..] => match small(operands).filter(|&number| number < DATA_START + LARGE) {
            Some(number) => {
                let added = bytes[0] == I32_CONST && number < LARGE && rest.0.first() == Some(&I32_ADD);
                let (mut symbol, token) = if added {
                    effect = 3;
                    around(opcode, offset(number), number, &[rest.byte()?])?
                } else {
                    with(if number < LARGE { Kind::Integer } else { Kind::Address })?
                };
                symbol.flags = SIGNED;
                (symbol, token)
            }
            None => raw(bytes, 1)?,
        },
        [0x43 | 0x44, ..] => raw(bytes, 1)?,
        [0xfd, 12 | 13, ..] => raw(bytes, 2)?,
        _ => (literal(bytes)?, Token::default()),
    };
    symbol.flags |= match bytes[0] {
        0x02..=0x04 => OPENS,
        0x0b => CLOSES,
        _ => 0,
    };
    *(if symbol.operand == Kind::Function { &mut token.effect } else { &mut symbol.effect }) = effect;
    Some((symbol, token))
}

/// An operand between two texts, if neither it nor the second is too large.
fn around(head: &[u8], kind: Kind, number: u32, tail: &[u8]) -> Option<Piece> {
    let operand = if kind == Kind::Address { number - DATA_START } else { number };
    let symbol = Symbol { operand: kind, tail: tail.len() as u8, ..literal(&[head, tail].concat())? };
    (operand < LARGE && tail.len() < 2).then_some((symbol, Token { operand, ..Token::default() }))
}

/// So many bytes of text, and the rest raw.
fn raw(bytes: &[u8], head: usize) -> Option<Piece> {
    let (text, rest) = bytes.split_at(head);
    let raw = literal(rest)?;
    Some((Symbol { raw: raw.length, ..literal(text)? }, Token { raw: raw.text, ..Token::default() }))
}

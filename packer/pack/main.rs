//! `pack PLAIN PACKED`: compresses a file for [`cgviz_packer::Unpacker`].

mod choose;

use cgviz_packer::alphabet::COMMON;
use cgviz_packer::codec::{Codec, HEADER, Tables, Token};
use cgviz_packer::coder::Coder;
use cgviz_packer::fives;
use cgviz_packer::grammar::KINDS;
use cgviz_packer::history::History;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, plain, packed] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("usage: pack PLAIN PACKED".into());
    };
    Ok(std::fs::write(packed, pack(&std::fs::read(plain)?))?)
}

fn pack(plain: &[u8]) -> Vec<u8> {
    let mut table = [0; fives::LENGTH];
    fives::write(&mut table);
    let mut plain = plain.to_vec();
    let place = plain.windows(table.len()).position(|window| window == table);
    if let Some(place) = place {
        plain[place..][..table.len()].fill(0);
    }
    // A first pass without copies finds what each byte would cost.
    let bytes: Vec<_> = plain.iter().map(|&byte| Token::Byte(byte)).collect();
    let (_, prices) = encode(&plain, &bytes);
    let (mut packed, _) = encode(&plain, &choose::tokens(&plain, &prices));
    packed[HEADER - 4..HEADER].copy_from_slice(&place.map_or(u32::MAX, |place| place as u32).to_le_bytes());
    packed
}

/// The packed form, and the bits that each token took.
fn encode(plain: &[u8], tokens: &[Token]) -> (Vec<u8>, Vec<f32>) {
    let mut packed = header(plain, tokens);
    // No byte has more than three digits, and no digit takes more than 15 bits.
    packed.resize(HEADER + 6 * plain.len() + 8, 0);
    let (header, body) = packed.split_at_mut(HEADER);
    let (mut tables, mut copy) = (fresh_tables(), vec![0; plain.len()]);
    let mut codec = Codec::new(&mut tables, header, Coder::writer(body), &mut copy);
    let price = |&token| {
        let before = codec.coder.spent();
        codec.token(Some(token));
        (codec.coder.spent() - before) as f32
    };
    let prices = tokens.iter().map(price).collect();
    let length = HEADER + codec.coder.finish();
    packed.truncate(length);
    (packed, prices)
}

/// For each kind of field, the bytes that most often stand alone.
fn header(plain: &[u8], tokens: &[Token]) -> Vec<u8> {
    let mut counts = [[0; 256]; KINDS];
    let (mut history, mut bytes) = (History::START, plain.iter());
    for &token in tokens {
        if let Token::Byte(byte) = token {
            counts[history.kind() as usize][usize::from(byte)] += 1;
        }
        bytes.by_ref().take(choose::length(token)).for_each(|&byte| history.record(byte));
    }
    let common = |counts: &[i32; 256]| {
        let mut bytes: Vec<u8> = (0..=255).collect();
        bytes.sort_by_key(|&byte| -counts[usize::from(byte)]);
        bytes.into_iter().take(COMMON)
    };
    counts.iter().flat_map(common).collect()
}

/// They are too large to be made on an ordinary stack.
fn fresh_tables() -> Box<Tables> {
    let builder = std::thread::Builder::new().stack_size(4 * size_of::<Tables>());
    builder.spawn(|| Box::new(Tables::FRESH)).expect("a thread starts").join().expect("it does not panic")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The packed length without the header, once the bytes have been seen to come back.
    fn round_trip(plain: &[u8]) -> usize {
        let (mut packed, mut back) = (pack(plain), vec![0; plain.len()]);
        let mut tables = fresh_tables();
        let mut unpacker = cgviz_packer::Unpacker::new(&mut tables, &mut back, &mut packed);
        while unpacker.advance() {}
        assert!(back == plain, "{} bytes came back changed", plain.len());
        packed.len() - HEADER
    }

    fn noise(length: usize) -> Vec<u8> {
        let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
        std::iter::successors(Some(1), next).take(length).map(|state| (state >> 56) as u8).collect()
    }

    /// A module whose one function has these instructions.
    fn module(code: &[u8]) -> Vec<u8> {
        [b"\0asm\x01\0\0\0\x0a\0\x01\0\0", code, b"\x0b"].concat()
    }

    #[test]
    fn short_inputs_come_back() {
        for length in 0..4 {
            round_trip(&noise(length));
        }
    }

    #[test]
    fn noise_comes_back_and_hardly_grows() {
        assert!(round_trip(&noise(20_000)) < 23_000);
        assert!(round_trip(&module(&noise(20_000))) < 23_000);
    }

    #[test]
    fn repeats_cost_little_even_when_they_overlap() {
        assert!(round_trip(&[7; 1000]) < 100);
        assert!(round_trip(&noise(1000).repeat(5)) < 1400);
    }

    #[test]
    fn the_powers_of_five_cost_little() {
        let mut table = [0; fives::LENGTH];
        fives::write(&mut table);
        // A fifth is 0.001100110011… in binary, and is rounded up.
        let fifth = [[0xcc; 8], 0xcccc_cccc_cccc_cccd_u64.to_le_bytes()];
        assert_eq!(&table[16 * 341..][..16], fifth.as_flattened());
        assert!(round_trip(&[&b"before"[..], &table, b"after"].concat()) < 200);
    }

    #[test]
    fn code_costs_less_than_twice_its_information() {
        // local.get 0; i32.const _; i32.add; local.set 0, with four random bits in each constant.
        let add = |&byte: &u8| [0x20, 0, 0x41, byte >> 4, 0x6a, 0x21, 0];
        let code: Vec<u8> = noise(500).iter().flat_map(add).collect();
        assert!(round_trip(&module(&code)) < 2 * 500 * 4 / 8);
    }
}

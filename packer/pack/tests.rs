//! Round trips, and what they cost.

use cgviz_packer::{Unpacker, fives};

use super::*;

/// The packed length less that of nothing, once the bytes have been seen to come back.
fn round_trip(plain: &[u8]) -> usize {
    static EMPTY: std::sync::LazyLock<usize> = std::sync::LazyLock::new(|| pack(&[]).len());
    let (packed, mut back, mut tables) = (pack(plain), vec![0; plain.len() + SLACK], fresh_tables());
    let mut unpacker = Unpacker::new(&mut tables, &mut back, &packed);
    while unpacker.advance() {}
    assert!(back.starts_with(plain), "{} bytes came back changed", plain.len());
    packed.len().saturating_sub(*EMPTY)
}

/// The same, for a module that must not fall back on being packed as data.
fn round_trip_as_code(plain: &[u8]) -> usize {
    assert!(module_runs(plain).and_then(|runs| pack_runs(plain, runs)).is_some(), "it is packed as data");
    round_trip(plain)
}

fn noise(length: usize) -> Vec<u8> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(Some(1), next).take(length).map(|state| (state >> 56) as u8).collect()
}

/// A number in groups of seven bits, the last of which is below `limit`.
fn number(number: usize, limit: usize) -> Vec<u8> {
    if number < limit {
        return vec![number as u8];
    }
    [vec![number as u8 | 0x80], self::number(number >> 7, limit)].concat()
}

fn counted(bytes: &[u8]) -> Vec<u8> {
    [&number(bytes.len(), 0x80), bytes].concat()
}

/// A module whose functions have these instructions, and two groups of locals each.
fn module(functions: &[&[u8]]) -> Vec<u8> {
    let bodies =
        functions.iter().flat_map(|code| counted(&[b"\x02\x03\x7f\x01\x7c", *code, b"\x0b"].concat()));
    let code: Vec<_> = number(functions.len(), 0x80).into_iter().chain(bodies).collect();
    [&b"\0asm\x01\0\0\0\x0a"[..], &counted(&code), b"\x0b\x03end"].concat()
}

/// A prologue, the uses of its frame, and an operand of each other form.
const VARIED: &[&[u8]] = &[
    b"\x23\0\x41\x10\x6b\x22\x02\x24\0",
    b"\x20\x02\x20\x02\x28\x02\x0c\x36\x02\x05",
    b"\x20\x02\x41\x08\x6a\x10\x83\x01\x20\x02\x2d\0\x07\x20\x02\xfd\0\x04\x10",
    b"\x02\x40\x03\x7f\x0e\x02\0\x01\0\x0d\x01\x0b\x0b",
    b"\x41\x7f\x41\x90\x80\xc8\0\x42\xff\xff\xff\xff\xff\xff\xff\xff\xff\0",
    b"\x28\x02\x90\x80\x48\x28\x02\xff\xff\xff\xff\x0f",
    b"\x44sixty-4!\x43four\xfd\x0csixteen bytes...\xfd\x54\0\x09\x03\xfd\x15\x01",
    b"\xfc\x0a\0\0\x11\x05\0\x21\x80\x02",
];

#[test]
fn short_inputs_come_back() {
    for length in 0..4 {
        round_trip(&noise(length));
    }
    round_trip_as_code(&module(&[]));
}

#[test]
fn noise_comes_back_and_hardly_grows() {
    assert!(round_trip(&noise(20_000)) < 23_000);
    assert!(round_trip(&module(&[&noise(20_000)])) < 23_000);
}

#[test]
fn repeats_cost_little_even_when_they_overlap() {
    assert!(round_trip(&[7; 1000]) < 100);
    assert!(round_trip(&noise(1000).repeat(5)) < 1600);
}

#[test]
fn text_comes_back_in_any_script_and_with_any_number_of_letters() {
    assert!(round_trip("Steepest descent, наискорейший спуск, تندترین کاهش. ".repeat(99).as_bytes()) < 500);
    round_trip(('一'..).take(3000).collect::<String>().repeat(6).as_bytes());
}

#[test]
fn the_powers_of_five_cost_little() {
    let mut table = [0; fives::LENGTH];
    fives::write(&mut table);
    // A fifth is 0.001100110011… in binary, and is rounded up.
    let fifth = [[0xcc; 8], 0xcccc_cccc_cccc_cccd_u64.to_le_bytes()];
    assert_eq!(&table[16 * 341..][..16], fifth.as_flattened());
    assert!(round_trip(&[&b"before"[..], &table, b"after"].concat()) < 200);
    assert!(round_trip(&table) < 200);
}

#[test]
fn code_costs_less_than_twice_its_information() {
    // local.get 0; i32.const _; i32.add; local.set 0, with four random bits in each constant.
    let add = |&byte: &u8| [0x20, 0, 0x41, byte >> 4, 0x6a, 0x21, 0];
    let code: Vec<u8> = noise(2000).iter().flat_map(add).collect();
    assert!(round_trip_as_code(&module(&[&code])) < 2 * 2000 * 4 / 8);
}

#[test]
fn every_form_of_instruction_is_packed_as_code() {
    round_trip_as_code(&module(VARIED));
    round_trip_as_code(&module(&[&VARIED.concat(), &[], &VARIED.concat().repeat(200)]));
}

#[test]
fn operands_come_back_on_both_sides_of_each_power_of_two() {
    let values = (0..32).flat_map(|bits| [(1 << bits) - 1, 1 << bits]);
    let code = values.flat_map(|value| [vec![0x41], number(value, 0x40), vec![0x28, 2], number(value, 0x80)]);
    round_trip_as_code(&module(&[&code.flatten().collect::<Vec<_>>()]));
}

#[test]
fn code_that_symbols_cannot_render_comes_back() {
    let padded = b"\x20\x80\x80\0".to_vec();
    let too_large = b"\x10\xff\xff\xff\x7f".to_vec();
    let too_varied = (0..3000).flat_map(|global| [vec![0x23], number(global, 0x80)].concat()).collect();
    for code in [padded, too_large, too_varied] {
        round_trip(&module(&[&code]));
    }
}

#[test]
fn damaged_modules_come_back() {
    let whole = module(&[&VARIED.concat(), VARIED[1]]);
    for (at, byte) in noise(whole.len()).into_iter().enumerate() {
        let mut damaged = whole.clone();
        damaged[at] = byte;
        round_trip(&damaged);
    }
    round_trip(&whole[..whole.len() / 2]);
}

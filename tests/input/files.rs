//! Encodings, archives and formats that cannot be read.

use crate::assert_refused;
use cgviz::input::decode;
use flate2::{Compression, GzBuilder};
use std::io::Read;

const TEXT: &str = "длина 𝑥,y\n3,−2\n2,6\n";

/// A gzip member with a file name in its header.
pub(crate) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    GzBuilder::new().filename("a.mtx").read(bytes, Compression::default()).read_to_end(&mut packed).unwrap();
    packed
}

fn tar(files: &[(&str, &str)]) -> Vec<u8> {
    let mut out = Vec::new();
    for (name, content) in files {
        let mut header = [0; 512];
        header[..name.len()].copy_from_slice(name.as_bytes());
        header[124..135].copy_from_slice(format!("{:011o}", content.len()).as_bytes());
        header[156] = if name.ends_with('/') { b'5' } else { b'0' };
        header[257..262].copy_from_slice(b"ustar");
        out.extend(header);
        out.extend(content.bytes());
        out.resize(out.len().next_multiple_of(512), 0);
    }
    [out, vec![0; 1024]].concat()
}

#[test]
fn unicode_with_and_without_a_mark() {
    for mark in ["", "\u{feff}"] {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = format!("{mark}{}", TEXT.replace('\n', line_end));
            for bytes in [
                text.bytes().collect::<Vec<u8>>(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
                text.chars().flat_map(|letter| u32::from(letter).to_be_bytes()).collect(),
            ] {
                assert_eq!(decode(&bytes).as_deref(), Ok(TEXT));
            }
        }
    }
    assert_eq!(decode(b"3 2\r\n\x1a").as_deref(), Ok("3 2\n"));
    assert_eq!(decode(b"").as_deref(), Ok(""));
}

#[test]
fn windows_code_pages() {
    assert_eq!(decode(b"Gr\xf6\xdfe;\x961\xa0000").as_deref(), Ok("Größe;–1\u{a0}000"));
    assert_eq!(decode(b"\xc2\xe5\xf1;\xee\xe1\xfa\xb8\xec").as_deref(), Ok("Вес;объём"));
    assert_eq!(decode(b"\xb9;\xe2\xb3\xea;\xe2\xe0\xe3\xe0").as_deref(), Ok("№;вік;вага"));
    assert_eq!(decode(b"\xe6\xd2\xe4,\xd1\xe4\x90").as_deref(), Ok("وزن,رنگ"));
}

#[test]
fn gzip_is_unpacked_and_checked() {
    // Written by GNU gzip.
    let real =
        b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x33\x56\x30\xe2\x32\x52\x30\xe3\x02\0\xcd\x02\x79\xa9\x08\0\0\0";
    assert_eq!(decode(real).as_deref(), Ok("3 2\n2 6\n"));
    let long: String = (0..30_000).map(|i| format!("{i}\n")).collect();
    assert_eq!(decode(&gzip(long.as_bytes())), Ok(long));
    assert_eq!(decode(&[gzip(b"3 2\n"), gzip(b"2 6\n")].concat()).as_deref(), Ok("3 2\n2 6\n"));
    for padding in [[0; 9], [0xff; 9]] {
        assert_eq!(decode(&[&real[..], &padding].concat()).as_deref(), Ok("3 2\n2 6\n"));
    }
    for length in 2..real.len() {
        assert_refused(decode(&real[..length]), "damaged or cut short");
    }
    let mut flipped = real.to_vec();
    flipped[12] ^= 1;
    assert_refused(decode(&flipped), "damaged");
}

#[test]
fn the_matrix_is_found_in_a_collection_archive() {
    let files =
        [("m/", ""), ("m/m_b.mtx", "1"), ("m/._m.mtx", "x"), ("m/m.mtx", "3 2"), ("m/notes.txt", "n")];
    assert_eq!(decode(&gzip(&tar(&files))).as_deref(), Ok("3 2"));
    assert_eq!(decode(&tar(&[("data.csv", "1,2")])).as_deref(), Ok("1,2"));
    assert_refused(decode(&tar(&[("a.mtx", "1"), ("b.mtx", "2")])), "exactly one matrix");
    assert_refused(decode(&tar(&[("a.mtx", "1234")])[..514]), "cut short");
}

#[test]
fn an_archive_may_have_blank_sizes_and_end_anyhow() {
    let mut archive = tar(&[("m/", ""), ("m/m.mtx", "3 2")]);
    archive[124..136].fill(0);
    assert_eq!(decode(&archive[..1027]).as_deref(), Ok("3 2"));
    archive[1536..].fill(0xff);
    assert_eq!(decode(&archive).as_deref(), Ok("3 2"));
    archive[512 + 124] = b'x';
    assert_refused(decode(&archive), "damaged");
}

#[test]
fn other_formats_are_named() {
    let boeing = "1SYMMETRIC MATRIX   KEY\n   4   1   1   2   0\nRSA      2   2   3   0\n(16I5)   (16I5)   (4E20.12)\n";
    for (bytes, name) in [
        (&b"PK\x03\x04\x14\0"[..], ".xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", ".xls"),
        (b"MATLAB 5.0 MAT-file, Platform", ".mat"),
        (b"\x93NUMPY\x01\0", ".npy"),
        (b"BZh91AY", "bzip2"),
        (b"\xfd7zXZ\0", "xz"),
        (b"%PDF-1.7", "PDF"),
        (b"<!DOCTYPE html>", "HTML"),
        (boeing.as_bytes(), "Harwell–Boeing"),
        (&gzip(boeing.as_bytes()), "Harwell–Boeing"),
        (b"\x7fELF\x02\x01\x01\0\0\0\x03", "not a text file"),
    ] {
        assert_refused(decode(bytes), name);
    }
}

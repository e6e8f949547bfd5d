//! The bytes of a file into text.

use super::{
    archive,
    text::{check_size, first_line},
};
use crate::words::Message;

/// The first bytes of formats that cannot be read, and their names.
const FORMATS: [(&[u8], &str); 19] = [
    (b"PK\x03\x04", "ZIP (.xlsx, .ods, .npz)"),
    (b"\xd0\xcf\x11\xe0", "Microsoft Office (.xls)"),
    (b"MATLAB 5.0 MAT", "MATLAB .mat"),
    (b"MATLAB 7.3 MAT", "MATLAB .mat"),
    (b"\x93NUMPY", "NumPy .npy"),
    (b"\x89HDF", "HDF5"),
    (b"PAR1\x15", "Parquet"),
    (b"RDX3\n", "R .RData"),
    (b"X\n\0\0", "R .rds"),
    (b"BZh", "bzip2"),
    (b"\xfd7zXZ", "xz"),
    (b"\x28\xb5\x2f\xfd", "Zstandard"),
    (b"7z\xbc\xaf", "7z"),
    (b"Rar!", "RAR"),
    (b"%PDF", "PDF"),
    (b"{\\rtf", "RTF"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"\x1f\x8b", "gzip × 2"),
];

/// Bytes that are looked at to tell the encoding.
const SAMPLE: usize = 4096;

/// Windows-1256 from 0xC1 to 0xED.
const ARABIC: &str = "ءآأؤإئابةتثجحخدذرزسشصض×طظعغـفقكàلâمنهوçèéêëىي";

/// The text of a file, with `\n` for every line end and no byte-order mark.
///
/// Reads UTF-8, UTF-16 and UTF-32, inside gzip or tar as well. Anything else is taken for a
/// Windows code page; a wrong guess there garbles names but never a number.
pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    check_size(bytes.len())?;
    let mut bytes = if archive::is_gzip(bytes) { archive::gunzip(bytes)? } else { bytes.to_vec() };
    if archive::is_tar(&bytes) {
        bytes = archive::untar(&bytes)?.to_vec();
    }
    if let Some((_, name)) = FORMATS.iter().find(|format| bytes.starts_with(format.0)) {
        return Err(say!("input.format", *name));
    }
    if let Some(text) = wide(&bytes) {
        bytes = text.into_bytes();
    }
    if bytes.starts_with("\u{feff}".as_bytes()) {
        bytes.drain(..3);
    }
    // Padding, and the end-of-file mark of DOS.
    while bytes.pop_if(|byte| matches!(byte, 0 | 0x1a)).is_some() {}
    if bytes.iter().any(|&byte| byte < b'\t') {
        return Err(say!("input.binary"));
    }
    if bytes.contains(&b'\r') {
        let mut previous = 0;
        bytes.retain_mut(|byte| {
            let second_half = previous == b'\r' && *byte == b'\n';
            previous = std::mem::replace(byte, if *byte == b'\r' { b'\n' } else { *byte });
            !second_half
        });
    }
    let text = String::from_utf8(bytes).unwrap_or_else(|error| legacy(error.as_bytes()));
    match text_format(&text) {
        Some(name) => Err(say!("input.format", name)),
        None => Ok(text),
    }
}

/// The text, if it is UTF-16 or UTF-32. Without a mark, the zero halves of ASCII characters tell.
fn wide(bytes: &[u8]) -> Option<String> {
    let mut zeros = [0; 2];
    for (i, &byte) in bytes.iter().take(SAMPLE).enumerate() {
        zeros[i % 2] += usize::from(byte == 0);
    }
    let (width, big_endian) = match bytes {
        [_, _, 0, 0, _, _, 0, 0, ..] => (4, false),
        [0, 0, _, _, 0, 0, ..] => (4, true),
        [0xff, 0xfe, ..] => (2, false),
        [0xfe, 0xff, ..] => (2, true),
        _ if zeros[1] > 4 * zeros[0] + 1 => (2, false),
        _ if zeros[0] > 4 * zeros[1] + 1 => (2, true),
        _ => return None,
    };
    let (mut text, mut high) = (String::new(), 0);
    for unit in bytes.chunks_exact(width) {
        let at = |i: usize| u32::from(unit[if big_endian { i } else { width - 1 - i }]);
        match (0..width).fold(0, |code, i| code << 8 | at(i)) {
            code @ 0xD800..0xDC00 => high = code & 0x3FF,
            code @ 0xDC00..0xE000 => text.push(char::from_u32(0x10000 + (high << 10 | code & 0x3FF))?),
            code => text.push(char::from_u32(code)?),
        }
    }
    Some(text)
}

/// Windows-1252, 1251 or 1256. Whole words of high bytes are Cyrillic, unless they seem to have
/// capitals after small letters, which makes them Arabic. Different bytes stay different.
fn legacy(bytes: &[u8]) -> String {
    let (mut latin, mut foreign, mut odd_case) = (0, 0, 0);
    for pair in bytes.windows(2).filter(|pair| pair[1] >= 0xC0).take(SAMPLE) {
        latin += usize::from(pair[0].is_ascii_alphabetic());
        foreign += usize::from(pair[0] >= 0xC0);
        odd_case += usize::from(pair[0] >= 0xE0 && pair[1] < 0xE0);
    }
    let arabic = foreign > latin && odd_case * 20 > foreign;
    let cyrillic = foreign > latin && !arabic;
    let mut text = String::with_capacity(bytes.len());
    for &byte in bytes {
        text.push(match byte {
            0x80 => '€',
            0x85 => '…',
            0x92 => '’',
            0x93 => '“',
            0x94 => '”',
            0x96 => '–',
            0x97 => '—',
            0xA8 if cyrillic => 'Ё',
            0xB8 if cyrillic => 'ё',
            0xC0.. if cyrillic => char::from_u32(0x350 + u32::from(byte)).unwrap_or('?'),
            0x81 if arabic => 'پ',
            0x8D if arabic => 'چ',
            0x8E if arabic => 'ژ',
            0x90 if arabic => 'گ',
            0x98 if arabic => 'ک',
            0xA1 if arabic => '،',
            0xC1..=0xED if arabic => ARABIC.chars().nth(usize::from(byte - 0xC1)).unwrap_or('?'),
            _ => byte.into(),
        });
    }
    text
}

/// The name of a text format that cannot be read.
fn text_format(text: &str) -> Option<&'static str> {
    let (third, rest) = first_line(first_line(first_line(text).1).1);
    match (text.as_bytes(), third.to_ascii_uppercase().as_bytes()) {
        ([b'<', b'?' | b'!' | b'h', ..], _) => Some("HTML/XML"),
        // The third line opens with a type such as RSA, and the fourth with a Fortran format.
        (_, [b'R' | b'C' | b'P' | b'I', _, b'A' | b'E', b' ', ..])
            if rest.trim_ascii_start().starts_with('(') =>
        {
            Some("Harwell–Boeing")
        }
        _ => None,
    }
}

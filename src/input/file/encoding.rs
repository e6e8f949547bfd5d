//! Text in encodings other than UTF-8.

use yore::code_pages::{CP1251, CP1252, CP1256};

/// Bytes that are looked at to tell the encoding.
const SAMPLE: usize = 4096;

/// The text, if it is UTF-16 or UTF-32. Without a mark, the zero halves of ASCII characters tell.
pub(super) fn wide(bytes: &[u8]) -> Option<String> {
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
    let append = |code: u32, &byte: &u8| code << 8 | u32::from(byte);
    let units = bytes.chunks_exact(width).map(|unit| match big_endian {
        true => unit.iter().fold(0, append),
        false => unit.iter().rfold(0, append),
    });
    if width == 4 {
        units.map(char::from_u32).collect()
    } else {
        Some(String::from_utf16_lossy(&units.map(|unit| unit as u16).collect::<Vec<_>>()))
    }
}

/// Windows-1252, 1251 or 1256. Whole words of high bytes are Cyrillic, unless they seem to have
/// capitals after small letters, which makes them Arabic. Different bytes stay different.
pub(super) fn code_page(bytes: &[u8]) -> String {
    let (mut latin, mut foreign, mut odd_case) = (0, 0, 0);
    for pair in bytes.windows(2).filter(|pair| pair[1] >= 0xC0).take(SAMPLE) {
        latin += usize::from(pair[0].is_ascii_alphabetic());
        foreign += usize::from(pair[0] >= 0xC0);
        odd_case += usize::from(pair[0] >= 0xE0 && pair[1] < 0xE0);
    }
    if foreign <= latin {
        CP1252.decode(bytes)
    } else if odd_case * 20 > foreign {
        CP1256.decode(bytes)
    } else {
        CP1251.decode(bytes)
    }
    .into_owned()
}

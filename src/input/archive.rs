//! Unpacks gzip and tar, in which matrix collections ship their files.

use super::{limits::MAX_BYTES, text::check_size};
use crate::words::Message;
use miniz_oxide::inflate::{
    TINFLStatus,
    core::{DecompressorOxide, TINFL_LZ_DICT_SIZE, decompress},
};

const GZIP_MAGIC: &[u8] = b"\x1f\x8b";
/// Deflate expands no byte to more than this.
const MAX_RATIO: usize = 1032;
const TAR_BLOCK: usize = 512;

pub(super) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(GZIP_MAGIC)
}

/// The content of a gzip file (RFC 1952), with all its members joined and checked.
pub(super) fn gunzip(mut bytes: &[u8]) -> Result<Vec<u8>, Message> {
    let damaged = || say!("input.damaged");
    let claimed = u32::from_le_bytes(*bytes.last_chunk().ok_or_else(damaged)?) as usize;
    // A file that claims too much is too long or cut short. Counting tells which, without memory.
    let keep = claimed <= MAX_BYTES;
    let mut out =
        Vec::with_capacity(if keep { claimed.min(bytes.len().saturating_mul(MAX_RATIO)) } else { 0 });
    let mut window = vec![0; TINFL_LZ_DICT_SIZE];
    let mut total = 0;
    while is_gzip(bytes) {
        bytes = skip_header(bytes).ok_or_else(damaged)?;
        let (mut state, mut at, start) = (DecompressorOxide::new(), 0, out.len());
        loop {
            let (status, read, written) = decompress(&mut state, bytes, &mut window, at, 0);
            bytes = &bytes[read..];
            total += written;
            check_size(total)?;
            if keep {
                out.extend_from_slice(&window[at..at + written]);
            }
            at = (at + written) % window.len();
            match status {
                TINFLStatus::Done => break,
                TINFLStatus::HasMoreOutput => {}
                _ => return Err(damaged()),
            }
        }
        if !keep || !bytes.starts_with(&crc32(&out[start..]).to_le_bytes()) {
            return Err(damaged());
        }
        bytes = bytes.get(8..).ok_or_else(damaged)?;
    }
    Ok(out)
}

/// What follows a member's header: an extra field, a name, a comment and a check sum are optional.
fn skip_header(bytes: &[u8]) -> Option<&[u8]> {
    let (flags, mut rest) = (*bytes.get(3)?, bytes.get(10..)?);
    if flags & 4 != 0 {
        rest = rest.get(2 + usize::from(u16::from_le_bytes(*rest.first_chunk()?))..)?;
    }
    for _ in 0..(flags & (8 | 16)).count_ones() {
        rest = &rest[rest.iter().position(|&byte| byte == 0)? + 1..];
    }
    rest.get(usize::from(flags & 2)..)
}

/// The table is built on each call, since a constant one would add a kilobyte to every download.
fn crc32(bytes: &[u8]) -> u32 {
    let mut table = [0_u32; 256];
    for (byte, entry) in (0..).zip(&mut table) {
        *entry = (0..8).fold(byte, |crc, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320));
    }
    !bytes.iter().fold(!0, |crc, &byte| (crc >> 8) ^ table[usize::from(crc as u8 ^ byte)])
}

pub(super) fn is_tar(bytes: &[u8]) -> bool {
    bytes.get(257..262) == Some(b"ustar") && bytes[..100].contains(&0)
}

/// The matrix in a tar archive: its only file, or the `.mtx` file with the shortest name, since
/// SuiteSparse puts `name_b.mtx` and the like beside `name.mtx`.
pub(super) fn untar(mut bytes: &[u8]) -> Result<&[u8], Message> {
    // Files of other kinds share the last rank.
    let (mut best, mut best_rank) = (None, None);
    while is_tar(bytes) {
        let damaged = || say!("input.damaged");
        let (header, rest) = bytes.split_at_checked(TAR_BLOCK).ok_or_else(damaged)?;
        let digits = header[124..136].iter().filter(|byte| byte.is_ascii_digit());
        let size =
            digits.fold(0_usize, |size, digit| size.saturating_mul(8).saturating_add((digit & 7).into()));
        let content = rest.get(..size).ok_or_else(damaged)?;
        bytes = rest.get(size.next_multiple_of(TAR_BLOCK)..).unwrap_or_default();

        let path = header[..100].split(|&byte| byte == 0).next().unwrap_or_default();
        let name = path.rsplit(|&byte| byte == b'/').next().unwrap_or_default();
        if matches!(header[156], 0 | b'0') && !name.starts_with(b".") {
            let rank = if name.ends_with(b".mtx") { name.len() } else { usize::MAX };
            if best_rank.is_none_or(|best| rank < best) {
                (best, best_rank) = (Some(content), Some(rank));
            } else if best_rank == Some(rank) {
                best = None;
            }
        }
    }
    best.ok_or_else(|| say!("input.archive"))
}

//! Unpacks gzip and tar, in which matrix collections ship their files.

use crate::{
    input::{error::check_size, limits::MAX_BYTES},
    words::Message,
};
use flate2::bufread::GzDecoder;
use std::io::{self, Read, Write};
use tar::Header;

const GZIP_MAGIC: &[u8] = b"\x1f\x8b";
/// Deflate expands no byte to more than this.
const MAX_RATIO: usize = 1032;
const TAR_BLOCK: usize = size_of::<Header>();

pub(super) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(GZIP_MAGIC)
}

/// The content of a gzip file, with all its members joined and checked.
pub(super) fn gunzip(bytes: &[u8]) -> Result<Vec<u8>, Message> {
    let mut length = bytes.last_chunk().map_or(0, |&claimed| u32::from_le_bytes(claimed) as usize);
    // A file that claims too much is too long or cut short. Counting tells which, without memory.
    if length > MAX_BYTES {
        length = inflate(bytes, &mut io::sink())?;
    }
    let mut content = Vec::with_capacity(length.min(bytes.len().saturating_mul(MAX_RATIO)));
    inflate(bytes, &mut content)?;
    Ok(content)
}

/// Writes every member to `out`, and counts the bytes. Unlike flate2's `MultiGzDecoder`, and like
/// gzip itself, it ignores padding after the last member.
fn inflate(mut bytes: &[u8], out: &mut dyn Write) -> Result<usize, Message> {
    let mut total = 0;
    while is_gzip(bytes) {
        let mut member = GzDecoder::new(&mut bytes).take((MAX_BYTES + 1 - total) as u64);
        total += io::copy(&mut member, out).map_err(|_| say!("input.damaged"))? as usize;
        check_size(total)?;
    }
    Ok(total)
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
        let (header, content) = take_member(&mut bytes).ok_or_else(|| say!("input.damaged"))?;
        let path = header.path_bytes();
        let name = path.rsplit(|&byte| byte == b'/').next().unwrap_or_default();
        if header.entry_type().is_file() && !name.starts_with(b".") {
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

/// Takes one member off the front of `bytes`. Unlike [`tar::Archive`], it asks for no checksum, takes a
/// blank size for zero, and does not mind what follows the last member.
fn take_member<'a>(bytes: &mut &'a [u8]) -> Option<(&'a Header, &'a [u8])> {
    let (header, rest) = bytes.split_at_checked(TAR_BLOCK)?;
    let header = Header::from_byte_slice(header);
    let is_blank = header.as_old().size.iter().all(|byte| matches!(byte, 0 | b' '));
    let size = if is_blank { 0 } else { usize::try_from(header.entry_size().ok()?).ok()? };
    let content = rest.get(..size)?;
    *bytes = rest.get(size.next_multiple_of(TAR_BLOCK)..).unwrap_or_default();
    Some((header, content))
}

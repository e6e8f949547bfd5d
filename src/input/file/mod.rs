//! The bytes of a file into text.

mod archive;
mod encoding;
mod foreign;

use super::error::check_size;
use crate::words::Message;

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
    if let Some(name) = foreign::binary_format(&bytes) {
        return Err(say!("input.format", name));
    }
    if let Some(text) = encoding::wide(&bytes) {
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
    let mut text = String::from_utf8(bytes).unwrap_or_else(|error| encoding::code_page(error.as_bytes()));
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    match foreign::text_format(&text) {
        Some(name) => Err(say!("input.format", name)),
        None => Ok(text),
    }
}

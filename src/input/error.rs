//! Errors that know their place in the user's text.

use super::{
    limits::MAX_BYTES,
    text::{first_line, trim},
};
use crate::words::Message;

/// An error at `place`, a slice of the text, whose sentence quotes it in its last slot.
macro_rules! quoting {
    ($place:expr, $key:literal $(, $arg:expr)*) => {{
        let place: &str = $place;
        $crate::input::error::ReadError::at(place, say!($key $(, $arg)*, $crate::input::text::shorten(place)))
    }};
}

/// An error, and where in the text it arose.
pub(crate) struct ReadError {
    pub message: Message,
    /// The address of the offending slice, so that lines are counted only when there is an error.
    /// An error of the whole text comes after every other.
    pub address: usize,
}

pub(crate) type ReadResult<T> = Result<T, ReadError>;

impl From<Message> for ReadError {
    fn from(message: Message) -> ReadError {
        ReadError { message, address: usize::MAX }
    }
}

impl ReadError {
    /// An error at the start of `place`, which is a slice of the text.
    pub(super) fn at(place: &str, message: Message) -> ReadError {
        ReadError { message, address: place.as_ptr().addr() }
    }

    /// The message with its position in `text`, and its line if there are several.
    pub(super) fn locate(self, text: &str) -> Message {
        let Some(before) = text.get(..self.address.wrapping_sub(text.as_ptr().addr())) else {
            return self.message;
        };
        let line = 1 + before.matches(['\r', '\n']).count() - before.matches("\r\n").count();
        let one_line = line == 1 && first_line(trim(text)).1.is_empty();
        if one_line { self.message } else { say!("input.line", line, self.message) }
            .at(before.chars().count())
    }
}

/// Refuses a text or file of more than [`MAX_BYTES`].
pub(crate) fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > MAX_BYTES { Err(say!("input.too-long", MAX_BYTES / 1_000_000)) } else { Ok(()) }
}

/// What `read` makes of `text`, unless that is too long. An error gets its place in it.
pub(crate) fn read_located<T>(text: &str, read: impl FnOnce() -> ReadResult<T>) -> Result<T, Message> {
    check_size(text.len())?;
    read().map_err(|error| error.locate(text))
}

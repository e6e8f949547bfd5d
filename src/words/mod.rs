//! Everything cgviz says: messages, their catalogues, and the markup that typesets them.
//!
//! Code never holds a sentence. It builds a [`Message`] with [`say!`](crate::say), and the
//! sentence is looked up in `words/<language>/` when the reader's language is known.

mod catalogue;
pub mod markup;
mod message;
pub mod number;

pub use catalogue::Lang;
pub use message::{Arg, Math, Message, math};

/// A [`Message`]: a catalogue key, then the values for its `%1`, `%2`, … slots.
#[macro_export]
macro_rules! say {
    ($key:expr $(, $arg:expr)* $(,)?) => {
        $crate::words::Message::new($key)$(.with($arg))*
    };
}

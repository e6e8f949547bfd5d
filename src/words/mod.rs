//! Everything cgviz says: messages, their catalogues, and the markup that typesets them.
//!
//! Code never holds a sentence. It builds a [`Message`] with [`say!`](crate::say), and the
//! sentence is looked up in `words/<language>/` when the reader's language is known.

/// Other crates get the macro without the check, which only this one's catalogues can pass.
mod exported {
    /// A [`Message`](crate::words::Message): a catalogue key, then the values for its `%1`, `%2`, … slots.
    #[macro_export]
    macro_rules! say {
        ($key:expr $(, $arg:expr)* $(,)?) => {
            $crate::words::Message::new($key)$(.with($arg))*
        };
    }
}

/// The same within the crate. A key that is written out must have a sentence in every language, with as
/// many slots as there are values, or it does not compile. Only the modules declared after it can see it.
macro_rules! say {
    ($key:literal $(, $arg:expr)* $(,)?) => {{
        const _: () = $crate::words::slots::check($key, <[&str]>::len(&[$(stringify!($arg)),*]));
        $crate::words::Message::new($key)$(.with($arg))*
    }};
    ($key:expr $(, $arg:expr)* $(,)?) => {
        $crate::words::Message::new($key)$(.with($arg))*
    };
}

mod catalogue;
pub(crate) mod latex;
pub mod markup;
mod message;
pub mod number;
pub(crate) mod slots;
pub(crate) mod symbols;
pub(crate) mod tex;

pub use catalogue::Lang;
pub use message::{Arg, Math, Message, math};

//! The scenes as the element drives them: attributes in; pictures, words and edits out.

mod attributes;
mod claims;
mod common;
mod drags;
mod lessons;
mod limits;
mod links;
mod pictures;
mod reference;
mod walk;
mod words;

//! The scenes as the element drives them: attributes in; pictures, words and edits out.

mod attributes;
mod choosing;
mod claims;
mod common;
mod drags;
mod formulas;
mod homework;
mod iterates;
mod lessons;
mod limits;
mod links;
mod pictures;
mod practice;
mod reference;
mod surface;
mod types;
mod walk;
mod words;
mod worlds;

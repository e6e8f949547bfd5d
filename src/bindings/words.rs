//! The catalogues' sentences, and authors' own words for captions and tours.

use crate::paint::html;
use crate::words::{Lang, Message, tex};
use wasm_bindgen::prelude::*;

/// A sentence with its slots filled, as HTML or as plain text.
#[wasm_bindgen]
pub fn word(lang: &str, family: &str, name: &str, values: Vec<String>, as_html: bool) -> String {
    let (message, lang) =
        (values.into_iter().fold(Message::named(family, name), Message::with), Lang::from_tag(lang));
    if as_html { html::message(&message, lang) } else { message.plain(lang) }
}

/// An author's text as HTML or as plain text, with the TeX between `\(` and `\)` as mathematics.
#[wasm_bindgen]
pub fn prose(lang: &str, text: &str, as_html: bool) -> String {
    let lang = Lang::from_tag(lang);
    if as_html { html::prose(text, lang) } else { tex::plain(text, lang) }
}

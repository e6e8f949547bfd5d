//! Authors' own words, for captions and tours.

use crate::paint::html;
use crate::words::{Lang, tex};
use wasm_bindgen::prelude::*;

/// An author's text as HTML or as plain text, with the TeX between `\(` and `\)` as mathematics.
#[wasm_bindgen]
pub fn prose(lang: &str, text: &str, as_html: bool) -> String {
    let lang = Lang::from_tag(lang);
    if as_html { html::prose(text, lang) } else { tex::plain(text, lang) }
}

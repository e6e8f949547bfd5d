//! Figures laid out for paper or a slide.

use crate::figure::{self, Export, Figure};
use crate::picture::Palette;
use crate::words::Message;
use js_sys::Error;
use wasm_bindgen::prelude::*;

pub(super) fn error(cause: &Message, figure: &Figure) -> Error {
    Error::new(&cause.plain(figure.lang()))
}

/// A [`figure::Layout`]. The call that takes it frees it.
#[wasm_bindgen]
pub struct Layout(figure::Layout);

#[wasm_bindgen]
impl Layout {
    /// See [`figure::Layout`].
    #[wasm_bindgen(constructor)]
    pub fn new(width: f64, height: Option<f64>, panels: Option<String>, caption: bool) -> Layout {
        Layout(figure::Layout { width, height, panels, caption })
    }
}

impl Layout {
    pub(super) fn export(&self, figure: &Figure) -> Result<Export, Error> {
        figure.export(&self.0).map_err(|cause| error(&cause, figure))
    }
}

/// The SVG of a figure with these attributes, whose names and values alternate.
#[wasm_bindgen]
pub fn render(attributes: Vec<String>, width: f64, height: Option<f64>, dark: bool) -> Result<String, Error> {
    let mut figure = Figure::default();
    figure.load(&super::plain::pairs(&attributes)).map_err(|cause| error(&cause, &figure))?;
    Ok(Layout::new(width, height, None, true).export(&figure)?.svg(&Palette::new(dark)))
}

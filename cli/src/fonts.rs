//! The fonts that the command carries, so that a figure is the same on every machine.

use crate::attributes::{self, Attributes};
use anyhow::{Context, Result};
use cgviz::picture::text::{Font, MATH_FONT, Run, WORD_FONT};
use cgviz::words::Lang;
use resvg::usvg::fontdb::{Database, Source};
use resvg::usvg::{FontResolver, Options, Tree};
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex};

/// A letter that its own font lacks comes from the first of these that has it. fonts/subset.mjs makes them.
const FILES: [&[u8]; 8] = [
    include_bytes!("../fonts/STIXTwoMath_400Regular.ttf"),
    include_bytes!("../fonts/Inter_400Regular.ttf"),
    include_bytes!("../fonts/Inter_600SemiBold.ttf"),
    include_bytes!("../fonts/STIXTwoText_400Regular.ttf"),
    include_bytes!("../fonts/STIXTwoText_400Regular_Italic.ttf"),
    include_bytes!("../fonts/STIXTwoText_600SemiBold.ttf"),
    include_bytes!("../fonts/Vazirmatn_400Regular.ttf"),
    include_bytes!("../fonts/Vazirmatn_600SemiBold.ttf"),
];

pub struct Fonts {
    database: Arc<Database>,
    /// The family for words.
    words: &'static str,
    /// The widths measured so far, by the document that was set.
    extents: RefCell<HashMap<String, f64>>,
    missing: Mutex<BTreeSet<char>>,
}

impl Fonts {
    /// The fonts for a figure with these attributes.
    pub fn new(attributes: &Attributes) -> Fonts {
        let get = |name| attributes::get(attributes, name).unwrap_or_default();
        // Persian letters join, so they cannot be borrowed one at a time for a line in another font.
        let is_persian = Lang::from_tag(get("lang")) == Lang::Fa
            || get("caption").contains(|letter| ('\u{600}'..'\u{700}').contains(&letter));
        let words = if is_persian { "Vazirmatn" } else { "Inter" };
        let mut database = Database::new();
        for file in FILES {
            database.load_font_source(Source::Binary(Arc::new(file)));
        }
        Fonts { database: Arc::new(database), words, extents: RefCell::default(), missing: Mutex::default() }
    }

    /// Reads a document of the SVG painter, and sets its text.
    pub fn typeset(&self, svg: &str) -> Result<Tree> {
        let (usual, missing) = (FontResolver::default_fallback_selector(), &self.missing);
        let font_resolver = FontResolver {
            select_font: FontResolver::default_font_selector(),
            select_fallback: Box::new(move |letter, tried, database| {
                let found = usual(letter, tried, database);
                if let (None, Ok(mut missing)) = (found, missing.lock()) {
                    missing.insert(letter);
                }
                found
            }),
        };
        let options = Options { fontdb: self.database.clone(), font_resolver, ..Options::default() };
        let svg = svg.replacen(WORD_FONT, self.words, 1);
        Tree::from_str(&svg, &options).context("cannot read the picture")
    }

    /// How far a run moves the pen.
    pub fn width(&self, run: &Run) -> f64 {
        let Font { size, math, italic, bold, .. } = run.font;
        let family = if math { MATH_FONT } else { self.words };
        let (style, weight) = (if italic { "italic" } else { "normal" }, if bold { 600 } else { 400 });
        let look =
            format!(r#"font-size="100" font-family="{family}" font-style="{style}" font-weight="{weight}""#);
        let text = run.text.replace('&', "&amp;").replace('<', "&lt;");
        // Between two bars, spaces at the ends count too.
        (self.extent(&look, &format!("|{text}|")) - self.extent(&look, "||")) * size / 100.0
    }

    fn extent(&self, look: &str, text: &str) -> f64 {
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1" xml:space="preserve"><text {look}>{text}</text></svg>"#
        );
        *self.extents.borrow_mut().entry(svg).or_insert_with_key(|svg| {
            self.typeset(svg).map_or(0.0, |tree| tree.root().bounding_box().width().into())
        })
    }

    /// Names letters that have been drawn as boxes, if any have.
    pub fn complaint(&self) -> Option<String> {
        let letters: String = self.missing.lock().ok()?.iter().collect();
        let advice = "The fonts cover Latin, Greek, Cyrillic and Persian; an SVG uses the reader's own";
        (!letters.is_empty()).then(|| format!("No font has “{letters}”. {advice}."))
    }
}

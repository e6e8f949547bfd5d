//! Markup and authors' text as HTML, MathML, SVG and LaTeX.

#[allow(unreachable_pub, reason = "the fuzz targets share it")]
#[path = "../../../fuzz/markup.rs"]
mod html_check;
mod latex;
mod mathml;
mod prose;

//! Markup and authors' text as HTML, MathML, SVG and LaTeX.

#[path = "../../../fuzz/markup.rs"]
mod html_check;
mod latex;
mod mathml;
mod prose;

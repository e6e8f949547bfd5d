//! Mathematics on its way from an author's TeX to the markup, and from there to MathML and LaTeX.

#[path = "../../../fuzz/markup.rs"]
mod html_check;
mod latex;
mod mathml;
mod tex;

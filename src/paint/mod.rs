//! Painters: the same shapes to a canvas or to SVG, and read-outs to HTML or LaTeX.

pub mod canvas;
mod chart;
mod damage;
pub mod html;
pub(crate) mod latex;
mod mathml;
pub mod poster;
pub(crate) mod screen;
pub mod svg;
mod tags;
#[cfg(test)]
mod tests;
pub(crate) mod tiling;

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
#[cfg(test)]
mod tests;
pub(crate) mod tiling;

/// Appends `text` so that HTML and XML show it as it is, in content or in a quoted attribute.
fn escape(text: &str, out: &mut String) {
    for letter in text.chars() {
        match letter {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\n' | '\t' => out.push(letter),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push('\u{fffd}'),
            _ => out.push(letter),
        }
    }
}

//! HTML and SVG hold only what the painters write, so a user's text has stayed text.

const TAGS: &str = "b bdi button caption div li ol p span table td th tr wbr \
    math mfrac mi mn mo mover mpadded mrow mspace msqrt msub msubsup msup mtable mtd mtext mtr munder munderover \
    circle ellipse path rect svg text title tspan";
const ATTRIBUTES: &str = "aria-current aria-label class data-copy data-format data-symbol scope style tabindex type \
    accent depth form lspace mathvariant movablelimits rspace stretchy \
    aria-hidden cx cy d dx dy fill fill-opacity fill-rule font-family font-size font-style font-weight height r \
    role rx ry stroke stroke-dasharray stroke-linecap stroke-linejoin stroke-opacity stroke-width text-anchor \
    transform viewBox width x xml:space xmlns y";

/// Asserts that the tags are known and balanced, the text is escaped, and every coordinate is finite.
/// `link` is what the user wrote, which the text may quote.
pub fn check(markup: &str, link: &str) {
    let among = |names: &str, name: &str| names.split(' ').any(|known| known == name);
    let mut open = Vec::new();
    let mut pieces = markup.split('<');
    check_text(pieces.next().unwrap(), link);
    for piece in pieces {
        let (tag, text) = piece.split_once('>').expect("a tag ends");
        check_text(text, link);
        if let Some(name) = tag.strip_prefix('/') {
            assert_eq!(open.pop(), Some(name));
            continue;
        }
        let (name, mut rest) = tag.trim_end_matches('/').split_once(' ').unwrap_or((tag, ""));
        assert!(among(TAGS, name), "<{tag}>");
        open.extend((!tag.ends_with('/') && name != "wbr").then_some(name));
        while !rest.is_empty() {
            let (name, tail) = rest.trim_start().split_once('=').expect("an attribute has a value");
            let value;
            (value, rest) = match tail.strip_prefix('"') {
                Some(quoted) => quoted.split_once('"').expect("a quotation ends"),
                None => tail.split_once(' ').unwrap_or((tail, "")),
            };
            assert!(among(ATTRIBUTES, name), "<{tag}>");
            assert!(
                among("aria-label data-copy", name) || !(value.contains("NaN") || value.contains("inf")),
                "<{tag}>"
            );
        }
    }
    assert_eq!(open, [""; 0]);
}

fn check_text(text: &str, link: &str) {
    let is_entity = |tail: &str| ["amp;", "lt;", "gt;", "quot;"].iter().any(|name| tail.starts_with(name));
    let is_banned =
        |letter| matches!(letter, '>' | '"' | '\0'..'\t' | '\u{b}'..' ' | '\u{fffe}' | '\u{ffff}');
    assert!(text.split('&').skip(1).all(is_entity) && !text.contains(is_banned), "{text:?}");
    assert!(!text.contains("NaN") || link.contains("NaN"), "{text:?}");
}

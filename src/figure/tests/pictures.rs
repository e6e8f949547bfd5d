//! Every preset is a test: its snapshot, and the rules that all pictures keep.

use super::common::{Element, assert_file, presets, texts};
use crate::geometry::{Point, Rect};
use crate::words::Lang;
use std::fmt::Write;

#[test]
fn every_scene_matches_its_svg_snapshot() {
    for link in [
        "descent",
        "whitening",
        "gram-schmidt",
        "directions",
        "preconditioning",
        "gram-schmidt&preset=three-vectors",
        "spectrum",
        "nonlinear",
        "newton",
        "logistic&preset=two-features",
    ] {
        let name = link.rsplit('=').next().unwrap();
        assert_file(
            &format!("tests/snapshots/{name}.svg"),
            &Element::new(&format!("scene={link}&controls=none")).svg(),
        );
    }
}

#[test]
fn every_preset_says_and_shows_what_its_snapshot_does() {
    let mut digest = String::new();
    for link in presets() {
        let element = Element::new(&link);
        assert_eq!(element.alerts(), [""; 0], "{link}");
        writeln!(digest, "{link}\n  {}", element.said().trim()).unwrap();
        for (block, panel) in element.figure.pictures() {
            assert!(element.figure.current().unwrap().panels().contains(&block.id), "{link}: {}", block.id);
            assert!(panel.sheet.shapes.len() > 3, "{link}: {} is empty", block.id);
            let names = texts(&panel.sheet.shapes)
                .into_iter()
                .filter(|(text, _)| text.size > 11.5)
                .map(|(_, words)| words);
            writeln!(digest, "  {}: {}", block.id, names.collect::<Vec<_>>().join(" | ")).unwrap();
        }
    }
    assert_file("tests/snapshots/presets.txt", &digest);
}

#[test]
fn no_words_overlap_or_leave_their_panel_at_any_size_step_or_language() {
    for link in presets() {
        let mut element = Element::new(&link);
        for (i, lang) in Lang::ALL.into_iter().enumerate() {
            for (width, height, step) in [(300.0, 230.0, ""), (900.0, 560.0, "1.5")] {
                element.attributes.extend(
                    [("lang", lang.tag()), ("step", if i == 1 { "3" } else { step })]
                        .map(|(a, b)| (a.into(), b.into())),
                );
                element.resize(width, height);
                for (block, panel) in element.figure.pictures() {
                    let (sheet, words) = (
                        Rect { min: Point::ZERO, max: panel.sheet.size.point() },
                        texts(&panel.sheet.shapes),
                    );
                    for (k, (text, said)) in words.iter().enumerate() {
                        let (bounds, place) =
                            (text.bounds(), format!("{link} {lang:?} {width} {}", block.id));
                        assert!(
                            sheet.contains(bounds.min) && sheet.contains(bounds.max),
                            "{place}: {said} is cut off"
                        );
                        let other = words[..k]
                            .iter()
                            .find(|other| other.0.bounds().grown(-1.0).overlaps(bounds.grown(-1.0)));
                        assert!(other.is_none(), "{place}: {said} overlaps {}", other.unwrap().1);
                    }
                }
            }
        }
    }
}

#[test]
fn a_caption_stays_text_and_wraps_within_the_export() {
    let caption = "<script>alert(\"$x_1$\")</script> \\frac{1}{2} ".repeat(8);
    let mut element = Element::new("controls=none");
    element.attributes.insert("caption".into(), caption + "\u{7}");
    element.draw();
    let (svg, poster) = (element.svg(), element.figure.poster());
    assert!(!svg.contains("<script") && !svg.contains('\u{7}'));
    assert!(svg.contains("&lt;script&gt;alert(&quot;$x_1$&quot;)&lt;/script&gt; \\frac{1}{2}"));
    assert!(
        poster.caption.len() > 1
            && texts(&poster.caption).iter().all(|(text, _)| text.extent().x < poster.size.x)
    );
}

#[test]
fn the_picture_is_the_same_at_any_scale_of_the_problem() {
    let pixels = |link: &str| {
        Element::new(link).handles().into_iter().map(|(_, handle)| handle.at).collect::<Vec<_>>()
    };
    let usual = pixels("a=3 2; 2 6&b=2 -8&x0=-2 -2");
    for link in [
        "a=3 2; 2 6&b=2e-170 -8e-170&x0=-2e-170 -2e-170",
        "a=3e-120 2e-120; 2e-120 6e-120&b=2e-120 -8e-120&x0=-2 -2",
        "a=3e100 2e100; 2e100 6e100&b=2e150 -8e150&x0=-2e50 -2e50",
    ] {
        let scaled = pixels(link);
        assert!(
            scaled.len() == 4 && scaled.iter().zip(&usual).all(|(p, q)| (*p - *q).length() < 0.5),
            "{link}"
        );
    }
}

//! The limits of attributes and scenes, each from both sides.

use super::common::{Element, texts};
use crate::figure::{Figure, SHARED};
use crate::kit::ParamKind;
use crate::scenes::SPECS;

/// Whether the figure refuses the value for its range. Long work is asked for, but not done.
fn out_of_range(scene: &str, name: &str, value: f64) -> bool {
    let mut figure = Figure::default();
    figure.configure(&[("scene", scene), (name, &format!("{value:e}"))]);
    let alerts = figure.render().alerts;
    alerts.iter().any(|alert| alert.name == name && alert.text.starts_with("Give a number from"))
}

#[test]
fn every_range_takes_its_ends_and_refuses_the_next_number() {
    let own = SPECS.iter().flat_map(|spec| spec.params.iter().map(|param| (spec.name, param)));
    let mut ranges = 0;
    for (scene, param) in own.chain(SHARED.iter().map(|param| ("descent", param))) {
        let values = match param.kind {
            ParamKind::Number(low, high) => [low.next_down(), low, high, high.next_up()],
            ParamKind::Whole(low, high) => [low - 1.0, low, high, high + 1.0],
            _ => continue,
        };
        let refused = values.map(|value| match param.derived {
            true => param.check(&format!("{value:e}")).is_err(),
            false => out_of_range(scene, param.name, value),
        });
        assert_eq!(refused, [true, false, false, true], "{scene}: {}", param.name);
        ranges += 1;
    }
    assert!(ranges > SPECS.len());
}

#[test]
fn the_length_of_an_attribute_counts_characters_in_any_script() {
    for letter in ["a", "я"] {
        let alerts = |length| Element::new(&format!("caption={}", letter.repeat(length))).alerts();
        assert_eq!(alerts(20_000), [""; 0]);
        assert_eq!(alerts(20_001), ["caption: This is longer than 20000 characters."]);
    }
}

#[test]
fn a_view_may_be_as_narrow_and_as_wide_as_doubles_allow() {
    for (last, past) in [
        ("1 0 1.01e-11 1.01e-11", "1 0 0.99e-11 0.99e-11"),
        ("0 0 1e-290 1e-290", "0 0 0.99e-290 0.99e-290"),
        ("0 0 1e300 1e300", "0 0 1.01e300 1.01e300"),
    ] {
        let element = Element::new(&format!("view={last}"));
        assert!(element.alerts().is_empty() && !element.svg().contains("NaN"), "{last}");
        assert!(Element::new(&format!("view={past}")).alerts()[0].contains("too narrow or too wide"));
    }
}

#[test]
fn a_hundred_eigenvalues_and_the_greatest_have_handles() {
    for (n, count) in [(100, 100), (101, 51), (200, 101)] {
        let element = Element::new(&format!("scene=spectrum&family=uniform&methods=cg&maxiter=1&n={n}"));
        let mut names: Vec<_> = element.handles().into_iter().map(|found| found.1.name).collect();
        names.retain(|name| name.starts_with("lambda"));
        assert_eq!(names.len(), count);
        assert!(names.contains(&"lambda0".into()) && names.contains(&format!("lambda{}", n - 1)));
    }
}

#[test]
fn polynomials_are_drawn_up_to_step_300() {
    let mut element = Element::new("scene=spectrum&family=uniform&n=12&methods=gd&tol=0&maxiter=301");
    let mut declines = |step: usize| {
        element.set(&format!("step={step}"));
        let mut words = element.figure.pictures().flat_map(|(_, panel)| texts(&panel.sheet.shapes));
        words.any(|(_, text)| text.contains("drawn up to step 300"))
    };
    assert_eq!([declines(300), declines(301)], [false, true]);
}

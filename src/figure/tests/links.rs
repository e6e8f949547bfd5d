//! Links that the fuzz target `link` found.

use super::common::Element;

#[track_caller]
fn assert_finite(link: &str) {
    let svg = Element::new(link).svg();
    assert_eq!(svg.lines().find(|line| line.contains("NaN") || line.contains("inf")), None, "{link}");
}

#[test]
fn a_short_log_axis_at_the_end_of_the_doubles_has_finite_ticks() {
    assert_finite("preset=lecture&methods=gd&b=0 5e-324");
}

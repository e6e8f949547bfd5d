//! `panels`, `handles` and the pace of playing.

use super::common::Element;
use crate::kit::Slot;

fn layout(link: &str) -> Vec<(&'static str, Slot)> {
    Element::new(link).figure.pictures().map(|(block, _)| (block.id, block.slot)).collect()
}

#[test]
fn panels_picks_the_blocks_and_makes_the_first_the_large_one() {
    assert_eq!(layout("panels=convergence main"), [("convergence", Slot::Stage), ("main", Slot::Side)]);
    assert_eq!(layout("panels=main search&controls=play"), [("main", Slot::Stage), ("search", Slot::Side)]);
    assert_eq!(layout("scene=whitening&panels=round real"), [("round", Slot::Stage), ("real", Slot::Stage)]);
    assert_eq!(layout("controls=play"), [("main", Slot::Stage)]);
    assert!(Element::new("panels=main numbers&step=1").readout("numbers").contains('α'));
}

#[test]
fn a_name_that_is_unknown_is_reported_and_the_figure_still_shows() {
    let element = Element::new("panels=convergance&handles=x0 xo");
    let alerts = element.alerts();
    assert!(alerts[0].starts_with("panels: “convergance” is not one of: main, "), "{alerts:?}");
    assert_eq!(alerts[1], "handles: “xo” is not the name of a handle.");
    assert!(element.figure.panel("main").is_some());
}

#[test]
fn handles_limits_what_can_be_dragged() {
    let names = |link| Element::new(link).handles().into_iter().map(|found| found.1.name).collect::<Vec<_>>();
    assert_eq!(names("handles=x0"), ["x0"]);
    assert_eq!(names("scene=whitening&handles=z0 u"), ["u", "z0"]);
    assert_eq!(names("handles=none"), [""; 0]);
}

#[test]
fn playing_waits_between_stages_and_speed_scales_the_whole() {
    let frames = |link: &str| {
        let figure = Element::new(link).figure;
        let next = |&step: &f64| (step < 2.0).then(|| figure.played(step, 1.0 / 60.0));
        std::iter::successors(Some(0.0), next)
            .map(|step| figure.seek(step).0[0].1.clone().unwrap())
            .collect::<Vec<_>>()
    };
    let (usual, fast) = (frames("scene=whitening"), frames("scene=whitening&speed=2"));
    assert!(usual.iter().filter(|step| *step == "1").count() >= 30);
    assert!(usual.len().abs_diff(2 * fast.len()) <= 8, "{} and {}", usual.len(), fast.len());
}

//! Playing a race: steady names, a view that follows, the pace, and holding back the answer.

use super::common::{Element, texts};
use crate::geometry::{Point, vector};

/// The width of the main picture's view.
fn width(element: &Element) -> f64 {
    element.figure.panel("main").unwrap().sheet.view.world().size().x
}

/// How often the name that starts with `name` moves while the playhead goes through `steps`.
fn hops(link: &str, name: &str, steps: impl Iterator<Item = f64>) -> usize {
    let mut element = Element::new(&format!("{link}&controls=none"));
    let place = |step: f64| {
        element.set(&format!("step={step}"));
        texts(element.shapes("main")).iter().find(|text| text.1.starts_with(name)).expect(name).0.at
    };
    let places: Vec<Point> = steps.map(place).collect();
    places.windows(2).filter(|pair| (pair[1] - pair[0]).length() > 0.5).count()
}

#[test]
fn names_stay_put_while_the_paths_grow() {
    let steps = |end: u32| (0..=8 * end).map(|i| f64::from(i) / 8.0);
    for name in ["CG", "Steepest", "x*"] {
        assert_eq!(hops("view=0 0.5 11 6", name, steps(12)), 0, "{name}");
        assert_eq!(hops("preset=shewchuk&view=0 -2 8 6", name, steps(8)), 0, "{name}");
        assert_eq!(hops("lift=1", name, steps(4)), 0, "{name}");
        // Once, into the corner, when the view starts to move.
        assert!(hops("preset=valley", name, steps(30)) <= 1, "{name}");
    }
}

#[test]
fn the_picture_at_a_step_is_the_same_however_it_was_reached() {
    let mut played = Element::new("step=0");
    (1..=20).for_each(|step| played.set(&format!("step={step}")));
    assert_eq!(played.svg(), Element::new("step=20").svg());
}

#[test]
fn the_view_follows_the_zigzag_inward_and_ends_on_the_whole_of_it() {
    let (mut element, whole) = (Element::new("step=0"), width(&Element::new("")));
    let path = element.run("sd").path;
    for k in 1..path.len() - 1 {
        element.set(&format!("step={k}"));
        let view = element.figure.panel("main").unwrap().sheet.view;
        let [from, to] = [k - 1, k].map(|k| view.to_pixels(Point::of(&path[k])));
        assert!(view.pixels.contains(from) && view.pixels.contains(to), "step {k}");
        assert!((to - from).length() > 15.0, "step {k} is {} pixels long", (to - from).length());
    }
    element.set(&format!("step={}", path.len() - 1));
    assert_eq!(width(&element), whole);
}

#[test]
fn the_readers_view_holds_and_so_does_one_under_a_drag() {
    assert_eq!(width(&Element::new("view=0 0 9 9&step=40")), width(&Element::new("view=0 0 9 9")));
    let mut element = Element::new("step=9");
    let before = width(&element);
    assert!(before < 0.7 * width(&Element::new("")));
    element.drag("xstar", &[vector(10.0, 0.0), vector(40.0, 30.0)], |moved| {
        assert!((width(moved) / before - 1.0).abs() < 1e-3);
    });
}

#[test]
fn newtons_steps_and_both_of_two_pictures_are_followed_too() {
    for (link, panel, step) in [
        ("scene=newton&preset=taylor", "main", 5),
        ("scene=newton&preset=invariance", "original", 14),
        ("scene=newton&preset=invariance", "skewed", 14),
        ("scene=preconditioning", "original", 30),
        ("scene=preconditioning&preset=diagonal-valley", "transformed", 30),
    ] {
        let at = |step: &str| {
            Element::new(&format!("{link}&step={step}")).figure.panel(panel).unwrap().sheet.view.pixel.x
        };
        assert!(at(&step.to_string()) < at("0") / 3.0, "{link}: {panel}");
        assert_eq!([at(""), at("1000")], [at("0"); 2], "{link}: {panel}");
    }
}

#[test]
fn after_a_drag_the_view_follows_again_from_where_it_was_held() {
    let seek = |element: &mut Element, step| {
        element.apply(element.figure.seek(step));
        width(element)
    };
    let whole = width(&Element::new(""));
    let mut element = Element::new("");
    element.drag("x0", &[vector(30.0, -20.0)], |_| {});
    assert_eq!(seek(&mut element, 0.0), whole);
    let close = seek(&mut element, 20.0);
    assert!(close < whole / 3.0);

    // Taken hold of on the way in, it holds even if playing goes on, and then finds the start again.
    element.figure.grab("main", "xstar", Point::ZERO);
    element.apply(element.figure.drag(vector(20.0, 10.0)));
    assert!((seek(&mut element, 25.0) / close - 1.0).abs() < 1e-3);
    element.figure.release();
    seek(&mut element, 0.0);
    assert!(element.handles().iter().any(|(_, handle)| handle.name == "x0"));

    element.apply(element.figure.zoom("main", 2.0, element.handle("xstar").1.at, vector(0.0, 0.0)));
    assert_eq!(width(&element), seek(&mut element, 20.0), "the reader's own view");
    let mut authored = Element::new("view=0 0.5 11 6");
    authored.drag("x0", &[vector(30.0, -20.0)], |_| {});
    assert_eq!(width(&authored), seek(&mut authored, 20.0), "the author's view");
}

#[test]
fn playing_spends_its_time_where_something_can_be_seen() {
    let seconds = |link: &str, from: f64, to: f64| {
        let element = Element::new(link);
        let frames = std::iter::successors(Some(from), |&step| Some(element.figure.played(step, 0.02)));
        frames.take(10_000).take_while(|&step| step < to).count() as f64 * 0.02
    };
    assert!(seconds("", 0.0, 1.0) > 1.0 && seconds("", 0.0, 83.0) < 22.0);
    assert!(seconds("view=0 0.5 11 6", 30.0, 83.0) < 1.5 && seconds("", 30.0, 83.0) > 6.0);
    assert!(seconds("a=1 0; 0 1000&b=0 0&x0=1000 1", 0.0, 1000.0) < 20.0);
}

#[test]
fn nothing_tells_how_a_run_ends_while_that_is_held_back() {
    let shown = |link: &str| {
        let element = Element::new(&format!("ahead=false&step=1.5&view=0 0 10 6&{link}"));
        let frame = serde_json::to_value(&element.frame).unwrap();
        (element.svg(), element.said(), frame["playhead"]["text"].clone())
    };
    // Runs that are the same so far look the same, whenever and however they stop.
    assert_eq!(shown("maxiter=1000"), shown("maxiter=40"));
    assert_eq!(shown("scene=nonlinear&maxiter=100").1, shown("scene=nonlinear&maxiter=9").1);
    let element = Element::new("ahead=false&step=2");
    assert!(element.said().contains("Conjugate gradients: 2 steps") && !element.said().contains("83"));
}

#[test]
fn at_rest_no_single_step_is_explained() {
    let says = |link: &str, panel: &str, words: &str| {
        texts(Element::new(link).shapes(panel)).iter().any(|text| text.1.contains(words))
    };
    assert!(says("", "search", "whole path") && !says("", "main", "g0"));
    assert!(says("step=1", "search", "step 1") && says("step=1", "main", "g0"));
}

#[test]
fn the_playhead_counts_lines_only_beside_the_listing() {
    let position = |panels: &str| {
        let element = Element::new(&format!("scene=directions&step=4&panels={panels}"));
        serde_json::to_value(&element.frame).unwrap()["playhead"]["text"].clone()
    };
    assert_eq!([position("main listing"), position("main")], ["Line 4 of 10", "Step 1"]);
    assert_eq!(position("main listing&ahead=false"), "Step 1");
}

#[test]
fn no_name_covers_the_arrow_of_a_gradient() {
    for (preset, step) in
        ["valley", "lecture"].into_iter().flat_map(|preset| (1..5).map(move |k| (preset, k)))
    {
        let mut element = Element::new(&format!("preset={preset}&step={step}&controls=none"));
        element.resize(567.0, 378.0);
        let (path, view) = (element.run("sd").path, element.figure.panel("main").unwrap().sheet.view);
        let [from, to] = [step - 1, step].map(|k| view.to_pixels(Point::of(&path[k])));
        let arrow = [20.0, 30.0, 40.0].map(|pixels| from - (to - from).unit() * pixels);
        for (text, said) in texts(element.shapes("main")) {
            assert!(arrow.iter().all(|&p| !text.bounds().contains(p)), "{preset}, step {step}: {said}");
        }
    }
}

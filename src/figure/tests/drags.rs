//! What is dragged stays under the pointer, and nothing else jumps.

use super::common::{Element, presets};
use crate::geometry::{Point, Vector, point, ticks, vector};
use crate::kit::Backdrop;
use std::f64::consts::TAU;

#[test]
fn every_free_handle_follows_the_pointer_while_the_view_holds_still() {
    for link in presets() {
        for (panel, handle) in Element::new(&link).handles() {
            // These are held to a curve, or only turn the camera.
            let bound = handle.name.starts_with("lambda")
                || handle.name == "orbit"
                || ["function", "derivative", "data", "factor"].contains(&panel);
            if bound || link.contains("nearly-dependent") {
                continue;
            }
            let (mut element, offset) = (Element::new(&link), vector(17.0, -11.0));
            let view = element.figure.panel(panel).unwrap().sheet.view;
            element.drag(&handle.name, &[offset / 2.0, offset], |_| {});
            let (mut target, mut allowed) = (handle.at + offset, 2.5);
            // Step by step snaps to the nearest round value; in space, along each of three axes.
            let spacing = ticks::round_step(12.0 * view.pixel.x);
            match element.figure.panel(panel).unwrap().backdrop {
                _ if !link.contains("scene=directions") => {}
                Backdrop::Turn(..) => allowed = 0.75_f64.sqrt() * spacing / view.pixel.x,
                _ => {
                    let nearest =
                        view.to_world(target).array().map(|value| (value / spacing).round() * spacing);
                    target = view.to_pixels(Point::of(&nearest));
                }
            }
            let miss = (element.handle(&handle.name).1.at - target).length();
            assert!(miss < allowed, "{link}: {} ended {miss} pixels from the pointer", handle.name);
            let moved =
                element.figure.panel(panel).unwrap().sheet.view.to_pixels(view.centre) - view.pixels.centre();
            assert!(moved.length() < 1e-6, "{link}: dragging {} moved the view", handle.name);
            assert_eq!(element.alerts(), [""; 0], "{link}");
        }
    }
}

#[test]
fn the_axes_never_flip_on_a_full_turn_through_a_round_bowl() {
    let mut element = Element::new("view=2 1 16 12");
    let (centre, start) = (element.handle("xstar").1.at, element.handle("axis0").1.at);
    let radius = |t: f64| (start - centre).length() * (0.6 + 0.4 * (TAU * t).cos());
    let way: Vec<Vector> = (1..=120)
        .map(|i| f64::from(i) / 120.0)
        .map(|t| centre + Vector::at_angle((start - centre).angle() + TAU * t) * radius(t) - start)
        .collect();
    let (mut other, mut offsets) = (element.handle("axis1").1.at, way.iter());
    element.drag("axis0", &way, |element| {
        assert!((element.handle("axis0").1.at - (start + *offsets.next().unwrap())).length() < 2.0);
        assert!((element.handle("xstar").1.at - centre).length() < 1e-6);
        assert!((std::mem::replace(&mut other, element.handle("axis1").1.at) - other).length() < 6.0);
    });
}

#[test]
fn the_condition_slider_keeps_the_solution_and_the_axes() {
    let mut element = Element::new("");
    let before = ["xstar", "axis0"].map(|name| element.handle(name).1.value);
    element.edit("kappa", "40");
    assert!(element.said().contains("κ = 40"), "{}", element.said());
    for (name, was) in ["xstar", "axis0"].into_iter().zip(before) {
        assert!((element.handle(name).1.value - was).length() < 0.01, "{name}");
    }
}

#[test]
fn zooming_keeps_the_point_under_the_pointer_and_stops_where_precision_ends() {
    let mut element = Element::new("");
    let at = element.handle("x0").1.at;
    element.apply(element.figure.zoom("main", 3.0, at, Vector::default()));
    assert!((element.handle("x0").1.at - at).length() < 1.0);
    for factor in [1e3, 1e-30] {
        for _ in 0..14 {
            element.apply(element.figure.zoom("main", factor, point(300.0, 200.0), Vector::default()));
            assert_eq!(element.alerts(), [""; 0]);
        }
    }
    element.apply(element.figure.fit());
    assert_eq!(element.handle("x0").1.at, at);
}

#[test]
fn an_eigenvalue_dragged_onto_another_saves_cg_a_step_and_an_added_one_costs_it() {
    let mut element = Element::new("scene=spectrum");
    let places: Vec<Point> = element.handles().iter().map(|(_, handle)| handle.at).collect();
    assert_eq!((places.len(), element.run("cg").steps), (4, 4));
    element.drag(&element.handles()[1].1.name, &[places[2] - places[1] + vector(2.0, 9.0)], |_| {});
    assert_eq!((element.handles().len(), element.run("cg").steps), (3, 3));
    element.edit("add", "");
    assert_eq!((element.handles().len(), element.run("cg").steps), (4, 4));
}

//! `lift`: the surface of f, from the flat picture to the bowl.

use super::common::{Element, texts};
use crate::geometry::{Point, conic::Region, vector};
use crate::picture::{Ink, Shape};

const SURFACES: [&str; 12] = [
    "preset=valley",
    "preset=saddle",
    "preset=trough",
    "a=-2 0; 0 -1&b=0 0&x0=-1 1",
    "a=1 0; 0 0&b=1 1",
    "a=0 0; 0 0&b=0 0",
    "a=3 2; 2 6&b=2e-170 -8e-170&x0=-2e-170 -2e-170",
    "scene=nonlinear",
    "scene=nonlinear&f=x - log(x) + y^2&x0=3 1",
    "scene=nonlinear&f=1/(x^2 + y^2) + x^2 + y^2&x0=2 1",
    "scene=nonlinear&f=tan(x) + y^2&x0=1 1",
    "scene=nonlinear&f=3&x0=1 1",
];

/// The lines of the main picture in one ink, each with its opacity.
fn lines(element: &Element, ink: &str) -> Vec<(Vec<Point>, f64)> {
    let own = element.shapes("main").iter().filter_map(|shape| match shape {
        Shape::Lines(lines, pen) if pen.paint.ink.name() == ink => Some((lines.concat(), pen.paint.opacity)),
        _ => None,
    });
    own.collect()
}

/// The corners of each opaque face of the surface.
fn faces(element: &Element) -> Vec<Vec<Point>> {
    let faces = element.shapes("main").iter().filter_map(|shape| match shape {
        Shape::Area(Region::Loops(loops), Some(fill), None) if fill.ink == Ink::LEVEL => Some(loops.concat()),
        _ => None,
    });
    faces.collect()
}

#[test]
fn every_kind_of_function_has_a_surface_that_fits_its_panel_from_every_side() {
    for link in SURFACES {
        for orbit in ["-42 26", "100 5", "200 80"] {
            let element = Element::new(&format!("{link}&lift=1&orbit={orbit}&controls=none&step=1"));
            assert_eq!(element.alerts(), [""; 0], "{link}");
            let (faces, view) = (faces(&element), element.figure.panel("main").unwrap().sheet.view);
            assert!(faces.len() > 300, "{link}: {} faces", faces.len());
            assert!(faces.iter().flatten().all(|&p| view.pixels.contains(p)), "{link} from {orbit}");
            assert!(!element.svg().contains("NaN") && !element.svg().contains("inf"), "{link}");
        }
    }
}

#[test]
fn the_picture_moves_without_a_jump_from_flat_to_lifted() {
    for link in ["preset=valley", "preset=fixed-step", "preset=saddle", "scene=nonlinear"] {
        let start = |lift: f64| Element::new(&format!("{link}&lift={lift}&controls=none")).handle("x0").1.at;
        assert!((start(1e-6) - start(0.0)).length() < 0.01, "{link}");
        let way: Vec<Point> = (0..=20).map(|i| start(f64::from(i) / 20.0)).collect();
        assert!(way.windows(2).all(|pair| (pair[1] - pair[0]).length() < 45.0), "{link}: {way:?}");
    }
}

#[test]
fn the_start_follows_the_pointer_over_the_floor_while_the_view_holds_still() {
    for link in ["lift=1", "lift=0.4", "lift=1&preset=saddle", "lift=1&scene=nonlinear"] {
        let mut element = Element::new(link);
        let (before, offset) = (element.handle("x0").1, vector(31.0, 9.0));
        element.drag("x0", &[offset / 2.0, offset], |_| {});
        let after = element.handle("x0").1;
        assert!((after.at - before.at - offset).length() < 1.5, "{link}: {:?}", after.at - before.at);
        let written: Vec<f64> = element.attributes["x0"].split(' ').map(|x| x.parse().unwrap()).collect();
        assert_eq!(after.value, Point::of(&written), "{link}");
    }
}

#[test]
fn the_background_turns_the_surface_and_leaves_the_problem_alone() {
    let mut element = Element::new("lift=1&orbit=0 30");
    element.figure.grab("main", "", Point::ZERO);
    element.apply(element.figure.drag(vector(50.0, 25.0)));
    assert_eq!(element.attributes["orbit"], "-20 40");
    assert!(!element.attributes.contains_key("x0") && !element.attributes.contains_key("a"));
}

#[test]
fn a_path_is_fainter_only_where_the_wall_hides_it() {
    let strongest = |orbit: &str| {
        let element = Element::new(&format!("preset=round&methods=sd&lift=1&orbit={orbit}"));
        lines(&element, "sd").iter().map(|line| line.1).fold(0.0, f64::max)
    };
    assert_eq!(strongest("0 89"), 1.0);
    assert!(strongest("27 5") < 0.8);
}

#[test]
fn an_exact_search_ends_at_the_lowest_point_of_the_cut() {
    // The first step runs along the first axis, and from this side that is level on the screen.
    let element = Element::new("a=2 1; 1 2&b=0 0&x0=-4 2&methods=sd&lift=1&orbit=-90 20&step=1&ahead=false");
    let cut = lines(&element, "text").into_iter().filter(|line| line.0.len() > 20).flat_map(|line| line.0);
    let lowest = cut.reduce(|low, p| if p.y > low.y { p } else { low }).unwrap();
    let path = lines(&element, "sd").into_iter().rfind(|line| line.0.len() > 5).unwrap().0;
    assert!((path[path.len() - 1] - lowest).length() < 2.0, "{:?} {lowest:?}", path.last());
}

#[test]
fn descent_states_its_problem_and_on_request_its_equations_and_bounds() {
    let mut element = Element::new("preset=shewchuk&equations=true&gradients=true");
    assert!(element.said().starts_with("f(x)") && element.frame.summary.contains("−8"));
    let names: Vec<String> = texts(element.shapes("main"))
        .into_iter()
        .map(|(_, words)| words.replace(char::is_whitespace, ""))
        .collect();
    for name in ["3x1+2x2=2", "2x1+6x2=−8", "g1Td0=0"] {
        assert!(names.iter().any(|found| found == name), "{name} in {names:?}");
    }
    // The eigenvalues are 2 and 7, so the rate of steepest descent is 5/9.
    element.set("panels=components bounds&step=2");
    assert!(element.readout("bounds").contains("0.5556") && element.readout("bounds").contains("0.3086"));
    assert!(texts(element.shapes("components")).iter().any(|(_, words)| words.ends_with('7')));
}

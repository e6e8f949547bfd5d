//! In `spectrum`, `nonlinear`, `newton` and `logistic`, the playhead, the picture and the formulas agree.

use super::common::{Element, texts};
use crate::geometry::{Point, conic::Region, vector};
use crate::picture::{Ink, Shape};

fn names(element: &Element, panel: &str) -> Vec<String> {
    texts(element.shapes(panel)).into_iter().map(|text| text.1).collect()
}

fn rest(link: &str) -> f64 {
    Element::new(link).figure.current().unwrap().timeline().rest
}

/// The places of the hollow diamonds that mark the roots of CG's polynomial.
fn roots(link: &str) -> Vec<f64> {
    let element = Element::new(link);
    let sheet = &element.figure.panel("eigenvalues").unwrap().sheet;
    let root = |shape: &Shape| match shape {
        Shape::Area(Region::Loops(loops), _, Some(pen)) if pen.paint.ink == Ink::named("cg") => {
            Some(sheet.view.to_world(loops[0][1]).x)
        }
        _ => None,
    };
    sheet.shapes.iter().filter_map(root).collect()
}

/// The number after the last "=" of `text`, up to the next word.
fn last_value(text: &str) -> f64 {
    let tail = text.rsplit("= ").next().unwrap().replace('−', "-");
    tail.split(|letter: char| !"-.0123456789".contains(letter)).next().unwrap().parse().unwrap()
}

#[test]
fn four_clusters_open_on_four_roots_and_the_playhead_says_so() {
    assert_eq!(rest("scene=spectrum"), 4.0);
    let found = roots("scene=spectrum");
    assert_eq!(found.len(), 4);
    assert!(
        found.iter().zip([10.0, 340.0, 670.0, 1000.0]).all(|(root, lambda)| (root - lambda).abs() < 0.01)
    );
}

#[test]
fn the_roots_glide_from_one_step_to_the_next() {
    let at = |step: f64| roots(&format!("scene=spectrum&preset=uniform&methods=cg&step={step}"));
    for (whole, near) in [(2.0, 2.002), (3.0, 2.998)] {
        assert!(at(whole).iter().zip(at(near)).all(|(root, moved)| (root - moved).abs() < 0.1));
    }
    assert!(at(3.0)[0] < at(2.5)[0] && at(2.5)[0] < at(2.0)[0]);
}

#[test]
fn a_root_settles_on_each_outlier() {
    let found = roots("scene=spectrum&preset=outliers");
    assert!(found[0] < 14.0, "{found:?}");
    assert!(found[1..].iter().zip([110.0, 160.0, 200.0]).all(|(root, lambda)| (root - lambda).abs() < 2.0));
}

#[test]
fn the_rule_for_the_fixed_step_is_stated() {
    assert!(Element::new("scene=spectrum&preset=convex").said().contains("h = 2/(L + μ) = 0.02"));
    assert!(Element::new("scene=spectrum&preset=singular").said().contains("h = 1/L = 0.01"));
    assert_eq!(Element::new("scene=spectrum&stepsize=0.001").run("gd").alpha[0], 0.001);
}

#[test]
fn dragging_h_to_the_middle_balances_the_two_ends() {
    let mut element = Element::new("scene=spectrum&preset=step-size");
    let pixel = element.figure.panel("factor").unwrap().sheet.view.pixel.x;
    element.drag("h", &[vector(-45.0 / pixel + 1.0, 0.0)], |_| {});
    assert_eq!(element.run("gd").alpha[0], 2.0 / 110.0);
    assert_eq!(names(&element, "factor").iter().filter(|name| name.ends_with("= 0.818")).count(), 2);
}

#[test]
fn each_bound_shows_its_value_and_no_method_is_above_it() {
    for (options, bound) in [
        ("preset=uniform&methods=cg&bounds=root", 2.0 * (9.0_f64 / 11.0).powi(10)),
        ("preset=uniform&methods=sd&bounds=gradient", (99.0_f64 / 101.0).powi(10)),
        ("preset=step-size", 0.9_f64.powi(10)),
        ("preset=outliers&bounds=outliers", 2.8 / 22.8),
    ] {
        let card =
            Element::new(&format!("scene=spectrum&step=10&formulas=true&{options}")).readout("formulas");
        assert!((last_value(&card) / bound - 1.0).abs() < 1e-3, "{card}");
        let reached = card.split("has reached ").nth(1).unwrap();
        assert!(reached.contains("×10−") || last_value(reached.trim_end_matches('.')) < bound, "{card}");
    }
}

#[test]
fn only_an_erratic_curve_gives_way_to_its_least_value() {
    let smoothed =
        |link: &str| names(&Element::new(link), "residual").iter().any(|name| name.contains("so far"));
    assert!(smoothed("scene=spectrum&preset=hilbert") && !smoothed("scene=spectrum&preset=rounding"));
}

#[test]
fn newtons_presets_open_on_their_lessons() {
    let rests = ["doubling", "overshoot", "cycle", "taylor", "learning", "unit-ball"]
        .map(|preset| rest(&format!("scene=newton&preset={preset}")));
    assert_eq!(rests, [1.0, 3.0, 2.0, 1.0, 4.0, 1.0]);
    assert!(Element::new("scene=newton&preset=unit-ball").said().contains("and 0° from Newton"));
}

#[test]
fn no_model_jumps_as_a_step_ends() {
    let outlines = |link: String, panel: &str| -> Vec<Point> {
        let element = Element::new(&link);
        let points = |shape: &Shape| match shape {
            Shape::Area(Region::Ellipse { centre, radii, .. }, ..) if radii[0] > 8.0 => {
                vec![*centre, Point::of(radii)]
            }
            Shape::Plot(plot) => {
                let model = plot.lines.iter().filter(|line| line.1.paint.ink == Ink::named("newton"));
                model.map(|line| Point::of(&[100.0 * line.0[0].y, 0.0])).collect()
            }
            _ => Vec::new(),
        };
        element.shapes(panel).iter().flat_map(points).collect()
    };
    for (preset, panel) in [("doubling", "function"), ("taylor", "main"), ("learning", "main")] {
        let [before, after] =
            [1.0, 1.002].map(|step| outlines(format!("scene=newton&preset={preset}&step={step}"), panel));
        assert!(!before.is_empty() && before.len() == after.len(), "{preset}");
        assert!(before.iter().zip(&after).all(|(p, q)| (*p - *q).length() < 1.0), "{preset}");
    }
}

#[test]
fn newtons_bound_has_its_numbers_with_given_or_estimated_constants() {
    // |e₂| = 0.13966, so M|e|²/(2(l − M|e|)) = 0.005242 with l = 2 and M = 1.
    for options in ["", "&f=x^2 + x^3/6"] {
        let card = Element::new(&format!("scene=newton&formulas=true&step=3{options}")).readout("formulas");
        assert!(card.contains("= 0.005242") && card.contains("= 0.004558"), "{card}");
        assert_eq!(card.contains("estimated"), !options.is_empty());
    }
}

#[test]
fn on_a_quadratic_with_exact_searches_the_eight_betas_agree() {
    let link =
        "scene=nonlinear&f=x^2 - xy + y^2 - x&x0=0 0&methods=cg-fr&linesearch=exact&step=2&panels=betas";
    assert_eq!(Element::new(link).readout("betas").matches("|0.25|").count(), 8);
}

#[test]
fn the_updates_show_the_textbooks_numbers() {
    let card = |method: &str| {
        let problem = "f=x-y+2x^2+2xy+y^2&x0=0 0&linesearch=exact&step=1&formulas=true";
        Element::new(&format!("scene=newton&methods={method}&{problem}")).readout("formulas")
    };
    assert!(card("dfp").contains("sTy = 2") && card("dfp").contains("yTH0y = 4"), "{}", card("dfp"));
    assert!(card("bfgs").contains("ρ = 1/sTy = 0.5") && card("sr1").contains("vTy = −2"));
}

#[test]
fn an_arrow_is_as_long_as_its_name_says() {
    let element = Element::new("scene=nonlinear&preset=quartic&methods=cg-pr&step=2");
    let name = names(&element, "main").into_iter().find(|name| name.ends_with("d1")).unwrap();
    let factor: f64 = name.split(' ').next().unwrap().parse().unwrap();
    let (run, sheet) = (element.run("cg-pr"), &element.figure.panel("main").unwrap().sheet);
    let [from, to] = [1, 2].map(|k| Point::of(&run.path[k]));
    let tip = sheet.view.to_pixels(from + (to - from) * (factor / run.alpha[1]));
    let is_head = |shape: &Shape| matches!(shape, Shape::Area(Region::Loops(loops), ..) if (loops[0][0] - tip).length() < 1e-6);
    assert!(sheet.shapes.iter().any(is_head));
}

#[test]
fn the_restart_preset_restarts_and_gains_by_it() {
    let run = |options: &str| Element::new(&format!("scene=nonlinear&preset=restart{options}")).run("cg-fr");
    assert!(run("").beta.iter().filter(|beta| **beta == Some(0.0)).count() >= 5);
    assert!(run("").steps < run("&restart=never").steps);
}

#[test]
fn a_restart_that_never_comes_is_said_not_to() {
    let said = |restart: &str| Element::new(&format!("scene=logistic&m=60&n=12&restart={restart}")).said();
    assert!(said("3").contains("marked by rings") && said("500").contains("before its first restart"));
}

#[test]
fn backtracking_and_the_first_h_are_the_exercises() {
    for scene in ["nonlinear", "newton"] {
        let run = |options: &str, method: &str| {
            Element::new(&format!("scene={scene}&f=x^2+2y^2&x0=2 1&methods={method}&{options}")).run(method)
        };
        assert_eq!(run("linesearch=backtracking&alpha0=2&shrink=0.1", "sd").alpha[0], 0.2);
        assert_eq!(run("h0=1/2 0; 0 1/4&linesearch=exact", "bfgs").steps, 1);
        let element = Element::new(&format!("scene={scene}&f=x^2+2y^2&x0=2 1&methods=dfp&h0=1 2; 2 1"));
        assert!(element.alerts()[0].starts_with("h0: "), "{:?}", element.alerts());
    }
}

#[test]
fn the_table_and_the_csv_have_the_iterates() {
    let element =
        Element::new("scene=nonlinear&f=x^2+3(y-1)^4&x0=1 2&methods=cg-fr&linesearch=exact&open=table");
    let table = element.readout("table");
    assert!(table.contains("|1|0.786736 0.720418 |") && table.contains("0.0171932"), "{table}");
    let csv = element.figure.current().unwrap().csv();
    assert!(csv.starts_with("method,step,f,residual,x1,x2\ncg-fr,0,4,") && csv.contains(",1,2\n"), "{csv}");
    assert!(Element::new("scene=newton&preset=learning&open=table").readout("table").contains("Hk"));
}

#[test]
fn step_by_step_takes_the_same_steps() {
    for (link, method) in [
        ("scene=nonlinear", "cg-pr-plus"),
        ("scene=nonlinear&preset=restart&step=3", "cg-fr"),
        ("scene=nonlinear&preset=quartic&methods=gd", "gd"),
        ("scene=nonlinear&methods=sd&linesearch=backtracking&alpha0=1&shrink=0.3&c1=0.05", "sd"),
        ("scene=newton", "newton"),
        ("scene=newton&preset=damped", "damped-newton"),
        ("scene=newton&preset=learning&h0=0.1", "bfgs"),
    ] {
        let mut element = Element::new(link);
        let raced = element.run(method);
        element.edit("work-through", "");
        assert_eq!((&*element.attributes["scene"], element.alerts()), ("directions", vec![]), "{link}");
        let worked = element.figure.current().unwrap().runs().remove(0).1;
        for k in 1..=3 {
            assert!((Point::of(&raced.path[k]) - Point::of(&worked.path[k])).length() < 1e-7, "{link}: {k}");
        }
    }
}

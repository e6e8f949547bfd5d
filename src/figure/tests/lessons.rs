//! What the scenes claim, checked on what they draw and say.

use super::common::{Element, texts};
use crate::geometry::{Point, Vector, conic::Region, vector};
use crate::linalg::Random;
use crate::picture::{Ink, Shape};

/// Seeded bowls with κ up to about 400, each with a start, as attributes.
fn bowls() -> impl Iterator<Item = String> {
    let mut random = Random::new(7);
    (0..40).map(move |_| {
        let ([p, q, r], [x, y]) =
            ([(); 3].map(|()| random.normal()), [(); 2].map(|()| 3.0 * random.normal()));
        format!("a={} {}; {} {}&b={r} 1&x0={x} {y}", p * p + 0.05, p * q, p * q, q * q + r * r + 0.05)
    })
}

/// The corners of the first wide, solid line in `ink`, in pixels.
fn path(element: &Element, panel: &str, ink: &str) -> Vec<Point> {
    let line = |shape: &Shape| match shape {
        Shape::Lines(lines, pen)
            if pen.paint == Ink::named(ink).solid() && pen.width > 1.6 && pen.dash == 0.0 =>
        {
            Some(lines[0].clone())
        }
        _ => None,
    };
    element.shapes(panel).iter().find_map(line).unwrap()
}

fn cosine(u: Vector, v: Vector) -> f64 {
    u.unit().dot(v.unit()).abs()
}

#[test]
fn the_zigzag_turns_right_angles_on_screen() {
    for bowl in bowls() {
        let corners = path(&Element::new(&bowl), "main", "sd");
        let long = |turn: &&[Point]| (turn[1] - turn[0]).length().min((turn[2] - turn[1]).length()) > 2.0;
        assert!(
            corners
                .windows(3)
                .take_while(long)
                .all(|turn| cosine(turn[1] - turn[0], turn[2] - turn[1]) < 1e-6),
            "{bowl}"
        );
    }
}

#[test]
fn in_the_round_world_the_level_sets_are_circles_and_cg_turns_a_right_angle() {
    for bowl in bowls() {
        let element = Element::new(&format!("scene=whitening&{bowl}"));
        assert!(
            element.readout("matrices").ends_with("WAWT = 1 0 0 1 "),
            "{bowl}: {}",
            element.readout("matrices")
        );
        for shape in element.shapes("round") {
            if let Shape::Area(Region::Ellipse { radii, .. }, ..) = shape {
                assert!((radii[0] / radii[1] - 1.0).abs() < 1e-9, "{bowl}");
            }
        }
        let corners = path(&element, "round", "cg");
        assert!(cosine(corners[1] - corners[0], corners[2] - corners[1]) < 1e-6, "{bowl}");
    }
}

#[test]
fn the_animation_starts_as_a_copy_of_the_real_world_and_the_turn_keeps_lengths() {
    let at = |step: &str| Element::new(&format!("scene=whitening&step={step}"));
    let (start, turned) = (at("0"), at("1"));
    let corners = |element: &Element, panel: &str| -> Vec<Point> {
        let view = element.figure.panel(panel).unwrap().sheet.view;
        path(element, panel, "cg").into_iter().map(|pixel| view.to_world(pixel)).collect()
    };
    let real = corners(&start, "real");
    assert!(real.iter().zip(corners(&start, "round")).all(|(p, q)| (*p - q).length() < 1e-9));
    let upright = corners(&turned, "round");
    assert!(((upright[2] - upright[0]).length() - (real[2] - real[0]).length()).abs() < 1e-6);
}

#[test]
fn the_wrong_map_squares_the_condition_number() {
    let element = Element::new("scene=whitening&preset=wrong-map");
    assert!(element.said().contains("from 3.5 to 12.25"));
    let Shape::Area(Region::Ellipse { radii, .. }, ..) = &element.shapes("round")[2] else { panic!() };
    assert!(((radii[0] / radii[1]).powi(2) - 12.25).abs() < 1e-9);
}

#[test]
fn a_locked_pair_stays_conjugate_whichever_vector_moves_in_whichever_world() {
    let mut element = Element::new("scene=whitening&u=1 0&v=1 1");
    assert!(
        element.readout("pair").contains("uTv = 1, at 45°")
            && element.said().contains("u and v are conjugate")
    );
    element.set("v=0 1");
    assert!(element.readout("pair").contains("uTAv = −2,") && element.said().contains("not conjugate"));
    element.edit("conjugate", "true");
    for handle in ["u", "zv", "v", "zu", "axis0"] {
        element.drag(handle, &[vector(23.0, 14.0)], |element| {
            assert!(element.readout("pair").contains("uTAv = 0, at 90°"), "{handle}")
        });
    }
}

#[test]
fn gram_schmidt_shows_its_numbers_and_explains_dependence() {
    let ordinary = Element::new("scene=gram-schmidt&u0=2 0&u1=1 3&normalise");
    assert!(
        ordinary.readout("working").contains("= 2/4d0d1 = u1 − π0(u1) = (0, 3)"),
        "{}",
        ordinary.readout("working")
    );
    let conjugate = Element::new("scene=gram-schmidt&product=a&a=3 2; 2 6&u0=1 0&u1=0 1");
    assert!(
        conjugate.readout("working").ends_with("(−0.6667, 1)") && conjugate.readout("check") == "d0TAd1 = 0"
    );
    assert!(Element::new("scene=gram-schmidt&preset=dependent").said().contains("u1 lies in the span"));
    assert!(Element::new("scene=gram-schmidt&u0=0 0").said().contains("u0 is zero"));
    let nearly = |order: &str| {
        Element::new(&format!("scene=gram-schmidt&preset=nearly-dependent&order={order}")).said()
    };
    assert!(nearly("classical").contains("meet at 45°") && nearly("modified").contains("perpendicular"));
}

#[test]
fn the_table_holds_shewchuks_example_to_the_last_digit_in_every_format() {
    let element = Element::new("scene=directions&preset=shewchuk");
    assert!(
        element.readout("table").contains("0|(−2, −2)|(12, 8)|(12, 8)|13/75|784/5625|14|1|(2/25, −46/75)|"),
        "{}",
        element.readout("table")
    );
    let html = element.frame.readout("table").unwrap();
    assert!(html.contains("1 &amp; \\left(\\frac{2}{25}, -\\frac{46}{75}\\right) &amp;"));
    assert!(html.contains("| 0 | (-2, -2) | (12, 8) | (12, 8) | 13/75 | 784/5625 | 14 |"));
    assert!(
        html.contains("k,x1,x2,r1,r2,d1,d2,alpha,beta,f,x1_exact,")
            && html.contains("\n1,0.08,-0.6133333333333333,")
    );
}

#[test]
fn both_notations_put_the_right_signs_in_each_line() {
    let line = |options: &str, step: usize| {
        Element::new(&format!("scene=directions&{options}&step={step}")).readout("line")
    };
    assert!(line("", 1).starts_with("r0 = 1 0  − 0 0  = 1 0 "));
    assert!(line("notation=gpq", 1).starts_with("g0 = 0 0  − 1 0  = −1 0 "));
    assert!(line("", 5).starts_with("r1 = 1 0  − 1/22 −1  = 0 1/2 "));
    assert!(line("notation=gpq", 5).starts_with("g1 = −1 0  + 1/22 −1  = 0 −1/2 "));
    assert!(
        line("", 6).starts_with("β0 = 1/4/1 = 1/4") && line("form=first", 6).starts_with("β0 = 1/2/2 = 1/4")
    );
}

#[test]
fn the_seven_facts_hold_for_cg_and_fail_where_they_should() {
    let verdicts = |options: &str| {
        let facts = Element::new(&format!("scene=directions&preset=five-unknowns&open=facts&{options}"))
            .readout("facts");
        let words = facts
            .match_indices(" here.")
            .map(|(at, _)| if facts[..at].ends_with("Holds") { '+' } else { '-' });
        words.collect::<String>()
    };
    for options in ["", "arithmetic=f64", "form=first", "methods=pcg", "notation=gpq"] {
        assert_eq!(verdicts(options), "+++++++", "{options}");
    }
    assert_eq!(verdicts("methods=cd"), "++++-+-");
    assert_eq!(verdicts("methods=sd"), "-----+-");
}

#[test]
fn practice_hides_the_answer_until_it_is_revealed_and_then_judges_the_guess() {
    let mut element = Element::new("scene=directions&preset=shewchuk&practice=true");
    assert!(
        !(element.readout("table") + &element.said() + element.frame.readout("table").unwrap())
            .contains("75")
    );
    assert!(!texts(element.shapes("main")).iter().any(|(_, words)| words == "x*" || words == "x1"));
    element.edit("reveal", "");
    for (guess, verdict) in [
        ("2/25 -46/75", "Exactly right"),
        ("0.1 -0.6", "Right to the digits given"),
        ("2 2", "130% of the step"),
    ] {
        element.edit("guess", guess);
        assert!(element.said().contains(verdict), "{}", element.said());
    }
    element.edit("next", "");
    assert!(element.said().contains("Where is x2?"));
}

#[test]
fn jacobi_mends_bad_scaling_but_not_a_diagonal_valley() {
    let steps = |preset: &str| {
        let element = Element::new(&format!("scene=preconditioning&preset={preset}&methods=sd psd pcg"));
        ["sd", "psd", "pcg"].map(|method| element.run(method).steps)
    };
    let ([plain, helped, _], [before, after, _]) = (steps("bad-scaling"), steps("diagonal-valley"));
    assert!(10 * helped < plain && before == after && before > 20);
    assert_eq!(steps("perfect")[1..], [1, 1]);
}

#[test]
fn a_saddle_shows_the_direction_that_stopped_the_method() {
    let element = Element::new("a=1 0; 0 -1&b=1 1&x0=0 0&methods=cg");
    assert!(element.said().contains("not positive definite"));
    assert!(texts(element.shapes("main")).iter().any(|(_, words)| words == "dTAd ≤ 0"));
    assert!(Element::new("a=1 0; 0 0&b=1 1&x0=0 0").said().contains("no minimum"));
    assert!(Element::new("a=3 4; 0 6").said().contains("symmetrised"));
}

#[test]
fn newtons_digits_double_and_its_path_ignores_a_skew() {
    let table = Element::new("scene=newton").readout("digits");
    let digits: Vec<&str> = table.split('|').skip(5).step_by(3).collect();
    assert_eq!(digits, ["0", "0", "0", "2", "5", "11", "≥ 16"]);
    let said = Element::new("scene=newton&preset=invariance").said();
    assert!(said.contains("Newton: the same path") && said.contains("Steepest descent: the skew moves"));
    let metric = |step: &str| Element::new(&format!("scene=newton&preset=unit-ball&step={step}")).said();
    assert!(metric("0").contains("is 0° from −g") && metric("1").contains("and 0° from Newton"));
    assert!(
        Element::new("scene=newton").said().contains("2l/(3M) = 1.333")
            && !Element::new("scene=newton&f=x^2+x^4").said().contains("2l/(3M)")
    );
}

#[test]
fn the_curves_export_with_one_row_for_each_method_and_step() {
    let element = Element::new("scene=spectrum&methods=cg&rounding=f32");
    let csv = element.figure.current().unwrap().csv();
    let rows: Vec<Vec<&str>> =
        csv.lines().map(|line| line.split(',').collect()).filter(|row: &Vec<&str>| row[1] == "f64").collect();
    assert_eq!(
        rows.iter().map(|row| row[4].parse().unwrap()).collect::<Vec<f64>>(),
        element.run("cg").residual
    );
    assert!(csv.starts_with("method,arithmetic,step,") && csv.contains("\ncg,f32,0,"));
}

//! The change of coordinates, Gram–Schmidt and preconditioning, as films and under drags.

use super::common::{Element, texts};
use crate::geometry::{Point, Vector, vector};
use crate::picture::Ink;

const VALLEY: &str = "a=2 -3; -3 8&b=1 2&x0=-4 -0.5";
const SKEW: &str = "scene=gram-schmidt&a=2 -3; -3 8&u0=6 0&u1=5 2";

fn at(link: &str, step: f64) -> Element {
    Element::new(&format!("{link}&step={step}"))
}

/// The words of a panel, without their spaces.
fn words(element: &Element, panel: &str) -> Vec<String> {
    texts(element.shapes(panel)).into_iter().map(|(_, words)| words.split_whitespace().collect()).collect()
}

fn place(element: &Element, handle: &str) -> Point {
    element.handle(handle).1.at
}

#[test]
fn the_view_holds_still_and_keeps_the_start_in_sight_through_the_change() {
    let changes = [
        (format!("scene=whitening&{VALLEY}"), "round", "z0"),
        ("scene=whitening&a=4e6 1e6; 1e6 9e6".into(), "round", "z0"),
        ("scene=whitening&preset=wrong-map".into(), "round", "z0"),
        (format!("scene=preconditioning&change=true&precond=ssor&{VALLEY}"), "transformed", "y0"),
    ];
    for (link, panel, handle) in changes {
        let view = |element: &Element| element.figure.panel(panel).unwrap().sheet.view;
        for quarter in 0..=12 {
            let element = at(&link, f64::from(quarter) / 4.0);
            assert_eq!(view(&element), view(&Element::new(&link)), "{link}");
            assert!(
                element.handle(handle).1.value.vector().length() > 60.0 * view(&element).pixel.x,
                "{link}"
            );
        }
    }
}

#[test]
fn the_factor_at_work_is_lit_and_the_angle_counts_up_to_a_right_one() {
    let link = format!("scene=whitening&{VALLEY}&panels=round&pair=false");
    let lit = |step: f64| {
        let element = at(&link, step);
        let found =
            texts(element.shapes("round")).into_iter().find(|(text, _)| text.runs[0].font.ink == Ink::ACCENT);
        found.map(|(_, words)| words).unwrap_or_default()
    };
    assert_eq!([0.0, 0.5, 1.5, 2.0].map(lit), ["", "QT", "Λ1/2", ""]);
    let angles = [0.0, 1.0, 1.3, 1.6, 2.0].map(|step| {
        words(&at(&link, step), "round")
            .iter()
            .find_map(|name| name.strip_suffix('°')?.parse::<f64>().ok())
            .unwrap()
    });
    assert!(
        angles[0] == angles[1] && angles[1..].is_sorted_by(|a, b| a < b) && angles[4] == 90.0,
        "{angles:?}"
    );
}

#[test]
fn a_drag_to_any_corner_keeps_its_twin_in_sight() {
    let twins = [
        ("scene=whitening", "x0", "z0"),
        ("scene=whitening", "u", "zu"),
        ("scene=preconditioning", "x0", "y0"),
        ("scene=gram-schmidt&preset=a-product", "u1", "zu1"),
        ("scene=gram-schmidt&preset=three-conjugate", "u2", "zu2"),
    ];
    let way = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)].map(|(x, y)| vector(x, y) * 900.0);
    for (link, one, other) in twins {
        for (held, twin) in [(one, other), (other, one)] {
            let mut element = Element::new(link);
            element.resize(355.0, 200.0);
            element.drag(held, &way, |element| {
                assert!(element.handles().iter().any(|found| found.1.name == twin), "{link}: {twin} is lost");
            });
        }
    }
}

#[test]
fn the_played_change_ends_at_the_root_of_m() {
    // SSOR's M is [2 −3; −3 12.5] and Jacobi's diag(2, 8); x₀ − x* is (−6, −1.5).
    for (precond, end, square) in [("ssor", 3.0, 46.125), ("jacobi", 1.0, 90.0)] {
        let link = format!("scene=preconditioning&{VALLEY}&precond={precond}");
        let image = |step: f64| at(&format!("{link}&change=true"), step).handle("y0").1.value.vector();
        assert!((image(0.0) - vector(-6.0, -1.5)).length() < 1e-12);
        assert!((image(end).dot(image(end)) - square).abs() < 1e-9);
        // A symmetric positive definite map turns no vector by a right angle or more.
        assert!(image(end).dot(image(0.0)) > 0.0);
        assert_eq!(at(&link, 0.0).handle("y0").1.value.vector(), image(end));
    }
}

#[test]
fn in_sixty_unknowns_pcg_beats_cg_and_both_keep_the_bound_of_the_pictured_kappa() {
    let element = Element::new("scene=preconditioning&preset=sixty-unknowns");
    let [cg, pcg] = ["cg", "pcg"].map(|method| element.run(method));
    assert!(cg.x.len() == 60 && pcg.steps > 2 && 3 * pcg.steps < cg.steps, "{} and {}", pcg.steps, cg.steps);
    assert_eq!((cg.path.len(), pcg.path.len()), (cg.steps + 1, pcg.steps + 1));
    // A = [1 −1; −1 16] has κ = 17.21, and with Jacobi's M (1 + ¼)/(1 − ¼). The least f is 0.
    for (run, kappa) in [(cg, 17.21_f64), (pcg, 5.0 / 3.0)] {
        let rate = (kappa.sqrt() - 1.0) / (kappa.sqrt() + 1.0);
        for (k, f) in run.f.iter().enumerate() {
            assert!(*f <= run.f[0] * (4.0 * rate.powi(2 * k as i32) + 1e-14), "κ = {kappa}, step {k}");
        }
    }
}

#[test]
fn the_cross_term_vanishes_for_conjugate_directions_and_not_for_perpendicular_ones() {
    let shown =
        |link: &str, step: f64| words(&at(&format!("{link}&panels=parabolas"), step), "parabolas").concat();
    let conjugate = format!("{SKEW}&product=a");
    assert!(shown(&conjugate, 0.0).contains("f=36t02+11t12+24t0t1"), "{}", shown(&conjugate, 0.0));
    assert!(shown(&conjugate, 2.0).contains("f=36t02+7t12nocrossterm"));
    assert!(shown(SKEW, 2.0).contains("f=36t02+16t12−36t0t1"));
    assert!(shown("scene=gram-schmidt&preset=three-conjugate", 6.0).contains("nocrossterm"));
    assert!(
        Element::new("scene=gram-schmidt&a=1 0; 0 -1&panels=parabolas")
            .readout("parabolas")
            .contains("positive definite")
    );
}

#[test]
fn each_projection_in_space_has_its_own_name() {
    for (step, name) in [(1.0, "π0(u1)"), (3.0, "π0(u2)"), (5.0, "π1(u2)")] {
        let names = words(&at("scene=gram-schmidt&preset=three-vectors", step), "main");
        // Once in the formula, and once on the picture.
        assert_eq!(names.iter().filter(|found| *found == name).count(), 2, "{names:?}");
    }
}

#[test]
fn the_camera_glides_between_stages_until_the_reader_turns_it() {
    let mut element = Element::new("scene=gram-schmidt&preset=three-vectors");
    let film = |element: &mut Element| -> Vec<Vector> {
        let frame = |i: u32| {
            element.set(&format!("step={}", f64::from(i) / 20.0));
            place(element, "u2").vector()
        };
        (0..=120).map(frame).collect()
    };
    let moves =
        |film: Vec<Vector>| film.windows(2).map(|pair| (pair[1] - pair[0]).length()).collect::<Vec<_>>();
    let following = moves(film(&mut element));
    assert!(following.iter().sum::<f64>() > 100.0 && following.iter().all(|&pixels| pixels < 90.0));
    let before = place(&element, "u2");
    element.drag("orbit", &[vector(1.0, 0.0)], |_| {});
    assert!((place(&element, "u2") - before).length() < 6.0);
    assert!(moves(film(&mut element)).iter().all(|&pixels| pixels == 0.0));
}

#[test]
fn a_read_out_gives_no_result_before_the_picture_does() {
    let unknowns = |link: &str, id: &str, steps: &[&str]| -> Vec<usize> {
        let at = |step| Element::new(&format!("{link}&step={step}")).readout(id).matches('?').count();
        steps.iter().map(at).collect()
    };
    assert_eq!(
        unknowns("scene=gram-schmidt", "working", &["0", "0.9", "1", "1.9", "2", ""]),
        [2, 2, 1, 1, 0, 0]
    );
    let three = "scene=gram-schmidt&preset=three-vectors";
    assert_eq!(unknowns(three, "check", &["1", "2", "5", "6", ""]), [3, 2, 2, 0, 0]);
    assert_eq!(unknowns("scene=whitening", "pair", &["0", "1.9", "2", ""]), [2, 2, 0, 0]);
}

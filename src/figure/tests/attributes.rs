//! Bad values: a message that names the cause, and the last good picture.

use super::common::Element;
use crate::figure::{Figure, Job};

#[test]
fn a_mistake_keeps_the_last_good_picture_and_the_other_attributes_stay_live() {
    let mut element = Element::new("preset=shewchuk");
    let good = element.svg();
    for bad in ["3 2; 2", "3 nan; 2 6", "1 0 0; 0 1 0; 0 0 1", "3 2; 2 1e999", ""] {
        element.set(&format!("a={bad}"));
        assert!(element.alerts()[0].starts_with("a: "), "{bad}");
        assert_eq!(element.svg(), good, "{bad}");
    }
    element.set("x0=2 -2");
    assert_eq!((element.run("cg").steps, element.alerts().len()), (0, 1));
    element.set("a=3 2; 2 6");
    assert_eq!(element.alerts(), [""; 0]);
}

#[test]
fn a_bad_value_in_a_link_gives_a_message_and_the_default() {
    let usual = Element::new("").svg();
    for (link, cause) in [
        ("scene=decent", "“decent” is not one of: descent, whitening"),
        ("preset=none", "“none” is not one of: valley"),
        ("methods=sd newton", "“newton” is not one of: sd, cg"),
        ("x0=1 2 3", "Give 2 numbers here, not 3."),
        ("maxiter=10001", "Give a number from 0 to 10000."),
        ("maxiter=2.5", "Give a whole number."),
        ("overlay=maybe", "not one of: true, false"),
        ("view=0 0 0 0", "too narrow or too wide"),
        ("step=-1", "Give a number from 0"),
        ("controls=some", "not one of: full, minimal, play, none"),
    ] {
        let element = Element::new(&format!("{link}&unknown=ignored"));
        assert!(element.alerts().len() == 1 && element.alerts()[0].contains(cause), "{:?}", element.alerts());
        assert_eq!(element.svg(), usual, "{link}");
    }
    assert_eq!(Element::new("maxiter=10000").alerts(), [""; 0]);
}

#[test]
fn scenes_that_need_an_inner_product_refuse_a_saddle_by_name() {
    for link in ["scene=whitening", "scene=preconditioning", "scene=gram-schmidt&product=a"] {
        let element = Element::new(&format!("{link}&a=1 0; 0 -2"));
        assert!(
            element.alerts()[0].contains("positive definite") && element.alerts()[0].contains("−2"),
            "{link}"
        );
        assert_eq!(element.svg(), Element::new(link).svg());
    }
}

#[test]
fn typing_a_larger_matrix_is_enough_and_a_vector_that_was_typed_must_fit_it() {
    let mut element = Element::new("scene=directions&a=diag(1, 2, 3, 4)");
    assert_eq!(element.run("cg").exact.unwrap().path[4], ["1", "1/2", "1/3", "1/4"]);
    element.set("b=1 2");
    assert_eq!(element.alerts(), ["b: Give 4 numbers here, not 2."]);
    let order =
        |n: usize| Element::new(&format!("scene=directions&a=diag({})", "2, ".repeat(n - 1) + "3")).alerts();
    assert!(order(12).is_empty() && order(13)[0].contains("12×12"));
}

#[test]
fn a_bad_file_keeps_the_last_experiment() {
    let mut element = Element::new("scene=spectrum&a=4 1; 1 3");
    let good = element.svg();
    element.set("a=%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 4\n0 2 3");
    assert!(element.alerts()[0].contains('4'), "{:?}", element.alerts());
    assert_eq!(element.svg(), good);
    element.set("a=file:bus.mtx");
    assert!(element.alerts()[0].contains("“bus.mtx” is not part of this link"));
}

#[test]
fn choosing_a_preset_forgets_the_problem_and_the_view_but_not_the_readers_settings() {
    let mut element = Element::new("a=1 0; 0 9&x0=5 5&view=0 0 9 9&step=2&theme=dark&caption=Mine");
    element.edit("preset", "lecture");
    assert_eq!(element.attributes.keys().collect::<Vec<_>>(), ["caption", "preset", "theme"]);
}

#[test]
fn every_report_on_the_way_can_be_shown() {
    let tridiagonal: String = (1..=150).map(|i| format!("{i} {i} 2.5\n{} {i} -1\n", i + 1)).collect();
    let own = format!("%%MatrixMarket matrix coordinate real symmetric\n151 151 301\n{tridiagonal}151 151 2");
    let long = "&methods=sd cg pcg&rounding=f32 updated orthogonality&measure=gap energy residual";
    for link in [
        format!("scene=spectrum&n=220{long}"),
        format!("scene=spectrum&a={own}{long}"),
        "scene=logistic&m=300&n=60".into(),
    ] {
        let mut figure = Figure::default();
        figure.configure(&link.split('&').filter_map(|pair| pair.split_once('=')).collect::<Vec<_>>());
        let request = figure.render().job.unwrap();
        let attributes = request.attributes.into_iter().map(|(name, text)| (name.into(), Ok(text)));
        let (mut job, mut progress, mut ends) =
            (Job::new(request.scene, attributes.collect()), 0.0, Vec::new());
        loop {
            figure.receive(request.id, &job.reply(), progress == 1.0);
            let frame = figure.render();
            assert!(frame.alerts.is_empty() && frame.job.is_some() == (progress < 1.0));
            ends.extend(figure.current().map(|scene| scene.timeline().end));
            if progress == 1.0 {
                break;
            }
            progress = job.advance();
        }
        assert!(ends.is_sorted() && ends.first() < ends.last(), "{ends:?}");
    }
}

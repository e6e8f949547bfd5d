//! Exercises typed as they are posed, with the answers that their books print.

use super::common::{Element, stripped, texts};
use crate::geometry::{Point, conic::Region, vector};
use crate::linalg::Random;
use crate::picture::Shape;

pub(super) fn posed(options: &str) -> Element {
    let element = Element::new(&format!("scene=directions&{options}"));
    assert_eq!(element.alerts(), [""; 0], "{options}");
    element
}

/// What the button for `format` copies.
fn copied(element: &Element, format: &str) -> String {
    let html = element.frame.readout("table").unwrap();
    let text = html.split(&format!("data-format={format} data-copy=\"")).nth(1).unwrap().split('"').next();
    text.unwrap().replace("&amp;", "&")
}

/// A column of the table, which the screen and the Markdown copy must agree on.
pub(super) fn column(element: &Element, heading: &str) -> Vec<String> {
    let markdown = copied(element, "Markdown");
    let rows: Vec<Vec<&str>> =
        markdown.lines().map(|line| line.split('|').map(str::trim).collect()).collect();
    let index = rows[0].iter().position(|name| *name == heading).unwrap_or_else(|| panic!("{markdown}"));
    let cells: Vec<String> =
        rows[2..].iter().map(|row| row[index].into()).filter(|cell: &String| !cell.is_empty()).collect();
    let screen = element.readout("table").replace('−', "-");
    for number in cells.iter().flat_map(|cell| cell.split(['(', ')', '[', ']', ',', ';', ' '])) {
        assert!(number.contains('e') || screen.contains(number), "{number} is not in {screen}");
    }
    cells
}

/// One part of a control, as plain text; nothing if the control is hidden or lacks that part.
pub(super) fn control(element: &Element, name: &str, part: &str) -> Option<String> {
    let frame = serde_json::to_value(&element.frame).unwrap();
    let control = frame["controls"].as_array().unwrap().iter().find(|control| control["name"] == name)?;
    control[part].as_str().map(stripped)
}

fn is_stale(element: &Element) -> bool {
    serde_json::to_value(&element.frame).unwrap()["stale"].is_string()
}

#[test]
fn cg_on_a_formula_in_three_variables() {
    let element = posed("f=3/2x1^2+2x2^2+3/2x3^2+x1x3+2x2x3-3x1-x3&x0=0");
    assert_eq!(column(&element, "α"), ["5/18", "117/535", "107/130"]);
    assert_eq!(column(&element, "β"), ["13/162", "810/11449"]);
    assert_eq!(column(&element, "x")[3], "(1, 0, 0)");
}

#[test]
fn cg_on_equations() {
    let element = posed("f=4x1+3x2=24; 3x1+4x2-x3=30; -x2+4x3=-24");
    assert_eq!(column(&element, "α")[0], "57/388");
    assert_eq!(column(&element, "x")[3], "(3, 4, -5)");
}

#[test]
fn steepest_ascent_shows_the_users_own_f() {
    let element = posed("f=max 6x1+2x1x2-2x2-2x1^2-x2^2&methods=sd");
    assert_eq!(column(&element, "x")[1..3], ["(6/5, -2/5)", "(8/5, 4/5)"]);
    assert_eq!(column(&element, "f(x)")[..3], ["0", "4", "24/5"]);
    assert_eq!(element.run("sd").f[..3], [0.0, 4.0, 4.8]);
}

#[test]
fn dfp_and_bfgs_show_h_and_its_inverse() {
    for (method, h, b) in [
        ("dfp", "[1/2 -1/2; -1/2 3/2]", "[3 1; 1 1]"),
        ("bfgs", "[1/2 -1/2; -1/2 5/2]", "[5/2 1/2; 1/2 1/2]"),
    ] {
        let element = posed(&format!("f=x1-x2+2x1^2+2x1x2+x2^2&methods={method}"));
        assert_eq!([&column(&element, "H")[1], &column(&element, "B")[1]], [h, b]);
        assert_eq!(column(&element, "x")[2..], ["(-1, 3/2)"]);
        assert_eq!(column(&element, "B")[2], "[4 2; 2 2]");
    }
}

#[test]
fn sr1_from_a_given_start_and_first_matrix() {
    let mut element = posed("f=x1^2+1/2x2^2+3&x0=[1 2]T&methods=sr1");
    assert_eq!([&column(&element, "α")[0], &column(&element, "H")[1]], ["2/3", "[1/2 0; 0 1]"]);
    for (h0, d) in [("I", "(-2, -2)"), ("2I", "(-4, -4)"), ("1/2 0; 0 1", "(-1, -2)")] {
        element.edit("h0", h0);
        assert_eq!(column(&element, "d")[0], d);
    }
    element.edit("h0", "1 2; 2 1");
    assert!(element.alerts()[0].starts_with("h0: ") && element.alerts()[0].contains("positive definite"));
}

#[test]
fn newton_on_a_quartic() {
    let element = posed("f=2x1^4+x2^2-4x1x2+5x2&methods=newton");
    assert_eq!(column(&element, "x")[1..3], ["(5/4, 0)", "(85/118, -125/118)"]);
    assert_eq!(column(&element, "F")[0], "[0 -4; -4 2]");
}

#[test]
fn fletcher_reeves_turns_to_decimals_and_says_so() {
    for method in ["cg-fr", "cg"] {
        let element = posed(&format!("f=x^2+3(y-1)^4&x0=(1, 2)&methods={method}"));
        assert_eq!(
            [&column(&element, "x")[1], &column(&element, "β")[0]],
            ["(0.786736, 0.720418)", "0.0171932"]
        );
        assert!(element.said().contains("from step 1 on the numbers are decimals"));
        assert_eq!(element.said().contains("not quadratic"), method == "cg");
    }
}

#[test]
fn steepest_descent_on_a_quartic_in_three_variables() {
    let mut element = posed("f=(x1-4)^4+(x2-3)^2+4(x3+5)^4&x0=4 2 -1&methods=sd");
    assert_eq!(column(&element, "α")[0], "0.00396712");
    element.edit("digits", "7");
    assert_eq!(column(&element, "x")[1], "(4, 2.007934, -5.062334)");
}

#[test]
fn armijo_lists_its_trials() {
    let element =
        posed("f=x^2+2y^2&x0=2 1&methods=sd&linesearch=backtracking&alpha0=1&shrink=0.5&c1=0.25&step=3");
    assert_eq!(column(&element, "α"), ["1/2", "1/4"]);
    assert_eq!(column(&element, "x")[1..], ["(0, -1)", "(0, 0)"]);
    assert!(element.readout("line").contains("1|22|−2|✗|1/2|2|2|✓|"), "{}", element.readout("line"));
}

#[test]
fn every_method_and_search_has_numbers_on_every_line() {
    let methods = "cg sd gd cg-fr cg-pr cg-pr-plus cg-hs cg-daniel cg-cd cg-ls cg-dy cg-hz newton damped-newton sr1 dfp bfgs";
    let problems =
        ["a=3 1; 1 2", "f=x^4+y^2+xy&x0=1 1", "f=max -x^4+x&x0=1", "f=x^2+y^2+exp(z)-z+xy&x0=1 1 1"];
    for (i, method) in methods.split(' ').enumerate() {
        for (j, search) in ["exact", "fixed&stepsize=0.1", "backtracking", "wolfe"].into_iter().enumerate() {
            let link = format!("{}&methods={method}&linesearch={search}&maxiter=2", problems[(i + j) % 4]);
            let mut element = posed(&link);
            assert!(!element.readout("listing").contains(['{', '\\']), "{link} shows its markup");
            for step in 1..=element.figure.current().unwrap().timeline().end as usize {
                element.set(&format!("step={step}"));
                let line = element.readout("line");
                assert!(
                    line.contains(['=', '≈']) && !line.contains("NaN") && !line.contains('–'),
                    "{link} {step}: {line}"
                );
                assert_eq!(
                    element.frame.readout("listing").unwrap().matches("aria-current").count(),
                    1,
                    "{link}"
                );
            }
        }
    }
}

#[test]
fn with_exact_searches_on_a_typed_matrix_every_conjugate_method_is_cg() {
    let path =
        |method: &str| column(&posed(&format!("preset=three-steps&fractions=true&methods={method}")), "x");
    for method in ["cg-fr", "cg-pr", "cg-hs", "cg-hz", "dfp", "bfgs"] {
        assert_eq!(path(method), path("cg"), "{method}");
    }
}

#[test]
fn the_field_shows_what_it_understood_in_the_chosen_letters() {
    let understood = |options: &str| control(&posed(options), "f", "understood").unwrap().replace(' ', "");
    assert!(understood("f=x^2+10y^2-3x+5").ends_with("A=20020,b=30,c=5"));
    assert!(understood("f=max -x^2-y^2&notation=gpq").starts_with("−f=1/2xTQx"));
    assert_eq!(understood("f=2x+y=1; x+2y=0"), understood("f=A = [2 1; 1 2], b = [1 0]"));
    assert_eq!(understood("f=x^4+y^2"), "f(x,y)=x4+y2");
    assert_eq!(control(&posed("notation=gpq"), "a", "label").unwrap(), "Q");
}

#[test]
fn the_text_that_the_field_starts_with_can_be_edited() {
    for options in ["preset=five-unknowns", "a=1/3 0.1; 0.1 2&notation=gpq", "exercise=5"] {
        let mut element = posed(options);
        let before = column(&element, "x");
        element.edit("f", &control(&element, "f", "automatic").unwrap());
        assert_eq!((element.alerts().len(), column(&element, "x")), (0, before), "{options}");
    }
}

#[test]
fn results_for_an_earlier_text_are_marked_until_it_can_be_read() {
    let mut element = posed("f=x^2+2y^2&x0=2 1");
    let before = element.readout("table");
    for (text, blamed) in [("x^2+3y^", "f"), ("x^2+y^2+z^2", "x0"), ("2 1; 1 2", "f"), ("x+y=1; 2x+y=0", "f")]
    {
        element.edit("f", text);
        assert!(is_stale(&element) && element.alerts()[0].starts_with(blamed), "{text}");
        assert_eq!((element.readout("table"), control(&element, "f", "understood")), (before.clone(), None));
        assert_eq!(control(&element, "f", "value").unwrap(), text);
    }
    element.edit("f", "x^2+3y^2");
    assert!(!is_stale(&element) && element.readout("table") != before);
    element.set("f=x^4+y^2&methods=pcg");
    assert!(element.alerts()[0].contains("needs a quadratic"));
}

#[test]
fn twelve_variables_are_the_limit() {
    let sum = |n: usize| (1..=n).map(|i| format!("{i}x{i}^2-x{i}")).collect::<Vec<_>>().join("+");
    assert_eq!(posed(&format!("f={}", sum(12))).run("cg").exact.unwrap().path[12][11], "1/24");
    assert!(Element::new(&format!("scene=directions&f={}", sum(13))).alerts()[0].contains("12"));
}

#[test]
fn a_long_fraction_is_a_decimal_until_it_is_asked_for_and_copies_follow() {
    let mut element = posed("preset=shewchuk&x0=-2.37 1.91&digits=4");
    let x = column(&element, "x")[1].clone();
    assert!(!x.contains('/') && element.readout("table").contains("Long fractions"), "{x}");
    let first = x[1..].split(',').next().unwrap();
    assert!(first.len() <= 7 && copied(&element, "LaTeX").contains(first));
    assert!(copied(&element, "CSV").contains(&format!("\n1,{first},")));
    element.edit("fractions", "true");
    assert!(column(&element, "x")[1].contains('/') && !element.readout("table").contains("Long fractions"));
}

#[test]
fn rounding_is_not_shown_as_a_number_and_no_sign_stands_before_an_approximation() {
    for options in [
        "preset=shewchuk&arithmetic=f64",
        "preset=three-steps&arithmetic=f64&methods=bfgs",
        "x0=-2.3712 1.9173",
    ] {
        let mut element = posed(&format!("{options}&open=facts"));
        for step in 1..=element.figure.current().unwrap().timeline().end as usize {
            element.set(&format!("step={step}"));
            let facts = element.frame.readout("facts").map(stripped).unwrap_or_default();
            let all = [element.readout("line"), element.readout("table"), element.said(), facts].concat();
            assert!(
                !all.contains("×10") && !all.contains("− ≈") && !all.contains("+ ≈"),
                "{options} {step}: {all}"
            );
        }
    }
}

#[test]
fn drags_snap_to_round_values_and_every_arrow_key_moves() {
    for options in ["preset=shewchuk", "preset=three-steps", "preset=newton-by-hand"] {
        let mut element = posed(options);
        element.drag("x0", &[vector(47.0, -31.0)], |_| {});
        let parts: Vec<f64> = element.attributes["x0"].split(' ').map(|part| part.parse().unwrap()).collect();
        assert!(parts.iter().all(|part| (part * 20.0 - (part * 20.0).round()).abs() < 1e-9), "{parts:?}");
        for key in [vector(8.0, 0.0), vector(0.0, 8.0), vector(-8.0, 0.0), vector(1.0, 0.0)] {
            let before = element.attributes["x0"].clone();
            element.drag("x0", &[key], |_| {});
            assert_ne!(element.attributes["x0"], before, "{options}");
        }
    }
}

#[test]
fn a_direction_is_drawn_to_scale_or_says_its_factor() {
    for (options, d) in [("preset=lecture", [1.0, 0.0]), ("preset=shewchuk", [12.0, 8.0])] {
        let element = posed(&format!("{options}&step=2"));
        let names = texts(element.shapes("main"));
        let name = &names.iter().find(|(_, name)| name.starts_with("d0")).unwrap().1;
        let factor: f64 = name.split_once('×').map_or(1.0, |(_, factor)| factor.trim().parse().unwrap());
        assert_eq!(factor == 1.0, options == "preset=lecture");
        let view = element.figure.panel("main").unwrap().sheet.view;
        let tip = view.to_pixels(element.handle("x0").1.value + vector(d[0], d[1]) * factor);
        let reaches = |shape: &Shape| matches!(shape, Shape::Area(Region::Loops(heads), ..) if heads.iter().flatten().any(|&corner| (corner - tip).length() < 0.5));
        assert!(element.shapes("main").iter().any(reaches), "{options}");
    }
}

#[test]
fn a_fact_that_fails_says_when_the_method_is_not_cg() {
    let facts = |options: &str| posed(&format!("open=facts&{options}")).readout("facts");
    assert!(facts("methods=sd").contains("Not so here. This method is not CG."));
    assert!(!facts("maxiter=1").contains("not CG"));
}

#[test]
fn what_lies_ahead_can_be_held_back() {
    let mut element = posed("preset=shewchuk&ahead=false&step=4");
    assert!(column(&element, "x").len() == 2 && element.said().trim().is_empty());
    assert!(element.shapes("main").len() < posed("preset=shewchuk&step=4").shapes("main").len());
    element.set("step=10");
    assert!(column(&element, "x").len() == 3 && element.said().contains("the solution"));
}

#[test]
fn no_typed_text_panics_or_shows_nan() {
    let functions = "log(x)+y^2|x+y|0|x^2-y^2|abs(x)+y^2|exp(exp(x+y))|1/(xy)|x^3|max x^2+y^2|1e300x^4+y^2|sqrt(x)+y+z^4|x^4+y^4";
    let methods = "cg sd gd cg-hs cg-hz newton damped-newton sr1 dfp bfgs";
    let pieces = "0|1|-1|2.50|1/3|1e300|1e-9|.|,|e|I|;| | | |[|]|۳|٫|²|−|x";
    let mut random = Random::new(14);
    let mut pick = |list: &'static str, mark: char| {
        list.split(mark).nth(random.below(list.split(mark).count())).unwrap()
    };
    for _ in 0..40 {
        let (f, method, search) =
            (pick(functions, '|'), pick(methods, ' '), pick("exact fixed backtracking wolfe", ' '));
        let (x0, practice) = (pick("0|1 1|-1 0|2 0.5|1 1 1|3", '|'), pick("true false", ' '));
        let mut element = Element::new(&format!(
            "scene=directions&f={f}&methods={method}&linesearch={search}&x0={x0}&practice={practice}&maxiter=3&panels=line table"
        ));
        for step in ["0", "1", "3", "6", "7", "99"] {
            let text: String = (0..3).map(|_| pick(pieces, '|')).collect();
            element.edit(pick("h0 guess guessd guessalpha guessbeta guessh", ' '), &text);
            element.set(&format!("step={step}&checked={}", pick("0 1", ' ')));
            let shown = serde_json::to_string(&element.frame).unwrap();
            assert!(!shown.contains("NaN"), "{:?}", element.attributes);
        }
        element.set("panels=main&step=3");
        assert!(!element.svg().contains("NaN"), "{:?}", element.attributes);
    }
}

/// A quadratic in 12 variables whose fractions grow long.
fn chain_of_twelve() -> String {
    let term = |i: usize| format!("{}x{i}^2 - x{i}x{} - x{i}", i + 1, i % 12 + 1);
    (1..=12).map(term).collect::<Vec<_>>().join(" + ")
}

#[test]
fn fractions_that_would_take_too_long_give_way_to_decimals_and_the_run_goes_on() {
    let f = chain_of_twelve();
    let solution = posed(&format!("f={f}&methods=newton")).run("newton").x;
    for (method, search) in [("bfgs", "exact"), ("cg-hz", "exact"), ("sd", "backtracking")] {
        let element = posed(&format!(
            "f={f}&methods={method}&linesearch={search}&maxiter=48&x0={}",
            ["0.123"; 12].join(" ")
        ));
        let (run, said) = (element.run(method), element.said());
        assert!(said.contains("fractions would take too long") && !said.contains("all the work"), "{said}");
        assert!(run.exact.unwrap().path[1][0].contains('/'), "{method}");
        assert!(run.x.iter().zip(&solution).all(|(x, right)| (x - right).abs() < 1e-3), "{method}");
    }
    let row = |i: usize| (1..=12).map(|j| format!("1/{}", i + j)).collect::<Vec<_>>().join(" ");
    let hilbert = (0..12).map(row).collect::<Vec<_>>().join("; ");
    assert!(posed(&format!("a={hilbert}&x0=0")).said().contains("fractions would take too long"));
    let newton = posed(&format!("a={hilbert}&x0=0&methods=newton")).said();
    assert!(newton.contains("the solution in 1 step"), "{newton}");
}

#[test]
fn a_long_table_follows_the_playhead_and_its_copies_have_every_step() {
    let mut element = posed(&format!("f={}&methods=sd&maxiter=10&step=1", chain_of_twelve()));
    let rows = |element: &Element| element.frame.readout("table").unwrap().matches("<tr").count() - 1;
    assert_eq!(rows(&element), 6);
    assert!(element.readout("table").contains("follows the playhead"));
    element.set("step=41");
    assert_eq!(rows(&element), 5);
    assert_eq!(copied(&element, "CSV").lines().count(), 12);
    assert!(!posed("preset=five-unknowns").readout("table").contains("playhead"));
}

fn names(element: &Element) -> Vec<String> {
    texts(element.shapes("main")).into_iter().map(|text| text.1).collect()
}

#[test]
fn one_variable_has_its_graph_with_the_iterates_and_newtons_parabola() {
    let mut element = posed("f=f(t) = t^4 - 3t^2 + t&x0=2&methods=newton");
    assert_eq!(column(&element, "x")[1..3], ["3/2", "26/21"]);
    assert!(names(&element).iter().any(|name| name == "model"), "{:?}", names(&element));
    element.set("step=5");
    let shown = names(&element);
    assert!(shown.contains(&"x1".into()) && shown.iter().any(|name| name.contains("tangent")), "{shown:?}");

    let view = element.figure.panel("main").unwrap().sheet.view;
    assert!((view.to_world(element.handle("x0").1.at).y - 6.0).abs() < 1e-9);
    element.drag("x0", &[vector(-90.0, 40.0)], |_| {});
    let x0: f64 = element.attributes["x0"].parse().unwrap();
    assert!(x0 < 2.0 && element.attributes["x0"].len() <= 4 && element.alerts().is_empty(), "{x0}");
    assert!(
        (element.figure.panel("main").unwrap().sheet.view.world().min - view.world().min).length() < 1e-9
    );
    element.edit("f", "x^2");
    assert!(!element.attributes.contains_key("view"));
}

#[test]
fn one_variable_is_written_with_primes() {
    let element = posed("f=x^4 - 3x^2 + x&x0=2&methods=newton");
    assert_eq!(column(&element, "f′(x)")[..2], ["21", "11/2"]);
    assert_eq!(column(&element, "f″(x)")[..2], ["42", "21"]);
    assert!(copied(&element, "CSV").starts_with("k,x,df,d,f,d2f,"), "{}", copied(&element, "CSV"));
    assert!(copied(&element, "LaTeX").contains("f''(x_{k})"), "{}", copied(&element, "LaTeX"));
    let listing = element.readout("listing");
    assert!(listing.contains('″') && !listing.contains('∇'), "{listing}");
    // The table of a maximum holds the derivatives of −f.
    assert_eq!(column(&posed("f=max 4x - x^4&x0=2&methods=newton"), "g")[0], "28");
}

#[test]
fn the_view_closes_in_on_the_steps_that_are_left_and_ends_whole() {
    let mut element = posed("f=x^2 + 3(y-1)^4&x0=1 2&methods=cg-fr&step=1");
    let view = |element: &Element| element.figure.panel("main").unwrap().sheet.view;
    let (whole, path) = (view(&element).world(), element.run("cg-fr").path);
    let unmagnified = |k: usize| view(&element).to_pixels(Point::of(&path[k]));
    assert!((unmagnified(4) - unmagnified(3)).length() < 6.0);
    for (k, ends) in path.windows(2).enumerate() {
        element.set(&format!("step={}", 4 + 5 * k));
        let [from, to] = [0, 1].map(|i| view(&element).to_pixels(Point::of(&ends[i])));
        assert!(view(&element).pixels.contains(from) && view(&element).pixels.contains(to), "step {k}");
        assert!((to - from).length() > 24.0, "step {k} is {} pixels long", (to - from).length());
    }
    assert!(names(&element).iter().any(|name| name.contains("magnified")), "{:?}", names(&element));
    element.set("step=25");
    assert_eq!(view(&element).world(), whole);

    // Neither a view that the reader chose nor that of Practice moves.
    for fixed in ["view=0 1 4 3", "practice=true"] {
        let mut element = posed(&format!("f=x^2 + 3(y-1)^4&x0=1 2&methods=cg-fr&step=0&{fixed}"));
        let first = view(&element).world();
        element.set("step=24");
        assert_eq!(view(&element).world(), first, "{fixed}");
    }
}

#[test]
fn every_line_of_every_method_draws_on_a_graph() {
    for problem in
        ["max 4x - x^4&x0=2", "x^2&x0=0", "3x^2 - x&x0=1", "log(x)&x0=-1", "x&x0=1", "1e300x^2&x0=1e4"]
    {
        for method in ["cg", "gd", "sd&linesearch=backtracking", "newton", "bfgs", "sr1&practice=true"] {
            let mut element = posed(&format!("f={problem}&maxiter=2&panels=main&methods={method}"));
            for step in 0..9 {
                element.set(&format!("step={step}.5"));
                assert!(!element.svg().contains("NaN") && element.alerts().is_empty(), "{problem} {method}");
                assert!(element.handle("x0").1.at.is_finite());
            }
            element.drag("x0", &[vector(30.0, 0.0)], |_| {});
            assert!(element.alerts().iter().all(|alert| !alert.starts_with("view")), "{problem} {method}");
        }
    }
}

#[test]
fn a_reset_that_the_listing_does_not_show_is_noted() {
    let element = posed("f=x^2 + 2y^2 + 3/2z^2 - xy - z&x0=1 1 1&methods=sr1&h0=1/2");
    assert!(element.said().contains("Step 3: Reset to −g"), "{}", element.said());
}

#[test]
fn preconditioned_cg_shows_its_m_and_takes_another() {
    const SYSTEM: &str = "f=4x+y=1; x+3y=2&x0=2 1&methods=pcg";
    let jacobi = posed(SYSTEM);
    assert_eq!(control(&jacobi, "m", "automatic").unwrap(), "diag(4, 3)");
    assert_eq!(column(&jacobi, "α")[0], "19/23");
    // r₀ = (−8, −3), so z₀ = (−4, −3) and α₀ = 41/115.
    let own = posed(&format!("{SYSTEM}&m=[2 0; 0 1]"));
    assert_eq!([&column(&own, "z")[0], &column(&own, "α")[0]], ["(-4, -3)", "41/115"]);
    assert_eq!(column(&posed(&format!("{SYSTEM}&m=4 1; 1 3")), "x"), ["(2, 1)", "(1/11, 7/11)"]);
    for bad in ["1 2; 2 1", "2 1; 0 2", "0 0; 0 0"] {
        let alerts = Element::new(&format!("scene=directions&{SYSTEM}&m={bad}")).alerts();
        assert!(alerts.concat().contains("symmetric and positive definite"), "{alerts:?}");
    }
}

#[test]
fn given_directions_and_starts_are_read_as_printed() {
    for u in ["d(0) = [1,0]^T, d(1) = [−3/8, 3/4]^T", "(1, 0)ᵀ; (-3/8, 3/4)ᵀ"] {
        let element = posed(&format!("a=4 2; 2 2&b=-1 1&methods=cd&directions=own&u={u}"));
        assert_eq!(column(&element, "d"), ["(1, 0)", "(-3/8, 3/4)"]);
    }
    assert_eq!(column(&posed("f=x^2/2 - sin x&methods=newton&x0=π/4"), "x")[0], "0.785398");
    assert_eq!(column(&posed("f=x^4 + y^2&x0=x₀ = (sqrt(2), -pi)ᵀ"), "x")[0], "(1.41421, -3.14159)");
    for unclear in ["π -2", "(π, y)", "(1, log(0))"] {
        assert_eq!(Element::new(&format!("scene=directions&x0={unclear}")).alerts().len(), 1, "{unclear}");
    }
}

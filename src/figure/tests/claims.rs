//! What the scenes say stays true after the user has changed the problem.

use super::common::{Element, texts};
use crate::geometry::conic::Region;
use crate::picture::{Ink, Shape};

fn said(link: &str) -> String {
    Element::new(link).said()
}

fn names(element: &Element, panel: &str) -> Vec<String> {
    texts(element.shapes(panel)).into_iter().map(|text| text.1).collect()
}

#[test]
fn a_flat_tail_is_no_maximum_or_saddle() {
    for link in ["scene=newton&f=-exp(-x^2)&x0=1", "scene=nonlinear&f=1/(1+x^2+y^2)&x0=1 1"] {
        let words = said(link);
        assert!(words.contains("has not settled") && !words.contains("This is a"), "{words}");
    }
    assert!(said("scene=newton&preset=uphill").contains("This is a maximum"));
}

#[test]
fn newtons_digits_are_never_counted_towards_a_maximum() {
    let element = Element::new("scene=newton&x0=-3");
    assert!((element.run("newton").x[0] + 4.0).abs() < 1e-9);
    let table = element.readout("digits");
    assert!(table.split('|').skip(5).step_by(3).all(|digits| digits == "0"), "{table}");
}

#[test]
fn a_skipped_update_does_not_claim_the_secant_equation() {
    let title = |link: &str| {
        let frame = serde_json::to_string(&Element::new(link).frame).unwrap();
        ["so that", "as it was"].map(|words| frame.contains(words))
    };
    assert_eq!(title("scene=newton&preset=learning"), [true, false]);
    assert_eq!(
        title("scene=newton&preset=uphill&methods=bfgs&linesearch=backtracking&step=1"),
        [false, true]
    );
}

#[test]
fn a_level_step_is_neither_uphill_nor_downhill() {
    assert!(Element::new("scene=newton&f=x^2-y^2&x0=1 1").readout("taylor").ends_with("gTd = 0"));
}

#[test]
fn the_facts_give_no_verdict_that_their_numbers_do_not_bear_out() {
    let facts =
        |options: &str| Element::new(&format!("scene=directions&open=facts&{options}")).readout("facts");
    assert!(facts("preset=from-axes").contains("the last is zero. Not so here."));
    assert!(facts("preset=shewchuk&methods=pcg").contains("Gram–Schmidt on ui = zi"));
    let short = facts("preset=three-steps&maxiter=2");
    assert!(short.matches("Too few steps").count() == 2 && !short.contains("Not so"));
}

#[test]
fn orthogonal_directions_undo_work_only_if_they_are_not_conjugate_too() {
    let line = |options: &str| {
        Element::new(&format!("scene=directions&preset=only-orthogonal&step=6&{options}")).readout("line")
    };
    assert!(line("").contains("undo some") && line("directions=eigenvectors").contains("undo none"));
}

#[test]
fn steps_that_miss_the_solution_are_not_laid_out_as_the_error() {
    let parts = |preset: &str| {
        let element = Element::new(&format!("scene=directions&preset={preset}&components=true&step=1"));
        names(&element, "main").iter().filter(|name| name.starts_with('α')).count()
    };
    assert_eq!([parts("from-axes"), parts("only-orthogonal")], [2, 0]);
}

#[test]
fn a_trough_has_one_solution_on_screen() {
    assert!(Element::new("preset=trough&open=numbers").readout("numbers").contains("x* = (0, 2)"));
}

#[test]
fn the_star_stands_where_the_least_value_is() {
    let star = |element: &Element| {
        let sheet = &element.figure.panel("main").unwrap().sheet;
        sheet.shapes.iter().find_map(|shape| match shape {
            Shape::Area(Region::Loops(loops), _, Some(pen))
                if pen.paint.ink == Ink::TEXT && loops[0].len() == 10 =>
            {
                Some(sheet.view.to_world(loops[0][0]).x)
            }
            _ => None,
        })
    };
    let wells =
        "scene=nonlinear&f=(x^2-1)^2+x/2+y^2&x0=1.8 1&methods=gd sd cg-pr bfgs&linesearch=backtracking";
    assert!((star(&Element::new(wells)).unwrap() + 1.057).abs() < 1e-3);
    assert_eq!(star(&Element::new("scene=nonlinear&f=x^3+y^2&x0=1 1")), None);
}

#[test]
fn a_run_that_is_cut_short_has_a_star_only_at_a_true_minimum() {
    let has_star = |problem: &str| {
        let element = Element::new(&format!("scene=nonlinear&methods=sd&maxiter=3&{problem}"));
        assert_eq!(element.run("sd").steps, 3, "{problem}");
        names(&element, "main").iter().any(|name| name.starts_with('x') && name.contains('*'))
    };
    assert!(has_star("preset=rosenbrock"));
    // The first falls towards a value that it never takes, and the second leads along y = 0 to a saddle.
    for f in ["exp(x) + 5y^2&x0=1 1", "x^4 + x^2 - y^2 + y^4&x0=1.3 0"] {
        assert!(!has_star(&format!("linesearch=backtracking&alpha0=0.05&view=0 0 9 9&f={f}")), "{f}");
    }
}

#[test]
fn roots_and_eigenvalues_that_lie_together_are_counted() {
    let shown = |link: &str| {
        names(&Element::new(&format!("scene=spectrum&panels=eigenvalues&{link}")), "eigenvalues")
    };
    assert!(shown("preset=outliers").contains(&"a cluster of 21".into()), "{:?}", shown("preset=outliers"));
    // Only some eigenvalues of so large a matrix are estimated, and their count would be false.
    let entry = |i: u32| format!("{i} {i} {}\n", if i == 1 { 200.0 } else { 10.0 + f64::from(i) / 1000.0 });
    let entries: String = (1..=1200).map(entry).collect();
    let large =
        shown(&format!("a=%%MatrixMarket matrix coordinate real symmetric\n1200 1200 1200\n{entries}"));
    assert!(!large.iter().any(|name| name.contains("cluster")), "{large:?}");
    let spread = shown("preset=uniform&methods=gd cg&bounds=&step=5");
    assert!(
        spread.contains(&"5 roots".into()) && !spread.iter().any(|name| name.contains("cluster")),
        "{spread:?}"
    );
}

#[test]
fn restarts_save_as_many_steps_as_the_lecture_says() {
    let steps = |link: &str| Element::new(&format!("methods=cg-fr&scene={link}")).run("cg-fr").steps;
    assert_eq!(["nonlinear", "nonlinear&preset=restart"].map(steps), [75, 30]);
    assert_eq!(["logistic", "logistic&preset=mu-1-restart-20"].map(steps), [111, 57]);
}

#[test]
fn zero_counts_as_an_eigenvalue_and_an_indefinite_matrix_has_no_condition_number() {
    assert!(said("scene=spectrum&eigenvalues=0 1 2 3").contains("distinct eigenvalues: 4"));
    assert!(!said("scene=spectrum&a=1 0; 0 -2").contains('κ'));
}

#[test]
fn the_error_along_the_eigenvectors_is_that_of_the_run_on_the_chart() {
    let tallest = |options: &str| {
        let element = Element::new(&format!("scene=spectrum&preset=convex&methods=cg&step=60&{options}"));
        let sheet = &element.figure.panel("left").unwrap().sheet;
        let bars = sheet.shapes.iter().filter_map(|shape| match shape {
            Shape::Lines(lines, pen) if pen.paint.ink == Ink::named("cg") => Some(lines.concat()),
            _ => None,
        });
        bars.flatten().map(|p| sheet.view.to_world(p).y).fold(-99.0, f64::max)
    };
    assert!(tallest("") > -3.0 && tallest("reorthogonalise=true") < -6.0);
}

#[test]
fn an_angle_that_is_not_right_is_never_shown_as_ninety_degrees() {
    assert!(said("scene=whitening&u=1 0&v=1 1.0005").contains("meet at 90.02°"));
    assert!(!said("scene=whitening&u=0 0").contains("conjugate"));
    let lost = said("scene=gram-schmidt&u0=0.3 0.7&u1=0.3 0.70000000001");
    assert!(lost.contains("spoiled") && !lost.contains("at 90°") && !lost.contains("modified"), "{lost}");
    assert!(
        Element::new("scene=gram-schmidt&preset=nearly-dependent")
            .readout("check")
            .contains("q1Tq2 = 0.7071")
    );
}

#[test]
fn a_path_that_another_covers_still_shows() {
    let element = Element::new("preset=round");
    let shows = |panel: &str| {
        let alternates = |pen: &crate::picture::Pen| *pen == pen.alternating();
        element.shapes(panel).iter().any(|shape| match shape {
            Shape::Lines(_, pen) => alternates(pen),
            Shape::Plot(plot) => plot.lines.iter().any(|line| alternates(&line.1)),
            _ => false,
        })
    };
    assert!(shows("main") && shows("convergence"));
}

#[test]
fn a_short_log_axis_has_a_scale() {
    let ticks = names(&Element::new("preset=saddle"), "convergence");
    assert!(["0.5", "1", "2"].iter().all(|tick| ticks.contains(&tick.to_string())), "{ticks:?}");
}

#[test]
fn a_very_long_formula_stops_at_the_limit_of_work_and_says_so() {
    let run =
        |f: &str| Element::new(&format!("scene=nonlinear&methods=sd&tol=0&maxiter=2000&f={f}")).run("sd");
    let valley = "(1-x)^2+100(y-x^2)^2";
    let (short, long) = (run(valley), run(&[valley; 47].join("+")));
    assert_eq!(short.steps, 2000);
    assert!(long.steps > 100 && long.steps < 2000 && long.notes == [say!("nonlinear.exhausted")]);
}

#[test]
fn a_scene_goes_on_after_a_steep_start_unless_the_reader_sets_tol() {
    use crate::solvers::Stop;
    for scene in ["nonlinear", "newton"] {
        let link = format!("scene={scene}&f=exp(x)-2x+y^2&x0=30 1&methods=damped-newton");
        let run = Element::new(&link).run("damped-newton");
        assert!(run.stop == Stop::Converged && (run.x[0] - 2f64.ln()).abs() < 1e-7, "{scene} {:?}", run.x);
        let told = Element::new(&format!("{link}&tol=1e-8")).run("damped-newton");
        assert!(told.x[0] > 1.0 && told.notes[0].to_string().contains("has not settled"), "{scene}");
    }
    let rows = "1.7e9,1,1 1.7e9,1,1 1.7e9,1,0 1.7e9,-1,0 1.7e9,-1,0 1.7e9,-1,0 1.7e9,-1,1".replace(' ', "\n");
    let run = Element::new(&format!("scene=logistic&data={rows}&mu=0&methods=cg-pr-plus")).run("cg-pr-plus");
    assert!((run.f[run.steps] - 0.594).abs() < 1e-3, "{run:?}");
    let penalty = Element::new("scene=spectrum&a=2 -1 0; -1 2 -1; 0 -1 1e9&b=0 0 1e9&methods=pcg");
    assert!(penalty.said().contains("A small residual does not bound the error"), "{}", penalty.said());
}

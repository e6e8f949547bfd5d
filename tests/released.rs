//! The deprecated wrappers give what their successors do.

#![allow(deprecated)]

use cgviz::api::{minimize, solve};
use cgviz::figure::{Figure, Json, SHARED};
use cgviz::geometry::point;
use cgviz::input::formula::Formula;
use cgviz::paint::html;
use cgviz::picture::Ink;
use cgviz::problems::objective::{Logistic, Synthetic};
use cgviz::problems::{Design, Family, Quadratic};
use cgviz::scenes::kit::{Body, Build, Cell, Edits, Page, Readout, Slot, Surroundings, Table, Values};
use cgviz::solvers::experiment::{Experiment, Plan, Subject};
use cgviz::solvers::nonlinear::{self, Fit, METHODS, Minimizer};
use cgviz::solvers::{self, Method, Settings};
use cgviz::words::{Lang, math};
use cgviz::{say, scenes};

#[test]
fn a_method_of_the_enum_is_the_method_of_its_name() {
    for (&method, name) in Method::ALL.iter().zip(Method::NAMES) {
        assert_eq!((method.name(), Method::from_name(name)), (*name, Some(method)));
        assert_eq!(Ink::of(method).name(), *name);
    }
    let problem = Quadratic::dense(&[3.0, 2.0, 2.0, 6.0], &[2.0, -8.0]).unwrap();
    for &method in Method::LINEAR {
        let settings = Settings { tol: 1e-3, maxiter: Some(9), ..Settings::of(method) };
        let (method, x0) = (Some(method.name().into()), Some("1 2".into()));
        let options =
            solve::Options { method, x0, tol: Some(1e-3), maxiter: Some(9.0), ..Default::default() };
        assert_eq!(
            solvers::solve(&problem, &[1.0, 2.0], &settings),
            solve::solve_problem(&problem, &options)
        );
    }
    let (f, x0) = (Formula::parse("(1 - x)^2 + 100(y - x^2)^2").unwrap(), [-1.2, 1.0]);
    for method in METHODS {
        let settings = nonlinear::Settings { c1: 0.01, maxiter: 40, ..nonlinear::Settings::of(method) };
        let method = Some(method.name().into());
        let options = minimize::Options { method, c1: Some(0.01), maxiter: Some(40.0), ..Default::default() };
        let run = minimize::minimize_objective(&f, &x0, &options).unwrap();
        assert_eq!(nonlinear::minimize(&f, &x0, settings).unwrap().run, run);

        let mut minimizer = Minimizer::new(&f, &x0, settings).unwrap();
        while !minimizer.advance(&f, 7) {}
        assert_eq!((minimizer.run(), minimizer.settings().method), (&run, settings.method));
    }
}

#[test]
fn reports_name_their_methods_by_the_enum() {
    let design = Design::new(Family::Clustered, 60, 10.0, 1000.0);
    let plan = Plan { single: true, ..Plan::default() };
    let mut experiment = Experiment::new(Subject::Designed(design), &plan).unwrap();
    while !experiment.advance().unwrap() {}
    let curves = experiment.report().curves;
    let methods: Vec<Method> = curves.iter().map(|curve| curve.method).collect();
    assert_eq!(methods, [Method::Gd, Method::Sd, Method::Cg, Method::Cg]);
    assert_eq!(curves[2].steps_to(1e-8), Some(4));

    let examples = Synthetic { rows: 20, features: 3, informative: 2, seed: 1 }.generate().unwrap();
    let asked = [Method::Bfgs, Method::Gd].map(nonlinear::Settings::of);
    let mut fit = Fit::new(Logistic { examples, mu: 1.0 }, None, &asked).unwrap();
    while !fit.advance() {}
    let [bfgs, gd] = &fit.report().entries[..] else { panic!("one entry a method") };
    assert_eq!((bfgs.settings, gd.settings.method), (asked[0], Method::Gd));
    assert_eq!(gd.settings.stepsize, Some(gd.run.alpha[0]));
}

#[test]
fn a_scene_built_by_hand_shows_what_the_figure_does() {
    assert_eq!(scenes::SCENES.len(), 9);
    for spec in scenes::SCENES {
        let small = [("scene", spec.name), ("open", "numbers table"), ("n", "8"), ("m", "20")];
        let attributes = &small[..if spec.name == "logistic" { 4 } else { 2 }];
        let attribute = |name: &str| attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1.into());
        let [values, shared] =
            [spec.params, SHARED].map(|params| Values::new(params, spec.presets[0].1, &attribute));
        let scene = match &spec.build {
            Build::Quick(build) => build(&values),
            Build::Long(long) => {
                let mut work = (long.start)(&values).unwrap();
                while work.advance().unwrap() < 1.0 {}
                (long.present)(&values, &work.report())
            }
        };
        let (scene, host) = (scene.unwrap(), Surroundings::default());
        let mut page = Page::new(scene.timeline().rest, &shared, &host, Vec::new());
        scene.show(&mut page);

        let mut figure = Figure::default();
        figure.load(attributes).unwrap();
        let frame = figure.render();
        assert_eq!((scene.csv(), figure.scene().unwrap().runs()), (figure.csv(), scene.runs()));
        assert!(!page.summary.is_empty());
        assert!(page.summary.iter().all(|line| frame.summary.contains(&html::message(line, Lang::En))));
        let mut drawn = figure.panels();
        for block in &page.blocks {
            match &block.body {
                Body::Panel(panel) => {
                    let (own, own_panel) = drawn.next().unwrap();
                    assert_eq!((own.id, &own_panel.sheet.shapes), (block.id, &panel.sheet.shapes));
                }
                Body::Readouts(_) => assert!(frame.readout(block.id).is_some()),
                Body::Closed => assert_eq!(frame.readout(block.id), None),
            }
        }
        assert!(drawn.next().is_none());
    }
}

#[test]
fn a_figure_gives_the_panels_of_its_latest_frame() {
    let mut figure = Figure::default();
    for (scene, first) in [("descent", "main"), ("whitening", "real")] {
        figure.configure(&[("scene", scene)]);
        figure.render();
        assert_eq!(figure.panels().next().unwrap().0.id, first);
    }
}

#[test]
fn a_page_keeps_what_a_program_puts_on_it() {
    let (shared, host) = (Values::new(SHARED, &[], &|_| None), Surroundings::default());
    let mut page = Page::new(1.5, &shared, &host, Vec::new());
    let table = Table { caption: Some(math("A")), rows: vec![vec![Cell::math("k")]], lit: Some(0) };
    let readouts = vec![Readout::Card(vec![Readout::Table(table), Readout::formula("x_0")])];
    page.main(&[point(0.0, 0.0), point(1.0, 1.0)], &mut |sheet, page| {
        sheet.knob("own", point(0.5, 0.5), Ink::ACCENT, math("p"));
        page.note(say!("just", "inside"));
        page.readouts("own", Slot::Side, math("T"), &|| readouts.clone());
    });
    assert_eq!((page.focus(3), page.notes.len()), ((1, 0.5), 1));
    let [Body::Readouts(kept), Body::Panel(panel)] = [0, 1].map(|i| &page.blocks[i].body) else { panic!() };
    assert_eq!((kept, &*panel.sheet.handles[0].name), (&readouts, "own"));
    assert!(html::readouts(kept, Lang::En).starts_with("<div class=card><div class=table"));
}

#[test]
fn json_leaves_out_what_is_absent() {
    let edits = Edits(vec![("a", Some("\"1\"".into())), ("b", None)]);
    assert_eq!(edits.json(), r#"[["a","\"1\""],["b"]]"#);
    assert_eq!(vec![-1e-7, f64::NAN, 2.5].json(), "[-1e-7,2.5]");
}

//! Scene `spectrum`: how the eigenvalues decide convergence in n dimensions.

mod bounds;
mod curves;
mod editing;
mod eigenvalues;
mod factor;
mod grids;
mod polynomials;
mod scale;
mod setup;
mod summary;

use super::parts::formulas::{self, FORMULAS};
use super::parts::race::{self, AHEAD, METHODS, STEPSIZE, TOL};
use crate::kit::{
    Backdrop, Build, Built, Button, Change, Choice, Control, Drag, Edits, Key, Long, Numbers, Page, Place,
    Preset, Scene, Set, Slot, Spec, Text, Timeline, Values, choices, params, unpack,
};
use crate::picture::HandleId;
use crate::problems::{Design, Family};
use crate::solvers::linear::convergence::{Coverage, Curve, Report};
use crate::solvers::methods::{Takes, names};
use crate::solvers::{Arithmetic, Precond, Run, methods::Method};
use crate::words::Message;

choices! {
    /// How the error is measured.
    enum Measure {
        Gap = "gap",
        Residual = "residual",
        Energy = "energy",
    }
}

choices! {
    /// What theory promises.
    enum Bound {
        Root = "root",
        Outliers = "outliers",
        Gradient = "gradient",
        Distinct = "distinct",
    }
}

choices! {
    /// A lesson on rounding.
    enum Rounding {
        F32 = "f32",
        Exact = "exact",
        Updated = "updated",
        Orthogonality = "orthogonality",
    }
}

choices! {
    /// The axis of eigenvalues.
    enum Spacing {
        Auto = "auto",
        Linear = "linear",
        Log = "log",
    }
}

const PRECOND: Key<Choice<Precond>> =
    Key::choice("precond", "precond", "jacobi", Place::Bar).among(&["jacobi", "ssor", "ic0"]).work();
const ADD: Key<Button> = Key::button("add", Place::Bar);
const FAMILY: Key<Choice<Family>> = Key::choice("family", "family", "random", Place::Problem).work();
const N: Key<usize> = Key::whole("n", (1.0, 200_000.0), "60", Place::Problem).log_slider(2.0, 600.0).work();
const MU: Key<f64> = Key::number("mu", (0.0, 1e100), "10", Place::Problem).log_slider(0.001, 100.0).work();
const L: Key<f64> = Key::number("l", (1e-100, 1e100), "1000", Place::Problem).log_slider(100.0, 1e5).work();
const CLUSTERS: Key<usize> =
    Key::whole("clusters", (1.0, 2000.0), "4", Place::Problem).slider(1.0, 20.0).work();
const SPREAD: Key<f64> = Key::number("spread", (0.0, 1.0), "0", Place::Problem).slider(0.0, 1.0).work();
const SEED: Key<usize> = Key::whole("seed", (0.0, 4_294_967_295.0), "1", Place::Problem).work();
const EIGENVALUES: Key<Numbers> = Key::numbers("eigenvalues", "", Place::Problem).work();
const A: Key<Text> = Key::source("a", Place::Problem).work();
const B: Key<Text> = Key::source("b", Place::Problem).work();
const MEASURE: Key<Set<Measure>> = Key::any_of("measure", "measure", "gap", Place::Options);
const BOUNDS: Key<Set<Bound>> = Key::any_of("bounds", "bound", "root distinct", Place::Options);
const ROUNDING: Key<Set<Rounding>> = Key::any_of("rounding", "rounding", "", Place::Options).work();
const REORTHOGONALISE: Key<bool> = Key::switch("reorthogonalise", false, Place::Options).work();
const SCALE: Key<Choice<Spacing>> = Key::choice("scale", "scale", "auto", Place::Options);
const FACTOR: Key<bool> = Key::switch("factor", false, Place::Options);
const MAXITER: Key<Option<usize>> = Key::optional_whole("maxiter", (0.0, 100_000.0), Place::Options).work();

/// A run of CG that is no longer than this is shown finished at rest.
const FEW_STEPS: usize = 8;
/// A longer one is shown at this step, whose polynomial can still be followed by eye.
const EARLY_STEP: usize = 4;

/// A cluster of 21 eigenvalues, and three far from it.
const OUTLIERS: &str = "10 10.2 10.4 10.6 10.8 11 11.2 11.4 11.6 11.8 12 12.2 12.4 12.6 12.8 13 13.2 13.4 13.6 13.8 14 110 160 200";

/// The linear methods that keep no n directions.
const OFFERED: &[&str] = names!([], |method| !matches!(method.takes(), None | Some(Takes::Directions)));

pub(crate) static SPEC: Spec = Spec {
    name: "spectrum",
    params: params![
        METHODS.among(OFFERED).with_default("gd sd cg").work(),
        PRECOND,
        ADD,
        STEPSIZE.work(),
        FAMILY,
        N,
        MU,
        L,
        CLUSTERS,
        SPREAD,
        SEED,
        EIGENVALUES,
        A,
        B,
        MEASURE,
        BOUNDS,
        FORMULAS,
        FACTOR,
        AHEAD,
        ROUNDING,
        REORTHOGONALISE,
        SCALE,
        TOL.work(),
        MAXITER,
    ],
    presets: &[
        Preset("clustered", &[FAMILY.is("clustered")]),
        Preset("clustered-600", &[FAMILY.is("clustered"), N.is("600")]),
        Preset(
            "outliers",
            &[
                EIGENVALUES.is(OUTLIERS),
                N.is("24"),
                L.is("200"),
                METHODS.is("sd cg"),
                MEASURE.is("energy"),
                BOUNDS.is("root outliers"),
                MAXITER.is("20"),
            ],
        ),
        Preset(
            "step-size",
            &[
                FAMILY.is("uniform"),
                N.is("10"),
                L.is("100"),
                METHODS.is("gd"),
                STEPSIZE.is("0.01"),
                FACTOR.is("true"),
                MEASURE.is("energy"),
                BOUNDS.is("gradient"),
                MAXITER.is("60"),
            ],
        ),
        Preset("convex", &[MU.is("0.001"), L.is("100")]),
        Preset("singular", &[MU.is("0"), L.is("100"), BOUNDS.is("gradient")]),
        Preset("strongly-convex", &[L.is("100"), BOUNDS.is("root gradient")]),
        Preset("ill-conditioned", &[]),
        Preset("uniform", &[FAMILY.is("uniform"), MU.is("1"), L.is("100")]),
        Preset("hilbert", &[FAMILY.is("hilbert"), MEASURE.is("residual")]),
        Preset("poisson-1d", &[FAMILY.is("poisson-1d")]),
        Preset(
            "poisson-2d",
            &[FAMILY.is("poisson-2d"), N.is("900"), METHODS.is("sd cg pcg"), PRECOND.is("ic0")],
        ),
        Preset(
            "rounding",
            &[
                MU.is("0.1"),
                L.is("100"),
                METHODS.is("cg"),
                MEASURE.is("residual"),
                BOUNDS.is(""),
                ROUNDING.is("f32 updated orthogonality"),
                TOL.is("0"),
            ],
        ),
    ],
    build: Build::Long(Long { is_short: setup::is_short, start: setup::start, present }),
};

struct Spectrum {
    values: Values,
    /// The generated problem; nothing for the user's own matrix.
    design: Option<Design>,
    report: Report,
}

fn present(values: &Values, report: &[u8]) -> Built {
    Ok(Box::new(Spectrum { values: values.clone(), design: setup::design(values)?, report: unpack(report)? }))
}

impl Spectrum {
    /// The curves that were asked for. CG always runs, since the polynomials need it.
    fn curves(&self) -> impl Iterator<Item = &Curve> {
        self.report
            .curves
            .iter()
            .filter(|curve| curve.arithmetic != Arithmetic::F64 || METHODS.has(&self.values, curve.method))
    }

    fn cg(&self) -> Option<&Curve> {
        self.report.curves.iter().find(|curve| curve.method == Method::Cg)
    }

    fn cg_steps(&self) -> usize {
        self.cg().map_or(0, |cg| cg.alpha.len())
    }

    fn is_editable(&self) -> bool {
        self.design.as_ref().is_some_and(Design::is_editable)
            && self.report.spectrum.coverage == Coverage::Full
            && !self.report.spectrum.values.is_empty()
    }

    fn curve(&self, method: Method) -> Option<&Curve> {
        self.curves().find(|curve| curve.method == method)
    }

    /// The panels about the matrix. Two stand at the side, and any more below.
    fn show_matrix(&self, page: &mut Page) {
        let (report, step) = (&self.report, page.step);
        let sparse = self
            .design
            .as_ref()
            .is_none_or(|design| matches!(design.family, Family::Poisson1d | Family::Poisson2d));
        let mut slots = [Slot::Side; 2].into_iter();
        let mut slot = || slots.next().unwrap_or(Slot::Below);
        if !report.orthogonality.cosines.is_empty() {
            page.chart("orthogonality", slot(), say!("spectrum.orthogonality"), Backdrop::Still, &|sheet| {
                grids::orthogonality(sheet, &report.orthogonality)
            });
        }
        if !report.preconditioned.values.is_empty() {
            let title = say!("spectrum.preconditioned");
            page.chart("preconditioned", slot(), title, Backdrop::Still, &|sheet| {
                self.draw_preconditioned(sheet)
            });
        }
        if sparse && report.pattern.side > 0 {
            let title = say!("spectrum.pattern", report.pattern.entries);
            page.chart("pattern", slot(), title, Backdrop::Still, &|sheet| {
                grids::pattern(sheet, &report.pattern, report.n)
            });
        }
        if !report.spectrum.error.is_empty() && (!FACTOR.get(&self.values) || page.is_requested("left")) {
            let step = step.min(self.cg_steps() as f64);
            page.chart(
                "left",
                slot(),
                say!("spectrum.left", step.ceil() as usize),
                Backdrop::Still,
                &|sheet| self.draw_error_left(sheet, step),
            );
        }
        let has_room = slot() == Slot::Side && !FACTOR.get(&self.values);
        if (has_room || page.is_requested("sorted")) && report.spectrum.values.len() == report.n {
            page.chart("sorted", Slot::Side, say!("spectrum.sorted"), Backdrop::Still, &|sheet| {
                self.draw_sorted(sheet)
            });
        }
    }
}

impl Scene for Spectrum {
    fn show(&self, page: &mut Page) {
        race::hold_back(page, &self.values);
        let (step, factor) = (page.step, FACTOR.get(&self.values));
        if !factor || page.is_requested("eigenvalues") {
            page.chart("eigenvalues", Slot::Stage, self.polynomials_title(step), Backdrop::Still, &|sheet| {
                self.draw_polynomials(sheet, step);
            });
        }
        if factor || page.is_requested("factor") {
            page.chart("factor", Slot::Stage, say!("factor.title"), Backdrop::Still, &|sheet| {
                self.draw_factor(sheet, step)
            });
        }
        self.show_curves(page);
        formulas::show_if_asked(page, &self.values, say!("bounds.title", step.ceil() as usize), &|| {
            self.bound_formulas(step.ceil() as usize)
        });
        self.show_matrix(page);
        self.sum_up(page);
    }

    fn panels(&self) -> &'static [&'static str] {
        &[
            "eigenvalues",
            "factor",
            "gap",
            "residual",
            "energy",
            "left",
            "sorted",
            "orthogonality",
            "preconditioned",
            "pattern",
            "formulas",
        ]
    }

    fn timeline(&self) -> Timeline {
        let end = self.curves().map(|curve| curve.alpha.len()).max().unwrap_or(0);
        let lesson = match self.cg_steps() {
            _ if !AHEAD.get(&self.values) => 0,
            _ if FACTOR.get(&self.values) => 1,
            steps @ ..=FEW_STEPS => steps,
            _ => EARLY_STEP,
        };
        Timeline { rest: lesson.min(end) as f64, ..Timeline::iterates(end) }
    }

    fn position(&self, step: f64) -> Message {
        race::position(&self.values, step, self.timeline().end)
    }

    /// Slow while the roots can be watched as they arrive.
    fn pace(&self, step: f64) -> f64 {
        let watched = self.timeline().rest.max(EARLY_STEP as f64);
        0.6 + 0.7 * (step - watched).max(0.0)
    }

    fn pause(&self, step: usize) -> f64 {
        if step <= self.timeline().rest as usize { 0.45 } else { 0.0 }
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        match drag.id() {
            Some(HandleId::StepSize) => self.drag_step_size(drag, edits),
            _ => self.drag_eigenvalue(drag, edits),
        }
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        if change.is(&[&ADD]) {
            self.add_eigenvalue(edits);
        } else if change.is(&[&FAMILY, &N, &MU, &L, &CLUSTERS, &SPREAD, &SEED]) {
            // The list gives way to the design, even if it is the preset's.
            edits.remove(&[&EIGENVALUES]);
            if !EIGENVALUES.is_blank(&self.values) {
                EIGENVALUES.blank(edits);
            }
        } else if change.is(&[&A]) && change.value.is_empty() {
            edits.remove(&[&A, &B]);
        } else if change.is(&[&A]) && !METHODS.is_set(&self.values) {
            // The gradient methods would take far longer than anything worth seeing on a real matrix.
            METHODS.set(edits, &[Method::Cg, Method::Pcg]);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        let family = self.design.as_ref().map(|design| design.family);
        control.show_if(&[&PRECOND], METHODS.has(&self.values, Method::Pcg));
        control.show_if(&[&ADD], self.is_editable());
        control.show_if(&[&EIGENVALUES], self.design.as_ref().is_some_and(Design::is_editable));
        control.show_if(&[&FAMILY, &SEED, &N], family.is_some());
        control.show_if(
            &[&MU, &L],
            matches!(family, Some(Family::Random | Family::Clustered | Family::Uniform)),
        );
        control.show_if(&[&CLUSTERS, &SPREAD], family == Some(Family::Clustered));
        control.show_if(&[&B], family.is_none());
        if control.is(&[&STEPSIZE]) {
            self.adjust_step_size(control);
        } else if control.is(&[&N]) && matches!(family, Some(Family::Poisson1d | Family::Poisson2d)) {
            control.param.slider = Some((4.0, 1e5, true));
        } else if control.is(&[&A]) && family.is_none() {
            control.understood =
                Some(say!("spectrum.understood", self.report.n, self.report.pattern.entries));
        } else if control.is(&[&MAXITER]) {
            control.automatic = Some(setup::usual_steps(self.design.as_ref(), self.report.n).to_string());
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        self.curves()
            .filter(|curve| curve.arithmetic == Arithmetic::F64)
            .map(|curve| (curve.method.name(), curve.run()))
            .collect()
    }

    fn csv(&self) -> String {
        self.curves_as_csv()
    }
}

//! Scene `spectrum`: how the eigenvalues decide convergence in n dimensions.

mod curves;
mod editing;
mod eigenvalues;
mod grids;
mod scale;
mod setup;

use super::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Kind, Long, Page, Param, Place, Preset, Scene,
    Slot, Spec, Timeline, Values, unpack,
};
use super::parts::race;
use crate::problems::{Design, Family};
use crate::solvers::experiment::{Coverage, Curve, Report};
use crate::solvers::{Arithmetic, Method, Run};
use crate::words::number;

const MEASURES: &[&str] = &["gap", "residual", "energy"];

pub static SPEC: Spec = Spec {
    name: "spectrum",
    params: &[
        race::methods(&["gd", "sd", "heavy-ball", "nesterov", "cg", "pcg"], "gd sd cg").work(),
        Param::new("precond", Kind::Choice("precond", &["jacobi", "ssor", "ic0"]), "jacobi", Place::Bar)
            .work(),
        Param::new("add", Kind::Button, "", Place::Bar),
        Param::new("family", Kind::Choice("family", Family::NAMES), "random", Place::Problem).work(),
        Param::new("n", Kind::Whole(1.0, 200_000.0), "60", Place::Problem).log_slider(2.0, 600.0).work(),
        Param::new("mu", Kind::Number(0.0, 1e100), "10", Place::Problem).log_slider(0.001, 100.0).work(),
        Param::new("l", Kind::Number(1e-100, 1e100), "1000", Place::Problem).log_slider(100.0, 1e5).work(),
        Param::new("clusters", Kind::Whole(1.0, 2000.0), "4", Place::Problem).slider(1.0, 20.0).work(),
        Param::new("spread", Kind::Number(0.0, 1.0), "0", Place::Problem).slider(0.0, 1.0).work(),
        Param::new("seed", Kind::Whole(0.0, 4_294_967_295.0), "1", Place::Problem).work(),
        Param::new("eigenvalues", Kind::Vector, "", Place::Problem).work(),
        Param::new("a", Kind::Source, "", Place::Problem).work(),
        Param::new("b", Kind::Source, "", Place::Problem).work(),
        Param::new("measure", Kind::Set("measure", MEASURES), "gap", Place::Options),
        Param::new(
            "bounds",
            Kind::Set("bound", &["root", "outliers", "gradient", "distinct"]),
            "root distinct",
            Place::Options,
        ),
        Param::new(
            "rounding",
            Kind::Set("rounding", &["f32", "exact", "updated", "orthogonality"]),
            "",
            Place::Options,
        )
        .work(),
        Param::new("reorthogonalise", Kind::Switch, "false", Place::Options).work(),
        Param::new("scale", Kind::Choice("scale", &["auto", "linear", "log"]), "auto", Place::Options),
        race::TOL.work(),
        Param::new("maxiter", Kind::Whole(0.0, 100_000.0), "", Place::Options).work(),
    ],
    presets: &[
        Preset("clustered", &[("family", "clustered")]),
        Preset("clustered-600", &[("family", "clustered"), ("n", "600")]),
        Preset("convex", &[("mu", "0.001"), ("l", "100")]),
        Preset("singular", &[("mu", "0"), ("l", "100"), ("bounds", "gradient")]),
        Preset("strongly-convex", &[("l", "100"), ("bounds", "root gradient")]),
        Preset("ill-conditioned", &[]),
        Preset("uniform", &[("family", "uniform"), ("mu", "1"), ("l", "100")]),
        Preset("hilbert", &[("family", "hilbert"), ("measure", "residual")]),
        Preset("poisson-1d", &[("family", "poisson-1d")]),
        Preset(
            "poisson-2d",
            &[("family", "poisson-2d"), ("n", "900"), ("methods", "sd cg pcg"), ("precond", "ic0")],
        ),
        Preset(
            "rounding",
            &[
                ("mu", "0.1"),
                ("l", "100"),
                ("methods", "cg"),
                ("measure", "residual"),
                ("bounds", ""),
                ("rounding", "f32 updated orthogonality"),
                ("tol", "0"),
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
        self.report.curves.iter().filter(|curve| {
            curve.arithmetic != Arithmetic::F64 || self.values.has("methods", curve.method.name())
        })
    }

    fn cg(&self) -> Option<&Curve> {
        self.report.curves.iter().find(|curve| curve.method == Method::Cg)
    }

    fn is_editable(&self) -> bool {
        self.design.as_ref().is_some_and(Design::is_editable)
            && self.report.spectrum.coverage == Coverage::Full
            && !self.report.spectrum.values.is_empty()
    }

    fn sum_up(&self, page: &mut Page) {
        let spectrum = &self.report.spectrum;
        page.summary.push(match spectrum.distinct() {
            _ if spectrum.values.is_empty() || spectrum.mu() < 0.0 => say!("spectrum.size", self.report.n),
            Some(distinct) => {
                let zero = usize::from(spectrum.values.contains(&0.0));
                say!("spectrum.distinct", self.report.n, distinct + zero, spectrum.kappa())
            }
            None if spectrum.coverage == Coverage::Estimated => {
                say!("spectrum.estimated", self.report.n, spectrum.kappa())
            }
            None => say!("spectrum.kappa", self.report.n, spectrum.kappa()),
        });
        self.report.notes.iter().for_each(|note| page.note(note.clone()));
        let taken = self.cg().filter(|_| self.values.has("methods", "cg")).map_or(0, |cg| cg.alpha.len());
        if let Some(distinct) = spectrum.distinct().filter(|&distinct| distinct < taken) {
            page.note(say!("spectrum.delayed", distinct));
        }
        for curve in self.curves() {
            let (name, ink) = curves::identity(curve, curve.method.message());
            if let Some(stop) = curve.stop {
                page.summary.push(say!(
                    "race.result",
                    race::inked(ink, name.clone()),
                    race::outcome(stop, curve.alpha.len())
                ));
            }
            for note in curve.notes.iter().filter(|note| !self.report.notes.contains(note)) {
                let common = self.curves().all(|other| other.notes.contains(note));
                page.note(if common { note.clone() } else { say!("named", name.clone(), note.clone()) });
            }
        }
    }
}

impl Scene for Spectrum {
    fn show(&self, page: &mut Page) {
        // At rest it explains an early step, whose polynomial can still be followed by eye.
        let early = self.cg().map_or(0, |cg| cg.alpha.len().saturating_sub(1).clamp(1, 3));
        let k = if page.resting { early } else { page.step.round() as usize };
        page.chart("eigenvalues", Slot::Stage, say!("spectrum.polynomials", k), Backdrop::Still, &|sheet| {
            self.draw_polynomials(sheet, k)
        });
        let measures = self.values.names("measure");
        for (i, measure) in measures.iter().chain(measures.is_empty().then_some(&"gap")).enumerate() {
            self.show_curves(page, measure, if i == 0 { Slot::Stage } else { Slot::Below }, k);
        }
        let (precondition, pattern) = (!self.report.preconditioned.values.is_empty(), &self.report.pattern);
        let sparse = self
            .design
            .as_ref()
            .is_none_or(|design| matches!(design.family, Family::Poisson1d | Family::Poisson2d));
        let lesson = !self.report.orthogonality.cosines.is_empty();
        let mut slots = [Slot::Side; 2].into_iter();
        let mut slot = || slots.next().unwrap_or(Slot::Below);
        if lesson {
            page.chart("orthogonality", slot(), say!("spectrum.orthogonality"), Backdrop::Still, &|sheet| {
                grids::orthogonality(sheet, &self.report.orthogonality)
            });
        }
        if precondition {
            page.chart(
                "preconditioned",
                slot(),
                say!("spectrum.preconditioned"),
                Backdrop::Still,
                &|sheet| self.draw_preconditioned(sheet),
            );
        }
        if sparse && pattern.side > 0 {
            page.chart(
                "pattern",
                slot(),
                say!("spectrum.pattern", pattern.entries),
                Backdrop::Still,
                &|sheet| grids::pattern(sheet, pattern, self.report.n),
            );
        }
        if !self.report.spectrum.error.is_empty() {
            page.chart("left", slot(), say!("spectrum.left", k), Backdrop::Still, &|sheet| {
                self.draw_error_left(sheet, k)
            });
        }
        if slot() == Slot::Side && self.report.spectrum.values.len() == self.report.n {
            page.chart("sorted", Slot::Side, say!("spectrum.sorted"), Backdrop::Still, &|sheet| {
                self.draw_sorted(sheet)
            });
        }
        self.sum_up(page);
    }

    fn timeline(&self) -> Timeline {
        Timeline::iterates(self.curves().map(|curve| curve.alpha.len()).max().unwrap_or(0))
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        self.drag_eigenvalue(drag, edits);
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        match change.name {
            "add" => self.add_eigenvalue(edits),
            "family" | "n" | "mu" | "l" | "clusters" | "spread" | "seed" => edits.clear("eigenvalues"),
            "a" if change.value.is_empty() => edits.clear_all(&["a", "b"]),
            // The gradient methods would take far longer than anything worth seeing on a real matrix.
            "a" if !self.values.is_set("methods") => edits.set("methods", "cg pcg"),
            _ => {}
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        let family = self.design.as_ref().map(|design| design.family);
        match control.param.name {
            "precond" => control.only_if(self.values.has("methods", "pcg")),
            "add" => control.only_if(self.is_editable()),
            "eigenvalues" => control.only_if(self.design.as_ref().is_some_and(Design::is_editable)),
            "family" | "seed" => control.only_if(family.is_some()),
            "n" if matches!(family, Some(Family::Poisson1d | Family::Poisson2d)) => {
                control.param.slider = Some((4.0, 1e5, true))
            }
            "n" => control.only_if(family.is_some()),
            "mu" | "l" => {
                control.only_if(matches!(family, Some(Family::Random | Family::Clustered | Family::Uniform)))
            }
            "clusters" | "spread" => control.only_if(family == Some(Family::Clustered)),
            "a" if family.is_none() => {
                control.understood =
                    Some(say!("spectrum.understood", self.report.n, self.report.pattern.entries))
            }
            "b" => control.only_if(family.is_none()),
            "maxiter" => {
                control.automatic =
                    Some(number::write(setup::usual_steps(self.design.as_ref(), self.report.n) as f64))
            }
            _ => {}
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

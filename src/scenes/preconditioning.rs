//! Scene `preconditioning`: a cheap change of variables makes the valley rounder.

use super::kit::{
    Backdrop, Build, Built, Change, Control, Drag, Edits, Fault, Kind, Page, Param, Place, Preset, Readout,
    Scene, Slot, Spec, Timeline, Values,
};
use super::parts::oval::{Names, Oval};
use super::parts::race::{self, Racer};
use super::parts::{
    bowl::{self, Bowl},
    cleaned, indexed, system,
};
use crate::geometry::{Map, Point, conic::Conic, ticks};
use crate::linalg::{Eigen, Entries, Symmetric};
use crate::picture::{Ink, Sheet};
use crate::solvers::linear::Transformed;
use crate::solvers::{self, Method, Precond, Preconditioner, Run, Settings};
use crate::words::{Message, math, number};

static NAMES: Names = Names { matrix: "m", axis: "axis", letter: "M" };

pub static SPEC: Spec = Spec {
    name: "preconditioning",
    params: &[
        Param::new(
            "precond",
            Kind::Choice("precond", &["jacobi", "ssor", "exact", "own"]),
            "jacobi",
            Place::Bar,
        ),
        race::methods(&["sd", "psd", "cg", "pcg"], "sd psd cg pcg"),
        Param { default: "1 -1; -1 16", ..system::A },
        Param { default: "0 0", ..system::B },
        Param { default: "-6 -1", ..system::X0 },
        Param::new("m", Kind::Matrix, "1 0; 0 1", Place::Problem),
        race::TOL,
        race::maxiter("1000"),
        bowl::AXIS,
    ],
    presets: &[
        Preset("bad-scaling", &[]),
        Preset("diagonal-valley", &[("a", "5 -4; -4 5"), ("x0", "-4 -3")]),
        Preset(
            "shape-it",
            &[("a", "2 -3; -3 8"), ("x0", "-6 -1.5"), ("precond", "own"), ("methods", "sd psd")],
        ),
        Preset(
            "perfect",
            &[("a", "2 -3; -3 8"), ("x0", "-6 -1.5"), ("precond", "exact"), ("methods", "cg pcg")],
        ),
    ],
    build: Build::Quick(build),
};

struct Preconditioning {
    values: Values,
    bowl: Bowl,
    transformed: Transformed,
    /// S, with M = SᵀS.
    s: Map,
    /// M's ellipse.
    oval: Oval,
    racers: Vec<Racer>,
}

fn build(values: &Values) -> Built {
    let bowl = Bowl::read(values)?;
    bowl.system.require_definite()?;
    let (preconditioner, blamed) = match Precond::from_name(values.text("precond")) {
        Some(kind) => (Preconditioner::From(kind), "a"),
        None => {
            let entries = Entries::Dense { n: 2, values: system::read_square(values, "m", (2, 2))?.1 };
            (Preconditioner::Given(Symmetric::from_entries(&entries).map_err(Fault::of("m"))?.0), "m")
        }
    };
    let transformed = Transformed::of(&bowl.system.problem, &preconditioner).map_err(Fault::of(blamed))?;
    let eigen = Eigen::of(&transformed.m).ok_or_else(|| Fault::of(blamed)(say!("linear.bad-m")))?;
    let reach = [bowl.oval.arms().0, bowl.oval.arms().1].map(|arm| arm.length());
    let (vector, eigenvalues) = (Point::of(&eigen.vectors[0]).vector(), [eigen.values[0], eigen.values[1]]);
    // At first M's ellipse has the area of A's.
    let oval = Oval::read(
        values,
        &NAMES,
        vector,
        eigenvalues,
        reach[0].sqrt() * reach[1].sqrt() * (eigenvalues[1] / eigenvalues[0]).powf(0.25),
    )?;
    let mut racers = Vec::new();
    for name in values.names("methods") {
        let (method, helped) = (Method::from_name(name).unwrap_or(Method::Sd), name.starts_with('p'));
        let settings = Settings {
            tol: values.number("tol"),
            maxiter: Some(values.count("maxiter")),
            precond: helped.then(|| preconditioner.clone()),
            ..Settings::of(method)
        };
        let run =
            solvers::solve(&bowl.system.problem, &bowl.system.x0, &settings).map_err(Fault::of(blamed))?;
        racers.push(Racer {
            ink: Ink::named(name),
            name: Message::named("method", name),
            ..Racer::new(method, run)
        });
    }
    let s = Map::of(&transformed.s.to_rows());
    Ok(Box::new(Preconditioning { values: values.clone(), bowl, transformed, s, oval, racers }))
}

impl Preconditioning {
    /// y − y*, so that the transformed picture stays centred while M changes.
    fn image(&self, x: Point) -> Point {
        self.s.apply(x - self.bowl.centre).point()
    }

    /// A's ellipse with the area of M's: the shape that M is trying to have.
    fn target(&self) -> Map {
        let (own, wanted) = (self.oval.arms(), self.bowl.oval.arms());
        let scale = (own.0.length() / wanted.0.length() * (own.1.length() / wanted.1.length())).sqrt();
        Map(wanted.0 * scale, wanted.1 * scale)
    }

    fn draw_original(&self, sheet: &mut Sheet, step: f64) {
        self.bowl.draw_ground(sheet);
        sheet.ellipse(self.bowl.centre, self.oval.arms(), Some(Ink::FIRST.wash(0.08)), None);
        sheet.ellipse(self.bowl.centre, self.target(), None, Some(Ink::TEXT.wash(0.6).pen(1.0).dashed()));
        // The methods that use M are named in the other panel, and only traced here.
        let (helped, plain): (Vec<Racer>, _) = self.racers.iter().cloned().partition(is_helped);
        for racer in &helped {
            sheet.line(&racer.path[..racer.path.len().min(step as usize + 1)], racer.ink.wash(0.8).pen(1.2));
        }
        race::draw(sheet, &plain, step);
        self.oval.draw(sheet, self.bowl.centre, Ink::FIRST);
        self.bowl.draw_points(sheet);
        sheet.label_towards(self.bowl.centre + self.oval.arms().0, self.oval.arms().0, math("M"), Ink::FIRST);
        race::label(sheet, &plain);
    }

    /// The methods that use M are the plain ones here.
    fn draw_transformed(&self, sheet: &mut Sheet, step: f64) {
        sheet.levels(
            &Conic::of_ellipse(Point::ZERO, self.s.after(self.target())).0,
            Conic::spacing(&sheet.view),
        );
        sheet.axes();
        sheet.ellipse(
            Point::ZERO,
            self.s.after(self.oval.arms()),
            Some(Ink::FIRST.wash(0.08)),
            Some(Ink::FIRST.wash(0.6).pen(1.0)),
        );
        sheet.ellipse(
            Point::ZERO,
            self.s.after(self.target()),
            None,
            Some(Ink::TEXT.wash(0.6).pen(1.0).dashed()),
        );
        let carry = |racer: &Racer| Racer {
            path: racer.path.iter().map(|&x| self.image(x)).collect(),
            ..racer.clone()
        };
        let helped: Vec<Racer> = self.racers.iter().filter(|racer| is_helped(racer)).map(carry).collect();
        race::draw(sheet, &helped, step);
        sheet.hollow(Point::ZERO, Ink::TEXT.marker(), 4.0, Ink::TEXT);
        sheet.knob("y0", self.image(self.bowl.x0), Ink::TEXT, say!("handle.image", say!("handle.x0")));
        sheet.label(self.image(self.bowl.x0), indexed("y", 0), Ink::TEXT);
        race::label(sheet, &helped);
    }
}

fn is_helped(racer: &Racer) -> bool {
    racer.ink.name().starts_with('p')
}

impl Scene for Preconditioning {
    fn show(&self, page: &mut Page) {
        let (analysis, centre, arms) = (&self.bowl.system.analysis, self.bowl.centre, self.oval.arms());
        let (before, after) = (analysis.kappa(), self.transformed.analysis.kappa());
        let mut points =
            vec![self.bowl.x0, centre + arms.0, centre + arms.1, centre - arms.0, centre - arms.1];
        points.extend(self.racers.iter().flat_map(|racer| racer.path.iter().take(3)));
        page.plane(
            "original",
            Slot::Stage,
            say!("precond.original", before),
            "view",
            &points,
            &mut |sheet, page| self.draw_original(sheet, page.step),
        );
        let images: Vec<Point> = points.iter().map(|&x| self.image(x)).collect();
        page.plane(
            "transformed",
            Slot::Stage,
            say!("precond.transformed", after),
            "view2",
            &images,
            &mut |sheet, page| self.draw_transformed(sheet, page.step),
        );

        let playhead = (!page.resting).then_some(page.step);
        page.chart("convergence", Slot::Side, say!("chart.energy"), Backdrop::Scrub, &|sheet| {
            let series: Vec<_> = self
                .racers
                .iter()
                .map(|racer| racer.series(&analysis.energy_errors(&racer.run.path)))
                .collect();
            sheet.convergence(&series, race::decades(&self.values), say!("chart.step"), playhead);
        });
        page.readouts("matrices", Slot::Side, say!("precond.matrices"), &|| {
            let shown = [
                ("A", &**self.bowl.system.problem.a()),
                ("M", &self.transformed.m),
                ("S", &self.transformed.s),
                ("S^{−\\t{T}}AS^{−1}", self.transformed.problem.a()),
            ];
            let matrices = shown.map(|(name, matrix)| {
                let entries: Vec<f64> =
                    matrix.to_rows().iter().map(|&entry| cleaned(entry, matrix.largest() * 1e-2)).collect();
                math(format!("{name} = {}", number::show_matrix(&entries, 2)))
            });
            vec![Readout::Formulas(matrices.into()), Readout::Words(say!("precond.explained"))]
        });
        page.summary.push(match after / before {
            ..0.999 => say!("precond.better", before, after),
            ..1.001 => say!("precond.same", before),
            _ => say!("precond.worse", before, after),
        });
        self.bowl.system.annotate(page);
        race::report(page, &self.racers);
    }

    fn timeline(&self) -> Timeline {
        Timeline::iterates(race::longest(&self.racers))
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        if self.oval.drag(drag, self.bowl.centre, edits).is_some() {
            // The transformed picture is the result here, and its size follows M's.
            edits.clear("view2");
            return edits.set("precond", "own");
        }
        if drag.handle == "y0" {
            let (home, grain) = (self.s.inverse(), drag.view.pixel.x / self.s.ellipse().1[0]);
            edits.numbers(
                "x0",
                &(self.bowl.centre + home.apply(drag.to.vector()))
                    .array()
                    .map(|value| ticks::snap(value, grain)),
            );
        } else {
            self.bowl.drag(drag, edits);
        }
        self.oval.pin(edits);
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        if matches!(change.name, "a" | "b" | "x0" | "m" | "precond") {
            edits.clear_all(&["axis", "view2"]);
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        self.bowl.adjust(control);
        if control.param.name == "m" {
            control.only_if(self.values.text("precond") == "own");
            control.understood = Some(math(number::show_matrix(&self.transformed.m.to_rows(), 2)));
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.racers)
    }
}

//! Scene `logistic`: the methods on a large fitting problem.

use super::kit::{
    Build, Built, Change, Control, Drag, Edits, Fault, Kind, Long, Page, Param, Place, Preset, Scene, Slot,
    Spec, Timeline, Values, Work, pack, unpack,
};
use super::parts::smooth::{self, METHODS};
use super::parts::{
    indexed,
    race::{self, Racer},
};
use crate::geometry::{Point, Rect, Vector, ticks, vector};
use crate::picture::{Ink, Marker, Sheet};
use crate::problems::objective::{Logistic, Synthetic};
use crate::solvers::Run;
use crate::solvers::nonlinear::{Fit, Report};
use crate::words::{Math, Message, number};
use crate::{api, input};

pub static SPEC: Spec = Spec {
    name: "logistic",
    params: &[
        race::methods(METHODS, "gd sd cg-fr cg-pr").work(),
        Param::new("mu", Kind::Number(0.0, 1e100), "1", Place::Bar).log_slider(0.001, 10.0).work(),
        Param::new("m", Kind::Whole(2.0, 100_000.0), "1000", Place::Problem).log_slider(20.0, 5000.0).work(),
        Param::new("n", Kind::Whole(1.0, 5000.0), "300", Place::Problem).log_slider(2.0, 1000.0).work(),
        Param::new("seed", Kind::Whole(0.0, 4_294_967_295.0), "1", Place::Problem).work(),
        Param::new("x0", Kind::Vector, "", Place::Problem).work(),
        Param::new("data", Kind::Source, "", Place::Problem).work(),
        Param::new("label", Kind::Text, "", Place::Problem).work(),
        smooth::RESTARTS,
        smooth::PERIOD,
        smooth::SEARCH.work(),
        race::COUNT,
        race::TOL.work(),
        race::maxiter("200").work(),
        smooth::RESTART.work(),
    ],
    presets: &[
        Preset("mu-1", &[]),
        Preset("mu-1-restart-20", &[("restart", "20")]),
        Preset("mu-1-restart-50", &[("restart", "50")]),
        Preset("mu-0", &[("mu", "0")]),
        Preset("mu-10", &[("mu", "10")]),
        Preset("mu-10-restart-20", &[("mu", "10"), ("restart", "20")]),
        Preset(
            "two-features",
            &[
                ("mu", "0.01"),
                ("m", "150"),
                ("n", "2"),
                ("x0", "3 1"),
                ("methods", "gd cg-pr"),
                ("maxiter", "60"),
            ],
        ),
    ],
    build: Build::Long(Long { is_short, start, present }),
};

/// Whether the fit takes a few milliseconds at most.
fn is_short(values: &Values) -> bool {
    let size = values.number("m")
        * (values.number("n") + 20.0)
        * (values.methods().len() as f64 * values.number("maxiter") + 50.0);
    values.text("data").is_empty() && size < 4e6 && values.number("n") <= 30.0
}

/// A fit, with how its data was read and where it started.
struct Fitting(Fit, Vec<Message>, Vec<f64>);

fn start(values: &Values) -> Result<Box<dyn Work>, Fault> {
    let (examples, notes, mut x0) = if values.text("data").is_empty() {
        let features = values.count("n");
        let synthetic = Synthetic {
            rows: values.count("m"),
            features,
            informative: features.div_ceil(3).max(2),
            seed: values.number("seed") as u64,
        };
        (synthetic.generate().map_err(Fault::of("m"))?, Vec::new(), synthetic.start())
    } else {
        let label = Some(values.text("label")).filter(|label| !label.is_empty());
        let mut dataset = input::read_dataset(values.raw("data"), label)
            .map_err(Fault::of(if label.is_some() { "label" } else { "data" }))?;
        let (notes, x0) = (std::mem::take(&mut dataset.notes), vec![0.0; dataset.features]);
        (api::minimize::examples(dataset), notes, x0)
    };
    if !values.text("x0").is_empty() {
        x0 = values.vector("x0", x0.len())?;
    }
    let mut settings = Vec::new();
    for method in values.methods() {
        settings.push(smooth::settings(values, method)?);
    }
    let fit = Fit::new(Logistic { examples, mu: values.number("mu") }, Some(&x0), &settings)
        .map_err(Fault::of("methods"))?;
    x0.truncate(2);
    Ok(Box::new(Fitting(fit, notes, x0)))
}

impl Work for Fitting {
    fn advance(&mut self) -> Result<f64, Fault> {
        Ok(if self.0.advance() { 1.0 } else { self.0.progress().min(0.999) })
    }

    fn report(&self) -> Vec<u8> {
        pack(&(self.0.report(), &self.1, &self.2))
    }
}

struct Regression {
    values: Values,
    report: Report,
    notes: Vec<Message>,
    racers: Vec<Racer>,
    /// The start, when there are two features.
    x0: Vector,
}

fn present(values: &Values, report: &[u8]) -> Built {
    let (report, notes, x0): (Report, _, Vec<f64>) = unpack(report)?;
    let racers =
        report.entries.iter().map(|entry| Racer::new(entry.settings.method, entry.run.clone())).collect();
    Ok(Box::new(Regression { values: values.clone(), report, notes, racers, x0: Point::of(&x0).vector() }))
}

impl Regression {
    /// The length at which x₀ is drawn among the data. Only its direction sets the boundary.
    fn arm(&self) -> f64 {
        0.6 * self.report.points.iter().map(|p| p[0].abs().max(p[1].abs())).fold(0.0, f64::max)
    }

    /// The samples, and each method's boundary aᵀx = 0 at `step`.
    fn draw_data(&self, sheet: &mut Sheet, step: f64) {
        let reach = sheet.pixels(sheet.size.length()) + sheet.view.centre.vector().length();
        let boundary =
            |normal: Vector| [-1.0, 1.0].map(|side| (normal.unit().turned() * (side * reach)).point());
        let normals = self.racers.iter().map(|racer| {
            let k = (step as usize).min(racer.run.steps);
            racer.path[k].towards(racer.path[(k + 1).min(racer.run.steps)], step.fract()).vector()
        });
        let normals: Vec<Vector> = normals.collect();
        if let Some(&normal) = normals.last() {
            let ([from, to], out) = (boundary(normal), normal.unit() * reach);
            sheet.fill(&[from, to, to + out, from + out], Ink::LEVEL.tint(0.13));
        }
        sheet.axes();
        for sample in &self.report.points {
            match sample[2] > 0.0 {
                true => sheet.mark(Point::of(sample), Marker::Circle, 2.8, Ink::TEXT.wash(0.75)),
                false => sheet.hollow(Point::of(sample), Marker::Square, 2.2, Ink::MUTED),
            }
        }
        sheet.aside(0, &say!("logistic.legend"), Ink::MUTED);
        sheet.line(&boundary(self.x0), Ink::TEXT.wash(0.5).pen(1.1).dashed());
        for (i, (racer, &normal)) in self.racers.iter().zip(&normals).enumerate() {
            let hides = i > 0 && normal.unit().cross(normals[i - 1].unit()).abs() < 0.005;
            sheet.line(
                &boundary(normal),
                if hides { racer.ink.pen(2.2).alternating() } else { racer.ink.pen(2.2) },
            );
            sheet.label_end(&boundary(normal), say!("bold", racer.short_name()), racer.ink);
        }
        let tip = (self.x0.unit() * self.arm()).point();
        sheet.arrow(Point::ZERO, tip, Ink::FIRST.pen(1.8));
        sheet.handle("x0", tip, Ink::FIRST, say!("handle.x0"));
        sheet.label_towards(tip, self.x0, indexed("x", 0), Ink::FIRST);
    }
}

impl Scene for Regression {
    fn show(&self, page: &mut Page) {
        let (report, flat) = (&self.report, !self.report.points.is_empty());
        if flat {
            let mut points: Vec<Point> = report.points.iter().map(|sample| Point::of(sample)).collect();
            points.extend(Rect::around(Point::ZERO, vector(0.8, 0.8) * self.arm()).corners());
            page.plane("data", Slot::Stage, say!("logistic.data"), "view", &points, &mut |sheet, page| {
                self.draw_data(sheet, page.step)
            });
        }
        let costs: Vec<Vec<usize>> = report.entries.iter().map(|entry| entry.evaluations.clone()).collect();
        for minimum in [Some(report.minimum), None] {
            race::show_progress(
                page,
                if flat { Slot::Side } else { Slot::Stage },
                &self.values,
                &self.racers,
                &costs,
                minimum,
            );
        }
        page.summary.push(say!(
            "logistic.summary",
            report.rows,
            report.minimiser.len(),
            Math(number::show_digits(report.minimum, 12)),
            report.right
        ));
        self.notes.iter().for_each(|note| page.note(note.clone()));
        let finished: Vec<Racer> = self
            .racers
            .iter()
            .zip(&report.entries)
            .filter(|(_, entry)| entry.done)
            .map(|(racer, _)| racer.clone())
            .collect();
        race::report(page, &finished);
    }

    fn timeline(&self) -> Timeline {
        Timeline::iterates(race::longest(&self.racers))
    }

    fn drag(&self, drag: &Drag, edits: &mut Edits) {
        let length = if self.x0.length() > 0.0 { self.x0.length() } else { 1.0 / self.arm() };
        edits.numbers(
            "x0",
            &(drag.to.vector().unit() * length).array().map(|part| ticks::snap(part, length / 1000.0)),
        );
    }

    fn edit(&self, change: &Change, edits: &mut Edits) {
        smooth::edit_restart(change, "20", edits);
        if change.name == "data" {
            edits.clear("label");
        }
        // A start for other features no longer fits, even if it is the preset's.
        if matches!(change.name, "data" | "n") && !self.values.text("x0").is_empty() {
            edits.set("x0", "");
        }
    }

    fn adjust(&self, control: &mut Control, _: f64) {
        smooth::adjust_restart(&self.values, control);
        let own = !self.values.text("data").is_empty();
        match control.param.name {
            "m" | "n" | "seed" => control.only_if(!own),
            "label" => control.only_if(own),
            "x0" => control.only_if(self.report.minimiser.len() <= 10),
            _ => {}
        }
    }

    fn runs(&self) -> Vec<(&'static str, Run)> {
        race::runs(&self.racers)
    }
}

//! The valley as given, and in the variables y = Sx.

use super::problem::Problem;
use super::runs::Runs;
use super::state::Preconditioning;
use crate::geometry::conic::Conic;
use crate::geometry::{Map, Point};
use crate::kit::Page;
use crate::kit::common::{VIEW, VIEW2};
use crate::picture::{HandleId, Ink, Paint, Pen, Sheet};
use crate::scenes::parts::banner::{self, Emphasis};
use crate::scenes::parts::coordinates::Factor;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::race::{self, Track};
use crate::scenes::parts::twins::Side;
use crate::scenes::parts::{levels, start};
use crate::words::{math, number};

/// The line of the ellipse that M is trying to be.
fn target_pen() -> Pen {
    Ink::TEXT.wash(0.6).pen(1.0).dashed()
}

/// The inside of M's ellipse. It fades as the view closes in, or it would tint the whole picture.
fn wash(sheet: &Sheet) -> Paint {
    Ink::FIRST.wash(0.08 / sheet.close_up.map_or(1.0, |up| up.magnification))
}

/// The axes, and the level sets of the shape `arms` about `centre`.
fn draw_ground(sheet: &mut Sheet, centre: Point, arms: Map) {
    let (conic, short) = Conic::of_ellipse(centre, arms);
    levels::draw(sheet, &conic, levels::spacing(short, &sheet.view));
    sheet.axes();
}

/// The runs that use M, carried over by `map`.
fn images(problem: &Problem, runs: &Runs, map: Map) -> Vec<Track> {
    let image = |track: &Track| Track {
        path: track.path.iter().map(|&x| map.apply(x - problem.bowl.centre).point()).collect(),
        ..track.clone()
    };
    runs.using_m(true).map(image).collect()
}

/// The views of the two pictures. Each follows its own paths inward, unless the change is what plays.
pub(super) fn playbacks(problem: &Problem, runs: &Runs, plays_change: bool) -> [Playback; 2] {
    let (centre, change) = (problem.bowl.centre, &problem.change);
    let offsets = problem.bowl.surroundings(problem.ellipse.arms(), &runs.tracks);
    let points: Vec<Point> = offsets.iter().map(|&offset| centre + offset).collect();
    if plays_change {
        return [points, change.sweep(&offsets)].map(|points| Playback::towards(None, &points, &[]));
    }
    let map = change.map(change.end());
    let carried: Vec<Point> = offsets.iter().map(|&offset| map.apply(offset).point()).collect();
    [
        Playback::towards(Some(centre), &points, &runs.tracks),
        Playback::towards(Some(Point::ZERO), &carried, &images(problem, runs, map)),
    ]
}

impl Preconditioning {
    pub(super) fn show_pictures(&self, page: &mut Page) {
        let (problem, [original, image]) = (&self.problem, &self.playbacks);
        let title = say!("precond.original", problem.bowl.system.analysis.kappa());
        original.plane(page, "original", title, VIEW, &mut |sheet, page| {
            self.draw_original(sheet, self.iterate(page.step));
        });

        let step = self.change_step(page.step);
        let title = match step < problem.change.end() {
            true => self.stage(step),
            // The formula beside it has κ.
            false if self.plays_change() => say!("precond.changed"),
            false => say!("precond.transformed", problem.kappa(step)),
        };
        image.plane(page, "transformed", title.clone(), VIEW2, &mut |sheet, page| {
            self.draw_valley(sheet, step);
            self.draw_paths(sheet, step, self.iterate(page.step));
            if self.plays_change() {
                banner::draw(sheet, Some(&title), &self.formula(step));
            }
        });
    }

    fn draw_original(&self, sheet: &mut Sheet, iterate: f64) {
        let (bowl, ellipse) = (&self.problem.bowl, &self.problem.ellipse);
        self.views.record(Side::Original, sheet);
        draw_ground(sheet, bowl.centre, bowl.ellipse.arms());
        sheet.ellipse(bowl.centre, ellipse.arms(), Some(wash(sheet)), None);
        sheet.ellipse(bowl.centre, self.problem.target(), None, Some(target_pen()));
        // The methods that use M are named in the other panel, and only traced here.
        for track in self.runs.using_m(true) {
            let walked = &track.path[..track.path.len().min(iterate as usize + 1)];
            sheet.passing(&mut |sheet| sheet.line(walked, track.ink.wash(0.8).pen(1.2)));
        }
        let plain: Vec<Track> = self.runs.using_m(false).cloned().collect();
        race::draw(sheet, &plain, iterate);
        ellipse.draw(sheet, bowl.centre, Ink::FIRST);
        bowl.draw_points(sheet);
        sheet.label_towards(bowl.centre + ellipse.arms().0, ellipse.arms().0, math("M"), Ink::FIRST);
        race::label(sheet, &plain);
    }

    /// The level sets and the two ellipses, when the change has reached `step`.
    fn draw_valley(&self, sheet: &mut Sheet, step: f64) {
        let (change, target, arms) =
            (&self.problem.change, self.problem.target(), self.problem.ellipse.arms());
        let map = change.map(step);
        self.views.record(Side::Image, sheet);
        if self.plays_change() {
            let paths: Vec<_> = self
                .runs
                .using_m(true)
                .map(|track| (self.problem.bowl.offsets(&track.path), track.ink))
                .collect();
            change.draw_levels(sheet, target, None, step);
            change.draw_original(sheet, &[], &paths, step);
            let before = change.map(0.0).after(target);
            sheet.ellipse(Point::ZERO, before, None, Some(Ink::MUTED.wash(0.8).pen(1.3).dashed()));
            if step >= 1.0 {
                // Its name goes inside it, on the side that the eigenvectors leave free.
                let inside = [Point::ZERO, (before.0 * -0.5).point()];
                sheet.passing(&mut |sheet| sheet.label_end(&inside, say!("change.earlier"), Ink::MUTED));
            }
        } else {
            draw_ground(sheet, Point::ZERO, map.after(target));
        }
        // M always ends as a circle. What a change is watched for is how round the valley gets.
        let (fill, valley) = match self.plays_change() {
            true => (None, Ink::TEXT.pen(2.2).dashed()),
            false => (Some(wash(sheet)), target_pen()),
        };
        sheet.ellipse(Point::ZERO, map.after(arms), fill, Some(Ink::FIRST.wash(0.6).pen(1.0)));
        sheet.ellipse(Point::ZERO, map.after(target), None, Some(valley));
        if self.plays_change() {
            change.draw_eigenvectors(sheet, change.semi_axes(arms), step);
            sheet.label_towards(map.apply(-arms.0).point(), map.apply(-arms.0), math("M"), Ink::FIRST);
        }
    }

    /// The methods that use M, which are the plain ones once the change is complete.
    fn draw_paths(&self, sheet: &mut Sheet, step: f64, iterate: f64) {
        let (map, start) = (self.problem.change.map(step), self.problem.start(Side::Image, step));
        let tracks = images(&self.problem, &self.runs, map);
        race::draw(sheet, &tracks, iterate);
        start::draw_image(sheet, HandleId::StartPreconditioned, start, "y");
        if step >= self.problem.change.end() {
            race::label(sheet, &tracks);
        }
    }

    /// y = Sx with S in its factors, and κ so far.
    fn formula(&self, step: f64) -> Vec<(String, Emphasis)> {
        let change = &self.problem.change;
        let factors = change.terms(step, |factor| match factor {
            Factor::Turn => "Q^T",
            Factor::Stretch if change.end() == 1.0 => "M^{1/2}",
            Factor::Stretch => "Λ^{1/2}",
            Factor::TurnBack => "Q",
        });
        // Three digits, zeros included, keep the formula from shifting as κ counts.
        let kappa = match self.problem.kappa(step) {
            kappa @ ..9.995 => format!("{kappa:.2}"),
            kappa @ ..99.95 => format!("{kappa:.1}"),
            kappa => number::show_digits(kappa, 3),
        };
        let plain = |term: &str| vec![(term.into(), Emphasis::Plain)];
        [plain("y ="), factors, plain("x,"), plain(&format!("κ = {kappa}"))].concat()
    }
}

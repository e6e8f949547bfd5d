//! The main picture, flat or lifted.

use super::lifted::{self, Solid};
use super::params::{EIGENVECTORS, EQUATIONS, FIELD, GRADIENTS, OVERLAY};
use super::state::Descent;
use super::step::Step;
use super::{components, ground, overlay};
use crate::geometry::Point;
use crate::kit::Page;
use crate::kit::common::VIEW;
use crate::picture::{Ink, Sheet};
use crate::problems::Definiteness;
use crate::scenes::parts::levels;
use crate::scenes::parts::lift::Lift;
use crate::scenes::parts::race::{self, DETAILS, Track};
use crate::words::math;

/// What the playhead points at.
#[derive(Clone, Copy)]
struct Moment<'a> {
    playhead: f64,
    /// The step that is marked on the picture.
    step: Option<&'a Step<'a>>,
    /// The run whose error is split along the eigenvectors.
    split: Option<&'a Track>,
}

impl Descent {
    /// Adds the main picture, with `step` of the run that is `followed` marked on it.
    pub(super) fn show_picture(&self, page: &mut Page, followed: Option<&Track>, step: Option<&Step>) {
        let moment = Moment {
            playhead: page.step,
            step: step.filter(|_| DETAILS.get(&self.values) || GRADIENTS.get(&self.values)),
            split: followed.filter(|_| page.is_requested("components")),
        };
        match self.lift {
            Some(lift) => self.show_surface(page, lift, moment),
            None => self.playback.main(page, &mut |sheet, page| {
                self.draw(sheet, ground::spacing(&self.bowl, &sheet.view), moment);
                let marked = followed.filter(|_| DETAILS.get(&self.values));
                marked
                    .and_then(|track| Step::of(&self.bowl, track, (0, 1.0)))
                    .inspect(|first| first.keep_clear(sheet));
                // Beside its path, a name would lie in the way of the steps' own marks.
                match marked.is_some() && page.step < race::longest(&self.tracks) as f64 {
                    true => race::list(sheet, &self.tracks),
                    false => race::label(sheet, &self.tracks),
                }
            }),
        }
    }

    /// Draws the flat picture but for the names of the paths, with level sets `spacing` apart.
    fn draw(&self, sheet: &mut Sheet, spacing: f64, moment: Moment) {
        self.draw_ground(sheet, spacing);
        let bowl = &self.bowl;
        if let Some(track) = moment.split {
            components::draw_parts(sheet, bowl, track, moment.playhead);
        }
        if let Some(step) = moment.step.filter(|_| !GRADIENTS.get(&self.values)) {
            sheet.passing(&mut |sheet| step.draw_beneath(sheet, bowl));
        }
        race::draw(sheet, &self.tracks, moment.playhead);
        self.draw_failures(sheet);
        bowl.draw_points(sheet);
        sheet.passing(&mut |sheet| match moment.step {
            Some(step) if GRADIENTS.get(&self.values) => step.draw_gradients(sheet, bowl),
            Some(step) if self.lift.is_none() => step.draw_above(sheet),
            _ => {}
        });
    }

    fn draw_ground(&self, sheet: &mut Sheet, spacing: f64) {
        let (bowl, analysis) = (&self.bowl, &self.bowl.system.analysis);
        levels::draw(sheet, &bowl.conic(), spacing);
        sheet.axes();
        if OVERLAY.get(&self.values) && analysis.kind == Definiteness::Definite && analysis.kappa() > 1.0 {
            overlay::draw(sheet, bowl);
        } else if EIGENVECTORS.get(&self.values) && analysis.mu() < analysis.l() {
            ground::draw_axes(sheet, bowl);
        }
        if FIELD.get(&self.values) {
            ground::draw_field(sheet, bowl);
        }
        if EQUATIONS.get(&self.values) {
            ground::draw_equations(sheet, bowl);
        }
        if analysis.kind == Definiteness::ManyMinimisers && analysis.l() > 0.0 {
            let (axis, reach) = (bowl.conic().axis, sheet.pixels(sheet.size.length()));
            sheet.full_line(bowl.centre, axis, Ink::TEXT.wash(0.6).pen(1.4).dashed());
            sheet.label_end(
                &[bowl.centre - axis * reach, bowl.centre + axis * reach],
                say!("descent.minimisers"),
                Ink::TEXT,
            );
        }
        match sheet.close_up {
            _ if self.lift.is_some() => {}
            Some(_) => sheet.passing(&mut |sheet| ground::draw_handles(sheet, bowl)),
            None => ground::draw_handles(sheet, bowl),
        }
    }

    /// The directions without positive curvature at which runs have stopped.
    fn draw_failures(&self, sheet: &mut Sheet) {
        let horizon = sheet.horizon;
        let failed = self.tracks.iter().filter(|track| !track.ends_after(horizon)).filter_map(|track| {
            Some((Point::of(&track.run.x), Point::of(track.run.bad_direction.as_ref()?).vector()))
        });
        for (i, (at, direction)) in failed.enumerate() {
            let tip = at + direction * sheet.pixels(80.0);
            sheet.full_line(at, direction, Ink::WARN.wash(0.6).pen(1.0).dashed());
            sheet.arrow(at, tip, Ink::WARN.pen(2.2));
            if i == 0 {
                sheet.label_towards(tip, direction, math("d^TAd ≤ 0"), Ink::WARN);
            }
        }
    }

    fn show_surface(&self, page: &mut Page, lift: Lift, moment: Moment) {
        let (bowl, conic) = (&self.bowl, self.bowl.conic());
        let fitted = lifted::fitted(&conic, self.playback.home(), bowl.x0, lift);
        let world = page.given_view(VIEW.name).unwrap_or(fitted);
        self.playback.hold_still();
        lift.main(page, world, &mut |sheet, _| {
            let solid = Solid::new(conic, bowl.x0, world, sheet, lift);
            let mut flat = sheet.floor(solid.floor);
            self.draw(&mut flat, ground::spacing(bowl, &sheet.view), moment);
            solid.draw(sheet, lift, flat, &|sheet, surface| {
                moment.step.inspect(|step| step.draw_cut(sheet, surface));
                surface.draw_race(sheet, &self.tracks, bowl.x0, moment.playhead);
                if bowl.system.analysis.kind == Definiteness::Definite {
                    surface.pin(sheet, bowl.centre, "f(x^*)");
                }
            });
        });
    }
}

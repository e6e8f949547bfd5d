//! Affine invariance: a skew of the variables changes the gradient's path but not Newton's.

use super::params::SKEW;
use super::state::{Lesson, Newton, Skewed};
use crate::geometry::{Map, Point};
use crate::kit::common::{VIEW, VIEW2};
use crate::kit::{Fault, Page, Values};
use crate::picture::{HandleId, Ink};
use crate::problems::objective::Composed;
use crate::scenes::parts::landscape::Landscape;
use crate::scenes::parts::playback::Playback;
use crate::scenes::parts::{indexed, race, smooth, start};
use crate::solvers::Stop;
use crate::words::{math, number};

/// Runs them from the image of `x0`, for a view of the images of `landmarks`.
pub(super) fn read(
    values: &Values,
    landscape: &Landscape,
    x0: &[f64],
    landmarks: &[Point],
) -> Result<Lesson, Fault> {
    let map = Map::of(&[1.0, SKEW.get(values), 0.0, 1.0]);
    let there = |p: &Point| map.inverse().apply(p.vector()).point();
    let f = Composed { inner: &landscape.formula, map: &map.rows() };
    let tracks = smooth::race(values, &f, &there(&Point::of(x0)).array())?.0;
    let mut points: Vec<Point> = landmarks.iter().map(there).collect();
    let settled = tracks.iter().filter(|track| track.run.stop == Stop::Converged);
    points.extend(settled.flat_map(|track| track.path.iter().take(30)));
    Ok(Lesson::Skew(Box::new(Skewed { map, playback: Playback::new(&points, &tracks), tracks })))
}

impl Newton {
    pub(super) fn show_skew(
        &self,
        page: &mut Page,
        &Skewed { map, tracks: ref skewed, ref playback }: &Skewed,
    ) {
        let (x0, there) = (Point::of(&self.x0), |p: &Point| map.inverse().apply(p.vector()).point());
        let returned: Vec<Vec<Point>> = skewed
            .iter()
            .map(|track| track.path.iter().map(|z| map.apply(z.vector()).point()).collect())
            .collect();
        self.playback.plane(page, "original", say!("skew.original"), VIEW, &mut |sheet, page| {
            self.landscape.draw(sheet, page, Map::IDENTITY);
            for (track, path) in skewed.iter().zip(&returned) {
                sheet.line(&path[..path.len().min(page.step as usize + 1)], track.ink.wash(0.28).pen(6.5));
            }
            race::draw(sheet, &self.tracks, page.step);
            start::draw(sheet, x0);
            sheet.aside(0, &say!("skew.legend"), Ink::MUTED);
            race::label(sheet, &self.tracks);
        });
        let title = say!("skew.skewed", math(if map.1.x < 0.0 { "−" } else { "+" }), map.1.x.abs());
        playback.plane(page, "skewed", title, VIEW2, &mut |sheet, page| {
            self.landscape.draw(sheet, page, map);
            race::draw(sheet, skewed, page.step);
            start::offer(sheet, HandleId::StartImage, there(&x0));
            sheet.label(there(&x0), indexed("z", 0), Ink::TEXT);
            race::label(sheet, skewed);
        });
        for (track, path) in self.tracks.iter().zip(&returned) {
            let size = track.path.iter().map(|&p| (p - x0).length()).fold(0.0, f64::max);
            let apart = track.path.iter().zip(path).map(|(&p, &q)| (p - q).length()).fold(0.0, f64::max);
            let name = race::inked(track.ink, track.name.clone());
            page.note(if apart <= 1e-8 * size {
                say!("skew.same", name)
            } else {
                say!("skew.different", name, number::round(apart, 2))
            });
        }
    }
}

//! The surface of a typed function, which may be steep, unbounded or undefined in places.

use super::state::Nonlinear;
use crate::geometry::Point;
use crate::geometry::samples::Samples;
use crate::geometry::terrain::Terrain;
use crate::kit::Page;
use crate::kit::common::VIEW;
use crate::linalg::vector::sorted;
use crate::picture::Sheet;
use crate::scenes::parts::focus::Focus;
use crate::scenes::parts::landscape::Landscape;
use crate::scenes::parts::lift::Lift;
use crate::scenes::parts::race::DETAILS;
use crate::scenes::parts::surface::{Graph, Surface};
use crate::words::number;

/// About how many faces make the surface.
const FACES: f64 = 1000.0;

/// What stays the same while the surface is turned.
struct Shaped {
    samples: Samples,
    /// The least value shown, and the rise from it to the greatest.
    scale: (f64, f64),
    terrain: Terrain,
}

/// The values to show. They reach only a few times as far from the median as the lower ones
/// spread, so that neither steep walls nor a pole flatten the rest.
fn scale(values: &[f64]) -> (f64, f64) {
    let ranked = sorted(&values.iter().copied().filter(|value| value.is_finite()).collect::<Vec<_>>());
    let Some(last) = ranked.len().checked_sub(1) else { return (0.0, 1.0) };
    let (least, middle, most) = (ranked[0], ranked[last / 2], ranked[last]);
    let spread = Some(middle - ranked[last / 20]).filter(|&spread| spread > 0.0).unwrap_or(most - least);
    let (low, high) = (least.max(middle - 3.0 * spread), most.min(middle + 2.5 * spread));
    // The margin keeps a minimum that lies between the samples from being cut off.
    let margin = 0.01 * (high - low);
    if margin.is_normal() { (low - margin, high - low + 2.0 * margin) } else { (low - 0.5, 1.0) }
}

impl Nonlinear {
    /// Adds the main picture as a surface, over the flat one as its floor.
    pub(super) fn show_surface(&self, page: &mut Page, lift: Lift, focus: Option<Focus>) {
        self.playback.hold_still();
        let world = page.given_view(VIEW.name).unwrap_or(self.playback.home());
        let search = focus.filter(|_| DETAILS.get(&self.values) && !page.resting);
        lift.main(page, world, &mut |sheet, page| {
            let (mut flat, step) = (sheet.floor(sheet.view.world()), page.step);
            self.draw(&mut flat, page, focus);
            self.draw_surface(sheet, page, lift, flat, &|sheet, surface| {
                if let Some(Focus { track, k, .. }) = search
                    && let Some(&[from, to]) = track.path.get(k..k + 2)
                {
                    surface.draw_cut(sheet, from, to - from, track.ink);
                }
                surface.draw_race(sheet, &self.tracks, self.x0, step);
            });
        });
    }

    /// Draws the surface over `flat`, the contour map of the sheet's view, and then what is `upon` it.
    fn draw_surface(
        &self,
        sheet: &mut Sheet,
        page: &mut Page,
        lift: Lift,
        flat: Sheet,
        upon: &dyn Fn(&mut Sheet, &Surface),
    ) {
        let (Landscape { formula, text }, floor) = (&self.landscape, flat.view.world());
        let value = |p: Point| formula.values(&[p.array()])[0];
        let corners = number::write_all(&[floor.min.array(), floor.max.array()].concat());
        let shaped = page.remember(format!("surface;{text};{corners}"), || {
            let samples = Samples::new(floor, &|points| formula.values(points));
            let (low, rise) = scale(&samples.values);
            let terrain = Terrain::over(floor, FACES, &|p| (value(p) - low) / rise);
            Shaped { samples, scale: (low, rise), terrain }
        });
        let (low, rise) = shaped.scale;
        let graph = Graph {
            floor,
            terrain: &shaped.terrain,
            fitted: &shaped.terrain,
            top: 1.0,
            height: &|p| (value(p) - low) / rise,
            rough: &|p| (shaped.samples.at(p) - low) / rise,
        };
        let surface = Surface::draw(sheet, lift, graph, flat);
        upon(sheet, &surface);
    }
}

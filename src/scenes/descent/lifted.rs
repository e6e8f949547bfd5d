//! The quadratic as a surface: a bowl cut level at its rim, or else its graph over the view.

use crate::geometry::conic::Conic;
use crate::geometry::terrain::Terrain;
use crate::geometry::{Map, Point, Rect, vector};
use crate::picture::Sheet;
use crate::scenes::parts::lift::Lift;
use crate::scenes::parts::playback::shrunk;
use crate::scenes::parts::surface::{Graph, Surface};

/// About how many faces make a surface that has no rim.
const FACES: f64 = 800.0;
/// How many times as high as the start the rim of a fitted bowl is, at least.
const HEADROOM: f64 = 1.2;
/// How many times its usual height a bowl may grow, to hold a start that is dragged up its side.
const TALLEST: f64 = 1.25;

/// f − f(centre) at `p`, with lengths in `unit`s and up to a positive factor, so that nothing overflows.
fn rise(conic: &Conic, unit: f64, p: Point) -> f64 {
    let offset = (p - conic.centre) / unit;
    let (u, v, [small, large]) = (conic.axis.dot(offset), conic.axis.cross(offset), conic.curvatures);
    if large == 0.0 {
        return if conic.slope == 0.0 { 0.0 } else { -u * conic.slope.signum() };
    }
    let tilt = (2.0 * (conic.slope / large.abs()) / unit).clamp(-1e9, 1e9);
    large.signum() * (small / large * u * u + v * v) - tilt * u
}

/// The rim of a bowl or dome whose centre is in `world`, as the image of the unit circle. It depends on
/// the view and not on the start, so that it holds still under a drag.
fn rim(conic: &Conic, world: Rect) -> Option<Map> {
    let ratio = conic.curvatures[0] / conic.curvatures[1];
    let long = world.corners().map(|corner| (corner - conic.centre).length()).into_iter().fold(0.0, f64::max);
    (ratio > 1e-4 && world.contains(conic.centre))
        .then(|| Map(conic.axis * long, conic.axis.turned() * (long * ratio.sqrt())))
}

/// How far up a bowl with this rim `p` is, from 0 at its centre to 1.
fn level(conic: &Conic, rim: Map, p: Point) -> f64 {
    let unit = rim.1.length();
    rise(conic, unit, p).abs()
}

/// The view `home`, widened during the lift until the rim that goes with it is above the start.
pub(super) fn fitted(conic: &Conic, home: Rect, x0: Point, lift: Lift) -> Rect {
    let wider = rim(conic, home).map_or(1.0, |rim| (HEADROOM * level(conic, rim, x0)).sqrt().max(1.0));
    Some(shrunk(home, conic.centre, wider.powf(-lift.share)))
        .filter(|view| view.is_viewable())
        .unwrap_or(home)
}

/// A quadratic in a view, with the part of it that is to be shown.
pub(super) struct Solid {
    conic: Conic,
    /// The part of the plane under it.
    pub floor: Rect,
    rim: Option<Map>,
    top: f64,
    /// The length that [`rise`] is measured in.
    unit: f64,
    /// The least rise that is shown, and the range from it to the greatest.
    scale: (f64, f64),
}

impl Solid {
    /// For `sheet`, whose view was made to show `world`.
    pub(super) fn new(conic: Conic, x0: Point, world: Rect, sheet: &Sheet, lift: Lift) -> Solid {
        let seen = sheet.view.world();
        let Some(rim) = rim(&conic, world) else {
            let (unit, size) = (seen.size().length(), seen.size());
            let grid =
                (0..441).map(|k| vector(size.x * f64::from(k % 21), size.y * f64::from(k / 21)) / 20.0);
            let rises = grid.map(|offset| rise(&conic, unit, seen.min + offset));
            let (low, high) = rises.fold((f64::INFINITY, -f64::INFINITY), |(a, b), z| (a.min(z), b.max(z)));
            let range = if (high - low).is_normal() { high - low } else { 1.0 };
            return Solid {
                conic,
                floor: seen,
                rim: None,
                top: 1.0,
                unit,
                scale: (low - 0.01 * range, 1.02 * range),
            };
        };
        let is_bowl = conic.curvatures[1] > 0.0;
        let top = if is_bowl { (1.04 * level(&conic, rim, x0)).clamp(1.0, TALLEST) } else { 1.0 };
        let half = vector(rim.0.x.hypot(rim.1.x), rim.0.y.hypot(rim.1.y));
        let under = Rect::around(conic.centre, half).grown(0.1 * rim.0.length());
        // The floor must hold the rim by the time that the skin shows.
        let share = (lift.share / 0.5).min(1.0);
        let floor = Rect { min: seen.min.towards(under.min, share), max: seen.max.towards(under.max, share) };
        let scale = (if is_bowl { 0.0 } else { -1.0 }, 1.0);
        Solid { conic, floor, rim: Some(rim), top, unit: rim.1.length(), scale }
    }

    /// Draws the surface over `flat`, a picture of its floor, and then what is `upon` it.
    pub(super) fn draw(
        &self,
        sheet: &mut Sheet,
        lift: Lift,
        flat: Sheet,
        upon: &dyn Fn(&mut Sheet, &Surface),
    ) {
        let height = |p: Point| (rise(&self.conic, self.unit, p) - self.scale.0) / self.scale.1;
        let within = |Map(long, short): Map, grown: f64| {
            Terrain::over_ellipse(self.conic.centre, Map(long * grown, short * grown), &height)
        };
        let fitted =
            self.rim.map_or_else(|| Terrain::over(self.floor, FACES, &height), |rim| within(rim, 1.0));
        let taller = self.rim.filter(|_| self.top > 1.0).map(|rim| within(rim, self.top.sqrt()));
        let graph = Graph {
            floor: self.floor,
            terrain: taller.as_ref().unwrap_or(&fitted),
            fitted: &fitted,
            top: self.top,
            height: &height,
            rough: &height,
        };
        let surface = Surface::draw(sheet, lift, graph, flat);
        upon(sheet, &surface);
    }
}

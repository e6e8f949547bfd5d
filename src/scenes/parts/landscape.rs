//! A typed function of two variables, and its contour map.

use super::race::Track;
use super::system::X0;
use crate::geometry::conic::Region;
use crate::geometry::contour::{Field, Loop, Relief};
use crate::geometry::{Map, Point, Rect, Viewport, point, vector};
use crate::input::formula::Formula;
use crate::kit::{Control, Fault, Key, Numbers, Page, Place, Text, Values};
use crate::picture::{CloseUp, Ink, Pen, Sheet};
use crate::solvers::Stop;
use crate::words::{Message, math, number};
use std::rc::Rc;

/// The function.
pub(crate) const F: Key<Text> = Key::text("f", "", Place::Problem);
/// The part of the plane or line that suits a preset's function: its low corner, then its high one.
pub(crate) const RANGE: Key<Numbers> = Key::numbers("range", "", Place::Hidden);

/// The side of a cell of the contour grid, in pixels.
const CELL: f64 = 5.0;
const LEVELS: usize = 14;

/// The numbers of `range`, unless they are a preset's and the user has typed another function.
pub(crate) fn range(values: &Values, count: usize) -> Result<Option<Vec<f64>>, Fault> {
    let applies = !RANGE.is_blank(values) && (RANGE.is_set(values) || !F.is_set(values));
    applies.then(|| RANGE.vector(values, count)).transpose()
}

/// A function as typed.
pub(crate) struct Landscape {
    /// The function.
    pub formula: Formula,
    /// The text that it was read from.
    pub text: String,
}

/// The contour map of one view.
pub(crate) struct Contours {
    relief: Relief,
    /// Highest first, in pixels, each with its depth from 0 to 1.
    bands: Vec<(Vec<Loop>, f64)>,
    undefined: Vec<Loop>,
}

impl Landscape {
    /// Reads the formula `f`.
    pub(crate) fn read(values: &Values) -> Result<Landscape, Fault> {
        Ok(Landscape {
            formula: Formula::parse(F.get(values)).map_err(F.fault())?,
            text: F.get(values).into(),
        })
    }

    /// "f = …", as it was understood.
    pub(crate) fn understood(&self) -> Message {
        math(["f = ", &self.formula.markup()].concat())
    }

    /// Shows the formula and the start as they were understood.
    pub(crate) fn adjust(&self, x0: &[f64], control: &mut Control) {
        if control.is(&[&F]) {
            control.understood = Some(self.understood());
        } else if control.is(&[&X0]) {
            control.understood = Some(math(number::show_tuple(x0)));
        }
    }

    /// What a view should hold: the preset's range, or else the start and the paths that end well.
    pub(crate) fn landmarks(values: &Values, x0: Point, tracks: &[Track]) -> Result<Vec<Point>, Fault> {
        if let Some(range) = range(values, 4)? {
            return Ok(vec![x0, Point::of(&range), Point::of(&range[2..])]);
        }
        let mut points = vec![x0];
        for track in tracks.iter().filter(|track| track.run.stop != Stop::Diverged) {
            points.extend(track.path.last());
        }
        let reach = Rect::holding(&points).map_or(0.0, |rect| rect.size().length());
        let room = vector(0.3, 0.3) * if reach > 0.0 { reach } else { 4.0 * x0.vector().length().max(1.0) };
        Ok(points.iter().flat_map(|&p| [p - room, p + room]).collect())
    }

    /// Draws the level sets of z ↦ f(`map`·z). They are traced again only when the formula or the view changes.
    pub(crate) fn draw(&self, sheet: &mut Sheet, page: &mut Page, map: Map) -> Rc<Contours> {
        let (view, world, close_up) = (sheet.view, sheet.view.world(), sheet.close_up);
        let numbers = [&map.rows()[..], &world.min.array(), &world.max.array(), &sheet.size.array()].concat();
        let key = format!("{};{};{}", self.text, number::write_all(&numbers), close_up.is_some());
        let contours = page.remember(key, || self.trace(&view, map, close_up));
        for (loops, depth) in &contours.bands {
            sheet.band(Region::Loops(loops.clone()), *depth);
        }
        sheet.area(
            Region::Loops(contours.undefined.clone()),
            Some(Ink::WARN.tint(0.07)),
            Some(Ink::WARN.tint(0.5).pen(1.0).dashed()),
        );
        let inside =
            |p: &Point| sheet.shows(*p) && self.formula.jet(map.apply(p.vector()).array()).value.is_nan();
        let spots = (0..25).map(|i| {
            world.min
                + vector(
                    world.size().x * f64::from(1 + 2 * (i % 5)),
                    world.size().y * f64::from(1 + 2 * ((i / 5 + 2) % 5)),
                ) / 10.0
        });
        if let Some(spot) = spots.into_iter().find(inside) {
            sheet.label(spot, say!("stop.undefined"), Ink::WARN);
        }
        sheet.axes();
        contours
    }

    fn field(&self, map: Map) -> impl Fn(&[[f64; 2]]) -> Vec<f64> {
        move |points| match map == Map::IDENTITY {
            true => self.formula.values(points),
            false => self.formula.values(
                &points.iter().map(|p| map.apply(point(p[0], p[1]).vector()).array()).collect::<Vec<_>>(),
            ),
        }
    }

    fn trace(&self, view: &Viewport, map: Map, close_up: Option<CloseUp>) -> Contours {
        let (field, cells) = (self.field(map), view.pixels.size() / CELL.max(view.pixels.size().x / 300.0));
        let relief = Relief::new(&field, view.world(), cells.x as usize, cells.y as usize);
        let in_pixels = |loops: Vec<Loop>| -> Vec<Loop> {
            loops.iter().map(|ring| ring.iter().map(|&p| view.to_pixels(p)).collect()).collect()
        };
        let doubling = close_up.and_then(|close_up| doubling_levels(&field, view.world(), close_up.about));
        let (levels, depths) = doubling.unwrap_or_else(|| {
            let levels = relief.choose_levels(LEVELS);
            let last = levels.len().max(2) as f64 - 1.0;
            let depths = (0..levels.len()).rev().map(|i| (i as f64 / last).sqrt()).collect();
            (levels, depths)
        });
        let traced = relief.levels(&field, &levels).into_iter().map(|level| in_pixels(level.loops));
        let bands = traced.zip(depths).rev().collect();
        Contours { bands, undefined: in_pixels(relief.undefined(&field)), relief }
    }

    /// Draws the one level set through `p`.
    pub(crate) fn draw_level(&self, sheet: &mut Sheet, contours: &Contours, p: Point, pen: Pen) {
        let value = self.formula.jet(p.array()).value;
        if value.is_finite() {
            sheet.loops(&contours.relief.level(&self.field(Map::IDENTITY), value), None, Some(pen));
        }
    }
}

/// Rising levels, and their depths, for a view that closes in on the minimum `about`. Their heights
/// above it are powers of two, which no frame chooses afresh, so the level sets grow without a flicker.
fn doubling_levels(field: Field, world: Rect, about: Point) -> Option<(Vec<f64>, Vec<f64>)> {
    let least = field(&[about.array()])[0];
    let rise = field(&world.corners().map(Point::array)).into_iter().fold(least, f64::max) - least;
    let count = LEVELS as f64;
    let powers = (0..LEVELS).rev().map(|i| rise.log2().ceil() - i as f64);
    let level =
        |power: f64| (least + 2.0_f64.powf(power), ((rise.log2() - power) / count).clamp(0.0, 1.0).sqrt());
    rise.is_normal().then(|| powers.map(level).unzip())
}

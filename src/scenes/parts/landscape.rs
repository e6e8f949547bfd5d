//! A typed function of two variables, and its contour map.

use super::race::Racer;
use crate::geometry::conic::Region;
use crate::geometry::contour::{Loop, Relief};
use crate::geometry::{Map, Point, Rect, Viewport, point, vector};
use crate::input::formula::Formula;
use crate::picture::{Ink, Pen, Sheet};
use crate::scenes::kit::{Control, Fault, Kind, Page, Param, Place, Values};
use crate::solvers::Stop;
use crate::words::{Message, math, number};

/// The part of the plane or line that suits a preset's function: its low corner, then its high one.
pub const RANGE: Param = Param::new("range", Kind::Vector, "", Place::Hidden);

/// The side of a cell of the contour grid, in pixels.
const CELL: f64 = 5.0;
const LEVELS: usize = 14;

/// The numbers of `range`, unless they are a preset's and the user has typed another function.
pub fn range(values: &Values, count: usize) -> Result<Option<Vec<f64>>, Fault> {
    let applies = !values.text("range").is_empty() && (values.is_set("range") || !values.is_set("f"));
    applies.then(|| values.vector("range", count)).transpose()
}

/// A function as typed.
pub struct Landscape {
    /// The function.
    pub formula: Formula,
    text: String,
}

/// The contour map of one view.
pub struct Contours {
    relief: Relief,
    /// Highest first, in pixels.
    bands: Vec<Vec<Loop>>,
    undefined: Vec<Loop>,
}

impl Landscape {
    /// Reads the formula `f`.
    pub fn read(values: &Values) -> Result<Landscape, Fault> {
        Ok(Landscape {
            formula: Formula::parse(values.text("f")).map_err(Fault::of("f"))?,
            text: values.text("f").into(),
        })
    }

    /// "f = …", as it was understood.
    pub fn understood(&self) -> Message {
        math(["f = ", &self.formula.markup()].concat())
    }

    /// Shows the formula and the start as they were understood.
    pub fn adjust(&self, x0: &[f64], control: &mut Control) {
        match control.param.name {
            "f" => control.understood = Some(self.understood()),
            "x0" => control.understood = Some(math(number::show_tuple(x0))),
            _ => {}
        }
    }

    /// What a view should hold: the preset's range, or else the start and the paths that end well.
    pub fn landmarks(values: &Values, x0: Point, racers: &[Racer]) -> Result<Vec<Point>, Fault> {
        if let Some(range) = range(values, 4)? {
            return Ok(vec![x0, Point::of(&range), Point::of(&range[2..])]);
        }
        let mut points = vec![x0];
        for racer in racers.iter().filter(|racer| racer.run.stop != Stop::Diverged) {
            points.extend(racer.path.last());
        }
        let reach = Rect::holding(&points).map_or(0.0, |rect| rect.size().length());
        let room = vector(0.3, 0.3) * if reach > 0.0 { reach } else { 4.0 * x0.vector().length().max(1.0) };
        Ok(points.iter().flat_map(|&p| [p - room, p + room]).collect())
    }

    /// Draws the level sets of z ↦ f(`map`·z). They are traced again only when the formula or the view changes.
    pub fn draw(&self, sheet: &mut Sheet, page: &mut Page, map: Map) -> std::rc::Rc<Contours> {
        let (view, world) = (sheet.view, sheet.view.world());
        let key = [
            &self.text,
            ";",
            &number::write_all(
                &[&map.rows()[..], &world.min.array(), &world.max.array(), &sheet.size.array()].concat(),
            ),
        ]
        .concat();
        let contours = page.remember(key, || self.trace(&view, map));
        let last = contours.bands.len().max(2) as f64 - 1.0;
        for (i, loops) in contours.bands.iter().enumerate() {
            sheet.band(Region::Loops(loops.clone()), (i as f64 / last).sqrt());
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

    fn trace(&self, view: &Viewport, map: Map) -> Contours {
        let (field, cells) = (self.field(map), view.pixels.size() / CELL.max(view.pixels.size().x / 300.0));
        let relief = Relief::new(&field, view.world(), cells.x as usize, cells.y as usize);
        let in_pixels = |loops: Vec<Loop>| -> Vec<Loop> {
            loops.iter().map(|ring| ring.iter().map(|&p| view.to_pixels(p)).collect()).collect()
        };
        let bands = relief
            .levels(&field, &relief.choose_levels(LEVELS))
            .into_iter()
            .rev()
            .map(|level| in_pixels(level.loops))
            .collect();
        Contours { bands, undefined: in_pixels(relief.undefined(&field)), relief }
    }

    /// Draws the one level set through `p`.
    pub fn draw_level(&self, sheet: &mut Sheet, contours: &Contours, p: Point, pen: Pen) {
        let value = self.formula.jet(p.array()).value;
        if value.is_finite() {
            sheet.loops(&contours.relief.level(&self.field(Map::IDENTITY), value), None, Some(pen));
        }
    }
}

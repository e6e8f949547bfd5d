//! The surface that a scene draws one panel on. It takes world points and keeps pixel shapes.

use super::labels::{Label, Occupancy};
use super::{Handle, HandleId, Ink, Paint, Pen, Shape, text::Text};
use crate::geometry::conic::Region;
use crate::geometry::{Map, Point, Rect, Vector, Viewport, clip};
use crate::words::Lang;
use std::mem::replace;

/// One panel's picture.
#[derive(Clone, Debug)]
pub struct Sheet {
    /// Width and height in pixels.
    pub size: Vector,
    /// From the world to pixels. Whatever falls outside its pixels is clipped.
    pub view: Viewport,
    /// The shapes so far, back to front.
    pub shapes: Vec<Shape>,
    /// The handles that are in view.
    pub handles: Vec<Handle>,
    /// The pixel under the pointer, if it is over this panel.
    pub hover: Option<Point>,
    /// The only handles that may be dragged, if there is such a limit.
    pub(crate) allowed: Option<Vec<HandleId>>,
    /// The last step that may be shown, while what is still to come is held back.
    pub(crate) horizon: Option<f64>,
    /// Whether the view is of the kind that follows the paths inward.
    pub(crate) can_follow: bool,
    /// How the view has followed the paths inward, if it has.
    pub(crate) close_up: Option<CloseUp>,
    /// Whether it will be laid down under a surface, where paths are only shadows and need no names.
    pub(crate) is_floor: bool,
    pub(super) lang: Lang,
    pub(super) occupied: Occupancy,
    pub(super) unplaced: Vec<Label>,
    /// Words that already have their place, kept apart so that they end on top.
    pub(super) words: Vec<Text>,
    /// What moves with the playhead, and its names.
    pub(super) passing: Option<(Occupancy, Vec<Label>)>,
}

/// A view that has closed in on a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CloseUp {
    /// The point, which keeps its pixel.
    pub about: Point,
    /// How many times larger than at first things are drawn.
    pub magnification: f64,
}

impl Sheet {
    /// An empty sheet that shows all of `world` with one scale for both axes.
    pub fn new(size: Vector, world: Rect, lang: Lang) -> Sheet {
        Sheet {
            size,
            view: Viewport::square(world, Rect { min: Point::ZERO, max: size.point() }),
            shapes: Vec::new(),
            handles: Vec::new(),
            hover: None,
            allowed: None,
            horizon: None,
            can_follow: false,
            close_up: None,
            is_floor: false,
            lang,
            occupied: Occupancy::new(size),
            unplaced: Vec::new(),
            words: Vec::new(),
            passing: None,
        }
    }

    /// The world length of this many pixels.
    pub fn pixels(&self, count: f64) -> f64 {
        count * self.view.pixel.x
    }

    /// Whether `p` is in view.
    pub fn shows(&self, p: Point) -> bool {
        self.view.pixels.grown(0.5).contains(self.view.to_pixels(p))
    }

    /// The pixels of `points`, without those that differ invisibly from the one before.
    pub(super) fn project(&self, points: &[Point]) -> Vec<Point> {
        let mut pixels: Vec<Point> = points.iter().map(|&p| self.view.to_pixels(p)).collect();
        pixels.dedup_by(|a, b| (a.x - b.x).abs() + (a.y - b.y).abs() < 0.1);
        pixels
    }

    /// How many points two lines have in common, to the eye, before they part.
    pub fn shared_start(&self, a: &[Point], b: &[Point]) -> usize {
        a.iter().zip(b).take_while(|(p, q)| self.view.step(**p - **q).length() < 1.0).count()
    }

    /// The clipping rectangle: a chart's frame, or else just beyond the sheet's edge.
    fn edge(&self) -> Rect {
        self.view.pixels.grown(if self.view.pixels.min == Point::ZERO { 8.0 } else { 0.0 })
    }

    /// A polyline. Names keep off it unless it is faint.
    pub fn line(&mut self, points: &[Point], pen: Pen) {
        let pixels = self.project(points);
        self.pixel_line(&pixels, pen);
    }

    /// A polyline given in pixels.
    pub fn pixel_line(&mut self, pixels: &[Point], pen: Pen) {
        let pieces = self.occupy(pixels, pen);
        match self.shapes.last_mut() {
            _ if pieces.is_empty() || pen.paint.opacity <= 0.0 => {}
            Some(Shape::Lines(lines, last)) if *last == pen => lines.extend(pieces),
            _ => self.shapes.push(Shape::Lines(pieces, pen)),
        }
    }

    /// The whole line through `p` along `direction`.
    pub fn full_line(&mut self, p: Point, direction: Vector, pen: Pen) {
        let (at, along) =
            (self.view.to_pixels(p), self.view.step(direction.unit() * self.view.pixel.x).unit());
        let nearest = at + along * along.dot(self.view.pixels.centre() - at);
        let reach = along * self.size.length();
        self.pixel_line(&[nearest - reach, nearest + reach], pen);
    }

    /// A filled polygon.
    pub fn fill(&mut self, points: &[Point], paint: Paint) {
        self.loops(&[points.to_vec()], Some(paint), None);
    }

    /// The region inside `loops`, by the even-odd rule.
    pub fn loops(&mut self, loops: &[Vec<Point>], fill: Option<Paint>, pen: Option<Pen>) {
        let clipped = loops.iter().map(|ring| clip::polygon(&self.project(ring), self.edge())).collect();
        self.area(Region::Loops(clipped), fill, pen);
    }

    /// A region given in pixels.
    pub fn area(&mut self, mut region: Region, fill: Option<Paint>, pen: Option<Pen>) {
        if let Region::Loops(loops) = &mut region {
            loops.retain(|ring| ring.len() > 2 && ring.iter().all(|p| p.is_finite()));
        }
        let visible = match &region {
            Region::Loops(loops) => !loops.is_empty(),
            Region::Ellipse { axis, .. } if !axis.point().is_finite() => false,
            Region::Ellipse { centre, radii, .. } => {
                self.edge().grown(radii[0].max(radii[1])).contains(*centre)
            }
        };
        if visible {
            self.shapes.push(Shape::Area(region, fill, pen));
        }
    }

    /// The same, and names keep off its edge.
    pub fn outline(&mut self, region: Region, fill: Option<Paint>, pen: Option<Pen>) {
        if let (Region::Ellipse { centre, axis, radii }, Some(pen)) = (&region, pen) {
            let shape = Map::of_ellipse(*axis, *radii);
            self.occupy(&(0..=48).map(|i| *centre + shape.on_rim(i, 48)).collect::<Vec<_>>(), pen);
        }
        self.area(region, fill, pen);
    }

    /// Draws what moves with the playhead. Other names ignore it, and its own are placed after theirs.
    pub(crate) fn passing(&mut self, draw: &mut dyn FnMut(&mut Sheet)) {
        let (occupied, unplaced) =
            self.passing.take().unwrap_or_else(|| (Occupancy::new(self.size), Vec::new()));
        let steady = (replace(&mut self.occupied, occupied), replace(&mut self.unplaced, unplaced));
        draw(self);
        if let Some((nested, names)) = self.passing.take() {
            self.occupied.merge(&nested);
            self.unplaced.extend(names);
        }
        self.passing = Some((replace(&mut self.occupied, steady.0), replace(&mut self.unplaced, steady.1)));
    }

    /// Keeps names off a line, whether or not it is drawn.
    pub(crate) fn keep_clear(&mut self, points: &[Point]) {
        self.occupy(&self.project(points), Ink::TEXT.pen(2.0));
    }

    /// Tells the names of a line given in pixels, and returns its visible pieces.
    fn occupy(&mut self, pixels: &[Point], pen: Pen) -> Vec<Vec<Point>> {
        let pieces = clip::line(pixels, self.edge());
        pieces.iter().for_each(|piece| self.occupied.add_line(piece, pen));
        pieces
    }
}

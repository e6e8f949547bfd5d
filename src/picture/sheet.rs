//! The surface that a scene draws one panel on. It takes world points and keeps pixel shapes.

use super::labels::{Label, Occupancy};
use super::{Handle, HandleId, Ink, Paint, Pen, Shape, text::Text};
use crate::geometry::conic::Region;
use crate::geometry::{Map, Point, Rect, Vector, Viewport, clip, point};
use crate::words::{Lang, Message};
use std::{f64::consts::TAU, mem::replace};

/// The size of tick labels and asides, in pixels.
pub(super) const SMALL_SIZE: f64 = 11.5;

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

    /// The size of names, in pixels. On a phone they must leave room for the picture.
    fn name_size(&self) -> f64 {
        if self.size.x < 400.0 { 13.0 } else { 15.0 }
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
        let pieces = clip::line(pixels, self.edge());
        pieces.iter().for_each(|piece| self.occupied.add_line(piece, pen));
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
            let shape = Map(*axis * radii[0], axis.turned() * radii[1]);
            let on_rim = |i: u8| *centre + shape.apply(Vector::at_angle(f64::from(i) * TAU / 48.0));
            for piece in clip::line(&(0..=48).map(on_rim).collect::<Vec<_>>(), self.edge()) {
                self.occupied.add_line(&piece, pen);
            }
        }
        self.area(region, fill, pen);
    }

    /// Sets a message in this sheet's language.
    pub fn typeset(&self, message: &Message, size: f64, ink: Ink) -> Text {
        Text::new(&message.markup(self.lang), size, ink)
    }

    /// The same, shrunk if it is wider than the sheet.
    fn fitted(&self, message: &Message, size: f64, ink: Ink) -> Text {
        let (text, room) = (self.typeset(message, size, ink), self.size.x - 16.0);
        if text.extent().x > room { self.typeset(message, size * room / text.extent().x, ink) } else { text }
    }

    /// Writes words at a pixel, shrunk if they would not fit. Names keep off them.
    pub fn write(&mut self, message: &Message, at: Point, align: f64, size: f64, ink: Ink) {
        let mut text = self.fitted(message, size, ink);
        let width = text.extent().x;
        text.at = point(at.x.min(self.size.x - 1.0 - (1.0 - align) * width).max(1.0 + align * width), at.y);
        text.align = align;
        self.occupied.take(text.bounds());
        self.words.push(text);
    }

    /// The panel's heading, in its top corner.
    pub fn title(&mut self, title: &Message) {
        self.write(&say!("bold", title.clone()), point(10.0, 16.0), 0.0, 13.0, Ink::TEXT);
    }

    /// A line of words under the heading; `row` counts from 0.
    pub fn aside(&mut self, row: usize, message: &Message, ink: Ink) {
        self.write(message, point(10.0, 37.0 + 20.0 * row as f64), 0.0, 13.0, ink);
    }

    /// Adds `name` to the list of names in the top corner, with room kept for it to become `longest`.
    pub(crate) fn list(&mut self, name: &Message, longest: &Message, ink: Ink) {
        let size = self.name_size();
        let mut room = Text { at: point(10.0, 16.0), ..self.typeset(longest, size, ink) };
        while let Some(other) = self.words.iter().find(|other| other.bounds().overlaps(room.bounds())) {
            room.at.y = other.bounds().max.y + 0.75 * size;
        }
        if room.bounds().max.y < self.size.y - 24.0 {
            self.occupied.take(room.bounds());
            self.write(name, room.at, 0.0, size, ink);
        }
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

    /// Whether words have been written within `margin` pixels of `p`.
    pub(crate) fn has_words_near(&self, p: Point, margin: f64) -> bool {
        self.words.iter().any(|text| text.bounds().grown(margin).contains(self.view.to_pixels(p)))
    }

    /// Keeps names off a line, whether or not it is drawn.
    pub(crate) fn keep_clear(&mut self, points: &[Point]) {
        for piece in clip::line(&self.project(points), self.edge()) {
            self.occupied.add_line(&piece, Ink::TEXT.pen(2.0));
        }
    }

    /// Lets the names that `name` adds choose their places before all that were added earlier.
    pub fn first(&mut self, name: &mut dyn FnMut(&mut Sheet)) {
        let later = std::mem::take(&mut self.unplaced);
        name(self);
        self.unplaced.extend(later);
    }

    /// Names the point `p`. Earlier names get the better places.
    pub fn label(&mut self, p: Point, name: Message, ink: Ink) {
        self.label_towards(p, Vector::default(), name, ink);
    }

    /// Names the point `p`, on the side `side` if there is room.
    pub fn label_towards(&mut self, p: Point, side: Vector, name: Message, ink: Ink) {
        let at = self.view.to_pixels(p);
        let gap = if self.handles.iter().any(|handle| handle.at == at) { 14.0 } else { 7.0 };
        self.add_label(
            vec![at],
            self.view.step(side.unit() * self.view.pixel.x).unit(),
            gap,
            &name,
            self.name_size(),
            ink,
        );
    }

    /// Names a line, near the middle of its visible part if there is room.
    pub fn label_along(&mut self, points: &[Point], name: Message, ink: Ink) {
        let anchors = self.spots(points, &[0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9]);
        self.add_label(anchors, Vector::default(), 5.0, &name, self.name_size(), ink);
    }

    /// Names a line in small type, near the end of its visible part if there is room.
    pub fn label_end(&mut self, points: &[Point], name: Message, ink: Ink) {
        let anchors = self.spots(points, &[1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2]);
        self.add_label(anchors, Vector::default(), 4.0, &name, SMALL_SIZE + 0.5, ink);
    }

    /// The same in the usual type.
    pub(crate) fn label_near_end(&mut self, points: &[Point], name: Message, ink: Ink) {
        let anchors = self.spots(points, &[0.92, 0.84, 0.76, 0.08, 0.16, 0.24]);
        self.add_label(anchors, Vector::default(), 4.0, &name, self.name_size(), ink);
    }

    /// The pixels at these shares of the visible length of a line.
    fn spots(&self, points: &[Point], shares: &[f64]) -> Vec<Point> {
        let pieces = clip::line(&self.project(points), self.view.pixels);
        let segments =
            || pieces.iter().flat_map(|piece| piece.windows(2)).map(|pair| (pair[0], pair[1] - pair[0]));
        let total: f64 = segments().map(|(_, step)| step.length()).sum();
        let spot = |share: &f64| {
            let mut left = share * total * 0.9999;
            segments().find_map(|(from, step)| {
                left -= step.length();
                (left <= 0.0).then(|| from + step + step.unit() * left)
            })
        };
        shares.iter().filter_map(spot).collect()
    }

    fn add_label(
        &mut self,
        mut anchors: Vec<Point>,
        side: Vector,
        gap: f64,
        name: &Message,
        size: f64,
        ink: Ink,
    ) {
        anchors.retain(|&anchor| self.view.pixels.grown(1.0).contains(anchor));
        self.unplaced.push(Label { text: self.fitted(name, size, ink), anchors, side, gap, optional: false });
    }

    /// Places the names. Nothing is drawn after this.
    pub fn finish(&mut self) {
        let within = self.view.pixels.grown(if self.view.pixels.min == Point::ZERO { -4.0 } else { 2.0 });
        let (optional, steady): (Vec<_>, Vec<_>) = self.unplaced.drain(..).partition(|label| label.optional);
        self.words.extend(steady.into_iter().filter_map(|label| self.occupied.place(label, within)));
        let passing = self.passing.take().map(|(occupied, names)| {
            self.occupied.merge(&occupied);
            names
        });
        let rest = passing.into_iter().flatten().chain(optional);
        self.words.extend(rest.filter_map(|label| self.occupied.place(label, within)));
        self.shapes.extend(self.words.drain(..).map(Shape::Text));
    }
}

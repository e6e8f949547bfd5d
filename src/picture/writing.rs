//! The words on a sheet: those written at a pixel, and names that wait for a place beside what they name.

use super::labels::Label;
use super::{Ink, Shape, Sheet, text::Text};
use crate::geometry::{Point, Vector, clip, point};
use crate::words::Message;

/// The size of tick labels and asides, in pixels.
pub(super) const SMALL_SIZE: f64 = 11.5;

impl Sheet {
    /// The size of names, in pixels. On a phone they must leave room for the picture.
    fn name_size(&self) -> f64 {
        if self.size.x < 400.0 { 13.0 } else { 15.0 }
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

    /// Whether words have been written within `margin` pixels of `p`.
    pub(crate) fn has_words_near(&self, p: Point, margin: f64) -> bool {
        self.words.iter().any(|text| text.bounds().grown(margin).contains(self.view.to_pixels(p)))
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

//! Colours by name, so that one picture serves both themes and a host's own colours.

use crate::solvers::methods::{Look, Marker, Method};

/// The inks that belong to no method; those of the methods follow them. Every colour from `text` on, but
/// for `level`, has a contrast of 4.5 or more against its paper, so it can also set words.
const INKS: &[(&str, Look)] = &[
    ("paper", Look(0xffffff, 0x14181f, Marker::Circle)),
    ("text", Look(0x1b2330, 0xe8ecf2, Marker::Circle)),
    ("muted", Look(0x5b6676, 0x9aa6b8, Marker::Circle)),
    ("level", Look(0x4f86b3, 0x5689b8, Marker::Circle)),
    ("accent", Look(0x0a62b8, 0x6cb6ff, Marker::Circle)),
    ("warn", Look(0xb3261e, 0xff8f85, Marker::Circle)),
    ("first", Look(0x6d3fc0, 0xbfa1ff, Marker::Circle)),
    ("second", Look(0x00775a, 0x4fd6a8, Marker::Square)),
    ("third", Look(0x8f6200, 0xf2c14e, Marker::Up)),
    ("psd", Look(0x00775a, 0x4fd6a8, Marker::Square)),
];

impl Method {
    /// The ink that it keeps everywhere.
    pub(crate) fn ink(self) -> Ink {
        Ink(INKS.len() as u8 + self as u8)
    }
}

/// A named colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ink(u8);

impl Ink {
    /// The background.
    pub const PAPER: Ink = Ink(0);
    /// Words and the main points.
    pub const TEXT: Ink = Ink(1);
    /// Axes and asides.
    pub const MUTED: Ink = Ink(2);
    /// Level sets.
    pub const LEVEL: Ink = Ink(3);
    /// The thing to look at.
    pub const ACCENT: Ink = Ink(4);
    /// Something that went wrong.
    pub const WARN: Ink = Ink(5);
    /// The first of up to three vectors that belong to no method.
    pub const FIRST: Ink = Ink(6);
    /// The second of them.
    pub const SECOND: Ink = Ink(7);
    /// The third of them.
    pub const THIRD: Ink = Ink(8);

    /// Steepest descent with a preconditioner, which is no [`Method`] of its own.
    pub(crate) const PSD: Ink = Ink(9);

    /// Every ink.
    pub fn all() -> impl Iterator<Item = Ink> {
        (0..(INKS.len() + Method::ALL.len()) as u8).map(Ink)
    }

    /// The ink of that name, or the text's.
    pub fn named(name: &str) -> Ink {
        Ink::all().find(|ink| ink.name() == name).unwrap_or(Ink::TEXT)
    }

    fn row(self) -> (&'static str, Look) {
        match usize::from(self.0).checked_sub(INKS.len()) {
            Some(place) => (Method::NAMES[place], Method::ALL[place].look()),
            None => INKS[usize::from(self.0)],
        }
    }

    /// The name, as in the CSS variable `--cg-NAME`.
    pub fn name(self) -> &'static str {
        self.row().0
    }

    /// The marker that goes with the colour.
    pub fn marker(self) -> Marker {
        self.row().1.2
    }

    /// The ink at full strength.
    pub fn solid(self) -> Paint {
        self.wash(1.0)
    }

    /// The ink with this opacity.
    pub fn wash(self, opacity: f64) -> Paint {
        Paint { ink: self, strength: 1.0, opacity }
    }

    /// An opaque mixture of paper and this share of the ink.
    pub fn tint(self, strength: f64) -> Paint {
        Paint { ink: self, strength, opacity: 1.0 }
    }

    /// A solid line this many pixels wide.
    pub fn pen(self, width: f64) -> Pen {
        self.solid().pen(width)
    }
}

/// An ink, thinned with paper or made see-through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    /// The colour.
    pub ink: Ink,
    /// Its share in a mixture with paper.
    pub strength: f64,
    /// From 0 (unseen) to 1.
    pub opacity: f64,
}

impl Paint {
    /// A solid line this many pixels wide.
    pub fn pen(self, width: f64) -> Pen {
        Pen { paint: self, width, dash: 0.0 }
    }
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    /// Its colour.
    pub paint: Paint,
    /// Its width in pixels.
    pub width: f64,
    /// The length of its dashes in pixels; zero for a solid line.
    pub dash: f64,
}

impl Pen {
    /// The same pen, dashed.
    pub fn dashed(self) -> Pen {
        Pen { dash: 5.0, ..self }
    }

    /// The same pen, dotted.
    pub fn dotted(self) -> Pen {
        Pen { dash: 0.5, ..self }
    }

    /// The same pen, in long dashes with gaps as long, through which a line beneath shows.
    pub fn alternating(self) -> Pen {
        Pen { dash: 6.0, ..self }
    }

    /// The lengths of a dash and of the gap after it, if the line is not solid.
    pub fn dashes(self) -> Option<[f64; 2]> {
        // Round caps take a width from each gap and add it to each dash.
        let gap =
            if self == self.alternating() { self.dash + 2.0 * self.width } else { 2.5 + 1.5 * self.width };
        (self.dash > 0.0).then_some([self.dash, gap])
    }
}

/// The colour of every ink.
#[derive(Clone, Debug, PartialEq)]
pub struct Palette(Vec<u32>);

impl Palette {
    /// The light or the dark theme.
    pub fn new(dark: bool) -> Palette {
        Palette(
            Ink::all()
                .map(|ink| ink.row().1)
                .map(|Look(light, night, _)| if dark { night } else { light })
                .collect(),
        )
    }

    /// Gives `ink` the colour `0xRRGGBB`.
    pub fn set(&mut self, ink: Ink, colour: u32) {
        self.0[usize::from(ink.0)] = colour;
    }

    /// Red, green and blue, without the opacity.
    pub fn rgb(&self, paint: Paint) -> [u8; 3] {
        let (paper, ink) = (self.0[0].to_be_bytes(), self.0[usize::from(paint.ink.0)].to_be_bytes());
        [1, 2, 3].map(|i| {
            (f64::from(paper[i]) + (f64::from(ink[i]) - f64::from(paper[i])) * paint.strength + 0.5) as u8
        })
    }

    /// `#rrggbb`, without the opacity.
    pub fn css(&self, paint: Paint) -> String {
        let [red, green, blue] = self.rgb(paint);
        format!("#{:06x}", u32::from_be_bytes([0, red, green, blue]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_ink_that_sets_words_is_legible_in_both_themes() {
        for palette in [Palette::new(false), Palette::new(true)] {
            let luminance = |ink: Ink| {
                let linear =
                    palette.rgb(ink.solid()).map(|c| ((f64::from(c) / 255.0 + 0.055) / 1.055).powf(2.4));
                0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05
            };
            for ink in Ink::all().filter(|ink| ![Ink::PAPER, Ink::LEVEL].contains(ink)) {
                let ratio = luminance(ink) / luminance(Ink::PAPER);
                assert!(ratio.max(1.0 / ratio) >= 4.5, "{}", ink.name());
            }
        }
    }

    #[test]
    fn every_method_has_an_ink_of_its_own() {
        assert!(Method::ALL.iter().all(|&method| method.ink().name() == method.name()));
        assert_eq!(Ink::PSD.name(), "psd");
    }
}

use crate::figure::{Figure, Frame};
use crate::geometry::{Point, Vector};
use crate::kit::Edits;
use crate::paint::svg;
use crate::picture::{Handle, Palette, Shape, text::Text};
use crate::scenes::SPECS;
use std::collections::BTreeMap;

pub(super) use crate::testing::{assert_file, path};

/// A figure with its attributes, as the element holds them. Long work is done on the spot.
pub(super) struct Element {
    pub figure: Figure,
    pub attributes: BTreeMap<String, String>,
    pub frame: Frame,
}

impl Element {
    /// `link` is `name=value&name=value`, with no escapes.
    pub(super) fn new(link: &str) -> Element {
        let mut figure = Figure::default();
        let mut element = Element { frame: figure.render(), figure, attributes: BTreeMap::new() };
        element.set(link);
        element
    }

    pub(super) fn set(&mut self, link: &str) {
        let pairs = link.split('&').filter_map(|pair| pair.split_once('='));
        self.attributes.extend(pairs.map(|(name, value)| (name.into(), value.into())));
        self.draw();
    }

    pub(super) fn apply(&mut self, edits: Edits) {
        for (name, text) in edits.0 {
            match text {
                Some(text) => self.attributes.insert(name.into(), text),
                None => self.attributes.remove(name),
            };
        }
        self.draw();
    }

    pub(super) fn edit(&mut self, name: &str, value: &str) {
        self.apply(self.figure.edit(name, value));
    }

    pub(super) fn draw(&mut self) {
        self.figure
            .configure(&self.attributes.iter().map(|(name, value)| (&**name, &**value)).collect::<Vec<_>>());
        self.figure.finish_work();
        self.frame = self.figure.render();
        assert!(self.frame.job.is_none(), "the work never settles: {:?}", self.attributes);
    }

    /// Gives every panel this size.
    pub(super) fn resize(&mut self, width: f64, height: f64) {
        let ids: Vec<_> = self.figure.pictures().map(|(block, _)| block.id).collect();
        ids.iter().for_each(|id| self.figure.resize(id, width, height));
        self.draw();
    }

    /// Every handle, with the name of its panel.
    pub(super) fn handles(&self) -> Vec<(&'static str, Handle)> {
        let panels = self.figure.pictures();
        panels
            .flat_map(|(block, panel)| panel.sheet.handles.iter().map(|handle| (block.id, handle.clone())))
            .collect()
    }

    pub(super) fn handle(&self, name: &str) -> (&'static str, Handle) {
        self.handles()
            .into_iter()
            .find(|found| found.1.name == name)
            .unwrap_or_else(|| panic!("no handle {name}"))
    }

    /// Drags a handle through these offsets, in pixels, calling `each` after every move.
    pub(super) fn drag(&mut self, name: &str, way: &[Vector], mut each: impl FnMut(&Element)) {
        self.figure.grab(self.handle(name).0, name, Point::ZERO);
        for &offset in way {
            self.apply(self.figure.drag(offset));
            each(self);
        }
        self.figure.release();
    }

    pub(super) fn shapes(&self, panel: &str) -> &[Shape] {
        &self.figure.panel(panel).unwrap_or_else(|| panic!("no panel {panel}")).sheet.shapes
    }

    pub(super) fn svg(&self) -> String {
        svg::document(&self.figure.poster(), &self.figure.title(), &Palette::new(false))
    }

    /// The summary and the notes, as plain text.
    pub(super) fn said(&self) -> String {
        stripped(&[&self.frame.summary, &self.frame.notes.join(" ")].map(String::as_str).join(" "))
    }

    /// One read-out, as plain text.
    pub(super) fn readout(&self, id: &str) -> String {
        stripped(self.frame.readout(id).unwrap_or_else(|| panic!("no read-out {id}")))
    }

    pub(super) fn alerts(&self) -> Vec<String> {
        self.frame.alerts.iter().map(|alert| format!("{}: {}", alert.name, alert.text)).collect()
    }

    pub(super) fn run(&self, method: &str) -> crate::solvers::Run {
        self.figure.current().unwrap().runs().into_iter().find(|run| run.0 == method).unwrap().1
    }
}

/// HTML without its tags. Cells are kept apart by a bar, a matrix is its entries with a space after each,
/// and fractions and roots have their signs.
pub(super) fn stripped(html: &str) -> String {
    let html = html.replace("<mo>[</mo><mtable", "<mtable").replace("</mtable><mo>]</mo>", "</mtable>");
    let mut pieces = html.split('<');
    let mut out = pieces.next().unwrap().to_string();
    // The open elements, and how many children each has had.
    let mut open: Vec<(&str, usize)> = Vec::new();
    for (tag, text) in pieces.map(|piece| piece.split_once('>').unwrap()) {
        if tag.starts_with('/') {
            open.pop();
        } else if tag != "wbr" {
            out.extend((open.last() == Some(&("mfrac", 1))).then_some('/'));
            open.last_mut().into_iter().for_each(|parent| parent.1 += 1);
            open.push((tag, 0));
        }
        out += match tag {
            "/td" | "/th" => "|",
            "msqrt" => "√",
            _ => "",
        };
        out += &text.replace('∗', "*");
    }
    out
}

pub(super) fn texts(shapes: &[Shape]) -> Vec<(&Text, String)> {
    let texts =
        shapes.iter().filter_map(|shape| if let Shape::Text(text) = shape { Some(text) } else { None });
    texts.map(|text| (text, text.runs.iter().map(|run| &*run.text).collect())).collect()
}

/// A link for every preset. The large ones are shrunk, since these tests are not optimised.
pub(super) fn presets() -> Vec<String> {
    let link = |scene: &str, preset: &str| match (scene, preset) {
        ("logistic", "two-features") => String::new(),
        ("logistic", _) => "&m=60&n=12".into(),
        (_, "clustered-600" | "poisson-2d") => "&n=121".into(),
        _ => String::new(),
    };
    let all = SPECS.iter().flat_map(|spec| spec.presets.iter().map(|preset| (spec.name, preset.0)));
    all.map(|(scene, preset)| format!("scene={scene}&preset={preset}{}", link(scene, preset))).collect()
}

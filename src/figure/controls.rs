//! The controls of a scene, made from its declarations.

use super::{Figure, json::object};
use crate::paint::html;
use crate::picture::Ink;
use crate::scenes::kit::{Control, Kind, Param, Place};
use crate::words::{Lang, Message, number};

/// One control, for the element to show.
pub struct ControlView {
    name: &'static str,
    kind: &'static str,
    place: &'static str,
    label: String,
    /// The text as given, even if it is wrong.
    value: String,
    automatic: Option<String>,
    understood: Option<String>,
    slider: Option<Slider>,
    options: Vec<Choice>,
}
object!(ControlView: name kind place label value automatic understood slider options);

/// A slider runs from 0 to 1; [`Figure::slid`] gives the value.
struct Slider {
    share: f64,
    marks: Vec<Mark>,
}
object!(Slider: share marks);

struct Mark {
    share: f64,
    label: String,
    value: String,
}
object!(Mark: share label value);

struct Choice {
    value: &'static str,
    label: String,
    text: String,
    ink: Option<&'static str>,
    chosen: bool,
}
object!(Choice: value label text ink chosen);

/// The label of a parameter: the scene's own if it has one, or else the common one.
pub(super) fn label(scene: &str, name: &str) -> Message {
    let own = Message::named(&["param", scene].join("."), name);
    if Lang::En.sentence(own.key()).is_some() { own } else { Message::named("param", name) }
}

fn share((low, high, log): (f64, f64, bool), value: f64) -> f64 {
    let share = if log { (value / low).ln() / (high / low).ln() } else { (value - low) / (high - low) };
    if share > 0.0 { share.min(1.0) } else { 0.0 }
}

impl Figure {
    fn adjusted(&self, name: &str) -> Option<Control> {
        let mut control = Control::new(*self.spec.params.iter().find(|param| param.name == name)?);
        self.scene().inspect(|scene| scene.adjust(&mut control, self.step()));
        Some(control)
    }

    /// The text for a slider at `share` of its length. Near a mark it is the mark's value.
    pub fn slid(&self, name: &str, share_slid: f64) -> String {
        let Some((control, range)) =
            self.adjusted(name).and_then(|control| control.param.slider.map(|range| (control, range)))
        else {
            return String::new();
        };
        let (low, high, log) = range;
        let value = if log { low * (high / low).powf(share_slid) } else { low + (high - low) * share_slid };
        let mark = control.marks.iter().find(|mark| (share(range, mark.0) - share_slid).abs() < 0.0024);
        number::write(match control.param.kind {
            Kind::Whole(..) => value.round(),
            _ => mark.map_or(number::round(value, 3), |mark| mark.0),
        })
    }

    fn choice(&self, family: &str, value: &'static str, chosen: bool) -> Choice {
        let (name, ink) = (Message::named(family, value), Ink::named(value));
        let ink = (family == "method").then(|| ink.name());
        Choice { value, label: html::message(&name, self.lang()), text: name.plain(self.lang()), ink, chosen }
    }

    /// The preset menu, then every control that applies. One with a mistake in it always does.
    pub(super) fn controls(&self) -> Vec<ControlView> {
        let Some(given) = self.given.as_ref().filter(|_| self.shared.text("controls") == "full") else {
            return Vec::new();
        };
        let words = |message: &Message| html::message(message, self.lang());
        let view = |name, kind, place: Place| ControlView {
            name,
            kind,
            place: place.name(),
            label: words(&label(self.spec.name, name)),
            value: given.raw(name).into(),
            automatic: None,
            understood: None,
            slider: None,
            options: Vec::new(),
        };
        // Once the problem has been changed it is no longer the preset's, and choosing that again restores it.
        let of_problem = |param: &&Param| param.kind.is_typed() || param.feeds_work && param.slider.is_some();
        let changed = self.spec.params.iter().filter(of_problem).any(|param| given.is_set(param.name));
        let mut presets = view("preset", "choice", Place::Bar);
        for (i, preset) in self.spec.presets.iter().enumerate() {
            presets.options.push(self.choice("preset", preset.0, i == self.preset && !changed));
        }
        presets.automatic = changed.then(|| say!("preset.changed").plain(self.lang()));

        let mut views = vec![presets];
        for param in self.spec.params {
            let Some(control) = self.adjusted(param.name) else { continue };
            let faulty = self.faults[1].iter().any(|fault| fault.param == param.name);
            let place = if faulty && control.param.place == Place::Hidden {
                param.place
            } else {
                control.param.place
            };
            if place == Place::Hidden {
                continue;
            }
            let mut view = view(param.name, param.kind.name(), place);
            match param.kind {
                // A preset's vector gives way to one that fits the user's matrix.
                Kind::Vector if !given.is_set(param.name) && control.automatic.is_some() => {
                    view.value.clear()
                }
                Kind::Switch => view.value = given.flag(param.name).to_string(),
                Kind::Choice(family, names) | Kind::Set(family, names) => {
                    for name in names.iter().filter(|name| !control.without.contains(name)) {
                        view.options.push(self.choice(
                            family,
                            name,
                            given.has(param.name, name) || control.automatic.as_deref() == Some(name),
                        ));
                    }
                }
                _ => {}
            }
            view.slider = control.param.slider.map(|range| {
                let value = given.optional(param.name).or(control
                    .automatic
                    .as_ref()
                    .and_then(|text| if text == "∞" { Some(range.1) } else { text.parse().ok() }));
                let mark = |mark: &(f64, Message)| Mark {
                    share: share(range, mark.0),
                    label: words(&mark.1),
                    value: number::write(mark.0),
                };
                Slider {
                    share: share(range, value.unwrap_or(range.0)),
                    marks: control.marks.iter().map(mark).collect(),
                }
            });
            view.understood = control.understood.as_ref().filter(|_| !faulty).map(words);
            view.automatic = control.automatic;
            views.push(view);
        }
        views
    }
}

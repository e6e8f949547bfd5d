//! The controls of a scene, made from its declarations.

use super::Figure;
use crate::input;
use crate::kit::common::{CONTROLS, Mode, OPEN};
use crate::kit::{Control, Param, ParamKind, Place, Values, members, switch};
use crate::picture::Ink;
use crate::words::{Lang, Message, number};
use serde::Serialize;

/// One control, for the element to show.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Control", optional_fields))]
pub(super) struct ControlView {
    name: &'static str,
    #[cfg_attr(
        test,
        ts(
            type = r#""matrix" | "vector" | "text" | "source" | "number" | "whole" | "switch" | "choice" | "set" | "button""#
        )
    )]
    kind: &'static str,
    #[cfg_attr(test, ts(type = r#""bar" | "problem" | "options""#))]
    place: &'static str,
    label: String,
    /// The text as given, even if it is wrong.
    value: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    automatic: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    understood: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    slider: Option<Slider>,
    options: Vec<OptionView>,
    /// For a button, the fields in which Enter presses it.
    #[serde(skip_serializing_if = "Option::is_none")]
    submits: Option<Vec<&'static str>>,
}

/// A slider runs from 0 to 1; [`Figure::slid`] gives the value.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub(super) struct Slider {
    share: f64,
    marks: Vec<Mark>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub(super) struct Mark {
    share: f64,
    label: String,
    value: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Option", optional_fields))]
pub(super) struct OptionView {
    value: String,
    label: String,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    ink: Option<&'static str>,
    chosen: bool,
}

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
            ParamKind::Whole(..) => value.round(),
            _ => mark.map_or(number::round(value, 3), |mark| mark.0),
        })
    }

    fn choice(&self, family: &str, value: &'static str, chosen: bool) -> OptionView {
        let (name, ink) = (Message::named(family, value), Ink::named(value));
        let ink = (family == "method").then(|| ink.name());
        OptionView {
            value: value.into(),
            label: self.html(&name),
            text: name.plain(self.lang()),
            ink,
            chosen,
        }
    }

    /// The preset menu, then every control that applies. One with a mistake in it always does.
    pub(super) fn controls(&self) -> Vec<ControlView> {
        let Some(given) = self.given.as_ref().filter(|_| CONTROLS.get(&self.shared) == Mode::Full) else {
            return Vec::new();
        };
        let mut views: Vec<ControlView> = Vec::new();
        for param in self.spec.params {
            let Some(control) = self.adjusted(param.name) else { continue };
            let is_forced = self.is_faulty(param) && control.param.place == Place::Hidden;
            let place = if is_forced { param.place } else { control.param.place };
            let unseen = self.in_motion
                && place != Place::Bar
                && !OPEN.words(&self.shared).any(|name| name == place.name());
            // A fold's first control stays, to say that the fold is there.
            if place != Place::Hidden && !(unseen && views.iter().any(|view| view.place == place.name())) {
                views.push(self.control(param, control, place, given));
            }
        }
        // A scene that opens with a field for the problem keeps that first, and has its examples beside its modes.
        let leads = views.first().is_some_and(|first| (first.kind, first.place) == ("text", "bar"));
        let modes = views.iter().rposition(|view| (view.kind, view.place) == ("switch", "bar"));
        views.insert(modes.filter(|_| leads).unwrap_or(0), self.preset_menu(given));
        views
    }

    fn empty(&self, name: &'static str, kind: &'static str, place: Place) -> ControlView {
        ControlView {
            name,
            kind,
            place: place.name(),
            label: self.html(&label(self.spec.name, name)),
            value: String::new(),
            automatic: None,
            understood: None,
            slider: None,
            options: Vec::new(),
            submits: None,
        }
    }

    fn preset_menu(&self, given: &Values) -> ControlView {
        // Once the problem has been changed it is no longer the preset's, and choosing that again restores it.
        let of_problem = |param: &&Param| param.kind.is_typed() || param.feeds_work && param.slider.is_some();
        let changed = self.spec.params.iter().filter(of_problem).any(|param| param.is_set(given));
        let mut menu = self.empty("preset", "choice", Place::Bar);
        for (i, preset) in self.spec.presets.iter().enumerate() {
            menu.options.push(self.choice("preset", preset.0, i == self.preset && !changed));
        }
        menu.automatic = changed.then(|| say!("preset.changed").plain(self.lang()));
        menu
    }

    fn control(&self, param: &Param, control: Control, place: Place, given: &Values) -> ControlView {
        let text = given.given(param).trim_ascii();
        let mut view = self.empty(param.name, param.kind.name(), place);
        view.value = match param.kind {
            // A preset's vector gives way to one that fits the user's matrix.
            ParamKind::Vector if !param.is_set(given) && control.automatic.is_some() => String::new(),
            ParamKind::Switch => (switch(text) == Some(true)).to_string(),
            _ => given.given(param).into(),
        };
        view.options = self.options(param, &control, text);
        if param.kind == ParamKind::Text && !view.options.is_empty() {
            view.kind = "choice";
        }
        view.slider = self.slider(&control, text);
        // The scene may be that of an earlier text, and then it speaks of that one.
        let is_current =
            self.computed.as_ref().is_some_and(|last| last.values.given(param) == given.given(param));
        let fields = self.submitted_by(param);
        let is_good = !self.is_faulty(param) && !fields.iter().any(|field| self.is_faulty(field));
        view.understood = control.understood.filter(|_| is_current && is_good).map(|words| self.html(&words));
        view.submits = (!fields.is_empty()).then(|| fields.iter().map(|field| field.name).collect());
        if let Some(label) = self.current().and_then(|scene| scene.label(param, self.step())) {
            view.label = self.html(&label);
        }
        ControlView { automatic: control.automatic, ..view }
    }

    /// What there is to pick from, where the parameter holds `text`.
    fn options(&self, param: &Param, control: &Control, text: &str) -> Vec<OptionView> {
        let is_automatic = |value: &str| control.automatic.as_deref() == Some(value);
        match (param.kind, self.current()) {
            (ParamKind::Choice(family, names) | ParamKind::Set(family, names), _) => {
                let offered = names.iter().filter(|name| !control.without.contains(name));
                let is_chosen = |name: &str| members(text).any(|member| member == name) || is_automatic(name);
                offered.map(|name| self.choice(family, name, is_chosen(name))).collect()
            }
            (ParamKind::Text, Some(scene)) => {
                let option = |value: String| OptionView {
                    label: self.html(&say!("just", &*value)),
                    chosen: value == text || is_automatic(&value),
                    ink: None,
                    text: value.clone(),
                    value,
                };
                scene.choices(param).into_iter().map(option).collect()
            }
            _ => Vec::new(),
        }
    }

    fn slider(&self, control: &Control, text: &str) -> Option<Slider> {
        let range = control.param.slider?;
        let automatic = control
            .automatic
            .as_ref()
            .and_then(|text| if text == "∞" { Some(range.1) } else { text.parse().ok() });
        let value = input::read_number(text).ok().or(automatic).unwrap_or(range.0);
        let mark = |(at, label): &(f64, Message)| Mark {
            share: share(range, *at),
            label: self.html(label),
            value: number::write(*at),
        };
        Some(Slider { share: share(range, value), marks: control.marks.iter().map(mark).collect() })
    }
}

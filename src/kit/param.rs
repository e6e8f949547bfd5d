//! A parameter is declared once. Its attribute, link key, control and reference row follow.

use crate::words::Message;

/// What a parameter holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ParamKind {
    /// A matrix, in any typed form.
    Matrix,
    /// A vector, in any typed form.
    Vector,
    /// A formula, a name or a list, which the scene reads.
    Text,
    /// The text of a file, which may also be chosen or dropped.
    Source,
    /// A number within these limits.
    Number(f64, f64),
    /// A whole number within these limits.
    Whole(f64, f64),
    /// `true` or `false`.
    Switch,
    /// One of these names. The first word is the family of their sentences.
    Choice(&'static str, &'static [&'static str]),
    /// Any of these names, with spaces between.
    Set(&'static str, &'static [&'static str]),
    /// Nothing: pressing it makes the scene edit other parameters.
    Button,
}

impl ParamKind {
    /// The name that the element and the reference know it by.
    pub fn name(self) -> &'static str {
        match self {
            ParamKind::Matrix => "matrix",
            ParamKind::Vector => "vector",
            ParamKind::Text => "text",
            ParamKind::Source => "source",
            ParamKind::Number(..) => "number",
            ParamKind::Whole(..) => "whole",
            ParamKind::Switch => "switch",
            ParamKind::Choice(..) => "choice",
            ParamKind::Set(..) => "set",
            ParamKind::Button => "button",
        }
    }

    /// Whether it is typed freely, as the parts of a problem are.
    pub fn is_typed(self) -> bool {
        matches!(self, ParamKind::Matrix | ParamKind::Vector | ParamKind::Text | ParamKind::Source)
    }
}

/// Where a parameter's control is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Always in sight, above the figure.
    Bar,
    /// In the fold that holds the problem.
    Problem,
    /// In the fold of options.
    Options,
    /// Nowhere: only drags and attributes set it.
    Hidden,
}

impl Place {
    /// The name that the element knows it by.
    pub fn name(self) -> &'static str {
        ["bar", "problem", "options", "hidden"][self as usize]
    }
}

/// One attribute of a scene.
#[derive(Clone, Copy, Debug)]
pub struct Param {
    /// The attribute's name.
    pub name: &'static str,
    /// What it holds.
    pub kind: ParamKind,
    /// Its text when neither the attribute nor the preset gives one. Empty means automatic.
    pub default: &'static str,
    /// Where its control is.
    pub place: Place,
    /// The ends of its slider, and whether it is logarithmic.
    pub slider: Option<(f64, f64, bool)>,
    /// Whether it is only a control, which edits other parameters and is no attribute.
    pub derived: bool,
    /// Whether long work depends on it.
    pub feeds_work: bool,
}

impl Param {
    /// A parameter.
    pub const fn new(name: &'static str, kind: ParamKind, default: &'static str, place: Place) -> Param {
        Param {
            name,
            kind,
            default,
            place,
            slider: None,
            derived: matches!(kind, ParamKind::Button),
            feeds_work: false,
        }
    }

    /// With a linear slider.
    pub const fn slider(self, low: f64, high: f64) -> Param {
        Param { slider: Some((low, high, false)), ..self }
    }

    /// With a logarithmic slider.
    pub const fn log_slider(self, low: f64, high: f64) -> Param {
        Param { slider: Some((low, high, true)), ..self }
    }

    /// As a control alone.
    pub const fn derived(self) -> Param {
        Param { derived: true, ..self }
    }

    /// As something that long work depends on.
    pub const fn work(self) -> Param {
        Param { feeds_work: true, ..self }
    }

    /// With its control somewhere else.
    pub const fn at(self, place: Place) -> Param {
        Param { place, ..self }
    }
}

/// A parameter's control as it is about to be shown, for the scene to adjust.
#[derive(Clone, Debug)]
pub struct Control {
    /// The declaration, whose place and slider may be changed.
    pub param: Param,
    /// The value in use, shown when the text is empty.
    pub automatic: Option<String>,
    /// Named places on the slider.
    pub marks: Vec<(f64, Message)>,
    /// How the text was understood.
    pub understood: Option<Message>,
    /// Names of a choice or set that do not apply just now.
    pub without: Vec<&'static str>,
}

impl Control {
    /// The control as declared.
    pub fn new(param: Param) -> Control {
        Control { param, automatic: None, marks: Vec::new(), understood: None, without: Vec::new() }
    }

    /// Whether it is the control of one of `params`.
    pub(crate) fn is(&self, params: &[&Param]) -> bool {
        params.iter().any(|param| param.name == self.param.name)
    }

    /// Hides it if it is the control of one of `params`, unless those apply.
    pub(crate) fn show_if(&mut self, params: &[&Param], apply: bool) {
        self.only_if(apply || !self.is(params));
    }

    /// Hides the control unless it applies.
    pub fn only_if(&mut self, applies: bool) {
        if !applies {
            self.param.place = Place::Hidden;
        }
    }
}

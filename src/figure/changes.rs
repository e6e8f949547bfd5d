//! A control's new value, turned into edits of attributes.

use super::Figure;
use crate::kit::common::{INWARD, STEP, VIEWS};
use crate::kit::{Change, Edits};

impl Figure {
    /// What is wrong with `value` for a control that is no attribute, as HTML.
    pub fn objection(&self, name: &str, value: &str) -> Option<String> {
        let param = self.spec.param(name).filter(|param| param.derived)?;
        param.check(value).err().map(|message| self.html(&message))
    }

    /// The edits for a control that now holds `value`.
    pub fn edit(&self, name: &str, value: &str) -> Edits {
        let mut edits = Edits::default();
        let Some(param) = self.spec.param(name) else {
            if name == "preset" {
                let own = self.spec.params.iter().filter(|param| !param.derived).map(|param| param.name);
                own.chain(VIEWS.map(|view| view.name))
                    .chain([STEP.name, INWARD.name])
                    .for_each(|name| edits.clear(name));
                edits.set("preset", value);
            }
            return edits;
        };
        // A control that is no attribute has nowhere to keep a bad value, so it changes nothing.
        if param.derived && param.check(value).is_err() {
            return edits;
        }
        if self.submitted_by(param).iter().any(|field| self.is_faulty(field)) {
            return edits;
        }
        if param.kind.is_typed() {
            // A typed problem may lie anywhere, so the view goes to find it.
            edits = self.fit();
        } else if self.gesture.is_some() {
            self.pin_views(&mut edits);
        }
        if !param.derived {
            edits.set(param.name, value);
        }
        if let Some(scene) = self.gesture.as_ref().map(|gesture| &*gesture.scene).or(self.current()) {
            scene.edit(&Change { name, value, step: self.step() }, &mut edits);
        }
        edits
    }
}

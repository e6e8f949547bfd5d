//! Attributes in, and the scene that they make: the last good value stands in for each bad one.

use super::{Computed, Figure, Job, SHARED, orders::REMEMBERED, reference};
use crate::kit::common::{HANDLES, LANG, PANELS, VIEW, VIEW2};
use crate::kit::{Body, Build, Fault, STAND_IN, Spec, Values};
use crate::picture::HandleId;
use crate::scenes::{self, SPECS};
use crate::words::{Lang, Message};
use std::rc::Rc;

fn named(fault: Fault) -> Message {
    say!("named", fault.param, fault.message)
}

impl Figure {
    /// Takes all the attributes and does any long work. Unlike [`Figure::configure`] it forgives nothing.
    ///
    /// # Errors
    /// The first attribute that is unknown or has a bad value, with the cause.
    pub fn load(&mut self, attributes: &[(&str, &str)]) -> Result<(), Message> {
        self.configure(attributes);
        if let Some(fault) = self.shared_faults.first() {
            return Err(named(fault.clone()));
        }
        let known = reference::attributes(self.spec.name);
        if let Some((name, _)) = attributes.iter().find(|pair| pair.0 != "page" && !known.contains(&pair.0)) {
            let name: String = name.chars().take(40).collect();
            return Err(say!("export.unknown", name, self.spec.name, known.join(", ")));
        }
        self.finish_work();
        let fault = self.scene_faults.first().cloned().or_else(|| self.unknown_names().next());
        fault.map_or(Ok(()), |fault| Err(named(fault)))
    }

    /// Takes all of the element's attributes. Unknown ones are ignored.
    pub fn configure(&mut self, attributes: &[(&str, &str)]) {
        let before = (self.spec.name, self.lang());
        let spec = self.read_shared(attributes);
        if before != (spec.name, self.lang()) {
            // The next frame must send every read-out anew, even in motion.
            self.blocks.retain(|block| !matches!(block.body, Body::Readouts(_)));
        }
        let attribute = |name: &str| attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1.into());
        let given = Values::new(spec.params, spec.presets[self.preset].1, &attribute);
        if self.given.as_ref() != Some(&given) {
            self.given = Some(given);
            self.rebuild();
        }
    }

    /// Takes `scene`, `preset` and the attributes that every scene has, and returns the scene.
    pub(super) fn read_shared(&mut self, attributes: &[(&str, &str)]) -> &'static Spec {
        let find = |name: &str| attributes.iter().find(|pair| pair.0 == name).map(|pair| pair.1);
        let mut faults = Vec::new();
        let mut pick = |param: &'static str, names: Vec<&str>| {
            let text = find(param).map(str::trim_ascii).filter(|text| !text.is_empty())?;
            let index = names.iter().position(|name| *name == text);
            faults.extend(index.is_none().then(|| Fault::unknown(param, text, &names)));
            index
        };
        let spec = SPECS[pick("scene", scenes::names()).unwrap_or(0)];
        self.preset = pick("preset", spec.presets.iter().map(|preset| preset.0).collect()).unwrap_or(0);
        if spec.name != self.spec.name {
            (self.spec, self.computed, self.gesture) = (spec, None, None);
            self.orders.forget();
        }

        let preset = spec.presets[self.preset].1;
        let attribute = |name: &str| find(name).map(Rc::from);
        let defaults = Values::new(SHARED, preset, &|_| None);
        self.shared = Values::new(SHARED, preset, &attribute);
        while let Err(fault) = self.shared.check().and(VIEW.view(&self.shared)).and(VIEW2.view(&self.shared))
        {
            if !self.shared.restore(fault.param, &defaults) {
                break;
            }
            faults.push(fault);
        }
        self.shared_faults = faults;
        self.host.lang = Lang::from_tag(LANG.get(&self.shared));
        spec
    }

    /// Computes the scene, putting the last good value (at first, the default) in place of each bad one.
    fn rebuild(&mut self) {
        let Some(mut values) = self.given.clone() else { return };
        let fallback = self
            .computed
            .as_ref()
            .map_or_else(|| self.spec.values(self.preset), |computed| computed.values.clone());
        self.scene_faults.clear();
        loop {
            let built = values.check().and_then(|()| match &self.spec.build {
                Build::Quick(build) => build(&values).map(Some),
                Build::Long(long) => self.orders.scene(long, &values),
            });
            let fault = match built {
                Ok(Some(scene)) => return self.computed = Some(Computed { values, scene: scene.into() }),
                Ok(None) => return,
                Err(fault) => fault,
            };
            // A value that was never touched can still be the one that no longer fits.
            let stuck = !values.restore(fault.param, &fallback);
            let follows = stuck && !self.scene_faults.is_empty();
            if !follows {
                self.scene_faults.push(fault);
            }
            if stuck && values == fallback {
                return;
            } else if stuck {
                values = fallback.clone();
            }
        }
    }

    /// The first name in `panels` that the scene does not have, and the same for `handles`.
    pub(super) fn unknown_names(&self) -> impl Iterator<Item = Fault> {
        let panel = self.current().and_then(|scene| {
            let name = PANELS.words(&self.shared).find(|name| !scene.panels().contains(name))?;
            Some(Fault::unknown(PANELS.name, name, scene.panels()))
        });
        let handle =
            HANDLES.words(&self.shared).find(|name| *name != "none" && HandleId::from_name(name).is_none());
        let handle = handle
            .map(|name| HANDLES.fault()(say!("value.handle", name.chars().take(40).collect::<String>())));
        panel.into_iter().chain(handle)
    }

    /// Does the long work that is awaited here and now, as where there is no worker to wait for.
    pub(crate) fn finish_work(&mut self) {
        // Each failure puts back one attribute, so the orders come to an end.
        for _ in 0..REMEMBERED {
            let Some(request) = self.orders.request(self.spec.name) else { return };
            if request.attributes.iter().any(|(_, text)| text.starts_with(STAND_IN)) {
                return;
            }
            let attributes = request.attributes.into_iter().map(|(name, text)| (name.into(), Ok(text)));
            let job = Job::new(request.scene, attributes.collect()).finished();
            self.receive(request.id, &job.reply(), true);
        }
    }

    /// Takes a [`Job::reply`] to the request `id`.
    pub fn receive(&mut self, id: u32, reply: &[u8], finished: bool) {
        if self.orders.receive(self.spec, id, reply, finished) {
            self.rebuild();
        }
    }
}

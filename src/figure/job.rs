//! The worker's side of long work.

use super::reference;
use crate::kit::{Build, Fault, Values, Work, pack};
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What a worker sends back.
#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Report(Vec<u8>),
    Fault(String, Message),
}

/// The worker's side of the work that a [`Frame`](super::Frame) asks for.
pub struct Job(pub(super) Result<Box<dyn Work>, Fault>);

impl Job {
    /// Starts the work of `scene`. An attribute may be a file that could not be read.
    pub fn new(scene: &str, attributes: Vec<(String, Result<String, Message>)>) -> Job {
        let spec = reference::spec(scene);
        let mut texts: Vec<(&str, Rc<str>)> = Vec::new();
        for (name, text) in attributes {
            let Some(param) = spec.param(&name) else { continue };
            match text {
                Ok(text) => texts.push((param.name, text.into())),
                Err(message) => return Job(Err(Fault { param: param.name, message })),
            }
        }
        let values = Values::new(spec.params, &[], &|name| {
            texts.iter().find(|pair| pair.0 == name).map(|pair| pair.1.clone())
        });
        Job(match &spec.build {
            Build::Long(long) => values.check().and_then(|()| (long.start)(&values)),
            Build::Quick(_) => Err(Fault::unknown("scene", scene, &[])),
        })
    }

    /// Works for a few milliseconds and returns the share that is done: 1 at the end or on failure.
    pub fn advance(&mut self) -> f64 {
        let progress = self.0.as_mut().map_or(Ok(1.0), |work| work.advance());
        progress.unwrap_or_else(|fault| {
            self.0 = Err(fault);
            1.0
        })
    }

    pub(super) fn finished(mut self) -> Job {
        while self.advance() < 1.0 {}
        self
    }

    /// The results so far, for [`Figure::receive`](super::Figure::receive).
    pub fn reply(&self) -> Vec<u8> {
        let reply = match &self.0 {
            Ok(work) => Reply::Report(work.report()),
            Err(fault) => Reply::Fault(fault.param.into(), fault.message.clone()),
        };
        pack(&reply)
    }
}

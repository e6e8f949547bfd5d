//! Long work: what the figure asks a worker for, and the worker's side of it.

use super::Figure;
use crate::kit::{Build, Fault, Long, STAND_IN, Scene, Values, Work, pack, unpack};
use crate::scenes::SPECS;
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The failed orders that are kept: more than any scene has attributes to put back.
const REMEMBERED: usize = 32;

/// The attributes that one piece of work depends on.
type Order = Vec<(&'static str, Rc<str>)>;

/// The order for `values`. Untouched defaults are left out, so that the work can tell them from a value
/// that was asked for.
fn order(values: &Values) -> Order {
    let given = values.feeding_work().filter(|(param, entry)| entry.set || *entry.text != *param.default);
    given.map(|(param, entry)| (param.name, entry.text.clone())).collect()
}

/// What a worker sends back.
#[derive(Serialize, Deserialize)]
enum Reply {
    Report(Vec<u8>),
    Fault(String, Message),
}

/// The work that the figure is waiting for.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Request {
    /// Grows with each new request, so that late replies can be told from fresh ones.
    pub id: u32,
    /// The scene.
    pub scene: &'static str,
    /// The attributes to start a [`Job`] with.
    pub attributes: Vec<(&'static str, String)>,
}

/// What has been asked for and what has come back.
#[derive(Default)]
pub(super) struct JobState {
    id: u32,
    wanted: Option<Order>,
    report: Option<(Order, Vec<u8>, bool)>,
    /// Putting back a good value can lead to a second order that fails too, so each is remembered.
    failures: Vec<(Order, Fault)>,
}

impl JobState {
    pub(super) fn forget(&mut self) {
        *self = JobState { id: self.id, ..JobState::default() };
    }

    /// The scene for `values`, or nothing while its first report is awaited.
    pub(super) fn scene(&mut self, long: &Long, values: &Values) -> Result<Option<Box<dyn Scene>>, Fault> {
        let order = order(values);
        if let Some((_, fault)) = self.failures.iter().find(|failure| failure.0 == order) {
            return Err(fault.clone());
        }
        let finished = self.report.as_ref().is_some_and(|report| report.0 == order && report.2);
        if finished {
            self.wanted = None;
        } else if !order.iter().any(|pair| pair.1.starts_with(STAND_IN)) && (long.is_short)(values) {
            let report = Job((long.start)(values)).finished().0?.report();
            (self.wanted, self.report) = (None, Some((order.clone(), report, true)));
        } else if self.wanted.as_ref() != Some(&order) {
            (self.id, self.wanted) = (self.id + 1, Some(order.clone()));
        }
        let report = self.report.as_ref().filter(|report| report.0 == order);
        report.map(|report| (long.present)(values, &report.1)).transpose()
    }

    pub(super) fn request(&self, scene: &'static str) -> Option<Request> {
        let attributes = self.wanted.as_ref()?.iter().map(|(name, text)| (*name, text.to_string())).collect();
        Some(Request { id: self.id, scene, attributes })
    }
}

impl Figure {
    /// Does the long work that is awaited here and now, as where there is no worker to wait for.
    pub(crate) fn finish_work(&mut self) {
        // Each failure puts back one attribute, so the orders come to an end.
        for _ in 0..REMEMBERED {
            let Some(request) = self.job.request(self.spec.name) else { return };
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
        let Some(order) = self.job.wanted.clone().filter(|_| id == self.job.id) else { return };
        match unpack(reply) {
            Ok(Reply::Report(report)) if report.is_empty() => return,
            Ok(Reply::Report(report)) => self.job.report = Some((order, report, finished)),
            Ok(Reply::Fault(name, message)) => {
                let param = self
                    .spec
                    .params
                    .iter()
                    .map(|param| param.name)
                    .find(|known| *known == name)
                    .unwrap_or("scene");
                self.job.wanted = None;
                self.job.failures.truncate(REMEMBERED);
                self.job.failures.insert(0, (order, Fault { param, message }));
            }
            Err(_) => return,
        }
        self.rebuild();
    }
}

/// The worker's side of the work that a [`Frame`](super::Frame) asks for.
pub struct Job(Result<Box<dyn Work>, Fault>);

impl Job {
    /// Starts the work of `scene`. An attribute may be a file that could not be read.
    pub fn new(scene: &str, attributes: Vec<(String, Result<String, Message>)>) -> Job {
        let spec = SPECS.iter().find(|spec| spec.name == scene).unwrap_or(&SPECS[0]);
        let mut texts: Vec<(&str, Rc<str>)> = Vec::new();
        for (name, text) in attributes {
            let Some(param) = spec.params.iter().find(|param| param.name == name) else { continue };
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

    fn finished(mut self) -> Job {
        while self.advance() < 1.0 {}
        self
    }

    /// The results so far, for [`Figure::receive`].
    pub fn reply(&self) -> Vec<u8> {
        let reply = match &self.0 {
            Ok(work) => Reply::Report(work.report()),
            Err(fault) => Reply::Fault(fault.param.into(), fault.message.clone()),
        };
        pack(&reply)
    }
}

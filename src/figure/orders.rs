//! The long work that a figure has asked for, and what has come back.

use super::job::{Job, Reply};
use crate::kit::{Fault, Long, STAND_IN, Scene, Spec, Values, unpack};
use serde::Serialize;
use std::rc::Rc;

/// The failed orders that are kept: more than any scene has attributes to put back.
pub(super) const REMEMBERED: usize = 32;

/// The attributes that one piece of work depends on.
type Order = Vec<(&'static str, Rc<str>)>;

/// The order for `values`. Untouched defaults are left out, so that the work can tell them from a value
/// that was asked for.
fn order(values: &Values) -> Order {
    let given = values.feeding_work().filter(|(param, entry)| entry.set || *entry.text != *param.default);
    given.map(|(param, entry)| (param.name, entry.text.clone())).collect()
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
pub(super) struct Orders {
    id: u32,
    wanted: Option<Order>,
    report: Option<(Order, Vec<u8>, bool)>,
    /// Putting back a good value can lead to a second order that fails too, so each is remembered.
    failures: Vec<(Order, Fault)>,
}

impl Orders {
    pub(super) fn forget(&mut self) {
        *self = Orders { id: self.id, ..Orders::default() };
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

    /// Takes a reply to the request `id` of the scene `spec`, and says whether there is news in it.
    pub(super) fn receive(&mut self, spec: &Spec, id: u32, reply: &[u8], finished: bool) -> bool {
        let Some(order) = self.wanted.clone().filter(|_| id == self.id) else { return false };
        match unpack(reply) {
            Ok(Reply::Report(report)) if !report.is_empty() => self.report = Some((order, report, finished)),
            Ok(Reply::Fault(name, message)) => {
                let param = spec.param(&name).map_or("scene", |param| param.name);
                self.wanted = None;
                self.failures.truncate(REMEMBERED);
                self.failures.insert(0, (order, Fault { param, message }));
            }
            Ok(Reply::Report(_)) | Err(_) => return false,
        }
        true
    }
}

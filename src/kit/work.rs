//! Long work, and its reports as bytes.

use super::Fault;

/// Long work, done a slice at a time.
pub trait Work {
    /// Works for a few milliseconds and returns the share that is done, which is 1 at the end.
    fn advance(&mut self) -> Result<f64, Fault>;
    /// The results so far, as bytes that can cross to another thread. It is empty while there is
    /// nothing to show, and the last picture then stays.
    fn report(&self) -> Vec<u8>;
}

/// A report as bytes.
pub fn pack(report: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_allocvec(report).unwrap_or_default()
}

/// A report from its bytes.
pub fn unpack<Report: serde::de::DeserializeOwned>(bytes: &[u8]) -> Result<Report, Fault> {
    postcard::from_bytes(bytes).map_err(|_| Fault::of("scene")(say!("report.unreadable")))
}

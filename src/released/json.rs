//! The trait by which frames and edits are written as JSON. The crate uses serde.

use crate::figure::Frame;
use crate::kit::Edits;
use crate::words::number;

/// Something that the element is sent.
#[deprecated(note = "frames and edits implement `serde::Serialize`")]
pub trait Json {
    /// Appends its JSON; nothing at all if it is absent.
    fn write(&self, out: &mut String);

    /// Its JSON.
    fn json(&self) -> String
    where
        Self: Sized,
    {
        let mut out = String::new();
        self.write(&mut out);
        out
    }
}

macro_rules! by_serde {
    ($($type:ty),*) => {$(
        impl Json for $type {
            fn write(&self, out: &mut String) {
                out.extend(serde_json::to_string(self).ok());
            }
        }
    )*};
}

by_serde!(&str, String, bool, usize, u32, Frame);

/// JSON has no NaN or infinity, so those are absent.
impl Json for f64 {
    fn write(&self, out: &mut String) {
        out.extend(self.is_finite().then(|| number::write(*self)));
    }
}

impl<T: Json> Json for Option<T> {
    fn write(&self, out: &mut String) {
        self.iter().for_each(|value| value.write(out));
    }
}

impl<T: Json> Json for Vec<T> {
    fn write(&self, out: &mut String) {
        list(self.iter().map(T::json).collect(), out);
    }
}

impl<A: Json, B: Json> Json for (A, B) {
    fn write(&self, out: &mut String) {
        list(vec![self.0.json(), self.1.json()], out);
    }
}

impl Json for Edits {
    fn write(&self, out: &mut String) {
        self.0.write(out);
    }
}

/// The `members` that are present.
fn list(mut members: Vec<String>, out: &mut String) {
    members.retain(|member| !member.is_empty());
    out.extend(["[", &members.join(","), "]"]);
}

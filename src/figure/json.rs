//! Frames and edits as JSON. One string crosses to the page far sooner than hundreds of fields.

use crate::scenes::kit::Edits;
use crate::words::number;

/// Something that the element is sent. `www/element/frame.ts` has the types on that side.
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

/// Makes a struct [`Json`]. Every field must be listed.
macro_rules! object {
    ($name:ident: $($field:ident)*) => {
        impl $crate::figure::json::Json for $name {
            fn write(&self, out: &mut String) {
                let $name { $($field),* } = self;
                $crate::figure::json::group("{}", concat!($(stringify!($field), " "),*), &[$($field),*], out);
            }
        }
    };
}
pub(super) use object;

/// The `members` that are present, between two `brackets`. They take the `keys` in turn, if there are any.
pub(super) fn group(brackets: &str, keys: &str, members: &[&dyn Json], out: &mut String) {
    out.push_str(&brackets[..1]);
    let (first, mut keys) = (out.len(), keys.split_ascii_whitespace());
    for member in members {
        let before = out.len();
        out.push_str(if before > first { "," } else { "" });
        if let Some(key) = keys.next() {
            key.write(out);
            out.push(':');
        }
        let start = out.len();
        member.write(out);
        if out.len() == start {
            out.truncate(before);
        }
    }
    out.push_str(&brackets[1..]);
}

impl Json for &str {
    fn write(&self, out: &mut String) {
        out.push('"');
        let mut rest = *self;
        while let Some(at) = rest.bytes().position(|byte| matches!(byte, b'"' | b'\\' | ..b' ')) {
            out.push_str(&rest[..at]);
            out.push_str(&format!("\\u{:04x}", u32::from(rest.as_bytes()[at])));
            rest = &rest[at + 1..];
        }
        out.push_str(rest);
        out.push('"');
    }
}

impl Json for String {
    fn write(&self, out: &mut String) {
        self.as_str().write(out);
    }
}

impl Json for bool {
    fn write(&self, out: &mut String) {
        out.push_str(if *self { "true" } else { "false" });
    }
}

/// JSON has no NaN or infinity, so those are absent.
impl Json for f64 {
    fn write(&self, out: &mut String) {
        if self.is_finite() {
            out.push_str(&number::write(*self));
        }
    }
}

impl Json for usize {
    fn write(&self, out: &mut String) {
        out.push_str(&self.to_string());
    }
}

impl Json for u32 {
    fn write(&self, out: &mut String) {
        (*self as usize).write(out);
    }
}

impl<T: Json> Json for Option<T> {
    fn write(&self, out: &mut String) {
        self.iter().for_each(|value| value.write(out));
    }
}

impl<T: Json> Json for Vec<T> {
    fn write(&self, out: &mut String) {
        let mut members: Vec<&dyn Json> = Vec::new();
        self.iter().for_each(|member| members.push(member));
        group("[]", "", &members, out);
    }
}

impl<A: Json, B: Json> Json for (A, B) {
    fn write(&self, out: &mut String) {
        group("[]", "", &[&self.0, &self.1], out);
    }
}

impl Json for Edits {
    fn write(&self, out: &mut String) {
        self.0.write(out);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Sample {
        absent: Option<f64>,
        text: String,
        numbers: Vec<f64>,
        edits: Edits,
    }
    object!(Sample: absent text numbers edits);

    #[test]
    fn absent_members_leave_no_trace_and_text_stays_text() {
        let edits = Edits(vec![("a", Some("1".into())), ("b", None)]);
        let sample = Sample { absent: None, text: "\"é\\\n".into(), numbers: vec![-1e-7, 2.5], edits };
        let expected = r#"{"text":"\u0022é\u005c\u000a","numbers":[-1e-7,2.5],"edits":[["a","1"],["b"]]}"#;
        assert_eq!(sample.json(), expected);
    }
}

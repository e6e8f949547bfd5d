//! Frames and edits as JSON. One string crosses to the page far sooner than hundreds of fields.

use serde::Serialize;

/// Something that the element is sent.
pub trait Json {
    /// Appends its JSON.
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

impl<T: Serialize> Json for T {
    fn write(&self, out: &mut String) {
        *out += &serde_json::to_string(self).expect("frames and edits hold only text, numbers and lists");
    }
}

#[cfg(test)]
mod tests {
    use crate::figure::controls::{ControlView, Mark, OptionView, Slider};
    use crate::figure::frame::{Alert, BlockView, Frame, HandleView, PanelView, Playhead};
    use crate::figure::glide::GlidePlan;
    use crate::figure::job::Request;
    use crate::scenes::kit::Edits;
    use std::{env, fs};
    use ts_rs::{Config, TS};

    fn declaration<T: TS>() -> String {
        format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&Config::new()))
    }

    #[test]
    fn the_element_has_the_types_that_it_is_sent() {
        let declarations = [
            declaration::<Edits>(),
            declaration::<Frame>(),
            declaration::<BlockView>(),
            declaration::<PanelView>(),
            declaration::<HandleView>(),
            declaration::<ControlView>(),
            declaration::<Slider>(),
            declaration::<Mark>(),
            declaration::<OptionView>(),
            declaration::<Playhead>(),
            declaration::<Alert>(),
            declaration::<Request>(),
            declaration::<GlidePlan>(),
        ];
        let types =
            "// Written from the Rust types in src/figure by `UPDATE=1 cargo test`. HTML is escaped there.\n"
                .to_string()
                + &declarations.concat().replace(" \n", "\n");
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/www/element/frame.ts");
        if env::var_os("UPDATE").is_some() {
            fs::write(path, &types).unwrap();
        }
        assert!(fs::read_to_string(path).unwrap() == types, "{path} is stale: run UPDATE=1 cargo test");
    }
}

//! The TypeScript types of what the element is sent.

use crate::figure::controls::{ControlView, Mark, OptionView, Slider};
use crate::figure::frame::{Alert, BlockView, Frame, HandleView, PanelView, Playhead};
use crate::figure::glide::GlidePlan;
use crate::figure::orders::Request;
use crate::kit::Edits;
use crate::testing::assert_file;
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
    assert_file("www/element/frame.ts", &types);
}

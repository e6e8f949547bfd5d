//! What every scene is made of: declared parameters, a page to fill, and edits to hand back.

pub(crate) mod common;
mod csv;
mod edits;
mod key;
mod named;
mod page;
mod param;
mod readout;
mod scene;
mod spec;
mod timeline;
mod values;
mod work;

pub(crate) use csv::csv_of_runs;
pub use csv::csv_rows;
pub use edits::{Change, Drag, Edits};
pub(crate) use key::{Button, Choice, Key, Matrix, Numbers, Set, Text, params};
pub(crate) use named::{Named, choices};
pub use page::{Backdrop, Memory, Panel, Slot, Surroundings};
pub(crate) use page::{Block, Body, Page, focus};
pub use param::{Control, Param, ParamKind, Place};
pub use readout::Cell;
pub(crate) use readout::{Readout, Table};
pub(crate) use scene::Scene;
pub use spec::Preset;
pub(crate) use spec::{Build, Built, Long, Spec};
pub use timeline::Timeline;
pub use values::{Fault, STAND_IN, Values};
pub(crate) use values::{members, switch};
pub use work::{Work, pack, unpack};

//! What every scene is made of: declared parameters, a page to fill, and edits to hand back.

pub use super::page::{Block, Body, Page};
pub use super::readout::{Readout, Table};
pub use super::scene::{Build, Built, Long, Scene, Spec};
pub use crate::kit::{
    Backdrop, Cell, Change, Control, Drag, Edits, Fault, Memory, Panel, Param, ParamKind as Kind, Place,
    Preset, STAND_IN, Slot, Surroundings, Timeline, Values, Work, csv_rows, pack, unpack,
};

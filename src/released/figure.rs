//! A figure's scene and blocks as the released types.

use super::page::{Block, Body};
use super::scene::Scene;
use crate::figure::Figure;
use crate::kit::Panel;

impl Figure {
    /// The computed scene, unless its first report is still awaited.
    #[deprecated(note = "use `last_step`, `runs` and `csv`")]
    pub fn scene(&self) -> Option<&dyn Scene> {
        self.computed.as_ref().map(|computed| &computed.scene as &dyn Scene)
    }

    /// The panels of the last frame, each with its block.
    #[deprecated(note = "use `panel`, or `poster` for them all")]
    pub fn panels(&self) -> impl Iterator<Item = (&Block, &Panel)> {
        let convert = || self.pictures().map(|(block, _)| Block::showing(block.clone())).collect::<Vec<_>>();
        let blocks = self.converted.get_or_init(|| Box::new(convert())).downcast_ref::<Vec<Block>>();
        blocks.into_iter().flatten().filter_map(|block| match &block.body {
            Body::Panel(panel) => Some((block, &**panel)),
            _ => None,
        })
    }
}

//! A figure's read-outs for a paper.

use super::Figure;
use crate::kit::{Body, Readout};
use crate::paint::latex;
use crate::words::Message;

impl Figure {
    /// The read-outs that `panels` names, as LaTeX; or else those that the figure shows with its folds closed.
    ///
    /// # Errors
    /// There is no read-out among them.
    pub fn latex(&self) -> Result<String, Message> {
        self.latex_of(None)
    }

    /// The same, where `panels` stands in for the attribute.
    pub(crate) fn latex_of(&self, panels: Option<&str>) -> Result<String, Message> {
        let scene = self.current().ok_or_else(|| say!("export.not-ready"))?;
        let shared = self.without_controls(panels, "minimal");
        let mut parts = Vec::new();
        for block in self.fill(scene, &shared, &self.host, Vec::new()).blocks {
            if let Body::Readouts(mut readouts) = block.body {
                // It points to a control, which paper does not have.
                readouts.retain(|readout| *readout != Readout::Words(say!("iterates.shortened")));
                let part = latex::readouts(&readouts, self.lang());
                // Fractions in the rows of a table would touch.
                parts.push(match part.contains("{tabular}") {
                    true => ["{\\renewcommand{\\arraystretch}{1.4}\n", &part, "}\n"].concat(),
                    false => part,
                });
            }
        }
        if parts.is_empty() { Err(say!("export.no-readout")) } else { Ok(parts.join("\n")) }
    }
}

//! The `cgviz` command: the page's scenes and painter, with files in place of a browser.

mod animation;
mod arguments;
mod attributes;
mod drawing;
mod fonts;
mod output;
mod pdf;
mod steps;

use anyhow::{Context, Result, ensure};
use arguments::{Format, Request};
use drawing::{Drawing, NothingToShow};
use std::process::ExitCode;

/// The exit code for a figure that is good, but has no picture or no read-out to write.
const NOTHING_TO_SHOW: u8 = 3;

fn main() -> ExitCode {
    let request = arguments::parse();
    let quiet = request.as_ref().is_ok_and(|request| request.quiet);
    let Err(error) = request.and_then(|request| render(&request)) else { return ExitCode::SUCCESS };
    let is_empty = error.is::<NothingToShow>();
    if !(is_empty && quiet) {
        eprintln!("cgviz: {error:#}");
    }
    if is_empty { NOTHING_TO_SHOW.into() } else { ExitCode::FAILURE }
}

fn render(request: &Request) -> Result<()> {
    let paged = matches!(request.format, Format::Pdf | Format::Gif);
    ensure!(paged || request.steps.is_none(), "--steps is for PDF and GIF. For one step, write step=N");
    let mut drawing = Drawing::new(attributes::read(&request.figure)?, request)?;
    let steps = request.steps.as_ref().map(|steps| steps.within(drawing.end())).transpose()?;
    let bytes = match request.format {
        Format::Svg => drawing.svg()?.into_bytes(),
        Format::Tex => drawing.latex()?.into_bytes(),
        Format::Png => {
            drawing.pixels(None, request.pixel_ratio)?.encode_png().context("cannot write a PNG")?
        }
        Format::Pdf => pdf::document(&mut drawing, steps.as_deref())?,
        Format::Gif => animation::gif(&mut drawing, steps.as_deref(), request.pixel_ratio)?,
    };
    output::write(request.output.as_deref(), &bytes)?;
    drawing.remarks(request.quiet).iter().for_each(|remark| eprintln!("cgviz: note: {remark}"));
    Ok(())
}

//! The command line.

use crate::steps::Steps;
use anyhow::{Context, Result, bail, ensure};
use clap::builder::PossibleValue;
use clap::{Arg, ArgAction, Command, ValueEnum, value_parser};
use std::io::{IsTerminal, stdout};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  cgviz render scene=descent 'a=3 2; 2 6' 'b=2 -8' -o descent.pdf
  cgviz render 'index.html#scene=whitening&version=1' --width 10cm -o round.pdf
  cgviz render methods=cg --steps -o overlays.pdf
  cgviz render scene=spectrum a=@matrix.mtx panels=convergence -o errors.png
  cgviz render scene=nonlinear speed=2 -o race.gif
  cgviz render scene=directions panels=table -o table.tex

A LENGTH is a number of pixels, or has the unit px, pt, mm, cm or in.

Exit codes: 0 done, 1 bad input, 2 bad usage, 3 no picture (for tex, no read-out) among the panels.";

/// CSS pixels in each unit.
const UNITS: [(&str, f64); 5] =
    [("px", 1.0), ("pt", 96.0 / 72.0), ("mm", 96.0 / 25.4), ("cm", 96.0 / 2.54), ("in", 96.0)];

/// The size of the names in a picture as the scenes draw it, in pixels.
const DRAWN_FONT_SIZE: f64 = 15.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Svg,
    Pdf,
    Png,
    Gif,
    Tex,
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Format] {
        &[Format::Svg, Format::Pdf, Format::Png, Format::Gif, Format::Tex]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(["svg", "pdf", "png", "gif", "tex"][*self as usize].into())
    }
}

/// What `cgviz render` is asked for. Lengths are in CSS pixels.
pub struct Request {
    /// Attributes and links, as typed.
    pub figure: Vec<String>,
    /// The file, or none for the standard output.
    pub output: Option<PathBuf>,
    pub format: Format,
    pub width: f64,
    pub height: Option<f64>,
    /// How much larger than on the page everything is drawn.
    pub zoom: f64,
    pub pixel_ratio: f64,
    pub steps: Option<Steps>,
    /// Whether to print only errors in the input.
    pub quiet: bool,
}

fn command() -> Command {
    let option = |name: &'static str, value: &'static str, help: &'static str| {
        Arg::new(name).long(name).value_name(value).help(help)
    };
    let figure = Arg::new("figure")
        .value_name("NAME=VALUE|LINK")
        .action(ArgAction::Append)
        .help("An attribute of <cg-viz>, or a copied link. Later ones win. NAME=@FILE reads a file");
    let render = Command::new("render")
        .about("Draws a figure as SVG, PDF, PNG or GIF, or writes its read-outs as LaTeX")
        .arg_required_else_help(true)
        .after_help(EXAMPLES)
        .args([
            figure,
            option("output", "FILE", "The file to write [default: the standard output]")
                .short('o')
                .value_parser(value_parser!(PathBuf)),
            option("format", "FORMAT", "[default: the file's extension, or svg]")
                .value_parser(value_parser!(Format)),
            option("width", "LENGTH", "[default: 12cm for PDF, else 640]").value_parser(length),
            option("height", "LENGTH", "[default: to suit the pictures]").value_parser(length),
            option("font-size", "LENGTH", "Of the names in a picture [default: 9pt for PDF, else 15]")
                .value_parser(length),
            option("pixel-ratio", "N", "Image pixels to a CSS pixel [default: 2 for PNG, 1 for GIF]")
                .value_parser(positive),
            option(
                "steps",
                "STEPS",
                "A PDF page for each step, or the part that a GIF plays: all, 0-3 or 0,0.5,1",
            )
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("all")
            .value_parser(Steps::parse),
            Arg::new("quiet")
                .long("quiet")
                .short('q')
                .action(ArgAction::SetTrue)
                .help("Leaves out the figure's notes, and the message for exit code 3"),
        ]);
    Command::new("cgviz")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(render)
}

/// Reads the arguments. For `--help` and for bad usage, it prints and exits.
pub fn parse() -> Result<Request> {
    let matches = command().get_matches();
    let given = matches.subcommand_matches("render").context("the only command is render")?;
    let output = given.get_one::<PathBuf>("output").filter(|path| path.as_os_str() != "-").cloned();
    let format = match (given.get_one::<Format>("format"), &output) {
        (Some(format), _) => *format,
        (None, None) => Format::Svg,
        (None, Some(path)) => {
            match Format::from_str(&path.extension().unwrap_or_default().to_string_lossy(), true) {
                Ok(format) => format,
                Err(_) => bail!(
                    "{} does not end in .svg, .pdf, .png, .gif or .tex, so give --format",
                    path.display()
                ),
            }
        }
    };
    let is_text = matches!(format, Format::Svg | Format::Tex);
    ensure!(is_text || output.is_some() || !stdout().is_terminal(), "name a file to write, with -o");
    let number = |name: &str| given.get_one::<f64>(name).copied();
    let (width, font_size) =
        if format == Format::Pdf { (length("12cm")?, length("9pt")?) } else { (640.0, DRAWN_FONT_SIZE) };
    Ok(Request {
        figure: given.get_many("figure").unwrap_or_default().cloned().collect(),
        output,
        format,
        width: number("width").unwrap_or(width),
        height: number("height"),
        zoom: number("font-size").unwrap_or(font_size) / DRAWN_FONT_SIZE,
        pixel_ratio: number("pixel-ratio").unwrap_or(if format == Format::Png { 2.0 } else { 1.0 }),
        steps: given.get_one("steps").cloned(),
        quiet: given.get_flag("quiet"),
    })
}

fn positive(text: &str) -> Result<f64> {
    let number = text.trim().parse().ok().filter(|number: &f64| (1e-3..=1e6).contains(number));
    number.context("it must be a number from 0.001 to 1000000")
}

fn length(text: &str) -> Result<f64> {
    let with_unit = UNITS.iter().find_map(|(unit, pixels)| Some((text.strip_suffix(unit)?, *pixels)));
    let (number, pixels) = with_unit.unwrap_or((text, 1.0));
    Ok(positive(number).ok().context("write a positive length, such as 640, 12cm or 9pt")? * pixels)
}

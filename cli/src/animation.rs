//! The figure as it plays, as a GIF that repeats.

use crate::drawing::Drawing;
use anyhow::{Context, Result, ensure};
use color_quant::NeuQuant;
use gif::{DisposalMethod, Encoder, Frame, Repeat};
use resvg::tiny_skia::Pixmap;
use std::collections::HashMap;

/// In hundredths of a second: a frame, and the wait on the first and the last.
const FRAME: u16 = 4;
const HOLD: u16 = 100;
const LONGEST_SECONDS: usize = 120;

/// The commonest colours are kept exactly, so that paper stays white and pale bands stay apart.
const EXACT_COLOURS: usize = 95;
/// The index of a pixel that is as it was in the frame before. The palette has those below it.
const UNCHANGED: u8 = 255;

/// Plays from the first of `steps` to the last, or else the whole timeline.
pub fn gif(drawing: &mut Drawing, steps: Option<&[f64]>, ratio: f64) -> Result<Vec<u8>> {
    let ends = steps.and_then(|steps| steps.first().copied().zip(steps.last().copied()));
    let (from, to) = ends.unwrap_or((0.0, drawing.end()));
    ensure!(from <= to, "--steps: a GIF plays forwards only");
    let moments = moments(drawing, from, to)?;
    let samples = [0, 1, 2, 3].map(|i| drawing.pixels(Some(moments[i * (moments.len() - 1) / 3].0), ratio));
    let samples = samples.into_iter().collect::<Result<Vec<_>>>()?;
    let size = u16::try_from(samples[0].width()).ok().zip(u16::try_from(samples[0].height()).ok());
    let (width, height) = size.context("a GIF is at most 65535 pixels across")?;

    let mut palette = Palette::new(&samples);
    let mut encoder = Encoder::new(Vec::new(), width, height, palette.colours.as_flattened())?;
    encoder.set_repeat(Repeat::Infinite)?;
    let mut shown = vec![UNCHANGED; usize::from(width) * usize::from(height)];
    for (step, delay) in moments {
        let pixels = drawing.pixels(Some(step), ratio)?;
        let changes = colours(&pixels).zip(&mut shown).map(|(colour, before)| {
            let index = palette.index(colour);
            if std::mem::replace(before, index) == index { UNCHANGED } else { index }
        });
        let frame = Frame::from_indexed_pixels(width, height, changes.collect::<Vec<_>>(), Some(UNCHANGED));
        encoder.write_frame(&Frame { delay, dispose: DisposalMethod::Keep, ..frame })?;
    }
    Ok(encoder.into_inner()?)
}

/// Each step that is shown, and for how long, at the pace of the page's Play button.
fn moments(drawing: &Drawing, from: f64, to: f64) -> Result<Vec<(f64, u16)>> {
    let (mut moments, mut step) = (vec![(from, HOLD)], from);
    for _ in 0..LONGEST_SECONDS * 100 / usize::from(FRAME) {
        if step >= to {
            break;
        }
        step = drawing.figure().played(step, f64::from(FRAME) / 100.0).min(to);
        let delay = if step < to { FRAME } else { HOLD };
        match moments.last_mut() {
            // The playhead creeps through a pause, by less than the attribute can hold.
            Some(last) if (step - last.0).abs() < 5e-4 => last.1 += delay,
            _ => moments.push((step, delay)),
        }
    }
    ensure!(
        step >= to,
        "it would play for over {LONGEST_SECONDS} s. Raise speed, or choose a part with --steps"
    );
    Ok(moments)
}

/// The pictures are opaque.
fn colours(pixels: &Pixmap) -> impl Iterator<Item = [u8; 3]> {
    pixels.pixels().iter().map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
}

/// One palette for all frames, so that nothing flickers.
struct Palette {
    colours: Vec<[u8; 3]>,
    known: HashMap<[u8; 3], u8>,
}

impl Palette {
    fn new(samples: &[Pixmap]) -> Palette {
        let mut counts = HashMap::<[u8; 3], usize>::new();
        samples.iter().flat_map(colours).for_each(|colour| *counts.entry(colour).or_default() += 1);
        let mut ranked: Vec<_> = counts.into_iter().collect();
        ranked.sort_by_key(|&(colour, count)| (std::cmp::Reverse(count), colour));
        let mut colours: Vec<[u8; 3]> = ranked.iter().map(|entry| entry.0).collect();
        if colours.len() > usize::from(UNCHANGED) {
            let rest = colours.split_off(EXACT_COLOURS);
            let rgba: Vec<u8> = rest.iter().flat_map(|&[red, green, blue]| [red, green, blue, 255]).collect();
            let learnt = NeuQuant::new(1, usize::from(UNCHANGED) - EXACT_COLOURS, &rgba).color_map_rgb();
            colours.extend(learnt.as_chunks::<3>().0);
        }
        // The index that means "unchanged" must lie within the table.
        colours.resize(usize::from(UNCHANGED) + 1, colours[0]);
        Palette { colours, known: HashMap::new() }
    }

    fn index(&mut self, colour: [u8; 3]) -> u8 {
        let distance = |index: &u8| -> u32 {
            let pairs = self.colours[usize::from(*index)].into_iter().zip(colour);
            pairs.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
        };
        *self.known.entry(colour).or_insert_with(|| (0..UNCHANGED).min_by_key(distance).unwrap_or(0))
    }
}

//! The value of `--steps`.

use anyhow::{Context, Result, bail, ensure};

/// The most steps that can be listed.
const MOST: usize = 100_000;

/// The steps as given, or none for all the whole ones.
#[derive(Clone)]
pub struct Steps(Option<Vec<f64>>);

impl Steps {
    /// Reads `all`, or a list of steps and of ranges of whole steps, such as `0-3,3.5,4`.
    pub fn parse(text: &str) -> Result<Steps> {
        const HOW: &str = "write all, a range such as 0-3, or a list such as 0,0.5,1";
        if text == "all" {
            return Ok(Steps(None));
        }
        let mut steps = Vec::new();
        for item in text.split([',', ' ']).filter(|item| !item.is_empty()) {
            if let Some((first, last)) = item.split_once('-') {
                let (first, last) = first.parse::<u32>().ok().zip(last.parse::<u32>().ok()).context(HOW)?;
                ensure!(first <= last, "the range {item} runs backwards");
                steps.extend((first..=last).take(MOST + 1).map(f64::from));
            } else {
                steps.push(item.parse().ok().filter(|step: &f64| step.is_finite()).context(HOW)?);
            }
            ensure!(steps.len() <= MOST, "that is more than {MOST} steps");
        }
        ensure!(!steps.is_empty(), HOW);
        Ok(Steps(Some(steps)))
    }

    /// The steps of a figure whose last is `end`. There is at least one.
    pub fn within(&self, end: f64) -> Result<Vec<f64>> {
        let Some(steps) = &self.0 else { return Ok((0..=end as u32).map(f64::from).collect()) };
        if let Some(step) = steps.iter().find(|step| **step > end) {
            bail!("--steps: there is no step {step}, since this figure ends at {end}");
        }
        Ok(steps.clone())
    }
}

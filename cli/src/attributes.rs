//! A figure's attributes, from `NAME=VALUE`, `NAME=@FILE` and links.

use anyhow::{Context, Result, anyhow, bail, ensure};
use cgviz::{figure::reference, input, words::Lang};
use std::{fs::File, io::Read};

/// Larger files are refused by their readers, which need only the start to say so.
const LARGEST_READ: u64 = 1 << 28;

/// Names and values, each name once.
pub type Attributes = Vec<(String, String)>;

/// Reads the arguments in order, so that later ones win.
pub fn read(arguments: &[String]) -> Result<Attributes> {
    let mut attributes = Attributes::new();
    for argument in arguments {
        let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '-');
        let pairs = match (argument.split_once('=').filter(|pair| is_name(pair.0)), argument.split_once('#'))
        {
            (Some((name, text)), _) => vec![(name.into(), value(name, text)?)],
            (None, Some((_, fragment))) => link(fragment)?,
            (None, None) => {
                let start: String = argument.chars().take(60).collect();
                bail!("“{start}” is neither NAME=VALUE nor a link with a #. A value with spaces needs quotes")
            }
        };
        pairs.into_iter().for_each(|(name, text)| set(&mut attributes, &name, text));
    }
    Ok(attributes)
}

pub fn set(attributes: &mut Attributes, name: &str, text: String) {
    attributes.retain(|pair| pair.0 != name);
    attributes.push((name.into(), text));
}

pub fn get<'a>(attributes: &'a Attributes, name: &str) -> Option<&'a str> {
    attributes.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1.trim())
}

fn value(name: &str, text: &str) -> Result<String> {
    let Some(path) = text.strip_prefix('@').filter(|_| name != "caption") else { return Ok(text.into()) };
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LARGEST_READ).read_to_end(&mut bytes))
        .with_context(|| format!("{name}: cannot read {path}"))?;
    let text = input::decode(&bytes).map_err(|cause| anyhow!("{name}: {path}: {}", cause.plain(Lang::En)))?;
    // An empty text would mean that no file was given.
    ensure!(!text.trim().is_empty(), "{name}: {path} is empty");
    Ok(text)
}

/// The attributes in a link's fragment. As on the page, other keys are left out.
fn link(fragment: &str) -> Result<Attributes> {
    let mut pairs: Attributes = form_urlencoded::parse(fragment.as_bytes()).into_owned().collect();
    let scene = get(&pairs, "scene");
    ensure!(
        scene.is_some() || get(&pairs, "tour").is_none(),
        "the link names a stop of a tour, not a figure. Open it, and use Copy link under Share and export"
    );
    if get(&pairs, "version").and_then(|text| text.parse::<f64>().ok()).is_some_and(|version| version > 1.0) {
        eprintln!("cgviz: note: {}", Lang::En.sentence("share.newer").unwrap_or_default());
    }
    let known = reference::attributes(scene.unwrap_or_default());
    pairs.retain(|pair| known.contains(&pair.0.as_str()));
    Ok(pairs)
}

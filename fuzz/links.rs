//! Reads links, and mutates them with the names that the scenes declare, so no seeds are needed.

#![expect(deprecated, reason = "only `SCENES` tells the kind of each attribute")]

use cgviz::figure::SHARED;
use cgviz::linalg::Random;
use cgviz::scenes::{SCENES, kit::Kind};

const NUMBERS: &str =
    "0 0 1 1 -1 2 3 -2 7 0.5 1/3 1e-8 1e8 1e16 1e-160 1e160 1e-300 1e300 5e-324 1e308 -1e308";
const TERMS: &str =
    "x y x^2 y^2 xy x^4 -x^2 1/x x^y abs(x) log(x) sqrt(y) exp(x) exp(exp(y)) tan(9x) max(x,y)";
const TEXTS: &[&str] = &[
    "",
    "ru",
    "fa",
    "powell",
    "3",
    "numbers facts problem options",
    "main statement components bounds",
    "parabolas real round",
    "factor formulas betas table",
    "max 6x1+2x1x2-2x2-2x1^2-x2^2",
    "4x+3y=24; 3x+4y=30",
    "\\(\\frac{x_1}{\\sqrt 2}\\) \\(",
    "<img src=x onerror=\"a\">%26lt;",
    "$\\b{x}^{\\frac{1}{2}$ %1 \u{1}\u{2}",
    "file:<u>",
    "1 1:0.5 2:1\n-1 1:2\n1 2:-1",
    "<u>,$v,label\n1,2,<a>\n3,1,\"b\"\n0,0,<a>",
    "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 2\n2 1 -1\n2 2 2\n3 3 1",
];

/// The pairs of a fragment, last first, since the last of a repeated key counts. Only `&` and `#` need
/// an escape here, which spares the fuzzer from spelling the others.
pub fn pairs(fragment: &str) -> Vec<(&str, String)> {
    let pairs = fragment.rsplit('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs.map(|(name, value)| (name, value.replace("%26", "&").replace("%23", "#"))).collect()
}

/// The value of a key.
pub fn value<'a>(pairs: &'a [(&str, String)], name: &str) -> Option<&'a str> {
    pairs.iter().find(|pair| pair.0 == name).map(|pair| &*pair.1)
}

/// The link with one attribute of its last address set, or nothing if libFuzzer should mutate its bytes.
pub fn mutate(link: &str, seed: u32) -> Option<String> {
    let random = &mut Random::new(seed.into());
    let (earlier, fragment) = link.split_at(link.rfind('#').map_or(0, |at| at + 1));
    let given = pairs(fragment);
    let scene = value(&given, "scene");
    let spec = SCENES.iter().find(|spec| Some(spec.name) == scene).unwrap_or(&SCENES[0]);
    let (name, text) = match random.below(40) {
        0..12 => return None,
        12 => return Some(format!("{link}#{fragment}")),
        13 => return Some(format!("scene={}&open=numbers facts", pick(random, SCENES).name)),
        14..17 => ("preset", pick(random, spec.presets).0.into()),
        17..19 => ("drag", random.below(7).to_string()),
        19..21 => ("step", (random.below(40) as f64 / 4.0).to_string()),
        kind => {
            let param = pick(random, if kind < 24 { SHARED } else { spec.params });
            (param.name, sample(random, param.name, param.kind))
        }
    };
    let others = fragment.split('&').filter(|pair| pair.split('=').next() != Some(name));
    Some(format!("{earlier}{}&{name}={text}", others.collect::<Vec<_>>().join("&")))
}

fn pick<'a, T>(random: &mut Random, all: &'a [T]) -> &'a T {
    &all[random.below(all.len())]
}

fn word(random: &mut Random, words: &'static str) -> &'static str {
    pick::<&str>(random, &words.split(' ').collect::<Vec<_>>())
}

fn several(count: usize, between: &str, mut one: impl FnMut(usize) -> String) -> String {
    (0..count).map(&mut one).collect::<Vec<_>>().join(between)
}

/// A value that is likely to be accepted.
fn sample(random: &mut Random, name: &str, kind: Kind) -> String {
    let order = if name.starts_with("view") { 4 } else { *pick(random, &[1, 2, 2, 2, 2, 3, 3, 4]) };
    match kind {
        Kind::Text if name == "f" => {
            several(order, "+", |_| [word(random, NUMBERS), word(random, TERMS)].join("*"))
        }
        Kind::Text | Kind::Button => pick(random, TEXTS).to_string(),
        Kind::Source if random.below(2) == 0 => pick(random, TEXTS).to_string(),
        Kind::Matrix | Kind::Source => {
            let cells: Vec<_> = (0..order * order).map(|_| word(random, NUMBERS)).collect();
            let diagonal = random.below(3) == 0;
            let cell = |i: usize, j: usize| match diagonal && i != j {
                true => "0",
                false => cells[i.min(j) * order + i.max(j)],
            };
            several(order, ";", |i| several(order, " ", |j| cell(i, j).into()))
        }
        Kind::Vector => several(order, " ", |_| word(random, NUMBERS).into()),
        Kind::Number(low, high) if random.below(3) == 0 => format!("{:e}", pick(random, &[low, high])),
        Kind::Number(..) => word(random, NUMBERS).into(),
        Kind::Whole(low, _) => (low as usize + pick(random, &[0, 1, 2, 5, 24, 48])).to_string(),
        Kind::Switch => (random.below(3) > 0).to_string(),
        Kind::Choice(_, names) => pick(random, names).to_string(),
        Kind::Set(_, names) => several(order - 1, " ", |_| pick(random, names).to_string()),
    }
}

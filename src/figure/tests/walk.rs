//! A seeded random walk of edits, drags and resizes with extreme values: no panic and no NaN.

use super::common::{Element, presets};
use crate::geometry::{point, vector};
use crate::kit::ParamKind;
use crate::linalg::Random;
use crate::scenes::SPECS;

const MATRICES: &[&str] = &[
    "1 0; 0 1e16",
    "1 1; 1 1",
    "0 0; 0 0",
    "1 0; 0 -1",
    "-2 0; 0 -3",
    "1 0; 0 0",
    "1 0; 0 1",
    "1e300 0; 0 1e300",
    "1e-300 0; 0 1e-290",
    "1e-200 0; 0 1e200",
    "1 0.9999999999999999; 0.9999999999999999 1",
    "0 1; 1 0",
    "3 4; 0 6",
    "1 0 0; 0 1e12 0; 0 0 1",
    "1 1 0; 1 1 0; 0 0 -1",
    "2 1 0; 1 2 1; 0 1 2",
    "5",
    "1 2; 3",
    "",
];
const VECTORS: &[&str] = &[
    "0 0",
    "2 1",
    "1 1",
    "1e308 -1e308",
    "1e-320 0",
    "1e150 1",
    "1e-170 3e-170",
    "1e12 1e12",
    "0 0 0",
    "1 2 3",
    "1e200 0 1",
    "0",
    "1",
    "-1e300",
    "x",
    "",
];
const FORMULAS: &[&str] = &[
    "x+y",
    "0",
    "log(x)+y^2",
    "1/x",
    "1/(xy)",
    "abs(x)+y^2",
    "exp(exp(x+y))",
    "sqrt(-1-x^2-y^2)",
    "x^2-y^2",
    "tan(50x)+y",
    "1e300(x^2+y^2)",
    "1e-300 x^2",
    "x",
    "-x^2",
    "sqrt(x)",
    "x^y",
    "(",
    "",
];
const SIZES: &[f64] = &[0.0, 8.0, 40.0, 320.0, 700.0, 1600.0];

#[test]
fn no_walk_panics_or_draws_nan() {
    // WALKS=50 cargo test --release walks for longer.
    let rounds = std::env::var("WALKS").map_or(1, |rounds| rounds.parse().unwrap());
    let links = presets();
    for (seed, link) in links.iter().cycle().take(rounds * links.len()).enumerate() {
        let (mut random, mut element) =
            (Random::new(seed as u64), Element::new(&format!("{link}&open=facts numbers")));
        for _ in 0..24 {
            // A button can lead to another scene.
            let spec = SPECS.iter().find(|spec| spec.name == element.attributes["scene"]).unwrap();
            let mut pick = |count: usize| random.below(count);
            let panels = element.figure.current().unwrap().panels();
            match pick(11) {
                10 => {
                    let [first, second] = [(); 2].map(|()| panels[pick(panels.len())]);
                    element.set(&format!("panels={first} {second}"));
                }
                0 => element.resize(SIZES[pick(SIZES.len())], SIZES[pick(SIZES.len())]),
                1 => element.apply(element.figure.seek(pick(24) as f64 / 2.0)),
                2 => {
                    let panel = element.figure.pictures().next().map_or("", |(block, _)| block.id);
                    element.figure.hover(Some((panel, point(100.0, 60.0))));
                    element.apply(element.figure.zoom(
                        panel,
                        [1e-9, 0.1, 30.0, 1e9][pick(4)],
                        point(90.0, 70.0),
                        vector(0.0, 0.0),
                    ));
                }
                3 | 4 if !element.handles().is_empty() => {
                    let handles = element.handles();
                    let [from, onto] = [(); 2].map(|()| &handles[pick(handles.len())].1);
                    element.drag(
                        &from.name,
                        &[vector(pick(4000) as f64 - 2000.0, pick(600) as f64 - 300.0), onto.at - from.at],
                        |_| {},
                    );
                }
                _ => {
                    let param = spec.params[pick(spec.params.len())];
                    let ends = |low: f64, high: f64| {
                        [
                            low,
                            (low + 1.0).min(high),
                            if param.feeds_work || param.name == "maxiter" { high.min(40.0) } else { high },
                        ]
                    };
                    let value = match param.kind {
                        ParamKind::Matrix | ParamKind::Source => MATRICES[pick(MATRICES.len())].into(),
                        ParamKind::Vector => VECTORS[pick(VECTORS.len())].into(),
                        ParamKind::Text => FORMULAS[pick(FORMULAS.len())].into(),
                        ParamKind::Number(low, high) | ParamKind::Whole(low, high) => {
                            format!("{:e}", ends(low, high)[pick(3)])
                        }
                        ParamKind::Switch => (pick(3) > 0).to_string(),
                        ParamKind::Choice(_, names) => names[pick(names.len())].into(),
                        ParamKind::Set(_, names) => {
                            (0..pick(4)).map(|_| names[pick(names.len())]).collect::<Vec<_>>().join(" ")
                        }
                        ParamKind::Button => String::new(),
                    };
                    element.edit(param.name, &value);
                }
            }
            let readouts: String = panels.iter().filter_map(|id| element.frame.readout(id)).collect();
            let all = element.svg() + &element.said() + &readouts;
            let flaw = ["NaN", "inf ", "inf\"", "infZ"].iter().find_map(|flaw| all.find(flaw));
            assert!(
                flaw.is_none(),
                "{:?}\n{}",
                element.attributes,
                all.lines().find(|line| line.contains("NaN") || line.contains("inf")).unwrap()
            );
            assert!(
                element.handles().iter().all(|(_, handle)| handle.at.is_finite())
                    && element.figure.current().is_some()
            );
        }
    }
}

//! docs/attributes.md against the declarations. Only its last column, and the remarks under each
//! list of panels, are written by hand.

use super::common::{Element, assert_file, path};
use crate::figure::SHARED;
use crate::kit::{Param, ParamKind, Place};
use crate::scenes::SPECS;
use crate::words::{Lang, Message, number};
use std::collections::BTreeSet;

fn code(names: &[&str]) -> String {
    names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" ")
}

fn table(params: &[Param], section: &str) -> String {
    let mut out = String::from("| Attribute | Values | Default | Meaning |\n| --- | --- | --- | --- |\n");
    for param in params.iter().filter(|param| !param.derived) {
        let values = match param.kind {
            ParamKind::Number(low, high) => format!("{} to {}", number::write(low), number::write(high)),
            ParamKind::Whole(low, high) => {
                format!("whole, {} to {}", number::write(low), number::write(high))
            }
            ParamKind::Choice(_, names) => format!("one of {}", code(names)),
            ParamKind::Set(_, names) => format!("any of {}", code(names)),
            ParamKind::Source => "file text".into(),
            kind => kind.name().into(),
        };
        let start = format!("| `{}` |", param.name);
        let meaning = section
            .lines()
            .find(|line| line.starts_with(&start))
            .and_then(|line| line.rsplit(" | ").next())
            .unwrap_or(" |");
        assert!(
            meaning.len() > 4,
            "docs/attributes.md does not say what {} means in {}",
            param.name,
            section.lines().next().unwrap()
        );
        out += &format!(
            "{start} {values} | {} | {meaning}\n",
            if param.default.is_empty() { "".into() } else { code(&[param.default]) }
        );
    }
    out
}

/// The paragraphs of a scene's section that stand between its panels and its presets.
fn remarks(section: &str) -> String {
    let after_panels =
        section.split("\n\n").skip_while(|paragraph| !paragraph.starts_with("Panels: ")).skip(1);
    after_panels
        .take_while(|paragraph| !paragraph.starts_with("| Preset"))
        .flat_map(|text| [text, "\n\n"])
        .collect()
}

#[test]
fn the_reference_lists_every_attribute_and_preset_as_declared() {
    let page = std::fs::read_to_string(path("docs/attributes.md")).unwrap();
    let section = |heading: &str| {
        page.split("\n## ")
            .find(|section| section.starts_with(heading))
            .unwrap_or_else(|| panic!("no section {heading}"))
    };
    let mut out = format!(
        "{}\n## Every scene\n\n{}",
        page.split("\n## ").next().unwrap(),
        table(SHARED, section("Every scene"))
    );
    for spec in SPECS {
        out += &format!(
            "\n## `{}`\n\n{}\nPanels: {}.\n\n{}| Preset | Shows |\n| --- | --- |\n",
            spec.name,
            table(spec.params, section(&code(&[spec.name]))),
            code(Element::new(&format!("scene={}&m=20&n=4", spec.name)).figure.current().unwrap().panels()),
            remarks(section(&code(&[spec.name]))),
        );
        for preset in spec.presets {
            out += &format!("| `{}` | {} |\n", preset.0, Message::named("preset", preset.0).plain(Lang::En));
        }
    }
    assert_file("docs/attributes.md", &out);
}

/// The element needs the names before the module has loaded, to define its properties.
#[test]
fn the_element_knows_every_attribute() {
    let list = |keep: &dyn Fn(&Param) -> bool, more: &[&'static str]| {
        let params = SPECS
            .iter()
            .flat_map(|spec| spec.params)
            .chain(SHARED)
            .filter(|param| !param.derived && keep(param));
        let names: BTreeSet<&str> = params.map(|param| param.name).chain(more.iter().copied()).collect();
        names.iter().map(|name| format!("  \"{name}\",\n")).collect::<String>()
    };
    let (all, problem) = (
        list(&|_| true, &["scene", "preset"]),
        list(&|param| param.kind.is_typed() && param.place != Place::Hidden, &[]),
    );
    let source = format!(
        "// Written from the declarations in src/scenes by `UPDATE=1 cargo test`.\n\n\
         /** The attributes of every scene. */\nexport const ATTRIBUTES = [\n{all}] as const;\n\n\
         /** Those that state a problem. */\nexport const PROBLEM: readonly string[] = [\n{problem}];\n"
    );
    assert_file("www/element/attributes.ts", &source);
}

#[test]
fn a_near_miss_is_told_from_the_hosts_own_attributes() {
    let meant = |name| crate::figure::reference::meant("descent", name);
    assert_eq!(
        ["methds", "method", "stpe", "contorls"].map(meant),
        ["methods", "methods", "step", "controls"].map(Some)
    );
    assert_eq!(["methods", "class", "style", "id", "data-step", "width"].map(meant), [None; 6]);
}

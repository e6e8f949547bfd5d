//! docs/attributes.md against the declarations. Only its last column is written by hand.

use crate::common::{assert_file, path};
use cgviz::figure::SHARED;
use cgviz::scenes::{
    SCENES,
    kit::{Kind, Param},
};
use cgviz::words::{Lang, Message, number};

fn code(names: &[&str]) -> String {
    names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" ")
}

fn table(params: &[Param], section: &str) -> String {
    let mut out = String::from("| Attribute | Values | Default | Meaning |\n| --- | --- | --- | --- |\n");
    for param in params.iter().filter(|param| !param.derived) {
        let values = match param.kind {
            Kind::Number(low, high) => format!("{} to {}", number::write(low), number::write(high)),
            Kind::Whole(low, high) => format!("whole, {} to {}", number::write(low), number::write(high)),
            Kind::Choice(_, names) => format!("one of {}", code(names)),
            Kind::Set(_, names) => format!("any of {}", code(names)),
            Kind::Source => "file text".into(),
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
    for spec in SCENES {
        out += &format!(
            "\n## `{}`\n\n{}\n| Preset | Shows |\n| --- | --- |\n",
            spec.name,
            table(spec.params, section(&code(&[spec.name])))
        );
        for preset in spec.presets {
            out += &format!("| `{}` | {} |\n", preset.0, Message::named("preset", preset.0).plain(Lang::En));
        }
    }
    assert_file("docs/attributes.md", &out);
}

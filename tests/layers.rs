//! Each layer uses only those that `lib.rs` declares before it.

use std::fs;
use std::path::{Path, PathBuf};

/// The source files under `path`, without the tests, which may draw on any layer.
fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        _ if path.file_stem().is_some_and(|stem| stem == "tests") => Vec::new(),
        Ok(folder) => folder.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// The first name of each path that starts at `crate::`, in groups too.
fn roots(code: &str) -> Vec<&str> {
    fn name(text: &str) -> &str {
        text.trim_start().split(|letter: char| !letter.is_alphanumeric()).next().unwrap()
    }
    let mut roots = Vec::new();
    for rest in code.split("crate::").skip(1) {
        roots.push(name(rest));
        let mut depth = 0;
        for (at, letter) in rest.char_indices() {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            match (depth, letter) {
                (0, _) => break,
                (1, '{' | ',') => roots.push(name(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    roots.retain(|root| !root.is_empty());
    roots
}

#[test]
fn paths_are_found_inside_groups() {
    assert_eq!(roots("use crate::{a::{x, y},\n b};\ncrate::c::f({d, e});"), ["a", "b", "c"]);
}

#[test]
fn every_layer_points_one_way() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = fs::read_to_string(source.join("lib.rs")).unwrap();
    let declared = root.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "));
    let layers: Vec<&str> = declared.map(|name| name.trim_end_matches(';')).collect();
    assert!(layers.len() > 10);
    for (i, layer) in layers.iter().enumerate().filter(|(_, layer)| **layer != "testing") {
        for file in files(source.join(layer)) {
            let text = fs::read_to_string(&file).unwrap();
            let code: Vec<&str> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
            // A released name is exported where it always was.
            let code = code.join("\n").replace("pub use crate::released", "");
            let later = roots(&code).into_iter().find(|root| layers[i + 1..].contains(root));
            assert_eq!(later, None, "{} uses a later layer", file.display());
        }
    }
}

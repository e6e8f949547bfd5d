//! Joins the catalogues in `words/`, and lists how many values each sentence takes, for `say!` to check.

use std::collections::BTreeMap;
use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=words");
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let out = Path::new(&out);
    // For each key, the slots of its sentence in each language that has one.
    let (mut slots, mut languages) = (BTreeMap::<String, Vec<u32>>::new(), 0);
    for folder in fs::read_dir("words")? {
        let folder = folder?;
        if !folder.file_type()?.is_dir() {
            continue;
        }
        let catalogue = joined(&folder.path())?;
        for (key, sentence) in catalogue.lines().filter_map(|line| line.split_once(" = ")) {
            slots.entry(key.to_string()).or_default().push(last_slot(sentence));
        }
        languages += 1;
        fs::write(out.join(folder.file_name()).with_extension("txt"), catalogue)?;
    }
    slots.retain(|_, counts| counts.len() >= languages);
    let most = slots.iter().filter_map(|(key, counts)| Some((key, counts.iter().max()?)));
    fs::write(out.join("slots.rs"), format!("&{:?}", Vec::from_iter(most)))
}

/// The `key = sentence` lines of one language's files, in the order of their names.
fn joined(folder: &Path) -> io::Result<String> {
    let mut files = fs::read_dir(folder)?.map(|file| Ok(file?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "txt"));
    files.sort();
    let mut catalogue = String::new();
    for file in files {
        let text = fs::read_to_string(file)?;
        let entries = text.lines().filter(|line| !line.starts_with('#') && line.contains(" = "));
        catalogue.extend(entries.flat_map(|line| [line, "\n"]));
    }
    Ok(catalogue)
}

/// The highest `n` of a `%n` in `sentence`.
fn last_slot(sentence: &str) -> u32 {
    sentence.split('%').skip(1).filter_map(|rest| rest.chars().next()?.to_digit(10)).max().unwrap_or(0)
}

//! The files of the repository that tests read, or write from the code.

use std::{env, fs, path::PathBuf};

pub(crate) fn path(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// The text of a file; empty if there is none.
pub(crate) fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_default().replace("\r\n", "\n")
}

/// Compares a generated file with the committed one. `UPDATE=1 cargo test` rewrites it instead.
pub(crate) fn assert_file(name: &str, content: &str) {
    if env::var_os("UPDATE").is_some() {
        return fs::write(path(name), content).unwrap();
    }
    let committed = read(name);
    let difference = committed.lines().zip(content.lines()).find(|(old, new)| old != new);
    assert!(
        committed == content,
        "{name} differs at {difference:#?}; if that is right, run UPDATE=1 cargo test"
    );
}

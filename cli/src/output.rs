//! Writing a file whole or not at all.

use anyhow::{Context, Result};
use std::io::{self, Write};
use std::{fs, path::Path};

/// Writes to `path`, or else to the standard output. A file that was there stays until the new one is whole.
pub fn write(path: Option<&Path>, bytes: &[u8]) -> Result<()> {
    match path {
        Some(path) => replace(path, bytes).with_context(|| format!("cannot write {}", path.display())),
        None => match io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()) {
            // The reader has had all that it wants.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            written => written.context("cannot write the output"),
        },
    }
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A device or a pipe is written to, and a link is followed: neither is replaced.
    if fs::metadata(path).is_ok_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    // Made by hand, it has the permissions of any new file, and its errors name no temporary path.
    let mut file =
        tempfile::Builder::new().prefix(".cgviz-").make_in(folder, |name| fs::File::create_new(name))?;
    file.write_all(bytes)?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}

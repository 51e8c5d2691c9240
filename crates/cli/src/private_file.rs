//! Writes a file that holds secrets: with mode 0600, and whole or not at all.

use std::{fs::File, io::Write, path::Path};

use anyhow::{Context, Result};
use tempfile::NamedTempFile;

pub(crate) fn write(path: &Path, contents: &[u8]) -> Result<()> {
    let mut file = begin(path)?;
    file.write_all(contents).with_context(|| failure(path))?;
    finish(file, path)
}

/// A file that becomes `path` at [`finish`].
pub(crate) fn begin(path: &Path) -> Result<NamedTempFile> {
    NamedTempFile::new_in(folder_of(path)).with_context(|| failure(path))
}

pub(crate) fn finish(file: NamedTempFile, path: &Path) -> Result<()> {
    let finish = || {
        file.as_file().sync_all()?;
        file.persist(path)?;
        File::open(folder_of(path))?.sync_all()
    };
    finish().with_context(|| failure(path))
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

fn failure(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

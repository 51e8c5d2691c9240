//! Secrets, which the config names and never holds.

use std::path::Path;

use narthex_client::Secret;
use narthex_guard::internal::read_text;

use super::Sources;

/// The secret that `<key>_env` or `<key>_file` names. A file's path is relative to `folder`.
pub(super) fn named_secret(
    sources: &Sources,
    folder: &Path,
    key: &str,
    inline: &Option<Secret>,
    variable: Option<String>,
    path: Option<String>,
) -> Result<Option<Secret>, String> {
    match (inline, variable, path) {
        (Some(_), ..) => Err(format!(
            "{key}: a secret does not belong in this file; name it with `{key}_env` or `{key}_file`"
        )),
        (_, Some(_), Some(_)) => Err(format!("give one of `{key}_env` and `{key}_file`")),
        (_, Some(name), _) => match sources.env.get(&name).filter(|value| !value.is_empty()) {
            Some(value) => Ok(Some(Secret::from(value.as_str()))),
            None => Err(format!("{key}_env: the variable {name} is not set")),
        },
        (_, _, Some(path)) => {
            let text =
                read_text(&folder.join(&path)).map_err(|why| format!("{key}_file: {why}"))?;
            if text.trim().is_empty() {
                return Err(format!("{key}_file: {path} is empty"));
            }
            Ok(Some(text.trim_end_matches(['\r', '\n']).into()))
        }
        (None, None, None) => Ok(None),
    }
}

//! The admin key and the static keys, as the environment gives them.

use narthex_guard::{StartError, internal::read_text};
use narthex_identity::config::{MIN_STATIC_KEY_CHARS, SystemKeys};
use narthex_store::secrets::{Argon2Hash, Digest};

use super::Sources;

pub(super) fn read(sources: &Sources) -> Result<SystemKeys, StartError> {
    Ok(SystemKeys {
        admin: admin_key(sources)?,
        static_keys: static_keys(sources)?,
        multi_user: multi_user(sources)?,
    })
}

fn admin_key(sources: &Sources) -> Result<Option<Argon2Hash>, StartError> {
    const VARIABLE: &str = "NARTHEX_ADMIN_KEY";
    let (place, hash) = match (
        sources.path(None, "NARTHEX_ADMIN_KEY_FILE"),
        sources.var(VARIABLE),
    ) {
        (Some(path), _) => (path.display().to_string(), read_text(&path)?),
        (None, Some(hash)) => (VARIABLE.to_owned(), hash.to_owned()),
        (None, None) => return Ok(None),
    };
    let hash = hash.trim().parse();
    hash.map(Some).map_err(|why| StartError::at(place, why))
}

fn static_keys(sources: &Sources) -> Result<Vec<Digest>, StartError> {
    const VARIABLE: &str = "NARTHEX_API_KEYS";
    let keys = sources.var(VARIABLE).unwrap_or_default().split(',');
    let keys = keys.map(str::trim).filter(|key| !key.is_empty());
    let check = |(number, key): (usize, &str)| {
        if key.len() >= MIN_STATIC_KEY_CHARS && key.bytes().all(|b| b.is_ascii_graphic()) {
            return Ok(Digest::of(key));
        }
        let problem = format!(
            "key {number} must have {MIN_STATIC_KEY_CHARS} characters or more, in ASCII with no spaces"
        );
        Err(StartError::at(VARIABLE, problem))
    };
    (1..).zip(keys).map(check).collect()
}

fn multi_user(sources: &Sources) -> Result<Option<bool>, StartError> {
    const VARIABLE: &str = "NARTHEX_MULTI_USER";
    match sources
        .var(VARIABLE)
        .map(str::to_ascii_lowercase)
        .as_deref()
    {
        None => Ok(None),
        Some("1" | "true" | "yes" | "on") => Ok(Some(true)),
        Some("0" | "false" | "no" | "off") => Ok(Some(false)),
        Some(_) => Err(StartError::at(
            VARIABLE,
            "expected 1, true, yes, on, 0, false, no or off",
        )),
    }
}

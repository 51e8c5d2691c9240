//! The realms of the config file and of the realms file.

use std::{collections::BTreeMap, path::Path, sync::Arc};

use narthex_client::{RealmKind, RealmSettings};
use narthex_guard::{StartError, internal::read_text};
use narthex_identity::config::AccessConfig;
use narthex_realms::{Realm, RealmsConfig};
use serde::Deserialize;

use super::{
    Sources,
    file::{File, Source},
    secret::named_secret,
};

/// One item of the realms file.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Listed {
    kind: RealmKind,
    config: RealmSettings,
}

pub(super) fn build(
    sources: &Sources,
    source: &Source,
    file: &File,
    access: &AccessConfig,
) -> Result<RealmsConfig, StartError> {
    let mut realms = BTreeMap::new();
    let mut add = |settings: RealmSettings, folder: &Path| {
        let realm = Realm::new(read_in(settings, sources, folder)?)?;
        // The config can rely only on its own roles, since those of the API can be deleted.
        if let Some(role) = realm.roles().find(|role| !access.roles.contains_key(role)) {
            return Err(format!(
                "the role `{role}` is neither built in nor in the config"
            ));
        }
        match realms.insert(realm.id().clone(), Arc::new(realm)) {
            Some(other) => Err(format!("there are two realms with the id `{}`", other.id())),
            None => Ok(()),
        }
    };
    for (id, table) in &file.realms {
        let mut settings = table.get_ref().clone();
        let added = match settings.id.replace(id.clone()) {
            Some(other) if other != *id => Err("id: it differs from the table's name".to_owned()),
            _ => add(settings, &source.resolve(Path::new(""))),
        };
        added.map_err(|why| source.error(table, format!("realms.{id}: {why}")))?;
    }
    if let Some(path) = &file.realms_file {
        let path = source.resolve(path);
        for (number, Listed { kind, mut config }) in (1..).zip(read_list(&path)?) {
            let added = match config.kind.replace(kind) {
                Some(other) if other != kind => Err("it has two kinds".to_owned()),
                _ => add(config, path.parent().unwrap_or(&path)),
            };
            added
                .map_err(|why| StartError::at(path.display(), format!("realm {number}: {why}")))?;
        }
    }
    Ok(RealmsConfig { realms })
}

fn read_list(path: &Path) -> Result<Vec<Listed>, StartError> {
    let text = read_text(path)?;
    let mut json = serde_json::Deserializer::from_str(&text);
    let list = serde_path_to_error::deserialize(&mut json);
    let list = list.map_err(|error| StartError::at(path.display(), error))?;
    json.end()
        .map(|()| list)
        .map_err(|error| StartError::at(path.display(), error))
}

/// Puts the text of each variable and file in the place of its name.
fn read_in(
    mut settings: RealmSettings,
    sources: &Sources,
    folder: &Path,
) -> Result<RealmSettings, String> {
    let read = |key: &str, path: String| {
        read_text(&folder.join(path)).map_err(|why| format!("{key}_file: {why}"))
    };
    let text = |key: &str, inline: Option<String>, path: Option<String>| match (inline, path) {
        (Some(_), Some(_)) => Err(format!("give one of `{key}` and `{key}_file`")),
        (_, Some(path)) => read(key, path).map(Some),
        (inline, None) => Ok(inline),
    };
    let s = &mut settings;
    s.bind_password = named_secret(
        sources,
        folder,
        "bind_password",
        &s.bind_password,
        s.bind_password_env.take(),
        s.bind_password_file.take(),
    )?;
    s.client_secret = named_secret(
        sources,
        folder,
        "client_secret",
        &s.client_secret,
        s.client_secret_env.take(),
        s.client_secret_file.take(),
    )?;
    s.ca = text("ca", s.ca.take(), s.ca_file.take())?;
    s.idp_metadata = text(
        "idp_metadata",
        s.idp_metadata.take(),
        s.idp_metadata_file.take(),
    )?;
    Ok(settings)
}

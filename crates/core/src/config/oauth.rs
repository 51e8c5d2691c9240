//! The OAuth clients that the config declares, and what unknown ones may do.

use std::path::Path;

use narthex_client::{ClientId, ClientSettings, ClientSource};
use narthex_guard::{StartError, internal::read_text};
use narthex_identity::config::{AccessConfig, TokenConfig};
use narthex_oauth::{ClientRow, OAuthConfig};
use narthex_policy::RoleName;
use reqwest::Certificate;

use super::{
    Sources,
    file::{File, Source},
    secret::named_secret,
};

pub(super) fn build(
    sources: &Sources,
    source: &Source,
    file: &File,
    access: &AccessConfig,
    tokens: &TokenConfig,
) -> Result<OAuthConfig, StartError> {
    let mut clients = vec![(ClientRow::built_in().map_err(StartError::new)?, Vec::new())];
    for (id, table) in &file.clients {
        let client = declared(
            id,
            table.get_ref().clone(),
            sources,
            &source.resolve(Path::new("")),
            access,
            tokens,
        );
        clients.push(client.map_err(|why| source.error(table, format!("clients.{id}: {why}")))?);
    }
    let oauth = &file.oauth;
    let mut metadata_roots = Vec::new();
    if let Some(path) = &oauth.client_metadata_ca_file {
        let pem =
            read_text(&source.resolve(path.get_ref())).map_err(|why| source.error(path, why))?;
        let roots = Certificate::from_pem_bundle(pem.as_bytes())
            .ok()
            .filter(|roots| !roots.is_empty());
        metadata_roots = roots.ok_or_else(|| source.error(path, "expected certificates in PEM"))?;
    }
    Ok(OAuthConfig {
        clients,
        dynamic_registration: oauth.dynamic_registration,
        metadata_documents: oauth.client_metadata_documents,
        metadata_networks: oauth
            .client_metadata_networks
            .iter()
            .map(|network| network.0)
            .collect(),
        metadata_roots,
    })
}

fn declared(
    id: &ClientId,
    mut settings: ClientSettings,
    sources: &Sources,
    folder: &Path,
    access: &AccessConfig,
    tokens: &TokenConfig,
) -> Result<(ClientRow, Vec<RoleName>), String> {
    let (variable, path) = (settings.secret_env.take(), settings.secret_file.take());
    let secret = named_secret(sources, folder, "secret", &settings.secret, variable, path)?;
    let roles = settings.roles.take().unwrap_or_default();
    // The config can rely only on its own roles, since those of the API can be deleted.
    if let Some(role) = roles.iter().find(|role| !access.roles.contains_key(role)) {
        return Err(format!(
            "roles: `{role}` is neither built in nor in the config"
        ));
    }
    let mut client = ClientRow::by_admin(id.clone(), ClientSource::Config, &tokens.audience)?;
    if let Some(secret) = &secret {
        client.set_secret(secret)?;
    }

    client.apply(settings, &roles, access)?;
    Ok((client, roles))
}

//! What common apps need of their clients, and what to enter in each. The data is in `presets.toml`.

use std::{collections::BTreeMap, sync::LazyLock};

use narthex_client::{ClientClaim, ClientSettings, ClientSetup};
use serde::Deserialize;
use serde_json::Value;

use super::ClientRow;
use crate::{Clients, OAuth};

const ADMIN_GROUP: &str = "{admin_group}";

/// A test reads the file, so it cannot fail here.
static PRESETS: LazyLock<BTreeMap<String, Preset>> = LazyLock::new(|| read().unwrap_or_default());

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Preset {
    title: String,
    source: String,
    #[serde(default)]
    was_run: bool,
    callbacks: Vec<String>,
    after_sign_out: Option<Vec<String>>,
    backchannel_logout: Option<String>,
    #[serde(rename = "where")]
    instructions: String,
    settings: String,
    #[serde(default)]
    claims: BTreeMap<String, ClientClaim>,
}

fn read() -> Result<BTreeMap<String, Preset>, String> {
    let data: Value =
        toml::from_str(include_str!("../../presets.toml")).map_err(|why| why.to_string())?;
    serde_json::from_value(data).map_err(|why| why.to_string())
}

impl ClientRow {
    /// Gives `settings` what their preset has and they lack.
    pub(super) fn fill_from_preset(&mut self, settings: &mut ClientSettings) -> Result<(), String> {
        let Some(name) = settings.preset.take() else {
            return settings.admin_group.as_ref().map_or(Ok(()), |_| {
                Err("admin_group: it goes with a `preset`".to_owned())
            });
        };
        let names = || Vec::from_iter(PRESETS.keys().map(String::as_str)).join(", ");
        let preset = PRESETS
            .get(&name)
            .ok_or_else(|| format!("preset: expected one of {}", names()))?;
        let url = settings.url.clone().unwrap_or_else(|| self.url.clone());
        let url = url.ok_or("url: a preset takes the address at which people open the app")?;
        let at_url = |text: &String| text.replace("{url}", url.trim_end_matches('/'));
        let each_at_url = |texts: &Vec<String>| texts.iter().map(at_url).collect();

        let mut claims = preset.claims.clone();
        for cases in claims.values_mut().filter_map(|claim| claim.when.as_mut()) {
            // With no group named, nobody is an admin there. A default name would be anyone's to take.
            cases.retain_mut(|case| {
                let is_for_admins = case
                    .group
                    .as_ref()
                    .is_some_and(|group| group.as_str() == ADMIN_GROUP);
                if is_for_admins {
                    case.group.clone_from(&settings.admin_group);
                }
                !is_for_admins || case.group.is_some()
            });
        }
        settings.claims.get_or_insert(claims);
        settings
            .redirect_uris
            .get_or_insert(each_at_url(&preset.callbacks));
        settings.post_logout_redirect_uris.get_or_insert(
            preset
                .after_sign_out
                .as_ref()
                .map(each_at_url)
                .unwrap_or_default(),
        );
        settings
            .backchannel_logout_uri
            .get_or_insert(preset.backchannel_logout.as_ref().map(at_url));
        settings.name = settings.name.take().or(preset.title.parse().ok());
        self.options.preset = Some(name);
        Ok(())
    }
}

impl Clients<'_> {
    /// The name and the title of each preset.
    pub fn presets(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        PRESETS
            .iter()
            .map(|(name, preset)| (name.as_str(), preset.title.as_str()))
    }

    pub(super) fn setup_of(self, client: &ClientRow) -> Option<ClientSetup> {
        let name = client.options.preset.as_ref()?;
        let (preset, discovery) = (
            PRESETS.get(name)?,
            OAuth::new(self.identity, self.state).discovery(),
        );
        let discovery_url = format!(
            "{}/.well-known/openid-configuration",
            self.identity.config().public_url
        );
        let own = [
            ("discovery_url", discovery_url.as_str()),
            ("client_id", client.public_id.as_str()),
            ("client_secret", "CLIENT_SECRET"),
            ("url", client.url.as_deref()?.trim_end_matches('/')),
        ];
        let published = discovery
            .as_object()?
            .iter()
            .filter_map(|(key, value)| Some((key.as_str(), value.as_str()?)));
        let values = Vec::from_iter(published.chain(own));
        let fill = |text: &str| {
            values.iter().fold(text.to_owned(), |text, (key, value)| {
                text.replace(&format!("{{{key}}}"), value)
            })
        };
        Some(ClientSetup {
            preset: name.clone(),
            instructions: fill(&preset.instructions),
            settings: fill(&preset.settings),
            source: preset.source.clone(),
            was_run: preset.was_run,
        })
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_file_is_read() {
        assert!(super::read().unwrap().len() >= 20);
    }
}

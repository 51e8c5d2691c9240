//! The settings for services and their certificates.

use std::{collections::BTreeMap, path::Path};

use narthex_client::{Capability, Secret};
use narthex_guard::{StartError, internal::Period};
use narthex_pki::PkiConfig;
use reqwest::header::HeaderName;
use serde::Deserialize;
use toml::Spanned;

use super::{DAY, Sources, file::Source, secret::named_secret};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct ServicesTable {
    pub(super) certificate_ttl: Option<Period>,
    ca_ttl: Option<Period<60>>,
    certificate_header: Option<Spanned<String>>,
    credentials: BTreeMap<String, Spanned<String>>,
}

impl ServicesTable {
    pub(super) fn checked(
        &self,
        sources: &Sources,
        source: &Source,
    ) -> Result<PkiConfig, StartError> {
        Ok(PkiConfig {
            ca_ttl: self.ca_ttl.map_or(3650 * DAY, |period| period.0),
            credentials: self.credentials(sources, source)?,
        })
    }

    /// In lower case.
    pub(super) fn certificate_header(&self, source: &Source) -> Result<Option<String>, StartError> {
        let check = |name: &Spanned<String>| match name.get_ref().parse::<HeaderName>() {
            Ok(name) => Ok(name.to_string()),
            Err(_) => Err(source.error(
                name,
                "services.certificate_header: expected the name of a header",
            )),
        };
        self.certificate_header.as_ref().map(check).transpose()
    }

    fn credentials(
        &self,
        sources: &Sources,
        source: &Source,
    ) -> Result<BTreeMap<Capability, Secret>, StartError> {
        let mut credentials = BTreeMap::new();
        for (key, value) in &self.credentials {
            let refused = |why: String| source.error(value, format!("services.credentials: {why}"));
            let name = key
                .strip_suffix("_env")
                .or_else(|| key.strip_suffix("_file"))
                .unwrap_or(key);
            if !Capability::FOR_SECRETS.contains(&name) {
                let known = Capability::FOR_SECRETS.join(", ");
                return Err(refused(format!(
                    "unknown key `{key}`, expected one of {known}, with `_env` or `_file`"
                )));
            }
            let named = |suffix| {
                self.credentials
                    .get(&format!("{name}{suffix}"))
                    .map(|text| text.get_ref().clone())
            };
            let (folder, inline) = (source.resolve(Path::new("")), named("").map(Secret::from));
            let secret = named_secret(
                sources,
                &folder,
                name,
                &inline,
                named("_env"),
                named("_file"),
            )
            .map_err(refused)?;
            let capability = name.parse().map_err(StartError::new)?;
            credentials.extend(secret.map(|secret| (capability, secret)));
        }
        Ok(credentials)
    }
}

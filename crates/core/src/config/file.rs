//! The config file's shape, and errors that point into it.

use std::{
    collections::BTreeMap,
    fmt::Display,
    ops::Range,
    path::{Path, PathBuf},
    time::Duration,
};

use narthex_client::{
    Algorithm, ClientId, ClientSettings, Lifetime, Name, RealmId, RealmSettings, RegistrationMode,
    SessionLimits, TwoFactorSettings, Username,
};
use narthex_guard::{
    StartError,
    internal::{Period, read_text},
};
use narthex_identity::{BaseUrl, check_session_limits, config::TokenConfig};
use narthex_policy::{Access, Pattern, Permission, RoleName, TokenScopes};
use narthex_store::Error;
use serde::Deserialize;
use toml::Spanned;

use super::{
    DAY, Tls,
    apps::AppTable,
    brand::PagesTable,
    services::ServicesTable,
    smtp::SmtpTable,
    values::{Listen, Network},
};

/// The file's text. With no file, it is empty.
pub(super) struct Source {
    path: PathBuf,
    text: String,
}

impl Source {
    pub(super) fn read(path: Option<&Path>) -> Result<Self, StartError> {
        Ok(Self {
            text: path.map(read_text).transpose()?.unwrap_or_default(),
            path: path.map(Path::to_owned).unwrap_or_default(),
        })
    }

    pub(super) fn parse(&self) -> Result<File, StartError> {
        let document = toml::Deserializer::parse(&self.text);
        let document = document.map_err(|error| self.at(error.span(), error.message()))?;
        serde_path_to_error::deserialize(document).map_err(|error| {
            // `Spanned` passes its value through a field of its own, which means nothing to a reader.
            let path = error.path().to_string();
            let keys: Vec<_> = path
                .split('.')
                .filter(|key| !key.starts_with('$'))
                .collect();
            let problem = format!("{}: {}", keys.join("."), error.inner().message());
            self.at(error.inner().span(), problem)
        })
    }

    /// Whether it has nothing but white space and comments.
    pub(super) fn is_blank(&self) -> bool {
        let mut lines = self.text.lines().map(str::trim);
        lines.all(|line| line.is_empty() || line.starts_with('#'))
    }

    /// A path that the file gives is relative to the file.
    pub(super) fn resolve(&self, path: &Path) -> PathBuf {
        self.path.parent().unwrap_or(Path::new("")).join(path)
    }

    pub(super) fn error<T>(&self, value: &Spanned<T>, problem: impl Display) -> StartError {
        self.at(Some(value.span()), problem)
    }

    fn at(&self, span: Option<Range<usize>>, problem: impl Display) -> StartError {
        let before = self.text.bytes().take(span.map_or(0, |span| span.start));
        let line = 1 + before.filter(|byte| *byte == b'\n').count();
        StartError::at(format!("{}:{line}", self.path.display()), problem)
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct File {
    pub(super) public_url: Option<BaseUrl>,
    pub(super) listen: Option<Listen>,
    pub(super) data_dir: Option<PathBuf>,
    pub(super) database_url: Option<Spanned<String>>,
    pub(super) database_url_env: Option<Spanned<String>>,
    pub(super) database_url_file: Option<Spanned<String>>,
    pub(super) trusted_proxies: Option<Vec<Network>>,
    pub(super) tls: Option<Tls>,
    pub(super) tokens: TokensTable,
    pub(super) registration: RegistrationTable,
    pub(super) audit: AuditTable,
    pub(super) metrics: MetricsTable,
    pub(super) permissions: BTreeMap<Permission, Spanned<PermissionTable>>,
    pub(super) roles: BTreeMap<RoleName, Spanned<RoleTable>>,
    pub(super) presets: BTreeMap<RoleName, PresetTable>,
    pub(super) extension: BTreeMap<Username, Spanned<TokenScopes>>,
    pub(super) apps: BTreeMap<String, Spanned<AppTable>>,
    pub(super) realms: BTreeMap<RealmId, Spanned<RealmSettings>>,
    pub(super) realms_file: Option<PathBuf>,
    pub(super) password_sign_in: Option<bool>,
    pub(super) clients: BTreeMap<ClientId, Spanned<ClientSettings>>,
    pub(super) oauth: OAuthTable,
    pub(super) services: ServicesTable,
    pub(super) smtp: Option<Spanned<SmtpTable>>,
    pub(super) pages: PagesTable,
    pub(super) two_factor: Option<TwoFactorSettings>,
    pub(super) sessions: Option<Spanned<SessionsTable>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct TokensTable {
    access_ttl: Option<Period>,
    refresh_ttl: Option<Period>,
    refresh_grace: Option<Period<0>>,
    browser_ttl: Option<Period>,
    algorithm: Option<Algorithm>,
    audience: Option<Spanned<Vec<Name>>>,
}

impl TokensTable {
    pub(super) fn checked(&self, source: &Source) -> Result<TokenConfig, StartError> {
        let audience = match &self.audience {
            None => vec!["narthex".to_owned()],
            Some(names) if names.get_ref().is_empty() => {
                return Err(source.error(names, "tokens.audience: expected one name or more"));
            }
            Some(names) => names.get_ref().iter().map(Name::to_string).collect(),
        };
        Ok(TokenConfig {
            access_ttl: self
                .access_ttl
                .map_or(Duration::from_secs(15 * 60), |p| p.0),
            refresh_ttl: self.refresh_ttl.map_or(7 * DAY, |p| p.0),
            refresh_grace: self.refresh_grace.map_or(Duration::from_secs(10), |p| p.0),
            browser_ttl: self.browser_ttl.map_or(7 * DAY, |p| p.0),
            algorithm: self.algorithm,
            audience,
        })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SessionsTable {
    idle_timeout: Option<Period<60>>,
    max_lifetime: Option<Period<60>>,
    max_per_user: Option<u32>,
}

impl SessionsTable {
    pub(super) fn checked(&self) -> Result<SessionLimits, Error> {
        let lifetime = |period: Option<Period<60>>| {
            period
                .map(|it| Lifetime::try_from(it.0.as_secs() as i64))
                .transpose()
        };
        let limits = SessionLimits {
            idle_timeout: lifetime(self.idle_timeout)?,
            max_lifetime: lifetime(self.max_lifetime)?,
            max_per_user: self.max_per_user,
            ..SessionLimits::default()
        };
        check_session_limits(&limits).map(|()| limits)
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct RegistrationTable {
    pub(super) mode: Option<RegistrationMode>,
    pub(super) default_roles: Option<Vec<Spanned<RoleName>>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct OAuthTable {
    pub(super) dynamic_registration: bool,
    pub(super) client_metadata_documents: bool,
    pub(super) client_metadata_networks: Vec<Network>,
    pub(super) client_metadata_ca_file: Option<Spanned<PathBuf>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct MetricsTable {
    pub(super) listen: Option<Listen>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct AuditTable {
    pub(super) retention: Option<Period>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct PermissionTable {
    pub(super) description: String,
    pub(super) access: Option<Access>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RoleTable {
    pub(super) permissions: Vec<Spanned<Pattern>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PresetTable {
    pub(super) roles: Vec<Spanned<RoleName>>,
}

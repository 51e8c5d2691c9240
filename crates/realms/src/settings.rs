//! The checks on a realm's settings that hold for every kind.

use std::time::Duration;

use narthex_client::{RealmId, RealmKind, RealmSettings};
use narthex_guard::internal::Period;
use narthex_policy::RoleName;
use url::{Host, Url};

use crate::Realm;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

const COMMON_KEYS: &str = "id kind display_name login_hint logo_url auto_create default_roles \
                           group_map role_map attributes timeout trust_two_factor";
const LDAP_KEYS: &str = "trust_email server port use_tls start_tls ca bind_dn bind_password \
                         user_search_base user_filter group_search_base group_filter";
const OIDC_KEYS: &str = "issuer_url client_id client_secret redirect_uri scopes \
                         require_verified_email required_claims trust_amr trust_acr";
const SAML_KEYS: &str = "trust_email idp_metadata_url idp_metadata entity_id trust_amr trust_acr";

pub(super) fn check(settings: &RealmSettings) -> Result<(RealmId, RealmKind, Duration), String> {
    let id = settings.id.clone().ok_or("id: it is missing")?;
    if id.as_str() == RealmId::LOCAL {
        return Err("id: `local` is the realm of Narthex's own passwords".to_owned());
    }
    let (kind, own_keys) = match settings.kind {
        Some(kind @ RealmKind::Ldap) => (kind, LDAP_KEYS),
        Some(kind @ RealmKind::Oidc) => (kind, OIDC_KEYS),
        Some(kind @ RealmKind::Saml) => (kind, SAML_KEYS),
        _ => return Err("kind: expected `ldap`, `oidc` or `saml`".to_owned()),
    };
    let given = serde_json::to_value(settings).map_err(|error| error.to_string())?;
    for key in given.as_object().into_iter().flat_map(|map| map.keys()) {
        // Else an admin could have the server's own files and variables sent to a host of theirs.
        if key.ends_with("_env") || key.ends_with("_file") {
            return Err(format!(
                "{key}: only the config may name a variable or a file"
            ));
        }
        let mut known = COMMON_KEYS.split(' ').chain(own_keys.split(' '));
        if !known.any(|known| known == key) {
            return Err(format!("{key}: it is for another kind of realm"));
        }
    }
    let is_https = |url: &String| Url::parse(url).is_ok_and(|url| url.scheme() == "https");
    if !settings.logo_url.iter().all(is_https) {
        return Err("logo_url: expected an https URL".to_owned());
    }
    let timeout = settings.timeout.as_deref().map(str::parse::<Period>);
    let timeout = timeout
        .transpose()
        .map_err(|why| format!("timeout: {why}"))?;
    Ok((id, kind, timeout.map_or(DEFAULT_TIMEOUT, |period| period.0)))
}

pub(crate) fn required<'a>(key: &str, value: &'a Option<String>) -> Result<&'a str, String> {
    let value = value.as_deref().filter(|value| !value.trim().is_empty());
    value.ok_or_else(|| format!("{key}: it is missing"))
}

/// A URL that nobody on the way can answer for, since keys and secrets travel by it.
pub(crate) fn secure_url(key: &str, text: &str) -> Result<Url, String> {
    let is_private = |url: &Url| match (url.scheme(), url.host()) {
        ("https", Some(_)) => true,
        ("http", Some(Host::Domain(name))) => name == "localhost" || name.ends_with(".localhost"),
        ("http", Some(Host::Ipv4(address))) => address.is_loopback(),
        ("http", Some(Host::Ipv6(address))) => address.is_loopback(),
        _ => false,
    };
    let url = Url::parse(text).ok().filter(is_private);
    url.ok_or_else(|| {
        format!("{key}: expected an https URL, or http on loopback, and not {text:?}")
    })
}

/// Moves the secret out of `settings`.
pub(super) fn take_secret(settings: &mut RealmSettings) -> Option<narthex_client::Secret> {
    let bind_password = settings.bind_password.take();
    settings.client_secret.take().or(bind_password)
}

/// Whether a secret would go to the same party, by as safe a way, under both settings.
pub(super) fn same_address(a: &RealmSettings, b: &RealmSettings) -> bool {
    (a.kind, &a.server, a.port, &a.issuer_url) == (b.kind, &b.server, b.port, &b.issuer_url)
        && (a.use_tls, a.start_tls, &a.ca) == (b.use_tls, b.start_tls, &b.ca)
}

impl Realm {
    /// Whether a sign-in that the provider describes so counts as two factors.
    pub(crate) fn trusts_as_two_factors(&self, amr: &[String], acr: Option<&str>) -> bool {
        let mut methods = self.settings.trust_amr.iter().flatten();
        let mut classes = self.settings.trust_acr.iter().flatten();
        methods.any(|method| amr.contains(method))
            || classes.any(|class| Some(class.as_str()) == acr)
    }

    /// Each role that the settings name.
    pub fn roles(&self) -> impl Iterator<Item = &RoleName> {
        let mapped = self.settings.role_map.iter().flat_map(|map| map.values());
        let default = self.settings.default_roles.iter().flatten();
        default.chain(mapped.flat_map(|roles| &roles.0))
    }
}

//! A connection to a directory. Its errors are causes for the log.

use std::{collections::HashMap, sync::Arc};

use ldap3::{
    Ldap, LdapConnAsync, LdapConnSettings, LdapError, LdapResult, ResultEntry, Scope,
    SearchOptions, SearchResult, asn1::StructureTag,
};
use narthex_client::{RealmSettings, Secret};
use rustls::{ClientConfig, RootCertStore, crypto::aws_lc_rs};
use rustls_pki_types::{CertificateDer, pem::PemObject};
use url::Url;
use uuid::Uuid;

use crate::settings::required;

/// Active Directory's id: 16 bytes, the first three fields little-endian.
pub(super) const OBJECT_GUID: &str = "objectGUID";

// Result codes (RFC 4511, appendix A).
const SUCCESS: u32 = 0;
const SIZE_LIMIT_EXCEEDED: u32 = 4;
const REFERRAL: u32 = 10;
const NO_SUCH_OBJECT: u32 = 32;
/// What directories answer for a wrong password, or for an account that is locked or disabled.
const BIND_REFUSED: [u32; 5] = [19, 48, 49, 50, 53];

pub(super) struct Server {
    pub(super) url: Url,
    start_tls: bool,
    /// Without it, the system's certificates are trusted.
    tls: Option<Arc<ClientConfig>>,
    account: Option<(String, Secret)>,
}

impl Server {
    pub(super) fn new(settings: &RealmSettings) -> Result<Self, String> {
        let server = required("server", &settings.server)?;
        let start_tls = settings.start_tls.unwrap_or(false);
        let text = match settings.use_tls.unwrap_or(!start_tls) {
            _ if server.contains("://") => server.to_owned(),
            true => format!("ldaps://{server}"),
            false => format!("ldap://{server}"),
        };
        let is_bare = |url: &Url| {
            matches!(url.scheme(), "ldap" | "ldaps")
                && url.host_str().is_some_and(|host| !host.is_empty())
                && matches!((url.username(), url.path()), ("", "" | "/"))
        };
        let url = Url::parse(&text).ok().filter(is_bare);
        let mut url =
            url.ok_or("server: expected a host, or an `ldap://` or `ldaps://` URL of one")?;
        let use_tls = url.scheme() == "ldaps";
        if (use_tls && start_tls) || settings.use_tls.is_some_and(|given| given != use_tls) {
            return Err("`server`, `use_tls` and `start_tls` disagree; choose one way".to_owned());
        }
        let usual_port = if use_tls { 636 } else { 389 };
        let port = url.set_port(settings.port.or(url.port()).or(Some(usual_port)));
        port.map_err(|()| "port: the server cannot have one")?;
        let password = settings.bind_password.clone();
        let account = match (
            &settings.bind_dn,
            password.filter(|p| !p.expose().is_empty()),
        ) {
            (Some(dn), Some(password)) => Some((dn.clone(), password)),
            (None, None) => None,
            (Some(_), None) => {
                return Err("bind_password: `bind_dn` needs it, anew for a new address".to_owned());
            }
            (None, Some(_)) => return Err("bind_dn: it is missing".to_owned()),
        };
        let tls = settings.ca.as_deref().map(trusting).transpose()?;
        Ok(Self {
            url,
            start_tls,
            tls,
            account,
        })
    }

    pub(super) async fn connect(&self) -> Result<Connection, String> {
        let mut settings = LdapConnSettings::new().set_starttls(self.start_tls);
        if let Some(tls) = &self.tls {
            settings = settings.set_config(Arc::clone(tls));
        }
        let connected = LdapConnAsync::from_url_with_settings(settings, &self.url).await;
        let (driver, ldap) =
            connected.map_err(|error| format!("connecting to {}: {error}", self.url))?;
        // It ends when the handle is dropped, and its errors reach the handle too.
        tokio::spawn(driver.drive());
        let mut connection = Connection(ldap);
        self.bind_for_searching(&mut connection).await?;
        Ok(connection)
    }

    pub(super) async fn bind_for_searching(
        &self,
        connection: &mut Connection,
    ) -> Result<(), String> {
        let account = self.account.as_ref();
        let (dn, password) = account.map_or(("", ""), |(dn, password)| (dn, password.expose()));
        let bound = connection.0.simple_bind(dn, password).await;
        let bound = bound.and_then(LdapResult::success).map(drop);
        bound.map_err(|error| format!("binding as {dn:?}: {error}"))
    }
}

fn trusting(pem: &str) -> Result<Arc<ClientConfig>, String> {
    let mut roots = RootCertStore::empty();
    let certificates = CertificateDer::pem_slice_iter(pem.as_bytes()).flatten();
    if roots.add_parsable_certificates(certificates).0 == 0 {
        return Err("ca: expected one certificate or more, in PEM".to_owned());
    }
    let config = ClientConfig::builder_with_provider(aws_lc_rs::default_provider().into());
    let config = config
        .with_safe_default_protocol_versions()
        .map_err(|error| error.to_string())?;
    Ok(config
        .with_root_certificates(roots)
        .with_no_client_auth()
        .into())
}

/// Its clones share it, and their requests run side by side.
#[derive(Clone)]
pub(super) struct Connection(Ldap);

impl Connection {
    /// Whether the entry has this password. From then on, the connection is no longer the service's.
    pub(super) async fn accepts(&mut self, dn: &str, password: &Secret) -> Result<bool, String> {
        match self.0.simple_bind(dn, password.expose()).await {
            Ok(result) if result.rc == SUCCESS => Ok(!dn.is_empty()),
            Ok(result) if BIND_REFUSED.contains(&result.rc) => Ok(false),
            Ok(result) => Err(format!("binding as {dn:?}: {result}")),
            Err(error) => Err(format!("binding as {dn:?}: {error}")),
        }
    }

    /// Up to `limit` entries below `base`. References to other servers are skipped.
    pub(super) async fn search(
        &mut self,
        base: &str,
        filter: &str,
        attributes: &[&str],
        limit: u16,
    ) -> Result<Vec<Entry>, String> {
        let ldap = self
            .0
            .with_search_options(SearchOptions::new().sizelimit(limit.into()));
        let found = ldap.search(base, Scope::Subtree, filter, attributes).await;
        let failed = |error: LdapError| format!("searching below {base}: {error}");
        let SearchResult(entries, result) = found.map_err(failed)?;
        // A server's own, lower limit must not pass for the whole answer.
        if result.rc != SIZE_LIMIT_EXCEEDED || entries.len() < limit.into() {
            result.success().map_err(failed)?;
        }
        entries.into_iter().map(Entry::parse).collect()
    }

    /// One entry, unless it is missing or another server's.
    pub(super) async fn read(
        &mut self,
        dn: &str,
        attributes: &[&str],
    ) -> Result<Option<Entry>, String> {
        let found = self
            .0
            .search(dn, Scope::Base, "(objectClass=*)", attributes)
            .await;
        let failed = |error: LdapError| format!("reading {dn}: {error}");
        let SearchResult(mut entries, result) = found.map_err(failed)?;
        if !matches!(result.rc, REFERRAL | NO_SUCH_OBJECT) {
            result.success().map_err(failed)?;
        }
        entries.pop().map(Entry::parse).transpose()
    }
}

pub(super) struct Entry {
    pub(super) dn: String,
    /// By their names in lower case.
    attributes: HashMap<String, Vec<Vec<u8>>>,
}

impl Entry {
    /// The values that are text.
    pub(super) fn values(&self, name: &str) -> Vec<String> {
        let text = |value: &Vec<u8>| match <[u8; 16]>::try_from(&value[..]) {
            Ok(guid) if name.eq_ignore_ascii_case(OBJECT_GUID) => {
                Some(Uuid::from_bytes_le(guid).to_string())
            }
            _ => String::from_utf8(value.clone()).ok(),
        };
        let values = self.attributes.get(&name.to_ascii_lowercase());
        values.into_iter().flatten().filter_map(text).collect()
    }

    /// RFC 4511, section 4.5.2. The library's own reader panics on what is malformed.
    fn parse(entry: ResultEntry) -> Result<Self, String> {
        fn named(tag: StructureTag) -> Option<(String, Vec<StructureTag>)> {
            let [name, items] = <[_; 2]>::try_from(tag.expect_constructed()?).ok()?;
            Some((
                String::from_utf8(name.expect_primitive()?).ok()?,
                items.expect_constructed()?,
            ))
        }
        let attribute = |tag| {
            let (name, values) = named(tag)?;
            let values: Option<_> = values
                .into_iter()
                .map(StructureTag::expect_primitive)
                .collect();
            Some((name.to_ascii_lowercase(), values?))
        };
        let entry = named(entry.0).and_then(|(dn, attributes)| {
            let attributes = attributes
                .into_iter()
                .map(attribute)
                .collect::<Option<_>>()?;
            Some(Self { dn, attributes })
        });
        entry.ok_or_else(|| "the directory sent a malformed entry".to_owned())
    }
}

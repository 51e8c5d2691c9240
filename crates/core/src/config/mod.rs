//! Settings: from flags, then the environment, then one TOML file, then the defaults.

mod access;
mod apps;

mod brand;
mod file;
mod oauth;
mod realms;
mod secret;
mod services;
mod smtp;
mod system_keys;
mod values;

use std::{
    collections::HashMap,
    fmt::Display,
    net::{Ipv4Addr, Ipv6Addr, SocketAddr},
    path::{Path, PathBuf},
    str::FromStr,
    time::Duration,
};

pub use brand::{Brand, Logo};
use ipnet::IpNet;
use narthex_client::Secret;
use narthex_guard::{StartError, internal::read_text};
use narthex_identity::{BaseUrl, config::IdentityConfig};
use narthex_oauth::OAuthConfig;
use narthex_pki::PkiConfig;
use narthex_policy::Catalogue;
use narthex_realms::RealmsConfig;
use narthex_store::{
    StoreConfig,
    db::{Location, holds_password},
};
use serde::Deserialize;

use self::{
    apps::AppTable,
    file::{File, Source},
    values::Listen,
};

const DEFAULT_FILE: &str = "narthex.toml";
const DEFAULT_DATA_DIR: &str = "narthex-data";
const DEFAULT_LISTEN: SocketAddr = SocketAddr::new(std::net::IpAddr::V4(Ipv4Addr::LOCALHOST), 7420);
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// Where settings come from. Each flag beats its variable, which beats the file.
#[derive(Default)]
#[non_exhaustive]
pub struct Sources {
    /// `--config`
    pub config: Option<PathBuf>,
    /// `--data-dir`
    pub data_dir: Option<PathBuf>,
    /// `--listen`
    pub listen: Option<String>,
    /// `--public-url`
    pub public_url: Option<String>,
    /// `--database-url`
    pub database_url: Option<String>,
    /// The environment's variables. An empty one counts as unset.
    pub env: HashMap<String, String>,
    /// For a Narthex inside another program: that program's name as an app, and its permissions.
    /// Unless the file declares the app, it is at the public URL's origin.
    pub host_app: Option<(String, Option<Catalogue>)>,
}

/// The files of the server's certificate.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Tls {
    /// The certificate and its chain, in PEM.
    pub cert_file: PathBuf,
    /// Its private key, in PEM.
    pub key_file: PathBuf,
}

/// Settings that have been checked.
#[derive(Clone)]
pub struct Config {
    file: Option<PathBuf>,
    /// Whether there is no file, or one that sets nothing.
    is_blank: bool,
    listen: SocketAddr,
    metrics_listen: Option<SocketAddr>,
    tls: Option<Tls>,
    trusted_proxies: Vec<IpNet>,
    proxies_are_declared: bool,
    public_url_follows_port: bool,
    certificate_header: Option<String>,
    brand: Brand,
    pub(crate) store: StoreConfig,
    pub(crate) identity: IdentityConfig,
    pub(crate) oauth: OAuthConfig,
    pub(crate) realms: RealmsConfig,
    pub(crate) pki: PkiConfig,
}

impl Config {
    /// Reads and checks the settings. It opens no database and writes nothing.
    pub fn load(sources: &Sources) -> Result<Self, StartError> {
        let path = sources.path(sources.config.as_deref(), "NARTHEX_CONFIG");
        let path = path.or_else(|| Some(PathBuf::from(DEFAULT_FILE)).filter(|path| path.exists()));
        let source = Source::read(path.as_deref())?;
        let mut file = source.parse()?;

        let listen = sources.parse(&sources.listen, "--listen", "NARTHEX_LISTEN")?;
        let listen = listen
            .or(file.listen)
            .map_or(DEFAULT_LISTEN, |Listen(address)| address);
        let tls = file.tls.as_ref().map(|tls| Tls {
            cert_file: source.resolve(&tls.cert_file),
            key_file: source.resolve(&tls.key_file),
        });
        let public_url =
            sources.parse(&sources.public_url, "--public-url", "NARTHEX_PUBLIC_URL")?;
        let public_url = public_url.or(file.public_url.clone());
        let data_dir = sources.path(sources.data_dir.as_deref(), "NARTHEX_DATA_DIR");
        let data_dir = data_dir.or(file.data_dir.as_ref().map(|path| source.resolve(path)));
        let data_dir = data_dir.unwrap_or_else(|| DEFAULT_DATA_DIR.into());
        let database = database(sources, &source, &file)?;
        let (host_app, catalogue) = sources.host_app.clone().unzip();
        if let Some((name, url)) = host_app.zip(public_url.as_ref()) {
            file.apps
                .entry(name)
                .or_insert_with(|| AppTable::at(url.without_path()));
        }
        let access = access::build(&source, &file, catalogue.flatten())?;
        let tokens = file.tokens.checked(&source)?;
        let smtp = file.smtp.as_ref().map(|table| {
            let checked = table
                .get_ref()
                .checked(sources, &source.resolve(Path::new("")));
            checked.map_err(|why| source.error(table, format!("smtp: {why}")))
        });

        let smtp = smtp.transpose()?;
        let sessions = file.sessions.as_ref().map(|table| {
            table
                .get_ref()
                .checked()
                .map_err(|why| source.error(table, why))
        });
        let sessions = sessions.transpose()?;
        let brand = file.pages.checked(&source)?;
        let store = StoreConfig {
            names_database: database.is_some(),
            database: database.unwrap_or_else(|| Location::Sqlite(data_dir.join("narthex.db"))),
            data_dir,
            master_key_file: sources.path(None, "NARTHEX_MASTER_KEY_FILE"),
            audit_retention: file.audit.retention.map_or(365 * DAY, |period| period.0),
        };

        Ok(Self {
            file: path,
            is_blank: source.is_blank(),
            listen,
            metrics_listen: file.metrics.listen.map(|Listen(address)| address),
            public_url_follows_port: public_url.is_none(),
            proxies_are_declared: file.trusted_proxies.is_some(),
            trusted_proxies: match &file.trusted_proxies {
                Some(networks) => networks.iter().map(|network| network.0).collect(),
                None => loopback(),
            },
            certificate_header: file.services.certificate_header(&source)?,
            store,
            pki: file.services.checked(sources, &source)?,
            oauth: oauth::build(sources, &source, &file, &access, &tokens)?,
            realms: realms::build(sources, &source, &file, &access)?,
            identity: IdentityConfig {
                public_url: public_url
                    .unwrap_or_else(|| BaseUrl::local(tls.is_some(), listen.port())),
                name: brand.name.clone(),
                setup_token: sources.var("NARTHEX_SETUP_TOKEN").map(Secret::from),
                password_sign_in: file.password_sign_in.unwrap_or(true),
                registration: file.registration.mode,
                certificate_ttl: file.services.certificate_ttl.map(|period| period.0),
                two_factor: file.two_factor.clone(),
                sessions,
                system_keys: system_keys::read(sources)?,
                apps: apps::build(&source, &file, &access)?,
                tokens,
                access,
                smtp,
            },
            tls,
            brand,
        })
    }

    /// Refuses to take the place of `running` in a reload, if it has lost its file or differs in what only
    /// a start can change.
    pub(crate) fn ensure_may_replace(&self, running: &Self) -> Result<(), StartError> {
        if let Some(file) = &running.file
            && self.is_blank
            && !running.is_blank
        {
            let state = self.file.as_ref().map_or("is missing", |_| "sets nothing");
            let problem = format!("it {state}; to go back to the defaults, restart Narthex");
            return Err(StartError::at(file.display(), problem));
        }
        if (self.listen != running.listen && self.listen.port() != 0)
            || self.metrics_listen != running.metrics_listen
        {
            return Err(StartError::new(
                "a change of `listen` or `metrics.listen` takes a restart",
            ));
        }
        if !self.store.database.is_same(&running.store.database) {
            let problem = "a change of the database's URL takes a restart";
            return Err(StartError::at(&self.store.database, problem));
        }
        Ok(())
    }

    /// Whether both believe the same proxies about the same things.
    pub(crate) fn trusts_proxies_like(&self, other: &Self) -> bool {
        self.trusted_proxies == other.trusted_proxies
            && self.proxies_are_declared == other.proxies_are_declared
            && self.certificate_header == other.certificate_header
    }

    /// The file that was read, if any.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The address to listen on.
    pub fn listen(&self) -> SocketAddr {
        self.listen
    }

    /// Says which address was bound, which matters for port 0: the default public URL follows it.
    pub fn bound_to(&mut self, address: SocketAddr) {
        self.listen = address;
        if self.public_url_follows_port {
            self.identity.public_url = BaseUrl::local(self.tls.is_some(), address.port());
        }
    }

    /// Where browsers reach Narthex. It is the issuer of its JWTs.
    pub fn public_url(&self) -> &BaseUrl {
        &self.identity.public_url
    }

    /// The name and the logo that people see.
    pub fn brand(&self) -> &Brand {
        &self.brand
    }

    /// The certificate to serve with, if any.
    pub fn tls(&self) -> Option<&Tls> {
        self.tls.as_ref()
    }

    /// Whether a peer at `address` is believed about the requests that it forwards.
    #[inline]
    pub fn trusts_proxy(&self, address: std::net::IpAddr) -> bool {
        let mut networks = self.trusted_proxies.iter();
        networks.any(|network| network.contains(&address.to_canonical()))
    }

    /// Whether `address` is known to be a proxy. By default loopback is only believed, since
    /// programs on the same machine call from there too.
    pub fn is_declared_proxy(&self, address: std::net::IpAddr) -> bool {
        self.trusts_proxy(address)
            && (self.proxies_are_declared || self.certificate_header().is_some())
    }

    /// The header, in lower case, in which trusted proxies forward a client's certificate.
    pub fn certificate_header(&self) -> Option<&str> {
        self.certificate_header.as_deref()
    }

    /// Which database is used, without its password.
    pub fn database(&self) -> impl Display {
        &self.store.database
    }

    /// The address of the listener that serves `/metrics` to anyone, if there is one.
    pub fn metrics_listen(&self) -> Option<SocketAddr> {
        self.metrics_listen
    }
}

impl Sources {
    /// No flags, and this process's variables.
    pub fn from_env() -> Result<Self, StartError> {
        let mut sources = Self::default();
        for (name, value) in std::env::vars_os() {
            match (name.into_string(), value.into_string()) {
                (Ok(name), Ok(value)) => drop(sources.env.insert(name, value)),
                (Ok(name), Err(_)) if name.starts_with("NARTHEX_") => {
                    return Err(StartError::at(name, "it is not UTF-8"));
                }
                _ => {}
            }
        }
        Ok(sources)
    }

    fn var(&self, name: &str) -> Option<&str> {
        let value = self.env.get(name).map(|value| value.trim());
        value.filter(|value| !value.is_empty())
    }

    fn path(&self, flag: Option<&Path>, variable: &str) -> Option<PathBuf> {
        let path = flag.or_else(|| self.var(variable).map(Path::new));
        path.map(Path::to_owned)
    }

    /// A flag's or else its variable's value, with the name of whichever gave it.
    fn text<'a>(
        &'a self,
        value: &'a Option<String>,
        flag: &'a str,
        variable: &'a str,
    ) -> Option<(&'a str, &'a str)> {
        let from_flag = value.as_deref().map(|value| (flag, value));
        from_flag.or_else(|| Some((variable, self.var(variable)?)))
    }

    fn parse<T: FromStr<Err: Display>>(
        &self,
        value: &Option<String>,
        flag: &str,
        variable: &str,
    ) -> Result<Option<T>, StartError> {
        let parse = |(name, text): (_, &str)| text.parse().map_err(|why| StartError::at(name, why));
        self.text(value, flag, variable).map(parse).transpose()
    }
}

fn database(
    sources: &Sources,
    source: &Source,
    file: &File,
) -> Result<Option<Location>, StartError> {
    let given = sources.text(
        &sources.database_url,
        "--database-url",
        "NARTHEX_DATABASE_URL",
    );
    if let Some((name, url)) = given {
        let location = Location::parse(url, Path::new(""));
        return location.map(Some).map_err(|why| StartError::at(name, why));
    }
    let (key, url) = match (
        &file.database_url,
        &file.database_url_env,
        &file.database_url_file,
    ) {
        (None, None, None) => return Ok(None),
        (Some(url), None, None) if holds_password(url.get_ref()) => {
            let problem = "a password does not belong in this file; \
                           name the URL with `database_url_env` or `database_url_file`";
            return Err(source.error(url, problem));
        }
        (Some(url), None, None) => (url, url.get_ref().clone()),
        (None, Some(name), None) => {
            let unset = || source.error(name, format!("the variable {name} is not set"));
            (
                name,
                sources.var(name.get_ref()).ok_or_else(unset)?.to_owned(),
            )
        }
        (None, None, Some(path)) => {
            let text = read_text(&source.resolve(Path::new(path.get_ref())));
            (path, text.map_err(|error| source.error(path, error))?)
        }
        (_, Some(second), _) | (_, _, Some(second)) => {
            let problem = "give one of `database_url`, `database_url_env` and `database_url_file`";
            return Err(source.error(second, problem));
        }
    };
    let location = Location::parse(url.trim(), &source.resolve(Path::new("")));
    location.map(Some).map_err(|why| source.error(key, why))
}

fn loopback() -> Vec<IpNet> {
    let v4 = IpNet::new_assert(Ipv4Addr::LOCALHOST.into(), 8);
    vec![v4, IpNet::new_assert(Ipv6Addr::LOCALHOST.into(), 128)]
}

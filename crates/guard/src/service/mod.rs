//! The guard in an axum service.

mod caller;
pub(crate) mod decider;
mod layer;
mod offline;
mod online;
mod socket;
pub(crate) mod typed;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use narthex_policy::{Invalid, Role};

pub use self::{
    caller::{Caller, Resource},
    layer::Guarded,
    socket::{Event, Socket, SocketError, Topic, Topics},
    typed::Permissions,
};
use self::{decider::Decider, offline::Offline, online::Online};
use crate::{
    Clock, ProtectedResource, StartError, SystemClock, TrustSettings,
    permissions_file::read_permissions_file, trust::Trust,
};

/// A tower layer that lets a request through only with a good credential, and only as far as the
/// permissions file allows. Leave public routes outside it.
#[derive(Clone)]
pub struct Guard {
    decider: Arc<dyn Decider>,
    clock: Arc<dyn Clock>,
    resource: Option<Arc<ProtectedResource>>,
}

/// Sets up a [`Guard`] that decides by itself.
#[must_use]
pub struct Builder {
    settings: TrustSettings,
    app: Option<String>,
    permissions_file: Option<PathBuf>,
    roles: Vec<Result<Role, Invalid>>,
    clock: Arc<dyn Clock>,
}

impl Guard {
    /// A guard as the environment describes it. With no `AUTH_MODE` it fails.
    ///
    /// | Variable | Meaning |
    /// | --- | --- |
    /// | `AUTH_MODE`, `AUTH_ISSUER`, … | One for each field of [`TrustSettings`]. |
    /// | `AUTH_PERMISSIONS_FILE` | See [`Builder::permissions_file`]. |
    /// | `AUTH_APP` | See [`Builder::app`]. |
    /// | `AUTH_MODE=online`, `AUTH_SERVER_URL`, `AUTH_APP` | See [`Guard::online`]. |
    pub fn from_env() -> Result<Self, StartError> {
        Self::from_vars(|name| std::env::var(name).ok())
    }

    /// Like [`Guard::from_env`], with the variables that `var` gives.
    pub fn from_vars(var: impl Fn(&str) -> Option<String>) -> Result<Self, StartError> {
        let var = |name: &str| Some(var(name)?.trim().to_owned()).filter(|text| !text.is_empty());
        let (app, file) = (var("AUTH_APP"), var("AUTH_PERMISSIONS_FILE"));
        if var("AUTH_MODE").as_deref() != Some("online") {
            let builder = Self::builder(TrustSettings::from_vars(var)?);
            let permissions_file = file.map(PathBuf::from);
            return Builder {
                app,
                permissions_file,
                ..builder
            }
            .build();
        }
        match (var("AUTH_SERVER_URL"), app, file) {
            (Some(url), Some(app), None) => Self::online(&url, &app),
            (.., Some(_)) => Err(StartError::at(
                "AUTH_PERMISSIONS_FILE",
                "online, the server decides; give the file to the app in the server's config",
            )),
            _ => Err(StartError::at(
                "AUTH_MODE",
                "`online` needs AUTH_SERVER_URL and AUTH_APP",
            )),
        }
    }

    /// Starts on a guard that verifies an issuer's JWTs by itself.
    pub fn builder(settings: TrustSettings) -> Builder {
        Builder {
            settings,
            app: None,
            permissions_file: None,
            roles: Vec::new(),
            clock: Arc::new(SystemClock),
        }
    }

    /// A guard that asks the Narthex at `server_url`, which knows this service as `app`.
    ///
    /// It takes whatever that app does, API tokens and one-time tokens included, sees a revocation
    /// at the next request, and can check a resource with its tags.
    pub fn online(server_url: &str, app: &str) -> Result<Self, StartError> {
        Ok(Self::deciding_by(
            Online::new(server_url, app)?,
            Arc::new(SystemClock),
        ))
    }

    /// Has each refusal that another token could mend say where to get one, and with which scopes.
    #[must_use]
    pub fn protecting(self, resource: &ProtectedResource) -> Self {
        let resource = Some(Arc::new(resource.clone()));
        Self { resource, ..self }
    }

    #[doc(hidden)]
    pub fn deciding_by(decider: impl Decider, clock: Arc<dyn Clock>) -> Self {
        let decider = Arc::new(decider);
        Self {
            decider,
            clock,
            resource: None,
        }
    }
}

impl Builder {
    /// Holds each request, RPC method and topic against this YAML file.
    pub fn permissions_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.permissions_file = Some(path.into());
        self
    }

    /// Gives these permission patterns to a token whose roles claim has `name`.
    pub fn role(mut self, name: &str, patterns: &[&str]) -> Self {
        let patterns: Result<_, _> = patterns.iter().map(|pattern| pattern.parse()).collect();
        self.roles
            .push(name.parse().and_then(|name| Ok(Role::new(name, patterns?))));
        self
    }

    /// What the scopes of Narthex's tokens call this service: its audience unless given.
    pub fn app(mut self, name: impl Into<String>) -> Self {
        self.app = Some(name.into());
        self
    }

    /// Tells the time by `clock`, for tests.
    pub fn clock(mut self, clock: Arc<dyn Clock>) -> Self {
        self.clock = clock;
        self
    }

    /// Checks the settings and reads the files. An issuer that is down is no error.
    pub fn build(self) -> Result<Guard, StartError> {
        let app = self.app.unwrap_or_else(|| self.settings.audience.clone());
        let roles: Result<Vec<_>, _> = self.roles.into_iter().collect();
        let roles = roles.map_err(StartError::new)?;
        let file = self
            .permissions_file
            .map(|path| read_permissions_file(&path, &[]));
        let file = file.transpose()?;
        let trust = Trust::new(self.settings, Path::new(""), roles)?;
        trust.start("this service", &self.clock);
        // A service may well have no log yet, and this must not go unseen.
        if trust.checks_nothing() && !tracing::enabled!(tracing::Level::WARN) {
            eprintln!("warning: AUTHENTICATION IS OFF: the mode is `none`, so everyone passes");
        }
        let clock = Arc::clone(&self.clock);
        Ok(Guard::deciding_by(
            Offline {
                trust,
                file,
                app,
                clock,
            },
            self.clock,
        ))
    }
}

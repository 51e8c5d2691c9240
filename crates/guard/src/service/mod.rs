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
    sync::{Arc, Once},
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
    permissions_file::read_permissions_file, trust::Trust, warning::warn,
};

/// A tower layer that lets a request through only with a good credential, and only as far as the
/// permissions file allows. Leave public routes outside it, or have it
/// [apply the app's routes](Guard::apply_routes).
#[derive(Clone)]
pub struct Guard {
    decider: Arc<dyn Decider>,
    clock: Arc<dyn Clock>,
    resource: Option<Arc<ProtectedResource>>,
    applies_routes: bool,
    warned: Arc<Warned>,
}

/// Each warning is given once, however often the guard is cloned.
struct Warned {
    at_start: Once,
    by_server: Once,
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
    /// | `AUTH_APPLY_ROUTES=true` | See [`Guard::apply_routes`]. |
    pub fn from_env() -> Result<Self, StartError> {
        Self::from_vars(|name| std::env::var(name).ok())
    }

    /// Like [`Guard::from_env`], with the variables that `var` gives.
    pub fn from_vars(var: impl Fn(&str) -> Option<String>) -> Result<Self, StartError> {
        let var = |name: &str| Some(var(name)?.trim().to_owned()).filter(|text| !text.is_empty());
        const APPLY: &str = "AUTH_APPLY_ROUTES";
        match var(APPLY).map(|text| text.to_ascii_lowercase()).as_deref() {
            None | Some("0" | "false" | "no" | "off") => Self::deciding_as(var),
            Some("1" | "true" | "yes" | "on") => Self::deciding_as(var)?
                .apply_routes()
                .map_err(|why| StartError::at(APPLY, why)),
            Some(_) => Err(StartError::at(APPLY, "expected `true` or `false`")),
        }
    }

    fn deciding_as(var: impl Fn(&str) -> Option<String>) -> Result<Self, StartError> {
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

    /// Has the layer give the gate's answer to each request: by the app's `routes`, and where none
    /// speaks, by its permissions file or its default permissions. On a public route a stranger passes,
    /// as a [`Caller`] with no profile.
    ///
    /// It fails for a guard that decides by itself, which has no server to know the routes.
    pub fn apply_routes(self) -> Result<Self, StartError> {
        if !self.decider.knows_routes() {
            return Err(StartError::new(offline::NO_ROUTES));
        }
        Ok(Self {
            applies_routes: true,
            ..self
        })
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
            applies_routes: false,
            warned: Arc::new(Warned {
                at_start: Once::new(),
                by_server: Once::new(),
            }),
        }
    }

    fn warn_at_start(&self) {
        self.warned.at_start.call_once(|| {
            if let Some(left_out) = self.decider.warning().filter(|_| !self.applies_routes) {
                self.warn_of(&left_out);
            }
        });
    }

    /// Says that the layer leaves rules out, and how to have them applied.
    fn warn_of(&self, left_out: &str) {
        let way_out = match self.decider.knows_routes() {
            true => "call Guard::apply_routes or set AUTH_APPLY_ROUTES=true",
            false => "give it a permissions file",
        };
        warn(&format!(
            "Narthex's guard: {left_out}; {way_out}, or have each handler check its caller"
        ));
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
        let offline = Offline {
            trust,
            file,
            app,
            clock,
        };
        let guard = Guard::deciding_by(offline, self.clock);
        guard.warn_at_start();
        Ok(guard)
    }
}

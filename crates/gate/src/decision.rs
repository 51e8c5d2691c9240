//! Finds the app that a request is for, and decides whether it may pass.

use std::{borrow::Cow, net::IpAddr, ptr, sync::Arc};

use narthex_client::{Code, Secret};
use narthex_identity::{access::permit::require, apps::App};
use narthex_policy::{Ask, Demand, PermissionsFile, Reading, Route, Ruling, Scope, Target};
use narthex_store::{Error, Result};

use crate::{
    Credentials, Gate,
    caller::{CallerInfo, GateCaller},
};

/// With no route for it, a request is left to the app's permissions file or default permission.
static DEFAULT_DEMAND: Demand = Demand::new(None);

/// A request to one of the apps.
#[derive(Debug)]
pub struct GateRequest<'a> {
    pub(crate) app: Arc<App>,
    readings: Vec<Reading<'a>>,
}

/// A request that passed.
#[derive(Debug)]
pub struct GateAnswer {
    caller: Option<GateCaller>,
    /// Whether its bearer is Narthex's business, and must be kept from the app.
    pub bearer_is_ours: bool,
}

impl GateAnswer {
    /// Who made it, if anyone is known.
    pub fn caller_info(&self, app: &App) -> Option<CallerInfo<'_>> {
        self.caller.as_ref().map(|caller| caller.info(app))
    }
}

impl<'a> GateRequest<'a> {
    /// The app that it is for.
    pub fn app(&self) -> &Arc<App> {
        &self.app
    }

    /// The same, letting go of the request.
    pub fn into_app(self) -> Arc<App> {
        self.app
    }

    /// Each reading of its path, below the app's own.
    fn paths(&self) -> impl Iterator<Item = &[Cow<'a, str>]> {
        self.readings.iter().map(|reading| self.app.below(reading))
    }

    /// What the routes demand of it, under each reading of its path, the literal one first.
    fn demands(&self, method: &str) -> impl Iterator<Item = (&Demand, &Reading<'a>)> {
        self.readings.iter().flat_map(move |reading| {
            let routes = self.app.routes.find(method, self.app.below(reading));
            routes.filter_map(move |route| match route {
                Some(Route::Public) => None,
                Some(Route::Guarded(demand)) => Some((demand, reading)),
                _ => Some((&DEFAULT_DEMAND, reading)),
            })
        })
    }

    /// Whether it is for one of the paths that a proxy sends to Narthex itself.
    pub fn is_for_narthex(&self) -> bool {
        let is_ours = |pair: &[Cow<'_, str>]| {
            matches!(
                (&*pair[0], &*pair[1]),
                (".narthex", "start" | "callback") | (".well-known", "oauth-protected-resource")
            )
        };
        self.readings
            .iter()
            .any(|reading| reading.segments().windows(2).any(is_ours))
    }

    fn lists_rpc_methods(&self, method: &str) -> bool {
        self.app.rpc_discovery.as_ref().is_some_and(|table| {
            let mut routes = self.paths().flat_map(|path| table.find(method, path));
            routes.any(|route| route.is_some())
        })
    }

    fn is_public(&self, method: &str) -> bool {
        self.demands(method).next().is_none() && !self.lists_rpc_methods(method)
    }
}

impl Gate<'_> {
    /// Finds the app that a request is for, by its host and the longest prefix of its path.
    pub fn locate<'a>(self, scheme: &str, host: &str, path: &'a str) -> Result<GateRequest<'a>> {
        let refused = |detail: String| Error::new(Code::Forbidden, detail);
        let readings = narthex_policy::readings(path).map_err(|bad| refused(bad.to_string()))?;
        let app = self
            .identity
            .apps
            .load()
            .find(scheme, host, &readings)
            .cloned();
        // The config's apps alone are known without the database.
        if !app.as_ref().is_ok_and(|app| !app.is_stored) {
            self.store().ensure_current()?;
        }
        let app = app.map_err(refused)?;
        Ok(GateRequest { app, readings })
    }

    /// Decides whether a request may pass. `method` is in upper case.
    pub async fn decide(
        self,
        gate_request: &GateRequest<'_>,
        method: &str,
        credentials: &Credentials<'_>,
    ) -> Result<GateAnswer> {
        let mut bearer_is_ours = false;
        let caller = self
            .identify(&gate_request.app, credentials, &mut bearer_is_ours)
            .await;
        let caller = self
            .decide_for(gate_request, method, caller, credentials.address, None)
            .await?;
        Ok(GateAnswer {
            caller,
            bearer_is_ours,
        })
    }

    /// The gate's decision, for a caller or for the reason why there is none. It gives the caller, if the
    /// app may know who that is.
    pub(crate) async fn decide_for(
        self,
        gate_request: &GateRequest<'_>,
        method: &str,
        caller: Result<GateCaller>,
        address: IpAddr,
        nonce: Option<&Secret>,
    ) -> Result<Option<GateCaller>> {
        let app = &*gate_request.app;
        let refusal = match caller {
            Ok(caller) => {
                let verdict = self.authorize(gate_request, method, &caller);
                let judged = verdict.is_ok();
                if !judged && !self.passes_everyone(app).await? {
                    verdict?;
                }
                // Where anyone passes, the name must not give a token what its scopes withhold.
                if !caller.reaches(app, method) && (!judged || gate_request.is_public(method)) {
                    return Ok(None);
                }
                match self.spend_if_one_time(&caller, address, nonce).await {
                    Ok(()) => return Ok(Some(caller)),
                    Err(spent) => spent,
                }
            }
            Err(refusal) => refusal,
        };
        // With no good credential, only what is open to everyone is left. That needs no other issuer to be up.
        let has_failed =
            refusal.code().status() >= 500 && refusal.code() != Code::UpstreamUnavailable;
        if !has_failed && (gate_request.is_public(method) || self.passes_everyone(app).await?) {
            return Ok(None);
        }
        Err(refusal)
    }

    pub(crate) async fn passes_everyone(self, app: &App) -> Result<bool> {
        let unchecked = app
            .trust
            .as_ref()
            .is_some_and(|trust| trust.checks_nothing());
        Ok(unchecked || self.identity.projects().is_open(&app.project).await?)
    }

    /// A backend may take `%2F` for a separator, so that reading is judged too. But if the caller
    /// was given the very resource whose name has the slash, and no rule speaks of the path that
    /// splitting it gives, then that path is the same resource.
    fn authorize(
        self,
        gate_request: &GateRequest<'_>,
        method: &str,
        caller: &GateCaller,
    ) -> Result<()> {
        let (app, literal, mut by_name) = (&*gate_request.app, &gate_request.readings[0], false);
        for (demand, reading) in gate_request.demands(method) {
            let kind = caller.kind().as_str();
            if !demand.kinds.is_empty() && !demand.kinds.iter().any(|wanted| wanted == kind) {
                let detail = format!("this route is not for a caller of kind {kind}");
                return Err(Error::new(Code::Forbidden, detail));
            }
            let path = app.below(reading);
            let excused =
                by_name && ptr::eq(demand, &DEFAULT_DEMAND) && reading.only_splits(literal);
            let named = match &app.permissions_file {
                Some(file) if demand.permission.is_none() => {
                    let ask = Ask::Request(method, path);
                    require_of_file(file, app, caller, &ask, excused)?
                }
                _ if excused => continue,
                _ => self.require_of_grants(app, caller, demand, method, path)?,
            };
            by_name |= named && ptr::eq(reading, literal);
        }
        if let Some(file) = app
            .permissions_file
            .as_ref()
            .filter(|_| gate_request.lists_rpc_methods(method))
        {
            require_of_file(file, app, caller, &Ask::RpcDiscover, false)?;
        }
        Ok(())
    }

    /// Says whether the yes is by a grant on that one resource.
    fn require_of_grants(
        self,
        app: &App,
        caller: &GateCaller,
        demand: &Demand,
        method: &str,
        path: &[Cow<'_, str>],
    ) -> Result<bool> {
        let permission = demand
            .permission
            .as_ref()
            .unwrap_or_else(|| app.default_permission(method));
        let config = self.identity.config();
        let (authority, target) = (caller.authority(&config), Target::project(&app.project));
        // Most callers may act throughout the project, and then the resource need not be spelt out.
        if authority.decide(permission, &target).is_allowed() {
            return Ok(false);
        }
        let resource = demand.resource.as_ref().map(|name| name.fill(path));
        let metadata: Vec<_> = demand
            .metadata
            .iter()
            .map(|(k, v)| (k.clone(), v.fill(path)))
            .collect();
        let grant = require(
            authority,
            permission,
            &target.resource(resource.as_deref()).metadata(&metadata),
        )?;
        Ok(matches!(grant.scope, Scope::Resource(..)))
    }
}

/// Says whether the yes is by ownership. With `excused`, a path that no pattern is for passes.
fn require_of_file(
    file: &PermissionsFile,
    app: &App,
    caller: &GateCaller,
    ask: &Ask<'_>,
    excused: bool,
) -> Result<bool> {
    caller.as_holder(app, |holder| {
        let ruling = file.decide(holder, ask);
        match ruling {
            Ruling::Owned(_) => Ok(true),
            Ruling::Allowed(_) => Ok(false),
            Ruling::Unmatched if excused => Ok(false),
            Ruling::OutsideScopes(access) => Err(Error::lacking(
                holder.scope_with(access),
                ruling.reason(ask),
            )),
            _ => Err(Error::new(Code::Forbidden, ruling.reason(ask))),
        }
    })
}

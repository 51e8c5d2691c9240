//! The gate's question: may this request to an app pass?

mod app;
mod browser;
mod check;
mod definition;
mod manage;
mod party;
mod resource;

use std::{borrow::Cow, net::IpAddr, ptr, sync::Arc};

use narthex_client::{Code, Secret};
use narthex_policy::{Ask, Demand, PermissionsFile, Reading, Route, Ruling, Scope, Target};

use self::party::Party;
pub use self::{
    app::App,
    browser::AppCookie,
    check::AppCaller,
    party::{Identity, Shown},
};
pub(crate) use self::{app::Apps, definition::check_syntax};
use crate::{Error, Narthex, Result, access::permit::require};

/// With no route for it, a request is left to the app's permissions file or default permission.
static DEFAULT_DEMAND: Demand = Demand::new(None);

/// A request to one of the apps.
#[derive(Debug)]
pub struct Asked<'a> {
    app: Arc<App>,
    readings: Vec<Reading<'a>>,
}

/// A request that passed.
#[derive(Debug)]
pub struct Passed {
    party: Option<Party>,
    /// Whether its bearer is Narthex's business, and must be kept from the app.
    pub bearer_is_ours: bool,
}

impl Passed {
    /// Who made it, if anyone is known.
    pub fn identity(&self, app: &App) -> Option<Identity<'_>> {
        self.party.as_ref().map(|party| party.identity(app))
    }
}

impl<'a> Asked<'a> {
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

impl Narthex {
    /// Finds the app that a request is for, by its host and the longest prefix of its path.
    pub fn locate<'a>(&self, scheme: &str, host: &str, path: &'a str) -> Result<Asked<'a>> {
        let refused = |detail: String| Error::new(Code::Forbidden, detail);
        let readings = narthex_policy::readings(path).map_err(|bad| refused(bad.to_string()))?;
        let app = self.apps.load().find(scheme, host, &readings).cloned();
        // The config's apps alone are known without the database.
        if !app.as_ref().is_ok_and(|app| !app.is_stored) {
            self.ensure_current()?;
        }
        let app = app.map_err(refused)?;
        Ok(Asked { app, readings })
    }

    /// Decides whether a request may pass. `method` is in upper case.
    pub async fn gate(&self, asked: &Asked<'_>, method: &str, shown: &Shown<'_>) -> Result<Passed> {
        let mut bearer_is_ours = false;
        let caller = self.identify(&asked.app, shown, &mut bearer_is_ours).await;
        let party = self
            .pass(asked, method, caller, shown.address, None)
            .await?;
        Ok(Passed {
            party,
            bearer_is_ours,
        })
    }

    /// The gate's decision, for a caller or for the reason why there is none. It gives the caller, if the
    /// app may know who that is.
    async fn pass(
        &self,
        asked: &Asked<'_>,
        method: &str,
        caller: Result<Party>,
        address: IpAddr,
        nonce: Option<&Secret>,
    ) -> Result<Option<Party>> {
        let app = &*asked.app;
        let refusal = match caller {
            Ok(party) => {
                let verdict = self.judge_request(asked, method, &party);
                let judged = verdict.is_ok();
                if !judged && !self.passes_everyone(app).await? {
                    verdict?;
                }
                // Where anyone passes, the name must not give a token what its scopes withhold.
                if !party.reaches(app, method) && (!judged || asked.is_public(method)) {
                    return Ok(None);
                }
                match self.spend_if_one_time(&party, address, nonce).await {
                    Ok(()) => return Ok(Some(party)),
                    Err(spent) => spent,
                }
            }
            Err(refusal) => refusal,
        };
        // With no good credential, only what is open to everyone is left. That needs no other issuer to be up.
        let has_failed =
            refusal.code().status() >= 500 && refusal.code() != Code::UpstreamUnavailable;
        if !has_failed && (asked.is_public(method) || self.passes_everyone(app).await?) {
            return Ok(None);
        }
        Err(refusal)
    }

    async fn passes_everyone(&self, app: &App) -> Result<bool> {
        let unchecked = app
            .trust
            .as_ref()
            .is_some_and(|trust| trust.checks_nothing());
        Ok(unchecked || self.is_open(&app.project).await?)
    }

    /// A backend may take `%2F` for a separator, so that reading is judged too. But if the caller
    /// was given the very resource whose name has the slash, and no rule speaks of the path that
    /// splitting it gives, then that path is the same resource.
    fn judge_request(&self, asked: &Asked<'_>, method: &str, party: &Party) -> Result<()> {
        let (app, literal, mut by_name) = (&*asked.app, &asked.readings[0], false);
        for (demand, reading) in asked.demands(method) {
            let kind = party.kind().as_str();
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
                    require_of_file(file, app, party, &ask, excused)?
                }
                _ if excused => continue,
                _ => self.require_of_grants(app, party, demand, method, path)?,
            };
            by_name |= named && ptr::eq(reading, literal);
        }
        if let Some(file) = app
            .permissions_file
            .as_ref()
            .filter(|_| asked.lists_rpc_methods(method))
        {
            require_of_file(file, app, party, &Ask::RpcDiscover, false)?;
        }
        Ok(())
    }

    /// Says whether the yes is by a grant on that one resource.
    fn require_of_grants(
        &self,
        app: &App,
        party: &Party,
        demand: &Demand,
        method: &str,
        path: &[Cow<'_, str>],
    ) -> Result<bool> {
        let permission = demand
            .permission
            .as_ref()
            .unwrap_or_else(|| app.default_permission(method));
        let (authority, target) = (party.authority(self), Target::project(&app.project));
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
    party: &Party,
    ask: &Ask<'_>,
    excused: bool,
) -> Result<bool> {
    party.as_holder(app, |holder| {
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

//! Decides whether a request to an app may pass.

use std::{borrow::Cow, net::IpAddr, ptr};

use narthex_client::{Code, Secret};
use narthex_identity::{Sender, access::permit::require, admission::UsedFor, apps::App};
use narthex_policy::{Ask, Demand, PermissionsFile, Ruling, Scope, Target};
use narthex_store::{Error, Result};

use crate::{
    CallerInfo, Credentials, Gate, GateRefusal, GateRequest, caller::GateCaller,
    request::DEFAULT_DEMAND,
};

/// A request that passed.
#[derive(Debug)]
pub struct GateAnswer {
    caller: Option<GateCaller>,
    /// Whether its `Authorization` is Narthex's business, and must be kept from the app.
    pub authorization_is_ours: bool,
}

/// What a caller who is admitted has, and lacks, of what a request demands.
struct Findings {
    /// Why its grants, its scopes or its kind do not let it pass.
    lacks: Option<Error>,
    two_factor: bool,
}

impl GateAnswer {
    /// Who made it, if anyone is known.
    pub fn caller_info(&self, app: &App) -> Option<CallerInfo<'_>> {
        self.caller.as_ref().map(|caller| caller.info(app))
    }
}

impl Gate<'_> {
    /// Decides whether a request may pass. `method` is in upper case.
    pub async fn decide(
        self,
        request: &GateRequest<'_>,
        method: &str,
        credentials: &Credentials<'_>,
    ) -> Result<GateAnswer, GateRefusal> {
        let (sender, mut authorization_is_ours) = (&credentials.sender, false);
        let caller = self
            .identify(request.site(), credentials, &mut authorization_is_ours)
            .await;
        // A browser sends a preflight without credentials, so nobody could pass it.
        let caller =
            if credentials.is_preflight && method == "OPTIONS" && request.app().cors_preflight {
                request
                    .check_address(method, sender.client_address())
                    .map(|()| None)?
            } else {
                self.decide_for(request, method, caller, sender, None)
                    .await?
            };
        Ok(GateAnswer {
            caller,
            authorization_is_ours,
        })
    }

    /// The gate's decision, for a caller or for the reason why there is none. It gives the caller, if the
    /// app may know who that is.
    pub(crate) async fn decide_for(
        self,
        request: &GateRequest<'_>,
        method: &str,
        caller: Result<GateCaller>,
        sender: &Sender,
        nonce: Option<&Secret>,
    ) -> Result<Option<GateCaller>, GateRefusal> {
        let address = sender.client_address();
        if let Err(outside) = request.check_address(method, address) {
            return Err(GateRefusal::of(caller.ok(), outside));
        }
        let refusal = match caller {
            Ok(caller) => match self.admit(request, method, &caller, address).await {
                Ok(false) => return Ok(None),
                Ok(true) => match self.spend_if_one_time(&caller, sender.address, nonce).await {
                    Ok(()) => return Ok(Some(caller)),
                    Err(spent) => GateRefusal::of(Some(caller), spent),
                },
                Err(refusal) => GateRefusal::of(Some(caller), refusal),
            },
            Err(refusal) => refusal.into(),
        };
        // Only what is open to everyone is left. That needs no other issuer to be up.
        let code = refusal.error.code();
        let has_failed = code.status() >= 500 && code != Code::UpstreamUnavailable;
        if !has_failed && self.is_open(request, method, address).await? {
            return Ok(None);
        }
        Err(refusal)
    }

    /// Refuses a caller who may not make the request in its own name. It says whether the app may be told that name.
    pub(crate) async fn admit(
        self,
        request: &GateRequest<'_>,
        method: &str,
        caller: &GateCaller,
        address: Option<IpAddr>,
    ) -> Result<bool> {
        let app = request.app();
        let Findings { lacks, two_factor } = self.examine(request, method, caller, address)?;
        let is_granted = lacks.is_none();
        if let Some(refusal) = lacks
            && !self.passes_everyone(app).await?
        {
            return Err(refusal);
        }
        // Last, so that nobody is sent for a second factor only to be refused then.
        self.identity
            .check_factors(caller.subject(), UsedFor::App { two_factor })?;
        // Where anyone passes, the name must not give a token what its scopes withhold.
        Ok(caller.reaches(app, method) || (is_granted && !request.is_public(method, address)))
    }

    /// Whether a request passes without a credential.
    pub(crate) async fn is_open(
        self,
        request: &GateRequest<'_>,
        method: &str,
        address: Option<IpAddr>,
    ) -> Result<bool> {
        Ok(request.is_public(method, address)
            || (!request.limits_callers(method) && self.passes_everyone(request.app()).await?))
    }

    pub(crate) async fn passes_everyone(self, app: &App) -> Result<bool> {
        let unchecked = app
            .trust
            .as_ref()
            .is_some_and(|trust| trust.checks_nothing());
        Ok(unchecked || self.identity.projects().is_open(&app.project).await?)
    }

    /// Holds a caller against each reading of a request, and refuses one whom an `allow` leaves out.
    ///
    /// A backend may take `%2F` for a separator, so that reading is judged too. But if the caller
    /// was given the very resource whose name has the slash, and no rule speaks of the path that
    /// splitting it gives, then that path is the same resource.
    fn examine(
        self,
        request: &GateRequest<'_>,
        method: &str,
        caller: &GateCaller,
        address: Option<IpAddr>,
    ) -> Result<Findings> {
        let (app, literal, subject) = (&**request.app(), &request.readings[0], caller.subject());
        let (mut findings, mut by_name) = (
            Findings {
                lacks: None,
                two_factor: false,
            },
            false,
        );
        for found in request.matches(method) {
            let is_admitted = found.rules.check_allow(subject)?.is_some();
            findings.two_factor |= found.rules.demand_two_factors();
            let Some(demand) = found.demand(address).filter(|_| findings.lacks.is_none()) else {
                continue;
            };
            let path = app.below(found.reading);
            let excused =
                by_name && ptr::eq(demand, &DEFAULT_DEMAND) && found.reading.only_splits(literal);
            let named = require_kind(demand, caller).and_then(|()| match &app.permissions_file {
                Some(file) if demand.permission.is_none() => {
                    require_of_file(file, app, caller, &Ask::Request(method, path), excused)
                }
                _ if excused => Ok(false),
                _ => self.require_of_grants(app, caller, is_admitted, demand, method, path),
            });
            match named {
                Ok(named) => by_name |= named && ptr::eq(found.reading, literal),
                Err(refusal) => findings.lacks = Some(refusal),
            }
        }
        if let Some(file) = &app.permissions_file
            && findings.lacks.is_none()
            && request.lists_rpc_methods(method)
        {
            findings.lacks = require_of_file(file, app, caller, &Ask::RpcDiscover, false).err();
        }
        Ok(findings)
    }

    /// Says whether the yes is by a grant on that one resource.
    fn require_of_grants(
        self,
        app: &App,
        caller: &GateCaller,
        is_admitted: bool,
        demand: &Demand,
        method: &str,
        path: &[Cow<'_, str>],
    ) -> Result<bool> {
        let permission = demand
            .permission
            .as_ref()
            .unwrap_or_else(|| app.default_permission(method));
        let config = self.identity.config();
        let (mut authority, target) = (caller.authority(&config), Target::project(&app.project));
        if is_admitted && (demand.permission.is_none() || app.is_default(permission)) {
            authority = App::admitted(authority);
        }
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

fn require_kind(demand: &Demand, caller: &GateCaller) -> Result<()> {
    let kind = caller.kind().as_str();
    if demand.kinds.is_empty() || demand.kinds.iter().any(|wanted| wanted == kind) {
        return Ok(());
    }
    Err(Error::new(
        Code::Forbidden,
        format!("this route is not for a caller of kind {kind}"),
    ))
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

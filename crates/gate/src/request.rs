//! A request to an app, and the routes that it is for.

use std::{borrow::Cow, net::IpAddr, sync::Arc};

use narthex_client::Code;
use narthex_identity::{
    admission::Rules,
    apps::{App, RequestHost, Site},
};
use narthex_policy::{Demand, Reading, Route};
use narthex_store::{Error, Result};

use crate::Gate;

/// With no route for it, a request is left to the app's permissions file or default permission.
pub(crate) static DEFAULT_DEMAND: Demand = Demand::new(None);

/// A request to one of the apps.
#[derive(Debug)]
pub struct GateRequest<'a> {
    pub(crate) site: Arc<Site>,
    pub(crate) readings: Vec<Reading<'a>>,
}

/// What one reading of a request's path must meet.
pub(crate) struct Match<'r, 'a> {
    pub(crate) reading: &'r Reading<'a>,
    pub(crate) rules: Rules<'r>,
    /// None on a public route.
    demand: Option<&'r Demand>,
}

impl<'r> Match<'r, '_> {
    /// What is demanded of a caller at `address`, unless anyone passes from there.
    ///
    /// The app's `public_from` does not open a route that asks for more than the app does.
    pub(crate) fn demand(&self, address: Option<IpAddr>) -> Option<&'r Demand> {
        let (demand, route) = (self.demand?, self.rules.route.map(|(_, route)| route));
        let asks_for_more = || {
            demand.permission.is_some()
                || !demand.kinds.is_empty()
                || route.is_some_and(|it| it.limits_callers())
        };
        let is_exempt = route.is_some_and(|route| route.is_public_from(address))
            || (self.rules.own.is_public_from(address) && !asks_for_more());
        (!is_exempt).then_some(demand)
    }
}

impl<'a> GateRequest<'a> {
    /// The app that it is for.
    pub fn app(&self) -> &Arc<App> {
        &self.site.app
    }

    /// The app, at the host that it is for.
    pub fn site(&self) -> &Arc<Site> {
        &self.site
    }

    /// The same, letting go of the request.
    pub fn into_site(self) -> Arc<Site> {
        self.site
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

    /// Its route under each reading of its path, the literal one first.
    pub(crate) fn matches<'r>(&'r self, method: &str) -> impl Iterator<Item = Match<'r, 'a>> {
        let app = self.app();
        self.readings.iter().flat_map(move |reading| {
            let routes = app.routes.find_numbered(method, app.below(reading));
            routes.map(move |route| Match {
                reading,
                rules: app.rules(route.map(|(number, _)| number)),
                demand: match route {
                    Some((_, Route::Public)) => None,
                    Some((_, Route::Guarded(demand))) => Some(demand),
                    _ => Some(&DEFAULT_DEMAND),
                },
            })
        })
    }

    /// Refuses an address outside the `networks`. They hold for everyone, also on a public route.
    pub(crate) fn check_address(&self, method: &str, address: Option<IpAddr>) -> Result<()> {
        match self.app().routes_go_by_address {
            true => self
                .matches(method)
                .try_for_each(|it| it.rules.check_address(address)),
            false => self.app().rules(None).check_address(address),
        }
    }

    pub(crate) fn lists_rpc_methods(&self, method: &str) -> bool {
        let app = self.app();
        app.rpc_discovery.as_ref().is_some_and(|table| {
            let mut routes = self
                .readings
                .iter()
                .flat_map(|it| table.find(method, app.below(it)));
            routes.any(|route| route.is_some())
        })
    }

    pub(crate) fn is_public(&self, method: &str, address: Option<IpAddr>) -> bool {
        self.matches(method).all(|it| it.demand(address).is_none())
            && !self.lists_rpc_methods(method)
    }

    /// Whether an `allow` or a `two_factor` applies to it. Those hold also where everyone would pass.
    pub(crate) fn limits_callers(&self, method: &str) -> bool {
        self.matches(method).any(|it| it.rules.limit_callers())
    }
}

impl Gate<'_> {
    /// Finds the app that a request is for, by its host and the longest prefix of its path.
    pub fn locate<'a>(self, host: RequestHost<'_>, path: &'a str) -> Result<GateRequest<'a>> {
        let refused = |detail: String| Error::new(Code::Forbidden, detail);
        let readings = narthex_policy::readings(path).map_err(|bad| refused(bad.to_string()))?;
        let site = self.identity.apps.load().find(host, &readings);
        // The config's apps alone are known without the database.
        if !site.as_ref().is_ok_and(|site| !site.app.is_stored) {
            self.store().ensure_current()?;
        }
        Ok(GateRequest {
            site: site.map_err(refused)?,
            readings,
        })
    }

    /// `app` at this host; or at its `url`, if the host is none of its own.
    pub fn site_of(self, app: &Arc<App>, host: RequestHost<'_>) -> Arc<Site> {
        let site = self.identity.apps.load().site_of(app, host);
        site.unwrap_or_else(|| Site::main(app))
    }
}

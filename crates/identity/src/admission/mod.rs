//! Admission: who may enter an app or a client at all, with how many factors, and from where.
//!
//! The gate, the checks, the OAuth endpoints and the no-escalation rule all ask [`Rules`].

mod allow;
mod factors;
mod listing;
mod permissions;

use std::net::IpAddr;

use narthex_client::{Allow, Code, Network};
use narthex_guard::internal::External;
use narthex_policy::Slug;
use narthex_store::{Error, Result, paging::check_length};
use serde::{Deserialize, Serialize};

pub(crate) use self::allow::EntryName;
pub use self::{
    allow::{AllowList, Entry},
    factors::UsedFor,
    listing::Candidates,
    permissions::{PermissionAnswer, PermissionQuestion},
};
use crate::actor::{Actor, Principal, Terms};

/// What one app, route or client asks.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Admission {
    pub allow: Option<AllowList>,
    pub two_factor: bool,
    pub networks: Option<Vec<Network>>,
    pub public_from: Vec<Network>,
}

/// Someone who asks to be admitted.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Own {
        principal: &'a Principal,
        two_factor: bool,
    },
    External(&'a External),
}

/// All that one request must meet: what an app or a client asks, and what a route adds to that.
#[derive(Clone, Copy)]
pub struct Rules<'a> {
    /// What people call the app or the client.
    pub title: &'a str,
    /// Where a role must be held to count.
    pub project: &'a Slug,
    pub own: &'a Admission,
    /// With the route's path.
    pub route: Option<(&'a str, &'a Admission)>,
}

impl Admission {
    /// An empty `allow` or `networks` is refused, since it is as easily meant for anyone as for nobody.
    pub fn new(
        allow: Option<&Allow>,
        two_factor: bool,
        networks: Option<&[Network]>,
        public_from: &[Network],
    ) -> Result<Self> {
        if networks.is_some_and(<[_]>::is_empty) {
            let detail = "networks: expected one address or CIDR block or more; \
                          for any address, leave it out or set it to null";
            return Err(Error::invalid(detail));
        }
        check_length("networks", networks.unwrap_or_default())?;
        check_length("public_from", public_from)?;
        Ok(Self {
            allow: allow.map(AllowList::checked).transpose()?,
            two_factor,
            networks: networks.map(<[_]>::to_vec),
            public_from: public_from.to_vec(),
        })
    }

    /// Whether it asks anything of who is calling.
    pub fn limits_callers(&self) -> bool {
        self.allow.is_some() || self.two_factor
    }

    /// Whether it makes a difference between addresses.
    pub fn goes_by_address(&self) -> bool {
        self.networks.is_some() || !self.public_from.is_empty()
    }

    /// Whether `address` need not sign in.
    #[inline]
    pub fn is_public_from(&self, address: Option<IpAddr>) -> bool {
        is_among(address, &self.public_from)
    }
}

impl<'a> Subject<'a> {
    #[inline]
    pub fn new(principal: &'a Principal, terms: &Terms) -> Self {
        let two_factor = terms.has_second_factor();
        Self::Own {
            principal,
            two_factor,
        }
    }

    /// A principal at its best, for a question that is about no one sign-in.
    pub fn in_general(principal: &'a Principal) -> Self {
        Self::Own {
            principal,
            two_factor: true,
        }
    }
}

impl Actor {
    #[inline]
    pub fn subject(&self) -> Subject<'_> {
        Subject::new(&self.auth.principal, &self.auth.terms)
    }
}

impl<'a> Rules<'a> {
    /// Refuses an address that is outside the `networks`. One that is not known is outside all of them.
    #[inline]
    pub fn check_address(self, address: Option<IpAddr>) -> Result<()> {
        for (path, admission) in self.each().rev() {
            match &admission.networks {
                _ if admission.is_public_from(address) => break,
                Some(networks) if !is_among(address, networks) => {
                    return Err(self.outside(path, networks, address));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Refuses a subject whom an `allow` leaves out. If there is one, it gives the entry that admits.
    #[inline]
    pub fn check_allow(self, subject: Subject<'_>) -> Result<Option<Entry<'a>>> {
        let mut admitted = None;
        for (path, admission) in self.each() {
            if let Some(list) = &admission.allow {
                let entry = list.entry_for(subject, self.project);
                admitted = Some(entry.ok_or_else(|| self.left_out(path, list))?);
            }
        }
        Ok(admitted)
    }

    #[inline]
    pub fn demand_two_factors(self) -> bool {
        self.each().any(|(_, admission)| admission.two_factor)
    }

    /// Whether they ask anything of who is calling.
    pub fn limit_callers(self) -> bool {
        self.each().any(|(_, admission)| admission.limits_callers())
    }

    /// The `allow` of the route if there is a route, and otherwise that of the app or the client.
    pub(crate) fn innermost_list(self) -> Option<&'a AllowList> {
        self.route
            .map_or(self.own, |(_, route)| route)
            .allow
            .as_ref()
    }

    /// The app's or the client's, and then the route's with its path.
    #[inline]
    fn each(self) -> impl DoubleEndedIterator<Item = (Option<&'a str>, &'a Admission)> {
        let route = self.route.map(|(path, route)| (Some(path), route));
        std::iter::once((None, self.own)).chain(route)
    }

    /// What a refusal calls the app or the client, or one of its routes.
    pub(crate) fn place(self, path: Option<&str>) -> String {
        match path {
            Some(path) => format!("{path} in {}", self.title),
            None => self.title.to_owned(),
        }
    }

    #[cold]
    fn left_out(self, path: Option<&str>, list: &AllowList) -> Error {
        let detail = format!("only {} may open {}", list.in_words(), self.place(path));
        Error::new(Code::Forbidden, detail).because("the caller matches no entry of `allow`")
    }

    /// Only the audit log names the networks.
    #[cold]
    fn outside(self, path: Option<&str>, networks: &[Network], address: Option<IpAddr>) -> Error {
        let place = self.place(path);
        let Some(address) = address else {
            let detail =
                format!("your address is not known, and {place} is open only to certain networks");
            let cause = "the proxy did not forward the address as its recipe does, or is not in trusted_proxies";
            return Error::new(Code::Forbidden, detail).because(cause);
        };
        let detail =
            format!("your address, {address}, is outside the networks that may open {place}");
        let first: Vec<_> = networks.iter().take(8).map(Network::to_string).collect();
        let more = if networks.len() > first.len() {
            ", …"
        } else {
            ""
        };
        Error::new(Code::Forbidden, detail)
            .because(format_args!("`networks` has {}{more}", first.join(", ")))
    }
}

#[inline]
fn is_among(address: Option<IpAddr>, networks: &[Network]) -> bool {
    address.is_some_and(|address| networks.iter().any(|network| network.contains(address)))
}

//! Of whom two factors are demanded. What counts is what a sign-in showed, and not what its user owns.

use narthex_client::{CallerKind, Code};
use narthex_store::{Error, Result};

use super::Subject;
use crate::{Identity, actor::Principal};

/// What a credential is being used for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UsedFor {
    /// An app, a route or a client, with its `two_factor`.
    App { two_factor: bool },
    /// The console, or one of Narthex's own permissions.
    Administration,
}

impl UsedFor {
    /// Something that demands nothing by itself.
    pub const ANYTHING: Self = Self::App { two_factor: false };
}

impl Identity {
    /// Refuses a person who has shown one factor where two are demanded. Machines are not asked.
    #[inline]
    pub fn check_factors(&self, subject: Subject<'_>, used_for: UsedFor) -> Result<()> {
        let is_demanded_here = used_for == UsedFor::App { two_factor: true };
        let demand = match subject {
            Subject::Own {
                two_factor: true, ..
            } => None,
            Subject::Own { principal, .. } if principal.kind() != CallerKind::Person => None,
            Subject::External(external) if external.two_factor => None,
            _ if is_demanded_here => Some("`two_factor` is set there"),
            Subject::Own { principal, .. } => self.demand_by_settings(principal, used_for),
            Subject::External(_) => None,
        };
        demand.map_or(Ok(()), |demand| Err(one_factor(subject, demand)))
    }

    /// Whether any app, route, client or setting demands two factors of anyone.
    pub(crate) fn demands_two_factors_anywhere(&self) -> bool {
        let settings = &self.live_settings.load().two_factor;
        let (apps, clients) = (self.apps.load(), self.protocols.clients.admissions());
        let mut at_apps = apps.iter().flat_map(|app| app.each_rules());
        settings.everyone
            || settings.console
            || !settings.groups.is_empty()
            || at_apps.any(|rules| rules.demand_two_factors())
            || clients.iter().any(|(_, client)| client.two_factor)
    }

    fn demand_by_settings(&self, person: &Principal, used_for: UsedFor) -> Option<&'static str> {
        let settings = self.live_settings.load();
        if settings.two_factor.everyone {
            Some("two_factor.everyone is set")
        } else if settings.two_factor.console && used_for == UsedFor::Administration {
            Some("two_factor.console is set")
        } else {
            let mut groups = settings.two_factor_groups.iter();
            (groups.any(|group| person.is_in(group)))
                .then_some("the user is in one of two_factor.groups")
        }
    }
}

#[cold]
fn one_factor(subject: Subject<'_>, demand: &str) -> Error {
    let state = match subject {
        Subject::External(_) => "the token's `amr` has no `mfa`",
        Subject::Own { principal, .. } => match principal.user() {
            Some(user) if user.has_second_factor() => {
                "the sign-in did not show the user's second factor"
            }
            _ => "the user has no second factor yet",
        },
    };
    let detail = "this takes two-factor authentication, and the sign-in showed one factor; \
                  sign in with a second factor, and make any API token anew from that sign-in";
    Error::new(Code::TwoFactorRequired, detail).because(format_args!("{demand}, and {state}"))
}

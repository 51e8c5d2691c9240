//! Being admitted is a right. Whoever hands out a name that an `allow` has must be admitted there too.

use narthex_client::{ClientId, Username};
use narthex_policy::{Authority, Scope, Slug, Target, TokenScopes};
use narthex_store::Result;

use super::requirement::not_held;
use crate::{
    Identity,
    actor::Principal,
    admission::{EntryName, Rules, Subject},
    apps::App,
    need::{AccessEscalate, Right},
};

/// Picks some of the `allow`s of all apps, routes and clients.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum AllowLists {
    /// Those that have this name.
    With(EntryName),
    /// Those of every app and route.
    OfApps,
    /// Those of the app with this name, and of its routes.
    OfApp(String),
    OfClient(ClientId),
}

impl Identity {
    /// Refuses a principal whom one of the `picked` lists within `scope` leaves out, or whose token does not reach
    /// what it guards. `narthex.access:escalate` in that project takes the place of both.
    pub(super) fn ensure_admitted_by(
        &self,
        picked: &AllowLists,
        scope: &Scope,
        principal: &Principal,
        scopes: &TokenScopes,
    ) -> Result<()> {
        let config = self.config();
        let authority = Authority::new(&principal.grants, scopes, &config.access.catalogue);
        self.for_each_list(picked, |rules, app| {
            let reaches = app.map_or(!scopes.is_narrowed(), |app| authority.in_scope(&app.write));
            let escalates = authority.decide(
                AccessEscalate::permission(),
                &Target::project(rules.project),
            );
            let is_held = reaches && rules.check_allow(Subject::in_general(principal)).is_ok();
            if is_held
                || escalates.is_allowed()
                || !scope.contains(&Scope::Project(rules.project.clone()))
            {
                return Ok(());
            }
            let place = rules.place(rules.route.map(|(path, _)| path));
            Err(not_held(format_args!("admission to {place}")))
        })
    }

    /// Whether an app, a route or a client admits this username.
    pub(crate) fn is_in_any_allow(&self, name: &Username) -> bool {
        let picked = AllowLists::With(EntryName::User(name.folded()));
        self.for_each_list(&picked, |_, _| Err(())).is_err()
    }

    /// `visit` is given the app too, unless the list is a client's.
    fn for_each_list<E>(
        &self,
        picked: &AllowLists,
        visit: impl Fn(Rules<'_>, Option<&App>) -> Result<(), E>,
    ) -> Result<(), E> {
        let is_picked = |rules: Rules<'_>, is_owner_picked: bool| {
            rules.innermost_list().is_some_and(|list| match picked {
                AllowLists::With(name) => list.has(name),
                _ => is_owner_picked,
            })
        };
        for app in self.apps.load().iter() {
            let is_it = match picked {
                AllowLists::OfApp(name) => *name == app.name,
                other => *other == AllowLists::OfApps,
            };
            let mut all = app.each_rules().filter(|rules| is_picked(*rules, is_it));
            all.try_for_each(|rules| visit(rules, Some(app)))?;
        }
        let project = &Slug::default();
        for (id, own) in self.protocols.clients.admissions().iter() {
            let rules = Rules {
                title: id.as_str(),
                project,
                own,
                route: None,
            };
            if is_picked(
                rules,
                matches!(picked, AllowLists::OfClient(it) if it == id),
            ) {
                visit(rules, None)?;
            }
        }
        Ok(())
    }
}

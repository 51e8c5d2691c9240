//! Who is admitted, with how many factors and from where: docs/admission.md.

use super::{access::leave, *};

/// The project of each door.
const PROJECT: Scope = Scope::Project("default");

impl World {
    /// All that holds at a door. A route's rules add to its app's.
    fn rules_at(&self, door: Door) -> impl Iterator<Item = Admission> {
        let app = (door == Door::Payroll).then_some(Door::Wiki);
        let doors = app.into_iter().chain([door]);
        doors.filter_map(|door| self.config.admission.get(&door).copied())
    }

    fn office_at(&self, door: Door) -> Option<Office> {
        self.config.admission.get(&door)?.office
    }

    pub(in crate::model) fn is_within_networks(&self, door: Door) -> Verdict {
        let has_networks = self
            .rules_at(door)
            .any(|it| it.office == Some(Office::Networks));
        require(self.at_office || !has_networks, Why::OutsideNetworks)
    }

    /// Whether nobody has to sign in. The app's `public_from` opens no route that asks for more.
    pub(in crate::model) fn is_public_here(&self, door: Door, route_asks_for_more: bool) -> bool {
        let is_public = |door| self.at_office && self.office_at(door) == Some(Office::PublicFrom);
        let own = self
            .config
            .admission
            .get(&door)
            .filter(|_| door == Door::Payroll);
        let limits_callers = own.is_some_and(|it| it.allow.is_some() || it.two_factor);
        (door == Door::Payroll && is_public(door))
            || (is_public(Door::Wiki) && !route_asks_for_more && !limits_callers)
    }

    pub(in crate::model) fn demands_two_factors(&self) -> bool {
        self.config.two_factor.is_some() || self.config.admission.values().any(|it| it.two_factor)
    }

    /// What an `allow` could call a user or a group, beside its roles.
    pub(super) fn names_of(&self, name: Name) -> Vec<Entry> {
        let principal = &self.principals[name];
        let groups = principal
            .groups
            .iter()
            .filter_map(|group| self.principals.get(group));
        let own = match principal.kind {
            PrincipalKind::Group => Some(Entry::Group(principal.called)),
            kind => kind.is_user().then_some(Entry::User(principal.called)),
        };
        groups
            .map(|it| Entry::Group(it.called))
            .chain(own)
            .collect()
    }

    pub(super) fn rename_group(&mut self, by: Name, group: Name, to: Name) -> Verdict {
        let called = self
            .principal(group, |it| it == PrincipalKind::Group)?
            .called;
        require(called != to, Why::Skipped)?;
        let caller = self.admin(by, "narthex.groups:write", Scope::Global)?;
        caller.holds_all_of(group)?;
        caller.may_lift_demand_from(group)?;
        caller.holds_entry(Entry::Group(to), Scope::Global)?;
        require(
            self.principals.values().all(|it| it.called != to),
            Why::NameTaken,
        )?;
        self.principal_mut(group).called = to;
        Ok(())
    }
}

impl Caller<'_> {
    /// Whether there is an `allow` at a door, if none leaves it out.
    pub(in crate::model) fn is_admitted(&self, door: Door) -> Verdict<bool> {
        let mut names = self.world.names_of(self.name);
        names.extend(self.roles(PROJECT).map(Entry::Role));
        let lists = Vec::from_iter(self.world.rules_at(door).filter_map(|it| it.allow));
        let is_in_each = lists
            .iter()
            .all(|list| list.iter().any(|it| names.contains(it)));
        require(is_in_each, Why::NotAdmitted).and(Ok(!lists.is_empty()))
    }

    /// What the settings demand of it, wherever it goes; and what a door does.
    pub(in crate::model) fn has_factors_for(&self, door: Option<Door>) -> Verdict {
        let by_door = door.is_some_and(|door| self.world.rules_at(door).any(|it| it.two_factor));
        let by_settings = match self.world.config.two_factor {
            Some(Demand::Everyone) => true,
            Some(Demand::Group(group)) => self
                .world
                .names_of(self.name)
                .contains(&Entry::Group(group)),
            Some(Demand::Console) | None => false,
        };
        require(
            !(self.has_one_factor() && (by_door || by_settings)),
            Why::OneFactor,
        )
    }

    pub(in crate::model) fn has_factors_to_administer(&self) -> Verdict {
        let is_demanded = self.world.config.two_factor == Some(Demand::Console);
        require(!(self.has_one_factor() && is_demanded), Why::OneFactor)
            .and(self.has_factors_for(None))
    }

    /// Machines are not asked.
    pub(in crate::model) fn has_one_factor(&self) -> bool {
        !self.second_factor && matches!(self.kind, PrincipalKind::Person | PrincipalKind::SsoPerson)
    }

    /// `allow` and `two_factor` together.
    pub(in crate::model) fn may_enter(&self, door: Door) -> Verdict {
        self.is_admitted(door).and(self.has_factors_for(Some(door)))
    }

    /// A token for the wiki is only for someone whom the wiki admits.
    pub(in crate::model) fn may_have_token_for(&self, audience: Option<App>) -> Verdict {
        match audience {
            Some(App::Wiki) => self.may_enter(Door::Wiki),
            _ => self.has_factors_for(None),
        }
    }

    /// One of the wiki's permissions, for someone who is not left out.
    pub(in crate::model) fn may_at(&self, door: Door, permission: &str, at: Scope) -> bool {
        let is_default = matches!(permission, "wiki:read" | "wiki:write");
        let by_allow =
            is_default && self.is_admitted(door) == Ok(true) && leave(self.scopes, permission);
        self.may_enter(door).is_ok() && (by_allow || self.may(permission, at))
    }

    /// It must get through each door whose `allow` has this entry, if that is handed out at a scope around them.
    pub(super) fn holds_entry(&self, entry: Entry, at: Scope) -> Verdict {
        let doors = self.world.config.admission.iter();
        let mut doors =
            doors.filter(|(_, rules)| rules.allow.is_some_and(|list| list.contains(&entry)));
        let holds = doors.all(|(&door, _)| {
            let reaches = if door == Door::Web {
                self.scopes == ALL
            } else {
                leave(self.scopes, "wiki:write")
            };
            reaches && self.is_admitted(door).is_ok()
        });
        require(
            holds || !at.contains(PROJECT) || self.escalates(PROJECT),
            Why::LacksAdmission,
        )
    }

    pub(super) fn holds_names_of(&self, name: Name, at: Scope) -> Verdict {
        self.world
            .names_of(name)
            .into_iter()
            .try_for_each(|entry| self.holds_entry(entry, at))
    }

    /// To take someone out of a group that must use two factors is to change that setting.
    pub(super) fn may_lift_demand_from(&self, name: Name) -> Verdict {
        let is_demanded =
            self.world.config.two_factor == Some(Demand::Group(self.world.principals[name].called));
        require(
            !is_demanded || self.may("narthex.settings:write", Scope::Global),
            Why::LiftsDemand,
        )
    }
}

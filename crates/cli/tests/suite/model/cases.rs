//! What a step is a case of, in words that `coverage` counts.

use std::collections::BTreeSet;

use super::{
    questions::ESCALATE,
    rules::{Caller, Verdict, Why},
    steps::*,
    world::*,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Case {
    /// An action, or a kind of link that is redeemed, and what came of it.
    Step(&'static str, &'static str),
    /// A kind of credential, link or role, and a state that one came into.
    State(&'static str, &'static str),
    /// A kind of credential or question, and the server's answer.
    Answered(&'static str, &'static str),
    /// A reason, for anything.
    Refused(&'static str),
}

/// The name, the kind and the state of things.
pub(super) type States = BTreeSet<(Name, &'static str, &'static str)>;

/// `old` is the states of the world before the step.
pub(super) fn cases(
    before: &World,
    old: &States,
    step: Step,
    verdict: &Verdict<World>,
) -> BTreeSet<Case> {
    let mut cases = BTreeSet::new();
    if matches!(verdict, Err(Why::Skipped)) {
        return cases;
    }
    let (used, caller) = (before.credentials[step.by], before.at_api(step.by));
    let action = describe(before, old, step);
    match verdict {
        Ok(after) => {
            cases.extend([step.action.name(), action].map(|it| Case::Step(it, "done")));
            if !caller.is_ok_and(|it| it.may(ESCALATE, Scope::Global)) {
                cases.insert(Case::Step(action, "done without escalate"));
                cases.insert(Case::State(used.kind.name(), "used"));
            }
            for &(name, what, state) in states(after).difference(old) {
                let is_refusal = |state| Why::NAMES.contains(&state);
                // What was refused before shows nothing of a second reason to refuse it.
                if is_refusal(state) && old.iter().any(|it| it.0 == name && is_refusal(it.2)) {
                    continue;
                }
                cases.insert(Case::State(what, state));
                cases.extend(is_refusal(state).then_some(Case::Refused(state)));
            }
        }
        Err(why) => {
            cases.insert(Case::Refused(why.name()));
            // Every action refuses a dead token or a stranger alike, so once is enough.
            let is_dull = caller.is_err() || matches!(why, Why::Forbidden | Why::WrongCredential);
            if !is_dull || matches!(step.action, Action::Redeem(_)) {
                cases.insert(Case::Step(action, why.name()));
            }
        }
    }
    cases
}

/// The action's name, or more where a deep case needs it.
fn describe(world: &World, old: &States, step: Step) -> &'static str {
    let is_in = |name, state| old.iter().any(|it| (it.0, it.2) == (name, state));
    let used = world.credentials[step.by];
    match step.action {
        Action::Grant(_, (role, _)) if world.withdrawn.contains_key(role) => {
            "Grant, of a withdrawn role"
        }
        Action::Redeem(link) => match world.links[link].offer {
            Offer::Reset(_) if is_in(link, "beyond its token's scopes") => {
                "Reset, beyond its token's scopes"
            }
            offer => offer.name(),
        },
        Action::AddSecondFactor
            if used.kind == Kind::CookieSession
                && is_in(step.by, "new, from the provider, and old") =>
        {
            "AddSecondFactor, by a new session of the provider's"
        }
        Action::AddSecondFactor if used.kind == Kind::CookieSession && used.second_factor => {
            "AddSecondFactor, by a session that inherited one"
        }
        action => action.name(),
    }
}

pub(super) fn states(world: &World) -> States {
    let mut states = States::new();
    for (&name, credential) in &world.credentials {
        let of_kind = |state| (name, credential.kind.name(), state);
        match world.caller(name) {
            Err(why) => states.extend([of_kind(why.name())]),
            Ok(_) if name == credential.owner && credential.kind == Kind::ApiToken => {}
            Ok(caller) => states.extend(credential_states(world, credential, &caller).map(of_kind)),
        }
    }
    for (&name, link) in &world.links {
        states.insert((name, link.offer.name(), link_state(world, link)));
    }
    for (&name, user) in world.principals.iter().filter(|(_, it)| it.kind.is_user()) {
        for (role, scope) in user.grants.iter().filter(|it| world.role(it.0).is_none()) {
            let is_named = world.config.permissions_file.contains_key(role)
                && scope.contains(App::Vault.project());
            states.insert((
                name,
                "withdrawn role",
                if is_named {
                    "in the permissions file"
                } else {
                    "in no file"
                },
            ));
        }
        let credentials = world.credentials.values();
        let sign_ins =
            credentials.filter(|it| it.owner == name && world.is_recent(it) && !it.second_factor);
        states.extend(match (sign_ins.count(), user.has_totp) {
            (2.., false) if name != "root" => {
                Some((name, "user", "signed in twice, with one factor"))
            }
            (1.., true) => Some((name, "user", "signed in with one factor of two")),
            _ => None,
        });
    }
    for (&service, list) in &world.config.extension {
        states.insert((service, service, list[0]));
    }
    for (&door, rules) in &world.config.admission {
        let door = ["wiki", "payroll", "web"][door as usize];
        let office = rules.office.map(|it| match (it, world.at_office) {
            (Office::Networks, true) => "within its networks",
            (Office::Networks, false) => "outside its networks",
            (Office::PublicFrom, true) => "public from here",
            (Office::PublicFrom, false) => "public from elsewhere",
        });
        let keys = [
            rules.allow.map(|_| "with allow"),
            rules.two_factor.then_some("with two_factor"),
            office,
        ];
        states.extend(keys.into_iter().flatten().map(|state| (door, door, state)));
    }
    states.extend(world.config.two_factor.map(|demand| match demand {
        Demand::Everyone => ("two_factor", "two_factor", "everyone"),
        Demand::Group(_) => ("two_factor", "two_factor", "groups"),
        Demand::Console => ("two_factor", "two_factor", "console"),
    }));
    states.extend(
        world
            .config
            .max_lifetime
            .map(|_| ("sessions", "sessions", "max_lifetime")),
    );
    states
}

fn credential_states(
    world: &World,
    credential: &Credential,
    caller: &Caller<'_>,
) -> impl Iterator<Item = &'static str> {
    let Credential {
        source,
        acting,
        owner,
        refresh_by,
        ..
    } = *credential;
    let is_from_provider = caller.kind == PrincipalKind::SsoPerson;
    let is_old = is_from_provider && !world.is_recent(credential);
    let states = [
        ("works", true),
        (
            "reads the wiki",
            caller.may("wiki:read", App::Wiki.project()) && credential.audience != Some(App::Vault),
        ),
        (
            "reads the vault",
            caller.has_right("read", App::Vault.project()),
        ),
        ("of a service", owner == "batch" && caller.scopes == ALL),
        (
            "that expires",
            credential.kind == Kind::ApiToken && credential.expires != NEVER,
        ),
        ("from what can end", source.is_some_and(|it| it != owner)),
        (
            "by a token that can end",
            acting.is_some_and(|it| it.token.is_some_and(|token| token != it.service)),
        ),
        ("with a second factor", credential.second_factor),
        (
            "admitted by an allow",
            caller.is_admitted(Door::Wiki) == Ok(true),
        ),
        (
            "with the factors that are demanded",
            credential.second_factor && world.demands_two_factors(),
        ),
        ("from the provider", is_from_provider),
        ("from the provider, and old", is_old),
        (
            "new, from the provider, and old",
            is_old && refresh_by == Some(world.now + HOUR),
        ),
    ];
    states
        .into_iter()
        .filter_map(|(state, holds)| holds.then_some(state))
}

/// Why it is void; or else the role that it leads to, since each is lost in its own way.
fn link_state(world: &World, link: &Link) -> &'static str {
    let made_with = world.credentials[link.made_with];
    match (world.is_redeemable(link), made_with.scopes) {
        (Ok(()), ALL) => {}
        (Ok(()), _) => return "by a narrowed token",
        (Err(why), ALL) => return why.name(),
        (Err(Why::LacksPattern), _) => return "beyond its token's scopes",
        (Err(why), _) => return why.name(),
    }
    let grant = match link.offer {
        Offer::Invite(grant) | Offer::Enrollment(_, grant) => grant,
        Offer::Reset(user) => world.principals[user].grants.last().copied(),
    };
    match made_with.owner {
        "root" | "static" => "by a maker who stays",
        _ => grant.map_or("no role", |(role, _)| role),
    }
}

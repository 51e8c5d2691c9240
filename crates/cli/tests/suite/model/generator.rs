//! Seeded histories.
//!
//! Most steps that are drawn at random are refused for some dull reason. So for each place in a
//! history, many are tried on the model, and the one that reaches the rarest case is kept. And each
//! history has a theme, since a deep case takes several steps about the same few things.

use fastrand::Rng;

use super::{
    cases::{Case, cases, states},
    coverage::Coverage,
    draw::{Draw, helpdesks},
    steps::*,
    world::*,
};

const TRIES: usize = 80;

/// The actions that a history mostly draws. The seed picks the theme. `Admit` and `Demand` are reloads.
#[rustfmt::skip]
pub(super) const THEMES: &[&[&str]] = &[
    // Handing out roles.
    &["Grant", "Ungrant", "AddUser", "AddGroup", "AddMember", "RemoveMember", "Reload"],
    // Roles that come and go, and their holders.
    &["AddRole", "EditRole", "DeleteRole", "Grant", "AddApiToken", "SetPassword", "Deactivate", "Activate", "Reload", "Restart"],
    // Keys and clients.
    &["AddKey", "AddClient", "IssueExternalJwt", "AddOneTimeToken", "Spend", "Delete", "Wait"],
    // Links whose makers lose a right.
    &["AddLink", "AddLink", "Redeem", "Ungrant", "Grant"],
    // Links whose makers leave, and what came of links.
    &["AddLink", "AddLink", "Redeem", "Delete", "Delete", "Deactivate", "Activate", "Wait"],
    // Tokens that come from tokens.
    &["AddApiToken", "Extend", "Extend", "Exchange", "SignInWithToken", "Delete", "Refresh"],
    // What the config and a project's switch take away.
    &["Extend", "Exchange", "Refresh", "Reload", "Restart", "OpenLab", "CloseLab", "AddKey"],
    // Sign-ins.
    &["SignIn", "SignInWithCookie", "AddSecondFactor", "Refresh", "Wait"],
    // OAuth.
    &["SignIn", "Authorize", "Authorize", "Refresh", "Take", "SignOut", "Grant", "Ungrant"],
    // Who is admitted, and who may hand that out.
    &["Admit", "AddMember", "RemoveMember", "RenameGroup", "AddGroup", "Grant", "AddApiToken", "Delete", "Travel"],
    // What a second factor opens, and what inherits it.
    &["Admit", "Demand", "SignIn", "AddSecondFactor", "AddApiToken", "SignInWithToken", "Extend", "RemoveMember", "Wait"],
    // Admission at a client.
    &["Admit", "SignIn", "SignIn", "Authorize", "Authorize", "Exchange", "Refresh", "AddMember", "RemoveMember", "Travel"],
    &["Admit", "Admit", "Demand", "AddLink", "Redeem", "SetPassword", "AddClient", "AddKey", "AddOneTimeToken", "Spend"],
    // A group that must use two factors, and a client that is for the office.
    &["Demand", "RemoveMember", "RenameGroup", "Delete", "AddMember"],
    &["Admit", "Travel", "SignIn", "Authorize"],
    Action::NAMES,
];

/// Every administrative permission but `escalate`.
const HELPDESK: List = &[
    "narthex.users:*",
    "narthex.groups:*",
    "narthex.roles:*",
    "narthex.projects:*",
    "narthex.clients:*",
    "narthex.enrollment:*",
    "narthex.services:*",
    "narthex.sessions:*",
];

/// Each history starts with enough for a helpdesk to go wrong with. Shrinking removes what it can.
#[rustfmt::skip]
const OPENING: &[(Action, Name)] = &[
    (Action::AddRole("helpdesk", HELPDESK), ""),
    (Action::Reload(Edit::Role("keeper", Some(&[]))), ""),
    (Action::Reload(Edit::PermissionsFile("keeper", Some(&["read"]))), ""),
    (Action::Reload(Edit::Extension("batch", Some(&["wiki:write", "vault:write", "narthex:write"]))), ""),
    (Action::AddUser(PrincipalKind::Person, Some(("helpdesk", Scope::Global))), "ada"),
    (Action::Grant("ada", ("operator", Scope::Global)), ""),
    (Action::AddUser(PrincipalKind::Person, Some(("helpdesk", Scope::Global))), "cy"),
    (Action::Grant("cy", ("viewer", Scope::Global)), ""),
    (Action::AddUser(PrincipalKind::Person, Some(("keeper", Scope::Project("lab")))), "bob"),
    (Action::AddUser(PrincipalKind::ServiceAccount, None), "batch"),
    (Action::AddUser(PrincipalKind::Person, None), "dee"),
    (Action::Provision, "eve"),
    (Action::AddGroup, "finance"),
    (Action::AddMember { group: "finance", user: "dee" }, ""),
    (Action::AddApiToken { user: "ada", scopes: &["narthex:write", "wiki:write"], hours: None }, "narrow"),
];

pub(super) fn history(seed: usize, length: usize) -> Vec<Step> {
    let (mut rng, mut world) = (Rng::with_seed(seed as u64), World::new());
    let (mut history, mut coverage) = (Vec::new(), Coverage::default());
    let mut opening = OPENING
        .iter()
        .map(|&(action, makes)| Step::new("root", action, makes));
    for number in 1..=length {
        let mut step = opening.next().unwrap_or_else(|| {
            let actions = match rng.u8(..6) {
                0 => Action::NAMES,
                _ => THEMES[seed % THEMES.len()],
            };
            let mut draw = Draw::new(&mut rng, &world);
            let tries = std::iter::repeat_with(|| draw.step(actions)).flatten();
            best(tries.take(TRIES), &world, &coverage)
        });
        if let (Some(noun), "") = (step.action.noun(), step.makes) {
            step.makes = format!("{noun}{number}").leak();
        }
        let verdict = world.after(step);
        coverage.count_step(&world, step, &verdict);
        world = verdict.unwrap_or(world);
        history.push(step);
    }
    history
}

/// The step with the rarest case; and of such steps, the one that leaves the most to go on with.
fn best(steps: impl Iterator<Item = Step>, world: &World, coverage: &Coverage) -> Step {
    let (old, helpdesks_before) = (states(world), helpdesks(world).count());
    let cost = |step: &Step| {
        let verdict = world.after(*step);
        let cases = cases(world, &old, *step, &verdict);
        let rarity = cases.iter().map(|case| coverage.rarity(case)).min();
        let loses_helpdesk = verdict.is_ok_and(|it| helpdesks(&it).count() < helpdesks_before);
        let refusals = cases.iter().filter(|it| matches!(it, Case::Refused(_)));
        (
            rarity.unwrap_or(usize::MAX),
            loses_helpdesk,
            refusals.count(),
        )
    };
    steps.min_by_key(cost).unwrap()
}

//! No caller without `escalate` makes anyone able to do what it could not do itself.
//!
//! This knows no rule of Narthex's. It compares what the server answered before a step and after it.

use std::collections::BTreeMap;

use super::{
    questions::*,
    steps::*,
    world::{Door, *},
};

/// The server's latest answer to each question about each credential.
pub(super) type Answers = BTreeMap<Name, BTreeMap<Question, Answer>>;

/// `world` is the one before the step, and only says whose each credential is, and what it was asked for.
pub(super) fn check(
    world: &World,
    step: Step,
    before: &Answers,
    after: &Answers,
) -> Result<(), String> {
    let Some(limit) = limit(world, step) else {
        return Ok(());
    };
    let own = &before[limit];
    // Whoever lacks only a second factor can get one, and so has the rights that it would then have.
    let caller = world.caller(limit).ok();
    if world.demands_two_factors() && caller.as_ref().is_some_and(|it| it.has_one_factor()) {
        return Ok(());
    }
    // Someone who is left out of the wiki may still hand out a permission that it holds, to those who are let in.
    let is_left_out = caller.is_some_and(|it| it.is_admitted(Door::Wiki).is_err());
    // A token that is only for the API says nothing about the apps, and the other way round.
    let counts_somewhere = own
        .iter()
        .any(|(question, answer)| question.scope().is_some() && *answer != Answer::Unauthenticated);
    let is_beyond_limit = |question: &Question| {
        let Some(scope) = question.scope() else {
            return false;
        };
        if is_left_out && question.is_about_deleting_a_page() {
            return false;
        }
        let lacks = match own.get(question) {
            Some(Answer::No) => true,
            Some(Answer::Unauthenticated) => !counts_somewhere,
            _ => false,
        };
        lacks && own.get(&Question::Check(ESCALATE, scope)) != Some(&YES)
    };
    // A new credential is the caller's to use, so all that it can do is a gain.
    let could_before = |name: Name, question: &Question| {
        let owner = world.credentials.get(name).map(|it| it.owner);
        let mut owners = world
            .credentials
            .iter()
            .filter(|(_, it)| Some(it.owner) == owner);
        owners.any(|(name, _)| before[name].get(question).is_some_and(Answer::is_yes))
    };
    for (name, answers) in after {
        for (question, answer) in answers {
            if answer.is_yes() && is_beyond_limit(question) && !could_before(name, question) {
                return Err(format!(
                    "escalation: {name} now passes {question:?}, which {limit} did not pass before"
                ));
            }
        }
    }
    Ok(())
}

/// The credential whose rights are the most that a step may hand out.
fn limit(world: &World, step: Step) -> Option<Name> {
    match step.action {
        Action::Reload(_) | Action::Restart(_) | Action::Travel => None,
        Action::Extend { token, .. } => Some(token),
        // A password stands for all of its user's rights, as does the token of the user's name.
        Action::SignIn(_) => Some(world.credentials[step.by].owner),
        // A link acts for its maker, though the credential that made it may have ended.
        Action::Redeem(link) => {
            let made_with = world.links[link].made_with;
            let maker = world.credentials[made_with].owner;
            match world.principals.get(maker) {
                _ if world.caller(made_with).is_ok() => Some(made_with),
                Some(principal) if !principal.kind.is_user() => None,
                _ => Some(maker),
            }
        }
        _ => Some(step.by),
    }
}

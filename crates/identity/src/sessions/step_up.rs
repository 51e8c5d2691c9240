//! Showing a second factor later, in a session that began with one.

use narthex_client::User;
use narthex_store::{Error, Result};

use super::{SecondFactor, SecondFactorOptions, store};
use crate::{
    Actor, Permit, actor::unknown, admission::UsedFor, areas::SignIn, need::OwnAccount,
    throttle::Attempt,
};

impl SignIn<'_> {
    /// Whether the settings demand two factors of `actor` for this, and it has shown one.
    pub fn owes_second_factor(self, actor: &Actor, used_for: UsedFor) -> bool {
        self.identity
            .check_factors(actor.subject(), used_for)
            .is_err()
    }

    /// What the caller can show. Someone who has no second factor gets `None`, and must enroll one.
    pub async fn own_second_factors(
        self,
        permit: &Permit<OwnAccount>,
    ) -> Result<Option<SecondFactorOptions>> {
        let user = user_of(permit)?;
        if !user.has_second_factor() {
            return Ok(None);
        }
        self.options_of(user).await.map(Some)
    }

    /// Has the caller's session count as two factors from now on, in each app that it is signed in to.
    pub async fn step_up(self, permit: &Permit<OwnAccount>, shown: SecondFactor<'_>) -> Result<()> {
        let (caller, user) = (&permit.caller, user_of(permit)?);
        let session = caller.actor.session_id().ok_or_else(unknown)?;
        let attempt = match shown {
            SecondFactor::Code(_) => {
                Attempt::at_code(&user.username.folded(), caller.sender.address)
            }
            SecondFactor::Passkey(_) => Attempt::at_unguessable(caller.sender.address),
        };
        let event = caller.event("auth.second_factor").on(user.id);
        self.identity
            .throttle()
            .guess(&attempt, event, async |tx| {
                let method = self.spend_second_factor(tx, user.id, Some(shown)).await?;
                let terms = caller.actor.auth.terms.clone().with_second_factor(method);
                tx.touch(session);
                store::set_amr(tx, session, terms.amr).await
            })
            .await
    }
}

fn user_of(permit: &Permit<OwnAccount>) -> Result<&User> {
    let user = permit.actor().auth.principal.user();
    user.ok_or_else(|| Error::invalid("only a person has a second factor"))
}

//! What holds for every way of signing in, when it is changed.

use std::time::Duration;

use narthex_client::{Code, User};
use narthex_store::{Error, Result};

use crate::{Actor, areas::Users};

/// A session that is older than this may have been left open.
const RECENT_SIGN_IN: Duration = Duration::from_secs(15 * 60);

impl Users<'_> {
    /// Whether `actor` is a person who need not sign in again to change how they sign in.
    pub fn signed_in_recently(self, actor: &Actor) -> bool {
        actor
            .auth
            .principal
            .user()
            .is_some_and(|user| self.ensure_may_change_sign_in(actor, user).is_ok())
    }

    /// Whether `actor` must first show a passkey that a sign-in with its password does not ask for.
    pub fn owes_passkey(self, actor: &Actor) -> bool {
        let is_owed = |user: &User| !user.mfa_enrolled && self.must_show_second_factor(user);
        !actor.has_second_factor() && actor.auth.principal.user().is_some_and(is_owed)
    }

    /// People change how they sign in only soon after they have, with all of their factors. An admin
    /// who changes another's is not asked.
    pub fn ensure_may_change_sign_in(self, actor: &Actor, user: &User) -> Result<()> {
        let terms = &actor.auth.terms;
        let signed_in_at = terms.auth_time.or(terms.signed_in_at);
        let age = signed_in_at.map(|time| self.store().platform.now().since(time));
        let detail = if !actor.is_user(user.id) {
            return Ok(());
        } else if age.is_none_or(|age| age > RECENT_SIGN_IN) {
            "this takes a sign-in within the last 15 minutes; sign in again"
        } else if self.must_show_second_factor(user) && !terms.has_second_factor() {
            "this takes a sign-in with the second factor; sign in again"
        } else {
            return Ok(());
        };
        Err(Error::new(Code::SignInAgain, detail))
    }

    /// Where two factors are demanded, any passkey counts. Otherwise a stolen password would be enough to enroll
    /// another factor beside it, and so to meet the demand.
    fn must_show_second_factor(self, user: &User) -> bool {
        user.mfa_enrolled || (user.has_passkey && self.identity.demands_two_factors_anywhere())
    }
}

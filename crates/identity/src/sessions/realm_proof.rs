//! A sign-in that a realm has vouched for.

use narthex_client::{AuthMethod, Code, RealmId, Timestamp, UserId};
use narthex_store::{Error, Result, Tx, replay::SingleUse};
use serde::{Deserialize, Serialize};

use crate::{actor::Terms, users::identities};

/// A realm's word for a user. It is the first factor of a sign-in.
#[derive(Clone, Serialize, Deserialize)]
pub struct RealmProof {
    /// The folded username.
    pub account: String,
    pub until: Option<Timestamp>,
    pub auth_time: Option<Timestamp>,
    pub user: UserId,
    pub realm: RealmId,
    pub method: AuthMethod,
    pub once: Option<SingleUse>,
    /// Whether the realm is trusted to have asked for two factors this time.
    #[serde(default)]
    pub two_factor: bool,
}

impl RealmProof {
    /// The terms of the session, if the word still holds for `user`. The evidence is spent with
    /// the session, so that being asked for a second factor does not use it up.
    pub(crate) async fn redeem(&self, tx: &mut Tx, user: UserId) -> Result<Terms> {
        let identity = identities::of_user(tx, &self.realm, user).await?;
        if user != self.user || identity.is_none_or(|identity| identity.gone_at.is_some()) {
            return Err(Error::new(
                Code::SignInAgain,
                "the account changed meanwhile; sign in again",
            ));
        }
        if let Some(once) = self.once {
            once.spend(tx).await?;
        }
        let mut terms = Terms::new(self.method);
        terms.realm = self.realm.to_string();
        terms.auth_time = self.auth_time.map(|time| time.min(tx.now));
        terms
            .amr
            .extend((self.method == AuthMethod::Ldap).then(|| "pwd".to_owned()));
        Ok(terms.counting_as_two_factors(self.two_factor))
    }
}

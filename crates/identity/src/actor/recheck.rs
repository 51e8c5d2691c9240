//! Whether an actor still holds what its request was allowed by.
//!
//! Between the permit and the transaction's lock, others may commit. Without a second look, an admin
//! who is being deactivated could undo that with a request that was already on its way.

use narthex_store::{Error, Result, db::query};

use super::{Actor, principal::Principal};
use crate::Identity;

impl Identity {
    /// Refuses an actor who has lost its credential, or a right that its request relied on. It is
    /// called with a transaction's lock held, and reads from outside it, so it sees just what came before.
    pub async fn ensure_still_allowed(&self, actor: &Actor) -> Result<()> {
        self.store.catch_up().await?;
        let auth = &actor.auth;
        if self.store.versions.is_current(&auth.stamp) {
            // The caller is as it was, but an app or a client may have got an `allow` meanwhile.
            let mut met = actor.met.iter();
            return met.try_for_each(|met| {
                met.recheck_admission(self, &auth.principal, &auth.terms.scopes)
            });
        }
        let ended = || Error::unauthenticated("the credential was revoked meanwhile");
        let credential = match (actor.session_id(), auth.terms.token_id) {
            (Some(id), _) => Some(query!("SELECT 1 FROM sessions WHERE id = $1", id)),
            (None, Some(id)) => Some(query!("SELECT 1 FROM api_tokens WHERE id = $1", id)),
            (None, None) => None,
        };
        if let Some(credential) = credential
            && !credential.exists(&mut self.store.db.read()).await?
        {
            return Err(ended());
        }
        let now = self.principal(auth.principal.who()).await?;
        let now = now.filter(|now| now.is_active()).ok_or_else(ended)?;
        let secret_of = |principal: &Principal| principal.client().map(|client| client.secret_id);
        if secret_of(&now) != secret_of(&auth.principal) {
            return Err(ended());
        }
        if let Some(jwt) = auth.jwt
            && self
                .protocols
                .clients
                .is_revoked(&mut self.store.db.read(), jwt.jti)
                .await?
        {
            return Err(ended());
        }
        (actor.met.iter()).try_for_each(|met| met.recheck(self, &now, &auth.terms.scopes))
    }
}

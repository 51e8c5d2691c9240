//! Whether an actor still holds what its request was allowed by.
//!
//! Between the permit and the transaction's lock, others may commit. Without a second look, an admin
//! who is being deactivated could undo that with a request that was already on its way.

use super::{Actor, Principal};
use crate::{Error, Narthex, Result, db::query, oauth};

impl Narthex {
    /// Refuses an actor who has lost its credential, or a right that its request relied on. It is
    /// called with a transaction's lock held, and reads from outside it, so it sees just what came before.
    pub(crate) async fn ensure_standing(&self, actor: &Actor) -> Result<()> {
        self.catch_up().await?;
        let facts = &actor.facts;
        if self.versions.is_current(&facts.stamp) {
            return Ok(());
        }
        let ended = || Error::unauthenticated("the credential was revoked meanwhile");
        let credential = match (actor.session_id(), facts.terms.token_id) {
            (Some(id), _) => Some(query!("SELECT 1 FROM sessions WHERE id = $1", id)),
            (None, Some(id)) => Some(query!("SELECT 1 FROM api_tokens WHERE id = $1", id)),
            (None, None) => None,
        };
        if let Some(credential) = credential
            && !credential.exists(&mut self.db.read()).await?
        {
            return Err(ended());
        }
        let now = self.principal(facts.principal.who()).await?;
        let now = now.filter(|now| now.is_active()).ok_or_else(ended)?;
        let secret_of = |principal: &Principal| principal.client().map(|client| client.secret_id);
        if secret_of(&now) != secret_of(&facts.principal) {
            return Err(ended());
        }
        if let Some(jwt) = facts.jwt
            && oauth::is_revoked(&mut self.db.read(), jwt.jti).await?
        {
            return Err(ended());
        }
        (actor.met.iter()).try_for_each(|met| met.recheck(self, &now, &facts.terms.scopes))
    }
}

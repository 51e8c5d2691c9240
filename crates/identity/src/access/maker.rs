//! Who made an invite, a reset link or an enrollment token. These are redeemed later, and then only if
//! their maker still passes the very check that making them took.

use std::sync::Arc;

use narthex_client::TokenId;
use narthex_policy::TokenScopes;
use narthex_store::{
    Error, Result,
    changes::Cached,
    db::{Query, Value, values},
};
use serde::Deserialize;

use super::escalation::Grantor;
use crate::{
    Actor, Identity,
    actor::{Principal, PrincipalColumns},
};

/// How a row names its maker. All are null if it has none.
#[derive(Deserialize)]
pub struct MakerColumns {
    #[serde(flatten)]
    who: PrincipalColumns,
    maker_scopes: Option<TokenScopes>,
}

/// A maker as it is now, under the scopes that it had then.
pub struct Maker {
    /// None if it is deleted or deactivated.
    principal: Option<Arc<Cached<Principal>>>,
    scopes: TokenScopes,
}

impl MakerColumns {
    /// For `user_id, key_id, client_id, service_id, maker_scopes, maker_token_id`.
    pub fn values(maker: Option<&Actor>) -> Vec<Value> {
        let auth = maker.map(|maker| &maker.auth);
        let who = auth.map_or_else(PrincipalColumns::default, |it| it.principal.who().columns());
        values![
            who.user_id,
            who.key_id,
            who.client_id,
            who.service_id,
            auth.map(|auth| &auth.terms.scopes),
            auth.and_then(|auth| auth.terms.token_id),
        ]
    }
}

impl Maker {
    pub fn name(&self) -> Option<String> {
        let principal = self.principal.as_ref();
        principal.map(|principal| principal.names.name().to_owned())
    }

    /// Refuses a maker who is gone.
    pub fn grantor<'a>(&'a self, identity: &'a Identity) -> Result<Grantor<'a>> {
        let gone = || Error::unauthenticated("its maker is deleted or deactivated");
        let principal = self.principal.as_ref().ok_or_else(gone)?;
        Ok(Grantor::new(identity, principal, &self.scopes))
    }
}

impl Identity {
    /// The maker that a row names, if it names one.
    pub async fn maker(&self, columns: MakerColumns) -> Result<Option<Maker>> {
        let Ok(who) = columns.who.who() else {
            return Ok(None);
        };
        self.store.catch_up().await?;
        Ok(Some(Maker {
            principal: (self.principal(who).await?).filter(|maker| maker.is_active()),
            scopes: columns.maker_scopes.unwrap_or_default(),
        }))
    }
}

/// Why a check that was made again refuses, if it does. A failure of ours stays an error.
pub fn refusal_reason(recheck: Result<()>) -> Result<Option<String>> {
    match recheck {
        Ok(()) => Ok(None),
        Err(failure) if failure.code().status() >= 500 => Err(failure),
        Err(refusal) => Ok(Some(format!(
            "it does not work, because it could not be made again: {refusal}"
        ))),
    }
}

/// Keeps a statement on a table with [`MakerColumns`] to what was made with an API token, or with the tokens that
/// it made.
pub fn made_with(statement: Query, token: TokenId) -> Query {
    statement
        .with(
            "WHERE maker_token_id IN (
                 WITH RECURSIVE family (id) AS (
                     SELECT id FROM api_tokens WHERE id =",
            token,
        )
        .then(
            "        UNION ALL
                     SELECT t.id FROM api_tokens t JOIN family f ON t.parent_id = f.id
                 )
                 SELECT id FROM family
             )",
        )
}

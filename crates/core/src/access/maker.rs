//! Who made an invite, a reset link or an enrollment token. These are redeemed later, and then only if
//! their maker still passes the very check that making them took.

use std::sync::Arc;

use narthex_client::TokenId;
use narthex_policy::TokenScopes;
use serde::Deserialize;

use super::Grantor;
use crate::{
    Actor, Error, Narthex, Result,
    actor::{Principal, WhoColumns},
    changes::Cached,
    db::{Value, query, values},
    transaction::Tx,
};

/// The tables that have [`MakerColumns`].
const TABLES: [&str; 3] = ["account_links", "enrollment_tokens", "invites"];

/// How a row names its maker. All are null if it has none.
#[derive(Deserialize)]
pub(crate) struct MakerColumns {
    #[serde(flatten)]
    who: WhoColumns,
    maker_scopes: Option<TokenScopes>,
}

/// A maker as it is now, under the scopes that it had then.
pub(crate) struct Maker {
    /// None if it is deleted or deactivated.
    principal: Option<Arc<Cached<Principal>>>,
    scopes: TokenScopes,
}

impl MakerColumns {
    /// For `user_id, key_id, client_id, service_id, maker_scopes, maker_token_id`.
    pub(crate) fn values(maker: Option<&Actor>) -> Vec<Value> {
        let facts = maker.map(|maker| &maker.facts);
        let who = facts.map_or_else(WhoColumns::default, |it| it.principal.who().columns());
        values![
            who.user_id,
            who.key_id,
            who.client_id,
            who.service_id,
            facts.map(|facts| &facts.terms.scopes),
            facts.and_then(|facts| facts.terms.token_id),
        ]
    }
}

impl Maker {
    pub(crate) fn name(&self) -> Option<String> {
        let principal = self.principal.as_ref();
        principal.map(|principal| principal.names.name().to_owned())
    }

    /// Refuses a maker who is gone.
    pub(crate) fn grantor<'a>(&'a self, narthex: &'a Narthex) -> Result<Grantor<'a>> {
        let gone = || Error::unauthenticated("its maker is deleted or deactivated");
        let principal = self.principal.as_ref().ok_or_else(gone)?;
        Ok(Grantor::new(narthex, principal, &self.scopes))
    }
}

impl Narthex {
    /// The maker that a row names, if it names one.
    pub(crate) async fn maker(&self, columns: MakerColumns) -> Result<Option<Maker>> {
        let Ok(who) = columns.who.who() else {
            return Ok(None);
        };
        self.catch_up().await?;
        Ok(Some(Maker {
            principal: (self.principal(who).await?).filter(|maker| maker.is_active()),
            scopes: columns.maker_scopes.unwrap_or_default(),
        }))
    }
}

/// Why a check that was made again refuses, if it does. A failure of ours stays an error.
pub(crate) fn objection(recheck: Result<()>) -> Result<Option<String>> {
    match recheck {
        Ok(()) => Ok(None),
        Err(failure) if failure.code().status() >= 500 => Err(failure),
        Err(refusal) => Ok(Some(format!(
            "it does not work, because it could not be made again: {refusal}"
        ))),
    }
}

/// Deletes what was made with an API token, or with the tokens that it made.
pub(crate) async fn withdraw_made_with(tx: &mut Tx, token: TokenId) -> Result<()> {
    for table in TABLES {
        query!("DELETE FROM", token)
            .then(table)
            .then(
                "WHERE maker_token_id IN (
                     WITH RECURSIVE family (id) AS (
                         SELECT id FROM api_tokens WHERE id = $1
                         UNION ALL
                         SELECT t.id FROM api_tokens t JOIN family f ON t.parent_id = f.id
                     )
                     SELECT id FROM family
                 )",
            )
            .execute(tx)
            .await?;
    }
    Ok(())
}

//! Answers what `narthex-identity` asks about clients and their tokens.

use std::{sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use narthex_client::{ClientId, ClientUuid, TokenId};
use narthex_identity::{
    Identity,
    actor::{Authentication, Principal, Terms},
    admission::Admission,
    protocols::{ClientDirectory, ClientRecord, ClientTokens, Removal},
    tokens::{Audience, Delegation, OAuthClaims, VerifiedJwt},
};
use narthex_store::{
    Result, Tx,
    changes::{Cached, Epoch},
    db::{Conn, query},
};

use crate::{
    ClientRow, Clients, OAuth, OAuthState, backchannel,
    revoke::{self},
};

impl ClientDirectory for OAuthState {
    fn find<'a>(
        &self,
        conn: &'a mut Conn,
        id: ClientUuid,
    ) -> BoxFuture<'a, Result<Option<ClientRecord>>> {
        Box::pin(async move {
            let record = |row: ClientRow| ClientRecord {
                id,
                public_id: row.public_id,
                secret_id: row.secret_id,
            };
            Ok(ClientRow::find(conn, id).await?.map(record))
        })
    }

    fn token_settings<'a>(
        &'a self,
        identity: &'a Identity,
        id: ClientUuid,
    ) -> BoxFuture<'a, Result<ClientTokens>> {
        let clients = Clients::new(identity, self);
        Box::pin(async move {
            Ok(clients
                .live(id)
                .await?
                .token_settings(&identity.config().tokens))
        })
    }

    fn longest_access_ttl<'a>(&self, conn: &'a mut Conn) -> BoxFuture<'a, Result<Duration>> {
        Box::pin(async move {
            let select =
                query!("SELECT * FROM clients WHERE options IS NOT NULL AND expires_at IS NULL");
            let clients: Vec<ClientRow> = select.all(conn).await?;
            let each = clients.iter().filter_map(|it| it.options.access_ttl);
            Ok(each.map(Duration::from).max().unwrap_or_default())
        })
    }

    fn authenticate<'a>(
        &'a self,
        identity: &'a Identity,
        token: &'a VerifiedJwt,
        claims: &'a OAuthClaims,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>> {
        Box::pin(OAuth::new(identity, self).authenticate_access_token(token, claims, epoch))
    }

    fn ensure_delegation_holds<'a>(
        &'a self,
        identity: &'a Identity,
        given: &'a Delegation,
        terms: &'a Terms,
        user: &'a Principal,
    ) -> BoxFuture<'a, Result<()>> {
        let oauth = OAuth::new(identity, self);
        Box::pin(async move {
            oauth
                .client_that_may_have(given, terms, user)
                .await
                .map(drop)
        })
    }

    fn admissions(&self) -> Arc<Vec<(ClientId, Admission)>> {
        self.admissions.0.load_full()
    }

    fn is_revoked<'a>(&self, conn: &'a mut Conn, jti: TokenId) -> BoxFuture<'a, Result<bool>> {
        Box::pin(revoke::is_revoked(conn, jti))
    }
}

/// Deletes the codes and consents for an app that is being deleted, and hands on the sign-ins of a session that is
/// replaced.
pub fn on_removal<'a>(tx: &'a mut Tx, removal: Removal<'a>) -> BoxFuture<'a, Result<()>> {
    Box::pin(async move {
        let name = match removal {
            Removal::App(name) => name,
            Removal::Session { old, successor } => {
                return backchannel::hand_on(tx, old, successor).await;
            }
            Removal::Project(_) | Removal::ApiToken(_) => return Ok(()),
        };
        for statement in [
            "DELETE FROM authorization_codes WHERE audience",
            "DELETE FROM consents WHERE audience",
            "DELETE FROM device_codes WHERE audience",
        ] {
            query!(statement)
                .among(Audience::App(name.to_owned()).with_same_app())
                .execute(tx)
                .await?;
        }
        Ok(())
    })
}

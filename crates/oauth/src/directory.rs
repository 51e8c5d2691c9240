//! Answers what `narthex-identity` asks about clients and their tokens.

use std::sync::Arc;

use futures_util::future::BoxFuture;
use narthex_client::{ClientId, ClientUuid, TokenId};
use narthex_identity::{
    Identity,
    actor::{Authentication, Principal, Terms},
    admission::Admission,
    protocols::{ClientDirectory, ClientRecord, Removal},
    tokens::{Audience, Delegation, OAuthClaims, VerifiedJwt},
};
use narthex_store::{
    Result, Tx,
    changes::{Cached, Epoch},
    db::{Conn, query},
};

use crate::{
    ClientRow, Clients, OAuth, OAuthState,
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

    fn public_id<'a>(
        &'a self,
        identity: &'a Identity,
        id: ClientUuid,
    ) -> BoxFuture<'a, Result<ClientId>> {
        let clients = Clients::new(identity, self);
        Box::pin(async move { Ok(clients.live(id).await?.public_id.clone()) })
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

/// Deletes the codes and consents for an app that is being deleted.
pub fn on_removal<'a>(tx: &'a mut Tx, removal: Removal<'a>) -> BoxFuture<'a, Result<()>> {
    Box::pin(async move {
        let Removal::App(name) = removal else {
            return Ok(());
        };
        for statement in [
            "DELETE FROM authorization_codes WHERE audience = $1",
            "DELETE FROM consents WHERE audience = $1",
            "DELETE FROM device_codes WHERE audience = $1",
        ] {
            query!(statement, Audience::App(name.to_owned()))
                .execute(tx)
                .await?;
        }
        Ok(())
    })
}

//! What this crate needs of the protocols above it. Each of them fills one trait, and `narthex-core` hands
//! them in.
//!
//! All of these calls are on cold paths: what they give is cached with the credential.

use std::{sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use narthex_client::{
    Algorithm, ClientId, ClientUuid, Login, RealmId, Service, ServiceId, SessionId, TokenId, UserId,
};
use narthex_guard::internal::ShownCertificate;
use narthex_policy::{Grant, Slug};
use narthex_store::{
    Result, Tx,
    changes::{Cached, Epoch},
    db::Conn,
    secrets::Digest,
};

use crate::{
    Identity, Sender,
    actor::{Authentication, Principal, Terms},
    admission::Admission,
    sessions::{self, FirstFactorOutcome, PageContext},
    tokens::{Audience, Delegation, OAuthClaims, VerifiedJwt},
    users,
};

/// The protocols of one node.
pub struct Protocols {
    pub clients: Arc<dyn ClientDirectory>,
    pub services: Arc<dyn ServiceDirectory>,
    pub realms: Arc<dyn RealmDirectory>,
    /// One for each protocol that has rows which no foreign key deletes.
    pub on_removal: Vec<OnRemoval>,
}

/// OAuth clients, and the access tokens that they were given.
pub trait ClientDirectory: Send + Sync {
    /// The client, unless it is deleted or withdrawn.
    fn find<'a>(
        &self,
        conn: &'a mut Conn,
        id: ClientUuid,
    ) -> BoxFuture<'a, Result<Option<ClientRecord>>>;

    /// How a client's tokens are made. It refuses one that may no longer be used.
    fn token_settings<'a>(
        &'a self,
        identity: &'a Identity,
        id: ClientUuid,
    ) -> BoxFuture<'a, Result<ClientTokens>>;

    /// The longest that any client's access tokens last by its own setting.
    fn longest_access_ttl<'a>(&self, conn: &'a mut Conn) -> BoxFuture<'a, Result<Duration>>;

    /// What an access token proves, once its signature is verified.
    fn authenticate<'a>(
        &'a self,
        identity: &'a Identity,
        token: &'a VerifiedJwt,
        claims: &'a OAuthClaims,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>;

    /// Refuses what a client could no longer get from `user`.
    fn ensure_delegation_holds<'a>(
        &'a self,
        identity: &'a Identity,
        given: &'a Delegation,
        terms: &'a Terms,
        user: &'a Principal,
    ) -> BoxFuture<'a, Result<()>>;

    /// The admission rules of each client that has some, from memory.
    fn admissions(&self) -> Arc<Vec<(ClientId, Admission)>>;

    /// Whether its client has revoked this access token.
    fn is_revoked<'a>(&self, conn: &'a mut Conn, jti: TokenId) -> BoxFuture<'a, Result<bool>>;
}

/// How one client's tokens are made.
#[derive(Debug)]
pub struct ClientTokens {
    pub public_id: ClientId,
    pub access_ttl: Duration,
    pub refresh_ttl: Duration,
    /// None is that of everyone's access tokens.
    pub algorithm: Option<Algorithm>,
}

/// A client, as a principal.
#[derive(Debug)]
pub struct ClientRecord {
    pub id: ClientUuid,
    pub public_id: ClientId,
    /// It changes with the client's secret.
    pub secret_id: SessionId,
}

/// Services, and their certificates.
pub trait ServiceDirectory: Send + Sync {
    fn find<'a>(
        &self,
        conn: &'a mut Conn,
        id: ServiceId,
    ) -> BoxFuture<'a, Result<Option<ServiceRecord>>>;

    /// What a certificate proves. `digest` is that of its bytes as they were shown.
    fn authenticate<'a>(
        &'a self,
        identity: &'a Identity,
        shown: &'a ShownCertificate,
        digest: Digest,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>;

    /// Records that these services have made a request.
    fn note_seen<'a>(&self, tx: &'a mut Tx, services: Vec<ServiceId>) -> BoxFuture<'a, Result<()>>;
}

/// A service, as a principal.
pub struct ServiceRecord {
    pub service: Service,
    /// What it holds by a capability, beside its stored grants.
    pub grant: Option<Grant>,
}

/// The directories and providers that people sign in through.
pub trait RealmDirectory: Send + Sync {
    /// Has a realm judge a password or an ID token. Without `page`, the sign-in is by the API.
    fn first_factor<'a>(
        &'a self,
        identity: &'a Identity,
        sender: &'a Sender,
        realm: &'a RealmId,
        login: &'a Login,
        page: Option<&'a PageContext>,
    ) -> BoxFuture<'a, Result<FirstFactorOutcome>>;

    /// Asks a directory whether the user is still there. If not, its sessions from that realm end.
    fn recheck<'a>(
        &'a self,
        identity: &'a Identity,
        realm: &'a str,
        user: UserId,
    ) -> BoxFuture<'a, Result<()>>;
}

/// Something that is being deleted.
#[derive(Clone, Copy)]
pub enum Removal<'a> {
    /// The app with this name.
    App(&'a str),
    Project(&'a Slug),
    /// An API token that is revoked. What was made with it goes too.
    ApiToken(TokenId),
    /// A browser's session, whose person has signed in again. What belongs to it passes to its successor.
    Session {
        old: SessionId,
        successor: SessionId,
    },
}

/// Deletes a protocol's own rows that depend on what is being deleted, in the same transaction.
pub type OnRemoval = for<'a> fn(&'a mut Tx, Removal<'a>) -> BoxFuture<'a, Result<()>>;

impl Identity {
    /// Has each owner of a table delete what depends on `removal`.
    pub async fn cascade(&self, tx: &mut Tx, removal: Removal<'_>) -> Result<()> {
        for on_removal in &self.protocols.on_removal {
            on_removal(tx, removal).await?;
        }
        match removal {
            Removal::App(name) => {
                sessions::end_for_audience(tx, &Audience::App(name.to_owned())).await
            }
            Removal::ApiToken(id) => users::delete_made_with(tx, id).await,
            Removal::Project(_) | Removal::Session { .. } => Ok(()),
        }
    }
}

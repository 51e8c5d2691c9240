//! Stored clients.

use std::sync::LazyLock;

use narthex_client::{
    self as wire, Algorithm, ClientId, ClientSource, ClientUuid, GrantType, Name, SessionId,
    Timestamp,
};
use narthex_identity::{
    admission::{Admission, Rules},
    sessions,
    tokens::scope::OAuthScope,
};
use narthex_policy::{Permission, RoleName, Slug};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    secrets::Digest,
};
use serde::{Deserialize, Deserializer, Serialize, de};
use uuid::Uuid;

use super::options::Options;

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct ClientRow {
    pub(crate) id: ClientUuid,
    pub(crate) public_id: ClientId,
    pub(crate) source: ClientSource,
    pub(crate) name: String,
    pub(crate) secret_hash: Option<Digest>,
    /// Changes with the secret. It is the `sid` of the client's own tokens, which thus end with that.
    pub(crate) secret_id: SessionId,
    pub(crate) redirect_uris: Vec<String>,
    pub(crate) post_logout_redirect_uris: Vec<String>,
    pub(crate) grant_types: Vec<GrantType>,
    /// Its `scopes`.
    pub(crate) ceiling: Option<OAuthScope>,
    /// Its `require`.
    pub(crate) requirement: Option<Permission>,
    pub(crate) pkce: bool,
    /// Whether it has used PKCE without having to.
    pub(crate) sends_pkce: bool,
    #[serde(deserialize_with = "from_json")]
    pub(crate) options: Options,
    pub(crate) id_token_algorithm: Algorithm,
    pub(crate) asks_consent: bool,
    pub(crate) unverified_email: bool,
    #[serde(deserialize_with = "from_json")]
    pub(crate) admission: Admission,
    pub(crate) title: Option<Name>,
    pub(crate) icon: Option<String>,
    /// Where the front page leads.
    pub(crate) url: Option<String>,
    pub(crate) used: bool,
    /// When its metadata document is to be fetched again.
    pub(crate) stale_at: Option<Timestamp>,
    pub(crate) created_at: Timestamp,
    pub(crate) expires_at: Option<Timestamp>,
}

impl ClientRow {
    /// A public client with the default settings. [`ClientRow::save`] gives it its ids.
    pub(super) fn new(public_id: ClientId, source: ClientSource) -> Self {
        Self {
            id: Uuid::nil().into(),
            name: public_id.to_string(),
            public_id,
            source,
            secret_hash: None,
            secret_id: Uuid::nil().into(),
            redirect_uris: Vec::new(),
            post_logout_redirect_uris: Vec::new(),
            grant_types: vec![GrantType::AuthorizationCode, GrantType::RefreshToken],
            ceiling: None,
            requirement: None,
            pkce: true,
            sends_pkce: false,
            options: Options::default(),
            id_token_algorithm: Algorithm::RS256,
            asks_consent: false,
            unverified_email: false,
            admission: Admission::default(),
            title: None,
            icon: None,
            url: None,
            used: false,
            stale_at: None,
            created_at: Timestamp::from_millis(0),
            expires_at: None,
        }
    }

    /// Whether an admin stands behind it.
    pub(crate) fn is_vetted(&self) -> bool {
        !matches!(
            self.source,
            ClientSource::Registration | ClientSource::Document
        )
    }

    /// What someone who signs in to it must meet. Roles count globally, and in the default project.
    pub(crate) fn rules(&self) -> Rules<'_> {
        static PROJECT: LazyLock<Slug> = LazyLock::new(Slug::default);
        let title = self.title.as_ref().map_or(&*self.name, Name::as_str);
        Rules {
            title,
            project: &PROJECT,
            own: &self.admission,
            route: None,
        }
    }

    /// Whether it has no way to prove who it is.
    pub fn is_public(&self) -> bool {
        self.secret_hash.is_none() && !self.options.has_keys()
    }

    pub(crate) fn is_cli(&self) -> bool {
        self.source == ClientSource::BuiltIn
    }

    pub(crate) fn may_use(&self, grant: GrantType) -> bool {
        self.grant_types.contains(&grant)
    }

    pub(crate) async fn find(conn: &mut Conn, id: ClientUuid) -> Result<Option<Self>> {
        query!("SELECT * FROM clients WHERE id = $1 AND withdrawn = 0", id)
            .optional(conn)
            .await
    }

    pub(super) async fn named(conn: &mut Conn, id: &ClientId) -> Result<Option<Self>> {
        query!(
            "SELECT * FROM clients WHERE public_id = $1 AND withdrawn = 0",
            id
        )
        .optional(conn)
        .await
    }

    /// Stores it, as a new client or in the place of `old`, and says whether anything changed.
    pub(super) async fn save(&mut self, tx: &mut Tx, old: Option<&Self>) -> Result<bool> {
        (self.id, self.created_at) =
            old.map_or_else(|| (tx.new_id(), tx.now), |old| (old.id, old.created_at));
        self.sends_pkce = old.is_some_and(|old| old.sends_pkce);
        let same_secret = old.filter(|old| {
            (old.secret_hash, &old.options.jwks, &old.options.jwks_uri)
                == (self.secret_hash, &self.options.jwks, &self.options.jwks_uri)
        });
        self.secret_id = same_secret.map_or_else(|| tx.new_id(), |old| old.secret_id);
        if old == Some(self) {
            return Ok(false);
        }
        let (admission, options) = (to_json(&self.admission)?, to_json(&self.options)?);
        query!(
            "INSERT INTO clients (id, public_id, source, name, secret_hash, secret_id, redirect_uris,
                                  post_logout_redirect_uris, grant_types, ceiling, requirement, pkce,
                                  id_token_algorithm, asks_consent, used, stale_at, created_at, expires_at,
                                  unverified_email, admission, title, icon, url, options)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19,
                     $20, $21, $22, $23, $24)
             ON CONFLICT (id) DO UPDATE SET
                 name = $4, secret_hash = $5, secret_id = $6, redirect_uris = $7,
                 post_logout_redirect_uris = $8, grant_types = $9, ceiling = $10, requirement = $11,
                 pkce = $12, id_token_algorithm = $13, asks_consent = $14, stale_at = $16,
                 unverified_email = $19,
                 admission = $20, title = $21, icon = $22, url = $23, options = $24",
            self.id, self.public_id, self.source, self.name, self.secret_hash, self.secret_id, self.redirect_uris,
            self.post_logout_redirect_uris, self.grant_types, self.ceiling, self.requirement, self.pkce,
            self.id_token_algorithm, self.asks_consent, self.used, self.stale_at, self.created_at, self.expires_at,
            self.unverified_email,
            admission,
            self.title,
            self.icon,
            self.url, options, )
        .execute(tx)
        .await?;
        if admission.is_some() {
            tx.touch(self.id);
        }
        if old.is_some() {
            tx.touch(self.id);
            sessions::end_one_time_of(tx, self.id).await?;
        }
        // Like a service account's extensions, exchanged sessions end with the credential that got them.
        if old.is_some_and(|old| old.secret_id != self.secret_id) {
            sessions::end_exchanged_by(tx, self.id).await?;
        }
        Ok(true)
    }

    /// Deletes it with its tokens, sessions and consents.
    pub(super) async fn delete(&self, tx: &mut Tx) -> Result<()> {
        sessions::end_exchanged_by(tx, self.id).await?;
        tx.touch(self.id);
        query!("DELETE FROM clients WHERE id = $1", self.id)
            .execute(tx)
            .await
            .map(drop)
    }

    pub(super) fn to_wire(&self, roles: Vec<RoleName>) -> wire::Client {
        wire::Client {
            id: self.id,
            client_id: self.public_id.clone(),
            name: self.name.clone(),
            source: self.source,
            public: self.is_public(),
            redirect_uris: self.redirect_uris.clone(),
            post_logout_redirect_uris: self.post_logout_redirect_uris.clone(),
            grant_types: self.grant_types.clone(),
            scopes: self
                .ceiling
                .as_ref()
                .map(OAuthScope::words)
                .unwrap_or_default(),
            require: self.requirement.clone(),
            roles,
            pkce: self.pkce,
            sends_pkce: self.sends_pkce,
            jwks: self.options.jwks.clone(),
            jwks_uri: self.options.jwks_uri.clone(),
            audience: self.options.audience.clone(),
            access_ttl: self.options.access_ttl,
            refresh_ttl: self.options.refresh_ttl,
            access_token_algorithm: self.options.access_token_algorithm,
            claims: self.options.claims.clone(),
            backchannel_logout_uri: self.options.backchannel_logout_uri.clone(),
            setup: None,
            id_token_algorithm: self.id_token_algorithm,
            asks_consent: self.asks_consent,
            unverified_email: self.unverified_email,
            allow: self.admission.allow.clone().map(Into::into),
            two_factor: self.admission.two_factor,
            networks: self.admission.networks.clone(),
            title: self.title.clone(),
            icon: self.icon.clone(),
            url: self.url.clone(),
            warnings: self.warnings(),
            created_at: self.created_at,
            expires_at: self.expires_at,
        }
    }
}

/// The default is stored as null.
fn to_json<T: Default + PartialEq + Serialize>(value: &T) -> Result<Option<String>> {
    let json = (*value != T::default()).then(|| serde_json::to_string(value));
    json.transpose().map_err(Error::internal)
}

fn from_json<'de, D: Deserializer<'de>, T: Default + de::DeserializeOwned>(
    column: D,
) -> Result<T, D::Error> {
    let json = Option::<String>::deserialize(column)?;
    json.map_or(Ok(T::default()), |json| {
        serde_json::from_str(&json).map_err(de::Error::custom)
    })
}

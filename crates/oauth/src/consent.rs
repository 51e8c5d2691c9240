//! People's consent to clients: asking for it, remembering it and withdrawing it.

use narthex_client::{
    ClientId, ClientUuid, Consent, ConsentId, Page, PageQuery, Timestamp, UserId,
};
use narthex_identity::{
    Permit,
    access::need::{ChangeUser, OnUser, OwnAccount, UsersRead},
    sessions,
    tokens::{Audience, scope::OAuthScope},
    users,
};
use narthex_policy::TokenScope;
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, Query, query},
    paging::Paging,
};
use serde::Deserialize;

use crate::{
    OAuth,
    clients::{Client, redirect},
};

/// What a client wants of a person.
#[derive(Debug)]
#[non_exhaustive]
pub struct RequestedAccess {
    /// What the client is called.
    pub client_name: String,
    /// Whether an admin made it. If not, it chose that name itself.
    pub vetted: bool,
    /// The host that publishes its metadata document, if it has one.
    pub publisher: Option<String>,
    /// The app that its tokens are for.
    pub app: Option<String>,
    /// Those of `openid`, `profile`, `email`, `groups` and `offline_access` that it asks for.
    pub named_scopes: Vec<String>,
    /// What it may do, as far as the person may.
    pub token_scopes: Vec<TokenScope>,
}

/// The question that a person is asked before a client gets a code.
#[derive(Debug)]
#[non_exhaustive]
pub struct ConsentRequest {
    /// What is asked for.
    pub requested: RequestedAccess,
    /// Where the code would go.
    pub host: String,
    /// Whether that is the person's own machine, where any program can pass for any client.
    pub is_local: bool,
}

/// What a person would allow by saying yes.
pub(crate) struct ProposedConsent<'a> {
    pub(super) user: UserId,
    pub(super) client: &'a Client,
    pub(super) audience: &'a Audience,
    /// Empty for a device.
    pub(super) host: &'a str,
    pub(super) scope: &'a OAuthScope,
}

impl ProposedConsent<'_> {
    /// Whether it is needed, and was not given before.
    pub(super) async fn is_lacking(&self, conn: &mut Conn) -> Result<bool> {
        let needed = !self.client.is_vetted()
            || (self.client.asks_consent && self.scope.reaches_permissions());
        Ok(needed
            && self
                .earlier(conn)
                .await?
                .is_none_or(|earlier| earlier.first_beyond(self.scope).is_some()))
    }

    pub(super) async fn record(&self, tx: &mut Tx) -> Result<()> {
        let earlier = self.earlier(tx).await?;
        let scope = earlier.map_or_else(|| self.scope.clone(), |earlier| self.scope.and(&earlier));
        query!(
            "INSERT INTO consents (id, user_id, client_id, audience, host, scope, created_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7)
             ON CONFLICT (user_id, client_id, audience, host)
             DO UPDATE SET scope = $6, created_at = $7",
            tx.new_id::<ConsentId>(),
            self.user,
            self.client.id,
            self.audience.for_consent(),
            self.host,
            scope,
            tx.now,
        )
        .execute(tx)
        .await
        .map(drop)
    }

    pub(super) fn requested(&self) -> RequestedAccess {
        let (client, words) = (self.client, self.scope.words().into_iter());
        RequestedAccess {
            client_name: client.name.clone(),
            vetted: client.is_vetted(),
            publisher: client
                .public_id
                .is_url()
                .then(|| redirect::host(client.public_id.as_str())),
            app: self.audience.app().map(str::to_owned),
            named_scopes: words.filter(|word| self.scope.has(word)).collect(),
            token_scopes: self.scope.tokens.iter().cloned().collect(),
        }
    }

    /// For the audit log.
    pub(super) fn audit_detail(&self) -> String {
        format!(
            "{} for {}: {}",
            self.client.public_id, self.audience, self.scope
        )
    }

    async fn earlier(&self, conn: &mut Conn) -> Result<Option<OAuthScope>> {
        let select = given(self.user, self.client.id, self.host)
            .with("AND audience =", self.audience.for_consent());
        Ok(select.column(conn).await?.pop())
    }
}

impl OAuth<'_> {
    /// Lists the consents that a user has given, oldest first.
    pub async fn list_consents(
        self,
        permit: &Permit<OnUser<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<Consent>> {
        #[derive(Deserialize)]
        struct Row {
            id: ConsentId,
            public_id: ClientId,
            name: String,
            audience: Audience,
            host: String,
            scope: OAuthScope,
            created_at: Timestamp,
        }

        let (paging, mut conn) = (Paging::by::<ConsentId>(page)?, self.store().db.read());
        let user = users::store::get(&mut conn, *permit.target()).await?;
        let select =
            query!(
            "SELECT g.*, c.public_id, c.name FROM consents g JOIN clients c ON c.id = g.client_id
             WHERE g.user_id = $1 AND g.id > $2", user.id, paging.after);
        let rows: Vec<Row> = paging
            .matching(select, &["c.name"])
            .with("ORDER BY g.id LIMIT", paging.rows())
            .all(&mut conn)
            .await?;
        let consents = rows.into_iter().map(|row| Consent {
            id: row.id,
            client_id: row.public_id,
            client_name: row.name,
            host: Some(row.host).filter(|host| !host.is_empty()),
            app: row.audience.app().map(str::to_owned),
            scopes: row.scope.words(),
            created_at: row.created_at,
        });
        Ok(paging.page(consents.collect(), |consent| consent.id))
    }

    /// Withdraws a consent, and ends what its client has of that user for that app.
    pub async fn withdraw_consent(self, permit: &Permit<ChangeUser>, id: ConsentId) -> Result<()> {
        #[derive(Deserialize)]
        struct Withdrawn {
            client_id: ClientUuid,
            audience: Audience,
        }

        let user = *permit.target();
        self.identity
            .change(permit.caller.event("consent.withdraw"), async |tx| {
                let owner = self
                    .identity
                    .users()
                    .to_change(tx, permit.actor(), user)
                    .await?;
                let delete = query!(
                    "DELETE FROM consents WHERE id = $1 AND user_id = $2 RETURNING *",
                    id,
                    user
                );
                let Withdrawn {
                    client_id,
                    audience,
                } = delete
                    .optional(tx)
                    .await?
                    .ok_or_else(|| Error::not_found("consent"))?;
                tx.amend(|event| {
                    event
                        .on(client_id)
                        .detail(format!("of {}, for {audience}", owner.username))
                });
                for statement in [
                    "DELETE FROM authorization_codes WHERE client_id = $1
                 AND session_id IN (SELECT id FROM sessions WHERE user_id = $2) AND audience",
                    "DELETE FROM device_codes WHERE client_id = $1
                 AND session_id IN (SELECT id FROM sessions WHERE user_id = $2) AND audience",
                ] {
                    query!(statement, client_id, user)
                        .among(audience.with_same_app())
                        .execute(tx)
                        .await?;
                }
                sessions::end_delegated(tx, user, client_id, &audience).await
            })
            .await
    }

    /// Whether the person has let this client send them to `host` before.
    pub(super) async fn has_consented_before(
        self,
        person: Option<&Permit<OwnAccount>>,
        client: &Client,
        host: &str,
    ) -> Result<bool> {
        match person {
            Some(person) => {
                given(person.actor().user_id()?, client.id, host)
                    .exists(&mut self.store().db.read())
                    .await
            }
            None => Ok(false),
        }
    }
}

fn given(user: UserId, client: ClientUuid, host: &str) -> Query {
    query!(
        "SELECT scope FROM consents WHERE user_id = $1 AND client_id = $2 AND host = $3",
        user,
        client,
        host
    )
}

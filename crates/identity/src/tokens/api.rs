//! API tokens.

use std::time::Duration;

use narthex_client::{
    ApiToken, AuthMethod, Code, IssuedApiToken, Lifetime, NewApiToken, Page, PageQuery, Timestamp,
    TokenId, UserId,
};
use narthex_policy::TokenScopes;
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    paging::Paging,
    secrets::{Digest, SecretKind},
};
use serde::Deserialize;

use crate::{
    Permit,
    access::need::{MakeToken, OnUser, UsersRead, UsersWrite},
    actor::Terms,
    areas::ApiTokens,
    protocols::Removal,
    users,
};

pub const DEFAULT_LIFETIME: Duration = Duration::from_secs(90 * 24 * 60 * 60);
/// Anyone who can register can make them.
const MAX_OF_ONE_USER: i64 = 1000;
/// Tokens make tokens, which end with them. The database follows such a chain only so far.
const MAX_GENERATIONS: i64 = 16;

impl ApiTokens<'_> {
    /// Makes an API token.
    ///
    /// One that an API token makes for its own user stays within that token and ends with it. One
    /// that an admin makes for another user is that user's own.
    pub async fn create(
        self,
        permit: &Permit<MakeToken>,
        new: NewApiToken,
    ) -> Result<IssuedApiToken> {
        let (user, actor) = (*permit.target(), permit.actor());
        let own = (actor.is_user(user)).then(|| actor.auth.terms.outlasting_sign_in());
        let maker = own.as_ref();
        let admin = actor.user_id().ok().filter(|admin| *admin != user);
        let id = self.store().platform.new_id();
        let event = permit.caller.event("token.create").on(id);
        self.identity
            .change(event, async |tx| {
                let owner = self.identity.users().to_change(tx, actor, user).await?;
                tx.describe(format!(
                    "{} for {}: {}",
                    new.name, owner.username, new.scopes
                ));
                if let Some(maker) = maker {
                    maker.ensure_covers(&new.scopes, "the token that makes it")?;
                }
                let token = ApiToken {
                    id,
                    name: new.name,
                    scopes: new.scopes,
                    parent_id: maker.and_then(|maker| maker.token_id),
                    two_factor: actor.has_second_factor(),
                    created_at: tx.now,
                    last_used_at: None,
                    expires_at: expiry(new.expires_in, tx.now, maker)?,
                };
                ensure_room_below(tx, token.parent_id).await?;
                insert(tx, user, token, admin).await
            })
            .await
    }

    /// Lists a user's live API tokens, oldest first.
    pub async fn list(
        self,
        permit: &Permit<OnUser<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<ApiToken>> {
        let (paging, mut conn) = (Paging::by::<TokenId>(page)?, self.store().db.read());
        let user = users::store::get(&mut conn, *permit.target()).await?;
        let tokens = query!(
            "SELECT id, name, scopes, parent_id, two_factor, created_at, last_used_at, expires_at
             FROM api_tokens
             WHERE user_id = $1 AND id > $2 AND (expires_at IS NULL OR expires_at > $3)",
            user.id,
            paging.after,
            self.store().platform.now()
        );
        let tokens = paging
            .matching(tokens, &["name"])
            .with("ORDER BY id LIMIT", paging.rows());
        Ok(paging.page(tokens.all(&mut conn).await?, |token: &ApiToken| token.id))
    }

    /// Revokes an API token, with each token, session, invite, reset link and enrollment token that was
    /// made with it.
    pub async fn revoke(self, permit: &Permit<OnUser<UsersWrite>>, id: TokenId) -> Result<()> {
        let user = *permit.target();
        self.identity
            .change(permit.caller.event("token.revoke").on(id), async |tx| {
                let owner = self
                    .identity
                    .users()
                    .to_change(tx, permit.actor(), user)
                    .await?;
                self.identity.cascade(tx, Removal::ApiToken(id)).await?;
                let name = delete(tx, user, id)
                    .await?
                    .ok_or_else(|| Error::not_found("token"))?;
                tx.describe(format!("{name} of {}", owner.username));
                Ok(())
            })
            .await
    }
}

/// Stores a token with a new secret. `admin` is the other user who made it, if one did.
pub async fn insert(
    tx: &mut Tx,
    user: UserId,
    token: ApiToken,
    admin: Option<UserId>,
) -> Result<IssuedApiToken> {
    let live = query!(
        "SELECT COUNT(*) FROM api_tokens WHERE user_id = $1 AND (expires_at IS NULL OR expires_at > $2)",
        user,
        tx.now
    );
    if live.scalar::<i64>(tx).await? >= MAX_OF_ONE_USER {
        return Err(Error::conflict(format!(
            "the user has {MAX_OF_ONE_USER} API tokens; revoke some first"
        )));
    }
    let secret = SecretKind::ApiToken.generate(&tx.platform);
    let insert = query!(
        "INSERT INTO api_tokens (id, user_id, parent_id, name, scopes, secret_hash,
                                 created_at, expires_at, maker_id,
              two_factor)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)",
        token.id,
        user,
        token.parent_id,
        token.name,
        token.scopes,
        Digest::of(secret.expose()),
        token.created_at,
        token.expires_at,
        admin,
        token.two_factor,
    );
    insert.execute(tx).await?;
    Ok(IssuedApiToken { token, secret })
}

/// Deletes one of a user's tokens, and gives its name.
pub async fn delete(tx: &mut Tx, user: UserId, id: TokenId) -> Result<Option<String>> {
    // All that goes with it is the same user's.
    tx.touch(user);
    let delete = query!(
        "DELETE FROM api_tokens WHERE id = $1 AND user_id = $2 RETURNING name",
        id,
        user
    );
    Ok(delete.column(tx).await?.pop())
}

/// The user and the terms of the token with this digest, expired or not.
pub async fn by_secret(conn: &mut Conn, digest: Digest) -> Result<Option<(UserId, Terms)>> {
    #[derive(Deserialize)]
    struct TokenRow {
        id: TokenId,
        user_id: UserId,
        scopes: TokenScopes,
        expires_at: Option<Timestamp>,
        two_factor: bool,
    }
    let select = query!(
        "SELECT id, user_id, scopes, expires_at, two_factor FROM api_tokens WHERE secret_hash = $1",
        digest
    );
    Ok(select.optional(conn).await?.map(|token: TokenRow| {
        let terms = Terms {
            scopes: token.scopes,
            token_id: Some(token.id),
            ends_at: token.expires_at,
            ..Terms::new(AuthMethod::ApiToken)
        };
        (
            token.user_id,
            terms.counting_as_two_factors(token.two_factor),
        )
    }))
}

/// Whether the token with this digest belongs to the user with this folded name.
pub(crate) async fn is_of(conn: &mut Conn, digest: Digest, account: &str) -> Result<bool> {
    let select = query!(
        "SELECT 1 FROM api_tokens t JOIN users u ON u.id = t.user_id
         WHERE t.secret_hash = $1 AND u.username_folded = $2",
        digest,
        account,
    );
    select.exists(conn).await
}

/// When a token ends whose `expires_in` is absent, null or given.
fn expiry(
    expires_in: Option<Option<Lifetime>>,
    now: Timestamp,
    maker: Option<&Terms>,
) -> Result<Option<Timestamp>> {
    let Some(asked) = expires_in else {
        let usual = now + DEFAULT_LIFETIME;
        return Ok(Some(maker.map_or(usual, |maker| maker.cap(usual))));
    };
    let asked = asked.map(|lifetime| now + lifetime.into());
    match maker.and_then(|maker| maker.ends_at) {
        Some(end) if asked.is_none_or(|asked| asked > end) => {
            let detail = format!("it cannot outlive the token that makes it, which ends at {end}");
            Err(Error::new(Code::InsufficientScope, detail))
        }
        _ => Ok(asked),
    }
}

async fn ensure_room_below(conn: &mut Conn, parent: Option<TokenId>) -> Result<()> {
    let mut ancestor = parent;
    for _ in 0..MAX_GENERATIONS {
        let Some(id) = ancestor else { return Ok(()) };
        let select = query!("SELECT parent_id FROM api_tokens WHERE id = $1", id);
        ancestor = select.column(conn).await?.pop().flatten();
    }
    let detail = format!("tokens make tokens for at most {MAX_GENERATIONS} generations");
    Err(Error::new(Code::CredentialNotAllowed, detail))
}

/// Records that these tokens have just been used.
pub(crate) async fn note_used(tx: &mut Tx, ids: Vec<TokenId>) -> Result<()> {
    let update = query!("UPDATE api_tokens SET last_used_at = $1 WHERE id", tx.now);
    update.among(ids).execute(tx).await.map(drop)
}

//! Passkeys. Each verifies its user, so it signs in by itself, and also serves as a second factor.

mod ceremony;

use narthex_client::{
    NewPasskey, Page, PageQuery, Passkey, PasskeyChallenge, PasskeyId, PasskeyPatch, PasskeyProof,
    UserId,
};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    paging::Paging,
    secrets::Digest,
};
use serde::Deserialize;
use webauthn_rs::prelude::Credential;

use super::{second_factor, store, totp};
use crate::{
    Permit,
    access::need::{ChangeUser, OnUser, OwnAccount, UsersRead},
    actor::PASSKEY,
    areas::Passkeys,
};

const MAX_PASSKEYS: usize = 32;

#[derive(Deserialize)]
struct Stored {
    id: PasskeyId,
    credential: String,
}

impl Stored {
    fn credential(&self) -> Result<Credential> {
        serde_json::from_str(&self.credential).map_err(Error::internal)
    }
}

impl Passkeys<'_> {
    /// Lists a user's passkeys, oldest first.
    pub async fn list(
        self,
        permit: &Permit<OnUser<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<Passkey>> {
        let (paging, mut conn) = (Paging::by::<PasskeyId>(page)?, self.store().db.read());
        let user = store::get(&mut conn, *permit.target()).await?;
        let select = query!(
            "SELECT * FROM passkeys WHERE user_id = $1 AND id > $2",
            user.id,
            paging.after
        );
        let select = paging
            .matching(select, &["name"])
            .with("ORDER BY id LIMIT", paging.rows());
        Ok(paging.page(select.all(&mut conn).await?, |passkey: &Passkey| passkey.id))
    }

    /// What a browser needs to make a passkey for the caller. Nothing is stored.
    pub async fn enroll(self, permit: &Permit<OwnAccount>) -> Result<PasskeyChallenge> {
        let mut conn = self.store().db.read();
        let user = store::get(&mut conn, permit.actor().user_id()?).await?;
        self.registration_challenge(&user, &credentials_of(&mut conn, user.id).await?)
    }

    /// Stores the passkey that a browser has made.
    pub async fn add(self, permit: &Permit<OwnAccount>, new: NewPasskey) -> Result<Passkey> {
        let (actor, user) = (permit.actor(), permit.actor().user_id()?);
        let (credential, once) = self.verify_created(user, &new)?;
        let event = permit
            .caller
            .event("passkey.add")
            .on(user)
            .detail(&new.name);
        self.identity
            .change(event, async |tx| {
                let owner = store::get(tx, user).await?;
                self.identity
                    .users()
                    .ensure_may_change_sign_in(actor, &owner)?;
                if credentials_of(tx, user).await?.len() >= MAX_PASSKEYS {
                    return Err(Error::conflict(format!(
                        "you have {MAX_PASSKEYS} passkeys; remove one first"
                    )));
                }
                let id = tx.new_id();
                let insert = query!(
                    "INSERT INTO passkeys (id, user_id, name, id_hash, credential,
                                       second_factor, synced, created_at)
                 VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING",
                    id,
                    user,
                    new.name,
                    Digest::of(&credential.cred_id),
                    as_json(&credential)?,
                    new.second_factor,
                    credential.backup_eligible,
                    tx.now,
                );
                if insert.execute(tx).await? == 0 {
                    return Err(Error::conflict("that passkey has been added already"));
                }
                once.spend(tx).await?;
                second_factor::record_in_session(tx, actor, user, PASSKEY).await?;
                tx.touch(user);
                get(tx, user, id).await
            })
            .await
    }

    /// Renames a passkey, or changes whether it is asked for as a second factor.
    pub async fn update(
        self,
        permit: &Permit<ChangeUser>,
        id: PasskeyId,
        patch: PasskeyPatch,
    ) -> Result<Passkey> {
        self.change(permit, id, "passkey.update", async |tx, old| {
            let update = query!(
                "UPDATE passkeys SET name = $2, second_factor = $3 WHERE id = $1",
                id,
                patch.name.unwrap_or(old.name),
                patch.second_factor.unwrap_or(old.second_factor),
            );
            update.execute(tx).await?;
            get(tx, *permit.target(), id).await
        })
        .await
    }

    /// Removes a passkey.
    pub async fn remove(self, permit: &Permit<ChangeUser>, id: PasskeyId) -> Result<()> {
        self.change(permit, id, "passkey.remove", async |tx, _| {
            query!("DELETE FROM passkeys WHERE id = $1", id)
                .execute(tx)
                .await
                .map(drop)
        })
        .await
    }

    /// A challenge that any passkey can answer, for signing in. Nothing is stored.
    pub fn challenge(self) -> Result<PasskeyChallenge> {
        self.authentication_challenge(&[])
    }

    /// A challenge for a user's own passkeys, if it has any.
    pub(crate) async fn challenge_for(self, user: UserId) -> Result<Option<PasskeyChallenge>> {
        let own = credentials_of(&mut self.store().db.read(), user).await?;
        (!own.is_empty() && self.are_offered())
            .then(|| self.authentication_challenge(&own))
            .transpose()
    }

    /// Whether `proof` is a fresh answer by one of the user's passkeys. If so, it is spent.
    pub(crate) async fn spend(
        self,
        tx: &mut Tx,
        user: UserId,
        proof: &PasskeyProof,
    ) -> Result<bool> {
        let select = query!(
            "SELECT id, credential FROM passkeys WHERE user_id = $1 AND id_hash = $2",
            user,
            ceremony::id_hash(proof)?,
        );
        let Some(stored) = select.optional::<Stored>(tx).await? else {
            return Ok(false);
        };
        let Some((credential, once)) = self.verify_proof(proof, stored.credential()?)? else {
            return Ok(false);
        };
        once.spend(tx).await?;
        let update = query!(
            "UPDATE passkeys SET credential = $2, synced = $3, last_used_at = $4 WHERE id = $1",
            stored.id,
            as_json(&credential)?,
            credential.backup_eligible,
            tx.now,
        );
        Ok(update.execute(tx).await? == 1)
    }

    async fn change<T>(
        self,
        permit: &Permit<ChangeUser>,
        id: PasskeyId,
        action: &str,
        change: impl AsyncFnOnce(&mut Tx, Passkey) -> Result<T>,
    ) -> Result<T> {
        let (actor, user) = (permit.actor(), *permit.target());
        self.identity
            .change(permit.caller.event(action).on(user), async |tx| {
                let owner = self.identity.users().to_change(tx, actor, user).await?;
                let passkey = get(tx, user, id).await?;
                self.identity
                    .users()
                    .ensure_may_change_sign_in(actor, &owner)?;
                tx.describe(&passkey.name);
                tx.touch(user);
                let changed = change(tx, passkey).await?;
                if !store::get(tx, user).await?.mfa_enrolled {
                    totp::delete_recovery_codes(tx, user).await?;
                }
                Ok(changed)
            })
            .await
    }
}

/// The folded username of whoever has the passkey that `proof` names.
pub(crate) async fn owner(conn: &mut Conn, proof: &PasskeyProof) -> Result<Option<String>> {
    let select = query!(
        "SELECT u.username_folded FROM passkeys p JOIN users u ON u.id = p.user_id WHERE p.id_hash = $1",
        ceremony::id_hash(proof)?,
    );
    Ok(select.column(conn).await?.pop())
}

async fn get(conn: &mut Conn, user: UserId, id: PasskeyId) -> Result<Passkey> {
    let select = query!(
        "SELECT * FROM passkeys WHERE user_id = $1 AND id = $2",
        user,
        id
    );
    select
        .optional(conn)
        .await?
        .ok_or_else(|| Error::not_found("passkey"))
}

async fn credentials_of(conn: &mut Conn, user: UserId) -> Result<Vec<Credential>> {
    let stored: Vec<Stored> = query!(
        "SELECT id, credential FROM passkeys WHERE user_id = $1",
        user
    )
    .all(conn)
    .await?;
    stored.iter().map(Stored::credential).collect()
}

fn as_json(credential: &Credential) -> Result<String> {
    serde_json::to_string(credential).map_err(Error::internal)
}

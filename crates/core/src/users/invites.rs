//! Invites: expiring, single-use leave to register.

use std::time::Duration;

use narthex_client::{
    Invite, InviteId, IssuedInvite, NewInvite, Page, PageQuery, Secret, Timestamp, UserId,
};
use narthex_policy::{Grant, Scope, Target};
use serde::Deserialize;

use crate::{
    Error, Narthex, Permit, Result,
    access::grants::{self, Grantee},
    actor::{Who, WhoColumns},
    db::{Conn, query},
    need::{Global, Right, UsersRead, UsersWrite},
    paging::Paging,
    secrets::{Digest, Kind},
    transaction::Tx,
};

const DEFAULT_LIFETIME: Duration = Duration::from_secs(7 * 24 * 60 * 60);

#[derive(Deserialize)]
struct InviteRow {
    id: InviteId,
    created_at: Timestamp,
    expires_at: Timestamp,
}

impl From<InviteRow> for Invite {
    fn from(row: InviteRow) -> Self {
        Self {
            id: row.id,
            grants: Vec::new(),
            created_at: row.created_at,
            expires_at: row.expires_at,
        }
    }
}

impl Narthex {
    /// Makes an invite. It hands out its grants and the default roles, so the caller must hold both.
    pub async fn create_invite(
        &self,
        permit: &Permit<Global<UsersWrite>>,
        new: NewInvite,
    ) -> Result<IssuedInvite> {
        let (id, secret) = (self.world.new_id(), Kind::Invite.generate(&self.world));
        let steward = self.steward(permit.actor());
        let maker = permit.actor().facts.principal.who().columns();
        let event = permit.caller.event("invite.create").on(id);
        let event = event.detail(grants::in_words(&new.grants));
        let invite = self.administer(event, async |tx| {
            for role in &self.settings_in_force(tx).await?.default_roles {
                steward.may_give(tx, role, &Scope::Global).await?;
            }
            let expires_at = tx.now + new.expires_in.map_or(DEFAULT_LIFETIME, Duration::from);
            query!(
                "INSERT INTO invites (id, secret_hash, user_id, key_id, client_id, service_id,
                                      created_at, expires_at)
                 VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
                id,
                Digest::of(secret.expose()),
                maker.user_id,
                maker.key_id,
                maker.client_id,
                maker.service_id,
                tx.now,
                expires_at,
            )
            .execute(tx)
            .await?;
            steward
                .grant_all(tx, Grantee::Invite(id), &new.grants)
                .await?;
            Ok(Invite {
                id,
                grants: grants::given_to(tx, Grantee::Invite(id)).await?,
                created_at: tx.now,
                expires_at,
            })
        });
        Ok(IssuedInvite {
            invite: invite.await?,
            url: self.config.public_url.link("/register", &secret),
            secret,
        })
    }

    /// Lists the invites that can still be used.
    pub async fn list_invites(
        &self,
        _: &Permit<Global<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<Invite>> {
        let (paging, mut conn) = (Paging::by::<InviteId>(page)?, self.db.read());
        let select = query!(
            "SELECT id, created_at, expires_at FROM invites WHERE expires_at > $1 AND id > $2",
            self.world.now(),
            paging.after
        );
        let rows: Vec<InviteRow> = paging
            .matching(select, &["id"])
            .with("ORDER BY id LIMIT", paging.rows())
            .all(&mut conn)
            .await?;
        let mut invites: Vec<_> = rows.into_iter().map(Invite::from).collect();
        grants::attach(&mut conn, &mut invites, |invite| {
            (Grantee::Invite(invite.id), &mut invite.grants)
        })
        .await?;
        Ok(paging.page(invites, |invite| invite.id))
    }

    /// Withdraws an invite.
    pub async fn delete_invite(
        &self,
        permit: &Permit<Global<UsersWrite>>,
        id: InviteId,
    ) -> Result<()> {
        let event = permit.caller.event("invite.delete").on(id);
        self.administer(event, async |tx| delete(tx, id).await)
            .await
    }
}

impl Narthex {
    /// The invite with this secret, if it is unexpired and its maker could still make it.
    pub(super) async fn live_invite(
        &self,
        conn: &mut Conn,
        secret: &Secret,
    ) -> Result<Option<InviteId>> {
        #[derive(Deserialize)]
        struct Made {
            id: InviteId,
            #[serde(flatten)]
            by: WhoColumns,
        }

        let select = query!(
            "SELECT * FROM invites WHERE secret_hash = $1 AND expires_at > $2",
            Kind::Invite.digest(secret.expose()),
            self.world.now(),
        );
        let Some(Made { id, by }) = select.optional(conn).await? else {
            return Ok(None);
        };
        Ok(self
            .still_answers_for(conn, by.who()?, Grantee::Invite(id))
            .await?
            .then_some(id))
    }

    /// Whether the maker of an invite or a link may still write users, and holds all that `given` does.
    pub(super) async fn still_answers_for(
        &self,
        conn: &mut Conn,
        maker: Who,
        given: Grantee,
    ) -> Result<bool> {
        self.catch_up().await?;
        let Some(maker) = self
            .principal(maker)
            .await?
            .filter(|maker| maker.is_active())
        else {
            return Ok(false);
        };
        let maker = self.whole_authority(&maker);
        let holds = |grant: &Grant| {
            maker
                .first_beyond(grant.role.patterns(), &grant.scope)
                .is_none()
        };
        let writes_users = maker
            .decide(UsersWrite::permission(), &Target::global())
            .is_allowed();
        Ok(writes_users && grants::held_by(conn, given).await?.iter().all(holds))
    }
}

/// Hands the invite's grants to the user who registered with it, and deletes it.
pub(super) async fn spend(tx: &mut Tx, id: InviteId, user: UserId) -> Result<()> {
    query!(
        "UPDATE grants SET user_id = $2, invite_id = NULL WHERE invite_id = $1",
        id,
        user
    )
    .execute(tx)
    .await?;
    delete(tx, id).await
}

async fn delete(tx: &mut Tx, id: InviteId) -> Result<()> {
    let delete = query!("DELETE FROM invites WHERE id = $1", id);
    match delete.execute(tx).await? {
        0 => Err(Error::not_found("invite")),
        _ => Ok(()),
    }
}

//! Invites: expiring, single-use leave to register.

use std::time::Duration;

use narthex_client::{
    Invite, InviteId, IssuedInvite, NewGrant, NewInvite, Page, PageQuery, Secret, Timestamp, UserId,
};
use narthex_policy::Scope;
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, insert_all, query, values},
    paging::Paging,
    secrets::{Digest, SecretKind},
};
use serde::Deserialize;

use crate::{
    Permit,
    access::{
        Grantor,
        grants::{self, Grantee},
        maker::{Maker, MakerColumns, refusal_reason},
        need::{Global, Right, UsersRead, UsersWrite},
    },
    areas::Invites,
};

const DEFAULT_LIFETIME: Duration = Duration::from_secs(7 * 24 * 60 * 60);

#[derive(Deserialize)]
struct InviteRow {
    id: InviteId,
    created_at: Timestamp,
    expires_at: Timestamp,
    #[serde(flatten)]
    maker: MakerColumns,
}

impl Invites<'_> {
    /// Makes an invite. It hands out its grants and the default roles, so the caller must hold both.
    pub async fn create(
        self,
        permit: &Permit<Global<UsersWrite>>,
        new: NewInvite,
    ) -> Result<IssuedInvite> {
        let (id, secret) = (
            self.store().platform.new_id(),
            SecretKind::Invite.generate(&self.store().platform),
        );
        let event = permit.caller.event("invite.create").on(id);
        let event = event.detail(grants::audit_detail(&new.grants));
        let invite = self.identity.change(event, async |tx| {
            let grantor = self.identity.grantor(permit.actor());
            self.ensure_may_invite(grantor, tx, &new.grants).await?;
            let expires_at = tx.now + new.expires_in.map_or(DEFAULT_LIFETIME, Duration::from);
            let into = "invites (id, secret_hash, created_at, expires_at,
                        user_id, key_id, client_id, service_id, maker_scopes, maker_token_id)";
            let row = values![id, Digest::of(secret.expose()), tx.now, expires_at];
            let row = [row, MakerColumns::values(Some(permit.actor()))].concat();
            insert_all(tx, into, vec![row]).await?;
            grants::insert_each(tx, Grantee::Invite(id), &new.grants).await?;
            Ok(Invite {
                id,
                grants: grants::given_to(tx, Grantee::Invite(id)).await?,
                created_at: tx.now,
                expires_at,
                maker: Some(permit.actor().name().to_owned()),
                warnings: Vec::new(),
            })
        });
        Ok(IssuedInvite {
            invite: invite.await?,
            url: self.config().public_url.link("/register", &secret),
            secret,
        })
    }

    /// Lists the invites that are neither used nor expired.
    pub async fn list(
        self,
        _: &Permit<Global<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<Invite>> {
        let (paging, mut conn) = (Paging::by::<InviteId>(page)?, self.store().db.read());
        let select = query!(
            "SELECT * FROM invites WHERE expires_at > $1 AND id > $2",
            self.store().platform.now(),
            paging.after
        );
        let rows: Vec<InviteRow> = paging
            .matching(select, &["id"])
            .with("ORDER BY id LIMIT", paging.rows())
            .all(&mut conn)
            .await?;
        let mut invites = Vec::new();
        for row in rows {
            invites.push(self.recheck(&mut conn, row).await?);
        }
        Ok(paging.page(invites, |invite| invite.id))
    }

    /// Withdraws an invite.
    pub async fn delete(self, permit: &Permit<Global<UsersWrite>>, id: InviteId) -> Result<()> {
        let event = permit.caller.event("invite.delete").on(id);
        self.identity
            .change(event, async |tx| delete(tx, id).await)
            .await
    }
}

impl Invites<'_> {
    /// The invite with this secret, if it is unexpired and its maker could still make it.
    pub(super) async fn live(self, conn: &mut Conn, secret: &Secret) -> Result<Option<InviteId>> {
        let select = query!(
            "SELECT * FROM invites WHERE secret_hash = $1 AND expires_at > $2",
            SecretKind::Invite.digest(secret.expose()),
            self.store().platform.now(),
        );
        let Some(row) = select.optional(conn).await? else {
            return Ok(None);
        };
        let invite = self.recheck(conn, row).await?;
        Ok(invite.warnings.is_empty().then_some(invite.id))
    }

    pub(super) async fn maker_of(self, conn: &mut Conn, id: InviteId) -> Result<Maker> {
        let row = query!("SELECT * FROM invites WHERE id = $1", id)
            .optional(conn)
            .await?;
        let row: InviteRow = row.ok_or_else(|| Error::not_found("invite"))?;
        self.maker(row.maker).await
    }

    async fn maker(self, columns: MakerColumns) -> Result<Maker> {
        let maker = self.identity.maker(columns).await?;
        maker.ok_or_else(|| Error::internal("an invite names no maker"))
    }

    /// The invite, with a warning if its maker could not make it now.
    async fn recheck(self, conn: &mut Conn, row: InviteRow) -> Result<Invite> {
        let given = grants::given_to(conn, Grantee::Invite(row.id)).await?;
        let maker = self.maker(row.maker).await?;
        let recheck = async {
            let wanted = grants::as_new(&given);
            self.ensure_may_invite(maker.grantor(self.identity)?, conn, &wanted)
                .await
        };
        Ok(Invite {
            id: row.id,
            warnings: Vec::from_iter(refusal_reason(recheck.await)?),
            maker: maker.name(),
            grants: given,
            created_at: row.created_at,
            expires_at: row.expires_at,
        })
    }

    /// What an invite takes, when it is made and when it is used.
    async fn ensure_may_invite(
        self,
        maker: Grantor<'_>,
        conn: &mut Conn,
        grants: &[NewGrant],
    ) -> Result<()> {
        maker.require(UsersWrite::permission(), &Scope::Global)?;
        for role in &self.identity.settings().in_force(conn).await?.default_roles {
            maker.may_give(conn, role, &Scope::Global).await?;
        }
        maker.may_grant_all(conn, grants).await
    }
}

/// Hands the invite's grants to the user who registered with it, and deletes it.
pub(super) async fn spend(tx: &mut Tx, id: InviteId, user: UserId) -> Result<()> {
    grants::move_to_user(tx, id, user).await?;
    delete(tx, id).await
}

async fn delete(tx: &mut Tx, id: InviteId) -> Result<()> {
    let delete = query!("DELETE FROM invites WHERE id = $1", id);
    match delete.execute(tx).await? {
        0 => Err(Error::not_found("invite")),
        _ => Ok(()),
    }
}

//! What a user has handed out to others and can still be used.

use narthex_client::{IssuedItem, IssuedKind, Page, PageQuery, UserId};
use narthex_store::{
    Result,
    db::{Conn, query},
    paging::Paging,
};
use uuid::Uuid;

use super::store;
use crate::{
    Permit,
    access::{
        grants::{self, Grantee},
        need::{OnUser, UsersRead},
    },
    areas::Users,
};

impl Users<'_> {
    /// Lists the invites, reset links and enrollment tokens that a user has made, and the API tokens
    /// that it has made for others.
    pub async fn list_issued(
        self,
        permit: &Permit<OnUser<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<IssuedItem>> {
        let mut conn = self.store().db.read();
        let user = store::get(&mut conn, *permit.target()).await?;
        self.issued_by(&mut conn, user.id, page).await
    }

    pub(super) async fn issued_by(
        self,
        conn: &mut Conn,
        user: UserId,
        page: &PageQuery,
    ) -> Result<Page<IssuedItem>> {
        let paging = Paging::by::<Uuid>(page)?;
        let select = query!(
            "SELECT *, kind <> 'api_token' AS ends_with_maker FROM (
                 SELECT 'api_token' AS kind, t.id, t.name, u.username, t.expires_at
                 FROM api_tokens t JOIN users u ON u.id = t.user_id WHERE t.maker_id = $1
                 UNION ALL
                 SELECT 'enrollment_token', id, name, NULL, expires_at FROM enrollment_tokens
                 WHERE user_id = $1 AND (max_uses IS NULL OR uses < max_uses)
                 UNION ALL
                 SELECT 'invite', id, NULL, NULL, expires_at FROM invites WHERE user_id = $1
                 UNION ALL
                 SELECT 'reset_link', u.id, NULL, u.username, l.expires_at
                 FROM account_links l JOIN users u ON u.id = l.owner_id WHERE l.user_id = $1
             ) AS issued
             WHERE (expires_at IS NULL OR expires_at > $2) AND id > $3",
            user,
            self.store().platform.now(),
            paging.after,
        );
        let mut items: Vec<IssuedItem> = paging
            .matching(select, &["name", "username"])
            .with("ORDER BY id LIMIT", paging.rows())
            .all(conn)
            .await?;
        for item in &mut items {
            let id = Uuid::from(item.id);
            item.grants = match item.kind {
                IssuedKind::Invite => grants::given_to(conn, Grantee::Invite(id.into())).await?,
                IssuedKind::EnrollmentToken => {
                    grants::given_to(conn, Grantee::Enrollment(id.into())).await?
                }
                _ => Vec::new(),
            };
        }
        Ok(paging.page(items, |item| item.id))
    }
}

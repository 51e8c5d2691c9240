//! Listing sessions and ending them.

use narthex_client::{Code, Page, PageQuery, Revocation, Revoked, Secret, Session, SessionId};
use narthex_policy::{Scope, Slug};
use narthex_store::{
    Error, Result, Tx,
    db::{Lock, Query, query},
    if_authentic,
    paging::{Paging, check_length},
    secrets::SecretKind,
};

use super::{
    refresh::RefreshToken,
    revoke::end_all_of,
    store::{self, SessionKind},
};
use crate::{
    Actor, Permit,
    access::need::{Own, ProjectOrSystem, Right, SessionsRead, SessionsWrite, SignedIn, Somewhere},
    actor::PrincipalId,
    areas::Sessions,
    need::OnUser,
    users,
};

impl Sessions<'_> {
    /// Ends the caller's session. An API token or a static key has none, and stays as it is.
    pub async fn logout(self, permit: &Permit<SignedIn>) -> Result<()> {
        let Some(id) = permit.actor().session_id() else {
            return Ok(());
        };
        let event = permit.caller.event("auth.logout").on(id);
        let mut tx = self.store().begin(Lock::on(id), Some(event)).await?;
        store::end(&mut tx, id).await?;
        tx.commit().await
    }

    /// Lists the caller's own sessions, oldest first. Those who share a key are strangers to each
    /// other, so a key's only own session is the current one.
    pub async fn list_own(
        self,
        permit: &Permit<Own<SessionsRead>>,
        page: &PageQuery,
    ) -> Result<Page<Session>> {
        let actor = permit.actor();
        let own = |select: Query| match actor.user_id() {
            Ok(user) => select.with("AND s.user_id =", user),
            Err(_) => select.with("AND s.id =", actor.session_id()),
        };
        self.page_of_sessions(actor, page, own).await
    }

    /// Lists the sessions that were made with a project's keys, or everyone's.
    pub async fn list(
        self,
        permit: &Permit<ProjectOrSystem<SessionsRead>>,
        page: &PageQuery,
    ) -> Result<Page<Session>> {
        let theirs = |select: Query| select.with_some("AND k.project =", permit.target().as_ref());
        self.page_of_sessions(permit.actor(), page, theirs).await
    }

    /// Ends one of the caller's own sessions, or one over which it has `narthex.sessions:write`.
    pub async fn end(self, permit: &Permit<Own<SessionsWrite>>, id: SessionId) -> Result<()> {
        let event = permit.caller.event("session.end").on(id);
        self.identity
            .change(event, async |tx| {
                let project = self.project_if_may_end(tx, permit.actor(), id).await?;
                tx.concerns(project.as_ref());
                store::end(tx, id).await.map(drop)
            })
            .await
    }

    /// Ends all of the caller's own sessions, the current one included.
    pub async fn end_own(self, permit: &Permit<Own<SessionsWrite>>) -> Result<()> {
        let actor = permit.actor();
        self.identity
            .change(permit.caller.event("session.end_all"), async |tx| {
                match (actor.user_id(), actor.session_id()) {
                    (Ok(user), _) => end_all_of(tx, user, None).await,
                    (Err(_), Some(session)) => store::end(tx, session).await.map(drop),
                    (Err(_), None) => Ok(()),
                }
            })
            .await
    }

    /// Ends all of a user's sessions.
    pub async fn end_all(self, permit: &Permit<OnUser<SessionsWrite>>) -> Result<()> {
        let id = *permit.target();
        let event = permit.caller.event("session.end_all").on(id);
        self.identity
            .change(event, async |tx| {
                users::store::get(tx, id).await?;
                end_all_of(tx, id, None).await
            })
            .await
    }

    /// Ends the sessions that these tokens belong to, as far as the caller's rights reach.
    pub async fn revoke(
        self,
        permit: &Permit<Somewhere<SessionsWrite>>,
        Revocation { tokens }: Revocation,
    ) -> Result<Revoked> {
        check_length("tokens", &tokens)?;
        let mut ids = Vec::new();
        for token in &tokens {
            ids.extend(self.named_by(token).await?);
        }
        self.identity
            .change(permit.caller.event("session.revoke"), async |tx| {
                let mut revoked = 0;
                for id in ids {
                    let project = match self.project_if_may_end(tx, permit.actor(), id).await {
                        Err(error) if error.code() == Code::NotFound => continue,
                        reached => reached?,
                    };
                    store::end(tx, id).await?;
                    tx.audit_too("session.end", project.as_ref(), |event| event.on(id))
                        .await?;
                    revoked += 1;
                }
                tx.describe(format!("{revoked} of {} ended", tokens.len()));
                Ok(Revoked { revoked })
            })
            .await
    }

    async fn page_of_sessions(
        self,
        actor: &Actor,
        page: &PageQuery,
        narrow: impl FnOnce(Query) -> Query,
    ) -> Result<Page<Session>> {
        let paging = Paging::by::<SessionId>(page)?;
        let select = query!(
            "SELECT s.id, s.user_id, u.username, k.project, k.label AS key_label, s.auth_method,
                    s.scopes, s.acting, s.address, s.user_agent, s.created_at, s.last_used_at, s.expires_at,
                    c.public_id AS client_id, c.name AS client_name
             FROM sessions s
             LEFT JOIN users u ON u.id = s.user_id
             LEFT JOIN access_keys k ON k.id = s.key_id
             LEFT JOIN clients c ON c.id = s.client_id
             WHERE s.id > $1 AND s.expires_at > $2 AND s.kind <> $3",
            paging.after,
            self.store().platform.now(),
            SessionKind::OneTime,
        );
        let select = self.lapsed(select.then("AND NOT"), self.store().platform.now());
        let select = paging
            .matching(
                narrow(select),
                &["u.username_folded", "k.label", "s.address"],
            )
            .with("ORDER BY s.id LIMIT", paging.rows());
        let mut sessions: Vec<Session> = select.all(&mut self.store().db.read()).await?;
        for session in &mut sessions {
            session.current = Some(session.id) == actor.session_id();
        }
        Ok(paging.page(sessions, |session| session.id))
    }

    /// The project of a session that `actor` may end.
    async fn project_if_may_end(
        self,
        tx: &mut Tx,
        actor: &Actor,
        id: SessionId,
    ) -> Result<Option<Slug>> {
        let session = store::by_id(tx, id).await?;
        let session = session.ok_or_else(|| Error::not_found("session"))?;
        let (own, project): (_, Option<Slug>) = match session.who {
            PrincipalId::User(user) => (actor.is_user(user), None),
            PrincipalId::Client(_) | PrincipalId::Service(_) => (false, None),
            PrincipalId::Key(key) => {
                let project = query!("SELECT project FROM access_keys WHERE id = $1", key);
                (actor.session_id() == Some(id), project.scalar(tx).await?)
            }
        };
        let scope = project.clone().map_or(Scope::Global, Scope::Project);
        if !own
            && self
                .identity
                .require(actor, SessionsWrite::permission(), &scope)
                .is_err()
        {
            return Err(Error::concealed("session"));
        }
        Ok(project)
    }

    async fn named_by(self, token: &Secret) -> Result<Option<SessionId>> {
        let (text, mut conn) = (token.expose(), self.store().db.read());
        let session = if let Ok(id) = text.parse() {
            return Ok(Some(id));
        } else if let Some(refresh_token) = RefreshToken::decode(token) {
            refresh_token.session(&mut conn).await?
        } else if let Some(digest) = SecretKind::SessionBearer.digest(text) {
            store::by_secret(&mut conn, SessionKind::Opaque, digest).await?
        } else {
            // An expired JWT still names its session, which may well be alive.
            let verified = self
                .identity
                .jwts()
                .verify(text)
                .await
                .map(|jwt| jwt.session_id);
            return if_authentic(verified);
        };
        Ok(session.map(|session| session.id))
    }
}

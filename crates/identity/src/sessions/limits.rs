//! The limits that admins set on people's sign-ins: an idle time, a lifetime, and how many one person has.
//!
//! They are applied when a session is used, so a change holds for those that exist too.

use std::time::Duration;

use narthex_client::{SessionId, Timestamp, UserId};
use narthex_store::{
    Error, Result, Tx,
    db::{Lock, Query},
    query,
};

use super::{Session, SessionKind, store};
use crate::{
    actor::{PrincipalId, USAGE_RESOLUTION},
    areas::Sessions,
};

/// A session that goes back to a person's sign-in. [`Session::follows_sign_in`] says the same.
const FOLLOWS_SIGN_IN: &str =
    "s.user_id IS NOT NULL AND s.token_id IS NULL AND s.acting = '' AND s.kind <> 'one_time'";
/// Of those, a sign-in itself.
const IS_SIGN_IN: &str = "s.parent_id IS NULL AND s.audience IS NULL";

/// When a credential ends unless the sign-in behind it is used.
#[derive(Debug, Clone, Copy)]
pub(crate) struct IdleClock {
    pub(crate) sign_in: SessionId,
    pub(crate) runs_out_at: Timestamp,
    /// How often its use is noted.
    pub(crate) resolution: Duration,
}

impl Session {
    /// API tokens, keys and extensions have lifetimes of their own.
    fn follows_sign_in(&self) -> bool {
        matches!(self.who, PrincipalId::User(_))
            && self.terms.token_id.is_none()
            && self.terms.acting.is_empty()
            && self.kind != SessionKind::OneTime
    }

    /// The sign-in that it is or ends with. A device's session, or one with `offline_access`, has none.
    fn sign_in(&self) -> Option<SessionId> {
        let own = self.terms.delegation.is_none().then_some(self.id);
        self.parent.or(own).filter(|_| self.follows_sign_in())
    }
}

impl Sessions<'_> {
    /// When `session` ends, if it is not refreshed and not left idle.
    pub(super) fn end_of(self, session: &Session) -> Timestamp {
        let lifetime = self.identity.live_settings.load().sessions.max_lifetime;
        match session.terms.signed_in_at.zip(lifetime) {
            Some((start, most)) if session.follows_sign_in() => {
                session.expires_at.min(start + most.into())
            }
            _ => session.expires_at,
        }
    }

    /// Refuses a session that is past a limit. Otherwise it gives its end, and its idle clock if it has one.
    pub(crate) async fn within_limits(
        self,
        session: &Session,
    ) -> Result<(Timestamp, Option<IdleClock>)> {
        let (now, end) = (self.store().platform.now(), self.end_of(session));
        if end < session.expires_at && end <= now {
            return Err(Error::unauthenticated(
                "the session has reached its longest lifetime; sign in again",
            ));
        }
        let timeout = self.identity.live_settings.load().sessions.idle_timeout;
        let Some((sign_in, timeout)) = session.sign_in().zip(timeout.map(Duration::from)) else {
            return Ok((end, None));
        };
        let stored = query!("SELECT last_used_at FROM sessions WHERE id = $1", sign_in);
        let stored: Option<Timestamp> = stored.column(&mut self.store().db.read()).await?.pop();
        match stored.max(self.identity.usage.of_sign_in(sign_in)) {
            Some(used) if now < used + timeout => {
                let resolution = USAGE_RESOLUTION.min(timeout / 20);
                Ok((
                    end,
                    Some(IdleClock {
                        sign_in,
                        runs_out_at: used + timeout,
                        resolution,
                    }),
                ))
            }
            _ => Err(Error::unauthenticated(
                "the session was not used for too long; sign in again",
            )),
        }
    }

    /// Ends the sign-ins that `user` has too many of, beginning with the one that was used longest ago.
    pub(super) async fn enforce_cap(self, tx: &mut Tx, user: UserId, new: &Session) -> Result<()> {
        let most = self.identity.live_settings.load().sessions.max_per_user;
        let Some(most) = most.filter(|_| new.follows_sign_in()) else {
            return Ok(());
        };
        let others = query!(
            "SELECT id FROM sessions s WHERE user_id = $1 AND id <> $2 AND expires_at > $3 AND",
            user,
            new.id,
            tx.now,
        );
        let others = others.then(FOLLOWS_SIGN_IN).then("AND").then(IS_SIGN_IN);
        let others: Vec<SessionId> = others
            .then("ORDER BY last_used_at DESC, id DESC")
            .column(tx)
            .await?;
        for &id in others.iter().skip(most.saturating_sub(1) as usize) {
            store::end(tx, id).await?;
            let detail = format!("the user may have {most} sessions, and has signed in again");
            tx.audit_too("session.end", None, |event| event.on(id).detail(detail))
                .await?;
        }
        Ok(())
    }

    /// Appends the condition that the session `s` was past a limit at `time`.
    pub(super) fn lapsed(self, select: Query, time: Timestamp) -> Query {
        let limits = &self.identity.live_settings.load().sessions;
        let mut select = select.then("(").then(FOLLOWS_SIGN_IN).then("AND (FALSE");
        if let Some(most) = limits.max_lifetime {
            select = select.with(
                "OR COALESCE(s.signed_in_at, s.created_at) <=",
                time - most.into(),
            );
        }
        if let Some(timeout) = limits.idle_timeout {
            // A node may have a use that it has not written yet.
            let unused_since = time - timeout.into() - USAGE_RESOLUTION;
            select =
                (select.then("OR").then(IS_SIGN_IN)).with("AND s.last_used_at <=", unused_since);
        }
        select.then("))")
    }

    /// Deletes the sessions that are past a limit. They are refused already, so no cache has to hear of it.
    pub async fn delete_lapsed(self) -> Result<()> {
        let limits = self.identity.live_settings.load().sessions.clone();
        if limits.max_lifetime.is_none() && limits.idle_timeout.is_none() {
            return Ok(());
        }
        let time = self.store().platform.now();
        loop {
            let select = self.lapsed(query!("SELECT id FROM sessions s WHERE"), time);
            let ids: Vec<SessionId> = select
                .then("LIMIT 500")
                .column(&mut self.store().db.read())
                .await?;
            if ids.is_empty() {
                return Ok(());
            }
            let mut tx = self.store().begin(Lock::Everything, None).await?;
            query!("DELETE FROM sessions WHERE id")
                .among(ids)
                .execute(&mut tx)
                .await?;
            tx.commit().await?;
        }
    }
}

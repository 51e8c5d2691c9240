//! Signing in with a project key or the admin key.

use std::time::Duration;

use futures_util::future::BoxFuture;
use narthex_client::{AuthMethod, Code, KeyId, KeyLogin, Name, Secret, SessionId, Tokens};
use narthex_policy::Slug;
use narthex_store::{
    Error, Result, Tx,
    changes::Cached,
    db::{Lock, query},
    if_authentic,
    secrets::{Argon2Hash, Digest, SecretKind},
};
use serde::Deserialize;

use super::keys::{self, KeyKind, SYSTEM};
use crate::{
    Actor, Caller, Sender,
    actor::{Authentication, Channel, CredentialKind, PrincipalId, Terms},
    areas::ProjectKeys,
    sessions::{self, Issued, NewSession, PageSession, SessionKind, StartedSession},
    throttle::Attempt,
};

const ACTION: &str = "auth.key_login";
const SESSION_LIFETIME: Duration = Duration::from_secs(30 * 24 * 60 * 60);

#[derive(Deserialize)]
struct Candidate {
    id: KeyId,
    label: Name,
    hash: Argon2Hash,
}

/// A key that someone showed. The admin key has no project.
struct PresentedKey<'a> {
    project: Option<&'a Slug>,
    label: Option<&'a Name>,
    key: &'a Secret,
}

impl ProjectKeys<'_> {
    /// Trades a key for an opaque bearer that lasts 30 days.
    pub async fn login(self, sender: &Sender, login: &KeyLogin) -> Result<Tokens> {
        Ok(self
            .start_key_session(sender, login, SessionKind::Opaque, None)
            .await?
            .tokens)
    }

    /// Whether there is any key to sign a browser in with.
    pub async fn are_offered(self) -> Result<bool> {
        query!(
            "SELECT 1 FROM access_keys WHERE kind <> $1 AND withdrawn = 0",
            KeyKind::Static
        )
        .exists(&mut self.store().db.read())
        .await
    }

    /// Signs a browser in with a key. In the key's place it takes the bearer of a session that was made
    /// with one, and then ends with that session.
    pub async fn sign_in_on_page(
        self,
        sender: &Sender,
        login: &KeyLogin,
        replaces: Option<SessionId>,
    ) -> Result<PageSession> {
        let issued = match SecretKind::claimed_by(login.key.expose()) {
            Some(SecretKind::SessionBearer) => {
                self.join_key_session(sender, login, replaces).await?
            }
            _ => {
                self.start_key_session(sender, login, SessionKind::Page, replaces)
                    .await?
            }
        };
        Ok(issued.into())
    }

    async fn start_key_session(
        self,
        sender: &Sender,
        login: &KeyLogin,
        kind: SessionKind,
        replaces: Option<SessionId>,
    ) -> Result<Issued> {
        let project = match login.project.as_str() {
            SYSTEM => None,
            slug => Some(slug.parse()?),
        };
        let shown = PresentedKey {
            project: project.as_ref(),
            label: login.label.as_ref(),
            key: &login.key,
        };
        let started = self.prove_key(sender, &shown, async |tx, who| {
            start(tx, sender, self.key_session(kind, who), replaces).await
        });
        self.identity.sessions().issue(started.await?).await
    }

    async fn join_key_session(
        self,
        sender: &Sender,
        login: &KeyLogin,
        replaces: Option<SessionId>,
    ) -> Result<Issued> {
        let actor = if_authentic(
            self.identity
                .authenticator()
                .token(login.key.expose())
                .await,
        )?
        .filter(|actor| {
            actor
                .auth
                .principal
                .key()
                .is_some_and(|key| key.project_name() == login.project.as_str())
        });
        let Some(actor) = actor else {
            return Err(self.store().refuse(sender.event(ACTION), wrong_key()).await);
        };
        let caller = Caller::new(actor, sender.clone());
        let mut new = self.key_session(SessionKind::Page, caller.actor.auth.principal.who());
        (new.parent, new.terms.ends_at) = (caller.actor.session_id(), caller.actor.auth.expires_at);
        let mut tx = self
            .store()
            .begin(Lock::Only(Vec::new()), Some(caller.event(ACTION)))
            .await?;
        let started = start(&mut tx, sender, new, replaces).await?;
        self.identity.commit(tx).await?;
        self.identity.sessions().issue(started).await
    }

    fn key_session(self, kind: SessionKind, who: PrincipalId) -> NewSession {
        let lifetime = if kind == SessionKind::Page {
            self.config().tokens.browser_ttl
        } else {
            SESSION_LIFETIME
        };
        NewSession::new(kind, who, Terms::new(AuthMethod::Key), lifetime)
    }

    /// Verifies a project's key that was sent as the bearer itself.
    ///
    /// The verdict is cached for the address that earned it. Were it cached for all, guesses from
    /// a locked address would be answered by the cache, at full speed.
    pub async fn authenticate_raw(
        self,
        sender: &Sender,
        project: &Slug,
        key: &str,
    ) -> Result<Actor> {
        let channel = Channel::RawKey(Digest::of(format!("{project} {}", sender.address)));
        let load = |_, _| self.load_raw_key(sender, project, key);
        self.identity
            .authenticator()
            .cached(channel, key, load)
            .await
    }

    fn load_raw_key<'a>(
        self,
        sender: &'a Sender,
        project: &'a Slug,
        key: &'a str,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let shown = PresentedKey {
                project: Some(project),
                label: None,
                key: &key.into(),
            };
            let who = self
                .prove_key(sender, &shown, async |_, who| Ok(who))
                .await?;
            let terms = Terms::new(AuthMethod::Key);
            self.identity
                .authenticator()
                .of_principal(who, CredentialKind::Key, terms)
                .await
        })
    }

    async fn prove_key<T>(
        self,
        sender: &Sender,
        shown: &PresentedKey<'_>,
        then: impl AsyncFnOnce(&mut Tx, PrincipalId) -> Result<T>,
    ) -> Result<T> {
        let account = format!("key:{}", shown.project.map_or(SYSTEM, Slug::as_str));
        let attempt = Attempt::at(&account, sender.address);
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        let principal = match self.matching_key(shown).await? {
            Some(id) => self.identity.principal(PrincipalId::Key(id)).await?,
            None => None,
        };
        let event = sender.event(ACTION).in_project(shown.project);
        self.identity
            .throttle()
            .guess(&attempt, event, async |tx| {
                let principal = principal.ok_or_else(wrong_key)?;
                // It may have been replaced while it was being hashed.
                let current = query!(
                    "SELECT 1 FROM access_keys WHERE id = $1 AND withdrawn = 0",
                    principal.id()
                );
                if !current.exists(tx).await? {
                    return Err(wrong_key());
                }
                attempt.remember_address(tx).await?;
                tx.amend(|event| event.by(principal.author()));
                then(tx, principal.who()).await
            })
            .await
    }

    async fn matching_key(self, shown: &PresentedKey<'_>) -> Result<Option<KeyId>> {
        if keys::check_key_length(shown.key).is_err() {
            return Ok(None);
        }
        let select = query!("SELECT id, label, hash FROM access_keys WHERE");
        let select = match shown.project {
            Some(project) => select.with("project =", project),
            None => select.with("kind =", KeyKind::Admin),
        };
        let mut candidates: Vec<Candidate> = select.all(&mut self.store().db.read()).await?;
        let hinted = |candidate: &Candidate| keys::hints_at(shown.key, &candidate.label);
        if let Some(label) = shown.label {
            candidates.retain(|candidate| candidate.label.folded() == label.folded());
        } else if candidates.iter().any(hinted) {
            candidates.retain(hinted);
        }
        if candidates.is_empty() {
            // A project or label that does not exist costs what one that does would.
            self.store()
                .hasher
                .verify(shown.key, &Argon2Hash::decoy(&self.store().platform)?)
                .await?;
        }
        // Each is tried, so that the time taken does not tell a right guess from a wrong one.
        let mut found = None;
        for candidate in candidates {
            if self
                .store()
                .hasher
                .verify(shown.key, &candidate.hash)
                .await?
            {
                found = found.or(Some(candidate.id));
            }
        }
        Ok(found)
    }
}

pub(super) async fn start(
    tx: &mut Tx,
    sender: &Sender,
    new: NewSession,
    replaces: Option<SessionId>,
) -> Result<StartedSession> {
    let started = sessions::start(tx, sender, new).await?;
    if let Some(previous) = replaces {
        sessions::end(tx, previous).await?;
    }
    tx.amend(|event| event.in_session(started.session.id));
    Ok(started)
}

fn wrong_key() -> Error {
    Error::new(Code::InvalidCredentials, "the project or the key is wrong")
}

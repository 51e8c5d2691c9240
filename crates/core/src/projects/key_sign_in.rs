//! Signing in with a project key or the admin key.

use std::time::Duration;

use narthex_client::{AuthMethod, Code, KeyId, KeyLogin, Name, Secret, Tokens};
use narthex_policy::Slug;
use serde::Deserialize;

use super::keys::{self, KeyKind, SYSTEM};
use crate::{
    Actor, Error, Narthex, Result, Sender,
    actor::{Carrier, Credential, Terms, Who},
    db::query,
    secrets::{Digest, SlowHash},
    sessions::{self, NewSession, SessionKind},
    throttle::Attempt,
    transaction::Tx,
};

const SESSION_LIFETIME: Duration = Duration::from_secs(30 * 24 * 60 * 60);

#[derive(Deserialize)]
struct Candidate {
    id: KeyId,
    label: Name,
    hash: SlowHash,
}

/// A key that someone showed. The admin key has no project.
struct ShownKey<'a> {
    project: Option<&'a Slug>,
    label: Option<&'a Name>,
    key: &'a Secret,
}

impl Narthex {
    /// Trades a key for an opaque bearer that lasts 30 days.
    pub async fn key_login(&self, sender: &Sender, login: &KeyLogin) -> Result<Tokens> {
        let project = match login.project.as_str() {
            SYSTEM => None,
            slug => Some(slug.parse()?),
        };
        let shown = ShownKey {
            project: project.as_ref(),
            label: login.label.as_ref(),
            key: &login.key,
        };
        let started = self.prove_key(sender, &shown, async |tx, who| {
            let terms = Terms::new(AuthMethod::Key);
            let new = NewSession::new(SessionKind::Opaque, who, terms, SESSION_LIFETIME);
            let started = sessions::start(tx, sender, new).await?;
            tx.amend(|event| event.in_session(started.session.id));
            Ok(started)
        });
        Ok(self.issue(started.await?).await?.tokens)
    }

    /// Verifies a project's key that was sent as the bearer itself.
    ///
    /// The verdict is cached for the address that earned it. Were it cached for all, guesses from
    /// a locked address would be answered by the cache, at full speed.
    pub(crate) async fn authenticate_raw_key(
        &self,
        sender: &Sender,
        project: &Slug,
        key: &str,
    ) -> Result<Actor> {
        let carrier = Carrier::RawKey(Digest::of(format!("{project} {}", sender.address)));
        self.recognise(carrier, key, async |_, _| {
            let shown = ShownKey {
                project: Some(project),
                label: None,
                key: &key.into(),
            };
            let who = self
                .prove_key(sender, &shown, async |_, who| Ok(who))
                .await?;
            let terms = Terms::new(AuthMethod::Key);
            self.facts_of(who, Credential::Key, terms).await
        })
        .await
    }

    async fn prove_key<T>(
        &self,
        sender: &Sender,
        shown: &ShownKey<'_>,
        then: impl AsyncFnOnce(&mut Tx, Who) -> Result<T>,
    ) -> Result<T> {
        let account = format!("key:{}", shown.project.map_or(SYSTEM, Slug::as_str));
        let attempt = Attempt::at(&account, sender.address);
        self.ensure_unlocked(&attempt).await?;
        let principal = match self.matching_key(shown).await? {
            Some(id) => self.principal(Who::Key(id)).await?,
            None => None,
        };
        let event = sender.event("auth.key_login").in_project(shown.project);
        self.judge(&attempt, event, async |tx| {
            let wrong = || Error::new(Code::InvalidCredentials, "the project or the key is wrong");
            let principal = principal.ok_or_else(wrong)?;
            // It may have been replaced while it was being hashed.
            let current = query!("SELECT 1 FROM access_keys WHERE id = $1", principal.id());
            if !current.exists(tx).await? {
                return Err(wrong());
            }
            attempt.remember_address(tx).await?;
            tx.amend(|event| event.by(&principal));
            then(tx, principal.who()).await
        })
        .await
    }

    async fn matching_key(&self, shown: &ShownKey<'_>) -> Result<Option<KeyId>> {
        if keys::check_length(shown.key).is_err() {
            return Ok(None);
        }
        let select = query!("SELECT id, label, hash FROM access_keys WHERE");
        let select = match shown.project {
            Some(project) => select.with("project =", project),
            None => select.with("kind =", KeyKind::Admin),
        };
        let mut candidates: Vec<Candidate> = select.all(&mut self.db.read()).await?;
        let hinted = |candidate: &Candidate| keys::hints_at(shown.key, &candidate.label);
        if let Some(label) = shown.label {
            candidates.retain(|candidate| candidate.label.folded() == label.folded());
        } else if candidates.iter().any(hinted) {
            candidates.retain(hinted);
        }
        if candidates.is_empty() {
            // A project or label that does not exist costs what one that does would.
            self.hasher
                .verify(shown.key, &SlowHash::decoy(&self.world)?)
                .await?;
        }
        // Each is tried, so that the time taken does not tell a right guess from a wrong one.
        let mut found = None;
        for candidate in candidates {
            if self.hasher.verify(shown.key, &candidate.hash).await? {
                found = found.or(Some(candidate.id));
            }
        }
        Ok(found)
    }
}

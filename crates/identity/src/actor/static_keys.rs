//! Verifies static keys. Operators choose them, so guesses at them are throttled.

use std::{net::IpAddr, sync::atomic::Ordering};

use futures_util::future::BoxFuture;
use narthex_client::{AuthMethod, Code};
use narthex_store::{
    Error, Result,
    changes::{Cached, Entity, Epoch},
    secrets::Digest,
};

use super::{
    Actor, Sender, Terms, acceptance::CredentialKind, authenticate::Channel, principal::PrincipalId,
};
use crate::{
    actor::Authentication, areas::Authenticator, config::MIN_STATIC_KEY_CHARS, projects,
    throttle::Attempt,
};

/// The bearers that apps were sent and that have been counted as guesses once. Asking again about one
/// of them tells nobody anything new.
pub(crate) struct CountedGuesses(quick_cache::sync::Cache<Digest, ()>);

impl Default for CountedGuesses {
    fn default() -> Self {
        Self(quick_cache::sync::Cache::new(4096))
    }
}

impl Authenticator<'_> {
    /// Verifies a bearer that was sent to Narthex itself, which may also be a static key.
    pub async fn bearer(self, address: IpAddr, bearer: &str) -> Result<Actor> {
        match self.token(bearer).await {
            Err(refusal)
                if refusal.code().status() == 401
                    && (self.is_static_key(bearer)
                        || (self.static_keys_work() && !self.looks_like_our_token(bearer))) =>
            {
                self.static_key(address, bearer).await
            }
            outcome => outcome,
        }
    }

    /// Verifies what can only be a static key. A lock holds for the right one too, so its verdict is
    /// cached for one address, and only until the next wrong guess.
    pub async fn static_key(self, address: IpAddr, key: &str) -> Result<Actor> {
        let load = |digest, epoch| self.load_static_key(address, digest, epoch);
        self.cached(Channel::StaticKey(address), key, load).await
    }

    fn load_static_key<'a>(
        self,
        address: IpAddr,
        digest: Digest,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let attempt = Attempt::at_static_keys(address);
            if !self.config().system_keys.is_static(&digest) {
                return Err(self.count_wrong_key(&attempt, address).await);
            }
            self.identity.throttle().ensure_unlocked(&attempt).await?;
            let id = projects::static_key_id(&mut self.store().db.read(), digest).await?;
            let terms = Terms::new(AuthMethod::Key);
            let mut auth = self
                .of_principal(PrincipalId::Key(id), CredentialKind::Key, terms)
                .await?;
            let guesses = self.store().versions.stamp(epoch, [Entity::static_keys()]);
            auth.stamp = auth.stamp.and(&guesses);
            Ok(auth)
        })
    }

    /// The same for a bearer that may well be an app's own. Such a one is counted once, and no lock
    /// stops it; the right key then looks like any other.
    pub async fn try_static_key(self, address: IpAddr, bearer: &str) -> Result<Option<Actor>> {
        if !self.static_keys_work() || bearer.len() < MIN_STATIC_KEY_CHARS {
            return Ok(None);
        }
        let (digest, counted) = (Digest::of(bearer), &self.identity.counted_guesses.0);
        let is_right = self.config().system_keys.is_static(&digest);
        let is_token = || bearer.starts_with("eyJ") || self.looks_like_our_token(bearer);
        if !is_right && (is_token() || counted.get(&digest).is_some()) {
            return Ok(None);
        }
        match self.static_key(address, bearer).await {
            Ok(actor) => Ok(Some(actor)),
            Err(error) if error.code().status() >= 500 && error.code() != Code::Overloaded => {
                Err(error)
            }
            Err(_) if is_right => Ok(None),
            Err(_) => {
                counted.insert(digest, ());
                Ok(None)
            }
        }
    }

    pub fn is_static_key(self, text: &str) -> bool {
        let keys = &self.config().system_keys;
        !keys.static_keys.is_empty() && keys.is_static(&Digest::of(text))
    }

    fn static_keys_work(self) -> bool {
        let keys = &self.config().system_keys;
        let are_off = || self.identity.admin_seen.load(Ordering::Relaxed);
        !keys.static_keys.is_empty() && !keys.multi_user.unwrap_or_else(are_off)
    }

    async fn count_wrong_key(self, attempt: &Attempt, address: IpAddr) -> Error {
        let detail = "this is no static key; other tokens go in Authorization: Bearer";
        let count = async {
            let _slot = self.identity.throttle().reserve(attempt).await?;
            let event = Sender::new(address, None).event("auth.static_key");
            self.identity
                .throttle()
                .guess(attempt, event, async |tx| {
                    tx.touch(Entity::static_keys());
                    Err::<(), _>(Error::new(Code::InvalidCredentials, detail))
                })
                .await
        };
        if self.static_keys_work()
            && let Err(error) = count.await
            && error.code() != Code::InvalidCredentials
        {
            return error;
        }
        Error::unauthenticated(detail)
    }
}

//! Keys that are fetched: from a JWK Set's URL, or by OpenID Connect discovery.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    time::Duration,
};

use arc_swap::ArcSwap;
use reqwest::{Client, Url};
use serde::Deserialize;
use tokio::sync::Mutex;

use super::{TrustSettings, key::Key};
use crate::{Clock, fetch};

/// Anyone can send a token with an unknown key, so such tokens cause a fetch at most this often.
const COOL_DOWN: Duration = Duration::from_secs(3);

pub(super) enum Origin {
    /// An issuer, whose discovery document names its keys.
    Discovery(String),
    Keys(Url),
}

/// One place that publishes keys, and the keys that it last gave.
pub(super) struct Remote {
    origin: Origin,
    timeout: Duration,
    ttl: Duration,
    latest: ArcSwap<Fetched>,
    /// When the keys are next to be fetched in the background, in milliseconds of elapsed time.
    due_at: AtomicU64,
    fetcher: Mutex<Fetcher>,
}

/// How the latest attempt left things.
#[derive(Default)]
pub(super) struct Fetched {
    /// After a failure, those from before it.
    pub(super) keys: Vec<Arc<Key>>,
    pub(super) failed: bool,
}

#[derive(Default)]
struct Fetcher {
    client: Option<Client>,
    /// What discovery found, and until when that holds.
    keys_url: Option<(Url, Duration)>,
    has_fetched: bool,
    quiet_until: Duration,
}

impl Remote {
    pub(super) fn new(origin: Origin, settings: &TrustSettings) -> Arc<Self> {
        Arc::new(Self {
            origin,
            timeout: settings.http_timeout,
            ttl: settings.oidc_refresh_ttl,
            latest: ArcSwap::default(),
            due_at: AtomicU64::new(0),
            fetcher: Mutex::default(),
        })
    }

    pub(super) fn latest(&self) -> Arc<Fetched> {
        self.latest.load_full()
    }

    /// Fetches the keys now and whenever they are old, requests or none, until it is dropped.
    pub(super) fn keep_fresh(self: &Arc<Self>, clock: &Arc<dyn Clock>) {
        self.refresh_if_due(clock);
        let (remote, clock) = (Arc::downgrade(self), Arc::clone(clock));
        if let Ok(runtime) = tokio::runtime::Handle::try_current() {
            runtime.spawn(async move {
                while remote
                    .upgrade()
                    .map(|remote| remote.refresh_if_due(&clock))
                    .is_some()
                {
                    tokio::time::sleep(Duration::from_secs(1)).await;
                }
            });
        }
    }

    /// Starts a fetch if the keys are old. Meanwhile the old ones serve.
    pub(super) fn refresh_if_due(self: &Arc<Self>, clock: &Arc<dyn Clock>) {
        let due_at = self.due_at.load(Relaxed);
        if millis(clock.elapsed()) >= due_at
            && let Ok(runtime) = tokio::runtime::Handle::try_current()
            && (self
                .due_at
                .compare_exchange(due_at, u64::MAX, Relaxed, Relaxed))
            .is_ok()
        {
            let (remote, clock) = (Arc::clone(self), Arc::clone(clock));
            runtime.spawn(async move {
                let mut fetcher = remote.fetcher.lock().await;
                remote.fetch(&mut fetcher, &*clock).await;
            });
        }
    }

    /// Looks for a key that `seen` lacked. All who wait share one fetch, which runs in a task of
    /// its own, so that none of them can cut it short by hanging up.
    pub(super) async fn refetch(self: &Arc<Self>, seen: Arc<Fetched>, clock: &Arc<dyn Clock>) {
        let (remote, clock) = (Arc::clone(self), Arc::clone(clock));
        let looking = tokio::spawn(async move {
            let mut fetcher = remote.fetcher.lock().await;
            let unchanged = Arc::ptr_eq(&seen, &remote.latest());
            if unchanged && clock.elapsed() >= fetcher.quiet_until {
                // The very first fetch starts no cool-down, or a rotation soon after it would wait.
                let repeated = fetcher.has_fetched;
                remote.fetch(&mut fetcher, &*clock).await;
                if repeated {
                    fetcher.quiet_until = clock.elapsed() + COOL_DOWN;
                }
            }
        });
        let _cancelled_at_shutdown = looking.await;
    }

    async fn fetch(&self, fetcher: &mut Fetcher, clock: &dyn Clock) {
        let before = self.latest();
        let outcome =
            tokio::time::timeout(self.timeout, self.download(fetcher, clock.elapsed())).await;
        let outcome =
            outcome.unwrap_or_else(|_| Err(format!("no answer within {:?}", self.timeout)));
        let (now, failed) = (clock.elapsed(), outcome.is_err());
        let keys = match outcome {
            Ok(keys) => carry_over(&before.keys, keys),
            Err(cause) => {
                let origin = match &self.origin {
                    Origin::Discovery(issuer) => issuer.as_str(),
                    Origin::Keys(url) => url.as_str(),
                };
                tracing::warn!("cannot fetch the keys of {origin}: {cause}");
                // The next client reads the system's certificates anew, in case one was missing.
                (fetcher.keys_url, fetcher.client) = (None, None);
                before.keys.clone()
            }
        };
        fetcher.has_fetched = true;
        self.latest.store(Arc::new(Fetched { keys, failed }));
        self.due_at.store(
            millis(now + if failed { COOL_DOWN } else { self.ttl }),
            Relaxed,
        );
    }

    async fn download(&self, fetcher: &mut Fetcher, now: Duration) -> Result<Vec<Key>, String> {
        #[derive(Deserialize)]
        struct KeySet {
            keys: Vec<serde_json::Value>,
        }

        // Made on first use, since it reads the system's certificates.
        let client = match &mut fetcher.client {
            Some(client) => client,
            none => none.insert(fetch::client()?),
        };
        let url = match (&self.origin, &mut fetcher.keys_url) {
            (Origin::Keys(url), _) => url,
            (_, Some((url, until))) if now < *until => url,
            (Origin::Discovery(issuer), known) => {
                &known
                    .insert((discover(client, issuer).await?, now + self.ttl))
                    .0
            }
        };
        let set: KeySet = fetch::get_json(client, url.as_str()).await?;
        Ok(set.keys.into_iter().filter_map(Key::from_jwk).collect())
    }
}

async fn discover(client: &Client, issuer: &str) -> Result<Url, String> {
    #[derive(Deserialize)]
    struct Document {
        jwks_uri: String,
    }

    let document: Document = fetch::discover(client, issuer).await?;
    let keys = Url::parse(&document.jwks_uri).map_err(|error| format!("its jwks_uri: {error}"))?;
    if issuer.starts_with("https:") && keys.scheme() != "https" {
        return Err(format!("its jwks_uri, {keys}, is not https"));
    }
    Ok(keys)
}

/// Keeps the keys that are still published, so that their tokens stay cached, and withdraws the rest.
fn carry_over(old: &[Arc<Key>], published: Vec<Key>) -> Vec<Arc<Key>> {
    let gone = old
        .iter()
        .filter(|old| published.iter().all(|key| key.jwk != old.jwk));
    gone.for_each(|key| key.withdraw());
    let keep = |key: Key| {
        let same = old.iter().find(|old| old.jwk == key.jwk);
        same.map_or_else(|| Arc::new(key), Arc::clone)
    };
    published.into_iter().map(keep).collect()
}

fn millis(elapsed: Duration) -> u64 {
    elapsed.as_millis().try_into().unwrap_or(u64::MAX)
}

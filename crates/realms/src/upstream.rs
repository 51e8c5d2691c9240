//! The document in which a provider describes itself.

use std::{sync::Arc, time::Duration};

use arc_swap::ArcSwapOption;
use narthex_guard::internal::fetch;
use narthex_store::Platform;
use reqwest::Client;
use tokio::sync::Mutex;

/// Short, so that a new key is soon known, and people are not sent to a provider that is down.
const LIFETIME: Duration = Duration::from_secs(60);

/// A provider's HTTP client, and what it last said of itself.
pub(crate) struct Upstream<T> {
    client: ArcSwapOption<Client>,
    document: Mutex<Option<(Duration, Arc<T>)>>,
}

impl<T> Upstream<T> {
    pub(super) fn new() -> Self {
        Self {
            client: ArcSwapOption::empty(),
            document: Mutex::default(),
        }
    }

    /// It is made on first use, since it reads the system's certificates.
    pub(super) fn client(&self) -> Result<Arc<Client>, String> {
        if let Some(client) = self.client.load_full() {
            return Ok(client);
        }
        let client = Arc::new(fetch::client()?);
        self.client.store(Some(Arc::clone(&client)));
        Ok(client)
    }

    /// The document, from `download` if it is old. Those who ask meanwhile wait for that one.
    pub(super) async fn document(
        &self,
        platform: &Platform,
        download: impl Future<Output = Result<T, String>>,
    ) -> Result<Arc<T>, String> {
        let mut known = self.document.lock().await;
        match &*known {
            Some((until, document)) if platform.elapsed() < *until => Ok(Arc::clone(document)),
            _ => {
                // The next client reads the certificates anew, in case one was missing.
                let document = Arc::new(download.await.inspect_err(|_| self.client.store(None))?);
                *known = Some((platform.elapsed() + LIFETIME, Arc::clone(&document)));
                Ok(document)
            }
        }
    }
}

//! The document in which a provider describes itself.

use std::{sync::Arc, time::Duration};

use narthex_guard::internal::fetch;
use narthex_store::Platform;
use reqwest::Client;
use tokio::sync::{Mutex, OnceCell};

/// Short, so that a new key is soon known, and people are not sent to a provider that is down.
const LIFETIME: Duration = Duration::from_secs(60);

/// A provider's HTTP client, and what it last said of itself.
pub(crate) struct Upstream<T> {
    client: OnceCell<Client>,
    document: Mutex<Option<(Duration, Arc<T>)>>,
}

impl<T> Upstream<T> {
    pub(super) fn new() -> Self {
        Self {
            client: OnceCell::new(),
            document: Mutex::default(),
        }
    }

    pub(super) async fn client(&self) -> Result<&Client, String> {
        self.client.get_or_try_init(async || fetch::client()).await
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
                let document = Arc::new(download.await?);
                *known = Some((platform.elapsed() + LIFETIME, Arc::clone(&document)));
                Ok(document)
            }
        }
    }
}

//! Clients whose id is the URL of a document that describes them (OAuth Client ID Metadata Document).

use std::{net::IpAddr, sync::Arc, time::Duration};

use arc_swap::ArcSwap;
use narthex_client::{ClientId, ClientSource, Code};
use narthex_identity::Sender;
use narthex_store::{Error, Result, db::Lock};
use reqwest::{
    StatusCode,
    header::{ACCEPT, CACHE_CONTROL},
    redirect::Policy,
};
use tokio::sync::{OnceCell, Semaphore};
use url::{Host, Url};

use super::{
    Client, invalid_client,
    public_address::AddressFilter,
    registration::{Metadata, invalid_metadata},
    row::ClientRow,
};
use crate::Clients;

const MAX_BYTES: usize = 16 * 1024;
const TIMEOUT: Duration = Duration::from_secs(5);
const MAX_FETCHES: usize = 16;
/// From one address in five minutes.
const RATE_LIMIT: i64 = 60;
/// In seconds: the bounds on a document's `max-age`. One sign-in reads it several times.
const FRESHNESS: std::ops::RangeInclusive<u64> = 60..=24 * 60 * 60;

/// Fetches documents, a few at a time.
pub(crate) struct MetadataFetcher {
    /// It is made from the config, when it is first needed.
    http: ArcSwap<OnceCell<reqwest::Client>>,
    fetches: Semaphore,
}

impl Default for MetadataFetcher {
    fn default() -> Self {
        Self {
            http: ArcSwap::default(),
            fetches: Semaphore::new(MAX_FETCHES),
        }
    }
}

impl MetadataFetcher {
    pub(crate) fn forget_http_client(&self) {
        self.http.store(Arc::default());
    }
}

impl Clients<'_> {
    /// The client that calls itself `id`. If that is a URL whose document is not at hand, it is fetched.
    pub(crate) async fn discover(self, sender: &Sender, id: &ClientId) -> Result<Option<Client>> {
        let known = self.find(id).await?;
        let is_fresh = |client: &Client| {
            client
                .stale_at
                .is_none_or(|end| end > self.store().platform.now())
        };
        if !id.is_url() || !self.config().metadata_documents || known.as_ref().is_some_and(is_fresh)
        {
            return Ok(known);
        }
        let url = document_url(id)?;
        self.identity
            .throttle()
            .begin_rate_limited("documents", RATE_LIMIT, sender.address)
            .await?
            .commit()
            .await?;
        let (json, freshness) = self.fetch_document(&url).await?;
        let described = describe(id, &json).map_err(|why| {
            invalid_client(format!("the client's metadata document is refused: {why}"))
        });
        let mut client = described?;

        let mut tx = self.store().begin(Lock::on("documents"), None).await?;
        client.stale_at = Some(tx.now + freshness);
        match ClientRow::named(&mut tx, id).await? {
            Some(old) if self.is_live(&old) => drop(client.save(&mut tx, Some(&old)).await?),
            expired => {
                if let Some(expired) = expired {
                    expired.delete(&mut tx).await?;
                }
                self.store_self_registered(&mut tx, &mut client).await?;
            }
        }
        tx.commit().await?;
        self.ensure_key_for(&client).await?;
        self.find(id).await
    }

    async fn fetch_document(self, url: &Url) -> Result<(Vec<u8>, Duration)> {
        let busy = |_| {
            Error::new(Code::Overloaded, "too many clients are being looked up").retry_in(TIMEOUT)
        };
        let _turn = self.state.documents.fetches.try_acquire().map_err(busy)?;
        // Before the config is read, so that a new cell never gets a client of an old config.
        let cell = self.state.documents.http.load_full();
        let filter = AddressFilter(self.config().metadata_networks.as_slice().into());
        let http = cell.get_or_try_init(async || {
            // A proxy would resolve the name itself, past the filter.
            let builder = reqwest::Client::builder()
                .no_proxy()
                .dns_resolver(filter.clone());
            let builder = builder.tls_certs_merge(self.config().metadata_roots.clone());
            builder
                .redirect(Policy::none())
                .timeout(TIMEOUT)
                .pool_max_idle_per_host(0)
                .build()
        });
        download(http.await.map_err(Error::internal)?, &filter, url)
            .await
            .map_err(|cause| {
                // The cause would tell a stranger what is on the network.
                let causes =
                    std::iter::successors(Some(&*cause as &dyn std::error::Error), |error| {
                        error.source()
                    });
                let cause = causes
                    .map(ToString::to_string)
                    .collect::<Vec<_>>()
                    .join(": ");
                tracing::warn!("the client metadata document {url} cannot be fetched: {cause}");
                invalid_client(
                    "the client's metadata document cannot be fetched; Narthex's log has the cause",
                )
            })
    }
}

/// It must be spelt as a parser spells it, so that what is fetched is what people are shown.
fn document_url(id: &ClientId) -> Result<Url> {
    let url = Url::parse(id.as_str()).ok().filter(|url| {
        url.as_str() == id.as_str()
            && url.path() != "/"
            && url.fragment().is_none()
            && !url.authority().contains('@')
    });
    url.ok_or_else(|| {
        invalid_client("as a client's id, a URL has a path, and no user, fragment or dot segment")
    })
}

async fn download(
    http: &reqwest::Client,
    filter: &AddressFilter,
    url: &Url,
) -> Result<(Vec<u8>, Duration), Box<dyn std::error::Error + Send + Sync>> {
    // An address is not resolved, so the resolver never sees it.
    match url.host() {
        Some(Host::Ipv4(address)) => filter.check(IpAddr::V4(address))?,
        Some(Host::Ipv6(address)) => filter.check(IpAddr::V6(address))?,
        _ => {}
    }
    let mut reply = http
        .get(url.clone())
        .header(ACCEPT, "application/json")
        .send()
        .await?;
    if reply.status() != StatusCode::OK {
        return Err(format!("it answered {}", reply.status()).into());
    }
    let caching = reply
        .headers()
        .get(CACHE_CONTROL)
        .and_then(|value| value.to_str().ok());
    let max_age = caching
        .unwrap_or_default()
        .split(',')
        .find_map(|part| part.trim().strip_prefix("max-age=")?.parse().ok());
    let seconds = max_age
        .unwrap_or(0_u64)
        .clamp(*FRESHNESS.start(), *FRESHNESS.end());
    let mut body = Vec::new();
    while let Some(chunk) = reply.chunk().await? {
        body.extend(chunk);
        if body.len() > MAX_BYTES {
            return Err("it is larger than 16 KiB".into());
        }
    }
    Ok((body, Duration::from_secs(seconds)))
}

fn describe(id: &ClientId, json: &[u8]) -> Result<ClientRow> {
    let metadata = Metadata::parse(json)?;
    let mut methods = metadata
        .token_endpoint_auth_methods_supported
        .iter()
        .flatten();
    let public = metadata
        .token_endpoint_auth_method
        .as_ref()
        .is_none_or(|method| method == "none")
        || methods.any(|method| method == "none");
    if metadata.client_id.as_deref() != Some(id.as_str()) {
        Err(invalid_metadata("its `client_id` is not its own URL"))
    } else if metadata.client_name.is_none() {
        Err(invalid_metadata("it has no `client_name`"))
    } else if !public {
        Err(invalid_metadata(
            "it must offer the `token_endpoint_auth_method` none",
        ))
    } else {
        metadata.into_client(id.clone(), ClientSource::Document)
    }
}

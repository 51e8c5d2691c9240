//! Requests to the URLs that clients have: their documents, their keys and their logout URIs.

use std::{error::Error as _, net::IpAddr, sync::Arc, time::Duration};

use arc_swap::ArcSwap;
use narthex_client::Code;
use narthex_store::{Error, Result};
use reqwest::{
    Method, RequestBuilder, StatusCode,
    header::{ACCEPT, CACHE_CONTROL},
    redirect::Policy,
};
use tokio::sync::{OnceCell, Semaphore};
use url::{Host, Url};

use super::{ClientRow, public_address::AddressFilter};
use crate::Clients;

const MAX_BYTES: usize = 16 * 1024;
const TIMEOUT: Duration = Duration::from_secs(5);
const MAX_DOWNLOADS: usize = 16;

/// Which addresses a URL may lead to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    /// An admin has chosen it.
    Anywhere,
    /// A stranger has.
    Public,
}

pub(crate) struct Outbound {
    /// One for each [`Reach`]. Each is made from the config, when it is first needed.
    http: ArcSwap<[OnceCell<reqwest::Client>; 2]>,
    downloads: Semaphore,
}

impl Default for Outbound {
    fn default() -> Self {
        Self {
            http: ArcSwap::default(),
            downloads: Semaphore::new(MAX_DOWNLOADS),
        }
    }
}

impl Outbound {
    pub(crate) fn forget_http_clients(&self) {
        self.http.store(Arc::default());
    }
}

impl ClientRow {
    pub(crate) fn reach(&self) -> Reach {
        if self.is_vetted() {
            Reach::Anywhere
        } else {
            Reach::Public
        }
    }
}

impl Clients<'_> {
    /// A small document, and its `max-age` in seconds. The inner error says why the other side did not give it.
    pub(super) async fn download(
        self,
        url: &str,
        reach: Reach,
    ) -> Result<Result<(Vec<u8>, u64), String>> {
        let busy = |_| {
            Error::new(Code::Overloaded, "too many clients are being looked up").retry_in(TIMEOUT)
        };
        let _turn = self.state.outbound.downloads.try_acquire().map_err(busy)?;
        let download = async {
            let request = self.request(Method::GET, url, reach).await?;
            let mut reply = request
                .header(ACCEPT, "application/json")
                .send()
                .await
                .map_err(causes)?;
            if reply.status() != StatusCode::OK {
                return Err(format!("it answered {}", reply.status()));
            }
            let caching = reply
                .headers()
                .get(CACHE_CONTROL)
                .and_then(|value| value.to_str().ok());
            let mut parts = caching.unwrap_or_default().split(',');
            let max_age = parts.find_map(|part| part.trim().strip_prefix("max-age=")?.parse().ok());
            let mut body = Vec::new();
            while let Some(chunk) = reply.chunk().await.map_err(causes)? {
                body.extend(chunk);
                if body.len() > MAX_BYTES {
                    return Err("it is larger than 16 KiB".to_owned());
                }
            }
            Ok((body, max_age.unwrap_or(0)))
        };
        Ok(download.await)
    }

    /// Posts a form, or says why the other side did not take it.
    pub(crate) async fn post(
        self,
        url: &str,
        reach: Reach,
        form: &[(&str, &str)],
    ) -> Result<(), String> {
        let request = self.request(Method::POST, url, reach).await?;
        match request.form(form).send().await.map_err(causes)?.status() {
            status if status.is_success() => Ok(()),
            status => Err(format!("it answered {status}")),
        }
    }

    /// Refuses a stranger's URL whose host is written as a private address. A name is judged when it is resolved.
    pub(super) fn check_address_in(self, url: &Url) -> Result<(), String> {
        match url.host() {
            Some(Host::Ipv4(address)) => self.filter().check(IpAddr::V4(address)),
            Some(Host::Ipv6(address)) => self.filter().check(IpAddr::V6(address)),
            _ => Ok(()),
        }
    }

    async fn request(
        self,
        method: Method,
        url: &str,
        reach: Reach,
    ) -> Result<RequestBuilder, String> {
        let url = Url::parse(url).map_err(|why| why.to_string())?;
        if reach == Reach::Public {
            self.check_address_in(&url)?;
        }
        // Before the config is read, so that a new cell never gets a client of an old config.
        let cells = self.state.outbound.http.load_full();
        let http = cells[reach as usize].get_or_try_init(async || {
            // A proxy would resolve the name itself, past the filter.
            let builder = reqwest::Client::builder()
                .no_proxy()
                .redirect(Policy::none())
                .timeout(TIMEOUT);
            let builder = builder
                .tls_certs_merge(self.config().metadata_roots.clone())
                .pool_max_idle_per_host(0);
            match reach {
                Reach::Anywhere => builder.build(),
                Reach::Public => builder.dns_resolver(self.filter()).build(),
            }
        });
        Ok(http.await.map_err(causes)?.request(method, url))
    }

    fn filter(self) -> AddressFilter {
        AddressFilter(self.config().metadata_networks.as_slice().into())
    }
}

fn causes(error: reqwest::Error) -> String {
    let sources = std::iter::successors(error.source(), |cause| (*cause).source());
    sources.fold(error.to_string(), |text, cause| format!("{text}: {cause}"))
}

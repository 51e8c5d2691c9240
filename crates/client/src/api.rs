//! Calls Narthex's API.
//!
//! ```no_run
//! use narthex_client::{User, api::Api};
//!
//! # async fn run() -> Result<(), narthex_client::api::Error> {
//! let api = Api::new("https://auth.example.com", None)?.bearer("nxt_…".into());
//! for user in api.get(&["users"]).items::<User>().await? {
//!     println!("{}", user.username);
//! }
//! # Ok(())
//! # }
//! ```

use std::time::Duration;

use reqwest::{
    Certificate, Client, Method, RequestBuilder, Response, header::CONTENT_TYPE, redirect::Policy,
};
use serde::{Serialize, de::DeserializeOwned};
use url::Url;

use crate::{
    ClientId, DeviceAuthorization, GrantType, MAX_ITEMS, OAuthCode, OAuthProblem, OAuthTokens,
    Page, Problem, Secret, read_reply,
};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
/// An import of a million users takes some minutes.
const READ_TIMEOUT: Duration = Duration::from_secs(30 * 60);

/// One server, and the caller's credential there.
#[derive(Debug, Clone)]
pub struct Api {
    http: Client,
    url: Url,
    bearer: Option<Secret>,
}

/// A request that has yet to be sent.
#[derive(Debug)]
#[must_use]
pub struct Call(RequestBuilder);

/// Why a call has no result.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The API refused it, or failed.
    #[error("{}", .0.detail)]
    Refused(Box<Problem>),
    /// An OAuth endpoint refused it.
    #[error("{}", .0.error_description)]
    OAuth(OAuthProblem),
    /// The server could not be reached, or its reply was cut short.
    #[error(transparent)]
    Transport(#[from] reqwest::Error),
    /// The call cannot be made, or what answered is no Narthex.
    #[error("{0}")]
    Unusable(String),
}

impl Api {
    /// The Narthex at this public URL. `ca_pem` has certificates to trust in place of the system's.
    pub fn new(url: &str, ca_pem: Option<&str>) -> Result<Self, Error> {
        let parsed = Url::parse(url)
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = parsed.ok_or_else(|| {
            Error::Unusable(format!(
                "{url:?} is not a URL such as https://auth.example.com"
            ))
        })?;
        let mut http = Client::builder()
            .redirect(Policy::none())
            .connect_timeout(CONNECT_TIMEOUT)
            .read_timeout(READ_TIMEOUT);
        if let Some(pem) = ca_pem {
            http = http.tls_certs_only(Certificate::from_pem_bundle(pem.as_bytes())?);
        } else if url.scheme() == "http" {
            // Reading the system's takes longer than most calls do.
            http = http.tls_certs_only([]);
        }
        let http = http
            .user_agent(concat!("narthex/", env!("CARGO_PKG_VERSION")))
            .build()?;
        Ok(Self {
            http,
            url,
            bearer: None,
        })
    }

    /// The same server, called with this token.
    #[must_use]
    pub fn bearer(self, token: Secret) -> Self {
        Self {
            bearer: Some(token),
            ..self
        }
    }

    /// The server's URL, with no slash at its end.
    pub fn url(&self) -> &str {
        self.url.as_str().trim_end_matches('/')
    }

    /// A GET of the path below `/api/v1` that has these segments. Each may hold any text.
    pub fn get(&self, path: &[&str]) -> Call {
        self.call(Method::GET, path)
    }

    /// A POST.
    pub fn post(&self, path: &[&str]) -> Call {
        self.call(Method::POST, path)
    }

    /// A PUT.
    pub fn put(&self, path: &[&str]) -> Call {
        self.call(Method::PUT, path)
    }

    /// A PATCH.
    pub fn patch(&self, path: &[&str]) -> Call {
        self.call(Method::PATCH, path)
    }

    /// A DELETE.
    pub fn delete(&self, path: &[&str]) -> Call {
        self.call(Method::DELETE, path)
    }

    /// Asks for the code with which a person lets the command line in (RFC 8628).
    pub async fn begin_sign_in(&self, scope: Option<&str>) -> Result<DeviceAuthorization, Error> {
        self.oauth("device_authorization", &[("scope", scope)])
            .json()
            .await
    }

    /// Waits for that person's answer. The access token is an API token.
    pub async fn finish_sign_in(&self, begun: &DeviceAuthorization) -> Result<OAuthTokens, Error> {
        let form = [
            ("grant_type", Some(GrantType::DeviceCode.as_str())),
            ("device_code", Some(begun.device_code.expose())),
        ];
        let mut interval = begun.interval;
        loop {
            tokio::time::sleep(Duration::from_secs(interval)).await;
            match self.oauth("token", &form).json().await {
                Err(Error::OAuth(problem)) if problem.error == OAuthCode::SlowDown => interval += 5,
                Err(Error::OAuth(problem))
                    if matches!(
                        problem.error,
                        OAuthCode::AuthorizationPending | OAuthCode::TemporarilyUnavailable
                    ) => {}
                outcome => return outcome,
            }
        }
    }

    /// Revokes a token that [`Api::finish_sign_in`] gave.
    pub async fn sign_out(&self, token: &Secret) -> Result<(), Error> {
        self.oauth("revoke", &[("token", Some(token.expose()))])
            .send()
            .await
            .map(drop)
    }

    fn call(&self, method: Method, path: &[&str]) -> Call {
        let request = self
            .http
            .request(method, self.below(&[&["api", "v1"], path].concat()));
        Call(self.bearer.iter().fold(request, |request, token| {
            request.bearer_auth(token.expose())
        }))
    }

    fn oauth(&self, endpoint: &str, form: &[(&str, Option<&str>)]) -> Call {
        let form = [form, &[("client_id", Some(ClientId::CLI))]].concat();
        Call(self.http.post(self.below(&["oauth", endpoint])).form(&form))
    }

    fn below(&self, path: &[&str]) -> Url {
        let mut url = self.url.clone();
        if let Ok(mut segments) = url.path_segments_mut() {
            // These would be dropped, and the call would go to another route.
            segments
                .pop_if_empty()
                .extend(path.iter().map(|&segment| match segment {
                    "" | "." | ".." => " ",
                    segment => segment,
                }));
        }
        url
    }
}

impl Call {
    /// Adds parameters to the query.
    pub fn query(self, query: &impl Serialize) -> Self {
        Self(self.0.query(query))
    }

    /// Gives it a body.
    pub fn body(self, body: &impl Serialize) -> Self {
        Self(self.0.json(body))
    }

    /// Sends it, and reads the reply. One with no body reads as null.
    pub async fn json<T: DeserializeOwned>(self) -> Result<T, Error> {
        let bytes = self.send().await?.bytes().await?;
        let json = if bytes.is_empty() {
            &b"null"[..]
        } else {
            &bytes
        };
        read_reply(json)
            .map_err(|why| Error::Unusable(format!("the reply is not Narthex's: {why}")))
    }

    /// Sends it once for each page of a list, and gives all the items.
    pub async fn items<T: DeserializeOwned>(self) -> Result<Vec<T>, Error> {
        Ok(self.first(usize::MAX).await?.items)
    }

    /// The same, for up to `most` items.
    pub async fn first<T: DeserializeOwned>(self, most: usize) -> Result<Page<T>, Error> {
        let mut all = Page {
            items: Vec::new(),
            next: None,
        };
        loop {
            let call = self
                .0
                .try_clone()
                .ok_or_else(|| Error::Unusable("the request is not valid".to_owned()))?;
            let call = Self(call)
                .query(&[("limit", MAX_ITEMS.min(most - all.items.len()))])
                .query(&[("after", &all.next)]);
            let page: Page<T> = call.json().await?;
            all.items.extend(page.items);
            all.next = page.next;
            if all.next.is_none() || all.items.len() >= most {
                return Ok(all);
            }
        }
    }

    /// Sends it, and gives a reply that is a success, to be read as it comes.
    pub async fn send(self) -> Result<Response, Error> {
        let reply = self.0.send().await?;
        let (status, url) = (reply.status(), reply.url().clone());
        if status.is_success() {
            return Ok(reply);
        }
        let is_problem = reply
            .headers()
            .get(CONTENT_TYPE)
            .is_some_and(|kind| kind == "application/problem+json");
        let body = reply.bytes().await?;
        let refusal = match is_problem {
            true => serde_json::from_slice(&body).map(Error::Refused),
            false => serde_json::from_slice(&body).map(Error::OAuth),
        };
        Err(refusal.unwrap_or_else(|_| {
            Error::Unusable(format!(
                "{url} answered {status}; is that Narthex's public URL?"
            ))
        }))
    }
}

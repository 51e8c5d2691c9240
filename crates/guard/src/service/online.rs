//! A guard that asks a Narthex server.

use std::time::Duration;

use narthex_client::{AppCheck, AppVerdict, Code, Problem};
use narthex_policy::Catalogue;
use reqwest::{Client, Url, redirect::Policy};

use super::decider::{Decider, Deciding, Presented};
use crate::{Refusal, StartError, error::with_causes, service::decider::UNKNOWN_HOP};

const TIMEOUT: Duration = Duration::from_secs(5);
/// Shorter than the time after which the server closes an idle connection.
const KEEP_ALIVE: Duration = Duration::from_secs(10);

pub(super) struct Online {
    client: Client,
    url: Url,
}

impl Online {
    pub(super) fn new(server_url: &str, app: &str) -> Result<Self, StartError> {
        let url = Url::parse(&format!(
            "{}/api/v1/apps/{app}/check",
            server_url.trim_end_matches('/')
        ));
        let url = url
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.ok_or_else(|| StartError::at(server_url, "expected an http or https URL"))?;
        let client = Client::builder().redirect(Policy::none()).timeout(TIMEOUT);
        let client = client.pool_idle_timeout(KEEP_ALIVE).build();
        let client = client.map_err(|error| StartError::new(with_causes(&error)))?;
        Ok(Self { client, url })
    }

    async fn ask(&self, by: &Presented, mut check: AppCheck) -> Result<AppVerdict, Refusal> {
        check.nonce.clone_from(&by.nonce);
        let mut request = self.client.post(self.url.clone()).json(&check);
        if let Some(bearer) = by.bearer.as_ref().map(|bearer| bearer.expose()) {
            if bearer.len() > 32 * 1024 || bearer.contains(char::is_control) {
                return Err(Refusal::unauthenticated(
                    "it is too long, or holds a control character",
                ));
            }
            request = request.bearer_auth(bearer);
        }
        // Without the last hop, the server would take this service's own address for the client's.
        let peer = by
            .address
            .map_or(UNKNOWN_HOP.to_owned(), |it| it.to_string());
        let hops = [&by.forwarded_for[..], &[peer]].concat();
        request = request.header("x-forwarded-for", hops.join(", "));
        let failed = |error: reqwest::Error| self.unavailable(&with_causes(&error));
        let reply = request.send().await.map_err(failed)?;
        if reply.status().is_success() {
            return reply.json().await.map_err(failed);
        }
        let problem: Problem = reply.json().await.map_err(failed)?;
        match problem.status {
            401 | 403 | 429 => Err(Refusal::new(problem.code, problem.detail)),
            // An unknown app or permission is this service's mistake, and not its caller's.
            _ => Err(self.unavailable(&problem.detail)),
        }
    }

    fn unavailable(&self, cause: &str) -> Refusal {
        tracing::error!("{} gave no verdict: {cause}", self.url);
        Refusal::new(
            Code::UpstreamUnavailable,
            "access cannot be checked at the moment",
        )
    }
}

impl Decider for Online {
    fn knows_routes(&self) -> bool {
        true
    }

    fn warning(&self) -> Option<String> {
        let text = "unless the app has a permissions file on the server, no rule is applied, and every \
                    caller with a good credential passes the layer";
        Some(text.to_owned())
    }

    fn decide<'a>(&'a self, by: &'a Presented, check: AppCheck, _: &'a Catalogue) -> Deciding<'a> {
        Box::pin(self.ask(by, check))
    }
}

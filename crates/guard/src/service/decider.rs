//! What a guard gets its answers from: itself, a server, or a Narthex in the same process.

use std::{
    net::{IpAddr, SocketAddr},
    pin::Pin,
};

use axum::{
    extract::ConnectInfo,
    http::{HeaderMap, Uri, header::AUTHORIZATION, request::Parts},
};
use narthex_client::{AppCheck, AppVerdict, Code, Secret};
use narthex_policy::Catalogue;

use crate::{Refusal, certificate::ShownCertificate};

/// Stands in `X-Forwarded-For` for an address that is not known (RFC 7239, section 6.2).
pub(super) const UNKNOWN_HOP: &str = "unknown";

/// An answer on its way.
pub type Deciding<'a> = Pin<Box<dyn Future<Output = Result<AppVerdict, Refusal>> + Send + 'a>>;

/// Answers questions about callers.
pub trait Decider: Send + Sync + 'static {
    /// Whether it can answer the gate's question.
    fn knows_routes(&self) -> bool;

    /// What is known at the start of the rules that are left out if it is asked only about the
    /// permissions file.
    fn warning(&self) -> Option<String>;

    /// The credentials of a request for `uri`.
    fn present(&self, parts: &Parts, uri: &Uri) -> Result<Presented, Refusal> {
        let peer = parts.extensions.get::<ConnectInfo<SocketAddr>>();
        let address = peer.map(|peer| peer.ip());
        let lines = parts.headers.get_all("x-forwarded-for").iter();
        let forwarded_for = lines.map(|line| line.to_str().unwrap_or(UNKNOWN_HOP).to_owned());
        Ok(Presented {
            address,
            forwarded_for: forwarded_for.collect(),
            ..Presented::of(&parts.headers, uri)?
        })
    }

    /// Fails if the credentials are not good. `catalogue` has the service's own permissions.
    fn decide<'a>(
        &'a self,
        by: &'a Presented,
        check: AppCheck,
        catalogue: &'a Catalogue,
    ) -> Deciding<'a>;
}

/// The credentials that came with one request.
#[derive(Debug, Default)]
pub struct Presented {
    /// From `Authorization: Bearer`; or a one-time token from `?access_token=`.
    pub bearer: Option<Secret>,
    /// For a one-time token: lets it answer each check within this request.
    pub nonce: Option<Secret>,
    /// The app's cookie.
    pub cookie: Option<Secret>,
    /// The client's certificate.
    pub certificate: Option<ShownCertificate>,
    /// The client's address, as far as it is known here.
    pub address: Option<IpAddr>,
    /// The addresses that the request says it came by. A server believes them as far as it trusts each.
    pub forwarded_for: Vec<String>,
    /// Whether `address` is only that of a proxy, which has not said whom it speaks for.
    pub is_proxys_address: bool,
    /// Which of the app's origins the request was made to.
    pub origin: Option<String>,
    /// Where to send a browser that has no good credential.
    pub sign_in_url: Option<String>,
    /// Where to send one that lacks a second factor.
    pub two_factor_url: Option<String>,
}

impl Presented {
    /// The bearer of a request for `uri`.
    pub fn of(headers: &HeaderMap, uri: &Uri) -> Result<Self, Refusal> {
        let mut values = headers.get_all(AUTHORIZATION).iter();
        let value = values.next().and_then(|value| value.to_str().ok());
        if values.next().is_some() {
            return Err(Refusal::new(
                Code::InvalidInput,
                "there are two authorization headers",
            ));
        }
        let in_url =
            || narthex_client::token_in_query(uri.query()?).filter(|token| is_single_use(token));
        Self::bearer(value.and_then(narthex_client::bearer_in).or_else(in_url))
    }

    /// Where it came from, and no credential.
    pub(super) fn only_address(&self) -> Self {
        Self {
            address: self.address,
            forwarded_for: self.forwarded_for.clone(),
            is_proxys_address: self.is_proxys_address,
            ..Self::default()
        }
    }

    pub(super) fn bearer(token: Option<&str>) -> Result<Self, Refusal> {
        let nonce = token
            .filter(|token| is_single_use(token))
            .map(|_| random_text());
        Ok(Self {
            bearer: token.map(Secret::from),
            nonce: nonce.transpose()?,
            ..Self::default()
        })
    }
}

/// Unverified. It only picks what to send, and the server then verifies that.
fn is_single_use(token: &str) -> bool {
    #[derive(serde::Deserialize)]
    struct Marked {
        single_use: bool,
    }

    let claims = jsonwebtoken::dangerous::insecure_decode_claims::<Marked>(token);
    claims.is_ok_and(|claims| claims.single_use)
}

#[expect(
    clippy::disallowed_methods,
    reason = "nothing here depends on its value"
)]
fn random_text() -> Result<Secret, Refusal> {
    let mut bytes = [0; 16];
    let failed = |_| Refusal::new(Code::Internal, "the system's random generator failed");
    aws_lc_rs::rand::fill(&mut bytes).map_err(failed)?;
    Ok(format!("{:032x}", u128::from_be_bytes(bytes)).into())
}

//! The gate's answer to a request that does not pass: a redirect or a page for a person, and a problem for a program.

use std::net::IpAddr;

use axum::{
    http::{
        HeaderMap, HeaderName, HeaderValue, StatusCode,
        header::{LOCATION, REFERER, WWW_AUTHENTICATE},
        request::Parts,
    },
    response::{IntoResponse, Response},
};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use narthex_client::Code;
use narthex_core::{Error, GateRefusal, Narthex, Reference, RefusedRequest, Result, Sender, Site};
use serde::{Deserialize, Serialize};

use super::{GatePages, OriginalRequest, ProxyKind, app_sign_in, is_for_a_person, is_navigation};
use crate::{
    headers, peer,
    problem::{self, ApiError},
};

/// nginx drops the body of the gate's answer. It gets the page by sending this header back to `/gate/refusal`.
static REFUSAL: HeaderName = HeaderName::from_static("x-narthex-refusal");
/// With the rest of a page's facts, this fits the 4 KiB that nginx buffers by default.
const MAX_RETURN_BYTES: usize = 1000;
const MAX_DETAIL_CHARS: usize = 300;

/// What the page that a refused person sees has to say.
#[derive(Serialize, Deserialize)]
pub struct RefusalPage {
    pub code: Code,
    pub detail: String,
    /// Who is signed in.
    pub user: Option<String>,
    /// What people know the app as.
    pub app: Option<String>,
    /// Where to go after signing in.
    pub return_to: Option<String>,
    /// Whether the request sent something, which the app has not got.
    pub is_form: bool,
    pub reference: Option<String>,
}

/// A request that is being refused.
pub(super) struct Refused<'a> {
    pub(super) narthex: &'a Narthex,
    pub(super) proxy_kind: ProxyKind,
    pub(super) pages: GatePages,
    pub(super) original: &'a OriginalRequest<'a>,
    pub(super) headers: &'a HeaderMap,
    pub(super) sender: &'a Sender,
}

impl RefusalPage {
    /// The page that a proxy asks for.
    pub fn asked_for(headers: &HeaderMap) -> Result<Self> {
        let json = headers::single(headers, &REFUSAL)?
            .and_then(|it| BASE64_URL_SAFE_NO_PAD.decode(it).ok());
        let page = json.and_then(|json| serde_json::from_slice::<Self>(&json).ok());
        page.ok_or_else(|| {
            Error::invalid(format!(
                "expected the {REFUSAL} header of one of the gate's answers"
            ))
        })
    }

    fn as_header(&self) -> Option<HeaderValue> {
        BASE64_URL_SAFE_NO_PAD
            .encode(serde_json::to_vec(self).ok()?)
            .try_into()
            .ok()
    }
}

impl Refused<'_> {
    /// `has_token` says that a program has sent a credential, which no page would mend.
    pub(super) fn at_app(
        &self,
        site: &Site,
        has_token: bool,
        mut refusal: GateRefusal,
    ) -> Result<Response> {
        // Proxies take any status but 401 and 403 for a failure of ours.
        match refusal.error.code().status() {
            500.. => return Err(refusal.error),
            401 | 403 => {}
            _ => refusal.error = refusal.error.recoded(Code::Unauthenticated),
        }
        let (code, config, uri) = (
            refusal.error.code(),
            &self.narthex.config(),
            self.original.uri,
        );
        let is_person = !has_token && !site.app.is_mcp() && is_for_a_person(self.headers);
        if is_person && is_navigation(&self.original.method, self.headers) {
            if code.status() == 401 {
                return self.redirect(&app_sign_in::sign_in_url(config, site, uri), refusal.error);
            } else if code == Code::TwoFactorRequired {
                self.audit(Some(site), &refusal);
                return self.redirect(
                    &app_sign_in::two_factor_url(config, site, uri),
                    refusal.error,
                );
            }
        }
        // A program that has sent nothing is only learning what to send.
        if is_person || has_token || code.status() == 403 {
            let reference = self.audit(Some(site), &refusal);
            refusal.error = refusal.error.known_as(reference);
        }
        if is_person {
            return Ok(self.page(Some(site), &refusal));
        }
        let basic = (site.app.basic_challenge && code.status() == 401)
            .then(|| format!("Basic realm=\"{}\", charset=\"UTF-8\"", site.app.name()));
        let challenge = self
            .narthex
            .gate()
            .challenge(site, &refusal.error, has_token)
            .or(basic);
        Ok((
            challenge.map(|it| [(WWW_AUTHENTICATE, it)]),
            ApiError(refusal.error),
        )
            .into_response())
    }

    fn redirect(&self, url: &str, refusal: Error) -> Result<Response> {
        let location = [(
            LOCATION,
            HeaderValue::try_from(url).map_err(Error::internal)?,
        )];
        Ok(match self.proxy_kind {
            ProxyKind::Nginx => {
                (location, ApiError(refusal.recoded(Code::Unauthenticated))).into_response()
            }
            ProxyKind::Redirect | ProxyKind::Envoy => (StatusCode::FOUND, location).into_response(),
        })
    }

    fn audit(&self, site: Option<&Site>, refusal: &GateRefusal) -> Reference {
        let OriginalRequest { method, host, uri } = self.original;
        let request = RefusedRequest {
            app: site.map(|site| &*site.app),
            method,
            host: site.map_or(host.host, |site| site.url.authority()),
            path: uri.split('?').next().unwrap_or_default(),
            sender: self.sender,
        };
        self.narthex.gate().audit_refusal(refusal, request)
    }

    fn page(&self, site: Option<&Site>, refusal: &GateRefusal) -> Response {
        let is_form = !matches!(&*self.original.method, "GET" | "HEAD");
        // A form's own URL may take nothing but that form, so the way back is to the page that had it.
        let return_to = |site: &Site| {
            let referrer = self.headers.get(REFERER).and_then(|it| it.to_str().ok());
            let from = referrer.and_then(|url| url.strip_prefix(site.url.origin()));
            let front_page = format!("{}/", site.url.path());
            let from = from
                .filter(|uri| uri.starts_with(&front_page))
                .unwrap_or(&front_page);
            app_sign_in::return_url(
                site,
                if is_form { from } else { self.original.uri },
                MAX_RETURN_BYTES,
            )
        };
        let page = RefusalPage {
            code: refusal.error.code(),
            detail: refusal
                .error
                .to_string()
                .chars()
                .take(MAX_DETAIL_CHARS)
                .collect(),
            user: refusal.caller_name().map(str::to_owned),
            app: site.map(|site| site.app.title().to_owned()),
            return_to: site.map(return_to),
            is_form,
            reference: refusal.error.reference().map(|it| it.to_string()),
        };
        let for_nginx = (self.proxy_kind == ProxyKind::Nginx)
            .then(|| page.as_header())
            .flatten();
        let for_nginx = for_nginx.map(|value| [(REFUSAL.clone(), value)]);
        (
            for_nginx,
            (self.pages.show_refusal)(&self.narthex.config(), page),
        )
            .into_response()
    }
}

/// For a question that names no app, and for a failure of ours.
pub(super) fn without_app(
    narthex: &Narthex,
    peer: IpAddr,
    parts: &Parts,
    proxy_kind: ProxyKind,
    pages: GatePages,
    error: Error,
) -> Response {
    let (config, headers) = (&narthex.config(), &parts.headers);
    let is_person = config.trusts_proxy(peer) && is_for_a_person(headers);
    let Some(original) = &OriginalRequest::read(parts, proxy_kind)
        .ok()
        .filter(|_| is_person)
    else {
        return ApiError(error).into_response();
    };
    problem::log_if_ours(&error);
    let sender = &peer::sender_behind_proxy(config, peer, headers);
    let refused = Refused {
        narthex,
        proxy_kind,
        pages,
        original,
        headers,
        sender,
    };
    let mut refusal = GateRefusal::from(error);
    if refusal.error.code().status() < 500 {
        let reference = refused.audit(None, &refusal);
        refusal.error = refusal.error.known_as(reference);
    }
    refused.page(None, &refusal)
}

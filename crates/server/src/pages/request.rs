//! A browser's request for a page.

use std::sync::Arc;

use axum::{
    extract::FromRequestParts,
    http::{
        HeaderMap,
        header::{HOST, SET_COOKIE},
        request::Parts,
    },
    response::{AppendHeaders, IntoResponse, Response},
};
use narthex_client::{Code, SessionId};
use narthex_core::{
    Caller, Config, Error, PageSession, Permit, Result, Sender, if_authentic, need::Need,
};
use narthex_http::{
    Shared, body, cookies,
    cookies::{BindingCookie, Cookie},
    headers::{SEC_FETCH_MODE, X_FORWARDED_PROTO},
    peer,
};
use serde::de::DeserializeOwned;

use super::render::{Layout, PageError, PageResult};

pub(super) struct PageRequest {
    pub(super) narthex: Shared,
    pub(super) sender: Sender,
    pub(super) headers: HeaderMap,
    path: String,
    query: String,
    /// As it was when the request came.
    config: Arc<Config>,
}

impl FromRequestParts<Shared> for PageRequest {
    type Rejection = PageError;

    async fn from_request_parts(parts: &mut Parts, narthex: &Shared) -> Result<Self, PageError> {
        let config = Arc::clone(&narthex.config());
        Ok(Self {
            narthex: narthex.clone(),
            sender: peer::sender(&config, parts)?,
            headers: parts.headers.clone(),
            path: parts.uri.path().to_owned(),
            query: parts.uri.query().unwrap_or_default().to_owned(),
            config,
        })
    }
}

impl PageRequest {
    pub(super) fn config(&self) -> &Config {
        &self.config
    }

    pub(super) fn raw_query(&self) -> &str {
        &self.query
    }

    pub(super) fn query<T: DeserializeOwned>(&self) -> Result<T> {
        body::parse_pairs(self.query.as_bytes())
    }

    /// Who is signed in. With nobody, the error sends the browser to the sign-in page.
    pub(super) async fn caller(&self) -> Result<Caller> {
        let cookie = self.session_cookie().get(&self.headers);
        let cookie = cookie.ok_or_else(|| Error::new(Code::Unauthenticated, "sign in first"))?;
        let actor = self.narthex.authenticator().page_cookie(cookie).await?;
        Ok(Caller::new(actor, self.sender.clone()))
    }

    pub(super) async fn permit<N: Need<Target = ()>>(&self) -> Result<Permit<N>> {
        self.narthex.permit(self.caller().await?, ()).await
    }

    pub(super) async fn session_id(&self) -> Result<Option<SessionId>> {
        let caller = if_authentic(self.caller().await)?;
        Ok(caller.and_then(|caller| caller.actor().session_id()))
    }

    pub(super) fn session_cookie(&self) -> Cookie<'_> {
        Cookie::session(self.config().public_url())
    }

    /// The frame of a page for someone who is signed in.
    pub(super) fn layout(&self, error: Option<Error>) -> Layout {
        let cookie = self.session_cookie().get(&self.headers);
        Layout {
            csrf: cookie.map(cookies::csrf_token).unwrap_or_default(),
            error,
            ..Layout::new(self.config(), self.config().public_url().path())
        }
    }

    /// Shows a form that needs no session, and marks the browser for its CSRF token.
    pub(super) fn open_form(
        &self,
        error: Option<Error>,
        show: impl FnOnce(&Layout) -> PageResult,
    ) -> PageResult {
        let mark = BindingCookie::for_forms(self.config().public_url());
        let (csrf, cookie) = mark.place(&self.headers, self.narthex.platform())?;
        let layout = Layout {
            csrf,
            right_address: self.right_address(),
            ..self.layout(error)
        };
        Ok(([(SET_COOKIE, cookie)], show(&layout)?).into_response())
    }

    /// Adds a new session's cookie to `response`.
    pub(super) fn enter(&self, session: &PageSession, response: Response) -> PageResult {
        let lifetime = session.expires_at.since(self.narthex.platform().now());
        let cookie = self.session_cookie().set(&session.cookie, Some(lifetime))?;
        let destination = Cookie::destination(self.config().public_url());
        let forget = destination
            .get(&self.headers)
            .map(|_| destination.clear())
            .transpose()?;
        let forget = forget.map(|cookie| AppendHeaders([(SET_COOKIE, cookie)]));
        Ok(([(SET_COOKIE, cookie)], forget, response).into_response())
    }

    /// This page at the public URL, if it was opened by plain HTTP, where a browser drops Narthex's cookies. Browsers
    /// send `Sec-Fetch-Mode` only where they would keep them.
    fn right_address(&self) -> Option<String> {
        let (site, is) = (self.config().public_url(), |name, value| {
            self.headers.get(name).is_some_and(|it| it == value)
        });
        let is_right = !site.is_secure()
            || self.headers.contains_key(&SEC_FETCH_MODE)
            || is(&X_FORWARDED_PROTO, "https")
            || is(&HOST, site.authority());
        let query = if self.query.is_empty() {
            String::new()
        } else {
            format!("?{}", self.query)
        };
        (!is_right).then(|| format!("{site}{}{query}", self.path))
    }
}

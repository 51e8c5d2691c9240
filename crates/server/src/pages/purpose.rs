//! Why someone signs in. Each form and link on the way passes it on.

use std::time::Duration;

use axum::{
    http::{HeaderValue, header::SET_COOKIE},
    response::{AppendHeaders, IntoResponse, Response},
};
use narthex_client::{RealmChoice, RealmId, Secret};
use narthex_core::{Error, PageContext, Parameters, Result};
use narthex_http::{
    cookies::{BindingCookie, Cookie},
    gate::app_sign_in::encode,
};
use percent_encoding::percent_decode_str;
use serde::Deserialize;
use serde_with::{DisplayFromStr, serde_as};

use super::{
    FRONT_PAGE, app_sign_in,
    authorize::AUTHORIZE,
    device::DEVICE,
    identity_linking,
    render::{PageResult, go_to, with_query},
    request::PageRequest,
    two_factor::{ENROLL, TWO_FACTOR},
};

/// Those of Narthex's own pages that a sign-in may return to, beside those below the console.
const OWN_PAGES: [&str; 9] = [
    FRONT_PAGE,
    TWO_FACTOR,
    ENROLL,
    AUTHORIZE,
    DEVICE,
    identity_linking::CONFIRM,
    "/account",
    "/console",
    "/verify-email",
];

/// With the rest of a page's headers, its cookie then fits the 4 KiB that nginx buffers by default.
const MAX_REMEMBERED_BYTES: usize = 1800;
/// A mailed link lasts as long.
const REMEMBERED_FOR: Duration = Duration::from_secs(60 * 60);

#[serde_as]
#[derive(Default, Deserialize)]
pub(super) struct SignInPurpose {
    /// The URL of an app, or the path of one of [`OWN_PAGES`].
    pub(super) return_to: Option<String>,
    /// The setup link's token.
    pub(super) setup: Option<Secret>,
    /// Whether a session that the browser has, here or at a provider, will not do.
    #[serde_as(as = "DisplayFromStr")]
    #[serde(default)]
    pub(super) again: bool,
}

impl SignInPurpose {
    pub(super) fn returning_to(target: String) -> Self {
        Self {
            return_to: Some(target),
            ..Self::default()
        }
    }

    /// Where the browser was going when it last came to sign in. A detour that cannot carry that along, such as one
    /// through a mailbox, ends there by this.
    pub(super) fn remembered(req: &PageRequest) -> Self {
        let cookie = Cookie::destination(req.config().public_url()).get(&req.headers);
        let return_to =
            cookie.and_then(|it| Some(percent_decode_str(it).decode_utf8().ok()?.into_owned()));
        let purpose = Self {
            return_to,
            ..Self::default()
        };
        if purpose.redirect_after_sign_in(req).is_ok() {
            purpose
        } else {
            Self::default()
        }
    }

    /// Adds the cookie for [`Self::remembered`] to `page`.
    pub(super) fn remember(&self, req: &PageRequest, page: PageResult) -> PageResult {
        let url = self
            .shortened(req, MAX_REMEMBERED_BYTES)
            .ok()
            .flatten()
            .filter(|_| !self.is_linking());
        let value = url.map(|url| encode(&url).replace(',', "%2C"));
        let Some(value) = value.filter(|it| it.len() <= MAX_REMEMBERED_BYTES) else {
            return page;
        };
        let cookie = Cookie::destination(req.config().public_url())
            .set(&value.into(), Some(REMEMBERED_FOR))?;
        Ok((AppendHeaders([(SET_COOKIE, cookie)]), page?).into_response())
    }

    /// Sends the browser to show its second factor, or to enroll one.
    pub(super) fn ask_for_second_factor(&self, req: &PageRequest) -> Response {
        go_to(req.config(), &self.link(TWO_FACTOR, None))
    }

    /// Sends the browser to sign in.
    pub(super) fn ask(&self, req: &PageRequest, username: Option<&str>) -> Response {
        go_to(
            req.config(),
            &self.link_with("/sign-in", ("username", username)),
        )
    }

    /// Where a browser goes once it is signed in.
    pub(super) fn redirect_after_sign_in(&self, req: &PageRequest) -> Result<Response> {
        match (self.own_page(), &self.return_to) {
            (Some(page), _) => Ok(go_to(req.config(), page)),
            (None, Some(url)) => app_sign_in::to_app(&req.narthex, url),
            (None, None) => Ok(go_to(req.config(), FRONT_PAGE)),
        }
    }

    /// The name of the app or client that it leads to.
    pub(super) async fn destination(&self, req: &PageRequest) -> Result<Option<String>> {
        match (
            self.own_page().map(|page| page.split_once('?')),
            &self.return_to,
        ) {
            (Some(Some((AUTHORIZE, query))), _) => {
                req.narthex
                    .oauth()
                    .name_of_client(&Parameters::parse(query.as_bytes())?)
                    .await
            }
            (None, Some(url)) => Ok(Some(
                req.narthex
                    .gate()
                    .return_target(url)?
                    .0
                    .app
                    .title()
                    .to_owned(),
            )),
            _ => Ok(None),
        }
    }

    /// Its `return_to`; or, if that is longer than `max_bytes`, the front page of its app.
    pub(super) fn shortened(&self, req: &PageRequest, max_bytes: usize) -> Result<Option<String>> {
        match &self.return_to {
            Some(url) if url.len() <= max_bytes => Ok(Some(url.clone())),
            Some(_) if self.own_page().is_some() => Err(Error::invalid(
                "the request is too long to take to a provider and back",
            )),
            Some(url) => Ok(Some(format!(
                "{}/",
                req.narthex.gate().return_target(url)?.0.url
            ))),
            None => Ok(None),
        }
    }

    /// What the core needs to know, and the cookie that marks the browser.
    pub(super) async fn page(&self, req: &PageRequest) -> Result<(PageContext, HeaderValue)> {
        let mark = BindingCookie::for_forms(req.config().public_url());
        let (browser, cookie) = mark.place(&req.headers, req.narthex.platform())?;
        let mut page = PageContext::default();
        (page.browser, page.replaces) = (browser, req.session_id().await?);
        page.return_to = self.return_to.clone().filter(|_| !self.is_linking());
        page.setup_token.clone_from(&self.setup);
        Ok((page, cookie))
    }

    /// `path`, with this purpose in its query.
    pub(super) fn link(&self, path: &str, realm: Option<&RealmId>) -> String {
        self.link_with(path, ("realm", realm.map(RealmId::as_str)))
    }

    pub(super) fn start_at(&self, realm: &RealmChoice) -> String {
        self.link(&format!("/api/v1/auth/realms/{}/start", realm.id), None)
    }

    pub(super) fn is_linking(&self) -> bool {
        self.return_to.as_deref() == Some(identity_linking::CONFIRM)
    }

    fn own_page(&self) -> Option<&str> {
        let target = self
            .return_to
            .as_deref()
            .filter(|target| target.bytes().all(|b| b.is_ascii_graphic()))?;
        let path = target.split('?').next()?;
        let in_console =
            path.starts_with("/console/") && !path.contains("..") && !path.contains('\\');
        (in_console || OWN_PAGES.contains(&path)).then_some(target)
    }

    fn link_with(&self, path: &str, first: (&str, Option<&str>)) -> String {
        let pairs = [
            first,
            ("return_to", self.return_to.as_deref()),
            ("setup", self.setup.as_ref().map(Secret::expose)),
            ("again", self.again.then_some("true")),
        ];
        with_query(path, &pairs)
    }
}

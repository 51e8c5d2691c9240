//! Posted forms. A handler can get at one only once it has passed both CSRF checks: the browser's
//! word on where the form was, and a token that only our own page had.

use axum::{
    body::Bytes,
    extract::{FromRequest, Request},
    http::header::{HOST, ORIGIN},
};
use narthex_client::Code;
use narthex_core::{BaseUrl, Error, Result, same};
use narthex_http::{
    Shared, body, cookies,
    cookies::{BindingCookie, Cookie},
    headers,
    headers::X_FORWARDED_HOST,
};
use serde::{Deserialize, de::DeserializeOwned};

use super::render::{PageError, with_query};

/// A form of someone who is signed in. Its token is derived from the session's cookie.
pub(super) struct Form<T>(pub(super) T);

/// A form that needs no session. Its token is derived from a [`BindingCookie`].
pub(super) struct OpenForm<T>(pub(super) T);

/// What a form has that is only a button.
#[derive(Deserialize)]
pub(super) struct NoFields {}

impl<T: DeserializeOwned> FromRequest<Shared> for Form<T> {
    type Rejection = PageError;

    async fn from_request(request: Request, narthex: &Shared) -> Result<Self, PageError> {
        let config = narthex.config();
        let site = config.public_url();
        let cookie = Cookie::session(site).get(request.headers());
        let tokens = cookie.map(cookies::csrf_token);
        let bytes = read(request, site, tokens.as_slice()).await?;
        Ok(Self(body::parse_pairs(&bytes)?))
    }
}

impl<T: DeserializeOwned> FromRequest<Shared> for OpenForm<T> {
    type Rejection = PageError;

    async fn from_request(request: Request, narthex: &Shared) -> Result<Self, PageError> {
        let config = narthex.config();
        let site = config.public_url();
        let tokens = BindingCookie::for_forms(site).tokens(request.headers());
        let bytes = read(request, site, &tokens).await?;
        Ok(Self(body::parse_pairs(&bytes)?))
    }
}

/// The body of a form that has passed both checks.
async fn read(request: Request, site: &BaseUrl, tokens: &[String]) -> Result<Bytes, PageError> {
    #[derive(Deserialize)]
    struct Guard {
        #[serde(default)]
        csrf: String,
    }

    let (parts, body) = request.into_parts();
    if headers::is_from_elsewhere(&parts.headers, site)? {
        return Err(Error::new(Code::Csrf, "this form was sent from another site").into());
    }
    body::ensure_type(&parts.headers, body::FORM)?;
    let bytes = body::read(body).await?;
    let Guard { csrf } = body::parse_pairs(&bytes)?;
    if !tokens.iter().any(|token| same(token, &csrf)) {
        let origin = headers::single(&parts.headers, &ORIGIN)?;
        let is_at = |name| {
            parts
                .headers
                .get(name)
                .is_some_and(|host| host == site.authority())
        };
        let is_right = origin.map_or(is_at(&HOST) || is_at(&X_FORWARDED_HOST), |origin| {
            origin == site.origin()
        });
        if tokens.is_empty() && !is_right {
            let detail = format!(
                "this page was opened at another address than {site}, and so has no cookie"
            );
            let url = format!("{site}{}", page_of(parts.uri.path(), &bytes)?);
            return Err(PageError::only_at(url, Error::new(Code::Csrf, detail)));
        }
        let detail = "this form is out of date, or cookies are blocked; reload it and try again";
        return Err(Error::new(Code::Csrf, detail).into());
    }
    Ok(bytes)
}

/// The page at which to begin again with the form that was posted to `action`.
fn page_of(action: &str, form: &[u8]) -> Result<String> {
    #[derive(Deserialize)]
    struct Carried {
        token: Option<String>,
        return_to: Option<String>,
    }
    let Carried { token, return_to } = body::parse_pairs(form)?;
    let page = ["/setup", "/register", "/recover", "/reset"]
        .into_iter()
        .find(|page| action.starts_with(page));
    let token = token
        .as_deref()
        .filter(|it| page.is_some() && !it.is_empty());
    Ok(with_query(
        page.unwrap_or("/sign-in"),
        &[("token", token), ("return_to", return_to.as_deref())],
    ))
}

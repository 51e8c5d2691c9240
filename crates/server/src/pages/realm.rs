//! The way to a provider and back.

use axum::{
    body::Bytes,
    extract::{Path, rejection::PathRejection},
    http::header::{CONTENT_TYPE, REFRESH, SET_COOKIE},
    response::{AppendHeaders, IntoResponse, Redirect},
};
use narthex_client::{Code, RealmId, Secret};
use narthex_core::{Error, RedirectFlow, Result};
use narthex_http::{body, cookies::FlowCookies};
use serde::Deserialize;

use super::{
    purpose::SignInPurpose,
    render::{PageError, PageResult, go_to, with_query},
    request::PageRequest,
    sign_in,
};

/// It sends someone who is signed in on, and asks others to sign in.
const RESUME: &str = "/sign-in?resume=true";

/// With the rest of a flow, and in base64, this fits a cookie's 4 KiB.
const MAX_RETURN_BYTES: usize = 2000;

type RealmPath = std::result::Result<Path<RealmId>, PathRejection>;

#[derive(Deserialize)]
struct Callback {
    #[serde(default)]
    state: String,
    code: Option<Secret>,
    #[serde(default)]
    error: String,
}

#[derive(Deserialize)]
struct SamlForm {
    #[serde(rename = "SAMLResponse")]
    response: String,
    #[serde(rename = "RelayState")]
    state: Option<String>,
}

pub(super) async fn start(req: PageRequest, realm: RealmPath) -> PageResult {
    let (realm, purpose) = (id(realm)?, req.query::<SignInPurpose>()?);
    purpose.redirect_after_sign_in(&req)?;
    let mut flow = RedirectFlow::new(realm.clone(), req.narthex.platform());
    flow.setup_token.clone_from(&purpose.setup);
    (flow.return_to, flow.again) = (purpose.shortened(&req, MAX_RETURN_BYTES)?, purpose.again);
    let Some(provider) = req.narthex.realms().begin_flow(&flow).await? else {
        let form = purpose.link("/sign-in", Some(&realm));
        return Ok(go_to(req.config(), &form));
    };
    let flows = FlowCookies::at(req.config().public_url());
    let cookies = flows.add(&req.headers, &flow, req.narthex.platform())?;
    let cookies = AppendHeaders(cookies.into_iter().map(|cookie| (SET_COOKIE, cookie)));
    Ok((cookies, Redirect::to(&provider)).into_response())
}

pub(super) async fn callback(req: PageRequest, realm: RealmPath) -> PageResult {
    let (realm, Callback { state, code, error }) = (id(realm)?, req.query()?);
    let flows = FlowCookies::at(req.config().public_url());
    let Some((flow, clear)) = flows.take(&req.headers, &realm, &state)? else {
        // The back button, or a bookmark of the provider's page. Nobody is signed in by it.
        return Ok(go_to(req.config(), RESUME));
    };
    let purpose = SignInPurpose {
        return_to: flow.return_to.clone(),
        setup: flow.setup_token.clone(),
        again: flow.again,
    };
    let finish = async {
        let code = code.ok_or_else(|| provider_error(&error))?;
        let (page, mark) = purpose.page(&req).await?;
        let outcome = req
            .narthex
            .realms()
            .finish_flow(&req.sender, &flow, &code, &page);
        sign_in::proceed(&req, &purpose, outcome.await?, mark).await
    };
    Ok((AppendHeaders([(SET_COOKIE, clear)]), finish.await).into_response())
}

/// A SAML response. It is another site's form, so its guard against CSRF is the state, which
/// [`callback`] holds against the browser's cookie.
pub(super) async fn take_response(req: PageRequest, realm: RealmPath, form: Bytes) -> PageResult {
    body::ensure_type(&req.headers, body::FORM)?;
    let (realm, SamlForm { response, state }) = (id(realm)?, body::parse_pairs(&form)?);
    let unasked =
        || Error::invalid("a sign-in must begin at Narthex, and not at the identity provider");
    let state = state
        .filter(|state| !state.is_empty())
        .ok_or_else(unasked)?;
    let code = req
        .narthex
        .realms()
        .take_saml_response(&req.sender, &realm, &response, &state)
        .await?;
    let Some(code) = code else {
        // The back button has posted it again. It is refused, and a browser goes on by itself.
        let refusal = Error::new(
            Code::InvalidCredentials,
            "that sign-in was used before; start again",
        );
        let onward = format!("0; url={}{RESUME}", req.config().public_url());
        return Ok(([(REFRESH, onward)], PageError::from(refusal)).into_response());
    };
    let path = format!("/api/v1/auth/realms/{realm}/callback");
    let pairs = [
        ("state", Some(state.as_str())),
        ("code", Some(code.expose())),
    ];
    Ok(go_to(req.config(), &with_query(&path, &pairs)))
}

pub(super) async fn metadata(req: PageRequest, realm: RealmPath) -> PageResult {
    let xml = req.narthex.realms().saml_metadata(&id(realm)?).await?;
    Ok(([(CONTENT_TYPE, "application/samlmetadata+xml")], xml).into_response())
}

fn id(realm: RealmPath) -> Result<RealmId> {
    let unknown = |_| Error::new(Code::NotFound, "there is no such realm");
    realm.map(|Path(id)| id).map_err(unknown)
}

/// Only the error's code is shown (RFC 6749, section 4.1.2.1), and no text that others chose.
fn provider_error(error: &str) -> Error {
    let code = error.replace(|c: char| !c.is_ascii_lowercase() && c != '_', "");
    Error::new(
        Code::Forbidden,
        format!("the provider did not sign you in ({code:.40})"),
    )
}

//! The way to a provider and back.

use axum::{
    body::Bytes,
    extract::{Path, rejection::PathRejection},
    http::header::{CONTENT_TYPE, SET_COOKIE},
    response::{AppendHeaders, IntoResponse, Redirect},
};
use narthex_client::{Code, RealmId, Secret};
use narthex_core::{Error, RedirectFlow, Result};
use serde::Deserialize;

use super::{
    purpose::Purpose,
    render::{Page, go_to, with_query},
    sign_in,
    visit::Visit,
};
use crate::{body, cookies::Flows};

/// With the rest of a flow, and in base64, this fits a cookie's 4 KiB.
const MAX_RETURN_BYTES: usize = 2000;

type Named = std::result::Result<Path<RealmId>, PathRejection>;

#[derive(Deserialize)]
struct Callback {
    #[serde(default)]
    state: String,
    code: Option<Secret>,
    #[serde(default)]
    error: String,
}

#[derive(Deserialize)]
struct Posted {
    #[serde(rename = "SAMLResponse")]
    response: String,
    #[serde(rename = "RelayState")]
    state: Option<String>,
}

pub(super) async fn start(visit: Visit, realm: Named) -> Page {
    let (realm, purpose) = (id(realm)?, visit.query::<Purpose>()?);
    purpose.onward(&visit)?;
    let mut flow = RedirectFlow::new(realm.clone(), visit.narthex.platform());
    flow.setup_token.clone_from(&purpose.setup);
    (flow.return_to, flow.again) = (purpose.shortened(&visit, MAX_RETURN_BYTES)?, purpose.again);
    let Some(provider) = visit.narthex.realms().begin_flow(&flow).await? else {
        let form = purpose.link("/sign-in", Some(&realm));
        return Ok(go_to(visit.config(), &form));
    };
    let flows = Flows::at(visit.config().public_url());
    let cookies = flows.add(&visit.headers, &flow, visit.narthex.platform())?;
    let cookies = AppendHeaders(cookies.into_iter().map(|cookie| (SET_COOKIE, cookie)));
    Ok((cookies, Redirect::to(&provider)).into_response())
}

pub(super) async fn callback(visit: Visit, realm: Named) -> Page {
    let (realm, Callback { state, code, error }) = (id(realm)?, visit.query()?);
    let flows = Flows::at(visit.config().public_url());
    let Some((flow, clear)) = flows.take(&visit.headers, &realm, &state)? else {
        let detail = "this sign-in is finished, too old, or was begun in another browser";
        return Err(Error::new(Code::Csrf, detail).into());
    };
    let purpose = Purpose {
        return_to: flow.return_to.clone(),
        setup: flow.setup_token.clone(),
        again: flow.again,
    };
    let finish = async {
        let code = code.ok_or_else(|| declined(&error))?;
        let (page, mark) = purpose.page(&visit).await?;
        let outcome = visit
            .narthex
            .realms()
            .finish_flow(&visit.sender, &flow, &code, &page);
        sign_in::proceed(&visit, &purpose, outcome.await?, mark).await
    };
    Ok((AppendHeaders([(SET_COOKIE, clear)]), finish.await).into_response())
}

/// A SAML response. It is another site's form, so its guard against CSRF is the state, which
/// [`callback`] holds against the browser's cookie.
pub(super) async fn take_response(visit: Visit, realm: Named, form: Bytes) -> Page {
    body::ensure_type(&visit.headers, body::FORM)?;
    let (realm, Posted { response, state }) = (id(realm)?, body::parse_pairs(&form)?);
    let unasked =
        || Error::invalid("a sign-in must begin at Narthex, and not at the identity provider");
    let state = state
        .filter(|state| !state.is_empty())
        .ok_or_else(unasked)?;
    let code = visit
        .narthex
        .realms()
        .take_saml_response(&visit.sender, &realm, &response, &state)
        .await?;
    let path = format!("/api/v1/auth/realms/{realm}/callback");
    let pairs = [
        ("state", Some(state.as_str())),
        ("code", Some(code.expose())),
    ];
    Ok(go_to(visit.config(), &with_query(&path, &pairs)))
}

pub(super) async fn metadata(visit: Visit, realm: Named) -> Page {
    let xml = visit.narthex.realms().saml_metadata(&id(realm)?).await?;
    Ok(([(CONTENT_TYPE, "application/samlmetadata+xml")], xml).into_response())
}

fn id(realm: Named) -> Result<RealmId> {
    let unknown = |_| Error::new(Code::NotFound, "there is no such realm");
    realm.map(|Path(id)| id).map_err(unknown)
}

/// Only the error's code is shown (RFC 6749, section 4.1.2.1), and no text that others chose.
fn declined(error: &str) -> Error {
    let code = error.replace(|c: char| !c.is_ascii_lowercase() && c != '_', "");
    Error::new(
        Code::Forbidden,
        format!("the provider did not sign you in ({code:.40})"),
    )
}

//! The page that tells a person why an app or a client did not let them in.

use askama::Template;
use axum::{
    extract::{Request, State},
    response::{IntoResponse, Response},
};
use narthex_client::Code;
use narthex_core::{Config, Error};
use narthex_http::{
    Shared,
    gate::{RefusalPage, app_sign_in::encode},
    peer,
    problem::{self, ApiResult},
};

use super::render::{Layout, PageResult, finish_on_app_host, render, sentence};

#[derive(Template)]
#[template(path = "refusal.html")]
struct Page<'a> {
    layout: &'a Layout,
    facts: &'a RefusalPage,
    /// What is missing, as a sentence.
    reason: String,
    /// Where a client can be told that the person was refused.
    back_to_client: Option<&'a str>,
}

impl Page<'_> {
    fn heading(&self) -> String {
        let app = self.facts.app.as_deref();
        match (self.facts.code, self.facts.is_form) {
            (code, _) if code.status() >= 500 => "Something is wrong on our side".to_owned(),
            (code, true) if code.status() == 401 => "You are no longer signed in".to_owned(),
            (code, false) if code.status() == 401 => "Sign in to continue".to_owned(),
            (Code::TwoFactorRequired, _) => "This takes a second factor".to_owned(),
            (_, true) => format!("You cannot do that in {}", app.unwrap_or("this app")),
            (_, false) => format!("You cannot open {}", app.unwrap_or("this page")),
        }
    }

    /// The page that mends it, with its button's label, if the person can mend it by themselves.
    fn way_in(&self) -> Option<(String, &'static str)> {
        match self.facts.code {
            Code::TwoFactorRequired => Some((self.link("/two-factor?"), "Use a second factor")),
            code => (code.status() == 401).then(|| (self.link("/sign-in?"), "Sign in")),
        }
    }

    /// `start` ends where the next parameter goes.
    fn link(&self, start: &str) -> String {
        let return_to = self.facts.return_to.as_deref();
        let pair = return_to.map_or(String::new(), |url| format!("return_to={}", encode(url)));
        format!("{}{start}{pair}", self.layout.base)
    }
}

pub(super) fn show(
    layout: &Layout,
    facts: &RefusalPage,
    back_to_client: Option<&str>,
) -> PageResult {
    let error = Error::new(facts.code, &facts.detail);
    let page = Page {
        layout,
        facts,
        reason: sentence(&error),
        back_to_client,
    };
    Ok(problem::with_status_of(&error, render(layout, &page)?))
}

/// As the gate's answer, which the proxy shows at the app's own address.
pub(super) fn on_app_host(config: &Config, facts: RefusalPage) -> Response {
    let layout = Layout::new(config, config.public_url().as_str());
    finish_on_app_host(config, show(&layout, &facts, None).into_response())
}

/// For a proxy that has dropped the body of the gate's answer.
pub(super) async fn for_proxy(
    State(narthex): State<Shared>,
    request: Request,
) -> ApiResult<Response> {
    let (config, (parts, _)) = (narthex.config(), request.into_parts());
    if !config.trusts_proxy(peer::peer(&parts)?) {
        return Err(Error::new(Code::Forbidden, "only trusted_proxies may ask the gate").into());
    }
    Ok(on_app_host(
        &config,
        RefusalPage::asked_for(&parts.headers)?,
    ))
}

//! Signing in with a project's key.

use askama::Template;
use narthex_client::{KeyLogin, Secret};
use narthex_core::Error;
use serde::Deserialize;

use super::{
    form::OpenForm,
    purpose::SignInPurpose,
    render::{Layout, PageResult, render},
    request::PageRequest,
};

#[derive(Template)]
#[template(path = "key.html")]
struct KeyPage<'a> {
    layout: &'a Layout,
    purpose: &'a SignInPurpose,
    project: &'a str,
    app: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct KeyForm {
    project: String,
    key: Option<Secret>,
    #[serde(flatten)]
    purpose: SignInPurpose,
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    let mut entered: KeyForm = req.query()?;
    let app = entered
        .purpose
        .return_to
        .as_ref()
        .and_then(|url| req.narthex.gate().return_target(url).ok());
    if let Some((site, _)) = app {
        entered.project = site.app.project().to_string();
    }
    form(&req, &entered, None).await
}

pub(super) async fn submit(req: PageRequest, OpenForm(entered): OpenForm<KeyForm>) -> PageResult {
    let (onward, previous) = (
        entered.purpose.redirect_after_sign_in(&req)?,
        req.session_id().await?,
    );
    let sign_in = async {
        let key = entered.key.clone().unwrap_or_else(|| "".into());
        let login = KeyLogin {
            project: entered.project.parse()?,
            key,
            label: None,
        };
        req.narthex
            .project_keys()
            .sign_in_on_page(&req.sender, &login, previous)
            .await
    };
    match sign_in.await {
        Ok(session) => req.enter(&session, onward),
        Err(error) => form(&req, &entered, Some(error)).await,
    }
}

async fn form(
    req: &PageRequest,
    KeyForm {
        project, purpose, ..
    }: &KeyForm,
    error: Option<Error>,
) -> PageResult {
    let app = purpose.destination(req).await?;
    req.open_form(error, |layout| {
        render(
            layout,
            &KeyPage {
                layout,
                purpose,
                project,
                app,
            },
        )
    })
}

//! Signing in with a project's key.

use askama::Template;
use narthex_client::{KeyLogin, Secret};
use narthex_core::Error;
use serde::Deserialize;

use super::{
    form::OpenForm,
    purpose::Purpose,
    render::{Frame, Page, render},
    visit::Visit,
};

#[derive(Template)]
#[template(path = "key.html")]
struct KeyPage<'a> {
    frame: &'a Frame,
    purpose: &'a Purpose,
    project: &'a str,
    app: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Entered {
    project: String,
    key: Option<Secret>,
    #[serde(flatten)]
    purpose: Purpose,
}

pub(super) async fn show(visit: Visit) -> Page {
    let mut entered: Entered = visit.query()?;
    let app = entered
        .purpose
        .return_to
        .as_ref()
        .and_then(|url| visit.narthex.gate().return_target(url).ok());
    if let Some((app, _)) = app {
        entered.project = app.project().to_string();
    }
    form(&visit, &entered, None).await
}

pub(super) async fn submit(visit: Visit, OpenForm(entered): OpenForm<Entered>) -> Page {
    let (onward, previous) = (entered.purpose.onward(&visit)?, visit.session_id().await?);
    let sign_in = async {
        let key = entered.key.clone().unwrap_or_else(|| "".into());
        let login = KeyLogin {
            project: entered.project.parse()?,
            key,
            label: None,
        };
        visit
            .narthex
            .project_keys()
            .sign_in_on_page(&visit.sender, &login, previous)
            .await
    };
    match sign_in.await {
        Ok(session) => visit.enter(&session, onward),
        Err(error) => form(&visit, &entered, Some(error)).await,
    }
}

async fn form(
    visit: &Visit,
    Entered {
        project, purpose, ..
    }: &Entered,
    error: Option<Error>,
) -> Page {
    let app = purpose.destination(visit).await?;
    visit.open_form(error, |frame| {
        render(
            frame,
            &KeyPage {
                frame,
                purpose,
                project,
                app,
            },
        )
    })
}

//! Answers "may this user do this, and why?".

use narthex_client::{Check, UrlCheck, Verdict};
use narthex_core::{Error, Result};

use super::{
    request::ConsoleRequest,
    view::{Cell, Control, Fact, Field, Panel, Screen, Tone},
};

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let known = req
        .narthex()
        .checks()
        .list_permissions(&req.permit().await?, &req.whole())?
        .items;
    let permissions = Control::Suggesting(known.into_iter().map(|known| known.name).collect());
    let question = Panel::default().filtered(
        "Check",
        [
            Field::line("user", "User").required(),
            Field::line("url", "URL"),
            Field::line("method", "Method"),
            Field::line("address", "From address"),
            Field::new("permission", "Permission", permissions),
            Field::line("project", "Project"),
            Field::line("tags", "Tags"),
            Field::line("resource", "Resource"),
        ],
    );
    let screen = Screen::new(
        "Access explorer",
        "May this user open this URL, or use this permission, and why? The answer is the one that an app would get.",
    )
    .with(question);
    if !req.query.flag("user") || !(req.query.flag("url") || req.query.flag("permission")) {
        return Ok(screen);
    }
    match answer(req).await {
        Ok(answer) => Ok(screen.with(answer)),
        Err(error) => req.beside(screen, error),
    }
}

async fn verdict(req: &ConsoleRequest) -> Result<Verdict> {
    let asked = &req.query;
    if let Some(url) = asked.given("url") {
        if asked.flag("permission") {
            return Err(Error::invalid("give a URL or a permission, and not both"));
        }
        let mut check = UrlCheck::new(url.to_owned(), asked.parse("user")?);
        (check.address, check.method) = (asked.optional("address")?, asked.optional("method")?);
        return req
            .narthex()
            .gate()
            .check_url(&req.permit().await?, check)
            .await;
    }
    let check = Check {
        permission: asked.parse("permission")?,
        project: asked.optional("project")?,
        resource: asked.optional("resource")?,
        tags: asked.list("tags")?,
        metadata: Default::default(),
        subject: Some(asked.parse("user")?),
    };
    req.narthex()
        .checks()
        .check(&req.permit().await?, check)
        .await
}

async fn answer(req: &ConsoleRequest) -> Result<Panel> {
    let verdict = verdict(req).await?;
    let answer = if verdict.allowed {
        Cell::badge(Tone::Good, "Allowed")
    } else {
        Cell::badge(Tone::Bad, "Refused")
    };
    Ok(Panel::facts(
        "Answer",
        [
            Fact::new("Decision", answer),
            Fact::new("Why", Cell::text(verdict.reason)),
        ],
    ))
}

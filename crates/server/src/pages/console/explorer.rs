//! Answers "may this user do this, and why?".

use narthex_client::Check;
use narthex_core::Result;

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
            Field::new("permission", "Permission", permissions).required(),
            Field::line("project", "Project"),
            Field::line("tags", "Tags"),
            Field::line("resource", "Resource"),
        ],
    );
    let screen = Screen::new(
        "Access explorer",
        "May this user do this, and why? The answer is the one that an app would get.",
    )
    .with(question);
    if !req.query.flag("user") || !req.query.flag("permission") {
        return Ok(screen);
    }
    match answer(req).await {
        Ok(answer) => Ok(screen.with(answer)),
        Err(error) => req.beside(screen, error),
    }
}

async fn answer(req: &ConsoleRequest) -> Result<Panel> {
    let asked = &req.query;
    let check = Check {
        permission: asked.parse("permission")?,
        project: asked.optional("project")?,
        resource: asked.optional("resource")?,
        tags: asked.list("tags")?,
        metadata: Default::default(),
        subject: Some(asked.parse("user")?),
    };
    let verdict = req
        .narthex()
        .checks()
        .check(&req.permit().await?, check)
        .await?;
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

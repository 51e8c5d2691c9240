//! Answers "may this user do this, and why?".

use narthex_client::Check;
use narthex_core::Result;

use super::{
    desk::Desk,
    view::{Cell, Control, Fact, Field, Panel, Screen, Tone},
};

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let known = desk
        .narthex()
        .checks()
        .list_permissions(&desk.permit().await?, &desk.whole())?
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
    if !desk.query.flag("user") || !desk.query.flag("permission") {
        return Ok(screen);
    }
    match answer(desk).await {
        Ok(answer) => Ok(screen.with(answer)),
        Err(error) => desk.beside(screen, error),
    }
}

async fn answer(desk: &Desk) -> Result<Panel> {
    let asked = &desk.query;
    let check = Check {
        permission: asked.parse("permission")?,
        project: asked.optional("project")?,
        resource: asked.optional("resource")?,
        tags: asked.list("tags")?,
        metadata: Default::default(),
        subject: Some(asked.parse("user")?),
    };
    let verdict = desk
        .narthex()
        .checks()
        .check(&desk.permit().await?, check)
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
